//! What a caller knows about some input, and what it gets back.

use std::path::PathBuf;

use super::error::ReadError;
use super::found::Found;
use super::table::Format;
use super::text::Encoding;
use crate::document::{Document, Kind};

/// What is known about some input besides its bytes.
///
/// ```
/// use gridwright_host::document::Kind;
/// use gridwright_host::format::{self, ReadOptions};
///
/// // A board of nothing but dots could be a binary puzzle or a tour.
/// let mut options = ReadOptions::default();
/// assert!(format::read(b"....\n....\n", &options).is_err());
/// options.kind = Some(Kind::Tour);
/// assert!(format::read(b"....\n....\n", &options).is_ok());
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format, if it is not to be found from the content.
    pub format: Option<Format>,
    /// The family. It settles a bare grid; a puzzle of another family is an error.
    pub kind: Option<Kind>,
    /// The file's name. Errors quote it, and its extension breaks ties between formats.
    pub name: Option<PathBuf>,
    /// The encoding of text, if it is not to be found from the content. A byte-order mark
    /// overrules it.
    pub encoding: Option<Encoding>,
}

/// All that a file holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Contents {
    /// The format that it turned out to be in.
    pub format: Format,
    /// Each puzzle in its place, or why that one cannot be read. There is at least one.
    pub puzzles: Vec<Result<Found, ReadError>>,
}

impl Contents {
    /// The puzzles that were read.
    pub(super) fn documents(&self) -> impl Iterator<Item = &Document> {
        self.puzzles.iter().flatten().map(|found| &found.document)
    }

    /// The error of the first that was not.
    pub(super) fn fault(&self) -> Option<&ReadError> {
        self.puzzles.iter().find_map(|puzzle| puzzle.as_ref().err())
    }
}
