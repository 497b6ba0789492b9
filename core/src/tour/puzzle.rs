//! A board of free cells and holes.

use heapless::Vec;

use crate::table::Access;
use crate::{Cell, PuzzleError, Size};

/// The longest side of a board. A later version may allow more.
// A count keeps frontiers of this length on the stack: 127 letters and the flags fill four words.
// Vertices are numbered in 16 bits, which would do for a side of 255.
pub const MAX_SIDE: usize = 127;

/// Where a tour starts and stops.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ends {
    /// The tour is a cycle.
    #[default]
    Closed,
    /// It runs from one given cell to another.
    Between(Cell, Cell),
    /// It is a path with any ends.
    Open,
}

/// A borrowed view of a board, known to be well formed. It may still have no tour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Puzzle<'a> {
    size: Size,
    holes: &'a [bool],
    ends: Ends,
}

impl<'a> Puzzle<'a> {
    /// A board for closed tours. `holes` says for each cell in reading order whether it is a
    /// hole, or is empty if none is.
    pub fn new(size: Size, holes: &'a [bool]) -> Result<Self, PuzzleError> {
        if size.longer_side() > MAX_SIDE {
            return Err(PuzzleError::TooLarge { limit: MAX_SIDE });
        }
        if !holes.is_empty() && holes.len() != size.area() {
            return Err(PuzzleError::WrongLength);
        }
        Ok(Self { size, holes, ends: Ends::Closed })
    }

    /// The same board with other ends. Given ends must be free cells.
    pub fn with_ends(self, ends: Ends) -> Result<Self, PuzzleError> {
        match ends {
            Ends::Between(from, _) if !self.is_free(from) => Err(PuzzleError::BadCell(from)),
            Ends::Between(_, to) if !self.is_free(to) => Err(PuzzleError::BadCell(to)),
            _ => Ok(Self { ends, ..self }),
        }
    }

    /// The size of the board.
    #[inline]
    pub const fn size(&self) -> Size {
        self.size
    }

    /// Where the tour starts and stops.
    #[inline]
    pub const fn ends(&self) -> Ends {
        self.ends
    }

    /// Whether the cell is on the board and no hole.
    #[inline]
    pub fn is_free(&self, cell: Cell) -> bool {
        self.size.contains(cell)
            && (self.holes.is_empty() || !self.holes.at(self.size.index_of(cell)))
    }

    /// The free cells, in reading order.
    pub fn free_cells(&self) -> impl Iterator<Item = Cell> + Clone + use<'a> {
        let puzzle = *self;
        self.size.cells().filter(move |&cell| puzzle.is_free(cell))
    }
}

/// A board of up to `CELLS` cells in fixed storage.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PuzzleBuf<const CELLS: usize> {
    size: Size,
    holes: Vec<bool, CELLS>,
    ends: Ends,
}

impl<const CELLS: usize> PuzzleBuf<CELLS> {
    /// A board with no holes yet.
    pub fn new(size: Size, ends: Ends) -> Result<Self, PuzzleError> {
        let mut holes = Vec::new();
        holes.resize(size.area(), false).map_err(|_| PuzzleError::Full)?;
        Ok(Self { size, holes, ends })
    }

    /// Makes a cell a hole, or frees it.
    pub fn set_hole(&mut self, cell: Cell, is_hole: bool) -> Result<(), PuzzleError> {
        if !self.size.contains(cell) {
            return Err(PuzzleError::BadCell(cell));
        }
        self.holes.put(self.size.index_of(cell), is_hole);
        Ok(())
    }

    /// The puzzle.
    pub fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        Puzzle::new(self.size, &self.holes)?.with_ends(self.ends)
    }
}
