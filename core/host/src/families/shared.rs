//! What several adapters do alike.

use gridwright_core::{Candidates, Cell, Size};

use crate::document::{Grid, Solution};
use crate::engine::{Family, Marks};

/// [`Family::with_solver`] for a family on the core's shared search. `shape` holds the arguments
/// of its solver's `memory_needed`, and `ignored` any lines whose clues it does without.
macro_rules! work_by_search {
    ($solver:ident, $puzzle:expr, $shape:tt, $method:expr, $memory:expr, $work:expr $(, $ignored:expr)?) => {{
        use gridwright_core::stages::{Full, LineLogic};
        if $method.logic_only {
            let memory = $memory.lend($solver::<LineLogic>::memory_needed $shape)?;
            let mut solver = $solver::<LineLogic>::new($puzzle, memory)?;
            $($ignored.iter().for_each(|&line| solver.ignore(line));)?
            $work(&mut solver);
        } else {
            let memory = $memory.lend_for_search($solver::<Full>::memory_needed $shape)?;
            let mut solver = $solver::<Full>::new($puzzle, memory)?;
            solver.vary($method.variant);
            $($ignored.iter().for_each(|&line| solver.ignore(line));)?
            $work(&mut solver);
        }
        Ok(())
    }};
}
pub(super) use work_by_search;

/// A grid as the core's verifiers read it.
pub(super) fn reader(solution: &Solution) -> impl Fn(Cell) -> Option<u64> {
    |cell| solution.get(cell).copied()
}

/// Marks as hinters read them.
pub(super) fn candidates(marks: Marks<'_>) -> impl Fn(Cell) -> Candidates {
    |cell| marks(cell).entry().claimed()
}

/// [`Family::drawn_solution`] for a family whose documents may hold a picture.
pub(super) fn as_solution(picture: &Grid<u8>, size: Size, family: &dyn Family) -> Option<Solution> {
    let solution = picture.map(|&value| u64::from(value));
    (solution.size() == size && family.verify(&solution).is_ok()).then_some(solution)
}
