//! A puzzle of any family.

use gridwright_core::{Cell, Size};

use super::{Ends, Grid, Kind, Nonogram, Square};

/// The clues, given cells and options of a puzzle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Puzzle {
    /// A nonogram.
    Nonogram(Nonogram),
    /// A run-count nonogram.
    Runs(Runs),
    /// A binary puzzle.
    Binary(Binary),
    /// A Kakuro.
    Kakuro(SumBoard),
    /// An XOR Kakuro.
    XorKakuro(SumBoard),
    /// A board to tour.
    Tour(Tour),
}

impl Puzzle {
    /// An empty board of a family, to start editing from. It takes memory for every cell, so keep
    /// a user's size within [`Kind::max_side`].
    pub fn blank(kind: Kind, size: Size) -> Self {
        match kind {
            Kind::Nonogram => Self::Nonogram(Nonogram::blank(size)),
            Kind::Runs => Self::Runs(Runs::blank(size)),
            Kind::Binary => Self::Binary(Binary::new(Grid::filled(size, None))),
            Kind::Kakuro => Self::Kakuro(SumBoard::blank(size)),
            Kind::XorKakuro => Self::XorKakuro(SumBoard::blank(size)),
            Kind::Tour => Self::Tour(Tour::new(Grid::filled(size, false))),
        }
    }

    /// The family.
    pub fn kind(&self) -> Kind {
        match self {
            Self::Nonogram(_) => Kind::Nonogram,
            Self::Runs(_) => Kind::Runs,
            Self::Binary(_) => Kind::Binary,
            Self::Kakuro(_) => Kind::Kakuro,
            Self::XorKakuro(_) => Kind::XorKakuro,
            Self::Tour(_) => Kind::Tour,
        }
    }

    /// The size of the board; for a Kakuro, with its border of clues.
    pub fn size(&self) -> Size {
        match self {
            Self::Nonogram(nonogram) => nonogram.givens.size(),
            Self::Runs(runs) => runs.givens.size(),
            Self::Binary(binary) => binary.givens.size(),
            Self::Kakuro(board) | Self::XorKakuro(board) => board.squares.size(),
            Self::Tour(tour) => tour.holes.size(),
        }
    }
}

/// A run-count nonogram. A cell is 0 (white) or 1 (black).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Runs {
    /// The number of black runs in each row, from the top.
    pub rows: Vec<u16>,
    /// The number of black runs in each column, from the left.
    pub columns: Vec<u16>,
    /// The given cells. Its size is the puzzle's.
    pub givens: Grid<Option<u8>>,
    /// The picture that the author drew, if it is known. Solvers never look at it.
    pub picture: Option<Grid<u8>>,
}

impl Runs {
    /// A puzzle whose counts are all 0.
    pub fn blank(size: Size) -> Self {
        let (rows, columns) = (vec![0; size.height()], vec![0; size.width()]);
        Self { rows, columns, givens: Grid::filled(size, None), picture: None }
    }

    /// The puzzle whose counts describe a picture of 0s and 1s.
    pub fn from_picture(picture: Grid<u8>) -> Self {
        let size = picture.size();
        let count = |line| Nonogram::clue_in(&picture, line).len() as u16;
        let mut rows: Vec<_> = size.lines().map(count).collect();
        let columns = rows.split_off(size.height());
        Self { rows, columns, givens: Grid::filled(size, None), picture: Some(picture) }
    }
}

/// A binary puzzle. A cell is 0 or 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binary {
    /// The given cells.
    pub givens: Grid<Option<u8>>,
    /// Whether rows must differ from each other, and columns likewise. `None` if the file did not
    /// say, in which case they must.
    pub distinct_lines: Option<bool>,
}

impl Binary {
    /// A puzzle that does not say whether lines must be distinct.
    pub fn new(givens: Grid<Option<u8>>) -> Self {
        Self { givens, distinct_lines: None }
    }
}

/// The board of a Kakuro or an XOR Kakuro.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SumBoard {
    /// Every square, the border of clues included. A run that starts at the edge has no clue.
    pub squares: Grid<Square>,
}

impl SumBoard {
    /// A board of these squares.
    pub fn new(squares: Grid<Square>) -> Self {
        Self { squares }
    }

    /// White squares under a black top row and beside a black left column, with no clues.
    pub fn blank(size: Size) -> Self {
        let is_border = |cell: Cell| cell.row() == 0 || cell.column() == 0;
        let square = |cell| if is_border(cell) { Square::BLACK } else { Square::White(None) };
        Self::new(Grid::from_fn(size, square))
    }
}

/// A board of free cells and holes.
///
/// In a solution, a cell's value is the sum of the sides by which the tour leaves it: 1 up,
/// 2 right, 4 down, 8 left. A hole is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tour {
    /// True where there is a hole.
    pub holes: Grid<bool>,
    /// Where the tour starts and stops.
    pub ends: Ends,
}

impl Tour {
    /// A board for closed tours.
    pub fn new(holes: Grid<bool>) -> Self {
        Self { holes, ends: Ends::Closed }
    }
}
