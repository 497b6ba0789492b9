//! XOR Kakuro, or cross sum.
//!
//! The board is a Kakuro's. Entries lie from 1 to [`MAX_ENTRY`] and differ over the whole board,
//! and the entries of each run XOR to its clue. A run may have no clue, and a clue with no run
//! holds only if it is 0. A cell's value is its entry, and 0 for a black square.
//!
//! A board has no solution, one, or astronomically many: see [`Solver::has_freedom`].
//!
//! ```
//! use gridwright_core::xor_kakuro::{PuzzleBuf, Solver, Square, verify};
//! use gridwright_core::{Cell, Size, Solve, Step, words_for};
//!
//! const SIZE: Size = Size::of::<3, 1>();
//! let mut board = PuzzleBuf::<3, 2>::new(SIZE);
//! board.push_square(Square::Black { down: None, across: Some(6) })?;
//! board.push_square(Square::White(Some(2)))?;
//! board.push_square(Square::White(None))?;
//! let puzzle = board.view()?;
//!
//! let mut memory = [0; words_for(Solver::memory_needed(SIZE, 1))];
//! let mut solver = Solver::new(puzzle, &mut memory)?;
//! assert_eq!(solver.advance(), Step::Solution);
//! assert_eq!(solver.value(Cell::new(0, 2)), Some(4));
//! verify(&puzzle, |cell| solver.value(cell), &mut [])?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod forest;
mod generate;
mod hint;
mod play;
mod puzzle;
mod repeats;
mod solver;
mod verify;

pub use generate::{Generator, generate};
pub use hint::Hinter;
pub use play::Game;
pub use puzzle::{MAX_ENTRY, MAX_SIDE, Puzzle, PuzzleBuf, Role, Square};
pub use solver::Solver;
pub use verify::{verifier_memory_wanted, verify};
