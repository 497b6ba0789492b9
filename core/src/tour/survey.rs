//! What a first look at a board shows: its colours, and the plain reasons for having no tour.

use super::exits::neighbours;
use super::{Ends, Puzzle};
use crate::fault::Fault;
use crate::memory::Arena;
use crate::{Cell, Refutation};

/// A cell's colour on a chessboard: 0 for light, as at the top left, and 1 for dark.
#[inline]
pub(super) fn colour_of(cell: Cell) -> usize {
    (cell.row() + cell.column()) % 2
}

/// How many of the tour's ends are light and how many dark, or why there is no tour.
///
/// `scratch` must hold three bytes for each cell, and sixteen more.
pub(super) fn survey(
    puzzle: &Puzzle<'_>,
    scratch: Arena<'_>,
    fault: &Fault,
) -> Result<[u8; 2], Refutation> {
    let free = puzzle.free_cells().count();
    let dark: usize = puzzle.free_cells().map(colour_of).sum();
    let light = free - dark;
    if free < if puzzle.ends() == Ends::Closed { 4 } else { 1 } {
        return Err(Refutation::TooFewCells);
    }
    if let Some(cell) = cut_off_cell(puzzle, scratch, fault) {
        return Err(Refutation::CutOff(cell));
    }
    if let Ends::Between(from, to) = puzzle.ends()
        && from == to
        && free > 1
    {
        return Err(Refutation::SameEnds(from));
    }
    if let Some(cell) = dead_end(puzzle).filter(|_| free > 1) {
        return Err(Refutation::DeadEnd(cell));
    }
    let dark_ends = match puzzle.ends() {
        Ends::Closed => None,
        Ends::Between(from, to) => Some(colour_of(from) + colour_of(to)),
        Ends::Open => Some((1 + dark).saturating_sub(light).min(2)),
    };
    let (light_ends, dark_ends) = dark_ends.map_or((0, 0), |dark_ends| (2 - dark_ends, dark_ends));
    // Each step joins the two colours, and a cell has two steps, or one if it is an end.
    if 2 * light + dark_ends != 2 * dark + light_ends {
        return Err(Refutation::Unbalanced { light: light as u32, dark: dark as u32 });
    }
    Ok([light_ends as u8, dark_ends as u8])
}

/// A cell that the tour has to pass through and cannot.
fn dead_end(puzzle: &Puzzle<'_>) -> Option<Cell> {
    let ways = |cell| neighbours(cell).iter().filter(|&&(_, next)| puzzle.is_free(next)).count();
    let mut dead_ends = puzzle.free_cells().filter(|&cell| ways(cell) < 2);
    match puzzle.ends() {
        Ends::Closed => dead_ends.next(),
        Ends::Between(from, to) => dead_ends.find(|&cell| cell != from && cell != to),
        Ends::Open => dead_ends.nth(2),
    }
}

/// A free cell that cannot be reached from the first one.
fn cut_off_cell(puzzle: &Puzzle<'_>, mut scratch: Arena<'_>, fault: &Fault) -> Option<Cell> {
    let size = puzzle.size();
    let mut reached = scratch.filled(size.area(), 0_u8);
    let mut pending = scratch.take::<[u8; 2]>(size.area());
    let mut waiting = 0;
    let mut next = puzzle.free_cells().next();
    reached[size.index_of(next?)] = 1;
    while let Some(cell) = next {
        for (_, beyond) in neighbours(cell) {
            if puzzle.is_free(beyond) && reached[size.index_of(beyond)] == 0 {
                reached[size.index_of(beyond)] = 1;
                pending[waiting] = [beyond.row() as u8, beyond.column() as u8];
                waiting += 1;
            }
        }
        next = waiting.checked_sub(1).map(|last| {
            waiting = last;
            let [row, column] = pending[last];
            Cell::new(row.into(), column.into())
        });
    }
    let cut_off = puzzle.free_cells().find(|&cell| reached[size.index_of(cell)] == 0);
    fault.inherit(&reached);
    fault.inherit(&pending);
    cut_off
}
