//! Kakuro.
//!
//! Each white cell takes a digit from 1 to 9. A run is an unbroken stretch of white cells, across
//! or down. It repeats no digit, and adds up to the clue in the black cell before it, if there is
//! one. A black cell's value is 0.

mod puzzle;
mod verify;

pub use puzzle::{MAX_SIDE, Puzzle, PuzzleBuf, Run, Square};
pub use verify::verify;
