//! The one way in for text, and the way out.

mod decode;
mod encoding;
mod entities;
mod label;
mod lines;
mod numbers;

use std::borrow::Cow;
use std::fmt::{Display, Write};

use gridwright_core::Size;

use super::ReadError;
use super::limits::Allowance;
use crate::document::Kind;

pub(crate) use super::error::quoted;
pub use encoding::Encoding;
pub(crate) use encoding::plain;
pub(crate) use entities::{entity, unescape};
pub(crate) use label::{Label, Trust, size_key};
pub(crate) use lines::{Line, Lines, is_digits, is_separator, number, only_word, words};
pub(crate) use numbers::{Numbers, leading_number};

/// A file's text, freed of the accidents of how it was saved.
pub(crate) struct Text<'b> {
    typed: Cow<'b, str>,
    /// With full-width digits and the like made ASCII, if there are any.
    folded: Option<String>,
    /// The family that the user named.
    pub(crate) kind: Option<Kind>,
    /// The format that the user or the extension named, whose conventions hold without a doubt.
    pub(crate) named: Option<&'static str>,
    /// Whether this is only the opening of a longer text.
    pub(crate) is_cut_short: bool,
    pub(crate) allowance: Allowance,
}

impl<'b> Text<'b> {
    /// How far down a puzzle may start.
    pub(crate) const HEAD_LINES: usize = 200;

    pub(crate) fn decode(bytes: &'b [u8]) -> Result<Self, ReadError> {
        Self::decode_from(bytes, None)
    }

    pub(super) fn decode_from(bytes: &'b [u8], named: Option<Encoding>) -> Result<Self, ReadError> {
        let typed = decode::decode(bytes, named)?;
        if typed.trim_start().is_empty() {
            return Err(ReadError::new("it is empty"));
        }
        Ok(Self {
            folded: decode::fold(&typed),
            typed,
            kind: None,
            named: None,
            is_cut_short: false,
            allowance: Allowance::default(),
        })
    }

    /// As much as shows the format. Every format looks at it, so that a large file in none of them
    /// is not searched once for each.
    pub(super) fn opening(&self) -> Text<'_> {
        const BYTES: usize = 256 << 10;
        let typed = &self.typed[..self.typed.floor_char_boundary(BYTES)];
        Text {
            typed: typed.into(),
            folded: decode::fold(typed),
            is_cut_short: typed.len() < self.typed.len(),
            allowance: Allowance::default(),
            ..*self
        }
    }

    /// Reads a text that this one carries inside it, in the named format and out of the same
    /// allowance.
    pub(crate) fn read_part<T>(
        &self,
        (part, format): (&str, &'static str),
        read: impl FnOnce(&Text) -> Result<T, ReadError>,
    ) -> Result<T, ReadError> {
        let part = Text { named: Some(format), ..Text::decode(part.as_bytes())? };
        read(&part).and_then(|all| self.allowance.spend(part.allowance.spent()).map(|()| all))
    }

    /// The whole text, with look-alikes made ASCII.
    pub(crate) fn plain(&self) -> &str {
        self.folded.as_deref().unwrap_or(&self.typed)
    }

    /// Whether this bracket opens twice in a row, as a list of lists does.
    pub(crate) fn nests(&self, bracket: char) -> bool {
        self.plain().split(bracket).skip(1).any(|inside| inside.trim_start().is_empty())
    }

    pub(crate) fn lines(&self) -> Lines<'_> {
        match &self.folded {
            Some(folded) => Lines::new(folded, Some(&self.typed)),
            None => Lines::new(&self.typed, None),
        }
    }

    /// The opening lines, where a format's mark must be.
    pub(crate) fn head(&self) -> impl Iterator<Item = Line<'_>> {
        self.lines().take(Self::HEAD_LINES)
    }

    /// The whole text with its look-alikes as they were typed.
    pub(crate) fn typed(&self) -> &str {
        &self.typed
    }

    /// How many numbers each of the body's first two lines holds; 0 if it holds anything else.
    pub(crate) fn opening_numbers(&self) -> [usize; 2] {
        let mut lines = self.body().filter(|line| !line.is_blank()).peekable();
        // No size and no clue is `0,1`, but a board's row or its headings may be.
        if lines.peek().is_some_and(|line| line.words().eq(["0", "1"])) {
            return [0, 0];
        }
        [lines.next(), lines.next()].map(|line| line.map_or(0, |line| line.count_of_numbers()))
    }

    /// The lines from the first that is not a title, a comment or blank.
    pub(crate) fn body(&self) -> Lines<'_> {
        let mut lines = self.lines();
        lines.pass(|line| line.number <= Self::HEAD_LINES && (line.is_blank() || line.is_prose()));
        lines
    }

    /// The size of one more board, stated on `line`, if it is within the limits.
    pub(crate) fn board(
        &self,
        line: &Line,
        kind: Kind,
        [width, height]: [usize; 2],
    ) -> Result<Size, ReadError> {
        self.allowance.board(kind, width, height).map_err(|error| error.on_line(line.number))
    }
}

/// The items with `between` between them.
pub(crate) fn joined(items: impl IntoIterator<Item: Display>, between: &str) -> String {
    let mut text = String::new();
    for (place, item) in items.into_iter().enumerate() {
        let between = if place == 0 { "" } else { between };
        // Writing to a string cannot fail.
        let _ = write!(text, "{between}{item}");
    }
    text
}

/// Adds one to the count that the data ends with, in letters from `one` to `z`.
pub(crate) fn count_on(data: &mut String, one: char) {
    match data.pop() {
        Some(last) if (one..'z').contains(&last) => data.push(char::from(last as u8 + 1)),
        last => data.extend(last.into_iter().chain([one])),
    }
}

/// A text file under construction.
#[derive(Default)]
pub(crate) struct Page(String);

impl Page {
    pub(crate) fn line(&mut self, line: impl Display) {
        // Writing to a string cannot fail.
        let _ = writeln!(self.0, "{line}");
    }

    pub(crate) fn lines(&mut self, lines: impl IntoIterator<Item: Display>) {
        lines.into_iter().for_each(|line| self.line(line));
    }

    pub(crate) fn into_bytes(self) -> Vec<u8> {
        self.0.into_bytes()
    }
}
