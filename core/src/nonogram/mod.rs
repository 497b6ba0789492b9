//! Nonograms, in black and white or in colour.
//!
//! Each row and column lists its blocks in order, each with a length and a colour. Two
//! neighbouring blocks of one colour have a background cell between them; blocks of different
//! colours may touch. A cell's value is its colour, and 0 is the background.

mod puzzle;
mod verify;

pub use puzzle::{Block, MAX_COLOURS, MAX_SIDE, Puzzle, PuzzleBuf};
pub use verify::verify;
