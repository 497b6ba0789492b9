//! One pass over the states of a few lanes, in scratch memory small enough to stay in cache.

use core::cell::Cell;
use core::fmt;
use core::ops::Range;

use super::half::{KINDS, Patterns};
use super::layout::Layout;
use super::program::{ADD, CLEAR, COPY, Routine, Row};
use super::{LIMB_BITS, LIMB_MASK};
use crate::fault::Fault;
use crate::{MemoryError, vector};

/// The words that a tile aims to keep within.
const TILE_WORDS: usize = 1 << 18;

/// The words that are added at once. Rows are padded to whole vectors.
const VECTOR: usize = 4;

/// What all the tiles of a pass have in common.
#[derive(Clone, Copy)]
pub(super) struct Pass<'a> {
    pub(super) patterns: &'a Patterns<'a>,
    pub(super) new: Layout<'a>,
    pub(super) old_table: &'a [u64],
    pub(super) old_limbs: usize,
    pub(super) limbs: usize,
    pub(super) fault: &'a Fault,
}

/// Some lanes of the resting half, all of one balance and number of crossings. A row of the tile
/// has a number for each pattern of the row's height, and within that for each lane.
#[derive(Clone)]
pub(super) struct Tile<'a> {
    pub(super) pass: Pass<'a>,
    pub(super) routine: Routine<'a>,
    pub(super) balance: i32,
    pub(super) crossings: usize,
    pub(super) lanes: Range<usize>,
}

/// Where the rows of one height lie in the scratch memory, in vectors.
#[derive(Clone, Copy, Default)]
struct Shelf {
    start: usize,
    row_length: usize,
}

impl Shelf {
    #[inline(always)]
    fn vectors(self, number: usize) -> Range<usize> {
        let start = self.start + number * self.row_length;
        start..start + self.row_length
    }

    #[inline(always)]
    fn first_word(self, number: usize) -> usize {
        self.vectors(number).start * VECTOR
    }
}

impl Tile<'_> {
    #[inline(always)]
    fn patterns(&self, height: usize) -> usize {
        self.pass.patterns.count(self.crossings, height)
    }

    /// The words that one pattern takes in a row.
    #[inline(always)]
    fn run_length(&self) -> usize {
        self.lanes.len() * self.pass.limbs
    }

    /// Gives up the later lanes if they would not stay in cache, so that the tiles come out even.
    pub(super) fn trimmed(mut self) -> Self {
        let tiles = self.scratch_words().div_ceil(TILE_WORDS).max(1);
        self.lanes.end = self.lanes.start + self.lanes.len().div_ceil(tiles);
        self
    }

    fn shelves(&self) -> ([Shelf; KINDS], usize) {
        let mut end = 0;
        let shelves = core::array::from_fn(|height| {
            let row_length = (self.patterns(height) * self.run_length()).div_ceil(VECTOR);
            let start = end;
            end += row_length * self.pass.fault.at(self.routine.rows, height) as usize;
            Shelf { start, row_length }
        });
        (shelves, end)
    }

    /// One vector more than the rows take, to align them.
    pub(super) fn scratch_words(&self) -> usize {
        (self.shelves().1 + 1) * VECTOR
    }

    /// The words of the new table that the tile fills.
    pub(super) fn result_words(&self) -> usize {
        let records = self.pass.new.record_lengths(self.balance).into_iter().enumerate();
        records.map(|(height, length)| length * self.patterns(height)).sum::<usize>()
            * self.run_length()
    }

    /// Reads the rows from the old table.
    #[inline(always)]
    fn load(&self, shelves: &[Shelf; KINDS], scratch: &mut [u64]) {
        let Pass { new, old_table, old_limbs, limbs, fault, .. } = self.pass;
        let all_lanes = new.major.lanes(self.balance, self.crossings);
        for source in self.routine.sources {
            let height = source.row.height();
            let first = new.major.rank_of_first(self.balance, height, self.crossings);
            let mut from = (source.start as usize + first + self.lanes.start) * old_limbs;
            let mut to = fault.at(shelves, height).first_word(source.row.number());
            // With every lane, the patterns follow each other in the table as they do in the row.
            let (runs, numbers) = match self.patterns(height) {
                patterns @ 1.. if self.lanes.len() == all_lanes => (1, patterns * all_lanes),
                patterns => (patterns, self.lanes.len()),
            };
            for _ in 0..runs {
                let old = fault.part(old_table, from..from + numbers * old_limbs);
                let row = fault.part_mut(scratch, to..to + numbers * limbs);
                if limbs == old_limbs {
                    row.iter_mut().zip(old).for_each(|(limb, old)| *limb = *old);
                } else {
                    widen(old, old_limbs, row);
                }
                from += all_lanes * old_limbs;
                to += numbers * limbs;
            }
        }
    }

    /// Limbs are added without carrying, so a row is only a run of words.
    #[inline(always)]
    fn operate(&self, shelves: &[Shelf; KINDS], scratch: &mut [u64]) {
        let (run_length, fault) = (self.run_length(), self.pass.fault);
        for operation in self.routine.operations {
            let height = operation.from.height();
            if height > self.crossings {
                continue;
            }
            let shelf = fault.at(shelves, height);
            let vectors = Cell::from_mut(scratch.as_chunks_mut::<VECTOR>().0).as_slice_of_cells();
            let row = |number| fault.part(vectors, shelf.vectors(number));
            let pairs = || row(operation.to()).iter().zip(row(operation.from.number()));
            match operation.action() {
                ADD => pairs().for_each(|(to, from)| to.set(sum(to.get(), from.get()))),
                COPY => pairs().for_each(|(to, from)| to.set(from.get())),
                CLEAR => pairs().for_each(|(to, _)| to.set([0; VECTOR])),
                pair => {
                    // Lower rows lie earlier.
                    let from = shelf.first_word(operation.from.number());
                    let to = fault.at(shelves, height - 2).first_word(operation.to());
                    let (lower, row) = scratch.split_at_mut_checked(from).unwrap_or_default();
                    let joined = self.pass.patterns.joined(self.crossings, height);
                    for (pattern, ranks) in joined.iter().enumerate() {
                        let to = to + usize::from(fault.at(ranks, pair as usize)) * run_length;
                        let run = fault.part(row, pattern * run_length..(pattern + 1) * run_length);
                        for (to, from) in
                            fault.part_mut(lower, to..to + run_length).iter_mut().zip(run)
                        {
                            *to += from;
                        }
                    }
                }
            }
        }
    }

    /// Writes the records of the new table, with the carries passed up. Gives the bits that are
    /// set in any top limb. `LIMBS` is the number of limbs, or 0 for any number.
    #[inline(always)]
    fn store<const LIMBS: usize>(
        &self,
        shelves: &[Shelf; KINDS],
        scratch: &[u64],
        results: &mut [u64],
    ) -> u64 {
        let limbs = if LIMBS == 0 { self.pass.limbs } else { LIMBS };
        let (lengths, fault) = (self.pass.new.record_lengths(self.balance), self.pass.fault);
        let lane_words = results.len().checked_div(self.lanes.len()).unwrap_or(0);
        let (mut rows, mut written, mut top_bits) = (self.routine.results, 0, 0);
        for (height, (&length, shelf)) in lengths.iter().zip(shelves).enumerate() {
            if self.pass.new.major.count(self.balance, height) == 0 {
                continue;
            }
            let record_rows = fault.check(rows.split_off(..length)).unwrap_or_default();
            for pattern in 0..self.patterns(height) {
                for lane in 0..self.lanes.len() {
                    let in_row = pattern * self.run_length() + lane * limbs;
                    let start = lane * lane_words + written;
                    let mut record = fault.part_mut(results, start..start + length * limbs);
                    for &row in record_rows {
                        let number = record.split_off_mut(..limbs).unwrap_or_default();
                        if row == Row::NONE {
                            number.fill(0);
                        } else {
                            let from = shelf.first_word(row.number()) + in_row;
                            top_bits |= carry(fault.part(scratch, from..from + limbs), number);
                        }
                    }
                }
                written += length * limbs;
            }
        }
        top_bits
    }
}

#[inline(always)]
fn sum(mut one: [u64; VECTOR], other: [u64; VECTOR]) -> [u64; VECTOR] {
    // A row's padding holds anything, so it may wrap.
    one.iter_mut().zip(other).for_each(|(one, other)| *one = one.wrapping_add(other));
    one
}

/// Copies a number, moving the spare bits of each limb into the next. Gives the top limb, which
/// keeps its own.
#[inline(always)]
fn carry(from: &[u64], to: &mut [u64]) -> u64 {
    let mut total = 0;
    for (limb, from) in to.iter_mut().zip(from) {
        total = from + (total >> LIMB_BITS);
        *limb = total & LIMB_MASK;
    }
    if let Some(top) = to.last_mut() {
        *top = total;
    }
    total
}

/// Copies numbers, moving the spare bits of each top limb into one more limb.
#[inline(always)]
fn widen(mut old: &[u64], old_limbs: usize, mut new: &mut [u64]) {
    while let Some((top, limbs)) = new.split_off_mut(..=old_limbs).and_then(<[_]>::split_last_mut) {
        for (limb, old) in limbs.iter_mut().zip(old.split_off(..old_limbs).unwrap_or_default()) {
            (*limb, *top) = (old & LIMB_MASK, old >> LIMB_BITS);
        }
    }
}

/// A piece of a count that any thread can do: see
/// [`Counter::step_shared`](crate::tour::Counter::step_shared).
pub struct Share<'a> {
    tile: Tile<'a>,
    results: &'a mut [u64],
    /// Once it has been run: the bits that are set in any top limb.
    top_bits: Option<u64>,
}

impl<'a> Share<'a> {
    pub(super) fn new(tile: Tile<'a>, results: &'a mut [u64]) -> Self {
        Self { tile, results, top_bits: None }
    }

    pub(super) fn outcome(&self) -> Option<(&Tile<'a>, u64)> {
        self.top_bits.map(|bits| (&self.tile, bits))
    }

    /// The bytes that [`run`](Self::run) needs: a few megabytes, unless the board is very wide.
    pub fn memory_needed(&self) -> usize {
        self.tile.scratch_words() * 8
    }

    /// Does the work in `memory`, in a few milliseconds.
    pub fn run(&mut self, memory: &mut [u64]) -> Result<(), MemoryError> {
        let (tile, results) = (&self.tile, &mut *self.results);
        let misalignment = memory.as_ptr().addr().wrapping_neg() / 8 % VECTOR;
        let scratch = memory.get_mut(..tile.scratch_words());
        let scratch = scratch.ok_or(MemoryError::new(tile.scratch_words() * 8))?;
        let scratch = tile.pass.fault.part_mut(scratch, misalignment..scratch.len());
        let (shelves, _) = tile.shelves();
        self.top_bits = Some(vector::widest(
            #[inline(always)]
            || {
                tile.load(&shelves, scratch);
                tile.operate(&shelves, scratch);
                match tile.pass.limbs {
                    1 => tile.store::<1>(&shelves, scratch, results),
                    2 => tile.store::<2>(&shelves, scratch, results),
                    3 => tile.store::<3>(&shelves, scratch, results),
                    4 => tile.store::<4>(&shelves, scratch, results),
                    _ => tile.store::<0>(&shelves, scratch, results),
                }
            },
        ));
        Ok(())
    }
}

impl fmt::Debug for Share<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Share").field("is_done", &self.top_bits.is_some()).finish_non_exhaustive()
    }
}
