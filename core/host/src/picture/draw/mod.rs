//! One description of each family's looks, drawn on any [`Canvas`].

mod canvas;
mod font;
mod lines;
mod raster;
mod sheet;
mod sums;
mod svg;
mod tour;

use gridwright_core::Cell;

use crate::document::{Colour, Puzzle};
use canvas::{Canvas, Rect};
pub(super) use raster::{Raster, encode_png};
pub use sheet::RenderOptions;
pub(super) use sheet::Sheet;
pub(super) use svg::Svg;

const PAPER: Colour = Colour::WHITE;
const INK: Colour = Colour([0x1d, 0x22, 0x2b]);
const FAINT_INK: Colour = Colour([0x6b, 0x72, 0x80]);
/// What the solver wrote, as against what was given.
const PEN: Colour = Colour([0x1f, 0x5f, 0xc4]);
const RULE: Colour = Colour([0xa8, 0xae, 0xb8]);
const SHADING: Colour = Colour([0xee, 0xf0, 0xf3]);
const BLACK_SQUARE: Colour = Colour([0x3a, 0x41, 0x4e]);

/// How one family is drawn.
trait Looks {
    /// The cells of room that the clues need to the left of the board and above it.
    fn clue_room(&self) -> (usize, usize) {
        (0, 0)
    }

    /// The side of a cell, in pixels, below which its writing is hard to read.
    fn legible_scale(&self) -> u32 {
        16
    }

    /// After how many cells the grid has a heavier line.
    fn heavy_rule(&self) -> Option<usize> {
        None
    }

    /// The colours of whole cells, from which the look of an undecided one must differ.
    fn palette(&self) -> &[Colour] {
        &[]
    }

    /// A rule that the board itself does not show.
    fn note(&self) -> &'static str {
        ""
    }

    /// The cell's value if the puzzle settles it, as it does for a given cell or a hole.
    fn given(&self, cell: Cell) -> Option<u64>;

    /// The colour of the whole cell.
    fn fill(&self, cell: Cell, value: Option<u64>) -> Colour;

    /// Draws the clues beside the board.
    fn draw_clues(&self, _canvas: &mut dyn Canvas, _frame: Frame) {}

    /// Draws what lies on a cell, over the grid.
    fn draw_cell(&self, canvas: &mut dyn Canvas, frame: Frame, cell: Cell, value: Option<u64>);
}

fn looks_of(puzzle: &Puzzle) -> Box<dyn Looks + '_> {
    match puzzle {
        Puzzle::Nonogram(nonogram) => Box::new(nonogram),
        Puzzle::Runs(runs) => Box::new(runs),
        Puzzle::Binary(binary) => Box::new(binary),
        Puzzle::Kakuro(board) => Box::new(sums::Sums::new(board, 1)),
        Puzzle::XorKakuro(board) => Box::new(sums::Sums::new(board, sums::XOR_DIGITS)),
        Puzzle::Tour(tour) => Box::new(tour),
    }
}

/// Where the board lies on the canvas.
#[derive(Clone, Copy)]
struct Frame {
    left: f32,
    top: f32,
    /// The side of a cell.
    scale: f32,
    plain: bool,
}

impl Frame {
    fn cell(self, cell: Cell) -> Rect {
        self.square(cell.row() as f32, cell.column() as f32)
    }

    /// A square of the grid, which may lie before the first row or column.
    fn square(self, row: f32, column: f32) -> Rect {
        let (left, top) = (self.left + column * self.scale, self.top + row * self.scale);
        Rect { left, top, width: self.scale, height: self.scale }
    }

    /// The width of a grid line.
    fn hairline(self) -> f32 {
        (self.scale / 40.0).round().max(1.0)
    }
}
