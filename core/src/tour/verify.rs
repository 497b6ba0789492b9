//! The rules, stated plainly.

use super::exits::neighbours;
use super::{Ends, Puzzle, walk};
use crate::{Cell, Violation};

/// Checks that the exits, read through `value`, make one tour of the board with the right ends.
pub fn verify(puzzle: &Puzzle<'_>, value: impl Fn(Cell) -> Option<u64>) -> Result<(), Violation> {
    let free = puzzle.free_cells().count();
    let leads_to = |from: Cell, to: Cell| {
        let exits = value(from).unwrap_or(0);
        neighbours(from).iter().any(|&(side, beyond)| beyond == to && exits & u64::from(side) != 0)
    };
    for cell in puzzle.size().cells() {
        let exits = value(cell).filter(|&exits| exits < 16).ok_or(Violation::Cell(cell))?;
        let is_answered = neighbours(cell).iter().all(|&(_, beyond)| {
            !leads_to(cell, beyond) || puzzle.is_free(beyond) && leads_to(beyond, cell)
        });
        let steps = exits.count_ones();
        let has_its_steps = match puzzle.ends() {
            _ if !puzzle.is_free(cell) => steps == 0,
            Ends::Closed => steps == 2,
            Ends::Between(from, to) => steps + u32::from(cell == from) + u32::from(cell == to) == 2,
            Ends::Open => steps <= 2,
        };
        if !is_answered || !has_its_steps {
            return Err(Violation::Cell(cell));
        }
    }
    // The steps now form paths and loops. There is only one if a walk passes every free cell.
    match walk(puzzle, &value).fold((0, Cell::default()), |(passed, _), cell| (passed + 1, cell)) {
        (passed, _) if passed == free && free > 0 => Ok(()),
        (_, last) => Err(Violation::Cell(last)),
    }
}
