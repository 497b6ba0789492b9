//! A board as people type it or a spreadsheet saves it, with or without a line for its size.
//!
//! Cells may touch or stand apart, and titles and comments may stand around the board. Whatever
//! could also be a damaged row or a second board is an error.

use super::furniture::{
    check_no_headings, dash_is_blank, drop_rules, has_another_blank, is_dashes,
};
use super::spreadsheet::{
    DELIMITERS, Extent, MOST_CELLS, fields, has_empty_cell_inside, is_delimited,
    less_zero_fraction, parting_delimiter, trim_margins,
};
use crate::document::{Document, Grid, Kind, Puzzle};
use crate::format::spec::Documents;
use crate::format::text::{Line, Lines, Text, is_separator};
use crate::format::{ReadError, limits};

/// How one format draws a board of `T`.
pub(super) struct Notation<T> {
    pub(super) kind: Kind,
    pub(super) cells: Cells,
    pub(super) size_line: SizeLine,
    /// The cell that a word stands for. The empty word is a spreadsheet's empty cell.
    pub(super) cell: fn(&Line, &str) -> Result<T, ReadError>,
    /// Refuses the empty cells that cannot stand for what `cell` made of them.
    pub(super) check_empties: fn(&Grid<T>, &[EmptyCell]) -> Result<(), ReadError>,
    pub(super) puzzle: fn(Grid<T>) -> Puzzle,
}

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

/// Whether a line is blank and not even a spreadsheet's empty row.
fn is_gap(line: &Line) -> bool {
    line.is_blank() && !is_delimited(line)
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

    /// Whether it is a Kakuro's row with a clue, which is no comment even if it opens with `#`.
    pub(super) fn is_clued_row(&self, line: &Line) -> bool {
        line.text.contains('\\') && self.is_row(line)
    }

    pub(super) fn is_row(&self, line: &Line) -> bool {
        self.loose(line).all(|word| (self.cell)(line, word).is_ok())
    }

    /// A size line such as `10` could be a row, but not beside a `row` of another width.
    fn is_size(&self, line: &Line, row: Option<&Line>) -> bool {
        let is_bits = |word: &str| word.starts_with('0') || (word.len() > 2 && self.is_row(line));
        let width = |line: &Line| self.loose(line).count();
        let is_like = |row: &Line| width(row) == width(line) && line.text != "1";
        (1..=2).contains(&line.count_of_numbers())
            && !line.words().any(is_bits)
            && !(self.is_row(line) && (row.is_none_or(is_like) || is_spreadsheet_of_ones(line)))
    }

    /// Whether a line among the rows is the size line of another board.
    fn opens_another(&self, line: &Line, above: Option<&Line>) -> bool {
        let is_row = || line.text == "1" || (is_delimited(line) && self.is_row(line));
        self.is_size(line, above) && !is_row()
    }

    /// The cells of a row, with every separator taken as spacing.
    fn loose<'t>(&self, line: &Line<'t>) -> impl Iterator<Item = &'t str> + use<'t, T> {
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

    pub(super) fn read(&self, text: &Text) -> Documents {
        let (mut lines, mut documents) = (text.lines(), Vec::new());
        loop {
            let sheet = self.take_sheet(&mut lines)?;
            let Some(&first) = sheet.size.iter().chain(&sheet.rows).next() else {
                return if documents.is_empty() {
                    Err(lines.ended_before("the board"))
                } else {
                    Ok(documents)
                };
            };
            if !documents.is_empty() && sheet.size.is_none() {
                return Err(first.error("a file of several boards needs a size line above each"));
            }
            let grid = self.board(text, sheet).map_err(|error| error.on_line(first.number))?;
            documents.push(Document::new((self.puzzle)(grid)));
        }
    }

    /// The lines of the next board.
    fn take_sheet<'t>(&self, lines: &mut Lines<'t>) -> Result<Sheet<'t>, ReadError> {
        let mut sheet = Sheet::default();
        let mut last_filled = None;
        while let Some(line) = lines.peek() {
            let has_cells = last_filled.is_some();
            if is_gap(&line) {
                sheet.gap = sheet.gap.or(has_cells.then_some(line));
            } else if line.is_prose() && !self.is_clued_row(&line) {
                let may_be_row = sheet.remarks.len() < MOST_CELLS && !line.text.starts_with("//");
                sheet.remarks.extend(may_be_row.then_some(line));
                match (line.is_comment(), has_cells) {
                    (true, _) => {}
                    (false, true) => break,
                    (false, false) => sheet.rows.clear(),
                }
            } else if has_cells
                && sheet.size.is_some()
                && self.opens_another(&line, last_filled.as_ref())
            {
                break;
            } else if !has_cells && sheet.size.is_none() && !line.is_blank() && self.opens(lines) {
                (sheet.rows, sheet.size) = (Vec::new(), Some(line));
            } else if line.is_blank() {
                sheet.rows.extend((sheet.rows.len() < MOST_CELLS).then_some(line));
            } else if sheet.rows.len() < MOST_CELLS {
                (last_filled, sheet.broken_at) = (Some(line), sheet.gap);
                sheet.rows.push(line);
            } else {
                return Err(limits::side_too_long(self.kind).on_line(line.number));
            }
            lines.next();
        }
        if last_filled.is_none() && sheet.size.is_none() && sheet.rows.len() < 2 {
            sheet.rows.clear();
        }
        Ok(sheet)
    }

    /// Whether the next line is the size line.
    fn opens(&self, lines: &Lines) -> bool {
        let mut filled = lines.clone().filter(|line| !line.is_blank() && !line.is_comment());
        let (line, row) = (filled.next(), filled.next());
        self.size_line != SizeLine::Optional
            || line.is_some_and(|it| self.is_size(&it, row.as_ref()))
    }

    fn board(&self, text: &Text, mut sheet: Sheet) -> Result<Grid<T>, ReadError> {
        let stated = sheet.size.map(|line| stated_size(&line, self.kind)).transpose()?;
        if self.size_line == SizeLine::Optional {
            sheet.rows.iter().find(|row| !row.is_blank()).map_or(Ok(()), check_no_headings)?;
        }
        let mut is_parted = false;
        if self.cells == Cells::Symbols {
            self.settle_dashes(&mut sheet.rows, stated)?;
            is_parted = self.has_a_cell_to_a_field(&sheet.rows)?;
        }
        let delimiter = self.delimiter(&sheet.rows, is_parted);
        let columns = match delimiter {
            Some(delimiter) => {
                let unstated =
                    if self.cells == Cells::Symbols { Extent::Unknown } else { Extent::Filled };
                trim_margins(&mut sheet.rows, delimiter, stated.map_or(unstated, Extent::Stated))?
            }
            None => {
                sheet.rows.retain(|row| !row.is_blank());
                0..sheet.rows.first().map_or(0, |row| self.filled_cells(row, is_parted).len())
            }
        };
        let (width, height) = (columns.len(), sheet.rows.len());
        // The rows speak for themselves, so the size may give the sides in either order.
        match stated {
            Some(sides) if sides == [height, width] || sides == [width, height] => {}
            Some([rows, columns]) => {
                return Err(ReadError::new(format_args!(
                    "expected {rows} rows of {columns} cells, found {height} and the first has {width}"
                )));
            }
            None => self.check_whole(&sheet, width, delimiter)?,
        }
        let size = text.allowance.board(self.kind, width, height)?;
        let (mut cells, mut words) = (Vec::with_capacity(size.area()), Vec::new());
        let mut empties = Vec::new();
        for row in &sheet.rows {
            words.clear();
            match delimiter {
                Some(delimiter) => {
                    let padded = fields(row, delimiter)
                        .map(|field| cell_in(field, is_parted))
                        .chain(std::iter::repeat(""));
                    words.extend(padded.take(columns.end).skip(columns.start));
                }
                None => words = self.filled_cells(row, is_parted),
            }
            if words.len() != width {
                return Err(
                    row.error(format_args!("expected {width} cells, found {}", words.len()))
                );
            }
            for word in &words {
                if word.is_empty() {
                    empties.push(EmptyCell { place: cells.len(), line: row.number });
                }
                cells.push((self.cell)(row, word)?);
            }
        }
        let grid = Grid::from_items(size, cells);
        (self.check_empties)(&grid, &empties).map(|()| grid)
    }

    /// The cells of a row, less the empty ones. Symbols either all touch or all stand apart.
    fn filled_cells<'t>(&self, row: &Line<'t>, is_parted: bool) -> Vec<&'t str> {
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

    /// Tells rules from rows of blanks, unless the size line counts them as rows.
    fn settle_dashes(
        &self,
        rows: &mut Vec<Line>,
        stated: Option<[usize; 2]>,
    ) -> Result<(), ReadError> {
        let filled = || rows.iter().copied().filter(|row| !row.is_blank());
        let Some(other) = filled().find(|row| !is_dashes(row)) else { return Ok(()) };
        if !filled().any(|row| is_dashes(&row)) || dash_is_blank(filled()) {
            return Ok(());
        }
        let delimiter = parting_delimiter(rows);
        let width_of = |row: &Line| match delimiter {
            Some(delimiter) => fields(row, delimiter).count(),
            None => self.loose(row).count(),
        };
        let (height, width) = (filled().count(), width_of(&other));
        let are_as_wide = filled().filter(is_dashes).all(|row| width_of(&row) == width);
        if are_as_wide && stated.is_some_and(|it| it == [height, width] || it == [width, height]) {
            return Ok(());
        }
        let are_rules = !are_as_wide || has_another_blank(filled());
        if are_rules {
            drop_rules(rows);
        }
        let is_settled = stated.is_some() || (!are_rules && rows.len() == width);
        match rows.iter().find(|row| is_dashes(row)) {
            Some(row) if !is_settled => Err(row.error(
                "these dashes may be a rule or a row; remove them or put the size above the board",
            )),
            _ => Ok(()),
        }
    }

    /// With no size line to go by, nothing may hint at a lost row or a second board.
    fn check_whole(
        &self,
        sheet: &Sheet,
        width: usize,
        delimiter: Option<char>,
    ) -> Result<(), ReadError> {
        let is_square = sheet.rows.len() == width;
        let is_like_row = |line: &&Line| {
            let parts: Vec<_> = match delimiter {
                Some(delimiter) => fields(line, delimiter).filter(|it| !it.is_empty()).collect(),
                None => line.words().take(MOST_CELLS).collect(),
            };
            let cells = parts.iter().filter(|part| (self.cell)(line, part).is_ok()).count();
            let is_as_wide = match delimiter {
                Some(delimiter) => fields(line, delimiter).count() == width,
                None => parts.len() == width && width > 2,
            };
            let has_one_stray = is_as_wide && cells > 0 && cells + 1 == parts.len();
            has_one_stray
                || (is_as_wide && cells > 0 && cells == parts.len() && self.cells == Cells::Words)
                || (!is_square
                    && parts.len() == 1
                    && self.cells == Cells::Symbols
                    && line.text.chars().count() == width)
        };
        if let Some(line) = sheet.remarks.iter().find(is_like_row) {
            return Err(line.error("this may be a title or a mistyped row; start a title with //"));
        }
        let is_double_spaced =
            sheet.rows.is_sorted_by(|above, below| above.number + 1 < below.number);
        match sheet.broken_at {
            Some(gap) if !is_square && !is_double_spaced => {
                Err(gap.error("a blank line may part two boards; put a size line above each board"))
            }
            _ => Ok(()),
        }
    }

    /// What parts the cells, if empty ones stand for blanks.
    fn delimiter(&self, rows: &[Line], is_parted: bool) -> Option<char> {
        let holds = |symbol: char| rows.iter().any(|row| row.untrimmed.contains(symbol));
        let may_part = |c| c != ',' || self.cells != Cells::WordsWithCommas || holds('"');
        let parting = is_parted.then(|| parting_delimiter(rows)).flatten();
        let delimiter =
            parting.or_else(|| DELIMITERS.into_iter().find(|&c| may_part(c) && holds(c)))?;
        let filled = || rows.iter().filter(|row| !row.is_blank());
        let is_one_cell = |row: &Line, field| self.loose(&row.part(field)).nth(1).is_none();
        if !is_parted
            && !filled().all(|row| fields(row, delimiter).all(|field| is_one_cell(row, field)))
        {
            return None;
        }
        let spells_blanks = filled().any(|row| {
            let blank = (self.cell)(row, "").ok();
            self.filled_cells(row, is_parted)
                .iter()
                .any(|word| (self.cell)(row, word).ok() == blank)
        });
        let mut widths = filled().map(|row| self.filled_cells(row, is_parted).len());
        let is_ragged = widths.next().is_some_and(|first| widths.any(|width| width != first));
        let has_empties = || filled().any(has_empty_cell_inside);
        // A Kakuro whose white squares are spelled may still have an empty corner.
        let count = |row: &Line| fields(row, delimiter).count();
        let is_even = || rows.windows(2).all(|pair| count(&pair[0]) == count(&pair[1]));
        let lacks_corner = self.cells == Cells::Words
            && is_ragged
            && is_even()
            && filled()
                .next()
                .is_some_and(|row| row.text.contains('\\') && row.untrimmed.starts_with(delimiter));
        (!spells_blanks || lacks_corner || (has_empties() && (is_ragged || delimiter != '\t')))
            .then_some(delimiter)
    }
}

#[derive(Default)]
struct Sheet<'t> {
    size: Option<Line<'t>>,
    rows: Vec<Line<'t>>,
    /// The titles and comments that could be damaged rows.
    remarks: Vec<Line<'t>>,
    /// The first blank line after a row.
    gap: Option<Line<'t>>,
    /// That line, if more rows follow it.
    broken_at: Option<Line<'t>>,
}

/// The cell in a word. `1.0` is one cell only where a delimiter parts the cells.
fn cell_in(word: &str, is_parted: bool) -> &str {
    if is_parted { less_zero_fraction(word) } else { word }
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
