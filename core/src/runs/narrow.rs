//! Solving a narrow board: line logic, and then the sweep.

use super::Puzzle;
use super::rules::RunRules;
use super::sweep::Sweep;
use crate::event::Watcher;
use crate::memory::Arena;
use crate::search::Search;
use crate::stages::LineLogic;
use crate::{Candidates, Cell, Effort, Event, Refutation, Size, Stage, Step};

/// On thicker boards the states are too many for the sweep to beat the shared search.
const THICKEST: usize = 5;

/// A cache larger than this is slower to reach than its entries are to work out again.
const MOST_MEMORY: usize = 3 << 20;

type Logic<'m> = Search<'m, RunRules<'m>, LineLogic>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Logic,
    Sweeping,
    Swept,
}

pub(super) struct Narrow<'m> {
    logic: Logic<'m>,
    sweep: Sweep<'m, false>,
    phase: Phase,
}

impl<'m> Narrow<'m> {
    /// `None` if the board is too thick, or if it would take more than `spare` bytes of the arena.
    pub(super) fn new(puzzle: Puzzle<'m>, spare: usize, arena: &mut Arena<'m>) -> Option<Self> {
        let size = puzzle.size();
        let for_logic = RunRules::memory_needed::<LineLogic>(size);
        if size.width().min(size.height()) > THICKEST || spare < Self::memory_needed(size) {
            return None;
        }
        let logic = RunRules::search(puzzle, arena.split_off(for_logic));
        let for_sweep = arena.split_off((spare - for_logic).min(MOST_MEMORY));
        Some(Self {
            logic,
            sweep: Sweep::new(size, puzzle.counts(), for_sweep),
            phase: Phase::Logic,
        })
    }

    const fn memory_needed(size: Size) -> usize {
        RunRules::memory_needed::<LineLogic>(size) + Sweep::<false>::memory_needed(size)
    }

    pub(super) fn has_started(&self) -> bool {
        self.logic.effort().deepest.is_some()
    }

    pub(super) fn step(&mut self, budget: u32, watcher: &mut impl Watcher) -> Step {
        if self.phase != Phase::Logic {
            let step = self.sweep.step(budget, watcher);
            self.phase = if step == Step::Exhausted { Phase::Swept } else { Phase::Sweeping };
            return step;
        }
        let step = self.logic.step(budget, watcher);
        if step != Step::Stalled {
            return step;
        }
        self.sweep.fix(|cell| self.logic.candidates(cell).single());
        if self.logic.is_faulty() {
            return Step::Working;
        }
        self.sweep.effort = Effort { deepest: Some(Stage::Sweep), ..self.logic.effort() };
        watcher.see(|| Event::Stage(Stage::Sweep));
        self.phase = Phase::Sweeping;
        Step::Working
    }

    pub(super) fn candidates(&self, cell: Cell) -> Candidates {
        if self.phase == Phase::Logic || !self.logic.size().contains(cell) {
            return self.logic.candidates(cell);
        }
        self.sweep.candidates(cell)
    }

    pub(super) fn refutation(&self) -> Option<Refutation> {
        let swept_in_vain = self.phase == Phase::Swept && self.sweep.effort.solutions == 0;
        self.logic.refutation().or(swept_in_vain.then_some(Refutation::Search))
    }

    pub(super) fn effort(&self) -> Effort {
        if self.phase == Phase::Logic { self.logic.effort() } else { self.sweep.effort }
    }
}
