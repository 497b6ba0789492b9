//! A run-count nonogram's clues.

use heapless::Vec;

use crate::table::Access;
use crate::two_tone::check_bits;
use crate::{Line, PuzzleError, Size};

/// The longest side of a run-count nonogram.
pub const MAX_SIDE: usize = 64;

/// A borrowed view of a run-count nonogram, known to be well formed. It may still have no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Puzzle<'a> {
    size: Size,
    counts: &'a [u8],
    givens: &'a [u8],
}

impl<'a> Puzzle<'a> {
    /// A puzzle with the number of black runs in every row and then every column.
    pub fn new(size: Size, counts: &'a [u8]) -> Result<Self, PuzzleError> {
        if size.longer_side() > MAX_SIDE {
            return Err(PuzzleError::TooLarge { limit: MAX_SIDE });
        }
        if counts.len() != size.line_count() {
            return Err(PuzzleError::WrongLength);
        }
        Ok(Self { size, counts, givens: &[] })
    }

    /// The same clues with given cells: 0, 1 or [`UNKNOWN`](crate::UNKNOWN) for each cell in
    /// reading order, or an empty slice for none.
    pub fn with_givens(self, givens: &'a [u8]) -> Result<Self, PuzzleError> {
        if !givens.is_empty() {
            check_bits(self.size, givens)?;
        }
        Ok(Self { givens, ..self })
    }

    /// The size of the board.
    #[inline]
    pub const fn size(&self) -> Size {
        self.size
    }

    /// The number of black runs in a row or column; 0 for a line off the board.
    #[inline]
    pub fn clue(&self, line: Line) -> u8 {
        if self.size.contains(line.cell(0)) { self.counts.at(self.size.number_of(line)) } else { 0 }
    }

    /// Every clue, as passed to [`Self::new`].
    #[inline]
    pub const fn counts(&self) -> &'a [u8] {
        self.counts
    }

    /// The given cells, as passed to [`Self::with_givens`].
    #[inline]
    pub const fn givens(&self) -> &'a [u8] {
        self.givens
    }
}

/// A run-count nonogram's clues in fixed storage, for up to `LINES` rows and columns.
///
/// ```
/// use gridwright_core::{Size, runs::PuzzleBuf};
///
/// let mut clues = PuzzleBuf::<4>::new(Size::of::<3, 1>());
/// [2, 1, 0, 1].into_iter().try_for_each(|runs| clues.push_clue(runs))?; // the row comes first
/// assert_eq!(clues.view()?.clue(Size::of::<3, 1>().row(0)), 2);
/// # Ok::<(), gridwright_core::PuzzleError>(())
/// ```
#[derive(Clone, Debug)]
pub struct PuzzleBuf<const LINES: usize> {
    size: Size,
    counts: Vec<u8, LINES>,
}

impl<const LINES: usize> PuzzleBuf<LINES> {
    /// Storage with no clues yet.
    pub const fn new(size: Size) -> Self {
        Self { size, counts: Vec::new() }
    }

    /// Adds the next clue: every row from the top, then every column from the left.
    pub fn push_clue(&mut self, runs: u8) -> Result<(), PuzzleError> {
        self.counts.push(runs).map_err(|_| PuzzleError::Full)
    }

    /// The puzzle, once every clue is in.
    pub fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        Puzzle::new(self.size, &self.counts)
    }
}
