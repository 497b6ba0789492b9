//! A Kakuro's board.

use heapless::Vec;

use crate::table::Access;
use crate::{Axis, Cell, Line, PuzzleError, Size, UNKNOWN};

/// The longest side of a Kakuro: 256 cells and a border of clues.
pub const MAX_SIDE: usize = 257;

/// The first byte of a white square.
pub(super) const WHITE: u8 = 254;

/// One square of the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Square {
    /// No digit goes here. No clue is not the same as a clue of 0.
    Black {
        /// The sum of the run below.
        down: Option<u8>,
        /// The sum of the run to the right.
        across: Option<u8>,
    },
    /// A digit goes here; with its value, if that is given.
    White(Option<u8>),
}

impl Square {
    /// A black square with no clues.
    pub const BLACK: Self = Self::Black { down: None, across: None };

    /// The square as a [`Puzzle`] holds it: `[down, across]` if it is black and `[254, digit]` if
    /// it is white, with [`UNKNOWN`] for a missing number. A number over 253 counts as that.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        const fn byte(number: Option<u8>) -> u8 {
            match number {
                None => UNKNOWN,
                Some(WHITE..) => WHITE - 1,
                Some(number) => number,
            }
        }
        match self {
            Self::Black { down, across } => [byte(down), byte(across)],
            Self::White(digit) => [WHITE, byte(digit)],
        }
    }

    /// The reverse of [`Self::to_bytes`].
    #[inline]
    pub const fn from_bytes(bytes: [u8; 2]) -> Self {
        const fn number(byte: u8) -> Option<u8> {
            if byte == UNKNOWN { None } else { Some(byte) }
        }
        match bytes {
            [WHITE, digit] => Self::White(number(digit)),
            [down, across] => Self::Black { down: number(down), across: number(across) },
        }
    }

    /// Whether a digit goes here.
    #[inline]
    pub const fn is_white(self) -> bool {
        matches!(self, Self::White(_))
    }

    /// The clue that the square holds for the run after it along `axis`.
    #[inline]
    pub const fn clue(self, axis: Axis) -> Option<u8> {
        match (self, axis) {
            (Self::Black { across, .. }, Axis::Row) => across,
            (Self::Black { down, .. }, Axis::Column) => down,
            (Self::White(_), _) => None,
        }
    }
}

/// An unbroken stretch of white cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Run {
    /// The cells. There are none after a clue that has no white cell next to it.
    pub line: Line,
    /// What they add up to, if the puzzle says.
    pub clue: Option<u8>,
}

/// A borrowed view of a Kakuro, known to be well formed. It may still have no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Puzzle<'a> {
    size: Size,
    squares: &'a [[u8; 2]],
}

impl<'a> Puzzle<'a> {
    /// A puzzle with the [bytes](Square::to_bytes) of each square in reading order, the border of
    /// clues included. A run that starts at the edge of the board has no clue.
    pub fn new(size: Size, squares: &'a [[u8; 2]]) -> Result<Self, PuzzleError> {
        if size.longer_side() > MAX_SIDE {
            return Err(PuzzleError::TooLarge { limit: MAX_SIDE });
        }
        if squares.len() != size.area() {
            return Err(PuzzleError::WrongLength);
        }
        match squares.iter().position(|square| matches!(square, [WHITE, 0 | 10..=WHITE])) {
            Some(index) => Err(PuzzleError::BadCell(size.cell_at(index))),
            None => Ok(Self { size, squares }),
        }
    }

    /// The size of the board, with its border of clues.
    #[inline]
    pub const fn size(&self) -> Size {
        self.size
    }

    /// The squares, as passed to [`Self::new`].
    #[inline]
    pub const fn squares(&self) -> &'a [[u8; 2]] {
        self.squares
    }

    /// The square at a cell; black off the board.
    #[inline]
    pub fn square(&self, cell: Cell) -> Square {
        if !self.size.contains(cell) {
            return Square::BLACK;
        }
        Square::from_bytes(self.squares.at(self.size.index_of(cell)))
    }

    /// The number of white cells.
    #[inline]
    pub fn white_cells(&self) -> usize {
        self.squares.iter().filter(|[first, _]| *first == WHITE).count()
    }

    /// The number of [runs](Self::runs).
    pub fn run_count(&self) -> usize {
        // A run is counted at its clue or, if it has none, at its first cell.
        let mut count = 0;
        for row in 0..self.size.height() {
            let mut left = [UNKNOWN; 2];
            let above = row.checked_sub(1).map_or(&[][..], |above| self.row(above));
            for (column, &[down, across]) in self.row(row).iter().enumerate() {
                let starts_across = (left[0] != WHITE) & (left[1] == UNKNOWN);
                let starts_down = above.get(column).is_none_or(|above| above[0] == UNKNOWN);
                let unclued = usize::from(starts_across) + usize::from(starts_down);
                let clued = usize::from(down != UNKNOWN) + usize::from(across != UNKNOWN);
                count += if down == WHITE { unclued } else { clued };
                left = [down, across];
            }
        }
        count
    }

    /// Every run across and then every run down.
    pub fn runs(&self) -> impl Iterator<Item = Run> + Clone + use<'a> {
        let puzzle = *self;
        self.size.lines().flat_map(move |line| {
            (0..=line.length()).filter_map(move |offset| puzzle.run_from(line, offset))
        })
    }

    fn row(&self, row: usize) -> &'a [[u8; 2]] {
        self.squares.part(row * self.size.width()..(row + 1) * self.size.width())
    }

    /// The run that starts `offset` cells into a whole row or column, if one does.
    fn run_from(&self, whole: Line, offset: usize) -> Option<Run> {
        let before = offset.checked_sub(1).map_or(Square::BLACK, |at| self.square(whole.cell(at)));
        if before.is_white() {
            return None;
        }
        let rest = offset..whole.length();
        let length = rest.take_while(|&at| self.square(whole.cell(at)).is_white()).count();
        let clue = before.clue(whole.axis());
        let line = Line::new(whole.axis(), whole.cell(offset), length);
        (length > 0 || clue.is_some()).then_some(Run { line, clue })
    }
}

/// A Kakuro of up to `SQUARES` squares in fixed storage.
///
/// ```
/// use gridwright_core::kakuro::{PuzzleBuf, Square};
///
/// let mut board = PuzzleBuf::<2>::new(gridwright_core::Size::of::<2, 1>());
/// board.push_square(Square::Black { down: None, across: Some(7) })?;
/// board.push_square(Square::White(None))?;
/// assert_eq!(board.view()?.runs().next().and_then(|run| run.clue), Some(7));
/// # Ok::<(), gridwright_core::PuzzleError>(())
/// ```
#[derive(Clone, Debug)]
pub struct PuzzleBuf<const SQUARES: usize> {
    size: Size,
    squares: Vec<[u8; 2], SQUARES>,
}

impl<const SQUARES: usize> PuzzleBuf<SQUARES> {
    /// Storage with no squares yet.
    pub const fn new(size: Size) -> Self {
        Self { size, squares: Vec::new() }
    }

    /// Adds the next square in reading order.
    pub fn push_square(&mut self, square: Square) -> Result<(), PuzzleError> {
        self.squares.push(square.to_bytes()).map_err(|_| PuzzleError::Full)
    }

    /// The puzzle, once every square is in.
    pub fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        Puzzle::new(self.size, &self.squares)
    }
}
