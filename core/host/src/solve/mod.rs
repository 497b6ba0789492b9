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
mod clock;
mod count;
mod family;
mod job;
mod machine;
mod memory;
mod outcome;
mod race;
mod request;
mod search;
mod threads;
mod tour;
mod workspace;

pub(crate) mod binary;
pub(crate) mod kakuro;
pub(crate) mod nonogram;
pub(crate) mod runs;
pub(crate) mod xor_kakuro;

pub use batch::{Batch, Turn};
pub(crate) use clock::Clock;
pub use count::Count;
pub use family::verify;
pub use outcome::{Error, Limit, Outcome, Verdict};
pub use request::{Goal, Hooks, Progress, Request};
pub use workspace::Workspace;
