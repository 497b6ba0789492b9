//! What each slice of a narrow board allows, and what can still be owed after it.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use crate::bits::low_bits;
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::runs::line::{change_bounds, runs_in};
use crate::table::{Access, Table};
use crate::two_tone::Known;
use crate::{Candidates, Cell, Size};

/// The most strands, each of which takes one byte of a word.
pub(crate) const THICKEST: usize = 8;

/// The lowest and the highest bit of each strand's byte.
pub(super) const LOW: u64 = 0x0101_0101_0101_0101;
pub(super) const HIGH: u64 = LOW << 7;

/// For each thickness, the most patterns that have the same number of runs.
const MOST_PATTERNS: [usize; THICKEST + 1] = [1, 1, 3, 6, 10, 15, 35, 70, 126];

/// A board seen along its long side.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) slices: usize,
    pub(super) strands: usize,
    slices_are_rows: bool,
}

impl Shape {
    pub(super) const fn of(size: Size) -> Self {
        let slices_are_rows = size.height() > size.width();
        let strands = if slices_are_rows { size.width() } else { size.height() };
        Self { slices: size.longer_side(), strands, slices_are_rows }
    }

    /// The most patterns that one slice can have.
    #[allow(clippy::indexing_slicing, reason = "the index is checked just before")]
    pub(super) const fn choices(self) -> usize {
        if self.strands <= THICKEST { MOST_PATTERNS[self.strands] } else { 0 }
    }

    pub(super) fn cell(self, slice: usize, strand: usize) -> Cell {
        if self.slices_are_rows { Cell::new(slice, strand) } else { Cell::new(strand, slice) }
    }

    /// A cell's slice and strand.
    pub(super) fn place_of(self, cell: Cell) -> (usize, usize) {
        if self.slices_are_rows { (cell.row(), cell.column()) } else { (cell.column(), cell.row()) }
    }

    /// The clues of the slices, and those of the strands.
    fn split(self, counts: &[u8]) -> (&[u8], &[u8]) {
        let rows = if self.slices_are_rows { self.slices } else { self.strands };
        let (rows, columns) = counts.split_at_checked(rows).unwrap_or_default();
        if self.slices_are_rows { (rows, columns) } else { (columns, rows) }
    }
}

/// One way to fill a slice.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Choice {
    /// The fewest and the most changes of colour after it, in all strands together.
    pub(super) fewest: u16,
    pub(super) most: u16,
    /// A bit for each black strand.
    pub(super) pattern: u16,
}

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Slice {
    /// The fewest and the most changes of colour after it, a byte for each strand.
    pub(super) fewest: u64,
    pub(super) most: u64,
    choices: u64,
}

pub(super) struct Plan<'m> {
    pub(super) shape: Shape,
    counts: &'m [u8],
    strands: Table<'m, Known>,
    pub(super) slices: Table<'m, Slice>,
    choices: Table<'m, Choice>,
    /// The slices not yet worked out, and the next pattern to look at in the last of them.
    unprepared: usize,
    next_pattern: u16,
}

tables_of!(for Plan<'_>: strands, slices, choices);

impl<'m> Plan<'m> {
    pub(super) const fn memory_needed(shape: Shape) -> usize {
        bytes_of::<Known>(shape.strands)
            + bytes_of::<Slice>(shape.slices)
            + bytes_of::<Choice>(shape.slices * shape.choices())
    }

    pub(super) fn new(shape: Shape, counts: &'m [u8], arena: &mut Arena<'m>) -> Self {
        Self {
            shape,
            counts,
            strands: arena.filled(shape.strands, Known::default()),
            slices: arena.filled(shape.slices, Slice::default()),
            choices: arena.take(shape.slices * shape.choices()),
            unprepared: shape.slices,
            next_pattern: 0,
        }
    }

    /// Takes note of the cells that are already decided, before [`Self::prepare`].
    pub(super) fn fix(&mut self, value: impl Fn(Cell) -> Option<u8>) {
        for (strand, known) in self.strands.all_mut().iter_mut().enumerate() {
            let decided =
                |slice| Some(Known::only(1_u64 << slice, value(self.shape.cell(slice, strand))?));
            *known = (0..self.shape.slices).filter_map(decided).fold(*known, Known::with);
        }
    }

    pub(super) fn candidates(&self, slice: usize, strand: usize) -> Candidates {
        self.strands[strand].candidates(slice)
    }

    /// The changes of colour in each strand, counting those from and to the white beyond its ends.
    pub(super) fn owed_at_start(&self) -> u64 {
        // No strand holds 33 runs, and twice that leaves the byte's top bit free.
        let clues = self.shape.split(self.counts).1.iter().rev();
        clues.fold(0, |owed, &runs| owed << 8 | u64::from(2 * runs.min(33)))
    }

    #[inline]
    pub(super) fn choices(&self, slice: usize) -> &[Choice] {
        self.choices.part(self.places_of(slice))
    }

    #[inline]
    fn places_of(&self, slice: usize) -> Range<usize> {
        let first = slice * self.shape.choices();
        first..first + self.slices[slice].choices as usize
    }

    /// Looks at one more pattern, going backwards from the last slice. False when there is none.
    pub(super) fn prepare(&mut self) -> bool {
        let Some(slice) = self.unprepared.checked_sub(1) else { return false };
        let pattern = self.next_pattern;
        if pattern == 0 {
            self.bound_strands(slice);
        }
        if let Some(choice) = self.choice(slice, pattern) {
            let place = self.places_of(slice).end;
            self.choices[place] = choice;
            self.slices[slice].choices += 1;
        }
        self.next_pattern = (pattern + 1) & low_bits(self.shape.strands) as u16;
        self.unprepared -= usize::from(self.next_pattern == 0);
        true
    }

    fn bound_strands(&mut self, slice: usize) {
        for (strand, known) in self.strands.all().iter().enumerate() {
            let after = |cells: u64| cells >> slice >> 1;
            let after = Known { zeros: after(known.zeros), ones: after(known.ones) };
            // The strand from this slice on, less the change that a black start counts.
            let bounds = |colour: u8| {
                let rest = Known { zeros: after.zeros << 1, ones: after.ones << 1 };
                let (fewest, most) =
                    change_bounds(rest.with(Known::only(1, colour)), self.shape.slices - slice);
                (fewest as u64 - u64::from(colour), most as u64 - u64::from(colour))
            };
            let (white, black) = (bounds(0), bounds(1));
            self.slices[slice].fewest |= white.0.min(black.0) << (8 * strand);
            self.slices[slice].most |= white.1.max(black.1) << (8 * strand);
        }
    }

    /// The pattern as a choice, if it meets the slice's clue and its decided cells.
    fn choice(&self, slice: usize, pattern: u16) -> Option<Choice> {
        let allows =
            |strand| self.candidates(slice, strand).contains((pattern >> strand & 1) as u8);
        let clue = self.shape.split(self.counts).0.at(slice);
        if runs_in(pattern.into()) != clue || !(0..self.shape.strands).all(allows) {
            return None;
        }
        let beyond = [Choice::default()];
        let next = if slice + 1 < self.shape.slices { self.choices(slice + 1) } else { &beyond };
        let (mut fewest, mut most) = (u16::MAX, 0);
        for next in next {
            let changes = (pattern ^ next.pattern).count_ones() as u16;
            (fewest, most) = (fewest.min(next.fewest + changes), most.max(next.most + changes));
        }
        (fewest <= most).then_some(Choice { fewest, most, pattern })
    }
}

/// Each bit of `bits`, moved to the bottom of a byte of its own.
#[inline]
pub(super) fn spread(bits: u8) -> u64 {
    let bits = u64::from(bits);
    let bits = (bits | bits << 28) & 0x0000_000f_0000_000f;
    let bits = (bits | bits << 14) & 0x0003_0003_0003_0003;
    (bits | bits << 7) & LOW
}
