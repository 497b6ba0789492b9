//! Lines around a board that could pass for its rows: rules and column headings.

use super::spreadsheet::{DELIMITERS, fields};
use crate::format::ReadError;
use crate::format::text::Line;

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

pub(super) const HEADINGS: &str =
    "these look like column headings; remove them and any row numbers";

/// Whether the line is `A B`, `0 1 2`, `1 2 3` or the like.
pub(super) fn counts_columns(line: &Line) -> bool {
    let counts_from = |first: usize| line.words().zip(first..).all(|(w, n)| w.parse() == Ok(n));
    let is_letter = |(word, letter): (&str, u8)| word.as_bytes().eq_ignore_ascii_case(&[letter]);
    let is_lettered = || line.words().zip(b'A'..=b'Z').all(is_letter);
    line.words().nth(1).is_some() && (counts_from(0) || counts_from(1) || is_lettered())
}

/// Refuses headings that can be nothing else. `1 2` may be a size and `0 1` a row.
pub(super) fn check_no_headings(line: &Line) -> Result<(), ReadError> {
    let is_sure = line.words().nth(2).is_some() || !line.starts_with_digit();
    if is_sure && counts_columns(line) { Err(line.error(HEADINGS)) } else { Ok(()) }
}

/// Refuses a spreadsheet's `1,2` over more than one row, and its `0,1` where that may be no row.
pub(super) fn check_no_two_headings(size: Option<&Line>, rows: &[Line]) -> Result<(), ReadError> {
    let Some(first) = size.or(rows.first()).filter(|line| counts_columns(line)) else {
        return Ok(());
    };
    let Some(delimiter) = DELIMITERS.into_iter().find(|&it| first.text.contains(it)) else {
        return Ok(());
    };
    if size.is_some() {
        return if rows.len() > 1 { Err(first.error(HEADINGS)) } else { Ok(()) };
    }
    let is_numbered = |(row, number): (&Line, usize)| {
        fields(row, delimiter).next().is_some_and(|field| field.parse() == Ok(number))
    };
    let is_in_doubt = match fields(first, delimiter).collect::<Vec<_>>()[..] {
        [_, _] => rows.len() != 2,
        ["", _, _] => rows[1..].iter().zip(0..).all(is_numbered),
        _ => false,
    };
    if is_in_doubt {
        return Err(first.error(
            "these may be column headings or a row; remove them or put the size above the board",
        ));
    }
    Ok(())
}
