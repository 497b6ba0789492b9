//! The formats that hold only nonograms, and what they share.

mod colours;
pub(super) mod lists;
pub(super) mod non;
pub(super) mod olsak;
pub(super) mod pzl;
mod stretch;
pub(super) mod tournament;
pub(super) mod xml;

use gridwright_core::nonogram::Block;

use super::text::Text;
use super::{ReadError, WriteError};
use crate::document::{Document, Kind, Nonogram, Puzzle};

/// The clues of every row, or of every column.
pub(super) type Clues = Vec<Vec<Block>>;

pub(super) const KINDS: &[Kind] = &[Kind::Nonogram];

const TRIDDLER: &str = "this is a triddler, a puzzle on triangles, which is not supported";

pub(super) fn of(document: &Document) -> Result<&Nonogram, WriteError> {
    match &document.puzzle {
        Puzzle::Nonogram(nonogram) => Ok(nonogram),
        _ => Err(WriteError::wrong_kind(document)),
    }
}

/// The black-and-white puzzle with these clues, if it is within the limits.
pub(super) fn assemble(text: &Text, rows: Clues, columns: Clues) -> Result<Nonogram, ReadError> {
    let size = text.allowance.board(Kind::Nonogram, columns.len(), rows.len())?;
    Ok(Nonogram { rows, columns, ..Nonogram::blank(size) })
}

pub(super) fn document(nonogram: Nonogram) -> Document {
    Document::new(Puzzle::Nonogram(nonogram))
}

/// Whether the rows and the columns fill equally many cells. Where a format leaves room for doubt,
/// this tells the right reading from a wrong one.
pub(super) fn totals_agree(rows: &[Vec<Block>], columns: &[Vec<Block>]) -> bool {
    let total =
        |clues: &[Vec<Block>]| clues.iter().flatten().map(|b| b.length() as u64).sum::<u64>();
    total(rows) == total(columns)
}
