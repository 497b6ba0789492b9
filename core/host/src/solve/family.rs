//! What the engine needs from each family, and the table of families.

use gridwright_core::{Cell, PuzzleError, Refutation, Solve, UNKNOWN};

use super::job::Job;
use super::memory::Memory;
use super::{Error, Outcome, binary, kakuro, nonogram, runs, tour, xor_kakuro};
use crate::document::{Grid, Puzzle, Solution};

/// A puzzle in the form that its family's module in the core reads.
pub(super) fn adapt(puzzle: &Puzzle) -> Box<dyn Family + '_> {
    match puzzle {
        Puzzle::Nonogram(puzzle) => Box::new(nonogram::Adapter::new(puzzle)),
        Puzzle::Runs(puzzle) => Box::new(runs::Adapter::new(puzzle)),
        Puzzle::Binary(puzzle) => Box::new(binary::Adapter::new(puzzle)),
        Puzzle::Kakuro(board) => Box::new(kakuro::Adapter::new(board)),
        Puzzle::XorKakuro(board) => Box::new(xor_kakuro::Adapter::new(board)),
        Puzzle::Tour(board) => Box::new(tour::Adapter(board)),
    }
}

/// How a solver should go about it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Method {
    pub(super) logic_only: bool,
    /// One of several strategies that race each other; 0 is the usual one.
    pub(super) variant: u32,
}

/// What to do with a solver. It is called exactly once.
pub(super) type Work<'a> = &'a mut dyn FnMut(&mut dyn Solve);

/// One family's adapter between a document and the core.
pub(super) trait Family: Sync {
    /// Checks the puzzle, makes its solver in the memory, and hands that to `work`.
    fn with_solver(&self, method: Method, memory: &mut Memory, work: Work<'_>)
    -> Result<(), Error>;

    /// Checks a grid of the puzzle's size with the core's verifier.
    fn verify(&self, solution: &Solution) -> Result<(), Error>;

    /// Counts by a method of the family's own. `None` counts by finding every solution.
    fn count(&self, _memory: &mut Memory, _job: &mut Job<'_>) -> Result<Option<Outcome>, Error> {
        Ok(None)
    }

    /// Whether [`Method::variant`] changes the strategy, so that a race is worth its threads.
    fn has_variants(&self) -> bool {
        false
    }

    /// Why there is no solution, in words.
    fn explain(&self, refutation: Refutation) -> String {
        refutation.to_string()
    }

    /// The same puzzle with equal lines allowed, if it may have been meant that way.
    fn with_repeats(&self) -> Option<Box<dyn Family + '_>> {
        None
    }
}

/// [`Family::with_solver`] for a family on the core's shared search. `shape` holds the arguments
/// of its solver's `memory_needed`.
macro_rules! work_by_search {
    ($solver:ident, $puzzle:expr, $shape:tt, $method:expr, $memory:expr, $work:expr) => {{
        use gridwright_core::stages::{Full, LineLogic};
        if $method.logic_only {
            let memory = $memory.lend($solver::<LineLogic>::memory_needed $shape)?;
            $work(&mut $solver::<LineLogic>::new($puzzle, memory)?);
        } else {
            let memory = $memory.lend_for_search($solver::<Full>::memory_needed $shape)?;
            let mut solver = $solver::<Full>::new($puzzle, memory)?;
            solver.vary($method.variant);
            $work(&mut solver);
        }
        Ok(())
    }};
}
pub(super) use work_by_search;

/// Checks a finished grid against the puzzle's rules, with code that no solver shares.
///
/// A grid that is no solution gives [`Error::Broken`].
///
/// ```
/// use gridwright_core::Size;
/// use gridwright_host::document::{Grid, Kind, Puzzle};
/// use gridwright_host::solve::verify;
///
/// let size = Size::of::<3, 2>();
/// let empty_clues = Puzzle::blank(Kind::Nonogram, size);
/// assert!(verify(&empty_clues, &Grid::filled(size, 0)).is_ok());
/// assert!(verify(&empty_clues, &Grid::filled(size, 1)).is_err());
/// ```
pub fn verify(puzzle: &Puzzle, solution: &Solution) -> Result<(), Error> {
    if solution.size() != puzzle.size() {
        return Err(PuzzleError::WrongLength.into());
    }
    adapt(puzzle).verify(solution)
}

/// A grid as the core's verifiers read it.
pub(super) fn reader(solution: &Solution) -> impl Fn(Cell) -> Option<u64> {
    |cell| solution.get(cell).copied()
}

/// Given cells as the core takes them: a value or [`UNKNOWN`] for each, or nothing at all.
pub(super) fn flat_givens(givens: &Grid<Option<u8>>) -> Vec<u8> {
    // Without an early exit the scan is vectorised, and most large boards have no givens.
    if !givens.items().iter().fold(false, |any, given| any | given.is_some()) {
        return Vec::new();
    }
    // A given that equals the marker must not pass for "not given": keep it out of range.
    givens
        .items()
        .iter()
        .map(|given| given.map_or(UNKNOWN, |value| value.min(UNKNOWN - 1)))
        .collect()
}
