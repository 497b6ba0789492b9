//! What every generator is asked for.

use core::fmt;

use crate::stop::Stop;

/// The difficulty asked of a generator. Each family's generator says what it means there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Difficulty {
    /// The simplest rules are enough.
    Easy,
    /// It takes full reasoning about a line, one line at a time.
    #[default]
    Medium,
    /// Somewhere a value has to be tried and refuted.
    Hard,
}

/// The choices that every family's `generate` takes.
///
/// A recipe gives the same puzzle on every machine, but a later release may make another from it.
/// To keep a puzzle, store the puzzle.
///
/// ```
/// use gridwright_core::binary::{generate, generator_memory_needed};
/// use gridwright_core::{Difficulty, GenerateError, Recipe, Size, words_for};
///
/// const SIZE: Size = Size::of::<10, 10>();
/// let mut memory = [0; words_for(generator_memory_needed(SIZE))];
/// let mut givens = [0; SIZE.area()];
/// let button_is_down = || true;
/// let recipe = Recipe::new(Difficulty::Hard, 7).until(&button_is_down);
/// let made = generate(SIZE, true, recipe, &mut givens, &mut memory);
/// assert_eq!(made, Err(GenerateError::Stopped));
/// ```
#[derive(Clone, Copy)]
pub struct Recipe<'s> {
    pub(crate) difficulty: Difficulty,
    pub(crate) seed: u64,
    stop: &'s dyn Fn() -> bool,
}

impl<'s> Recipe<'s> {
    /// The seed chooses among the puzzles of that difficulty.
    pub const fn new(difficulty: Difficulty, seed: u64) -> Self {
        Self { difficulty, seed, stop: &|| false }
    }

    /// The generator calls `stop` after each short stretch of work, and gives up with
    /// [`GenerateError::Stopped`](crate::GenerateError::Stopped) once that returns true.
    #[must_use]
    pub const fn until(self, stop: &'s dyn Fn() -> bool) -> Self {
        Self { stop, ..self }
    }

    pub(crate) fn stop(self) -> Stop<'s> {
        Stop::new(self.stop)
    }
}

impl fmt::Debug for Recipe<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { difficulty, seed, .. } = self;
        f.debug_struct("Recipe")
            .field("difficulty", difficulty)
            .field("seed", seed)
            .finish_non_exhaustive()
    }
}
