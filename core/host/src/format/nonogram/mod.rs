//! The formats that hold only nonograms, and what they share.

pub(super) mod clue_lists;
mod colours;
pub(super) mod gno;
pub(super) mod lists;
pub(super) mod non;
pub(super) mod olsak;
pub(super) mod pzl;
mod stretch;
pub(super) mod tournament;
pub(super) mod xml;

use gridwright_core::Axis;
use gridwright_core::nonogram::Block;

use super::text::Text;
use super::{Note, ReadError, Remedy, WriteError};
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

/// Whether the totals agree and every clue fits its line.
pub(super) fn adds_up(rows: &[Vec<Block>], columns: &[Vec<Block>]) -> bool {
    let span = |clue: &Vec<Block>| {
        let gaps = clue.windows(2).filter(|two| two[0].colour() == two[1].colour()).count();
        clue.iter().fold(gaps, |span, block| span.saturating_add(block.length()))
    };
    let fit = |clues: &[Vec<Block>], room| clues.iter().all(|clue| span(clue) <= room);
    totals_agree(rows, columns) && fit(rows, columns.len()) && fit(columns, rows.len())
}

/// The note that a list was taken for the rows or the columns on no evidence, if that matters.
fn first_list(nonogram: &Nonogram, axis: Axis) -> Option<Note> {
    let (count, name) = match axis {
        Axis::Row => (nonogram.rows.len(), "rows"),
        Axis::Column => (nonogram.columns.len(), "columns"),
    };
    let note = Note::new(format_args!(
        "the file does not show which clues are the rows; the first {count} were taken for the {name}"
    ));
    (nonogram.rows != nonogram.columns).then(|| note.advising(Remedy::Transpose))
}

/// As [`first_list`], for a format that only its shape betrays, unless it was named.
fn by_convention(text: &Text, format: &str, nonogram: &Nonogram, axis: Axis) -> Option<Note> {
    (text.named != Some(format)).then(|| first_list(nonogram, axis))?
}
