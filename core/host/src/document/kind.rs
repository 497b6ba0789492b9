//! The families by name.

use std::fmt;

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

    /// The longest side of a board.
    pub const fn max_side(self) -> usize {
        match self {
            Self::Nonogram => gridwright_core::nonogram::MAX_SIDE,
            Self::Runs | Self::Binary | Self::Tour => 64,
            Self::Kakuro => gridwright_core::kakuro::MAX_SIDE,
            Self::XorKakuro => 2048,
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
