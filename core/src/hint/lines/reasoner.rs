//! Choosing the line to talk about, and settling a board by the reasoning of a difficulty.

use super::trial::Trials;
use super::view::LineBuffer;
use super::{Extent, LineFamily};
use crate::budget::{Budget, Paused};
use crate::hint::{Answer, Explainer, Halt, Query, Reasoner, Record, Witness, is_solution};
use crate::memory::{Arena, bytes_of};
use crate::search::{Board, Domains, Incremental, Log, Question};
use crate::stages::Stages;
use crate::stages::sealed::Slot;
use crate::table::{Access, Table};
use crate::{Candidates, Cell, Difficulty, Size};

/// How soon a line is worth a hint: the lower, the sooner. See [`urgency_of`] for the rest.
type Urgency = u16;
const STALE: Urgency = 0;
const BROKEN: Urgency = 1;
const SPENT: Urgency = Urgency::MAX;

/// The easier technique comes first, and then the line in which it finds more.
fn urgency_of(technique_rank: usize, findings: usize) -> Urgency {
    ((technique_rank + 1) << 8 | 255_usize.saturating_sub(findings)) as Urgency
}

/// The second board, on which values are tried and solutions sought.
pub(super) type Scratch<'m, P, S> = Incremental<'m, P, S, <P as LineFamily<'m>>::Proposer>;

pub(crate) struct LineReasoner<'m, P: LineFamily<'m>, S: Stages> {
    puzzle: P::Puzzle,
    /// The position.
    rules: P,
    /// While a sweep is under way, they only tell the lines that are stale from the others.
    urgencies: Table<'m, Urgency>,
    buffer: LineBuffer<'m>,
    trials: S::IfGuessing<Trials<'m>>,
    scratch: Scratch<'m, P, S>,
    /// The line that a pass over the lines has come to.
    cursor: usize,
    /// The technique to try next on the buffer's line, while that is being examined.
    rank: Option<usize>,
    /// The passes that the sweep has begun.
    passes: usize,
}

impl<'m, P: LineFamily<'m>, S: Stages> LineReasoner<'m, P, S> {
    /// All the memory that a hinter needs.
    pub(crate) const fn memory_needed(extent: Extent) -> usize {
        let Extent { size, values, lines, open_cells, rules } = extent;
        (rules.saturating_mul(2))
            .saturating_add(Scratch::<P, S>::memory_needed(size, values, lines, open_cells))
            .saturating_add(bytes_of::<Urgency>(lines))
            .saturating_add(LineBuffer::memory_needed(size) + Trials::memory_needed::<S>())
            .saturating_add(Record::memory_needed(size.longer_side()))
            .saturating_add(Witness::memory_needed(size.area()))
    }

    /// Starts from a player's marks, in an arena with the memory needed. The work is split into
    /// calls that are not inlined, so that their temporaries are not on the stack together.
    #[inline(always)]
    pub(crate) fn explainer(
        puzzle: P::Puzzle,
        extent: Extent,
        marks: Domains<'_>,
        mut arena: Arena<'m>,
    ) -> Explainer<'m, Self> {
        let (mut rules, scratch) =
            (Self::board(puzzle, &mut arena), Self::board(puzzle, &mut arena));
        Self::enter(marks, rules.board_mut());
        Self::assemble(puzzle, extent, rules, scratch, arena)
    }

    #[inline(never)]
    fn assemble(
        puzzle: P::Puzzle,
        Extent { size, open_cells, lines, .. }: Extent,
        rules: P,
        scratch: P,
        mut arena: Arena<'m>,
    ) -> Explainer<'m, Self> {
        let urgencies = arena.filled(lines, STALE);
        let witness = Witness::new(size.area(), &mut arena);
        let mut trials = <S::IfGuessing<Trials<'m>>>::EMPTY;
        trials.hold(S::GUESSES.then(|| Trials::new(&mut arena)));
        let buffer = LineBuffer::new(size, &mut arena);
        let record = Record::new(size, P::wording(&puzzle), size.longer_side(), &mut arena);
        let reasoner = Self {
            puzzle,
            urgencies,
            buffer,
            trials,
            scratch: Incremental::new(scratch, open_cells, arena),
            rules,
            cursor: 0,
            rank: None,
            passes: 0,
        };
        Explainer::new(record, witness, reasoner)
    }

    #[inline(never)]
    fn board(puzzle: P::Puzzle, arena: &mut Arena<'m>) -> P {
        P::start(puzzle, arena)
    }

    #[inline(never)]
    fn enter(marks: Domains<'_>, board: &mut P::Board) {
        for cell in board.size().cells() {
            let left = board.candidates(cell).bits() & marks(cell).bits();
            if left != 0 {
                board.set(cell, Candidates::from_bits(left));
            }
        }
    }

    fn size(&self) -> Size {
        self.rules.board().size()
    }

    /// Notes what a technique finds in the buffer's line. `None` past the last technique.
    fn apply(&mut self, rank: usize, record: &mut Record<'_>) -> Option<bool> {
        let board = |cell| self.rules.board().candidates(cell);
        let name = P::name(&self.puzzle, self.buffer.line);
        Some(P::technique(rank)?(&self.puzzle, &mut self.buffer.view(name, &board, record)))
    }

    /// Notes why the buffer's line cannot be completed.
    #[inline(never)] // Its temporaries would stay on the stack during a search.
    fn describe_fault(&mut self, record: &mut Record<'_>) {
        let board = |cell| self.rules.board().candidates(cell);
        let name = P::name(&self.puzzle, self.buffer.line);
        P::describe_fault(&self.puzzle, &mut self.buffer.view(name, &board, record));
    }

    /// Works out a line's urgency, and leaves its easiest deduction in the record.
    fn examine(
        &mut self,
        number: usize,
        record: &mut Record<'_>,
        budget: &mut Budget,
    ) -> Result<(), Paused> {
        self.urgencies[number] = loop {
            let Some(rank) = self.rank else {
                budget.spend(1 + self.rules.line(number).length() / 4)?;
                self.buffer.load(&self.rules, number);
                let completes = self.scratch.revise_other(&mut self.rules, number);
                match (completes, self.buffer.take_revision(self.rules.board_mut())) {
                    (false, _) => break BROKEN,
                    (true, false) => break SPENT,
                    (true, true) => self.rank = Some(0),
                }
                continue;
            };
            budget.spend(1 + self.buffer.line.length() / 16)?;
            match self.apply(rank, record) {
                None => break SPENT,
                Some(true) => break urgency_of(rank, record.found().len()),
                Some(false) => self.rank = Some(rank + 1),
            }
        };
        self.rank = None;
        Ok(())
    }

    /// The urgency of the most urgent line, which is left freshly examined.
    fn best_line(
        &mut self,
        record: &mut Record<'_>,
        budget: &mut Budget,
    ) -> Result<Urgency, Paused> {
        while let Some(number) = self.next_stale() {
            self.examine(number, record, budget)?;
        }
        // A deduction that looked at a crossing line may have lapsed since.
        while let Some(number) = (0..self.urgencies.len()).min_by_key(|&at| self.urgencies[at]) {
            let urgency = self.urgencies[number];
            self.examine(number, record, budget)?;
            if self.urgencies[number] <= urgency {
                return Ok(self.urgencies[number]);
            }
        }
        Ok(SPENT)
    }

    /// Moves the cursor on to the first stale line that is not before it.
    fn next_stale(&mut self) -> Option<usize> {
        while *self.urgencies.all().get(self.cursor)? != STALE {
            self.cursor += 1;
        }
        Some(self.cursor)
    }

    /// Goes through the changed lines in order, at most `passes` times, by the easy techniques or
    /// by line logic. That ends at a broken line, since two of those can call for each other for
    /// ever. Returns whether no line is left to look at.
    #[inline(never)] // Its line solver would stay on the stack during trials.
    fn sweep(
        &mut self,
        passes: usize,
        is_easy: bool,
        record: &mut Record<'_>,
        budget: &mut Budget,
    ) -> Result<bool, Paused> {
        if self.passes == 0 {
            self.urgencies.all_mut().fill(STALE);
            self.passes = 1;
        }
        loop {
            let Some(number) = self.next_stale() else {
                let is_at_rest = !self.urgencies.all().contains(&STALE);
                if is_at_rest || self.passes >= passes {
                    return Ok(is_at_rest);
                }
                (self.passes, self.cursor) = (self.passes + 1, 0);
                continue;
            };
            let by_cells = || 1 + self.rules.line(number).length() / 8;
            budget.spend(if is_easy { by_cells() } else { self.rules.cost(number) as usize })?;
            (self.urgencies[number], self.cursor) = (SPENT, number + 1);
            if is_easy {
                self.buffer.load(&self.rules, number);
                if (0..P::EASY_TECHNIQUES).any(|rank| self.apply(rank, record) == Some(true)) {
                    record.found().for_each(|(place, values)| self.change(place, values));
                }
            } else if !self.rules.revise(number, &mut Staling(self.urgencies.all_mut())) {
                return Ok(!self.urgencies.all().contains(&STALE));
            }
        }
    }

    /// Whether trials finish the puzzle, or else the solver's probing, which also keeps what all the
    /// trials of one cell agree on.
    fn settle_by_trials(&mut self, budget: &mut Budget) -> Answer {
        let Self { puzzle, rules, trials, scratch, .. } = self;
        let trials = trials.held_mut().ok_or(Halt::Stalled)?;
        if !trials.are_exhausted() {
            scratch.load(&|cell| rules.board().candidates(cell), budget)?;
            if trials.rule_out_failures(scratch, budget)? {
                return Ok(true);
            }
            scratch.rewind();
        }
        Ok(scratch.solves_without_guess(&|cell| P::given(puzzle, cell), budget)?)
    }

    fn change(&mut self, place: usize, values: u64) {
        let cell = self.size().cell_at(place);
        self.rules.board_mut().set(cell, Candidates::from_bits(values));
        self.rules.lines_through(cell).into_iter().for_each(|line| self.urgencies[line] = STALE);
    }
}

impl<'m, P: LineFamily<'m>, S: Stages> Reasoner for LineReasoner<'m, P, S> {
    fn places(&self) -> usize {
        self.size().area()
    }

    fn values(&self, place: usize) -> Candidates {
        self.rules.board().candidates(self.size().cell_at(place))
    }

    fn narrow(&mut self, place: usize, values: Candidates) {
        self.change(place, values.bits());
        if self.rules.compares_lines() {
            self.urgencies.all_mut().fill(STALE);
        }
    }

    fn parts_of(&self, cell: Cell) -> impl Iterator<Item = (usize, u8)> {
        core::iter::once((self.size().index_of(cell), 1))
    }

    fn is_finished(&self) -> bool {
        self.rules.board().first_open(Cell::default()).is_none()
    }

    fn rewind(&mut self) {
        if self.passes > 0 {
            self.urgencies.all_mut().fill(STALE);
        }
        (self.cursor, self.rank, self.passes) = (0, None, 0);
        self.trials.held_mut().into_iter().for_each(Trials::rewind);
        self.scratch.rewind();
    }

    fn find_fault(&mut self, record: &mut Record<'_>, budget: &mut Budget) -> Answer {
        let is_broken = self.best_line(record, budget)? == BROKEN;
        record.clear();
        if is_broken {
            self.describe_fault(record);
        }
        Ok(is_broken)
    }

    fn deduce(&mut self, record: &mut Record<'_>, budget: &mut Budget) -> Answer {
        let is_found = self.best_line(record, budget)? != SPENT;
        if !is_found {
            record.clear();
        }
        Ok(is_found)
    }

    #[inline(never)] // Its temporaries would stay on the stack during a search.
    fn try_values(
        &mut self,
        witness: &Witness<'_>,
        record: &mut Record<'_>,
        budget: &mut Budget,
    ) -> Answer {
        let Self { puzzle, rules, trials, scratch, .. } = self;
        let Some(trials) = trials.held_mut() else { return Ok(false) };
        scratch.load(&|cell| rules.board().candidates(cell), budget)?;
        Ok(trials.note_shortest_failure(puzzle, scratch, witness, record, budget)?)
    }

    fn settle(
        &mut self,
        level: Difficulty,
        record: &mut Record<'_>,
        budget: &mut Budget,
    ) -> Answer {
        let (passes, is_easy) = match (level, self.rules.easy_passes()) {
            (Difficulty::Easy, Some(passes)) => (passes, false),
            (Difficulty::Easy, None) => (usize::MAX, true),
            (Difficulty::Medium, _) => (usize::MAX, false),
            (Difficulty::Hard, _) => return self.settle_by_trials(budget),
        };
        Ok(self.sweep(passes, is_easy, record, budget)? && self.is_finished())
    }

    fn solve(&mut self, query: &Query, witness: &Witness<'_>, budget: &mut Budget) -> Answer {
        let (size, board) = (self.size(), self.rules.board());
        let given = &|cell| P::given(&self.puzzle, cell);
        let allowed = &|cell| {
            let held = witness.held_to(query, size.index_of(cell), board.candidates(cell));
            held.unwrap_or_else(|| given(cell))
        };
        let wanted = &|cell, values| witness.wanted(size.index_of(cell), values);
        is_solution(self.scratch.solve(&Question { given, allowed, wanted }, budget)?)
    }

    fn solved_value(&self, place: usize) -> u8 {
        self.scratch.value(self.size().cell_at(place))
    }
}

/// Marks the lines that a revision touches as stale.
struct Staling<'a>(&'a mut [Urgency]);

impl Log for Staling<'_> {
    fn keeps_trail(&self) -> bool {
        false
    }

    fn removed(&mut self, _: Cell, _: u8) {}

    fn narrowed(&mut self, _: Cell, crossing: usize, _: impl FnOnce() -> Candidates) {
        self.revisit(crossing);
    }

    fn revisit(&mut self, line: usize) {
        self.0.put(line, STALE);
    }
}
