//! Tours for the engine.

use gridwright_core::stages::{Full, LineLogic};
use gridwright_core::tour::{self, Counter, Puzzle, Solver};
use gridwright_core::{Cell, Effort, PuzzleError};
use num_bigint::BigUint;

use super::family::{Family, Method, Work, reader};
use super::job::{BUDGET, Job};
use super::memory::Memory;
use super::{Error, Outcome};
use crate::document::{Ends, Solution, Tour};

impl Tour {
    /// The board as the core reads it.
    pub(crate) fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        Puzzle::new(self.holes.size(), self.holes.items())?.with_ends(match self.ends {
            Ends::Closed => tour::Ends::Closed,
            Ends::Between(from, to) => tour::Ends::Between(from, to),
            Ends::Open => tour::Ends::Open,
        })
    }

    /// The cells of a solution in the order of the tour; none if the board is malformed.
    pub fn path(&self, solution: &Solution) -> Vec<Cell> {
        self.view()
            .map(|puzzle| tour::walk(&puzzle, reader(solution)).collect())
            .unwrap_or_default()
    }
}

pub(super) struct Adapter<'a>(pub(super) &'a Tour);

impl Family for Adapter<'_> {
    fn with_solver(
        &self,
        method: Method,
        memory: &mut Memory,
        work: Work<'_>,
    ) -> Result<(), Error> {
        let puzzle = self.0.view()?;
        if method.logic_only {
            let memory = memory.lend(Solver::<LineLogic>::memory_needed(puzzle.size()))?;
            work(&mut Solver::<LineLogic>::new(puzzle, memory)?);
        } else {
            let memory = memory.lend_for_search(Solver::<Full>::memory_needed(puzzle.size()))?;
            work(&mut Solver::<Full>::new(puzzle, memory)?);
        }
        Ok(())
    }

    fn verify(&self, solution: &Solution) -> Result<(), Error> {
        Ok(tour::verify(&self.0.view()?, reader(solution))?)
    }

    fn count(&self, memory: &mut Memory, job: &mut Job<'_>) -> Result<Option<Outcome>, Error> {
        let puzzle = self.0.view()?;
        // A board may need far less than its size calls for, and untouched pages cost nothing.
        let bytes = <Counter>::memory_needed(puzzle.size(), puzzle.ends()).min(memory.limit());
        memory.with_table(bytes, |table| sweep(Counter::new(puzzle, table)?, job))?.map(Some)
    }
}

fn sweep(mut counter: Counter<'_>, job: &mut Job<'_>) -> Result<Outcome, Error> {
    while !match &mut job.hooks.observer {
        Some(observer) => counter.step_observed(BUDGET, *observer),
        None => counter.step(BUDGET),
    }? {
        job.tick(Effort::default(), Some(counter.progress().into()))?;
    }
    let count = BigUint::from_slice(counter.finish()?.words());
    Ok(Outcome { refutation: counter.refutation(), ..Outcome::counted(count) })
}
