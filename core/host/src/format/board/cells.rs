//! Cutting a board's rows into cells, which may touch, stand apart, or be left empty.

use std::ops::Range;

use super::notation::{Cells, Notation};
use super::spreadsheet::{
    DELIMITERS, MOST_CELLS, fields, has_empty_cell_inside, less_zero_fraction, parting_delimiter,
};
use crate::format::ReadError;
use crate::format::text::{Line, is_separator};

/// How the rows of one board are cut.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    /// What parts the cells, if empty ones count.
    pub(super) delimiter: Option<char>,
    /// Whether symbols stand one to a field.
    pub(super) is_parted: bool,
}

impl<T: PartialEq> Notation<T> {
    pub(super) fn cut(&self, rows: &[Line]) -> Result<Cut, ReadError> {
        let is_parted = self.cells == Cells::Symbols && self.has_a_cell_to_a_field(rows)?;
        Ok(Cut { delimiter: self.delimiter(rows, is_parted), is_parted })
    }

    /// A row's word for each of the board's columns.
    pub(super) fn words<'t>(
        &self,
        row: &Line<'t>,
        Cut { delimiter, is_parted }: Cut,
        columns: &Range<usize>,
    ) -> Result<Vec<&'t str>, ReadError> {
        let words = match delimiter {
            Some(delimiter) => {
                let words = fields(row, delimiter).map(|field| cell_in(field, is_parted));
                words.chain(std::iter::repeat("")).take(columns.end).skip(columns.start).collect()
            }
            None => self.filled_cells(row, is_parted),
        };
        let (wanted, found) = (columns.len(), words.len());
        if found != wanted {
            return Err(row.error(format_args!("expected {wanted} cells, found {found}")));
        }
        Ok(words)
    }

    /// The cells of a row, with every separator taken as spacing.
    pub(super) fn loose<'t>(&self, line: &Line<'t>) -> impl Iterator<Item = &'t str> + use<'t, T> {
        let cells = self.cells;
        let keeps_commas = cells == Cells::WordsWithCommas;
        let is_quoted = keeps_commas && line.text.contains('"');
        // Between quotes is every second piece.
        let pieces =
            line.text.split(move |c| is_quoted && c == '"').zip([false, true].into_iter().cycle());
        let words = pieces.flat_map(move |(piece, in_quotes)| {
            let in_word = keeps_commas && (in_quotes || !is_quoted);
            piece.split(move |c| is_separator(c) && !(c == ',' && in_word))
        });
        let parts =
            words.flat_map(move |word| word.split_inclusive(move |_| cells == Cells::Symbols));
        parts.take(MOST_CELLS)
    }

    /// The cells of a row, less the empty ones. Symbols either all touch or all stand apart.
    pub(super) fn filled_cells<'t>(&self, row: &Line<'t>, is_parted: bool) -> Vec<&'t str> {
        if self.cells == Cells::Symbols && (is_parted || row.words().nth(1).is_some()) {
            return row.words().map(|word| cell_in(word, is_parted)).take(MOST_CELLS).collect();
        }
        self.loose(row).collect()
    }

    /// Whether a delimiter parts the symbols. A field of several is then an error.
    fn has_a_cell_to_a_field(&self, rows: &[Line]) -> Result<bool, ReadError> {
        let Some(delimiter) = parting_delimiter(rows) else { return Ok(false) };
        for row in rows {
            for field in fields(row, delimiter).map(less_zero_fraction) {
                if self.loose(&row.part(field)).nth(1).is_some() {
                    (self.cell)(row, field)?;
                }
            }
        }
        Ok(true)
    }

    /// What parts the cells, if empty ones stand for blanks.
    fn delimiter(&self, rows: &[Line], is_parted: bool) -> Option<char> {
        let holds = |symbol: char| rows.iter().any(|row| row.untrimmed.contains(symbol));
        let may_part = |c| c != ',' || self.cells != Cells::WordsWithCommas || holds('"');
        let filled = || rows.iter().filter(|row| !row.is_blank());
        let is_one_cell = |row: &Line, field| self.loose(&row.part(field)).nth(1).is_none();
        let parts_cells =
            |c| filled().all(|row| fields(row, c).all(|field| is_one_cell(row, field)));
        let delimiter = match is_parted {
            true => parting_delimiter(rows),
            false => DELIMITERS.into_iter().find(|&c| may_part(c) && holds(c) && parts_cells(c)),
        }?;
        let spells_blanks = filled().any(|row| {
            let blank = (self.cell)(row, "").ok();
            self.filled_cells(row, is_parted)
                .iter()
                .any(|word| (self.cell)(row, word).ok() == blank)
        });
        let is_ragged = differ(filled().map(|row| self.filled_cells(row, is_parted).len()));
        let has_empties = || filled().any(has_empty_cell_inside);
        // Blanks may be spelled and still leave cells empty at the ends of rows, as in a Kakuro.
        let count = |row: &Line| fields(row, delimiter).count();
        let start = |row: &Line| fields(row, delimiter).position(|field| !field.is_empty());
        let is_staggered =
            || !differ(rows.iter().map(count)) && (is_ragged || differ(filled().map(start)));
        (!spells_blanks || is_staggered() || (has_empties() && (is_ragged || delimiter != '\t')))
            .then_some(delimiter)
    }
}

/// The cell in a word. `1.0` is one cell only where a delimiter parts the cells.
fn cell_in(word: &str, is_parted: bool) -> &str {
    if is_parted { less_zero_fraction(word) } else { word }
}

fn differ(mut items: impl Iterator<Item: PartialEq>) -> bool {
    items.next().is_some_and(|first| items.any(|item| item != first))
}
