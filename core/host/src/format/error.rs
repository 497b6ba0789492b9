//! Why a file cannot be read or written.

use std::error::Error;
use std::fmt::{self, Display};
use std::io;
use std::path::{Path, PathBuf};

use super::{Format, printable};
use crate::document::Document;

/// Input that is unreadable, malformed, ambiguous or over a limit.
///
/// It displays as `file, line 3: cause`, and is safe to print on a terminal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    file: Option<PathBuf>,
    line: Option<usize>,
    message: String,
    /// Whether the format is all but sure, so that no other should have the last word.
    pub(super) is_decisive: bool,
}

impl ReadError {
    #[cold]
    pub(crate) fn new(message: impl Display) -> Self {
        let message = printable(&message.to_string()).into_owned();
        Self { file: None, line: None, message, is_decisive: false }
    }

    pub(super) fn decisive(self) -> Self {
        Self { is_decisive: true, ..self }
    }

    /// The same error on a line, unless it has one already.
    pub(crate) fn on_line(self, line: usize) -> Self {
        Self { line: self.line.or(Some(line)), ..self }
    }

    /// The same error, saying what was assumed.
    pub(super) fn noting(self, note: impl Display) -> Self {
        Self { message: format!("{} ({note})", self.message), ..self }
    }

    pub(crate) fn in_file(self, file: Option<&Path>) -> Self {
        Self { file: file.map(Path::to_owned), ..self }
    }

    /// The file, if its name is known.
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// The line, from 1, if the fault lies on one.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The cause alone.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = self.file().map(Path::to_string_lossy);
        match (file.as_deref().map(printable), self.line) {
            (Some(file), Some(line)) => write!(f, "{file}, line {line}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.message)
    }
}

impl Error for ReadError {}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self::new(error)
    }
}

/// A format cannot hold the puzzles without changing their meaning, or a puzzle is malformed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WriteError {
    format: Option<Format>,
    message: String,
}

impl WriteError {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { format: None, message: message.to_string() }
    }

    pub(crate) fn no_room(what: impl Display) -> Self {
        Self::new(format_args!("it has no room for {what}; the grid format holds everything"))
    }

    pub(crate) fn wrong_kind(document: &Document) -> Self {
        Self::no_room(format_args!("{} puzzles", document.puzzle.kind()))
    }

    pub(super) fn in_format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }
}

impl Display for WriteError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(format) = self.format {
            write!(f, "cannot write the {format} format: ")?;
        }
        f.write_str(&self.message)
    }
}

impl Error for WriteError {}
