//! The rules, stated plainly.

use super::Puzzle;
use crate::two_tone::verify_bits;
use crate::{Cell, Line, Violation};

/// Checks a grid, read through `value`, against the rules and the given cells.
pub fn verify(puzzle: &Puzzle<'_>, value: impl Fn(Cell) -> Option<u64>) -> Result<(), Violation> {
    let size = puzzle.size();
    verify_bits(size, puzzle.givens(), &value)?;
    for line in size.lines() {
        let at = |offset| value(line.cell(offset));
        let has_triple =
            (2..line.length()).any(|end| at(end) == at(end - 1) && at(end) == at(end - 2));
        let ones = line.cells().filter(|&cell| value(cell) == Some(1)).count();
        if has_triple || ones.abs_diff(line.length() - ones) > 1 {
            return Err(Violation::Line(line));
        }
    }
    if !puzzle.distinct_lines() {
        return Ok(());
    }
    for line in size.lines() {
        let is_equal = |earlier: &Line| {
            earlier.axis() == line.axis()
                && earlier.cells().zip(line.cells()).all(|(one, other)| value(one) == value(other))
        };
        if let Some(earlier) = size.lines().take_while(|&other| other != line).find(is_equal) {
            return Err(Violation::EqualLines(earlier, line));
        }
    }
    Ok(())
}
