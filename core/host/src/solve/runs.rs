//! Run-count nonograms for the engine.

use gridwright_core::runs::{self, Counter, Puzzle, Solver};
use gridwright_core::{Effort, PuzzleError};

use super::family::{Family, Method, Work, flat_givens, reader, work_by_search};
use super::job::{BUDGET, Job};
use super::memory::Memory;
use super::{Error, Outcome};
use crate::document::{Runs, Solution};

/// The counts of the rows and then the columns, a byte each.
pub(crate) struct Adapter<'a> {
    runs: &'a Runs,
    counts: Vec<u8>,
    givens: Vec<u8>,
}

impl<'a> Adapter<'a> {
    pub(crate) fn new(runs: &'a Runs) -> Self {
        // No line has room for 255 runs, so a larger count is just as impossible.
        let byte = |&count: &u16| u8::try_from(count).unwrap_or(u8::MAX);
        let counts = runs.rows.iter().chain(&runs.columns).map(byte).collect();
        Self { runs, counts, givens: flat_givens(&runs.givens) }
    }

    pub(crate) fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        let size = self.runs.givens.size();
        if self.runs.rows.len() != size.height() {
            return Err(PuzzleError::WrongLength);
        }
        Puzzle::new(size, &self.counts)?.with_givens(&self.givens)
    }
}

impl Family for Adapter<'_> {
    fn with_solver(
        &self,
        method: Method,
        memory: &mut Memory,
        work: Work<'_>,
    ) -> Result<(), Error> {
        let puzzle = self.view()?;
        work_by_search!(Solver, puzzle, (puzzle.size()), method, memory, work)
    }

    fn has_variants(&self) -> bool {
        true
    }

    fn verify(&self, solution: &Solution) -> Result<(), Error> {
        Ok(runs::verify(&self.view()?, reader(solution))?)
    }

    fn count(&self, memory: &mut Memory, job: &mut Job<'_>) -> Result<Option<Outcome>, Error> {
        let puzzle = self.view()?;
        let needed = Counter::memory_needed(puzzle.size());
        // The board is too thick to sweep, or the user's limit leaves room only for the solver.
        if needed > memory.limit() {
            return Ok(None);
        }
        let mut counter = Counter::new(puzzle, memory.lend_for_search(needed)?)?;
        while !counter.step(BUDGET) {
            job.clock.tick(Effort::default(), None)?;
        }
        // The solver says why there is no solution.
        let count = counter.finish();
        Ok((count.to_u64() != Some(0)).then(|| Outcome::counted(count.into())))
    }
}
