//! What the families' generators share: their options, their errors and their limits.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use gridwright_core::{Difficulty, Effort, GenerateError, Recipe, Size};

use super::{Clock, Hooks, Limit};
use crate::document::{Kind, Puzzle};

/// What to generate. The same options, family and size give the same puzzle within a release.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GenerateOptions {
    /// Chooses among the possible puzzles.
    pub seed: u64,
    /// How hard it should be. A board too small for that gets an easier puzzle.
    pub difficulty: Difficulty,
    /// For a nonogram: the colours besides the background, from 1 to 63.
    pub colours: usize,
    /// For a binary puzzle: whether rows must differ, and columns too, where the board allows it.
    pub distinct_lines: bool,
    /// How long to try; `None` for as long as it takes. It never changes which puzzle is made.
    pub time_limit: Option<Duration>,
}

impl GenerateOptions {
    pub(crate) fn recipe<'s>(&self, stop: Stop<'s>) -> Recipe<'s> {
        Recipe::new(self.difficulty, self.seed).until(stop)
    }
}

impl Default for GenerateOptions {
    fn default() -> Self {
        Self {
            seed: 0,
            difficulty: Difficulty::default(),
            colours: 1,
            distinct_lines: true,
            time_limit: None,
        }
    }
}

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

pub(crate) type Generated = Result<Puzzle, Error>;

/// Asked often by the core's generators: whether to give up.
pub(crate) type Stop<'a> = &'a dyn Fn() -> bool;

/// Runs one of the core's generators under a time limit and the caller's hooks.
pub(crate) fn supervised<T>(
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
pub(crate) fn memory(bytes: usize) -> Vec<u64> {
    vec![0; gridwright_core::words_for(bytes)]
}
