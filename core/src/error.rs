//! What can be wrong with a puzzle, with the lent memory, and with an answer.

use core::error::Error;
use core::fmt;

use crate::{Cell, Line};

/// The lent memory is too small or, if it [`is_fault`](Self::is_fault), was wrongly indexed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MemoryError {
    /// 0 for a fault.
    needed: usize,
}

impl MemoryError {
    pub(crate) const FAULT: Self = Self { needed: 0 };

    pub(crate) const fn new(needed: usize) -> Self {
        Self { needed }
    }

    /// The bytes that are enough; `usize::MAX` if that is more than can be addressed.
    pub const fn needed(self) -> usize {
        if self.is_fault() { usize::MAX } else { self.needed }
    }

    /// Whether the cause is a bug in this crate, as for [`Step::Faulty`](crate::Step::Faulty), which
    /// no amount of memory helps.
    pub const fn is_fault(self) -> bool {
        self.needed == 0
    }
}

impl fmt::Display for MemoryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_fault() {
            return f.write_str("an index was out of range; this is a bug in Gridwright");
        }
        write!(f, "the working memory is too small: {} bytes are needed", self.needed)
    }
}

impl Error for MemoryError {}

/// The data is not a puzzle. Well-formed clues that cannot be met are no error: see
/// [`Refutation`](crate::Refutation).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PuzzleError {
    /// A side of the board is longer than the family allows.
    TooLarge {
        /// The longest side allowed.
        limit: usize,
    },
    /// A nonogram has more colours than the solver takes.
    TooManyColours,
    /// There are more or fewer clues or cells than the size calls for.
    WrongLength,
    /// The fixed-capacity storage is full.
    Full,
    /// This line's clue holds a number or a colour that no clue can hold.
    BadClue(Line),
    /// This cell holds a value that the family does not have, or lies where it cannot.
    BadCell(Cell),
}

impl fmt::Display for PuzzleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLarge { limit } => write!(f, "a side of the board is longer than {limit}"),
            Self::TooManyColours => f.write_str("there are more than 63 colours"),
            Self::WrongLength => f.write_str("the clues or cells do not match the board's size"),
            Self::Full => f.write_str("the puzzle does not fit its storage"),
            Self::BadClue(line) => write!(f, "the clue of {line} is not valid"),
            Self::BadCell(cell) => write!(f, "the cell at {cell} is not valid"),
        }
    }
}

impl Error for PuzzleError {}

/// The first rule that a verifier found broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Violation {
    /// The line does not meet its clue or rule.
    Line(Line),
    /// The cell is undecided, out of range, or differs from its given value.
    Cell(Cell),
    /// Two lines that must differ are equal.
    EqualLines(Line, Line),
    /// Two cells that must differ are equal.
    EqualCells(Cell, Cell),
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "{line} breaks its rule"),
            Self::Cell(cell) => write!(f, "the cell at {cell} breaks a rule"),
            Self::EqualLines(one, other) => write!(f, "{one} and {other} are equal"),
            Self::EqualCells(one, other) => write!(f, "the cells at {one} and {other} are equal"),
        }
    }
}

impl Error for Violation {}
