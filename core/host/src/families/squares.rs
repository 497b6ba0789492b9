//! The clues of a board of black and white squares.

use gridwright_core::{Axis, Cell};

use crate::document::{Square, SumBoard};
use crate::engine::Clue;

pub(super) fn clues(board: &SumBoard) -> Vec<Clue> {
    let stated = |(cell, square): (Cell, &Square)| match *square {
        Square::Black { down, across } => [
            across.map(|_| Clue::Sum(cell, Axis::Row)),
            down.map(|_| Clue::Sum(cell, Axis::Column)),
        ],
        Square::White(given) => [given.map(|_| Clue::Given(cell)), None],
    };
    board.squares.iter().flat_map(stated).flatten().collect()
}

/// The board with these clues rubbed out.
pub(super) fn without(board: &SumBoard, clues: &[Clue]) -> SumBoard {
    let mut board = board.clone();
    for &clue in clues {
        let (Clue::Given(cell) | Clue::Sum(cell, _)) = clue else { continue };
        match (&mut board.squares[cell], clue) {
            (Square::Black { across, .. }, Clue::Sum(_, Axis::Row)) => *across = None,
            (Square::Black { down: number, .. } | Square::White(number), _) => *number = None,
        }
    }
    board
}
