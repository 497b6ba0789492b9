//! One puzzle on one sheet of paper.

use super::figure::{Caption, Figure};
use super::text::{Align, Paragraph, credits};
use crate::document::{Document, Solution};
use crate::picture::draw::{Board, Font, Pdf, Rect, RenderOptions};
use crate::picture::error::RenderError;
use crate::picture::paper::{LEAST_MARGIN, Paper};
use crate::solve;

const TITLE: Font = Font::bold(18.0);

/// A PDF of one page.
pub(crate) fn sheet(
    document: &Document,
    solution: Option<&Solution>,
    options: &RenderOptions,
) -> Result<Vec<u8>, RenderError> {
    document.validate().map_err(solve::Error::from)?;
    let (Document { puzzle, metadata, .. }, style) = (document, options.style());
    let (mut title, mut caption) = ("", Caption::default());
    if !options.plain {
        title = &metadata.title;
        caption.small_print = credits(&[Board::new(puzzle, style).note()], metadata);
    }
    let figure = Figure::new(puzzle, solution, style, caption);
    // The margins give way to a puzzle that would not fit within them.
    let lay_out = |paper: Paper| {
        [paper.margin(), LEAST_MARGIN].into_iter().find_map(|margin| {
            let (width, height) = paper.points();
            let (width, height) = (width - 2.0 * margin, height - 2.0 * margin);
            let title = Paragraph::shrunk(title, TITLE, (width, (height / 8.0).min(60.0)));
            let above = title.height() + title.height().min(TITLE.size / 2.0);
            let space = Rect { left: margin, top: margin + above, width, height: height - above };
            figure.measures.fits(space.size()).then_some((title, margin, space))
        })
    };
    let paper = options.paper;
    let (title, top, space) = lay_out(paper).ok_or_else(|| {
        let extent = figure.measures.extent(figure.measures.least_cell);
        let enough = paper.enlarged(extent, |paper| lay_out(paper).is_some());
        RenderError::PaperTooSmall { paper, enough }
    })?;

    let mut pdf = Pdf::new(paper.points(), &metadata.title, &metadata.author);
    pdf.add_page(|canvas| {
        // A little above the middle, where the eye expects it.
        let lower = 0.4 * (space.height - figure.measures.height_in(space.size()));
        title.draw(canvas, (space.centre().0, top + lower), Align::Centre);
        figure.draw(canvas, Rect { top: space.top + lower, ..space }, figure.measures);
    });
    pdf.finish(Vec::new())
}
