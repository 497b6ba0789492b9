//! A player's game of a document: moves, and how the board stands against the rules.
//!
//! The rules of play are [the core's](gridwright_core::play). A [`Game`] adds the memory for them
//! and speaks in a document's [`Mark`]s. It has no history: on a desktop that belongs to the
//! program, which may undo more than moves.
//!
//! ```
//! use gridwright_core::{Cell, Size};
//! use gridwright_host::document::{Document, Kind, Mark, Puzzle};
//! use gridwright_host::play::{Game, Move, Standing};
//!
//! let size = Size::of::<4, 4>();
//! let mut game = Game::new(&Document::new(Puzzle::blank(Kind::Binary, size)))?;
//! let changed = game.play(size.row(0).cells().take(3).map(|cell| (cell, Move::Enter(1))));
//! assert_eq!(changed[0], (Cell::new(0, 0), Mark::entered(1)));
//! assert_eq!(game.state().standing(size.row(0)), Standing::Broken);
//! # Ok::<(), gridwright_host::solve::Error>(())
//! ```

use std::collections::BTreeMap;
use std::fmt;

use gridwright_core::Cell;
use self_cell::{MutBorrow, self_cell};

#[doc(inline)]
pub use gridwright_core::play::{Clue, Entry, Move, Play, Standing};

use crate::document::{Document, Grid, Mark, Puzzle};
use crate::engine::{AnyGame, Error, Family};
use crate::families::adapt;

type Adapter<'a> = Box<dyn Family + 'a>;

// The core's game borrows an adapter and memory, and the adapter borrows the puzzle.
self_cell!(
    struct Adapted {
        owner: Puzzle,
        #[covariant]
        dependent: Adapter,
    }
);

self_cell!(
    struct Started {
        owner: (Adapted, MutBorrow<Vec<u64>>),
        #[covariant]
        dependent: AnyGame,
    }
);

/// A copy of a document's puzzle, and a player's board. Making one takes time in proportion to the
/// board; after that, a move costs only the lines that it touches.
pub struct Game(Started);

impl Game {
    /// A game that starts from the document's progress.
    pub fn new(document: &Document) -> Result<Self, Error> {
        document.validate()?;
        let adapted = Adapted::new(document.puzzle.clone(), |puzzle| adapt(puzzle));
        let owner = (adapted, MutBorrow::new(Vec::new()));
        let mut game = Self(Started::try_new(owner, |(adapted, memory)| {
            adapted.borrow_dependent().game(memory.borrow_mut())
        })?);
        if let Some(marks) = &document.progress {
            game.update(Some(marks), marks.size().cells());
        }
        Ok(game)
    }

    /// The board, and all that the rules say about it.
    pub fn state(&self) -> &dyn Play {
        self.0.borrow_dependent().as_ref()
    }

    /// What the player has put in a cell; nothing if the cell is given.
    pub fn mark(&self, cell: Cell) -> Mark {
        let Entry { value, pencil, .. } = self.state().entry(cell);
        if self.state().is_given(cell) { Mark::default() } else { Mark { value, pencil } }
    }

    /// Makes some moves, and passes over those that the puzzle refuses. Gives the cells whose mark
    /// has changed, in reading order, each with its new mark.
    pub fn play(&mut self, moves: impl IntoIterator<Item = (Cell, Move)>) -> Vec<(Cell, Mark)> {
        let moves = Vec::from_iter(moves);
        // A tour's step is marked at both its ends.
        let in_reach = moves.iter().flat_map(|&(cell, _)| {
            [(0, 0), (-1, 0), (0, -1), (0, 1), (1, 0)].map(|(down, across)| {
                Cell::new(
                    cell.row().wrapping_add_signed(down),
                    cell.column().wrapping_add_signed(across),
                )
            })
        });
        let before = BTreeMap::from_iter(in_reach.map(|cell| (cell, self.mark(cell))));
        self.0.with_dependent_mut(|_, game| game.apply_all(&mut moves.into_iter()));
        let after = before.keys().map(|&cell| (cell, self.mark(cell)));
        after.filter(|(cell, mark)| before[cell] != *mark).collect()
    }

    /// Takes some cells from marks that were changed elsewhere, as by undoing. `None` stands for no
    /// marks at all. What a cell cannot hold is left out, such as a pencil mark beside its value.
    pub fn update(&mut self, marks: Option<&Grid<Mark>>, cells: impl IntoIterator<Item = Cell>) {
        let mark = |cell| marks.and_then(|marks| marks.get(cell)).copied().unwrap_or_default();
        self.0.with_dependent_mut(|(adapted, _), game| {
            let entry = |cell| adapted.borrow_dependent().entry(&mark, cell);
            game.apply_all(&mut cells.into_iter().map(|cell| (cell, Move::Set(entry(cell)))));
        });
    }
}

impl fmt::Debug for Game {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Game").field("size", &self.state().size()).finish_non_exhaustive()
    }
}
