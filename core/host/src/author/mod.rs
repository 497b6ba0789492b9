//! Making puzzles: from a seed, or by repairing a picture whose clues are not enough.

mod generate;
mod repair;

use gridwright_core::{GenerateError, Size};

use crate::document::Kind;
pub use generate::{GenerateOptions, generate};
pub use gridwright_core::nonogram::Remedy;
pub use repair::{Repair, drawn_solution, repair};

/// Why a puzzle cannot be made or repaired.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The board is over its family's limit.
    #[error("a board of {1} is over the limit of {limit}x{limit} for {0}", limit = .0.max_side())]
    TooLarge(Kind, Size),
    /// The number of colours is not from 1 to 63.
    #[error("a nonogram has from 1 to 63 colours besides the background, not {0}")]
    Colours(usize),
    /// The nonogram has no picture, or one that does not meet its clues.
    #[error("the puzzle has no picture that meets its clues")]
    NoPicture,
    /// The family's generator refused.
    #[error(transparent)]
    Refused(#[from] GenerateError),
}

/// Working memory for one of the core's generators.
fn memory(bytes: usize) -> Vec<u64> {
    vec![0; gridwright_core::words_for(bytes)]
}
