//! Why a puzzle has no solution.

use core::fmt;

use crate::{Cell, Line};

/// The proof that a puzzle has no solution. It displays as a sentence for a player.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refutation {
    /// The clue asks for more than its line can hold.
    ClueTooLong(Line),
    /// The rows and the columns call for different numbers of cells of a nonogram's colour.
    TotalsDiffer {
        /// The colour, from 1.
        colour: u8,
        /// The cells of that colour in the row clues.
        rows: u32,
        /// The cells of that colour in the column clues.
        columns: u32,
    },
    /// The line cannot be completed, given what the other lines force.
    Line(Line),
    /// Every possibility was tried.
    Search,
    /// The across and down clues of the connected part that holds this cell disagree.
    PartDisagrees(Cell),
    /// The clues force this entry of an XOR Kakuro to be 0.
    ForcedZero(Cell),
    /// The clues force two entries of an XOR Kakuro to be equal.
    ForcedEqual(Cell, Cell),
    /// The board has too few free cells for a tour of the kind asked for.
    TooFewCells,
    /// A tour alternates between the colours of a chessboard, and their numbers do not allow it.
    Unbalanced {
        /// The free cells of the top left cell's colour.
        light: u32,
        /// The other free cells.
        dark: u32,
    },
    /// A tour cannot both enter and leave this cell.
    DeadEnd(Cell),
    /// This cell is cut off from other free cells.
    CutOff(Cell),
    /// A path through several cells is to start and end at this one.
    SameEnds(Cell),
}

impl fmt::Display for Refutation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ClueTooLong(line) => write!(f, "the clue of {line} is too long for the line"),
            Self::TotalsDiffer { colour, rows, columns } => write!(
                f,
                "the row clues fill {rows} cells with colour {colour}, the column clues {columns}"
            ),
            Self::Line(line) => write!(f, "{line} cannot be completed"),
            Self::Search => f.write_str("every possibility leads to a contradiction"),
            Self::PartDisagrees(cell) => {
                write!(f, "the across and down clues of the part that holds {cell} disagree")
            }
            Self::ForcedZero(cell) => write!(f, "the clues force the entry at {cell} to be 0"),
            Self::ForcedEqual(one, other) => {
                write!(f, "the clues force the entries at {one} and {other} to be equal")
            }
            Self::TooFewCells => f.write_str("the board has too few free cells for a tour"),
            Self::Unbalanced { light, dark } => write!(
                f,
                "coloured as a chessboard, there are {light} light and {dark} dark free cells, \
                 and this tour cannot alternate between them"
            ),
            Self::SameEnds(cell) => {
                write!(f, "a path cannot both start and end at {cell}; a closed tour has no ends")
            }
            Self::DeadEnd(cell) => write!(f, "the cell at {cell} is a dead end"),
            Self::CutOff(cell) => write!(f, "the cell at {cell} is cut off from the others"),
        }
    }
}
