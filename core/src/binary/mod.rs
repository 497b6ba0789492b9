//! Binary puzzles: Takuzu, Binairo, Unruly.
//!
//! Each cell is 0 or 1. No line has three equal neighbours, and each has as many 0s as 1s; on an
//! odd length the two counts differ by one. Unless the puzzle says otherwise, no two rows are
//! equal and no two columns.

mod puzzle;
mod verify;

pub use puzzle::{MAX_SIDE, Puzzle, PuzzleBuf};
pub use verify::verify;
