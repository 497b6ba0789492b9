//! The rules, stated plainly.

use super::{Puzzle, Square};
use crate::{Cell, Violation};

/// Checks a grid, read through `value`, against the clues and the given cells.
pub fn verify(puzzle: &Puzzle<'_>, value: impl Fn(Cell) -> Option<u64>) -> Result<(), Violation> {
    for cell in puzzle.size().cells() {
        let fits = match puzzle.square(cell) {
            Square::Black { .. } => matches!(value(cell), None | Some(0)),
            Square::White(None) => matches!(value(cell), Some(1..=9)),
            Square::White(Some(given)) => value(cell) == Some(given.into()),
        };
        if !fits {
            return Err(Violation::Cell(cell));
        }
    }
    for run in puzzle.runs() {
        for (offset, cell) in run.line.cells().enumerate() {
            let mut before = run.line.cells().take(offset);
            if let Some(earlier) = before.find(|&earlier| value(earlier) == value(cell)) {
                return Err(Violation::EqualCells(earlier, cell));
            }
        }
        let sum: u64 = run.line.cells().filter_map(&value).sum();
        if run.clue.is_some_and(|clue| sum != clue.into()) {
            return Err(Violation::Line(run.line));
        }
    }
    Ok(())
}
