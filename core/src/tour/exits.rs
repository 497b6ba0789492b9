//! A cell's value as the sides by which the tour leaves it.

use super::{DOWN, Ends, LEFT, Puzzle, RIGHT, UP};
use crate::Cell;

/// Each side of a cell with the cell beyond it, which may be off the board.
pub(super) fn neighbours(cell: Cell) -> [(u8, Cell); 4] {
    let [above, right, below, left] = cell.neighbours();
    [(UP, above), (RIGHT, right), (DOWN, below), (LEFT, left)]
}

/// The cells of a tour in order, read through `value`.
///
/// A closed tour starts at the first free cell and goes clockwise, a tour with given ends at the
/// first of those, and an open tour at the end that comes first in reading order. Values that are
/// no tour give some walk of at most as many cells as are free.
pub fn walk(
    puzzle: &Puzzle<'_>,
    value: impl Fn(Cell) -> Option<u64>,
) -> impl Iterator<Item = Cell> {
    let exits = move |cell| value(cell).unwrap_or(0);
    let start = match puzzle.ends() {
        Ends::Closed => puzzle.free_cells().next(),
        Ends::Between(from, _) => Some(from),
        Ends::Open => puzzle.free_cells().find(|&cell| exits(cell).count_ones() < 2),
    };
    let (puzzle, mut previous, mut next) = (*puzzle, None, start);
    let cells = core::iter::from_fn(move || {
        let (cell, sides) = next.map(|cell| (cell, exits(cell)))?;
        next = neighbours(cell)
            .into_iter()
            .find(|&(side, beyond)| sides & u64::from(side) != 0 && Some(beyond) != previous)
            .map(|(_, beyond)| beyond)
            .filter(|&beyond| Some(beyond) != start && puzzle.is_free(beyond));
        previous = Some(cell);
        previous
    });
    cells.take(puzzle.free_cells().count())
}
