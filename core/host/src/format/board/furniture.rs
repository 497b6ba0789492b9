//! Lines around a board that could pass for its rows: rules and column headings.

use super::{backslash, binary, tour};
use crate::format::ReadError;
use crate::format::text::{Line, Text};

pub(super) fn is_dashes(line: &Line) -> bool {
    !line.is_blank() && line.words().all(|word| word.bytes().all(|byte| byte == b'-'))
}

/// Whether the rows that are not all dashes hold any of these symbols.
fn others_hold<'t>(mut rows: impl Iterator<Item = Line<'t>>, symbols: &[char]) -> bool {
    rows.any(|row| !is_dashes(&row) && row.text.contains(symbols))
}

pub(super) fn dash_is_blank<'t>(rows: impl Iterator<Item = Line<'t>>) -> bool {
    others_hold(rows, &['-'])
}

/// Whether the rows spell their blanks, and never with a dash.
pub(super) fn has_another_blank<'t>(rows: impl Iterator<Item = Line<'t>> + Clone) -> bool {
    others_hold(rows.clone(), &['.', '_', '?']) && !dash_is_blank(rows)
}

/// Drops the lines of dashes above and below the board.
pub(super) fn drop_rules(rows: &mut Vec<Line>) {
    let is_row = |row: &Line| !row.is_blank() && !is_dashes(row);
    let (Some(first), Some(last)) = (rows.iter().position(is_row), rows.iter().rposition(is_row))
    else {
        return;
    };
    let board = rows[first].number..=rows[last].number;
    rows.retain(|row| board.contains(&row.number) || !is_dashes(row));
}

/// Refuses `A B C`, `0 1 2`, `1 2 3` and the like.
pub(super) fn check_no_headings(line: &Line) -> Result<(), ReadError> {
    let counts_from = |first: usize| line.words().zip(first..).all(|(w, n)| w.parse() == Ok(n));
    let is_letter = |(word, letter): (&str, u8)| word.as_bytes().eq_ignore_ascii_case(&[letter]);
    let is_lettered = || line.words().zip(b'A'..=b'Z').all(is_letter);
    if line.words().nth(2).is_some() && (counts_from(0) || counts_from(1) || is_lettered()) {
        return Err(line.error("these look like column headings; remove them and any row numbers"));
    }
    Ok(())
}

/// The error for a board under column headings, which hide its format.
pub(crate) fn headings_above_board(text: &Text) -> Option<ReadError> {
    let mut lines = text.body().filter(|line| !line.is_blank());
    let (headings, row) = (lines.next()?, lines.next()?);
    // The row may open with its number.
    let cells = row.part(row.text.trim_start_matches(|c: char| c.is_ascii_digit()));
    let is_board = binary::NOTATION.is_row(&cells)
        || tour::NOTATION.is_row(&cells)
        || backslash::KAKURO.is_clued_row(&row);
    check_no_headings(&headings).err().filter(|_| is_board)
}
