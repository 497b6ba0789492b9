//! Clue lines among blank ones, which may be empty clues or only spacing.

use gridwright_core::nonogram::{Block, MAX_SIDE};

use super::{Clues, totals_agree};
use crate::document::Kind;
use crate::format::text::{Line, Lines};
use crate::format::{ReadError, clue, limits};

/// Neighbouring lines that hold clues.
pub(super) struct Stretch<'t> {
    /// The line that a wrong count is reported on.
    heading: Line<'t>,
    pub(super) lines: Vec<Line<'t>>,
}

impl<'t> Stretch<'t> {
    /// Takes lines for as long as they are blank, comments, or `belong`.
    pub(super) fn take(
        heading: Line<'t>,
        from: &mut Lines<'t>,
        belongs: impl Fn(&Line) -> bool,
    ) -> Result<Self, ReadError> {
        // Rows and columns together, double-spaced.
        const MOST_LINES: usize = 4 * MAX_SIDE + 4;
        let mut lines = Vec::new();
        while let Some(line) = from.next_if(|l| l.is_blank() || belongs(l) || l.is_comment()) {
            if lines.len() < MOST_LINES && !line.is_comment() {
                lines.push(line);
            } else if !line.is_blank() && !line.is_comment() {
                return Err(limits::side_too_long(Kind::Nonogram).on_line(line.number));
            }
        }
        Ok(Self { heading, lines })
    }

    pub(super) fn filled(&self) -> usize {
        self.lines.iter().filter(|line| !line.is_blank()).count()
    }

    /// The number of lines up to the last that is not blank.
    pub(super) fn reach(&self) -> usize {
        self.lines.iter().rposition(|line| !line.is_blank()).map_or(0, |last| last + 1)
    }

    /// Exactly `count` clues. Blank lines are spacing if the others are enough, else empty clues.
    pub(super) fn clues(
        &self,
        count: usize,
        mut parse: impl FnMut(&Line) -> Result<Vec<Block>, ReadError>,
    ) -> Result<Listed, ReadError> {
        let (filled, reach) = (self.filled(), self.reach());
        let lines = self.lines[..reach].iter().filter(|line| filled < count || !line.is_blank());
        let mut clues = lines.map(&mut parse).collect::<Result<Clues, _>>()?;
        let miscounted =
            self.heading.error(format_args!("expected {count} lines of clues, found {filled}"));
        if clues.len() > count || (filled == 0 && self.lines.len() < count) {
            return Err(miscounted);
        }
        let doubt = (clues.len() < count).then_some(miscounted);
        clues.resize(count, Vec::new());
        Ok(Listed { clues, doubt })
    }
}

/// The clues of a stretch.
pub(super) struct Listed {
    pub(super) clues: Clues,
    /// If the last clues were taken to be empty, the error should they be missing instead.
    pub(super) doubt: Option<ReadError>,
}

impl Listed {
    /// The rows and the columns, unless a line seems to have been lost.
    pub(super) fn with_columns(self, columns: Self) -> Result<(Clues, Clues), ReadError> {
        match self.doubt.or(columns.doubt) {
            Some(error) if !totals_agree(&self.clues, &columns.clues) => Err(error),
            _ => Ok((self.clues, columns.clues)),
        }
    }
}

/// A clue in a format that has no colours.
pub(super) fn plain(line: &Line) -> Result<Vec<Block>, ReadError> {
    clue::parse(line, |symbol| match symbol {
        None => Ok(1),
        Some(_) => Err(line.expected("numbers alone", line.text)),
    })
}
