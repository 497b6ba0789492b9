//! The families by name.

use std::fmt;
use std::ops::Range;

use gridwright_core::{kakuro, nonogram, xor_kakuro};

/// A family of puzzles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Lines list their blocks.
    Nonogram,
    /// Lines give only their number of runs.
    Runs,
    /// Takuzu, Binairo, Unruly.
    Binary,
    /// Runs of digits add up to their clues.
    Kakuro,
    /// Runs of 60-bit entries XOR to their clues.
    XorKakuro,
    /// A path through every free cell.
    Tour,
}

impl Kind {
    /// Every family.
    pub const ALL: &[Self] =
        &[Self::Nonogram, Self::Runs, Self::Binary, Self::Kakuro, Self::XorKakuro, Self::Tour];

    /// The name in files, flags and JSON.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Nonogram => "nonogram",
            Self::Runs => "runs",
            Self::Binary => "binary",
            Self::Kakuro => "kakuro",
            Self::XorKakuro => "xor-kakuro",
            Self::Tour => "tour",
        }
    }

    /// The family with this name, in either case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name().eq_ignore_ascii_case(name))
    }

    /// The longest side of a board. A later release may allow more.
    pub const fn max_side(self) -> usize {
        match self {
            Self::Nonogram => nonogram::MAX_SIDE,
            Self::Runs | Self::Binary | Self::Tour => 64,
            Self::Kakuro => kakuro::MAX_SIDE,
            Self::XorKakuro => xor_kakuro::MAX_SIDE,
        }
    }

    /// The values that a cell can hold; for a nonogram, with the most colours.
    pub(crate) const fn values(self) -> Range<u64> {
        match self {
            Self::Nonogram => 0..nonogram::MAX_COLOURS as u64 + 1,
            Self::Runs | Self::Binary => 0..2,
            Self::Kakuro => 1..10,
            Self::XorKakuro => 1..xor_kakuro::MAX_ENTRY + 1,
            Self::Tour => 0..16,
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
