//! One puzzle on a page of pixels that is cut to fit it, with its captions.

use gridwright_core::Line;

use super::board::Board;
use super::canvas::{Canvas, Rect};
use super::font::{Font, clean};
use super::frame::{Detail, Frame, SCREEN};
use super::looks::Style;
use crate::document::{Colour, Document, Grid, Solution};
use crate::picture::error::{MAX_SCALE, RenderError};
use crate::picture::paper::Paper;
use crate::solve;

/// How a puzzle is drawn.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RenderOptions {
    /// The side of a cell in pixels. By default it suits the board.
    pub scale: Option<u32>,
    /// Only the cells: no grid, clues, title or margin.
    pub plain: bool,
    /// A [`symbol`](crate::picture::symbol) for each colour of a colour nonogram, on its clues
    /// and its cells.
    pub symbols: bool,
    /// The size of a PDF's page, which takes the place of the scale.
    pub paper: Paper,
}

impl RenderOptions {
    pub(crate) fn style(&self) -> Style {
        Style {
            detail: if self.plain { Detail::Plain } else { Detail::Full },
            symbols: self.symbols,
        }
    }
}

/// A puzzle laid out for drawing.
pub(crate) struct Sheet<'a> {
    board: Board<'a>,
    frame: Frame,
    page: Rect,
    captions: Vec<Caption>,
}

/// A centred line of text above or below the board.
struct Caption {
    text: String,
    baseline: f32,
    size: f32,
    colour: Colour,
}

impl<'a> Sheet<'a> {
    /// Unless the options give a scale, the longer side comes near `side` pixels.
    pub(crate) fn new(
        document: &'a Document,
        options: &RenderOptions,
        side: usize,
    ) -> Result<Self, RenderError> {
        document.validate().map_err(solve::Error::from)?;
        let board = Board::new(&document.puzzle, options.style());
        let (looks, plain, (columns, rows)) = (&board.looks, options.plain, board.extent());
        let scale = options.scale.unwrap_or_else(|| {
            let legible = looks.legible_scale();
            let has_no_writing = plain && !options.symbols && !looks.palette().is_empty();
            let least = if has_no_writing { 1 } else { legible };
            ((side as f32 / columns.max(rows)) as u32).clamp(least, (2 * legible).max(48))
        });
        if !(1..=MAX_SCALE).contains(&scale) {
            return Err(RenderError::Scale);
        }
        let scale = scale as f32;
        let (width, height) = ((columns * scale).ceil(), (rows * scale).ceil());

        let em = (0.55 * scale.min(width / 8.0)).max(width / 48.0).max(12.0).round();
        let margin = if plain { 0.0 } else { em };
        let metadata = &document.metadata;
        let credits = [looks.note(), &metadata.author, &metadata.copyright];
        let credits: Vec<_> = credits.into_iter().filter(|text| !text.is_empty()).collect();
        let mut captions = Vec::new();
        // Adds a caption under `top`, and returns where the room for it ends.
        let mut caption = |text: &str, top: f32, size: f32, colour| {
            let shrunk = (width / Font::regular(1.0).width(&clean(text))).clamp(0.7 * size, size);
            let text = Font::regular(shrunk).one_line(text, width + margin);
            if plain || text.is_empty() {
                return top;
            }
            captions.push(Caption { text, baseline: top + size, size: shrunk, colour });
            top + (1.7 * size).round()
        };
        let top = caption(&metadata.title, margin, 1.15 * em, SCREEN.text);
        let below = top + height + margin;
        let bottom = caption(&credits.join(" · "), below - margin / 2.0, 0.7 * em, SCREEN.faint);

        let page_height = bottom.max(below).round();
        let page = Rect { left: 0.0, top: 0.0, width: width + 2.0 * margin, height: page_height };
        let (beside, above) = board.clue_room;
        let (left, top) = (margin + (beside * scale).ceil(), top + (above * scale).ceil());
        Ok(Self { board, frame: Frame::on_screen(left, top, scale), page, captions })
    }

    pub(crate) fn width(&self) -> u64 {
        self.page.width as u64
    }

    pub(crate) fn height(&self) -> u64 {
        self.page.height as u64
    }

    /// Draws the whole page: blank, or with a solution.
    pub(crate) fn draw(&self, canvas: &mut dyn Canvas, solution: Option<&Solution>) {
        self.draw_surround(canvas);
        self.board.draw(canvas, self.frame, solution);
    }

    /// Draws what a solve does not change: the captions and the clues beside the board.
    pub(crate) fn draw_surround(&self, canvas: &mut dyn Canvas) {
        for Caption { text, baseline, size, colour } in &self.captions {
            canvas.text(text, (self.page.centre().0, *baseline), Font::regular(*size), *colour);
        }
        self.board.draw_clues(canvas, self.frame);
    }

    /// Draws the board part of the way through a solve, with the line that is at work.
    pub(crate) fn draw_position(
        &self,
        canvas: &mut dyn Canvas,
        values: &Grid<Option<u64>>,
        at_work: Option<Line>,
    ) {
        self.board.draw_position(canvas, self.frame, values, at_work);
    }

    /// The colours that an animation must keep exactly.
    pub(crate) fn key_colours(&self) -> Vec<Colour> {
        self.board.key_colours(self.frame)
    }
}
