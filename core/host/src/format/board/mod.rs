//! The formats that draw a board cell by cell.

pub(super) mod backslash;
pub(super) mod binary;
mod cells;
mod drawn;
mod empty_squares;
mod furniture;
pub(super) mod janko;
mod notation;
pub(super) mod one_line;
pub(super) mod pzprv3;
mod sheet;
mod spreadsheet;
pub(super) mod sums;
pub(super) mod symbols;
pub(super) mod tour;

use super::{ReadError, Text};
pub(super) use empty_squares::is_well_clued;
use furniture::{HEADINGS, counts_columns};
use spreadsheet::is_delimited;

/// The error for a board under column headings, which hide its format.
pub(super) fn headings_above_board(text: &Text) -> Option<ReadError> {
    let mut lines = text.body().filter(|line| !line.is_blank());
    let (headings, row) = (lines.next()?, lines.next()?);
    // The row may open with its number.
    let cells = row.part(row.text.trim_start_matches(|c: char| c.is_ascii_digit()));
    let is_board = binary::NOTATION.is_row(&cells)
        || tour::NOTATION.is_row(&cells)
        || backslash::KAKURO.is_clued_row(&row);
    let is_size = headings.words().eq(["1", "2"]) && !is_delimited(&headings);
    let is_row = [headings, row].iter().all(|line| binary::NOTATION.is_row(line));
    (is_board && counts_columns(&headings) && !is_size && !is_row).then(|| headings.error(HEADINGS))
}
