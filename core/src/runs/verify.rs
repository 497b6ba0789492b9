//! The rules, stated plainly.

use super::Puzzle;
use crate::two_tone::verify_bits;
use crate::{Cell, Violation};

/// Checks a grid, read through `value`, against the clues and the given cells.
pub fn verify(puzzle: &Puzzle<'_>, value: impl Fn(Cell) -> Option<u64>) -> Result<(), Violation> {
    verify_bits(puzzle.size(), puzzle.givens(), &value)?;
    for line in puzzle.size().lines() {
        let is_black = |offset| value(line.cell(offset)) == Some(1);
        let starts_run =
            |&offset: &usize| is_black(offset) && (offset == 0 || !is_black(offset - 1));
        if (0..line.length()).filter(starts_run).count() != usize::from(puzzle.clue(line)) {
            return Err(Violation::Line(line));
        }
    }
    Ok(())
}
