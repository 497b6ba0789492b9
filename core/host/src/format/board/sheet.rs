//! Finding the lines that are a board, among titles, comments and rules.
//!
//! Whatever could also be a damaged row or a second board is an error.

use super::furniture::{dash_is_blank, drop_rules, has_another_blank, is_dashes};
use super::notation::{Cells, Notation, SizeLine};
use super::spreadsheet::{MOST_CELLS, fields, is_delimited, parting_delimiter};
use crate::format::text::{Line, Lines};
use crate::format::{ReadError, limits};

/// The lines of one board.
#[derive(Default)]
pub(super) struct Sheet<'t> {
    pub(super) size: Option<Line<'t>>,
    pub(super) rows: Vec<Line<'t>>,
    /// The titles and comments that could be damaged rows.
    remarks: Vec<Line<'t>>,
    /// The first blank line after a row.
    gap: Option<Line<'t>>,
    /// That line, if more rows follow it.
    broken_at: Option<Line<'t>>,
}

/// Whether a line is blank and not even a spreadsheet's empty row.
fn is_gap(line: &Line) -> bool {
    line.is_blank() && !is_delimited(line)
}

impl<T: PartialEq> Notation<T> {
    /// The lines of the next board.
    pub(super) fn take_sheet<'t>(&self, lines: &mut Lines<'t>) -> Result<Sheet<'t>, ReadError> {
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

    /// Whether a line among the rows is the size line of another board.
    fn opens_another(&self, line: &Line, above: Option<&Line>) -> bool {
        let is_row = || line.text == "1" || (is_delimited(line) && self.is_row(line));
        self.is_size(line, above) && !is_row()
    }

    /// Tells rules from rows of blanks, unless the size line counts them as rows.
    pub(super) fn settle_dashes(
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
    pub(super) fn check_whole(
        &self,
        sheet: &Sheet,
        width: usize,
        delimiter: Option<char>,
    ) -> Result<(), ReadError> {
        let is_square = sheet.rows.len() == width;
        // A square board is unlikely to have lost a row, so weaker hints count only against others.
        let is_like_row = |line: &&Line| {
            self.is_mistyped_row(line, width, delimiter)
                || (!is_square && self.may_hold_a_row(line, width, delimiter))
        };
        if let Some(line) = sheet.remarks.iter().find(is_like_row) {
            let error = line.error("this may be a title or a mistyped row; start a title with //");
            return Err(error.decisive());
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

    /// Whether a remark has a part for each column, and at most one of them is no cell.
    fn is_mistyped_row(&self, line: &Line, width: usize, delimiter: Option<char>) -> bool {
        let parts: Vec<_> = match delimiter {
            Some(delimiter) => fields(line, delimiter).collect(),
            None => line.words().take(MOST_CELLS).collect(),
        };
        let filled = || parts.iter().filter(|part| !part.is_empty());
        let cells = filled().filter(|part| (self.cell)(line, part).is_ok()).count();
        let strays = filled().count() - cells;
        (parts.len() == width && (width > 2 || delimiter.is_some()))
            && cells > 0
            && (strays == 1 || (strays == 0 && self.cells == Cells::Words))
    }

    /// Whether a remark is one word as long as a row, or a whole row with a note at either end.
    fn may_hold_a_row(&self, line: &Line, width: usize, delimiter: Option<char>) -> bool {
        let parts: Vec<_> = match delimiter {
            Some(delimiter) => fields(line, delimiter).collect(),
            None => self.loose(line).collect(),
        };
        let is_row = |parts: &[&str]| {
            parts.iter().all(|part| (self.cell)(line, part).is_ok())
                && parts.iter().any(|part| !part.is_empty())
        };
        let mut ends = parts.windows(width.max(1));
        let is_noted = [ends.next(), ends.next_back()].into_iter().flatten().any(is_row);
        let is_one_word = self.cells == Cells::Symbols && line.words().count() == 1;
        (is_noted && width > 2 && !line.is_comment())
            || (is_one_word && line.text.chars().count() == width)
    }
}
