//! Running the core's solvers on a desktop: memory, time limits, threads and verification.
//!
//! A [`Workspace`] answers a [`Request`] about a puzzle with an [`Outcome`]. Every solution in it
//! has passed the family's verifier. [`Hooks`] watch or cancel the work, and a [`Batch`] spreads
//! many puzzles over threads.
//!
//! ```
//! use gridwright_core::Size;
//! use gridwright_host::document::{Colour, Grid, Nonogram, Puzzle};
//! use gridwright_host::solve::{Goal, Request, Verdict, Workspace};
//!
//! let diagonal = Grid::from_fn(Size::of::<2, 2>(), |cell| u8::from(cell.row() == cell.column()));
//! let palette = vec![Colour::WHITE, Colour::BLACK];
//! let puzzle = Puzzle::Nonogram(Nonogram::from_picture(diagonal, palette));
//!
//! let outcome = Workspace::new().run(&puzzle, &Request::new(Goal::Check))?;
//! assert_eq!(outcome.verdict, Verdict::Multiple);
//! assert_eq!(outcome.solutions.len(), 2);
//! # Ok::<(), gridwright_host::solve::Error>(())
//! ```

mod batch;
mod race;
mod search;
mod workspace;

pub use batch::{Batch, Turn};
pub use workspace::{Workspace, verify};

pub use crate::engine::{Count, Error, Goal, Hooks, Limit, Outcome, Progress, Request, Verdict};
