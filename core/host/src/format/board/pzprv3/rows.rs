//! The lines of a pzprv3 file, and the words on them.

use crate::format::ReadError;
use crate::format::text::Line;

pub(super) struct Rows<'p, 't> {
    pub(super) parts: &'p mut dyn Iterator<Item = Line<'t>>,
    pub(super) last: Line<'t>,
}

impl<'t> Rows<'_, 't> {
    /// The next line; `what` names it for the error.
    pub(super) fn next(&mut self, what: &str) -> Result<Line<'t>, ReadError> {
        let ended = || self.last.error(format_args!("the text ends before {what}"));
        self.last = self.parts.next().ok_or_else(ended)?;
        Ok(self.last)
    }
}

/// The words of a row that must have `wanted` of them.
pub(super) fn words<'t>(
    line: &Line<'t>,
    wanted: usize,
) -> Result<impl Iterator<Item = &'t str> + use<'t>, ReadError> {
    let words = line.text.split_whitespace();
    match words.clone().count() {
        found if found == wanted => Ok(words),
        found => Err(line.error(format_args!("expected {wanted} cells, found {found}"))),
    }
}
