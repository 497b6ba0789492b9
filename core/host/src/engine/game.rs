//! What a game needs from each family.

use gridwright_core::play::{Entry, Game, Play, Playable};
use gridwright_core::{Cell, words_for};

use super::{Marks, Result};

/// A game that borrows its adapter and its memory.
pub(crate) type AnyGame<'a> = Box<dyn Play + Send + 'a>;

/// The part of a [`Family`](super::Family) that is about playing. A game outlasts any one call, so
/// unlike a solver it is returned, and goes with its adapter from thread to thread.
pub(crate) trait Games: Send {
    /// A game with nothing marked and no history, in memory that grows to suit.
    fn game<'a>(&'a self, memory: &'a mut Vec<u64>) -> Result<AnyGame<'a>>;

    /// What a player's marks put in a cell of the game.
    fn entry(&self, marks: Marks<'_>, cell: Cell) -> Entry {
        marks(cell).entry()
    }
}

/// [`Games::game`] for a puzzle whose game needs so many bytes.
pub(crate) fn start_game<'a>(
    puzzle: impl Playable + Send + 'a,
    needed: usize,
    memory: &'a mut Vec<u64>,
) -> Result<AnyGame<'a>> {
    memory.resize(words_for(needed), 0);
    Ok(Box::new(Game::new(puzzle, 0, memory)?))
}
