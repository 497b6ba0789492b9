//! A player's game: moves, undo, how the board stands against the rules, and saves.
//!
//! Each family has a `Game`, which is made from a puzzle and lent memory, and implements [`Play`].
//! What a game says comes from the rules alone, a line at a time. It never solves the puzzle, so it
//! gives nothing away, and any solution wins.
//!
//! ```
//! use gridwright_core::nonogram::{Block, Game, Puzzle};
//! use gridwright_core::play::{Move, Play, Standing};
//! use gridwright_core::{Cell, Size, words_for};
//!
//! const SIZE: Size = Size::of::<3, 1>();
//! const UNDO: usize = 16;
//! let blocks = [Block::new(2, 1), Block::new(1, 1), Block::new(1, 1)];
//! let puzzle = Puzzle::new(SIZE, 1, &blocks, &[1, 2, 3, 3])?;
//! let mut memory = [0; words_for(Game::memory_needed(SIZE, 1, UNDO))];
//! let mut game = Game::new(puzzle, UNDO, &mut memory)?;
//!
//! game.apply(Cell::new(0, 1), Move::CrossOut)?;
//! assert_eq!(game.standing(SIZE.row(0)), Standing::Broken);
//! game.undo();
//! game.apply(Cell::new(0, 0), Move::Enter(1))?;
//! game.extend(Cell::new(0, 1), Move::Enter(1))?; // a drag
//! assert!(game.is_won());
//!
//! let mut slot = [0; Game::longest_save(SIZE, 1)];
//! game.save(&mut slot)?;
//! game.undo();
//! game.restore(&slot)?;
//! assert!(game.is_won());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # A saved game, version 1
//!
//! | Bytes | Content, with numbers little-endian |
//! |---|---|
//! | 3 | `89 47 53` |
//! | 1 | the version |
//! | 4 | the length of the whole save |
//! | 4 | a checksum of the puzzle's family, size, clues, givens and options |
//! | | the marks, lowest bit first, padded to a whole byte |
//! | 4 | the CRC-32 of all that comes before, as in zlib |
//!
//! The marks are those of the cells that are not given, in reading order; on a tour, of each
//! cell's step to the right and its step down, where both ends are free. With *n* values, a mark's
//! code is 0 for nothing, 1 plus a value that is entered, or *n* plus the bits of the pencil. Up to
//! two values there are five codes, and each three marks make a number in base 5, first mark
//! lowest, of 7 bits. With more values a mark is its code or *n* + 1, whichever is less, in as few
//! bits as *n* + 1 needs, and after *n* + 1 come the pencil's bits.

mod board;
mod fields;
mod game;
mod history;
mod moves;
mod rules;
mod save;
mod shape;
mod sum_runs;

pub(crate) use board::{Board, Verdict};
pub use game::{Game, Playable};
pub use moves::{Entry, Move, MoveError};
pub(crate) use rules::{Changes, Rules};
pub use save::RestoreError;
pub(crate) use shape::{Shape, Values};
pub(crate) use sum_runs::SumRuns;

use crate::solve::sealed::Sealed;
use crate::{Axis, Candidates, Cell, Line, MemoryError, Size};

/// What every family's game can do. Only this crate implements the trait.
///
/// A line is a whole row or column, or one run of a Kakuro or an XOR Kakuro, and is known by its
/// axis and its first cell. A tour has no lines, only cells that are at fault.
pub trait Play: Sealed {
    /// The size of the board.
    fn size(&self) -> Size;

    /// What is given or marked in a cell; nothing off the board.
    fn entry(&self, cell: Cell) -> Entry;

    /// Whether the cell is the puzzle's and not the player's: a given, a black square or a hole.
    fn is_given(&self, cell: Cell) -> bool;

    /// The line along `axis` that a cell lies in. For a black square it is the run that follows,
    /// if there is one or a clue for one.
    fn line_through(&self, cell: Cell, axis: Axis) -> Option<Line>;

    /// One number of a line's clue, counted from 0; `None` past the last.
    fn clue(&self, line: Line, place: usize) -> Option<Clue>;

    /// Makes a move as a new step of the history, and says whether that changed the board.
    fn apply(&mut self, cell: Cell, action: Move) -> Result<bool, MoveError>;

    /// The same as [`apply`](Self::apply), as a further part of the last step: the rest of a drag.
    fn extend(&mut self, cell: Cell, action: Move) -> Result<bool, MoveError>;

    /// Makes many moves as one step, and passes over those that are refused. Each line is judged
    /// only once, at the end.
    fn apply_all(&mut self, moves: &mut dyn Iterator<Item = (Cell, Move)>);

    /// Takes back the last step. False if the history holds none.
    fn undo(&mut self) -> bool;

    /// Takes a step again that was undone. False if there is none.
    fn redo(&mut self) -> bool;

    /// Marks the position as one to [revert](Self::revert) to. It is forgotten when the moves
    /// since then outgrow the history. False if the game has no history.
    fn set_checkpoint(&mut self) -> bool;

    /// Undoes every step since the last checkpoint, and removes that. False if there is none.
    fn revert(&mut self) -> bool;

    /// How far the history reaches.
    fn reach(&self) -> Reach;

    /// How a line stands. This is exact for the line taken alone, but for one thing: two full
    /// lines of a binary puzzle that must differ and do not are both broken.
    fn standing(&self, line: Line) -> Standing;

    /// Whether one number of a clue is dealt with. A nonogram's block is once it is painted in
    /// full, and no completion of its line puts it anywhere else; any other clue once it is met.
    fn is_settled(&self, line: Line, place: usize) -> bool;

    /// Whether a cell takes part in breaking a rule: as one of three equal neighbours in a binary
    /// puzzle, as a repeated digit or entry, or as a fork, a dead end or an early end of a tour.
    fn is_at_fault(&self, cell: Cell) -> bool;

    /// Whether any line is broken or any cell at fault.
    fn has_faults(&self) -> bool;

    /// Whether the board is a solution. A picture's background need not be crossed out.
    fn is_won(&self) -> bool;

    /// The number of a line's cells in which a value is given or entered.
    fn count(&self, line: Line, value: u64) -> usize {
        line.cells().filter(|&cell| self.entry(cell).value == Some(value)).count()
    }

    /// One of the sets of digits, counted from 0, that make a Kakuro run's sum and include what is
    /// entered there. `None` past the last, for a run with no clue, and in other families.
    fn combination(&self, run: Line, place: usize) -> Option<Candidates>;

    /// The digits that each of a Kakuro square's two runs allows there, whatever the square itself
    /// holds. Empty in other families.
    fn candidates(&self, cell: Cell) -> Candidates;

    /// Something that has changed since it was last taken, so that a slow display redraws little.
    /// A new game has nothing to take.
    fn take_changed(&mut self) -> Option<Changed>;

    /// Writes the player's marks, without the history, at the start of `bytes`, and gives their
    /// length. If there is too little room, the error names the need and nothing is written.
    fn save(&self, bytes: &mut [u8]) -> Result<usize, MemoryError>;

    /// Takes the marks from the save at the start of `bytes`, and forgets the history. On an
    /// error the game is as it was.
    fn restore(&mut self, bytes: &[u8]) -> Result<(), RestoreError>;
}

/// How a line stands against its rule.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Standing {
    /// It can be completed, and is not met yet.
    #[default]
    Open,
    /// It needs nothing more. In a picture, any cell of it that is untouched has to be background.
    Met,
    /// No way of filling its other cells meets the rule.
    Broken,
}

/// One number of a clue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Clue {
    /// A block's length, a line's number of runs, or a run's sum or XOR. A block whose length is
    /// hidden has 0.
    pub number: u64,
    /// A block's colour, from 1; 0 in other families.
    pub colour: u8,
}

impl Clue {
    /// The number at a place in a clue that has no more than one.
    pub(crate) fn alone(number: Option<u64>, place: usize) -> Option<Self> {
        number.filter(|_| place == 0).map(|number| Self { number, colour: 0 })
    }
}

/// Something to draw again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Changed {
    /// A cell's entry, or whether it is at fault.
    Cell(Cell),
    /// A line's standing, or which of its blocks are settled.
    Line(Line),
}

/// What a game's history holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Reach {
    /// Whether there is a step to undo.
    pub can_undo: bool,
    /// Whether there is a step to redo.
    pub can_redo: bool,
    /// The checkpoints that can still be reverted to.
    pub checkpoints: usize,
}
