//! Hints for XOR Kakuro.
//!
//! The player's entries become given ones, and the solver does the rest.

use core::fmt;

use super::puzzle::{Reader, is_entry};
use super::{Puzzle, Solver, Square};
use crate::budget::{Budget, Paused};
use crate::event::Unwatched;
use crate::hint::{Advice, Agreement, Answer, Explain, Grade, Halt, Hint, Progress, Record};
use crate::hint::{Sentence, Technique, Term, Wording, search};
use crate::memory::{Arena, bytes_of};
use crate::solve::sealed::Sealed;
use crate::table::Table;
use crate::{Axis, Cell, MemoryError, Refutation, Size, Solve};

/// The squares that are read for one unit of budget.
const SQUARES_PER_UNIT: usize = 4;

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
    solver: Solver<'a>,
    /// Whether the task is a hint, rather than the agreed entries.
    is_hinting: bool,
    stage: Stage,
    /// The solutions that the stage's search has found, once it has begun.
    solutions: Option<u8>,
    /// The place that a pass over the squares has come to, and the squares from there on.
    cursor: usize,
    unread: Reader<'a>,
    /// The runs of the entry that is being tested for an only link, once it has been passed.
    ends: [usize; 2],
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    FindWitness,
    /// No solution keeps the entries. Has the puzzle any?
    SolveBare,
    FindLastCell,
    /// Another solution differs at nearly every entry that can vary, which leaves few to test.
    Compare,
    /// Is this open entry on no cycle of open entries, and so forced?
    TestLink(usize),
    Done,
}

impl<'a> Hinter<'a> {
    /// The bytes of memory needed for a board with this many clues. More is of no use.
    pub const fn memory_needed(size: Size, clues: usize) -> usize {
        Solver::memory_needed(size, clues)
            .saturating_add(bytes_of::<u64>(size.area()))
            .saturating_add(Record::memory_needed(2))
    }

    /// A hinter for a position. `marks` gives the player's entry in a cell, if there is one. A
    /// number that no entry can be counts as none.
    #[inline(never)] // Its temporaries would stay on the caller's stack.
    pub fn new(
        puzzle: Puzzle<'a>,
        marks: impl Fn(Cell) -> Option<u64>,
        memory: &'a mut [u64],
    ) -> Result<Self, MemoryError> {
        let size = puzzle.size();
        let mut arena = Arena::new(memory, Self::memory_needed(size, puzzle.clue_count()))?;
        let mut entries = arena.take(size.area());
        for (place, (cell, square)) in size.cells().zip(puzzle.squares()).enumerate() {
            entries[place] = match square {
                Square::Black { .. } => 0,
                Square::White(given) => {
                    given.or(marks(cell).filter(|&entry| is_entry(entry))).unwrap_or(OPEN)
                }
            };
        }
        let record = Record::new(size, Wording::Entries, 2, &mut arena);
        Ok(Self {
            puzzle,
            entries,
            has_witness: false,
            record,
            solver: Solver::new(puzzle, arena.into_free())?,
            is_hinting: true,
            stage: Stage::FindWitness,
            solutions: None,
            cursor: 0,
            unread: puzzle.reader(),
            ends: [0; 2],
        })
    }

    fn is_open(&self, place: usize) -> bool {
        self.entries[place] & OPEN != 0
    }

    fn value_at(&self, place: usize) -> u64 {
        self.entries[place] & !(OPEN | VARIES)
    }

    fn turn_to(&mut self, stage: Stage) {
        (self.stage, self.solutions) = (stage, None);
        (self.cursor, self.unread) = (0, self.puzzle.reader());
    }

    fn work(&mut self, is_hinting: bool, budget: u32) -> Result<(), Halt> {
        if core::mem::replace(&mut self.is_hinting, is_hinting) != is_hinting {
            self.turn_to(Stage::FindWitness);
        }
        let budget = &mut Budget::new(budget);
        while self.stage != Stage::Done {
            let next = self.advance(budget)?;
            self.turn_to(next);
        }
        Ok(())
    }

    /// Does one stage, and gives the next.
    fn advance(&mut self, budget: &mut Budget) -> Result<Stage, Halt> {
        let stage = self.stage;
        Ok(match stage {
            Stage::FindWitness => {
                self.record.clear();
                self.has_witness = self.has_witness || self.solve(1, budget)?;
                match (self.has_witness, self.is_hinting) {
                    (true, true) => Stage::FindLastCell,
                    (true, false) => Stage::Compare,
                    (false, true) => self.note_mistake(),
                    (false, false) => Stage::Done,
                }
            }
            Stage::SolveBare => {
                if !self.solve(1, budget)? {
                    self.record.unsolvable();
                }
                Stage::Done
            }
            Stage::FindLastCell if self.note_last_cell(budget)? => Stage::Done,
            Stage::FindLastCell => Stage::Compare,
            Stage::Compare => {
                self.solve(2, budget)?;
                self.next_link(0)
            }
            Stage::TestLink(place) => {
                if !self.is_only_link(place, budget)? {
                    self.entries[place] |= VARIES;
                } else if self.is_hinting {
                    self.record.find(place, self.value_at(place));
                    let cell = Term::Cell(self.puzzle.size().cell_at(place));
                    self.record.deduce(Technique::OnlyLink, Sentence::OnlyLink, &[cell]);
                    return Ok(Stage::Done);
                } else {
                    self.entries[place] = self.value_at(place);
                }
                self.next_link(place + 1)
            }
            Stage::Done => Stage::Done,
        })
    }

    /// The test of the first entry from `from` on that may be forced. If there is none, the hint is
    /// a choice.
    fn next_link(&mut self, from: usize) -> Stage {
        let is_doubted = |&place: &usize| self.entries[place] & (OPEN | VARIES) == OPEN;
        if let Some(place) = (from..self.entries.len()).find(is_doubted) {
            return Stage::TestLink(place);
        }
        match (0..self.entries.len()).find(|&place| self.is_open(place)) {
            Some(first) => {
                self.record.find(first, self.value_at(first));
                self.record.say(Advice::Choice, Sentence::FreeEntry, &[]);
            }
            None => self.record.solved(),
        }
        Stage::Done
    }

    /// The next square of this pass, with its place.
    fn next_square(&mut self, budget: &mut Budget) -> Result<Option<(usize, Square)>, Paused> {
        if self.cursor.is_multiple_of(SQUARES_PER_UNIT) {
            budget.spend(1)?;
        }
        self.cursor += 1;
        Ok(self.unread.next().map(|square| (self.cursor - 1, square)))
    }

    /// Notes the first clued run with one open cell, if there is one.
    fn note_last_cell(&mut self, budget: &mut Budget) -> Result<bool, Paused> {
        let size = self.puzzle.size();
        while let Some((black, square)) = self.next_square(budget)? {
            let Square::Black { down, across } = square else { continue };
            for (clue, axis) in [(across, Axis::Row), (down, Axis::Column)] {
                let Some(clue) = clue else { continue };
                let run = self.puzzle.run_after(size.cell_at(black), axis);
                let places = run.cells().map(|cell| size.index_of(cell));
                let mut open = places.filter(|&place| self.is_open(place));
                if let (Some(place), None) = (open.next(), open.next()) {
                    self.record.find(place, self.value_at(place));
                    let sentence =
                        if run.length() == 1 { Sentence::LoneEntry } else { Sentence::LastEntry };
                    let terms = [Term::WideClue(clue.to_le_bytes()), Term::Whereabouts(run)];
                    return Ok(self.record.deduce(Technique::LastCell, sentence, &terms));
                }
            }
        }
        Ok(false)
    }

    /// It borrows the solver's forest, which a new search clears.
    fn is_only_link(&mut self, link: usize, budget: &mut Budget) -> Result<bool, Paused> {
        while let Some((place, square)) = self.next_square(budget)? {
            let (is_open, forest) = (self.is_open(place), &mut self.solver.forest);
            if place == 0 {
                forest.clear();
            }
            match square {
                Square::Black { down, across } => forest.pass_black(place, down, across),
                Square::White(_) if place == link => self.ends = forest.pass_white(),
                Square::White(_) => {
                    let runs = forest.pass_white();
                    if is_open {
                        forest.join(runs);
                    }
                }
            }
        }
        Ok(self.solver.forest.join(self.ends))
    }

    /// Notes why the solver has found nothing. That stands if the bare puzzle has a solution.
    fn note_mistake(&mut self) -> Stage {
        let (sentence, cells) = match self.solver.refutation() {
            Some(Refutation::ForcedEqual(one, other)) => {
                (Sentence::EntriesEqual, [Some(one), Some(other)])
            }
            Some(Refutation::ForcedZero(cell)) => (Sentence::EntryZero, [Some(cell), None]),
            Some(Refutation::PartDisagrees(cell)) => (Sentence::RunsDisagree, [Some(cell), None]),
            Some(Refutation::Line(run)) => {
                self.record.set_line(Term::BareRun(run));
                (Sentence::WrongXor, [None; 2])
            }
            _ => (Sentence::WrongEntries, [None; 2]),
        };
        self.record.mistake(sentence, &[]);
        for cell in cells.into_iter().flatten() {
            self.record.add_term(Term::Cell(cell));
            self.record.find(self.puzzle.size().index_of(cell), 0);
        }
        Stage::SolveBare
    }

    /// Steps to the `nth` solution, if there is one. It becomes the witness, or is compared with it.
    fn solve(&mut self, nth: u8, budget: &mut Budget) -> Answer {
        let Self { solver, entries, solutions, stage, .. } = self;
        let keeps_entries = *stage != Stage::SolveBare;
        let entered =
            |place| Some(entries[place]).filter(|&entry| keeps_entries && is_entry(entry));
        let found = solutions.get_or_insert_with(|| {
            solver.restart();
            0
        });
        while *found < nth {
            if !search(budget, |units| solver.run(units, entered, &mut Unwatched))? {
                return Ok(false);
            }
            *found += 1;
        }
        while keeps_entries && let Some((place, _)) = self.next_square(budget)? {
            let value = self.solver.value(self.puzzle.size().cell_at(place)).unwrap_or(0);
            if self.is_open(place) && !self.has_witness {
                self.entries[place] = OPEN | value;
            } else if self.is_open(place) && self.value_at(place) != value {
                self.entries[place] |= VARIES;
            }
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
    fn step(&mut self, budget: u32) -> Progress<Advice> {
        Progress::of(self.work(true, budget).map(|()| self.record.hint().advice()))
    }

    fn last_hint(&self) -> Option<Hint<'_>> {
        (self.is_hinting && self.stage == Stage::Done).then(|| self.record.hint())
    }

    fn follow(&mut self) {
        let Some(advice) = self.last_hint().map(|hint| hint.advice()) else { return };
        self.record.to_follow().for_each(|(place, value)| self.entries[place] = value);
        if advice == Advice::Choice {
            self.entries.all_mut().iter_mut().for_each(|entry| *entry &= !VARIES);
        }
        self.turn_to(Stage::FindWitness);
    }

    /// Looking for a mistake is never slow here, so it is always done.
    fn trust_marks(&mut self) {}

    /// A board with one solution has no cycle of entries, so some run always has one cell left.
    fn step_grade(&mut self, _: u32) -> Progress<Grade> {
        Progress::Done(Grade::Easy)
    }

    fn step_agreement(&mut self, budget: u32) -> Progress<bool> {
        Progress::of(self.work(false, budget).map(|()| self.has_witness))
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
