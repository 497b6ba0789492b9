//! A nonogram's clues.

use core::fmt;
use core::ops::Range;

use bytemuck::{Pod, Zeroable};
use heapless::Vec;

use crate::table::Access;
use crate::{Line, PuzzleError, Size, UNKNOWN};

/// The longest side of a nonogram.
pub const MAX_SIDE: usize = 4096;

/// The most colours besides the background.
pub const MAX_COLOURS: usize = 63;

/// Neighbouring cells of one colour. It displays as its length, or `?` if that is hidden.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Pod, Zeroable)]
#[repr(transparent)]
pub struct Block {
    /// The length above the low 8 bits, which hold the colour and [`BLOT`].
    packed: u32,
}

/// The bit that marks a block whose length is hidden.
const BLOT: u8 = 0x80;

impl Block {
    /// The longest block that can be stated. No line of a puzzle is nearly as long.
    pub const MAX_LENGTH: usize = (1 << 24) - 1;

    /// A block of a colour from 1. A length over [`Self::MAX_LENGTH`] counts as that.
    #[inline]
    pub const fn new(length: usize, colour: u8) -> Self {
        let length = if length > Self::MAX_LENGTH { Self::MAX_LENGTH } else { length };
        // No puzzle has so many colours, so such a block is malformed either way.
        let colour = if cfg!(feature = "blots") && colour >= BLOT { !BLOT } else { colour };
        Self { packed: (length as u32) << 8 | colour as u32 }
    }

    /// A blot: a block whose length is hidden, and may be any from 1.
    ///
    /// Only with the crate's feature `blots` may a puzzle have one, so that other firmware does not
    /// carry their code.
    #[inline]
    pub const fn blotted(colour: u8) -> Self {
        Self { packed: Self::new(1, colour).packed | BLOT as u32 }
    }

    /// The same block in another colour.
    #[inline]
    #[must_use]
    pub const fn with_colour(self, colour: u8) -> Self {
        if self.is_blotted() { Self::blotted(colour) } else { Self::new(self.length(), colour) }
    }

    /// Whether the length is hidden.
    #[inline]
    pub const fn is_blotted(self) -> bool {
        self.packed as u8 & BLOT != 0
    }

    /// The number of cells; for a blot, the least that it can have, which is 1.
    #[inline]
    pub const fn length(self) -> usize {
        (self.packed >> 8) as usize
    }

    /// The colour, from 1.
    #[inline]
    pub const fn colour(self) -> u8 {
        if cfg!(feature = "blots") { self.packed as u8 & !BLOT } else { self.packed as u8 }
    }

    /// Whether the block can stand in a puzzle with this many colours.
    #[inline]
    pub(super) const fn is_sound(self, colours: usize) -> bool {
        self.length() > 0 && self.colour() > 0 && self.colour() as usize <= colours
    }

    /// The length, or 0 for a blot.
    #[inline]
    pub(crate) const fn number(self) -> u64 {
        if self.stretches() { 0 } else { self.length() as u64 }
    }

    /// Whether this is a blot. Without the feature that is known when compiling.
    #[inline]
    pub(crate) const fn stretches(self) -> bool {
        cfg!(feature = "blots") && self.is_blotted()
    }
}

impl fmt::Display for Block {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_blotted() { f.pad("?") } else { self.length().fmt(f) }
    }
}

#[inline]
pub(super) fn has_blots(blocks: &[Block]) -> bool {
    blocks.iter().any(|block| block.stretches())
}

/// A borrowed view of a nonogram, known to be well formed. It may still have no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Puzzle<'a> {
    size: Size,
    colours: u8,
    has_blots: bool,
    blocks: &'a [Block],
    clue_ends: &'a [u32],
    givens: &'a [u8],
}

impl<'a> Puzzle<'a> {
    /// A puzzle with `colours` colours besides the background.
    ///
    /// `blocks` holds the clues of every row and then every column, one after another, and
    /// `clue_ends` says for each of those lines where in `blocks` its clue ends.
    pub fn new(
        size: Size,
        colours: usize,
        blocks: &'a [Block],
        clue_ends: &'a [u32],
    ) -> Result<Self, PuzzleError> {
        if size.longer_side() > MAX_SIDE {
            return Err(PuzzleError::TooLarge { limit: MAX_SIDE });
        }
        if colours > MAX_COLOURS {
            return Err(PuzzleError::TooManyColours);
        }
        let covers_blocks = clue_ends.last().is_some_and(|&end| end as usize == blocks.len());
        if clue_ends.len() != size.line_count() || !clue_ends.iter().is_sorted() || !covers_blocks {
            return Err(PuzzleError::WrongLength);
        }
        let has_blots = has_blots(blocks);
        let puzzle =
            Self { size, colours: colours as u8, has_blots, blocks, clue_ends, givens: &[] };
        let is_bad = |block: &Block| !block.is_sound(colours);
        match size.lines().find(|&line| puzzle.clue(line).iter().any(is_bad)) {
            Some(line) => Err(PuzzleError::BadClue(line)),
            None => Ok(puzzle),
        }
    }

    /// The same clues with given cells: a colour or [`UNKNOWN`] for each cell in reading order,
    /// or an empty slice for none.
    pub fn with_givens(self, givens: &'a [u8]) -> Result<Self, PuzzleError> {
        if !givens.is_empty() && givens.len() != self.size.area() {
            return Err(PuzzleError::WrongLength);
        }
        match givens.iter().position(|&given| given != UNKNOWN && given > self.colours) {
            Some(index) => Err(PuzzleError::BadCell(self.size.cell_at(index))),
            None => Ok(Self { givens, ..self }),
        }
    }

    /// The size of the board.
    #[inline]
    pub const fn size(&self) -> Size {
        self.size
    }

    /// The number of colours besides the background.
    #[inline]
    pub const fn colours(&self) -> usize {
        self.colours as usize
    }

    /// The clue of a row or column; empty for a line off the board.
    #[inline]
    pub fn clue(&self, line: Line) -> &'a [Block] {
        if self.size.contains(line.cell(0)) { self.clue_at(self.size.number_of(line)) } else { &[] }
    }

    /// The given cells, as passed to [`Self::with_givens`].
    #[inline]
    pub const fn givens(&self) -> &'a [u8] {
        self.givens
    }

    #[inline]
    pub(crate) const fn has_blots(&self) -> bool {
        cfg!(feature = "blots") && self.has_blots
    }

    #[inline]
    pub(crate) fn clue_at(&self, number: usize) -> &'a [Block] {
        self.blocks.part(self.blocks_of(number))
    }

    /// Where a line's blocks come among all the puzzle's.
    #[inline]
    pub(super) fn blocks_of(&self, number: usize) -> Range<usize> {
        let start = number.checked_sub(1).map_or(0, |before| self.clue_ends.at(before));
        start as usize..self.clue_ends.at(number) as usize
    }
}

/// A nonogram's clues in fixed storage: up to `LINES` rows and columns with `BLOCKS` blocks in all.
#[derive(Clone, Debug)]
pub struct PuzzleBuf<const LINES: usize, const BLOCKS: usize> {
    size: Size,
    colours: usize,
    blocks: Vec<Block, BLOCKS>,
    clue_ends: Vec<u32, LINES>,
}

impl<const LINES: usize, const BLOCKS: usize> PuzzleBuf<LINES, BLOCKS> {
    /// Storage with no clues yet.
    pub const fn new(size: Size, colours: usize) -> Self {
        Self { size, colours, blocks: Vec::new(), clue_ends: Vec::new() }
    }

    /// Adds the next clue: every row from the top, then every column from the left.
    pub fn push_clue(&mut self, clue: &[Block]) -> Result<(), PuzzleError> {
        if self.clue_ends.is_full() || self.blocks.extend_from_slice(clue).is_err() {
            return Err(PuzzleError::Full);
        }
        self.clue_ends.push(self.blocks.len() as u32).map_err(|_| PuzzleError::Full)
    }

    /// The puzzle, once every clue is in.
    pub fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        Puzzle::new(self.size, self.colours, &self.blocks, &self.clue_ends)
    }
}
