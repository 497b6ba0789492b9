//! A puzzle or its solution as a still picture.

use super::draw::{Raster, Sheet, Svg};
use crate::document::{Document, Solution};
use crate::format::ReadError;
use crate::solve;

/// A format for a still picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Still {
    /// Pixels.
    Png,
    /// Shapes and text.
    Svg,
}

/// How a puzzle is drawn.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RenderOptions {
    /// The side of a cell in pixels. By default it suits the board.
    pub scale: Option<u32>,
    /// Only the cells: no grid, clues, title or margin.
    pub plain: bool,
}

/// Why a picture cannot be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RenderError {
    /// The picture would have too many pixels.
    #[error(
        "the picture would be {width}x{height} pixels, and the limits are {} megapixels and {} \
         pixels a side: choose a smaller scale or a plain picture",
        Raster::MAX_PIXELS / 1_000_000,
        Raster::MAX_SIDE
    )]
    #[non_exhaustive]
    TooManyPixels {
        /// The width that it would have.
        width: u64,
        /// The height that it would have.
        height: u64,
    },
    /// The SVG would have too many shapes.
    #[error("the SVG would be over {} MB: choose PNG or a plain picture", Svg::MAX_BYTES >> 20)]
    TooManyShapes,
    /// The scale is 0, or absurdly large.
    #[error("the scale must be from 1 to {} pixels a cell", Sheet::MAX_SCALE)]
    Scale,
    /// The solution is not the size of the board.
    #[error("the solution does not have the puzzle's size")]
    WrongSolution,
    /// The puzzle is malformed, or the solver reached a limit.
    #[error(transparent)]
    Solver(#[from] solve::Error),
    /// The puzzle has no solution to show; with the reason.
    #[error("there is no solution: {0}")]
    NoSolution(String),
    /// The puzzle is no nonogram, or its clues leave the picture open.
    #[error("only a nonogram with one solution, or with its author's picture, is a picture")]
    NoPicture,
    /// The ROFL file is damaged.
    #[error(transparent)]
    Unreadable(#[from] ReadError),
    /// The encoder failed.
    #[error("the picture cannot be encoded: {0}")]
    Encoding(String),
}

/// Draws a puzzle of any family: blank and fit to print, or with a solution filled in.
///
/// ```
/// use gridwright_core::Size;
/// use gridwright_host::document::{Document, Kind, Puzzle};
/// use gridwright_host::picture::{RenderOptions, Still, render};
///
/// let document = Document::new(Puzzle::blank(Kind::Binary, Size::of::<6, 6>()));
/// let svg = render(&document, None, Still::Svg, &RenderOptions::default())?;
/// assert!(svg.starts_with(b"<svg"));
/// # Ok::<(), gridwright_host::picture::RenderError>(())
/// ```
pub fn render(
    document: &Document,
    solution: Option<&Solution>,
    format: Still,
    options: &RenderOptions,
) -> Result<Vec<u8>, RenderError> {
    if solution.is_some_and(|solution| solution.size() != document.puzzle.size()) {
        return Err(RenderError::WrongSolution);
    }
    let sheet = Sheet::new(document, options, Sheet::STILL_SIDE)?;
    match format {
        Still::Png => {
            let mut raster = Raster::new(sheet.width(), sheet.height())?;
            sheet.draw(&mut raster, solution);
            raster.to_png()
        }
        Still::Svg => {
            let mut svg = Svg::new(sheet.width(), sheet.height(), &document.metadata.title);
            sheet.draw(&mut svg, solution);
            svg.finish()
        }
    }
}
