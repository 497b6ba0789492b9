//! Seven contest problems, in their own input and output formats.
//!
//! ```
//! use gridwright_host::judge::Contest;
//!
//! let mut answer = Vec::new();
//! Contest::Timus1508.answer(b"10 2\n4 2\n?????.?X??\n", &mut answer)?;
//! assert_eq!(answer, b"?XXX?.?X?.\n");
//! # Ok::<(), gridwright_host::judge::Error>(())
//! ```

mod boards;
mod cross_sum;
mod line;

use std::io::{self, Write};

use crate::format::ReadError;
use crate::solve;

/// A contest problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Contest {
    /// Codeforces 534F: a grid with given numbers of runs.
    Cf534f,
    /// Luogu P10419: a binary puzzle.
    P10419,
    /// XOR Kakuro boards.
    CrossSum,
    /// Ural 1519: the closed tours of a board with holes.
    Ural1519,
    /// Betsy's Tour: the tours from the top left to the bottom left of a square.
    Betsy,
    /// Timus 1508: what is forced in one line of a nonogram.
    Timus1508,
    /// Paint By Numbers: the same, in a very long line.
    Paint,
}

type Answer = fn(&[u8], &mut dyn Write) -> Result<(), Error>;

impl Contest {
    /// Every contest.
    pub const ALL: &[Self] = &[
        Self::Cf534f,
        Self::P10419,
        Self::CrossSum,
        Self::Ural1519,
        Self::Betsy,
        Self::Timus1508,
        Self::Paint,
    ];

    const fn row(self) -> (&'static str, &'static str, Answer) {
        match self {
            Self::Cf534f => ("cf534f", "a grid with given numbers of runs", boards::cf534f),
            Self::P10419 => ("p10419", "a binary puzzle", boards::p10419),
            Self::CrossSum => ("cross-sum", "XOR Kakuro boards", cross_sum::answer),
            Self::Ural1519 => ("ural1519", "the closed tours of a board", boards::ural1519),
            Self::Betsy => {
                ("betsy", "a square's tours from top left to bottom left", boards::betsy)
            }
            Self::Timus1508 => ("timus1508", "what is forced in one line", line::timus1508),
            Self::Paint => ("paint", "what is forced in one long line", line::paint),
        }
    }

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        self.row().0
    }

    /// A few words for a help page.
    pub const fn description(self) -> &'static str {
        self.row().1
    }

    /// The contest with this name, in either case.
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|contest| contest.name().eq_ignore_ascii_case(name))
    }

    /// Writes the contest's answer to an input. "No solution" is an answer, not an error.
    pub fn answer(self, input: &[u8], output: &mut dyn Write) -> Result<(), Error> {
        self.row().2(input, output)
    }
}

/// Why a contest's input got no answer.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is malformed or too large.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// The solver failed or ran out of memory.
    #[error(transparent)]
    Solve(#[from] solve::Error),
    /// The answer could not be written.
    #[error(transparent)]
    Write(#[from] io::Error),
}
