//! Playing an XOR Kakuro.

use gridwright_core::xor_kakuro::Game;

use super::Adapter;
use crate::engine::{AnyGame, Games, Result, start_game};

impl Games for Adapter<'_> {
    fn game<'a>(&'a self, memory: &'a mut Vec<u64>) -> Result<AnyGame<'a>> {
        let puzzle = self.view()?;
        start_game(puzzle, Game::memory_needed(puzzle.size(), 0), memory)
    }
}
