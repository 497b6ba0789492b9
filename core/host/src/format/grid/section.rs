//! The keys, and the lines under a heading: one for each row or column of the board.

use gridwright_core::{Cell, Size};

use crate::document::{Grid, Metadata};
use crate::format::ReadError;
use crate::format::text::{Line, Lines, is_separator, quoted};

/// The word that opens each puzzle.
pub(super) const MARK: &str = "gridwright";

/// The keys that may come once in a puzzle.
pub(super) const KEYS: &[&str] = &[
    "kind",
    "size",
    "palette",
    "rows",
    "columns",
    "givens",
    "picture",
    "board",
    "distinct-lines",
    "ends",
    "progress",
    "pencil",
];

fn is_key(word: &str) -> bool {
    KEYS.iter().chain(&Metadata::KEYS).chain([&MARK]).any(|key| key.eq_ignore_ascii_case(word))
}

pub(super) fn cell(line: &Line, [row, column]: [usize; 2], size: Size) -> Result<Cell, ReadError> {
    let cell = Cell::new(row.wrapping_sub(1), column.wrapping_sub(1));
    let off = || line.error(format_args!("row {row}, column {column} is off a board of {size}"));
    size.contains(cell).then_some(cell).ok_or_else(off)
}

pub(super) fn place(cell: Cell) -> String {
    format!("{},{}", cell.row() + 1, cell.column() + 1)
}

/// Whether a line says nothing.
pub(super) fn is_filler(line: &Line) -> bool {
    line.is_blank() || line.text.starts_with('#')
}

pub(super) struct Section<'l, 't> {
    pub(super) heading: Line<'t>,
    pub(super) lines: &'l mut Lines<'t>,
    pub(super) size: Size,
}

impl<'t> Section<'_, 't> {
    /// The key, which must stand alone on its line.
    fn name(&self) -> Result<&'t str, ReadError> {
        let (name, value) = self.heading.key_and_value();
        if !value.chars().all(is_separator) {
            return Err(self.heading.expected(format_args!("nothing after `{name}`"), value));
        }
        Ok(name)
    }

    /// Hands on lines for as long as they `belong`.
    pub(super) fn each_while(
        &mut self,
        belongs: impl Fn(&Line<'t>) -> bool,
        mut take: impl FnMut(&Line<'t>) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        self.name()?;
        let lines = std::iter::from_fn(|| self.lines.next_if(|it| is_filler(it) || belongs(it)));
        lines.filter(|line| !is_filler(line)).try_for_each(|line| take(&line))
    }

    /// Hands on each of the next `count` lines.
    pub(super) fn each(
        &mut self,
        count: usize,
        mut take: impl FnMut(&Line<'t>) -> Result<(), ReadError>,
    ) -> Result<(), ReadError> {
        let heading = self.name()?;
        let size = self.size;
        let too_few = |found| {
            self.heading.error(format_args!(
                "a size of {size} needs {count} lines under `{heading}`, and there are {found}"
            ))
        };
        for found in 0..count {
            let line = self.lines.find(|line| !is_filler(line)).ok_or_else(|| too_few(found))?;
            let is_heading = || is_key(line.key_and_value().0);
            take(&line).map_err(|error| if is_heading() { too_few(found) } else { error })?;
        }
        Ok(())
    }

    /// A board of one character for each cell.
    pub(super) fn characters<T>(
        &mut self,
        cell: impl Fn(char) -> Option<T>,
    ) -> Result<Grid<T>, ReadError> {
        let (heading, width) = (self.name()?, self.size.width());
        self.board(|line, cells| {
            for symbol in line.text.chars().filter(|&symbol| !is_separator(symbol)).take(width + 1)
            {
                cells.push(cell(symbol).ok_or_else(|| {
                    line.error(format_args!("`{symbol}` means nothing under {}", quoted(heading)))
                })?);
            }
            Ok(())
        })
    }

    /// A board of one word for each cell.
    pub(super) fn words<T>(
        &mut self,
        cell: impl Fn(&Line, &str) -> Result<T, ReadError>,
    ) -> Result<Grid<T>, ReadError> {
        let width = self.size.width();
        self.board(|line, cells| {
            line.words()
                .take(width + 1)
                .try_for_each(|word| cell(line, word).map(|it| cells.push(it)))
        })
    }

    fn board<T>(
        &mut self,
        row: impl Fn(&Line, &mut Vec<T>) -> Result<(), ReadError>,
    ) -> Result<Grid<T>, ReadError> {
        let size = self.size;
        let mut cells = Vec::with_capacity(size.area());
        self.each(size.height(), |line| {
            let before = cells.len();
            row(line, &mut cells)?;
            match cells.len() - before {
                found if found == size.width() => Ok(()),
                found => Err(line.error(format_args!(
                    "this row has too {} cells for a size of {size}",
                    if found < size.width() { "few" } else { "many" }
                ))),
            }
        })?;
        Ok(Grid::from_items(size, cells))
    }
}
