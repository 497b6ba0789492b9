//! Kakuro for the engine.

use gridwright_core::kakuro::{self, Puzzle, Solver};
use gridwright_core::{PuzzleError, Size};

use super::Error;
use super::family::{Family, Method, Work, reader, work_by_search};
use super::memory::Memory;
use crate::document::{Solution, Square, SumBoard};

/// The squares, two bytes each.
pub(crate) struct Adapter {
    size: Size,
    squares: Vec<[u8; 2]>,
}

impl Adapter {
    pub(crate) fn new(board: &SumBoard) -> Self {
        // A number past a byte is as far out of range as the largest byte.
        let byte = |number: Option<u64>| number.map(|number| number.try_into().unwrap_or(u8::MAX));
        let narrow = |&square: &Square| match square {
            Square::Black { down, across } => {
                kakuro::Square::Black { down: byte(down), across: byte(across) }
            }
            Square::White(given) => kakuro::Square::White(byte(given)),
        };
        let squares = board.squares.items().iter().map(narrow).map(kakuro::Square::to_bytes);
        Self { size: board.squares.size(), squares: squares.collect() }
    }

    pub(crate) fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        Puzzle::new(self.size, &self.squares)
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
        work_by_search!(
            Solver,
            puzzle,
            (self.size, puzzle.white_cells(), puzzle.run_count()),
            method,
            memory,
            work
        )
    }

    fn has_variants(&self) -> bool {
        true
    }

    fn verify(&self, solution: &Solution) -> Result<(), Error> {
        Ok(kakuro::verify(&self.view()?, reader(solution))?)
    }
}
