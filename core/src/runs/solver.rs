//! The run-count nonogram solver.

use core::fmt;

use super::Puzzle;
use super::narrow::Narrow;
use super::rules::RunRules;
use crate::event::{Unwatched, Watcher};
use crate::memory::Arena;
use crate::search::Search;
use crate::solve::describe;
use crate::solve::sealed::Sealed;
use crate::stages::sealed::Slot;
use crate::stages::{Full, Stages};
use crate::{Candidates, Cell, Effort, Line, MemoryError, Observer, Refutation, Size, Solve, Step};

/// Finds a run-count nonogram's solutions one by one. See [`Solve`], and the [module](super) for
/// an example.
///
/// With [`Full`] stages and a few kilobytes to spare, a board with a side of five or less is swept
/// along its long side: 8 KiB in all is enough for 5 by 20.
pub struct Solver<'a, S: Stages = Full> {
    search: Search<'a, RunRules<'a>, S>,
    /// If this is there, it takes the place of `search`.
    narrow: S::IfLearning<Narrow<'a>>,
}

impl<'a, S: Stages> Solver<'a, S> {
    /// The least memory, in bytes, for any puzzle of this size.
    pub const fn memory_needed(size: Size) -> usize {
        RunRules::memory_needed::<S>(size)
    }

    /// A solver that has not yet taken a step.
    #[inline(never)] // Its temporaries would stay on the caller's stack for the whole solve.
    pub fn new(puzzle: Puzzle<'a>, memory: &'a mut [u64]) -> Result<Self, MemoryError> {
        let needed = Self::memory_needed(puzzle.size());
        let mut arena = Arena::new(memory, needed)?;
        let mut narrow = <S::IfLearning<Narrow<'a>>>::EMPTY;
        if S::LEARNS {
            narrow.hold(Narrow::new(puzzle, arena.free_bytes() - needed, &mut arena));
        }
        Ok(Self { search: RunRules::search(puzzle, arena), narrow })
    }

    /// Solves as if this line had no clue, which helps to find the clues that conflict.
    /// It has no effect after the first step.
    pub fn ignore(&mut self, line: Line) {
        if self.forgo_sweep() {
            self.search.ignore(line);
        }
    }

    /// Chooses among equally correct strategies, for threads that race on one hard puzzle.
    /// Variant 0 is the default, and the only one that sweeps. It has no effect after the first step.
    pub fn vary(&mut self, variant: u32) {
        if variant != 0 && self.forgo_sweep() {
            self.search.vary(variant);
        }
    }

    /// Leaves the puzzle to the shared search; false if it is too late for that.
    fn forgo_sweep(&mut self) -> bool {
        if self.narrow.held().is_some_and(Narrow::has_started) {
            return false;
        }
        self.narrow.hold(None);
        true
    }

    fn run(&mut self, budget: u32, watcher: &mut impl Watcher) -> Step {
        match self.narrow.held_mut() {
            Some(narrow) if !self.search.is_faulty() => narrow.step(budget, watcher),
            _ => self.search.step(budget, watcher),
        }
    }
}

impl<S: Stages> fmt::Debug for Solver<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe(self, f)
    }
}

impl<S: Stages> Sealed for Solver<'_, S> {}

impl<S: Stages> Solve for Solver<'_, S> {
    fn step(&mut self, budget: u32) -> Step {
        self.run(budget, &mut Unwatched)
    }

    fn step_observed(&mut self, budget: u32, mut observer: &mut dyn Observer) -> Step {
        self.run(budget, &mut observer)
    }

    fn size(&self) -> Size {
        self.search.size()
    }

    fn candidates(&self, cell: Cell) -> Candidates {
        self.narrow
            .held()
            .map_or_else(|| self.search.candidates(cell), |narrow| narrow.candidates(cell))
    }

    fn refutation(&self) -> Option<Refutation> {
        self.narrow.held().map_or_else(|| self.search.refutation(), Narrow::refutation)
    }

    fn effort(&self) -> Effort {
        self.narrow.held().map_or_else(|| self.search.effort(), Narrow::effort)
    }
}
