//! A Kakuro's squares as people write them: `17\23` has 17 down and 23 across.

use std::fmt::{self, Display};

use gridwright_core::Cell;

use super::ReadError;
use super::text::{Line, joined, quoted};
use crate::document::{Grid, Kind, Square};

/// The black square whose two clues stand on either side of a mark.
pub(super) fn parse_clues(line: &Line, (down, across): (&str, &str)) -> Result<Square, ReadError> {
    let clue = |word| match word {
        "" | "-" => Ok(None),
        _ => line.number(word, "a clue").map(Some),
    };
    Ok(Square::Black { down: clue(down)?, across: clue(across)? })
}

/// The white square that is given this entry.
pub(super) fn parse_given(line: &Line, word: &str, kind: Kind) -> Result<Square, ReadError> {
    let (entry, entries) = (line.number(word, "a square")?, kind.values());
    if !entries.contains(&entry) {
        let (word, last) = (quoted(word), entries.end - 1);
        return Err(line.error(format_args!("{word} is not an entry from 1 to {last}")));
    }
    Ok(Square::White(Some(entry)))
}

/// Whether a white square lies below a cell, and whether one lies to its right.
pub(super) fn heads_runs(squares: &Grid<Square>, cell: Cell) -> [bool; 2] {
    let next = [Cell::new(cell.row() + 1, cell.column()), Cell::new(cell.row(), cell.column() + 1)];
    next.map(|next| matches!(squares.get(next), Some(Square::White(_))))
}

/// A number, or `absent` for none.
pub(super) fn or_else(number: Option<u64>, absent: &'static str) -> impl Display {
    fmt::from_fn(move |f| match number {
        Some(number) => write!(f, "{number}"),
        None => f.write_str(absent),
    })
}

pub(super) fn spell(square: &Square) -> String {
    match *square {
        Square::Black { down, across } => format!("{}\\{}", or_else(down, ""), or_else(across, "")),
        Square::White(given) => or_else(given, ".").to_string(),
    }
}

/// Each row as words, in straight columns unless the words are too long for that to help.
pub(super) fn aligned<T>(
    grid: &Grid<T>,
    word: impl Fn(&T) -> String,
) -> impl Iterator<Item = String> {
    const WIDEST: usize = 7;
    let fitting = |widest: usize, item| Some(widest.max(word(item).len())).filter(|&w| w <= WIDEST);
    let width = grid.items().iter().try_fold(0, fitting).unwrap_or(0);
    grid.rows().map(move |row| {
        let padded =
            row.iter().map(&word).map(|word| fmt::from_fn(move |f| write!(f, "{word:width$}")));
        let mut row = joined(padded, " ");
        row.truncate(row.trim_end().len());
        row
    })
}
