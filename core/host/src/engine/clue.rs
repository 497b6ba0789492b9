//! The parts of a puzzle that can be at odds.

use std::fmt;

use gridwright_core::{Axis, Cell, Line};

/// Something that a puzzle states. It displays as its place on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Clue {
    /// The clue of a row or a column.
    Line(Line),
    /// The across (`Axis::Row`) or down clue in a black square of a Kakuro.
    Sum(Cell, Axis),
    /// A given cell.
    Given(Cell),
}

impl fmt::Display for Clue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "{line}"),
            Self::Sum(cell, Axis::Row) => write!(f, "the across clue at {cell}"),
            Self::Sum(cell, Axis::Column) => write!(f, "the down clue at {cell}"),
            Self::Given(cell) => write!(f, "the given cell at {cell}"),
        }
    }
}
