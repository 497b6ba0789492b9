//! Choosing the line to talk about, and settling a board by the reasoning of a difficulty.

use core::marker::PhantomData;

use super::trial::Trial;
use super::view::LineBuffer;
use super::{Extent, LineFamily};
use crate::event::Unwatched;
use crate::hint::{Answer, Explainer, Loan, Query, Reasoner, Record, Stopped};
use crate::memory::{Arena, bytes_of, larger};
use crate::search::{Board, Log, Rules, Search};
use crate::stages::{Backtracking, Stages};
use crate::table::{Access, Table};
use crate::{Candidates, Cell, Difficulty, MemoryError, Size, Step};

/// How soon a line is worth a hint: the lower, the sooner. See [`urgency_of`] for the rest.
type Urgency = u16;
const STALE: Urgency = 0;
const BROKEN: Urgency = 1;
const SPENT: Urgency = Urgency::MAX;

/// The easier technique comes first, and then the line in which it finds more.
fn urgency_of(technique_rank: usize, findings: usize) -> Urgency {
    ((technique_rank + 1) << 8 | 255_usize.saturating_sub(findings)) as Urgency
}

pub(crate) struct LineReasoner<'m, P: LineFamily<'m>, S> {
    puzzle: P::Puzzle,
    rules: P,
    open_cells: usize,
    urgencies: Table<'m, Urgency>,
    stages: PhantomData<S>,
}

impl<'m, P: LineFamily<'m>, S: Stages> LineReasoner<'m, P, S> {
    /// All the memory that a hinter needs.
    pub(crate) const fn memory_needed(extent: Extent) -> usize {
        let Extent { size, values, lines, open_cells, rules } = extent;
        let search = Search::<P, S>::memory_needed(size, values, lines, open_cells);
        let trial = if S::GUESSES { Trial::memory_needed(values, lines, open_cells) } else { 0 };
        let spare =
            larger(rules.saturating_add(search), larger(trial, LineBuffer::memory_needed(size)));
        let own = bytes_of::<Urgency>(lines)
            .saturating_add(Record::memory_needed(size.longer_side()))
            .saturating_add(Explainer::<Self>::memory_needed(size.area()));
        rules.saturating_add(own).saturating_add(spare)
    }

    /// Starts from a player's marks.
    #[inline]
    pub(crate) fn explainer(
        puzzle: P::Puzzle,
        extent: Extent,
        marks: &dyn Fn(Cell) -> Candidates,
        memory: &'m mut [u64],
    ) -> Result<Explainer<'m, Self>, MemoryError>
    where
        P: LineFamily<'m, Brief<'m> = P>,
    {
        let mut arena = Arena::new(memory, Self::memory_needed(extent))?;
        let (mut rules, Extent { size, open_cells, .. }) = (P::start(puzzle, &mut arena), extent);
        size.cells().for_each(|cell| _ = restrict(rules.board_mut(), cell, marks(cell)));
        let urgencies = arena.filled(rules.line_count(), STALE);
        let record = Record::new(size, P::wording(&puzzle), size.longer_side(), &mut arena);
        let reasoner = Self { puzzle, rules, open_cells, urgencies, stages: PhantomData };
        Ok(Explainer::new(reasoner, record, arena))
    }

    fn size(&self) -> Size {
        self.rules.board().size()
    }

    /// Notes the first of the easiest `ranks` techniques that finds something in the buffer's line.
    fn apply_easiest(
        &self,
        ranks: usize,
        buffer: &mut LineBuffer<'_>,
        record: &mut Record<'_>,
    ) -> Option<usize> {
        let board = |cell| self.rules.board().candidates(cell);
        let mut view = buffer.view(P::name(&self.puzzle, buffer.line), &board, record);
        (0..ranks).map_while(P::technique).position(|technique| technique(&self.puzzle, &mut view))
    }

    /// Works out a line's urgency, and leaves its easiest deduction in the record.
    fn examine(&mut self, number: usize, buffer: &mut LineBuffer<'_>, record: &mut Record<'_>) {
        buffer.load(&self.rules, number);
        self.urgencies[number] = match buffer.revise(&mut self.rules, number) {
            None => BROKEN,
            Some(false) => SPENT,
            Some(true) => self
                .apply_easiest(usize::MAX, buffer, record)
                .map_or(SPENT, |rank| urgency_of(rank, record.found().len())),
        };
    }

    /// The most urgent line, freshly examined.
    fn best_line(
        &mut self,
        record: &mut Record<'_>,
        (arena, patience): &mut Loan<'_, '_>,
    ) -> Result<Urgency, Stopped> {
        let mut buffer = LineBuffer::new(self.size(), arena.reborrow());
        for number in 0..self.urgencies.len() {
            if self.urgencies[number] == STALE {
                patience.read(8 * self.rules.line(number).length())?;
                self.examine(number, &mut buffer, record);
            }
        }
        // A deduction that looked at a crossing line may have lapsed since.
        while let Some(number) =
            (0..self.urgencies.len()).min_by_key(|&number| self.urgencies[number])
        {
            let urgency = self.urgencies[number];
            self.examine(number, &mut buffer, record);
            if urgency == BROKEN {
                let board = |cell| self.rules.board().candidates(cell);
                let name = P::name(&self.puzzle, buffer.line);
                P::describe_fault(&self.puzzle, &mut buffer.view(name, &board, record));
            }
            if self.urgencies[number] <= urgency {
                return Ok(self.urgencies[number]);
            }
        }
        Ok(SPENT)
    }

    /// Goes through the changed lines in order, at most `passes` times, by the easy techniques or
    /// by line logic. That ends at a broken line, since two of those can call for each other for ever.
    fn sweep(
        &mut self,
        passes: usize,
        is_easy: bool,
        record: &mut Record<'_>,
        (arena, patience): &mut Loan<'_, '_>,
    ) -> Result<(), Stopped> {
        let mut buffer = LineBuffer::new(self.size(), arena.reborrow());
        for _ in 0..passes {
            if !self.urgencies.all().contains(&STALE) {
                break;
            }
            for number in 0..self.urgencies.len() {
                if self.urgencies[number] != STALE {
                    continue;
                }
                self.urgencies[number] = SPENT;
                if !is_easy {
                    patience.spend(self.rules.cost(number))?;
                    if !self.rules.revise(number, &mut Staling(self.urgencies.all_mut())) {
                        return Ok(());
                    }
                    continue;
                }
                buffer.load(&self.rules, number);
                patience.read(2 * buffer.line.length())?;
                if self.apply_easiest(P::EASY_TECHNIQUES, &mut buffer, record).is_some() {
                    record.found().for_each(|(place, values)| self.change(place, values));
                }
            }
        }
        Ok(())
    }

    /// Rules out each value whose trial fails, until none does.
    fn settle_trials(
        &mut self,
        record: &mut Record<'_>,
        work: &mut Loan<'_, '_>,
    ) -> Result<(), Stopped> {
        let (mut from, mut has_gone_round) = (0, true);
        loop {
            self.sweep(usize::MAX, false, record, work)?;
            let mut trial = Trial::new(&mut self.rules, self.open_cells, work.0.reborrow());
            match trial.first_failure(from, work.1)? {
                Some((place, left)) => {
                    self.change(place, left.bits());
                    (from, has_gone_round) = (place, place == 0);
                }
                None if has_gone_round => return self.settle_by_probing(work),
                None => (from, has_gone_round) = (0, true),
            }
        }
    }

    /// The solver's probing also keeps what all the trials of one cell agree on. Takes over its
    /// solution if it finds one without a guess.
    #[inline(never)]
    fn settle_by_probing(&mut self, (arena, patience): &mut Loan<'_, '_>) -> Result<(), Stopped> {
        if self.is_finished() {
            return Ok(());
        }
        let mut arena = arena.reborrow();
        let rules = P::start(self.puzzle, &mut arena);
        let mut search = Search::<_, Backtracking>::new(rules, self.open_cells, arena);
        let is_solved = patience.search(|budget| {
            let step = search.step(budget, &mut Unwatched);
            if search.effort().guesses == 0 { step } else { Step::Exhausted }
        })?;
        for cell in self.size().cells().filter(|_| is_solved) {
            restrict(self.rules.board_mut(), cell, search.candidates(cell));
        }
        Ok(())
    }

    fn change(&mut self, place: usize, values: u64) {
        let cell = self.size().cell_at(place);
        restrict(self.rules.board_mut(), cell, Candidates::from_bits(values));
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

    fn find_fault(&mut self, record: &mut Record<'_>, mut work: Loan<'_, '_>) -> Answer {
        let is_broken = self.best_line(record, &mut work)? == BROKEN;
        if !is_broken {
            record.clear();
        }
        Ok(is_broken)
    }

    fn deduce(&mut self, record: &mut Record<'_>, mut work: Loan<'_, '_>) -> Answer {
        if self.best_line(record, &mut work)? != SPENT {
            return Ok(true);
        }
        record.clear();
        if !S::GUESSES {
            return Ok(false);
        }
        let (puzzle, (arena, patience)) = (self.puzzle, work);
        let mut trial = Trial::new(&mut self.rules, self.open_cells, arena);
        trial.note_shortest_failure(&|line| P::name(&puzzle, line), record, patience)
    }

    fn settle(
        &mut self,
        level: Difficulty,
        record: &mut Record<'_>,
        mut work: Loan<'_, '_>,
    ) -> Answer {
        // Sweeps use the urgencies only to mark the lines that have changed.
        self.urgencies.all_mut().fill(STALE);
        let settled = match (level, self.rules.easy_passes()) {
            (Difficulty::Easy, Some(passes)) => self.sweep(passes, false, record, &mut work),
            (Difficulty::Easy, None) => self.sweep(usize::MAX, true, record, &mut work),
            (Difficulty::Medium, _) => self.sweep(usize::MAX, false, record, &mut work),
            (Difficulty::Hard, _) if S::GUESSES => self.settle_trials(record, &mut work),
            (Difficulty::Hard, _) => Err(Stopped),
        };
        let is_at_rest = !self.urgencies.all().contains(&STALE);
        self.urgencies.all_mut().fill(STALE);
        settled.map(|()| is_at_rest)
    }

    #[inline(never)]
    fn solve(&self, query: Query<'_>, (mut arena, patience): Loan<'_, '_>) -> Answer {
        let (mut rules, mut cells) =
            (P::start(self.puzzle, &mut arena), self.size().cells().enumerate());
        let board = rules.board_mut();
        if !cells.all(|(place, cell)| restrict(board, cell, (query.allowed)(place))) {
            return Ok(false);
        }
        P::search::<S>(rules, self.open_cells, query, (arena, patience))
    }
}

/// Leaves a cell only the allowed values. False, with the cell unchanged, if it has none of them.
fn restrict(board: &mut impl Board, cell: Cell, allowed: Candidates) -> bool {
    let values = board.candidates(cell).bits();
    let is_possible = values & allowed.bits() != 0;
    let gone = Candidates::from_bits(if is_possible { values & !allowed.bits() } else { 0 });
    gone.iter().for_each(|value| board.remove(cell, value));
    is_possible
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
