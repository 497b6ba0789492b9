//! Kakuro.

mod play;

use std::borrow::Cow;

use gridwright_core::kakuro::{self, Generator, Hinter, Solver};
use gridwright_core::wire::{self, Packet};
use gridwright_core::{PuzzleError, Size};

use super::shared::{candidates, reader, work_by_search};
use super::squares;
use crate::document::{Grid, Puzzle, Solution, Square, SumBoard};
use crate::engine::authoring::{self, GenerateOptions, Generated};
use crate::engine::{Clock, Clue, Family, Marks, Memory, Method, OnHinter, OnSolver, Result};

/// The squares, two bytes each.
pub(super) struct Adapter<'a> {
    board: Cow<'a, SumBoard>,
    size: Size,
    squares: Vec<[u8; 2]>,
}

impl<'a> Adapter<'a> {
    pub(super) fn new(board: &'a SumBoard) -> Self {
        Self::of(Cow::Borrowed(board))
    }

    fn of(board: Cow<'a, SumBoard>) -> Self {
        // A number past a byte is as far out of range as the largest byte.
        let byte = |number: Option<u64>| number.map(|number| number.try_into().unwrap_or(u8::MAX));
        let narrow = |&square: &Square| match square {
            Square::Black { down, across } => {
                kakuro::Square::Black { down: byte(down), across: byte(across) }
            }
            Square::White(given) => kakuro::Square::White(byte(given)),
        };
        let squares = board.squares.items().iter().map(narrow).map(kakuro::Square::to_bytes);
        Self { size: board.squares.size(), squares: squares.collect(), board }
    }

    fn view(&self) -> Result<kakuro::Puzzle<'_>, PuzzleError> {
        kakuro::Puzzle::new(self.size, &self.squares)
    }
}

impl Family for Adapter<'_> {
    fn with_solver(&self, method: Method, memory: &mut Memory, work: OnSolver<'_>) -> Result<()> {
        let puzzle = self.view()?;
        let (cells, runs) = (puzzle.white_cells(), puzzle.run_count());
        work_by_search!(Solver, puzzle, (self.size, cells, runs), method, memory, work)
    }

    fn verify(&self, solution: &Solution) -> Result<()> {
        Ok(kakuro::verify(&self.view()?, reader(solution))?)
    }

    fn with_hinter(&self, marks: Marks<'_>, memory: &mut Memory, work: OnHinter<'_>) -> Result<()> {
        let puzzle = self.view()?;
        let needed = <Hinter>::memory_needed(self.size, puzzle.white_cells(), puzzle.run_count());
        work(&mut <Hinter>::new(puzzle, candidates(marks), memory.lend_for_search(needed)?)?);
        Ok(())
    }

    fn pack(&self, send: &mut dyn FnMut(u8)) -> Result<usize, PuzzleError> {
        Ok(wire::pack(&self.view()?, &[], send))
    }

    fn unpack(packet: &Packet<'_>, memory: &mut [u64]) -> Result<Puzzle, wire::Error> {
        Ok(from_view(packet.unpack(memory)?.0))
    }

    fn generate(size: Size, options: &GenerateOptions, clock: &mut Clock<'_>) -> Generated {
        let mut memory = authoring::memory(Generator::memory_needed(size));
        let generator = Generator::new(size, options.recipe(), &mut memory)?;
        Ok(from_view(authoring::made(authoring::finish(generator, clock)?.puzzle())))
    }

    fn clues(&self) -> Vec<Clue> {
        squares::clues(&self.board)
    }

    fn leave_out(&mut self, clues: &[Clue]) {
        *self = Self::of(Cow::Owned(squares::without(&self.board, clues)));
    }
}

fn from_view(view: kakuro::Puzzle<'_>) -> Puzzle {
    let squares = Grid::from_fn(view.size(), |cell| view.square(cell).into());
    Puzzle::Kakuro(SumBoard::new(squares))
}
