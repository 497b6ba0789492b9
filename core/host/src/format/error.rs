//! Why a file cannot be read or written. Every format builds on this, and it knows none of them.

use std::borrow::Cow;
use std::fmt::{self, Display};
use std::io;
use std::path::{Path, PathBuf};

use gridwright_core::Axis;

use crate::document::{Document, Kind};
use crate::engine::Limit;

/// Input that is unreadable, malformed, ambiguous or over a limit.
///
/// It displays as `file, line 3: cause`, and is safe to print on a terminal. Only the program knows
/// how its user sets an option, so the wording of the [remedies](Self::remedies) is left to it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct ReadError {
    file: Option<PathBuf>,
    axis: Option<Axis>,
    line: Option<usize>,
    message: String,
    remedies: Vec<Remedy>,
    /// A family and a format's name.
    pub(super) readings: Vec<(Kind, &'static str)>,
    /// Whether the format is all but sure, so that no other should have the last word.
    pub(super) is_decisive: bool,
    pub(super) is_over_limit: bool,
}

/// What may get past a [`ReadError`], or undo the choice in a [`Note`](super::Note), with the input
/// left as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Name the family or the format of one of the error's [readings](ReadError::readings).
    Choose,
    /// Name the format of the error's one reading, which takes every empty cell for a white square.
    ConfirmWhite,
    /// Name the family.
    NameKind,
    /// Do not ask for this family.
    DropKind(Kind),
    /// Name the format.
    NameFormat,
    /// Name the encoding, if the message quotes garbled text.
    NameEncoding,
    /// Import it as a picture.
    Import,
    /// Exchange the rows and the columns.
    Transpose,
    /// Read it as a puzzle of this family.
    ReadAs(Kind),
}

impl ReadError {
    #[cold]
    pub(crate) fn new(message: impl Display) -> Self {
        let message = printable(&message.to_string()).into_owned();
        let (remedies, readings) = Default::default();
        Self {
            file: None,
            axis: None,
            line: None,
            message,
            remedies,
            readings,
            is_decisive: false,
            is_over_limit: false,
        }
    }

    pub(super) fn decisive(self) -> Self {
        Self { is_decisive: true, ..self }
    }

    pub(super) fn over_limit(self) -> Self {
        Self { is_over_limit: true, ..self }
    }

    /// The same error, saying first where or when it holds.
    pub(super) fn within(self, place: impl Display) -> Self {
        Self { message: format!("{}: {}", printable(&place.to_string()), self.message), ..self }
    }

    /// The same error on a line, unless it has one already.
    pub(crate) fn on_line(self, line: usize) -> Self {
        Self { line: self.line.or(Some(line)), ..self }
    }

    /// The same error, saying what was assumed.
    pub(super) fn noting(self, note: impl Display) -> Self {
        Self { message: format!("{} ({note})", self.message), ..self }
    }

    pub(super) fn advising(mut self, remedy: Remedy) -> Self {
        self.remedies.push(remedy);
        self
    }

    pub(super) fn offering(self, remedy: Remedy, readings: &[(Kind, &'static str)]) -> Self {
        Self { readings: readings.into(), is_decisive: true, ..self.advising(remedy) }
    }

    pub(crate) fn in_file(self, file: Option<&Path>) -> Self {
        Self { file: file.map(Path::to_owned), ..self }
    }

    pub(crate) fn in_list(self, axis: Axis) -> Self {
        Self { axis: Some(axis), ..self }
    }

    /// The file, if its name is known.
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// The list at fault, of clues that were typed as two lists.
    pub fn axis(&self) -> Option<Axis> {
        self.axis
    }

    /// The line, from 1, if the fault lies on one.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The cause alone.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What the user may try, the likeliest first.
    pub fn remedies(&self) -> &[Remedy] {
        &self.remedies
    }
}

impl Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = self.file().map(Path::to_string_lossy);
        match (file.as_deref().map(printable), self.line) {
            (Some(file), Some(line)) => write!(f, "{file}, line {line}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, line) => {
                let list = |axis| if axis == Axis::Row { "rows: " } else { "columns: " };
                f.write_str(self.axis.map_or("", list))?;
                line.map_or(Ok(()), |line| write!(f, "line {line}: "))?;
            }
        }
        f.write_str(&self.message)
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self::new(error)
    }
}

/// A format cannot hold the puzzles without changing their meaning, a puzzle is malformed, or a
/// limit was reached.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct WriteError {
    message: String,
    limit: Option<Limit>,
}

impl WriteError {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), limit: None }
    }

    pub(super) fn cut_short(limit: Limit) -> Self {
        Self { limit: Some(limit), ..Self::new(limit) }
    }

    pub(super) fn in_format(self, format: impl Display) -> Self {
        Self { message: format!("cannot write the {format} format: {self}"), ..self }
    }

    /// The limit that ended the work, if nothing else is wrong.
    pub fn limit(&self) -> Option<Limit> {
        self.limit
    }

    pub(crate) fn no_room(what: impl Display) -> Self {
        Self::new(format_args!("it has no room for {what}; the grid format holds everything"))
    }

    pub(crate) fn wrong_kind(document: &Document) -> Self {
        Self::no_room(format_args!("{} puzzles", document.puzzle.kind()))
    }
}

/// The text made safe for one line of a terminal.
///
/// Tabs and line breaks become spaces. Other control characters, and those that turn the direction
/// of the text around, become `�`.
///
/// ```
/// assert_eq!(gridwright_host::format::printable("Café\n\x1b[2J"), "Café �[2J");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    let safe = |character: char| match character {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}' => '�',
        _ if character.is_control() => '�',
        _ => character,
    };
    if text.chars().all(|character| safe(character) == character) {
        return text.into();
    }
    text.chars().map(safe).collect()
}

/// A piece of the input for a message, cut short if it is long.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("`{}...`", &text[..end]),
        None if text.is_empty() => "nothing".to_owned(),
        None => format!("`{text}`"),
    }
}
