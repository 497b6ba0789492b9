//! The rules, stated plainly.

use super::{Block, Puzzle};
use crate::{Cell, UNKNOWN, Violation};

/// Checks a grid, read through `value`, against the clues and the given cells.
pub fn verify(puzzle: &Puzzle<'_>, value: impl Fn(Cell) -> Option<u64>) -> Result<(), Violation> {
    for (cell, &given) in puzzle.size().cells().zip(puzzle.givens()) {
        if given != UNKNOWN && value(cell) != Some(given.into()) {
            return Err(Violation::Cell(cell));
        }
    }
    for line in puzzle.size().lines() {
        let mut clue = puzzle.clue(line).iter();
        let (mut colour, mut length) = (0, 0);
        // One background cell past the end closes the last block.
        for offset in 0..=line.length() {
            let cell = line.cell(offset);
            let here = if offset < line.length() { value(cell) } else { Some(0) };
            let here =
                here.and_then(|here| u8::try_from(here).ok()).ok_or(Violation::Cell(cell))?;
            if here != colour {
                let states = |&block: &Block| {
                    block == Block::new(length, colour)
                        || block.stretches() && block.colour() == colour
                };
                if colour != 0 && !clue.next().is_some_and(states) {
                    return Err(Violation::Line(line));
                }
                (colour, length) = (here, 0);
            }
            length += 1;
        }
        if clue.next().is_some() {
            return Err(Violation::Line(line));
        }
    }
    Ok(())
}
