//! Binary puzzles for the engine.

use gridwright_core::binary::{self, Puzzle, Solver};
use gridwright_core::{PuzzleError, Size, UNKNOWN};

use super::Error;
use super::family::{Family, Method, Work, flat_givens, reader, work_by_search};
use super::memory::Memory;
use crate::document::{Binary, Solution};

/// The given cells, a byte each.
#[derive(Clone)]
pub(crate) struct Adapter {
    size: Size,
    givens: Vec<u8>,
    distinct_lines: Option<bool>,
}

impl Adapter {
    pub(crate) fn new(binary: &Binary) -> Self {
        let (size, mut givens) = (binary.givens.size(), flat_givens(&binary.givens));
        givens.resize(size.area(), UNKNOWN);
        Self { size, givens, distinct_lines: binary.distinct_lines }
    }

    pub(crate) fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        let distinct_lines = self.distinct_lines.unwrap_or(true);
        Ok(Puzzle::new(self.size, &self.givens)?.with_distinct_lines(distinct_lines))
    }
}

impl Family for Adapter {
    fn with_solver(
        &self,
        method: Method,
        memory: &mut Memory,
        work: Work<'_>,
    ) -> Result<(), Error> {
        let puzzle = self.view()?;
        work_by_search!(Solver, puzzle, (self.size), method, memory, work)
    }

    fn has_variants(&self) -> bool {
        true
    }

    fn verify(&self, solution: &Solution) -> Result<(), Error> {
        Ok(binary::verify(&self.view()?, reader(solution))?)
    }

    fn with_repeats(&self) -> Option<Box<dyn Family + '_>> {
        let relaxed = || Box::new(Self { distinct_lines: Some(false), ..self.clone() }) as _;
        self.distinct_lines.is_none().then(relaxed)
    }
}
