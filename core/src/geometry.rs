//! Boards, cells and lines.

use core::fmt;
use core::num::NonZeroU16;

/// In a cell's value: the tour goes on to the cell above.
pub const UP: u8 = 1;
/// In a cell's value: the tour goes on to the cell on the right.
pub const RIGHT: u8 = 2;
/// In a cell's value: the tour goes on to the cell below.
pub const DOWN: u8 = 4;
/// In a cell's value: the tour goes on to the cell on the left.
pub const LEFT: u8 = 8;

/// The width and height of a board. Neither is zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Size {
    width: NonZeroU16,
    height: NonZeroU16,
}

impl Size {
    /// The longest side of any board. Each family states its own, lower limit.
    pub const MAX_SIDE: usize = u16::MAX as usize;

    /// A size, or `None` if a side is zero or longer than [`Self::MAX_SIDE`].
    pub const fn new(width: usize, height: usize) -> Option<Self> {
        if width > Self::MAX_SIDE || height > Self::MAX_SIDE {
            return None;
        }
        match (NonZeroU16::new(width as u16), NonZeroU16::new(height as u16)) {
            (Some(width), Some(height)) => Some(Self { width, height }),
            _ => None,
        }
    }

    /// A size that is checked while compiling.
    pub const fn of<const WIDTH: usize, const HEIGHT: usize>() -> Self {
        const {
            match Self::new(WIDTH, HEIGHT) {
                Some(size) => size,
                #[allow(clippy::panic, reason = "a compile error, never run")]
                None => panic!("each side must be from 1 to 65535"),
            }
        }
    }

    /// The number of columns.
    #[inline]
    pub const fn width(self) -> usize {
        self.width.get() as usize
    }

    /// The number of rows.
    #[inline]
    pub const fn height(self) -> usize {
        self.height.get() as usize
    }

    /// The number of cells.
    #[inline]
    pub const fn area(self) -> usize {
        self.width() * self.height()
    }

    /// The size with rows and columns exchanged.
    pub const fn transposed(self) -> Self {
        Self { width: self.height, height: self.width }
    }

    /// Whether the cell lies on the board.
    #[inline]
    pub const fn contains(self, cell: Cell) -> bool {
        cell.row() < self.height() && cell.column() < self.width()
    }

    /// The place of a cell in reading order.
    #[inline]
    pub const fn index_of(self, cell: Cell) -> usize {
        cell.row() * self.width() + cell.column()
    }

    /// The cell at a place in reading order.
    #[inline]
    pub const fn cell_at(self, index: usize) -> Cell {
        Cell::new(index / self.width(), index % self.width())
    }

    /// Every cell, in reading order.
    #[inline]
    pub fn cells(self) -> impl Iterator<Item = Cell> + Clone {
        (0..self.height())
            .flat_map(move |row| (0..self.width()).map(move |column| Cell::new(row, column)))
    }

    /// A whole row, counted from 0.
    #[inline]
    pub const fn row(self, row: usize) -> Line {
        Line::new(Axis::Row, Cell::new(row, 0), self.width())
    }

    /// A whole column, counted from 0.
    #[inline]
    pub const fn column(self, column: usize) -> Line {
        Line::new(Axis::Column, Cell::new(0, column), self.height())
    }

    /// Every row, then every column.
    pub fn lines(self) -> impl Iterator<Item = Line> + Clone {
        (0..self.line_count()).map(move |number| self.line_at(number))
    }

    /// Rows plus columns.
    #[inline]
    pub(crate) const fn line_count(self) -> usize {
        self.width() + self.height()
    }

    /// The line at a place in the order of [`Self::lines`].
    #[inline]
    pub(crate) const fn line_at(self, number: usize) -> Line {
        if number < self.height() { self.row(number) } else { self.column(number - self.height()) }
    }

    /// The place of a whole line in the order of [`Self::lines`].
    #[inline]
    pub(crate) const fn number_of(self, line: Line) -> usize {
        match line.axis() {
            Axis::Row => line.index(),
            Axis::Column => self.height() + line.index(),
        }
    }

    /// How far apart the cells of a line are in reading order.
    #[inline]
    pub(crate) const fn stride(self, line: Line) -> usize {
        match line.axis() {
            Axis::Row => 1,
            Axis::Column => self.width(),
        }
    }

    /// The longer of the two sides.
    #[inline]
    pub(crate) const fn longer_side(self) -> usize {
        if self.width() > self.height() { self.width() } else { self.height() }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.width, self.height)
    }
}

/// A place on a board, counted from 0 at the top left. It displays counted from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    row: u16,
    column: u16,
}

impl Cell {
    /// The cell in a row and a column. A coordinate past every board stays past every board.
    #[inline]
    pub const fn new(row: usize, column: usize) -> Self {
        Self { row: saturate(row), column: saturate(column) }
    }

    /// The row, from 0 at the top.
    #[inline]
    pub const fn row(self) -> usize {
        self.row as usize
    }

    /// The column, from 0 at the left.
    #[inline]
    pub const fn column(self) -> usize {
        self.column as usize
    }

    /// The cell so many rows down and columns across. One that leaves the board is off every board.
    #[inline]
    pub(crate) const fn moved(self, down: isize, across: isize) -> Self {
        Self::new(self.row().wrapping_add_signed(down), self.column().wrapping_add_signed(across))
    }

    /// The cells above, to the right, below and to the left, which may be off the board.
    #[inline]
    pub(crate) const fn neighbours(self) -> [Self; 4] {
        [self.moved(-1, 0), self.moved(0, 1), self.moved(1, 0), self.moved(0, -1)]
    }

    /// The cell with row and column exchanged.
    #[inline]
    pub const fn transposed(self) -> Self {
        Self { row: self.column, column: self.row }
    }
}

#[inline]
const fn saturate(coordinate: usize) -> u16 {
    if coordinate > u16::MAX as usize { u16::MAX } else { coordinate as u16 }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "row {}, column {}", self.row() + 1, self.column() + 1)
    }
}

/// The direction of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Axis {
    /// Left to right.
    Row,
    /// Top to bottom.
    Column,
}

/// Neighbouring cells under one rule: a whole row or column, or one run of a Kakuro.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Line {
    axis: Axis,
    first: Cell,
    length: u16,
}

impl Line {
    /// The `length` cells that start at `first` and go along `axis`.
    #[inline]
    pub const fn new(axis: Axis, first: Cell, length: usize) -> Self {
        Self { axis, first, length: saturate(length) }
    }

    /// The direction.
    #[inline]
    pub const fn axis(self) -> Axis {
        self.axis
    }

    /// The row or column that the line lies in, from 0.
    #[inline]
    pub const fn index(self) -> usize {
        match self.axis {
            Axis::Row => self.first.row(),
            Axis::Column => self.first.column(),
        }
    }

    /// The number of cells.
    #[inline]
    pub const fn length(self) -> usize {
        self.length as usize
    }

    /// The cell `offset` places from the line's start.
    #[inline]
    pub const fn cell(self, offset: usize) -> Cell {
        match self.axis {
            Axis::Row => Cell::new(self.first.row(), self.first.column().saturating_add(offset)),
            Axis::Column => Cell::new(self.first.row().saturating_add(offset), self.first.column()),
        }
    }

    /// The cells in order.
    #[inline]
    pub fn cells(self) -> impl DoubleEndedIterator<Item = Cell> + ExactSizeIterator + Clone {
        (0..self.length()).map(move |offset| self.cell(offset))
    }
}

/// "row 4", or for a run that starts further in, "row 4 from column 3".
impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, across, start) = match self.axis {
            Axis::Row => ("row", "column", self.first.column()),
            Axis::Column => ("column", "row", self.first.row()),
        };
        write!(f, "{name} {}", self.index() + 1)?;
        if start > 0 {
            write!(f, " from {across} {}", start + 1)?;
        }
        Ok(())
    }
}
