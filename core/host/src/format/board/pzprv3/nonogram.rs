//! A nonogram's lines: the clues as they are printed, above and beside the player's board. `c3` is
//! a 3 that the player has ticked; on the board, `#` is filled and `+` is crossed out.

use gridwright_core::Cell;
use gridwright_core::nonogram::Block;

use super::rows::{Rows, words};
use crate::document::{Document, Grid, Kind, Mark, Nonogram, Puzzle};
use crate::format::text::{Page, Text, joined};
use crate::format::{ReadError, WriteError, clue};

/// The lines above the board, and the words before each of its rows.
fn margins(nonogram: &Nonogram) -> [usize; 2] {
    [nonogram.rows.len(), nonogram.columns.len()].map(|side| side.div_ceil(2))
}

pub(super) fn read(text: &Text, rows: &mut Rows, sides: [usize; 2]) -> Result<Document, ReadError> {
    let size = text.board(&rows.last, Kind::Nonogram, sides)?;
    text.allowance.marks(size)?;
    let (mut nonogram, mut marks) = (Nonogram::blank(size), Grid::filled(size, Mark::default()));
    let [top, left] = margins(&nonogram);
    for row in 0..top + size.height() {
        let line = rows.next("the last row")?;
        for (column, word) in words(&line, left + size.width())?.enumerate() {
            let clue = match (row.checked_sub(top), column.checked_sub(left), word) {
                (.., ".") | (None, None, _) => continue,
                (Some(row), None, _) => &mut nonogram.rows[row],
                (None, Some(column), _) => &mut nonogram.columns[column],
                (Some(row), Some(column), "#" | "+") => {
                    marks[Cell::new(row, column)] = Mark::entered((word == "#").into());
                    continue;
                }
                _ => return Err(line.expected("`#`, `+` or `.`", word)),
            };
            match word.trim_start_matches(['c', 'C']) {
                "0" => {}
                length => clue.push(Block::new(clue::parse_length(&line, length)?, 1)),
            }
        }
    }
    Ok(Document { progress: Some(marks), ..Document::new(Puzzle::Nonogram(nonogram)) })
}

pub(super) fn write(
    page: &mut Page,
    nonogram: &Nonogram,
    marks: Option<&Grid<Mark>>,
) -> Result<(), WriteError> {
    let (Nonogram { rows, columns, .. }, [top, left]) = (nonogram, margins(nonogram));
    if rows.iter().any(|clue| clue.len() > left) || columns.iter().any(|clue| clue.len() > top) {
        return Err(WriteError::no_room("more blocks than fit in a line"));
    }
    page.line(format_args!("nonogram\n{}\n{}", rows.len(), columns.len()));
    // A clue ends at the board.
    let block = |clue: &[Block], before_board: usize| match clue.len().checked_sub(before_board) {
        Some(place) => clue[place].length().to_string(),
        None => ".".to_owned(),
    };
    let word = |row: usize, column: usize| match (row.checked_sub(top), column.checked_sub(left)) {
        (Some(row), None) => block(&rows[row], left - column),
        (None, Some(column)) => block(&columns[column], top - row),
        (Some(row), Some(column)) => match marks.and_then(|it| it[Cell::new(row, column)].value) {
            Some(0) => "+".to_owned(),
            Some(_) => "#".to_owned(),
            None => ".".to_owned(),
        },
        (None, None) => ".".to_owned(),
    };
    let line = |row| joined((0..left + columns.len()).map(|column| word(row, column)), " ");
    page.lines((0..top + rows.len()).map(line));
    Ok(())
}
