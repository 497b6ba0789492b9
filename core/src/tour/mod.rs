//! Tours of a board with holes.
//!
//! A tour steps between side neighbours and visits each free cell once. It is closed, or runs
//! between two given cells, or is open with any ends: see [`Ends`]. Its start and direction do not
//! tell one tour from another.
//!
//! A cell's value is the sum of the sides by which the tour leaves it: [`UP`], [`RIGHT`], [`DOWN`]
//! and [`LEFT`]. A hole is 0. [`walk`] turns those values into the cells in order.
//!
//! [`Solver`] finds tours one by one. [`Counter`] says how many there are without finding any.
//!
//! ```
//! use gridwright_core::tour::{self, Puzzle, Solver};
//! use gridwright_core::{Size, Solve, Step, words_for};
//!
//! const SIZE: Size = Size::of::<3, 3>();
//! let holes = [false, false, false, false, true, false, false, false, false];
//! let puzzle = Puzzle::new(SIZE, &holes)?;
//!
//! let mut memory = [0; words_for(<Solver>::memory_needed(SIZE))];
//! let mut solver = <Solver>::new(puzzle, &mut memory)?;
//! assert_eq!(solver.advance(), Step::Solution);
//! tour::verify(&puzzle, |cell| solver.value(cell))?;
//! assert_eq!(tour::walk(&puzzle, |cell| solver.value(cell)).count(), 8);
//! assert_eq!(solver.advance(), Step::Exhausted);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod count;
mod cover;
mod exits;
mod generate;
mod graph;
mod hint;
mod play;
mod puzzle;
mod solver;
mod survey;
mod verify;

pub use crate::geometry::{DOWN, LEFT, RIGHT, UP};
pub use count::{Compact, Counter, Fast, Method, Share};
pub use exits::walk;
pub use generate::{Generator, MAX_GENERATED_SIDE, generate, generator_memory_needed};
pub use hint::{Hinter, Sides};
pub use play::Game;
pub use puzzle::{Ends, MAX_SIDE, Puzzle, PuzzleBuf};
pub use solver::Solver;
pub use verify::verify;
