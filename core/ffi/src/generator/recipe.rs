//! What a generator is asked for.

use gridwright_core::{self as grid, Size};

use crate::Status;

/// In a recipe's flags: a binary puzzle's rows, and its columns, may be equal.
pub const GRIDWRIGHT_RECIPE_EQUAL_LINES: u32 = 1;

/// The reasoning that a new puzzle takes. A board too small for it gets an easier puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Difficulty {
    /// The simplest rules are enough.
    Easy = 1,
    /// It takes full reasoning about a line, one line at a time.
    Medium = 2,
    /// Somewhere a value has to be tried and refuted.
    Hard = 3,
}

/// The puzzle to make. It is the same on every machine, but a later version may make another from
/// it: to keep a puzzle, keep its packet. This struct never grows, but later versions may add flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Recipe {
    /// Chooses among the puzzles of this kind.
    pub seed: u64,
    /// The number of columns; for a Kakuro or an XOR Kakuro, with the border of clues.
    pub width: u32,
    /// The number of rows, likewise.
    pub height: u32,
    /// A nonogram's number of colours besides the background, from 1. Other families ignore it.
    pub colours: u32,
    /// A `GridwrightDifficulty`.
    pub difficulty: u32,
    /// A sum of `GRIDWRIGHT_RECIPE_` flags.
    pub flags: u32,
}

/// A recipe as the core takes it.
pub(crate) struct Order {
    pub(super) size: Size,
    pub(super) colours: usize,
    pub(super) distinct_lines: bool,
    pub(super) recipe: grid::Recipe<'static>,
}

impl Recipe {
    pub(super) fn order(&self) -> Result<Order, Status> {
        let difficulty = match self.difficulty {
            _ if self.flags & !GRIDWRIGHT_RECIPE_EQUAL_LINES != 0 => return Err(Status::BadRecipe),
            level if level == Difficulty::Easy as u32 => grid::Difficulty::Easy,
            level if level == Difficulty::Medium as u32 => grid::Difficulty::Medium,
            level if level == Difficulty::Hard as u32 => grid::Difficulty::Hard,
            _ => return Err(Status::BadRecipe),
        };
        Ok(Order {
            size: Size::new(self.width as usize, self.height as usize).ok_or(Status::BadRecipe)?,
            colours: self.colours as usize,
            distinct_lines: self.flags & GRIDWRIGHT_RECIPE_EQUAL_LINES == 0,
            recipe: grid::Recipe::new(difficulty, self.seed),
        })
    }
}
