//! What binary puzzles and run-count nonograms share: cells of 0 and 1, and lines of one word.

mod board;
mod dig;
mod givens;
mod tally;

#[cfg(test)]
pub(crate) mod enumeration;

pub(crate) use board::{BitBoard, Known};
pub(crate) use dig::{Digger, Graded};
pub(crate) use givens::{check_bits, verify_bits};
pub(crate) use tally::Tally;
