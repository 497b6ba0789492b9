//! The binary puzzle solver.

use super::Puzzle;
use super::rules::BinaryRules;
use crate::memory::Arena;
use crate::search::{Search, solve_by_search};
use crate::stages::{Full, Stages};
use crate::two_tone::BitBoard;
use crate::{MemoryError, Size};

/// Finds a binary puzzle's solutions one by one. See [`Solve`](crate::Solve), and the
/// [module](super) for an example.
pub struct Solver<'a, S: Stages = Full> {
    search: Search<'a, BinaryRules<'a>, S>,
}

impl<'a, S: Stages> Solver<'a, S> {
    /// The least memory, in bytes, for any puzzle of this size.
    pub const fn memory_needed(size: Size) -> usize {
        let search =
            Search::<BinaryRules<'a>, S>::memory_needed(size, 2, size.line_count(), size.area());
        BitBoard::memory_needed(size).saturating_add(search)
    }

    /// A solver that has not yet taken a step.
    #[inline(never)] // Its temporaries would stay on the caller's stack for the whole solve.
    pub fn new(puzzle: Puzzle<'_>, memory: &'a mut [u64]) -> Result<Self, MemoryError> {
        let mut arena = Arena::new(memory, Self::memory_needed(puzzle.size()))?;
        let board = BitBoard::new(puzzle.size(), puzzle.givens(), &mut arena);
        let rules = BinaryRules { board, distinct_lines: puzzle.distinct_lines() };
        Ok(Self { search: Search::new(rules, puzzle.size().area(), arena) })
    }
}

solve_by_search!(Solver);
