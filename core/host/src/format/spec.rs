//! What the table knows about one format.

use super::found::Puzzles;
use super::limits::check_loose_length;
use super::text::Text;
use super::{ReadError, WriteError};
use crate::document::{Document, Ends, Kind, Puzzle, Square};
use crate::engine::Hooks;

/// The result of writing a file.
pub(crate) type Written = Result<Vec<u8>, WriteError>;

/// One format's names, abilities and entry points.
pub(crate) struct Spec {
    pub(crate) name: &'static str,
    pub(crate) description: &'static str,
    pub(crate) extensions: &'static [&'static str],
    pub(crate) kinds: &'static [Kind],
    /// A puzzle that needs a feature not listed here never reaches the writer.
    pub(crate) holds: &'static [Feature],
    pub(crate) reader: Reader,
    pub(crate) writer: Writer,
}

/// How a format is recognised and read.
pub(crate) enum Reader {
    /// The format is only written.
    None,
    /// `resembles` sees only the opening of a long text, and is asked about every file.
    Text { resembles: fn(&Text) -> Likeness, read: fn(&Text) -> Puzzles },
    /// It takes any layout, and is tried when no other format makes sense of the text.
    General(fn(&Text) -> Puzzles),
    /// `recognises` looks for the format's magic number.
    Bytes { recognises: fn(&[u8]) -> bool, read: fn(&[u8]) -> Puzzles },
}

/// How much some text looks like a format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Likeness {
    No,
    /// It has the right shape. Only reading it, and reading it as the others, can tell.
    Possible,
    /// As `Possible`, and so much of it fits that a fault may be blamed on the format.
    Likely,
    /// It has the format's keys. They are common words, so a general reader may do better.
    Keyed,
    /// It bears a mark that no other format has.
    Certain,
}

impl Likeness {
    pub(crate) fn certain_if(condition: bool) -> Self {
        if condition { Self::Certain } else { Self::No }
    }

    pub(crate) fn keyed_if(condition: bool) -> Self {
        if condition { Self::Keyed } else { Self::No }
    }

    pub(crate) fn likely_if(condition: bool) -> Self {
        if condition { Self::Likely } else { Self::No }
    }

    pub(crate) fn possible_if(condition: bool) -> Self {
        if condition { Self::Possible } else { Self::No }
    }
}

/// Limits on the work of writing. Only ROFL takes any, to find the cells that settle its picture.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct WriteOptions {
    /// How long to try; `None` for as long as it takes.
    pub time_limit: Option<std::time::Duration>,
}

/// How a format is written. Each document has been checked, and is of a family in `kinds`.
pub(crate) enum Writer {
    /// The format is only read.
    None,
    /// A file holds one puzzle.
    One(fn(&Document) -> Written),
    /// A file holds one puzzle, and making it takes a search.
    Searching(fn(&Document, &WriteOptions, Hooks<'_>) -> Written),
    /// A file holds any number of puzzles, with this text between them.
    Joined(fn(&Document) -> Written, &'static str),
    /// A file holds one puzzle or more, in a frame of its own.
    Set(fn(&[Document]) -> Written),
}

/// A part of a puzzle's meaning for which not every format has room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Feature {
    Colours,
    Givens,
    RepeatedLines,
    Ends,
    Blots,
}

impl Feature {
    pub(crate) const ALL: &[Self] =
        &[Self::Colours, Self::Givens, Self::RepeatedLines, Self::Ends, Self::Blots];

    fn is_needed_by(self, puzzle: &Puzzle) -> bool {
        let any_given = |givens: &[Option<u8>]| givens.iter().any(Option::is_some);
        match (self, puzzle) {
            (Self::Colours, Puzzle::Nonogram(nonogram)) => nonogram.colours_used().len() > 1,
            (Self::Givens, Puzzle::Nonogram(nonogram)) => any_given(nonogram.givens.items()),
            (Self::Givens, Puzzle::Runs(runs)) => any_given(runs.givens.items()),
            (Self::Givens, Puzzle::Binary(binary)) => any_given(binary.givens.items()),
            (Self::Givens, Puzzle::Kakuro(board) | Puzzle::XorKakuro(board)) => {
                board.squares.items().iter().any(|square| matches!(square, Square::White(Some(_))))
            }
            (Self::RepeatedLines, Puzzle::Binary(binary)) => binary.distinct_lines == Some(false),
            (Self::Blots, Puzzle::Nonogram(nonogram)) => nonogram.has_blots(),
            (Self::Ends, Puzzle::Tour(tour)) => tour.ends != Ends::Closed,
            _ => false,
        }
    }

    fn description(self) -> &'static str {
        match self {
            Self::Colours => "more than one colour",
            Self::Givens => "given cells",
            Self::RepeatedLines => "the rule that lines may repeat",
            Self::Blots => "blotted clues",
            Self::Ends => "the ends of a tour",
        }
    }
}

impl Spec {
    pub(super) fn read(&self, text: &Text) -> Puzzles {
        match self.reader {
            Reader::Text { read, .. } => read(text),
            Reader::General(read) => {
                check_loose_length(text.typed().len()).and_then(|()| read(text))
            }
            _ => Err(ReadError::new(format_args!("the {} format is only written", self.name))),
        }
    }

    pub(super) fn write(
        &self,
        documents: &[Document],
        options: &WriteOptions,
        hooks: Hooks<'_>,
    ) -> Written {
        documents.iter().try_for_each(|document| self.admit(document))?;
        match (&self.writer, documents) {
            (Writer::None, _) => Err(WriteError::new("this format is only read")),
            (_, []) => Err(WriteError::new("there is no puzzle to write")),
            (Writer::One(write) | Writer::Joined(write, _), [document]) => write(document),
            (Writer::Searching(write), [document]) => write(document, options, hooks),
            (Writer::One(_) | Writer::Searching(_), _) => {
                Err(WriteError::no_room(format_args!("{} puzzles in one file", documents.len())))
            }
            (Writer::Joined(write, between), _) => {
                let parts = documents.iter().map(write).collect::<Result<Vec<_>, _>>()?;
                Ok(parts.join(between.as_bytes()))
            }
            (Writer::Set(write), _) => write(documents),
        }
    }

    pub(super) fn admit(&self, document: &Document) -> Result<(), WriteError> {
        let puzzle = &document.puzzle;
        if !self.kinds.contains(&puzzle.kind()) {
            return Err(WriteError::wrong_kind(document));
        }
        document.validate().map_err(WriteError::new)?;
        let is_lost =
            |feature: &&Feature| !self.holds.contains(feature) && feature.is_needed_by(puzzle);
        let lost = Feature::ALL.iter().find(is_lost);
        lost.map_or(Ok(()), |feature| Err(WriteError::no_room(feature.description())))
    }
}
