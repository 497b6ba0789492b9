//! A nonogram with its colours.

use std::sync::LazyLock;
use std::{array, fmt};

use gridwright_core::nonogram::Block;
use gridwright_core::{Axis, Candidates, Line, Size};

use super::Grid;

/// Red, green and blue. It displays as `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Colour(pub [u8; 3]);

impl Colour {
    /// `#ffffff`
    pub const WHITE: Self = Self([255; 3]);
    /// `#000000`
    pub const BLACK: Self = Self([0; 3]);

    /// The colour written as three or six hex digits, with or without `#`.
    pub fn from_hex(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('#').unwrap_or(text);
        let value = u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?;
        match digits.len() {
            3 => Some(Self([8, 4, 0].map(|shift| (value >> shift & 0xf) as u8 * 0x11))),
            6 => Some(Self([16, 8, 0].map(|shift| (value >> shift) as u8))),
            _ => None,
        }
    }

    /// Black or white, whichever is more legible on this colour.
    pub fn legible_text(self) -> Self {
        // A table, since the app asks this of every clue in every frame.
        static LIGHT: LazyLock<[f32; 256]> =
            LazyLock::new(|| array::from_fn(|level| (level as f32 / 255.0).powf(2.2)));
        let [red, green, blue] = self.0.map(|channel| LIGHT[usize::from(channel)]);
        // The luminance at which black and white have the same contrast ratio.
        if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 {
            Self::BLACK
        } else {
            Self::WHITE
        }
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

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

    /// The blocks along one line of a picture.
    pub fn clue_in(picture: &Grid<u8>, line: Line) -> Vec<Block> {
        let colours: Vec<u8> = line.cells().map(|cell| picture[cell]).collect();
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

    /// The clue of a row or column; empty for a line off the board.
    pub fn clue(&self, line: Line) -> &[Block] {
        let clues = if line.axis() == Axis::Row { &self.rows } else { &self.columns };
        clues.get(line.index()).map_or(&[], Vec::as_slice)
    }
}
