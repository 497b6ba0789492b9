//! Choosing the line to talk about, and settling a board by the reasoning of a difficulty.

use core::marker::PhantomData;

use super::study::Desk;
use super::trial::Trial;
use super::{LineFamily, Shape};
use crate::event::Unwatched;
use crate::hint::{Coach, Notes, Query, Stopped, Tutor, Work};
use crate::memory::{Arena, bytes_of, larger};
use crate::search::{Board, Log, Rules, Search};
use crate::stages::{Backtracking, Stages};
use crate::table::{Access, Table};
use crate::{Candidates, Cell, Difficulty, MemoryError, Size, Step};

/// What a line has to offer: the lower, the more urgent. Between `BROKEN` and `SPENT` the high
/// byte is one more than the rank of its easiest technique, and the low byte falls with the number
/// of findings.
type Offer = u16;
const STALE: Offer = 0;
const BROKEN: Offer = 1;
const SPENT: Offer = Offer::MAX;

pub(crate) struct LineTutor<'m, P: LineFamily<'m>, S> {
    puzzle: P::Puzzle,
    rules: P,
    open_cells: usize,
    offers: Table<'m, Offer>,
    stages: PhantomData<S>,
}

impl<'m, P: LineFamily<'m>, S: Stages> LineTutor<'m, P, S> {
    /// All the memory that a hinter needs.
    pub(crate) const fn memory_needed(shape: Shape) -> usize {
        let Shape { size, values, lines, open_cells, rules } = shape;
        let search = Search::<P, S>::memory_needed(size, values, lines, open_cells);
        let trial = if S::GUESSES { Trial::memory_needed(values, lines, open_cells) } else { 0 };
        let spare = larger(rules.saturating_add(search), larger(trial, Desk::memory_needed(size)));
        let own = bytes_of::<Offer>(lines)
            .saturating_add(Notes::memory_needed(size.longer_side()))
            .saturating_add(Coach::<Self>::memory_needed(size.area()));
        rules.saturating_add(own).saturating_add(spare)
    }

    /// Starts from a player's marks.
    #[inline]
    pub(crate) fn coach(
        puzzle: P::Puzzle,
        shape: Shape,
        marks: &dyn Fn(Cell) -> Candidates,
        memory: &'m mut [u64],
    ) -> Result<Coach<'m, Self>, MemoryError>
    where
        P: LineFamily<'m, Brief<'m> = P>,
    {
        let mut arena = Arena::new(memory, Self::memory_needed(shape))?;
        let (mut rules, Shape { size, open_cells, .. }) = (P::start(puzzle, &mut arena), shape);
        size.cells().for_each(|cell| _ = restrict(rules.board_mut(), cell, marks(cell)));
        let offers = arena.filled(rules.line_count(), STALE);
        let notes = Notes::new(size, P::wording(&puzzle), size.longer_side(), &mut arena);
        Ok(Coach::new(
            Self { puzzle, rules, open_cells, offers, stages: PhantomData },
            notes,
            arena,
        ))
    }

    fn size(&self) -> Size {
        self.rules.board().size()
    }

    /// Notes the first of the easiest `ranks` techniques that finds something in the desk's line.
    fn study(&self, ranks: usize, desk: &mut Desk<'_>, notes: &mut Notes<'_>) -> Option<usize> {
        let board = |cell| self.rules.board().candidates(cell);
        let mut study = desk.study(P::name(&self.puzzle, desk.line), &board, notes);
        (0..ranks).map_while(P::technique).position(|technique| technique(&self.puzzle, &mut study))
    }

    /// Finds what a line has to offer, and leaves that in the notes.
    fn examine(&mut self, number: usize, desk: &mut Desk<'_>, notes: &mut Notes<'_>) {
        desk.load(&self.rules, number);
        self.offers[number] = match desk.revise(&mut self.rules, number) {
            None => BROKEN,
            Some(false) => SPENT,
            Some(true) => self.study(usize::MAX, desk, notes).map_or(SPENT, |rank| {
                ((rank + 1) << 8 | 255_usize.saturating_sub(notes.found().len())) as Offer
            }),
        };
    }

    /// The line with the most urgent offer, freshly examined.
    fn best_line(
        &mut self,
        notes: &mut Notes<'_>,
        (arena, patience): &mut Work<'_, '_>,
    ) -> Result<Offer, Stopped> {
        let mut desk = Desk::new(self.size(), arena.reborrow());
        for number in 0..self.offers.len() {
            if self.offers[number] == STALE {
                patience.read(8 * self.rules.line(number).length())?;
                self.examine(number, &mut desk, notes);
            }
        }
        // An offer that looked at a crossing line may have lapsed since.
        while let Some(number) = (0..self.offers.len()).min_by_key(|&number| self.offers[number]) {
            let offer = self.offers[number];
            self.examine(number, &mut desk, notes);
            if offer == BROKEN {
                let board = |cell| self.rules.board().candidates(cell);
                let name = P::name(&self.puzzle, desk.line);
                P::describe_fault(&self.puzzle, &mut desk.study(name, &board, notes));
            }
            if self.offers[number] <= offer {
                return Ok(self.offers[number]);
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
        notes: &mut Notes<'_>,
        (arena, patience): &mut Work<'_, '_>,
    ) -> Result<(), Stopped> {
        let mut desk = Desk::new(self.size(), arena.reborrow());
        for _ in 0..passes {
            if !self.offers.all().contains(&STALE) {
                break;
            }
            for number in 0..self.offers.len() {
                if self.offers[number] != STALE {
                    continue;
                }
                self.offers[number] = SPENT;
                if !is_easy {
                    patience.spend(self.rules.cost(number))?;
                    if !self.rules.revise(number, &mut Staling(self.offers.all_mut())) {
                        return Ok(());
                    }
                    continue;
                }
                desk.load(&self.rules, number);
                patience.read(2 * desk.line.length())?;
                if self.study(P::EASY_TECHNIQUES, &mut desk, notes).is_some() {
                    notes.found().for_each(|(place, values)| self.change(place, values));
                }
            }
        }
        Ok(())
    }

    /// Rules out each value whose trial fails, until none does.
    fn settle_trials(
        &mut self,
        notes: &mut Notes<'_>,
        work: &mut Work<'_, '_>,
    ) -> Result<(), Stopped> {
        let (mut from, mut has_gone_round) = (0, true);
        loop {
            self.sweep(usize::MAX, false, notes, work)?;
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
    fn settle_by_probing(&mut self, (arena, patience): &mut Work<'_, '_>) -> Result<(), Stopped> {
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
        self.rules.lines_through(cell).into_iter().for_each(|line| self.offers[line] = STALE);
    }
}

impl<'m, P: LineFamily<'m>, S: Stages> Tutor for LineTutor<'m, P, S> {
    fn places(&self) -> usize {
        self.size().area()
    }

    fn values(&self, place: usize) -> Candidates {
        self.rules.board().candidates(self.size().cell_at(place))
    }

    fn narrow(&mut self, place: usize, values: Candidates) {
        self.change(place, values.bits());
        if self.rules.compares_lines() {
            self.offers.all_mut().fill(STALE);
        }
    }

    fn parts_of(&self, cell: Cell) -> impl Iterator<Item = (usize, u8)> {
        core::iter::once((self.size().index_of(cell), 1))
    }

    fn is_finished(&self) -> bool {
        self.rules.board().first_open(Cell::default()).is_none()
    }

    fn find_fault(
        &mut self,
        notes: &mut Notes<'_>,
        mut work: Work<'_, '_>,
    ) -> Result<bool, Stopped> {
        let is_broken = self.best_line(notes, &mut work)? == BROKEN;
        if !is_broken {
            notes.clear();
        }
        Ok(is_broken)
    }

    fn deduce(&mut self, notes: &mut Notes<'_>, mut work: Work<'_, '_>) -> Result<bool, Stopped> {
        if self.best_line(notes, &mut work)? != SPENT {
            return Ok(true);
        }
        notes.clear();
        if !S::GUESSES {
            return Ok(false);
        }
        let (puzzle, (arena, patience)) = (self.puzzle, work);
        let mut trial = Trial::new(&mut self.rules, self.open_cells, arena);
        trial.note_shortest_failure(&|line| P::name(&puzzle, line), notes, patience)
    }

    fn settle(
        &mut self,
        level: Difficulty,
        notes: &mut Notes<'_>,
        mut work: Work<'_, '_>,
    ) -> Result<bool, Stopped> {
        // Sweeps use the offers only to mark the lines that have changed.
        self.offers.all_mut().fill(STALE);
        let settled = match (level, self.rules.easy_passes()) {
            (Difficulty::Easy, Some(passes)) => self.sweep(passes, false, notes, &mut work),
            (Difficulty::Easy, None) => self.sweep(usize::MAX, true, notes, &mut work),
            (Difficulty::Medium, _) => self.sweep(usize::MAX, false, notes, &mut work),
            (Difficulty::Hard, _) if S::GUESSES => self.settle_trials(notes, &mut work),
            (Difficulty::Hard, _) => Err(Stopped),
        };
        let is_at_rest = !self.offers.all().contains(&STALE);
        self.offers.all_mut().fill(STALE);
        settled.map(|()| is_at_rest)
    }

    #[inline(never)]
    fn solve(
        &self,
        query: Query<'_>,
        (mut arena, patience): Work<'_, '_>,
    ) -> Result<bool, Stopped> {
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
struct Staling<'a>(&'a mut [Offer]);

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
