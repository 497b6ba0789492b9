//! A puzzle or its solution as a still picture.

use super::draw::{Raster, RenderOptions, Sheet, Svg};
use super::error::RenderError;
use super::print;
use crate::document::{Document, Solution};

/// The length in pixels that the default scale aims at.
const SIDE: usize = 1200;

/// A format for a still picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Still {
    /// Pixels.
    Png,
    /// Shapes and text.
    Svg,
    /// One page, to print.
    Pdf,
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
    let sheet = || Sheet::new(document, options, SIDE);
    match format {
        Still::Png => {
            let sheet = sheet()?;
            let mut raster = Raster::new(sheet.width(), sheet.height())?;
            sheet.draw(&mut raster, solution);
            raster.to_png()
        }
        Still::Svg => {
            let sheet = sheet()?;
            let mut svg = Svg::new(sheet.width(), sheet.height(), &document.metadata.title);
            sheet.draw(&mut svg, solution);
            svg.finish()
        }
        Still::Pdf => print::sheet(document, solution, options),
    }
}
