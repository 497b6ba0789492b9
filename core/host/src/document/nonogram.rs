//! A nonogram with its colours.

use gridwright_core::nonogram::Block;
use gridwright_core::{Axis, Candidates, Line, Size};

use super::{Colour, Grid};

/// A nonogram. Blocks and cells name their colour by its place in the palette.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Nonogram {
    /// The background, then the other colours. Two entries may look the same and still differ.
    pub palette: Vec<Colour>,
    /// The clue of each row, from the top.
    pub rows: Vec<Vec<Block>>,
    /// The clue of each column, from the left.
    pub columns: Vec<Vec<Block>>,
    /// The given cells. Its size is the puzzle's.
    pub givens: Grid<Option<u8>>,
    /// The picture that the author drew, if it is known. Solvers never look at it.
    pub picture: Option<Grid<u8>>,
}

impl Nonogram {
    /// A black-and-white puzzle whose clues are all empty.
    pub fn blank(size: Size) -> Self {
        Self {
            palette: vec![Colour::WHITE, Colour::BLACK],
            rows: vec![Vec::new(); size.height()],
            columns: vec![Vec::new(); size.width()],
            givens: Grid::filled(size, None),
            picture: None,
        }
    }

    /// The puzzle whose clues describe a picture.
    pub fn from_picture(picture: Grid<u8>, palette: Vec<Colour>) -> Self {
        let blank = Self::blank(picture.size());
        let mut nonogram = Self { palette, picture: Some(picture), ..blank };
        nonogram.follow_picture();
        nonogram
    }

    /// Makes the clues describe the picture, if there is one.
    pub(crate) fn follow_picture(&mut self) {
        if let Some(picture) = &self.picture {
            self.rows = picture.size().lines().map(|line| Self::clue_in(picture, line)).collect();
            self.columns = self.rows.split_off(picture.size().height());
        }
    }

    /// The blocks along one line of a picture, as far as the line is on it.
    pub fn clue_in(picture: &Grid<u8>, line: Line) -> Vec<Block> {
        let colours: Vec<u8> = line.cells().map_while(|cell| picture.get(cell).copied()).collect();
        let runs = colours.chunk_by(u8::eq).filter(|run| run[0] != 0);
        runs.map(|run| Block::new(run.len(), run[0])).collect()
    }

    /// The colours of the blocks and the given cells, less the background.
    pub(crate) fn colours_used(&self) -> Candidates {
        let blocks = self.rows.iter().chain(&self.columns).flatten().map(|block| block.colour());
        let colours = blocks.chain(self.givens.items().iter().flatten().copied());
        let bits = colours.fold(0, |bits, colour| bits | Candidates::only(colour).bits());
        Candidates::from_bits(bits).without(0)
    }

    /// Whether any block's length is hidden.
    pub(crate) fn has_blots(&self) -> bool {
        self.rows.iter().chain(&self.columns).flatten().any(|block| block.is_blotted())
    }

    /// The clue of a row or column; empty for a line off the board.
    pub fn clue(&self, line: Line) -> &[Block] {
        let clues = if line.axis() == Axis::Row { &self.rows } else { &self.columns };
        clues.get(line.index()).map_or(&[], Vec::as_slice)
    }
}
