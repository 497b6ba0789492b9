//! The additions that make up a pass, worked out once for all the words of the resting half.
//!
//! A *row* holds the numbers of all the states that share a word of the moving half and the
//! pivot. A move treats them alike, so it is a list of additions of one row to another. A word
//! that merely turns into another keeps its row, which costs nothing.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::half::{BALANCES, KINDS, height_of, most_words, place_of, ternary};
use super::layout::{Colours, Layout, Pivot};
use super::{LIMB_BITS, OutOfRoom};
use crate::bits::low_bits;
use crate::fault::{Fault, tables_of};
use crate::memory::{Arena, bytes_of};
use crate::table::Table;
use crate::tour::count::state::{BLANK, CLOSING, LOW_BITS, Move, OPENING, State};

/// Names a row: its number among the rows of its height, above 8 bits for that height.
#[derive(Clone, Copy, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub(super) struct Row(u32);

impl Row {
    /// For a word that the pass cannot produce.
    pub(super) const NONE: Self = Self(u32::MAX);

    #[inline(always)]
    pub(super) fn number(self) -> usize {
        (self.0 >> 8) as usize
    }

    #[inline(always)]
    pub(super) fn height(self) -> usize {
        (self.0 & 0xFF) as usize
    }
}

/// The start of a section of the old table, and the row that takes its numbers.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Source {
    pub(super) start: u32,
    pub(super) row: Row,
}

pub(super) const ADD: u32 = 0xFF;
pub(super) const COPY: u32 = 0xFE;
pub(super) const CLEAR: u32 = 0xFD;

/// Something done with one row to another.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Operation {
    pub(super) from: Row,
    /// The other row's number, above 8 bits for the [`action`](Self::action).
    packed: u32,
}

impl Operation {
    #[inline(always)]
    pub(super) fn to(self) -> usize {
        (self.packed >> 8) as usize
    }

    /// [`ADD`], [`COPY`] or [`CLEAR`]; or which pair of the resting half's open brackets is joined
    /// while adding to a row that is lower by two.
    #[inline(always)]
    pub(super) fn action(self) -> u32 {
        self.packed & 0xFF
    }
}

/// Where the lists for one balance of the resting half end, and its rows of each height.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct Extent {
    sources: u32,
    operations: u32,
    results: u32,
    rows: [u32; KINDS],
}

/// What a pass does for one balance of the resting half.
#[derive(Clone, Copy)]
pub(super) struct Routine<'a> {
    pub(super) sources: &'a [Source],
    pub(super) operations: &'a [Operation],
    /// For each height in turn, the row of each number in a record of the new table.
    pub(super) results: &'a [Row],
    pub(super) rows: &'a [u32; KINDS],
}

/// The words of a moving half of `columns` columns, with its pivot.
const fn most_states(columns: usize) -> usize {
    most_words(columns + 1) + most_words(columns)
}

/// A pass makes two moves a column and one more. A word has two successors at most, and one of
/// them keeps its row or needs only one operation.
const fn most_operations(columns: usize) -> usize {
    most_states(columns) * (2 * columns + 1) * 2
}

/// The routines of one pass.
pub(super) struct Program<'m> {
    /// The colours of the frontier that it starts from.
    pub(super) colours: Colours,
    sources: Table<'m, Source>,
    operations: Table<'m, Operation>,
    results: Table<'m, Row>,
    /// An empty one, then one for each balance.
    extents: Table<'m, Extent>,
}

tables_of!(for Program<'_>: sources, operations, results, extents);

impl<'m> Program<'m> {
    pub(super) const fn memory_needed(columns: usize) -> usize {
        bytes_of::<Source>(most_states(columns))
            + bytes_of::<Row>(most_states(columns))
            + bytes_of::<Extent>(KINDS + 1)
            + bytes_of::<Operation>(most_operations(columns))
    }

    pub(super) fn new(columns: usize, arena: &mut Arena<'m>) -> Self {
        Self {
            colours: Colours::default(),
            sources: arena.take(most_states(columns)),
            results: arena.take(most_states(columns)),
            extents: arena.filled(KINDS + 1, Extent::default()),
            operations: arena.take(most_operations(columns)),
        }
    }

    pub(super) fn routine(&self, balance: i32) -> Routine<'_> {
        let (start, end) = (&self.extents[place_of(balance)], &self.extents[place_of(balance) + 1]);
        let span = |field: fn(&Extent) -> u32| -> Range<usize> {
            field(start) as usize..field(end) as usize
        };
        Routine {
            sources: self.sources.part(span(|extent| extent.sources)),
            operations: self.operations.part(span(|extent| extent.operations)),
            results: self.results.part(span(|extent| extent.results)),
            rows: &end.rows,
        }
    }

    /// Works out the pass that makes `moves` to get from one layout to the next.
    pub(super) fn write(
        &mut self,
        [old, new]: [Layout<'_>; 2],
        moves: impl Iterator<Item = Move> + Clone,
        scratch: &mut [u64],
    ) -> Result<(), OutOfRoom> {
        self.colours = old.colours;
        let columns = old.major.columns;
        let mut arena = Arena::new(scratch, Emitter::memory_needed(columns)).or(Err(OutOfRoom))?;
        let mut words = arena.take::<Word>(most_states(columns));
        let mut writer = Emitter {
            program: self,
            columns,
            extent: Extent::default(),
            reached: arena.take(most_states(columns)),
            reached_count: 0,
            places: arena.take(2 * 3_usize.pow(columns as u32 + 1)),
            spare: arena.take(most_states(columns)),
            spare_counts: [0; KINDS],
            fault: Fault::default(),
        };
        for balance in BALANCES {
            writer.load(&old, balance);
            for at in moves.clone() {
                core::mem::swap(&mut words, &mut writer.reached);
                let words = words.part(0..core::mem::take(&mut writer.reached_count));
                // A passed cell has one way on, so these words keep their rows if they go first.
                for is_passed in [true, false] {
                    for word in words.iter().filter(|word| word.state().is_passed() == is_passed) {
                        writer.advance(word, &at)?;
                    }
                }
            }
            writer.store(&new, balance)?;
        }
        writer.fault.inherit(&words);
        writer.program.extents.fault().inherit(&writer);
        Ok(())
    }

    /// The scratch memory that [`write`](Self::write) needs.
    pub(super) const fn scratch_needed(columns: usize) -> usize {
        Emitter::memory_needed(columns)
    }
}

/// A word of the moving half and the pivot. Closing brackets after the pivot stand in for the
/// resting half's open ones, so that it moves as a whole frontier does.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct Word {
    state: u64,
    row: Row,
    /// No number in the row is the sum of more numbers of the old table than this.
    terms: u32,
}

impl Word {
    fn state(&self) -> State<1> {
        State::from_bits(self.state)
    }
}

struct Emitter<'a, 'm> {
    program: &'a mut Program<'m>,
    columns: usize,
    extent: Extent,
    reached: Table<'a, Word>,
    reached_count: usize,
    /// A word's place in `reached`. It counts only if the word is there, so it needs no clearing.
    places: Table<'a, u32>,
    /// For each height, a stack of the rows that no word has any more.
    spare: Table<'a, [Row; KINDS]>,
    spare_counts: [usize; KINDS],
    /// For the arrays that go by height.
    fault: Fault,
}

tables_of!(for Emitter<'_, '_>: reached, places, spare, fault);

impl Emitter<'_, '_> {
    const fn memory_needed(columns: usize) -> usize {
        2 * bytes_of::<Word>(most_states(columns))
            + bytes_of::<u32>(2 * 3_usize.pow(columns as u32 + 1))
            + bytes_of::<[Row; KINDS]>(most_states(columns))
    }

    /// The letters up to the pivot, followed by the stand-ins for a height.
    fn padded(&self, letters: u64, height: usize) -> u64 {
        let own = 2 * (self.columns + 1);
        letters & low_bits(own) | (!LOW_BITS & low_bits(2 * height)) << own
    }

    fn index_of(&self, state: State<1>) -> usize {
        let own = state.letters() & low_bits(2 * (self.columns + 1));
        2 * ternary(own) + usize::from(state.is_passed())
    }

    fn reach(&mut self, state: State<1>, row: Row, terms: u32) {
        let index = self.index_of(state);
        self.places[index] = self.reached_count as u32;
        self.reached[self.reached_count] = Word { state: state.bits(), row, terms };
        self.reached_count += 1;
    }

    fn new_row(&mut self, height: usize) -> Row {
        if let Some(top) = self.fault.at(&self.spare_counts, height).checked_sub(1) {
            self.fault.put(&mut self.spare_counts, height, top);
            return self.fault.at(&self.spare[top], height);
        }
        let number = self.fault.at(&self.extent.rows, height);
        self.fault.put(&mut self.extent.rows, height, number + 1);
        Row(number << 8 | height as u32)
    }

    /// Gives a row to each word that goes with a balance of the resting half, height by height.
    fn load(&mut self, old: &Layout<'_>, resting_balance: i32) {
        (self.reached_count, self.extent.rows, self.spare_counts) = (0, [0; KINDS], [0; KINDS]);
        for pivot in Pivot::ALL {
            let balance = old.colours.other_balance(resting_balance, pivot);
            if !BALANCES.contains(&balance) {
                continue;
            }
            let (first, lengths) = (old.start(balance), old.record_lengths(balance));
            let letter = match pivot {
                Pivot::Nothing | Pivot::BothSteps => BLANK,
                Pivot::ToMajor => CLOSING,
                Pivot::ToMinor => OPENING,
            };
            for own_height in 0..=self.columns {
                let height = pivot.minor_height(own_height);
                if old.minor.count(resting_balance, height) == 0 {
                    continue;
                }
                let mut start = first + old.section_start(balance, own_height, pivot);
                for word in old.major.words(balance).iter().map(|&word| u64::from(word)) {
                    if height_of(word) == own_height {
                        let letters = self.padded(word | letter << (2 * self.columns), height);
                        let row = self.new_row(height);
                        self.reach(State::spelt(letters, pivot == Pivot::BothSteps), row, 1);
                        let source = Source { start: start as u32, row };
                        self.program.sources[self.extent.sources as usize] = source;
                        self.extent.sources += 1;
                    }
                    start += self.fault.at(&lengths, height_of(word));
                }
            }
        }
    }

    fn emit(&mut self, from: Row, action: u32, to: Row) -> Result<(), OutOfRoom> {
        let free = self.program.operations.all_mut().get_mut(self.extent.operations as usize);
        *free.ok_or(OutOfRoom)? = Operation { from, packed: to.0 & !0xFF | action };
        self.extent.operations += 1;
        Ok(())
    }

    /// Sends a word's row to the rows of its successors.
    #[inline]
    fn advance(&mut self, word: &Word, at: &Move) -> Result<(), OutOfRoom> {
        let mut is_kept = false;
        for mut state in word.state().successors(at).into_iter().flatten() {
            let (mut height, mut action, mut terms) = (word.row.height(), ADD, word.terms);
            // An opening bracket among the stand-ins: two of the resting half's paths are joined.
            let joined = state.letters() >> (2 * (self.columns + 1)) & LOW_BITS;
            if joined != 0 {
                (height, action) = (height - 2, joined.trailing_zeros() / 2);
                state = State::spelt(self.padded(state.letters(), height), state.is_passed());
                // Any outermost pair of the resulting pattern may be the one that was joined.
                terms = terms.saturating_mul((self.columns + 1 - height) as u32 / 2);
            }
            let place = self.places[self.index_of(state)] as usize;
            match self.reached.part_mut(0..self.reached_count).get_mut(place) {
                Some(known) if known.state == state.bits() => {
                    known.terms = known.terms.saturating_add(terms);
                    let row = known.row;
                    self.emit(word.row, action, row)?;
                }
                _ if action == ADD && !is_kept => {
                    is_kept = true;
                    self.reach(state, word.row, terms);
                }
                _ => {
                    let row = self.new_row(height);
                    self.reach(state, row, terms);
                    if action != ADD {
                        self.emit(row, CLEAR, row)?;
                    }
                    self.emit(word.row, if action == ADD { COPY } else { action }, row)?;
                }
            }
        }
        if !is_kept {
            let height = word.row.height();
            let top = self.fault.at(&self.spare_counts, height);
            self.fault.put(&mut self.spare[top], height, word.row);
            self.fault.update(&mut self.spare_counts, height, |count| count + 1);
        }
        Ok(())
    }

    /// Notes where in the new table's records each row goes.
    fn store(&mut self, new: &Layout<'_>, balance: i32) -> Result<(), OutOfRoom> {
        let first = self.extent.results as usize;
        let mut starts = [0; KINDS];
        for (height, (start, length)) in
            starts.iter_mut().zip(new.record_lengths(balance)).enumerate()
        {
            *start = self.extent.results as usize;
            if new.major.count(balance, height) > 0 {
                self.extent.results += length as u32;
            }
        }
        self.program.results.part_mut(first..self.extent.results as usize).fill(Row::NONE);
        for word in self.reached.part(0..self.reached_count) {
            // The bits that a limb keeps spare must hold the growth of a whole pass.
            if word.terms >= 1 << (u64::BITS - LIMB_BITS) {
                return Err(OutOfRoom);
            }
            let (state, height) = (word.state(), word.row.height());
            let pivot = match state.letters() >> (2 * self.columns) & 3 {
                OPENING => Pivot::ToMajor,
                CLOSING => Pivot::ToMinor,
                _ if state.is_passed() => Pivot::BothSteps,
                _ => Pivot::Nothing,
            };
            if new.major.count(balance, height) > 0 {
                let rank = new.minor.rank(state.letters() & low_bits(2 * self.columns));
                let section =
                    self.fault.at(&starts, height) + new.section_start(balance, height, pivot);
                self.program.results[section + rank] = word.row;
            }
        }
        self.program.extents[place_of(balance) + 1] = self.extent;
        Ok(())
    }
}
