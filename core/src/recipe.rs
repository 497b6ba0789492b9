//! What every generator is asked for.

use core::fmt;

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

/// The symmetry asked of a generated nonogram's picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Symmetry {
    /// Whichever suits the picture that the seed chooses.
    #[default]
    Any,
    /// None is imposed.
    None,
    /// The left half mirrors the right.
    Mirror,
    /// The left half mirrors the right, and the top half the bottom.
    Both,
    /// It looks the same after half a turn.
    HalfTurn,
    /// It looks the same after a quarter turn. The board must be square.
    QuarterTurn,
    /// It looks the same however it is turned or mirrored. The board must be square.
    Kaleidoscope,
}

/// The choices that every family's generator takes.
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
    pub(crate) symmetry: Symmetry,
    pub(crate) stop: &'s dyn Fn() -> bool,
}

impl<'s> Recipe<'s> {
    /// The seed chooses among the puzzles of that difficulty.
    pub const fn new(difficulty: Difficulty, seed: u64) -> Self {
        Self { difficulty, seed, symmetry: Symmetry::Any, stop: &|| false }
    }

    /// The symmetry of a nonogram's picture. The other families pay it no heed.
    #[must_use]
    pub const fn with_symmetry(self, symmetry: Symmetry) -> Self {
        Self { symmetry, ..self }
    }

    /// A family's `generate` calls `stop` between short steps, and gives up with
    /// [`GenerateError::Stopped`](crate::GenerateError::Stopped) once that returns true.
    /// A `Generator` never calls it: its caller simply stops stepping.
    #[must_use]
    pub const fn until(self, stop: &'s dyn Fn() -> bool) -> Self {
        Self { stop, ..self }
    }
}

impl fmt::Debug for Recipe<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { difficulty, seed, symmetry, .. } = self;
        f.debug_struct("Recipe")
            .field("difficulty", difficulty)
            .field("seed", seed)
            .field("symmetry", symmetry)
            .finish_non_exhaustive()
    }
}
