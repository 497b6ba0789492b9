//! A board as people type it or a spreadsheet saves it, with or without a line for its size.
//!
//! `sheet` finds the lines that are the board, `cells` cuts them into words, and a format's
//! notation says what each word stands for.

use super::furniture::{check_no_headings, check_no_two_headings};
use super::sheet::Sheet;
use super::spreadsheet::{Extent, MOST_CELLS, is_delimited, trim_margins};
use crate::document::{Document, Grid, Kind, Puzzle};
use crate::format::found::{self, Found, Note, Puzzles};
use crate::format::spec::Likeness;
use crate::format::text::{Line, Text};
use crate::format::{ReadError, limits};

/// How one format draws a board of `T`.
pub(super) struct Notation<T> {
    pub(super) kind: Kind,
    pub(super) cells: Cells,
    pub(super) size_line: SizeLine,
    /// The cell that a word stands for. The empty word is a spreadsheet's empty cell.
    pub(super) cell: fn(&Line, &str) -> Result<T, ReadError>,
    pub(super) settle_empties: SettleEmpties<T>,
    pub(super) puzzle: fn(Grid<T>) -> Puzzle,
    /// What reading a board in this notation takes for granted, if that needs saying.
    pub(super) note: fn(&Grid<T>, &Text) -> Option<Note>,
}

/// Mends or refuses the empty cells that cannot stand for what `cell` made of them.
type SettleEmpties<T> = fn(&mut Grid<T>, &[EmptyCell], &Text) -> Result<(), ReadError>;

/// A cell that a spreadsheet left empty.
pub(super) struct EmptyCell {
    /// Among the board's cells, row by row.
    pub(super) place: usize,
    pub(super) line: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cells {
    /// One character each.
    Symbols,
    Words,
    /// Words that hold commas, which part cells only where the words are in quotes.
    WordsWithCommas,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum SizeLine {
    Optional,
    /// It must be there, with this many numbers.
    Of(usize),
}

impl<T: PartialEq> Notation<T> {
    /// Whether the size line, if one is needed, and the first row are in this notation.
    pub(super) fn fits(&self, text: &Text) -> bool {
        let mut lines = text.body().filter(|line| !line.is_blank() && !line.is_comment());
        let (Some(first), second) = (lines.next(), lines.next()) else { return false };
        let has_size = match self.size_line {
            SizeLine::Of(count) => {
                first.count_of_numbers() == count
                    && !first.words().any(|side| side == "0")
                    && !is_spreadsheet_of_ones(&first)
            }
            SizeLine::Optional => self.is_size(&first, second.as_ref()),
        };
        if has_size {
            return second.is_none_or(|row| self.is_row(&row));
        }
        self.size_line == SizeLine::Optional
            && self.is_row(&first)
            && second.is_none_or(|line| !line.is_prose())
    }

    /// The likeness of a text that `fits`. It is likely if half of its lines are rows.
    pub(super) fn likeness_if(&self, fits: bool, text: &Text) -> Likeness {
        let lines = || text.head().filter(|line| !line.is_blank() && !line.is_prose());
        match fits && 2 * lines().filter(|line| self.is_row(line)).count() >= lines().count() {
            true => Likeness::Likely,
            false => Likeness::possible_if(fits),
        }
    }

    /// Whether it is a Kakuro's row with a clue, which is no comment even if it opens with `#`.
    pub(super) fn is_clued_row(&self, line: &Line) -> bool {
        line.text.contains('\\') && self.is_row(line)
    }

    pub(super) fn is_row(&self, line: &Line) -> bool {
        self.loose(line).all(|word| (self.cell)(line, word).is_ok())
    }

    /// A size line such as `10` could be a row, but not beside a `row` of another width.
    pub(super) fn is_size(&self, line: &Line, row: Option<&Line>) -> bool {
        let is_bits = |word: &str| word.starts_with('0') || (word.len() > 2 && self.is_row(line));
        let width = |line: &Line| self.loose(line).count();
        let is_like = |row: &Line| width(row) == width(line) && line.text != "1";
        (1..=2).contains(&line.count_of_numbers())
            && !line.words().any(is_bits)
            && !(self.is_row(line) && (row.is_none_or(is_like) || is_spreadsheet_of_ones(line)))
    }

    pub(super) fn read(&self, text: &Text) -> Puzzles {
        let (mut lines, mut is_first, mut fault) = (text.lines(), true, None);
        let puzzles = found::set(std::iter::from_fn(|| {
            let sheet = self.take_sheet(&mut lines).map_err(|error| fault = Some(error)).ok()?;
            let &first = sheet.size.iter().chain(&sheet.rows).next()?;
            // With no size lines, these rows may belong to the board above.
            if !std::mem::take(&mut is_first) && sheet.size.is_none() {
                fault = Some(first.error("a file of several boards needs a size line above each"));
                return None;
            }
            Some(self.board(text, sheet).map_err(|error| error.on_line(first.number)))
        }))?;
        match (fault, puzzles.first()) {
            (Some(_), Some(Err(error))) => Err(error.clone()),
            (Some(error), _) => Err(error),
            (None, None) => Err(lines.ended_before("the board")),
            _ => Ok(puzzles),
        }
    }

    fn board(&self, text: &Text, mut sheet: Sheet) -> Result<Found, ReadError> {
        let stated = sheet.size.map(|line| stated_size(&line, self.kind)).transpose()?;
        if self.size_line == SizeLine::Optional {
            sheet.rows.iter().find(|row| !row.is_blank()).map_or(Ok(()), check_no_headings)?;
            check_no_two_headings(sheet.size.as_ref(), &sheet.rows)?;
        }
        if self.cells == Cells::Symbols {
            self.settle_dashes(&mut sheet.rows, stated)?;
        }
        let cut = self.cut(&sheet.rows)?;
        let mut margin = None;
        let columns = match cut.delimiter {
            Some(delimiter) => {
                let unstated =
                    if self.cells == Cells::Symbols { Extent::Unknown } else { Extent::Filled };
                let columns;
                (columns, margin) = trim_margins(
                    &mut sheet.rows,
                    delimiter,
                    stated.map_or(unstated, Extent::Stated),
                )?;
                columns
            }
            None => {
                sheet.rows.retain(|row| !row.is_blank());
                0..sheet.rows.first().map_or(0, |row| self.filled_cells(row, cut.is_parted).len())
            }
        };
        let (width, height) = (columns.len(), sheet.rows.len());
        if width >= MOST_CELLS {
            return Err(limits::side_too_long(self.kind));
        }
        // The rows speak for themselves, so the size may give the sides in either order.
        match stated {
            Some(sides) if sides == [height, width] || sides == [width, height] => {}
            Some([rows, columns]) => {
                return Err(ReadError::new(format_args!(
                    "expected {rows} rows of {columns} cells, found {height} and the first has {width}"
                )));
            }
            None => self.check_whole(&sheet, width, cut.delimiter)?,
        }
        let size = text.allowance.board(self.kind, width, height)?;
        let (mut cells, mut empties) = (Vec::with_capacity(size.area()), Vec::new());
        for row in &sheet.rows {
            for word in self.words(row, cut, &columns)? {
                if word.is_empty() {
                    empties.push(EmptyCell { place: cells.len(), line: row.number });
                }
                cells.push((self.cell)(row, word)?);
            }
        }
        let mut grid = Grid::from_items(size, cells);
        (self.settle_empties)(&mut grid, &empties, text)?;
        let notes = margin.into_iter().chain((self.note)(&grid, text));
        Ok(Found::new(Document::new((self.puzzle)(grid)), notes))
    }
}

/// Rows and columns.
fn stated_size(line: &Line, kind: Kind) -> Result<[usize; 2], ReadError> {
    let [rows, columns] = match line.count_of_numbers() {
        1 => [line.numbers::<1>(line.text, "the size")?[0]; 2],
        _ => line.numbers(line.text, "the number of rows and of columns")?,
    };
    limits::size(kind, columns, rows).map(|_| [rows, columns])
}

/// `1,,,1` is a row with two given cells, not the size of a board of one cell.
fn is_spreadsheet_of_ones(line: &Line) -> bool {
    is_delimited(line) && line.words().all(|word| word == "1")
}
