//! The last stage: clause learning, taking turns with the family's guide.

use super::cells::{CellVariables, Encoder};
use super::guide::{Advice, Guide};
use super::mirror::Mirror;
use super::position::{Meter, Position};
use super::{Board, Rules};
use crate::event::Watcher;
use crate::memory::{Arena, bytes_of};
use crate::sat::{Engine, Formula, Outcome};
use crate::table::Table;
use crate::{Candidates, Cell, Event, Stage, Step};

/// Learning's first turn, before the guide's, in budget units for each word of the formula.
const FIRST_TURN: f32 = 0.25;
/// Learning's later turns are this many times as long as the guide's last attempt, and grow: a
/// guide that succeeds mostly does so early.
const TURN_GROWTH: f32 = 1.2;
/// They are longer still once there may be a proof to make, and when the guide hints that there is
/// one by finding the first solution again.
const TURN_AFTER_A_SOLUTION: f32 = 3.0;
const TURN_AFTER_A_REPEAT: f32 = 10.0;

/// What the learner does next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    /// Encode the row of cells, or after those the line, with this number.
    Encode(usize),
    /// Decide freely until the work reaches this.
    Search(u64),
    /// Let the guide make an attempt, begun when the work stood at this.
    Consult(u64),
    /// Move past the solution that was just shown.
    Leave,
}

/// It starts from a stable board with no guess in force, and leaves that board alone.
pub(super) struct Learner<'m, G> {
    cells: CellVariables<'m>,
    mirror: Mirror<'m>,
    /// The clauses, until they become the engine.
    formula: Option<Formula<'m>>,
    engine: Option<Engine<'m>>,
    guide: Option<G>,
    /// The guide's latest grid.
    proposal: Table<'m, u8>,
    task: Task,
    /// Learning's turn, as a multiple of the guide's.
    turn: f32,
}

impl<'m, G> Learner<'m, G> {
    /// `None` if the arena is plainly too small.
    pub(super) fn new<R: Rules>(
        rules: &R,
        guide_seed: Option<u64>,
        mut arena: Arena<'m>,
    ) -> Option<Self>
    where
        G: Guide<'m, R>,
    {
        let size = rules.board().size();
        arena
            .free_bytes()
            .checked_sub(CellVariables::memory_needed(size) + bytes_of::<u8>(size.area()))?;
        let (cells, proposal) =
            (CellVariables::new(rules.board(), &mut arena), arena.take(size.area()));
        arena.free_bytes().checked_sub(Mirror::memory_needed(cells.count()))?;
        let mirror = Mirror::new(cells.count(), &mut arena);
        let guide =
            guide_seed.and_then(|seed| G::new(rules, seed, arena.free_bytes() / 4, &mut arena));
        let mut formula = Formula::new(arena);
        formula.variables(cells.count());
        Some(Self {
            cells,
            mirror,
            formula: Some(formula),
            engine: None,
            guide,
            proposal,
            task: Task::Encode(0),
            turn: 1.0,
        })
    }

    /// The values left to a cell, once the engine has taken over from the board.
    #[inline]
    pub(super) fn candidates(&self, cell: Cell) -> Option<Candidates> {
        self.engine.as_ref().map(|engine| self.cells.candidates(cell, engine))
    }

    /// Does one small piece of work. [`Step::Stalled`] means that the clauses do not fit.
    /// `first` holds the first solution, once there has been one.
    #[inline]
    pub(super) fn advance<R: Rules, W: Watcher>(
        &mut self,
        position: &mut Position<'m, R>,
        first: &mut [u8],
        watcher: &mut W,
    ) -> Step
    where
        G: Guide<'m, R>,
    {
        let engine_work = self.engine.as_ref().map_or(0, Engine::work);
        let step = match self.task {
            Task::Encode(number) => return self.encode(number, position),
            Task::Consult(since) => {
                position.meter.enter(Stage::Belief, watcher);
                self.consult(since, &position.rules, first, &mut position.meter)
            }
            Task::Leave => self.leave(first, &position.meter),
            Task::Search(_) => self.search(first, &mut position.meter, watcher),
        };
        if let Some(engine) = &mut self.engine {
            position.meter.work += engine.work() - engine_work;
            if W::WATCHING {
                self.mirror.catch_up(&self.cells, engine, watcher);
            }
        }
        step
    }

    fn encode<R: Rules>(&mut self, number: usize, position: &mut Position<'m, R>) -> Step {
        let Position { rules, queue, meter, .. } = position;
        let Some(formula) = self.formula.as_mut().filter(|formula| !formula.overflowed()) else {
            return Step::Stalled;
        };
        let (before, rows) = (formula.size(), rules.board().size().height());
        match number.checked_sub(rows) {
            None => self.cells.encode_row(number, formula),
            Some(line) if line == rules.line_count() => {
                meter.work += before as u64 / 16;
                self.engine =
                    self.formula.take().and_then(|formula| formula.into_engine(self.cells.count()));
                let first_turn = meter.work + (before as f32 * FIRST_TURN) as u64;
                self.task =
                    if meter.effort.solutions > 0 { Task::Leave } else { Task::Search(first_turn) };
                return if self.engine.is_some() { Step::Working } else { Step::Stalled };
            }
            Some(line) if queue.is_ignored(line) => {}
            Some(line) => rules.encode(line, &mut Encoder { cells: &self.cells, formula }),
        }
        meter.work += 1 + (formula.size() - before) as u64 / 16;
        self.task = Task::Encode(number + 1);
        Step::Working
    }

    fn consult<R>(&mut self, since: u64, rules: &R, first: &[u8], meter: &mut Meter) -> Step
    where
        G: Guide<'m, R>,
    {
        let (Some(guide), Some(engine)) = (&mut self.guide, &mut self.engine) else {
            return Step::Stalled;
        };
        let advice = guide.advance(rules, self.proposal.all_mut(), &mut meter.work);
        if advice == Advice::Pending {
            return Step::Working;
        }
        let has_solution = meter.effort.solutions > 0;
        let is_repeat = has_solution && advice == Advice::Solution && self.proposal.all() == first;
        if !is_repeat {
            engine.adopt(self.cells.literals_of(self.proposal.all()));
        }
        self.turn *= TURN_GROWTH;
        let turn = match (has_solution, is_repeat) {
            (false, _) => self.turn,
            (true, false) => self.turn * TURN_AFTER_A_SOLUTION,
            (true, true) => self.turn * TURN_AFTER_A_REPEAT,
        };
        self.task =
            Task::Search(meter.work.saturating_add(((meter.work - since) as f32 * turn) as u64));
        Step::Working
    }

    fn leave(&mut self, first: &[u8], meter: &Meter) -> Step {
        let Some(engine) = &mut self.engine else { return Step::Stalled };
        if meter.effort.solutions > 1 {
            engine.skip_model();
            self.task = Task::Search(u64::MAX);
        } else {
            // One clause against the first solution leaves the search free to look anywhere.
            engine.forbid(self.cells.literals_of(first));
            // A second solution most often differs from the first in a few cells.
            engine.adopt(self.cells.literals_of(first));
            self.task = Task::Search(meter.work + meter.work / 2);
        }
        Step::Working
    }

    #[inline]
    fn search(&mut self, first: &mut [u8], meter: &mut Meter, watcher: &mut impl Watcher) -> Step {
        let Some(engine) = &mut self.engine else { return Step::Stalled };
        meter.enter(Stage::Learning, watcher);
        match (engine.advance(), self.task) {
            (Outcome::Moved, _) => {}
            (Outcome::Exhausted, _) => return Step::Exhausted,
            (Outcome::Model, _) => {
                if meter.effort.solutions == 0 {
                    self.cells.read(engine, first);
                }
                meter.effort.solutions += 1;
                self.task = Task::Leave;
                return Step::Solution;
            }
            (Outcome::Conflict, _) => {
                meter.effort.contradictions += 1;
                watcher.see(|| Event::Contradiction(None));
            }
            (Outcome::Quiet, Task::Search(until))
                if meter.work >= until && self.guide.is_some() =>
            {
                self.task = Task::Consult(meter.work);
            }
            (Outcome::Quiet, _) => meter.effort.guesses += u64::from(engine.decide_freely()),
        }
        Step::Working
    }
}
