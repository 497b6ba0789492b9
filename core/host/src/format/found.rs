//! What reading gives: each puzzle with the choices that it took, or with its own error.

use std::fmt::Display;

use super::error::{ReadError, Remedy, printable};
use crate::document::Document;

/// A puzzle as it was read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// The puzzle.
    pub document: Document,
    /// One for each choice that reading had to make. Show them to the user.
    pub notes: Vec<Note>,
}

impl Found {
    pub(super) fn new(document: Document, notes: impl IntoIterator<Item = Note>) -> Self {
        Self { document, notes: notes.into_iter().collect() }
    }

    pub(super) fn plain(document: Document) -> Self {
        Self::new(document, None)
    }
}

/// A choice that reading had to make, or something that a written file does not keep.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    message: String,
    remedy: Option<Remedy>,
}

impl Note {
    pub(super) fn new(message: impl Display) -> Self {
        Self { message: printable(&message.to_string()).into_owned(), remedy: None }
    }

    pub(super) fn advising(self, remedy: Remedy) -> Self {
        Self { remedy: Some(remedy), ..self }
    }

    /// What happened, safe to print on a terminal.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What to do if the choice was the wrong one.
    pub fn remedy(&self) -> Option<Remedy> {
        self.remedy
    }
}

/// The result of reading a file. The outer error is the whole file's.
pub(crate) type Puzzles = Result<Vec<Result<Found, ReadError>>, ReadError>;

/// A file of one puzzle.
pub(super) fn one(document: Document, notes: impl IntoIterator<Item = Note>) -> Puzzles {
    Ok(vec![Ok(Found::new(document, notes))])
}

/// A file that marks off its puzzles. With too many bad ones it is no such file.
pub(super) fn set(puzzles: impl Iterator<Item = Result<Found, ReadError>>) -> Puzzles {
    const MOST_FAULTS: usize = 1000;
    let (mut all, mut faults) = (Vec::new(), 0);
    for puzzle in puzzles.take_while(|puzzle| {
        faults += usize::from(puzzle.is_err());
        faults <= MOST_FAULTS
    }) {
        all.push(puzzle);
    }
    match all.iter().find_map(|puzzle| puzzle.as_ref().err()) {
        Some(first) if faults > MOST_FAULTS || all.len() == 1 => Err(first.clone()),
        _ => Ok(all),
    }
}
