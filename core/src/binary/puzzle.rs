//! A binary puzzle's given cells.

use heapless::Vec;

use crate::two_tone::check_bits;
use crate::{PuzzleError, Size};

/// The longest side of a binary puzzle.
pub const MAX_SIDE: usize = 64;

/// A borrowed view of a binary puzzle, known to be well formed. It may still have no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Puzzle<'a> {
    size: Size,
    givens: &'a [u8],
    distinct_lines: bool,
}

impl<'a> Puzzle<'a> {
    /// A puzzle whose lines must be distinct, with 0, 1 or [`UNKNOWN`](crate::UNKNOWN) for each
    /// cell in reading order.
    pub fn new(size: Size, givens: &'a [u8]) -> Result<Self, PuzzleError> {
        if size.longer_side() > MAX_SIDE {
            return Err(PuzzleError::TooLarge { limit: MAX_SIDE });
        }
        check_bits(size, givens)?;
        Ok(Self { size, givens, distinct_lines: true })
    }

    /// The same cells, with or without the rule that no two rows and no two columns are equal.
    #[must_use]
    pub const fn with_distinct_lines(self, distinct_lines: bool) -> Self {
        Self { distinct_lines, ..self }
    }

    /// The size of the board.
    #[inline]
    pub const fn size(&self) -> Size {
        self.size
    }

    /// The given cells, as passed to [`Self::new`].
    #[inline]
    pub const fn givens(&self) -> &'a [u8] {
        self.givens
    }

    /// Whether rows must differ from each other, and columns likewise.
    #[inline]
    pub const fn distinct_lines(&self) -> bool {
        self.distinct_lines
    }
}

/// A binary puzzle of up to `CELLS` cells in fixed storage.
///
/// ```
/// use gridwright_core::{Size, UNKNOWN, binary::PuzzleBuf};
///
/// let mut board = PuzzleBuf::<4>::new(Size::of::<2, 2>(), true);
/// board.push_givens(&[1, UNKNOWN, UNKNOWN, 1])?;
/// assert_eq!(board.view()?.givens(), [1, UNKNOWN, UNKNOWN, 1]);
/// # Ok::<(), gridwright_core::PuzzleError>(())
/// ```
#[derive(Clone, Debug)]
pub struct PuzzleBuf<const CELLS: usize> {
    size: Size,
    givens: Vec<u8, CELLS>,
    distinct_lines: bool,
}

impl<const CELLS: usize> PuzzleBuf<CELLS> {
    /// Storage with no cells yet.
    pub const fn new(size: Size, distinct_lines: bool) -> Self {
        Self { size, givens: Vec::new(), distinct_lines }
    }

    /// Adds the next cells in reading order: each 0, 1 or [`UNKNOWN`](crate::UNKNOWN).
    pub fn push_givens(&mut self, givens: &[u8]) -> Result<(), PuzzleError> {
        self.givens.extend_from_slice(givens).map_err(|_| PuzzleError::Full)
    }

    /// The puzzle, once every cell is in.
    pub fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        Ok(Puzzle::new(self.size, &self.givens)?.with_distinct_lines(self.distinct_lines))
    }
}
