//! Hints for XOR Kakuro.
//!
//! The player's entries become given ones, and the solver does the rest.

use core::fmt;

use super::forest::Forest;
use super::puzzle::is_entry;
use super::{Puzzle, Role, Solver, Square};
use crate::hint::{
    Advice, Agreement, Answer, Explain, Grade, Hint, Patience, Record, Stopped, Technique, Term,
    Wording,
};
use crate::memory::{Arena, bytes_of};
use crate::solve::sealed::Sealed;
use crate::table::{Access, Table};
use crate::{Axis, Cell, Line, MemoryError, Refutation, Size, Solve};

/// Marks a value of the witness that is not entered yet. Entries have 60 bits.
const OPEN: u64 = 1 << 63;
/// Marks an open one at which another solution has been seen to differ.
const VARIES: u64 = 1 << 62;

/// Gives hints on an XOR Kakuro. See [`hint`](crate::hint).
///
/// ```
/// use gridwright_core::hint::{Explain, Finding};
/// use gridwright_core::xor_kakuro::{Hinter, Puzzle, Role};
/// use gridwright_core::{Cell, Size, words_for};
///
/// const SIZE: Size = Size::of::<3, 1>();
/// let puzzle = Puzzle::new(SIZE, &[Role::Across, Role::Entry, Role::Entry], &[6])?;
/// let marks = |cell| (cell == Cell::new(0, 1)).then_some(2);
/// let mut memory = [0; words_for(Hinter::memory_needed(SIZE, 1))];
/// let mut hinter = Hinter::new(puzzle, marks, &mut memory)?;
/// let found = hinter.hint().unwrap().findings().next();
/// assert_eq!(found, Some(Finding::Entry { cell: Cell::new(0, 2), value: 4 }));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Hinter<'a> {
    puzzle: Puzzle<'a>,
    /// By square: its entry, 0 if it is black, or [`OPEN`] with its value in the witness, a
    /// solution that keeps the entries.
    entries: Table<'a, u64>,
    has_witness: bool,
    record: Record<'a>,
    spare: Arena<'a>,
}

/// What solving the position showed.
enum Found {
    Solution,
    /// With the reason, if the solver gave one.
    Nothing(Option<Refutation>),
}

impl<'a> Hinter<'a> {
    /// The bytes of memory needed for a board with this many clues. More is of no use.
    pub const fn memory_needed(size: Size, clues: usize) -> usize {
        let position = bytes_of::<u8>(size.area())
            .saturating_add(bytes_of::<u64>(size.area().saturating_add(clues)));
        Solver::memory_needed(size, clues)
            .saturating_add(position)
            .saturating_add(bytes_of::<u64>(size.area()))
            .saturating_add(Record::memory_needed(2))
    }

    /// A hinter for a position. `marks` gives the player's entry in a cell, if there is one. A
    /// number that no entry can be counts as none.
    pub fn new(
        puzzle: Puzzle<'a>,
        marks: impl Fn(Cell) -> Option<u64>,
        memory: &'a mut [u64],
    ) -> Result<Self, MemoryError> {
        let size = puzzle.size();
        let mut spare = Arena::new(memory, Self::memory_needed(size, puzzle.clue_count()))?;
        let mut entries = spare.take(size.area());
        for (place, (cell, square)) in size.cells().zip(puzzle.squares()).enumerate() {
            entries[place] = match square {
                Square::Black { .. } => 0,
                Square::White(given) => {
                    given.or(marks(cell).filter(|&entry| is_entry(entry))).unwrap_or(OPEN)
                }
            };
        }
        let record = Record::new(size, Wording::Entries, 2, &mut spare);
        Ok(Self { puzzle, entries, has_witness: false, record, spare })
    }

    fn is_open(&self, place: usize) -> bool {
        self.entries[place] & OPEN != 0
    }

    fn first_open(&self) -> Option<usize> {
        (0..self.entries.len()).find(|&place| self.is_open(place))
    }

    fn value_at(&self, place: usize) -> u64 {
        self.entries[place] & !(OPEN | VARIES)
    }

    fn advise(&mut self, patience: &mut Patience<'_>) -> Result<(), Stopped> {
        if let Found::Nothing(refutation) = self.find_witness(patience)? {
            return self.find_mistake(refutation, patience);
        }
        patience.read(4 * self.entries.len())?;
        let Some(first) = self.first_open() else {
            self.record.solved();
            return Ok(());
        };
        if let Some((place, run, clue)) = self.last_cell() {
            self.record.find(place, self.value_at(place));
            let sentence = if run.length() == 1 {
                "$0 has only one cell, so $F."
            } else {
                "$0 has one cell left. The clue XOR its other entries shows that $F."
            };
            self.record.deduce(Technique::LastCell, sentence, &[Term::Run(run, clue)]);
        } else if let Some(place) = self.only_link(0, patience)? {
            self.record.find(place, self.value_at(place));
            let sentence = "$0 is the only open link between two groups of runs. XOR together what \
                            the runs of a fully clued group still lack, and all else cancels: $F.";
            let cell = Term::Cell(self.puzzle.size().cell_at(place));
            self.record.deduce(Technique::OnlyLink, sentence, &[cell]);
        } else {
            self.record.find(first, self.value_at(first));
            let sentence = "Nothing is forced, so choose an entry freely: nearly any unused number \
                            will do. In one solution, $F.";
            self.record.say(Advice::Choice, sentence, &[]);
        }
        Ok(())
    }

    /// The first clued run with one open cell: that cell's place, the run and its clue.
    fn last_cell(&self) -> Option<(usize, Line, u64)> {
        let size = self.puzzle.size();
        size.cells().zip(self.puzzle.squares()).find_map(|(cell, square)| {
            let Square::Black { down, across } = square else { return None };
            [(across, Axis::Row), (down, Axis::Column)].into_iter().find_map(|(clue, axis)| {
                let (clue, run) = (clue?, self.puzzle.run_after(cell, axis));
                let places = run.cells().map(|cell| size.index_of(cell));
                let mut open = places.filter(|&place| self.is_open(place));
                open.next().filter(|_| open.next().is_none()).map(|place| (place, run, clue))
            })
        })
    }

    /// The first open entry from `from` on that lies on no cycle of open entries, and so is forced.
    fn only_link(
        &mut self,
        from: usize,
        patience: &mut Patience<'_>,
    ) -> Result<Option<usize>, Stopped> {
        // Another solution differs at nearly every entry that can vary, which leaves few to test.
        if from == 0 {
            self.solve(true, 2, patience, |own, value| {
                if own & !(OPEN | VARIES) == value { own } else { own | VARIES }
            })?;
        }
        for place in from..self.entries.len() {
            if self.entries[place] & (OPEN | VARIES) == OPEN {
                patience.read(4 * self.entries.len())?;
                if self.is_only_link(place) {
                    return Ok(Some(place));
                }
                self.entries[place] |= VARIES;
            }
        }
        Ok(None)
    }

    fn is_only_link(&mut self, link: usize) -> bool {
        let (puzzle, mut arena, mut ends) = (self.puzzle, self.spare.reborrow(), [0; 2]);
        let mut forest = Forest::new(&mut arena, puzzle.size(), puzzle.clue_count());
        forest.clear();
        for (place, square) in puzzle.squares().enumerate() {
            match square {
                Square::Black { down, across } => forest.pass_black(place, down, across),
                Square::White(_) if place == link => ends = forest.pass_white(),
                Square::White(_) => {
                    let runs = forest.pass_white();
                    if self.entries[place] & OPEN != 0 {
                        forest.join(runs);
                    }
                }
            }
        }
        forest.join(ends)
    }

    fn find_witness(&mut self, patience: &mut Patience<'_>) -> Result<Found, Stopped> {
        if self.has_witness {
            return Ok(Found::Solution);
        }
        let found = self.solve(true, 1, patience, |_, value| OPEN | value)?;
        self.has_witness = matches!(found, Found::Solution);
        Ok(found)
    }

    fn find_mistake(
        &mut self,
        refutation: Option<Refutation>,
        patience: &mut Patience<'_>,
    ) -> Result<(), Stopped> {
        if let Found::Nothing(_) = self.solve(false, 1, patience, |own, _| own)? {
            self.record.unsolvable();
            return Ok(());
        }
        let size = self.puzzle.size();
        let (sentence, cells) = match refutation {
            Some(Refutation::ForcedEqual(one, other)) => {
                ("Mistake: your entries make $0 equal to $1.", [Some(one), Some(other)])
            }
            Some(Refutation::ForcedZero(cell)) => {
                ("Mistake: your entries leave only 0 for $0.", [Some(cell), None])
            }
            Some(Refutation::PartDisagrees(cell)) => {
                ("Mistake: your entries make the two runs through $0 disagree.", [Some(cell), None])
            }
            Some(Refutation::Line(run)) => {
                self.record.set_line(Term::BareRun(run));
                ("Mistake: with your entries, $L cannot XOR to its clue.", [None; 2])
            }
            _ => ("Mistake: no solution has all your entries.", [None; 2]),
        };
        self.record.mistake(sentence, &[]);
        for cell in cells.into_iter().flatten() {
            self.record.add_term(Term::Cell(cell));
            self.record.find(size.index_of(cell), 0);
        }
        Ok(())
    }

    /// Steps to the `nth` solution, with or without the player's entries. Each open entry becomes
    /// what `merge` makes of it and its value there.
    #[inline(never)]
    fn solve(
        &mut self,
        keeps_entries: bool,
        nth: usize,
        patience: &mut Patience<'_>,
        merge: fn(u64, u64) -> u64,
    ) -> Result<Found, Stopped> {
        let (size, mut arena) = (self.puzzle.size(), self.spare.reborrow());
        let mut roles = arena.take::<u8>(size.area());
        let mut numbers = arena.take::<u64>(size.area() + self.puzzle.clue_count());
        let mut count = 0;
        patience.read(4 * size.area())?;
        for (place, square) in self.puzzle.squares().enumerate() {
            let entry = Some(self.entries[place]).filter(|&entry| keeps_entries && is_entry(entry));
            let (role, own) = entry.map_or(square, |entry| Square::White(Some(entry))).split();
            roles[place] = role as u8;
            for number in own {
                numbers[count] = number;
                count += 1;
            }
        }
        let roles: &[Role] = bytemuck::checked::try_cast_slice(roles.all()).map_err(|_| Stopped)?;
        let position = Puzzle::new(size, roles, numbers.part(0..count)).map_err(|_| Stopped)?;
        let mut started = Solver::new(position, arena.free_as());
        let solver = started.as_mut().map_err(|_| Stopped)?; // A move would double its stack.
        for _ in 0..nth {
            if !patience.search(|budget| solver.step(budget))? {
                return Ok(Found::Nothing(solver.refutation()));
            }
        }
        for (place, cell) in size.cells().enumerate() {
            let value = solver.value(cell).unwrap_or(0);
            let merged = |own| if own & OPEN == 0 { own } else { merge(own, value) };
            self.entries.all_mut().update(place, merged);
        }
        Ok(Found::Solution)
    }

    fn agree(&mut self, patience: &mut Patience<'_>) -> Answer {
        if let Found::Nothing(_) = self.find_witness(patience)? {
            return Ok(false);
        }
        let mut from = 0;
        while let Some(place) = self.only_link(from, patience)? {
            (self.entries[place], from) = (self.value_at(place), place + 1);
        }
        Ok(true)
    }
}

impl fmt::Debug for Hinter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Hinter").field("size", &self.puzzle.size()).finish_non_exhaustive()
    }
}

impl Sealed for Hinter<'_> {}

impl Explain for Hinter<'_> {
    fn hint_while(&mut self, go_on: &mut dyn FnMut(u32) -> bool) -> Option<Hint<'_>> {
        self.record.clear();
        self.advise(&mut Patience(go_on)).ok().map(|()| self.record.hint())
    }

    fn follow(&mut self) {
        self.record.to_follow().for_each(|(place, value)| self.entries[place] = value);
        if self.record.hint().advice() == Advice::Choice {
            self.entries.all_mut().iter_mut().for_each(|entry| *entry &= !VARIES);
        }
        self.record.clear();
    }

    /// Looking for a mistake is never slow here, so it is always done.
    fn trust_marks(&mut self) {}

    /// A board with one solution has no cycle of entries, so some run always has one cell left.
    fn grade_while(&mut self, _: &mut dyn FnMut(u32) -> bool) -> Option<Grade> {
        Some(Grade::Easy)
    }

    fn agree_while(&mut self, go_on: &mut dyn FnMut(u32) -> bool) -> bool {
        self.record.clear();
        self.agree(&mut Patience(go_on)).unwrap_or(false)
    }

    fn agreement(&self, cell: Cell) -> Agreement {
        let size = self.puzzle.size();
        match size.contains(cell).then(|| self.entries[size.index_of(cell)]) {
            Some(entry) if entry & VARIES != 0 => Agreement::Varies,
            Some(entry) if entry & OPEN == 0 => Agreement::Agreed(entry),
            _ => Agreement::Unknown,
        }
    }
}
