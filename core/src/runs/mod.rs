//! Run-count nonograms.
//!
//! Each cell is 0 (white) or 1 (black). Each row and column says only how many runs of black
//! cells it has, not how long they are.

mod puzzle;
mod verify;

pub use puzzle::{MAX_SIDE, Puzzle, PuzzleBuf};
pub use verify::verify;
