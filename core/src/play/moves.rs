//! What a player does, and what it leaves in a cell.

use core::fmt;

use crate::hint::Finding;
use crate::{Candidates, Cell};

/// What stands in one cell: a value, or else pencil marks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Entry {
    /// The value, as the family's module defines it. A picture's crossed-out cell has 0.
    pub value: Option<u64>,
    /// The values pencilled in; with only two values, at most one. On an XOR Kakuro its bits are
    /// one pencilled number. On a tour they are the sides crossed out, and go beside a value.
    pub pencil: Candidates,
}

impl Entry {
    /// A value, pencil marks, or on a tour both.
    pub const fn new(value: Option<u64>, pencil: Candidates) -> Self {
        Self { value, pencil }
    }

    /// Pencil marks and no value.
    pub const fn pencilled(pencil: Candidates) -> Self {
        Self { value: None, pencil }
    }

    /// What the entry tells the hinter of a nonogram, runs, binary or Kakuro puzzle. Several pencil
    /// marks list what the cell can still be. One alone is only a guess.
    pub fn claimed(self) -> Candidates {
        match self.value {
            Some(value) => u8::try_from(value).map_or(Candidates::NONE, Candidates::only),
            None if self.pencil.single().is_some() => Candidates::NONE,
            None => self.pencil,
        }
    }
}

/// What a player does to one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Move {
    /// Enters a value in place of whatever was there. On a tour, draws these sides and no others.
    Enter(u64),
    /// Marks a picture's cell as background, which is to enter 0.
    CrossOut,
    /// Takes away the value and the pencil marks.
    Clear,
    /// Pencils a value in, or rubs it out if it is there. A value that was entered goes.
    Pencil(u64),
    /// Puts this entry in the cell, less whatever the cell cannot hold.
    Set(Entry),
    /// On a tour, draws the step to this neighbour.
    DrawStep(Cell),
    /// On a tour, crosses out the step to this neighbour.
    CrossOutStep(Cell),
    /// On a tour, leaves the step to this neighbour unmarked.
    EraseStep(Cell),
}

impl Move {
    /// The move that puts a hint's finding on the board.
    pub fn following(finding: Finding) -> (Cell, Self) {
        match finding {
            Finding::Values { cell, values } => match values.value() {
                Some(value) => (cell, Self::Enter(value)),
                None => (cell, Self::Set(Entry::pencilled(values))),
            },
            Finding::Entry { cell, value } => (cell, Self::Enter(value)),
            Finding::Step { from, to, is_taken: true } => (from, Self::DrawStep(to)),
            Finding::Step { from, to, is_taken: false } => (from, Self::CrossOutStep(to)),
        }
    }
}

/// Why a move is refused. The game is then as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MoveError {
    /// The cell, or the other end of a step, is off the board.
    OffBoard,
    /// The cell, or the other end of a step, is [the puzzle's](super::Play::is_given).
    Given,
    /// The puzzle has no such value, or its family no such move.
    NoSuchMove,
}

impl fmt::Display for MoveError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::OffBoard => "the move is off the board",
            Self::Given => "the cell is part of the puzzle and cannot be changed",
            Self::NoSuchMove => "the puzzle has no such value or move",
        })
    }
}

impl core::error::Error for MoveError {}
