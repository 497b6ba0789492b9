//! Playing a tour.

use gridwright_core::play::Entry;
use gridwright_core::tour::{DOWN, Game, LEFT, RIGHT, Sides, UP};
use gridwright_core::{Candidates, Cell};

use super::Adapter;
use crate::engine::{AnyGame, Games, Marks, Result, start_game};

impl Games for Adapter<'_> {
    fn game<'a>(&'a self, memory: &'a mut Vec<u64>) -> Result<AnyGame<'a>> {
        let puzzle = self.0.view()?;
        start_game(puzzle, Game::memory_needed(puzzle.size(), 0), memory)
    }

    /// It is enough to mark a step at one of its ends.
    fn entry(&self, marks: Marks<'_>, cell: Cell) -> Entry {
        let (row, column, mut sides) =
            (cell.row(), cell.column(), Sides::from(marks(cell).entry()));
        for (side, back, beyond) in [
            (UP, DOWN, Cell::new(row.wrapping_sub(1), column)),
            (RIGHT, LEFT, Cell::new(row, column + 1)),
            (DOWN, UP, Cell::new(row + 1, column)),
            (LEFT, RIGHT, Cell::new(row, column.wrapping_sub(1))),
        ] {
            let theirs = Sides::from(marks(beyond).entry());
            sides.drawn |= if theirs.drawn & back != 0 { side } else { 0 };
            sides.crossed |= if theirs.crossed & back != 0 { side } else { 0 };
        }
        Entry::new(Some(sides.drawn.into()), Candidates::from_bits(sides.crossed.into()))
    }
}
