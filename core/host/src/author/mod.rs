//! Making puzzles: from a seed, or by repairing a picture whose clues are not enough.
//!
//! Either can take long on a large board, so each has a time limit among its options, and a
//! `_with` form that takes [`Hooks`] to cancel it.

mod generate;
mod repair;

use std::cell::{Cell, RefCell};
use std::time::Duration;

use gridwright_core::{Effort, GenerateError, Size};

use crate::document::Kind;
use crate::solve::{Clock, Hooks, Limit};
pub use generate::{GenerateOptions, generate, generate_with};
pub use gridwright_core::nonogram::Remedy;
pub use repair::{Repair, RepairOptions, drawn_solution, repair, repair_with};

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
    /// The time ran out, or the work was cancelled.
    #[error("{0}")]
    Limit(Limit),
}

/// Asked often by the core's generators: whether to give up.
type Stop<'a> = &'a dyn Fn() -> bool;

/// Runs one of the core's generators under a time limit and the caller's hooks.
fn supervised<T>(
    time_limit: Option<Duration>,
    mut hooks: Hooks<'_>,
    work: impl FnOnce(Stop<'_>) -> Result<T, Error>,
) -> Result<T, Error> {
    let (clock, reached) = (RefCell::new(Clock::start(time_limit, &mut hooks)), Cell::new(None));
    let result = work(&|| {
        reached.set(clock.borrow_mut().tick(Effort::default(), None).err());
        reached.get().is_some()
    });
    reached.get().map_or(result, |limit| Err(Error::Limit(limit)))
}

/// Working memory for one of the core's generators.
fn memory(bytes: usize) -> Vec<u64> {
    vec![0; gridwright_core::words_for(bytes)]
}
