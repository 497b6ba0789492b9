//! Why a generator made no puzzle.

use core::error::Error;
use core::fmt;
use core::ops::RangeInclusive;

use crate::{MemoryError, PuzzleError, Size};

/// A generator was asked for something that it cannot make, or was stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GenerateError {
    /// The board is too large, or the storage for the puzzle has the wrong length.
    Puzzle(PuzzleError),
    /// The working memory is too small.
    Memory(MemoryError),
    /// A side of the board is too short to hold a puzzle.
    TooSmall {
        /// The shortest side allowed.
        limit: usize,
    },
    /// The caller's [`stop`](crate::Recipe::until) ended the work. The storage holds no puzzle.
    Stopped,
    /// The [`Symmetry`](crate::Symmetry) asked for needs a square board.
    NotSquare,
}

impl GenerateError {
    /// The checks that every generator begins with. `sides` are the lengths that it can make.
    pub(crate) fn check(
        size: Size,
        sides: RangeInclusive<usize>,
        storage_fits: bool,
    ) -> Result<(), Self> {
        if size.longer_side() > *sides.end() {
            Err(PuzzleError::TooLarge { limit: *sides.end() }.into())
        } else if !storage_fits {
            Err(PuzzleError::WrongLength.into())
        } else if size.width().min(size.height()) < *sides.start() {
            Err(Self::TooSmall { limit: *sides.start() })
        } else {
            Ok(())
        }
    }
}

impl From<PuzzleError> for GenerateError {
    fn from(error: PuzzleError) -> Self {
        Self::Puzzle(error)
    }
}

impl From<MemoryError> for GenerateError {
    fn from(error: MemoryError) -> Self {
        Self::Memory(error)
    }
}

impl fmt::Display for GenerateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Puzzle(error) => error.fmt(f),
            Self::Memory(error) => error.fmt(f),
            Self::TooSmall { limit } => write!(f, "a side of the board is shorter than {limit}"),
            Self::Stopped => f.write_str("stopped"),
            Self::NotSquare => f.write_str("that symmetry needs a square board"),
        }
    }
}

impl Error for GenerateError {}
