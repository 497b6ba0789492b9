//! Why bytes do not give a puzzle.

use core::fmt;

use super::Family;
use crate::{MemoryError, PuzzleError};

/// Why a packet cannot be opened or unpacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The bytes do not start as a packet does.
    NotAPacket,
    /// The packet is of this version, which came after this library.
    Version(u8),
    /// The bytes end before the packet does.
    Truncated,
    /// The checksum does not match, or the stated length is one that no packet has.
    Damaged,
    /// The checksum matches, but the content is not laid out as a packet's is.
    Malformed,
    /// The packet holds a puzzle of this family, not of the one asked for.
    OtherFamily(Family),
    /// The content is not a puzzle.
    Puzzle(PuzzleError),
    /// The unpacked puzzle does not fit the memory.
    Memory(MemoryError),
}

impl From<PuzzleError> for Error {
    fn from(error: PuzzleError) -> Self {
        Self::Puzzle(error)
    }
}

impl From<MemoryError> for Error {
    fn from(error: MemoryError) -> Self {
        Self::Memory(error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAPacket => f.write_str("the bytes do not start as a packet does"),
            Self::Version(version) => {
                write!(f, "the packet is of version {version}, which needs a newer Gridwright")
            }
            Self::Truncated => f.write_str("the packet is cut short"),
            Self::Damaged => f.write_str("the packet is damaged: its checksum does not match"),
            Self::Malformed => f.write_str("the packet's content is malformed"),
            Self::OtherFamily(_) => f.write_str("the packet holds a puzzle of another family"),
            Self::Puzzle(error) => error.fmt(f),
            Self::Memory(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for Error {}
