//! Run-count nonograms for the engine.

use gridwright_core::PuzzleError;
use gridwright_core::runs::{self, Puzzle, Solver};

use super::Error;
use super::family::{Family, Method, Work, flat_givens, reader, work_by_search};
use super::memory::Memory;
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

    fn verify(&self, solution: &Solution) -> Result<(), Error> {
        Ok(runs::verify(&self.view()?, reader(solution))?)
    }
}
