//! The nonogram solver.

use super::Puzzle;
use super::belief::Belief;
use super::rules::NonogramRules;
use crate::memory::Arena;
use crate::search::{Search, solve_by_search};
use crate::stages::{Full, Stages};
use crate::{Line, MemoryError, Size};

/// Finds a nonogram's solutions one by one. See [`Solve`](crate::Solve), and the
/// [module](super) for an example.
pub struct Solver<'a, S: Stages = Full> {
    search: Search<'a, NonogramRules<'a>, S, Belief<'a>>,
}

impl<'a, S: Stages> Solver<'a, S> {
    /// The least memory, in bytes, for any puzzle of this size with this many colours besides the
    /// background.
    pub const fn memory_needed(size: Size, colours: usize) -> usize {
        let values = colours.saturating_add(1);
        let search = Search::<NonogramRules<'a>, S>::memory_needed(
            size,
            values,
            size.line_count(),
            size.area(),
        );
        NonogramRules::memory_needed(size, values).saturating_add(search)
    }

    /// A solver that has not yet taken a step.
    #[inline(never)] // Its temporaries would stay on the caller's stack for the whole solve.
    pub fn new(puzzle: Puzzle<'a>, memory: &'a mut [u64]) -> Result<Self, MemoryError> {
        let mut arena = Arena::new(memory, Self::memory_needed(puzzle.size(), puzzle.colours()))?;
        let rules = NonogramRules::new(puzzle, &mut arena);
        Ok(Self { search: Search::new(rules, puzzle.size().area(), arena) })
    }

    /// Solves as if this line had no clue, which helps to find the clues that conflict.
    /// It has no effect after the first step.
    pub fn ignore(&mut self, line: Line) {
        self.search.ignore(line);
    }
}

solve_by_search!(Solver);
