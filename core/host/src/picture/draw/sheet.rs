//! The page that all families share: margins, captions, the cells and the grid.

use gridwright_core::{Cell, Line, Size};

use super::canvas::{Canvas, Rect};
use super::{FAINT_INK, Frame, INK, Looks, PAPER, RULE, font, looks_of};
use crate::document::{Colour, Document, Grid, Solution};
use crate::picture::error::{MAX_SCALE, RenderError};
use crate::solve;

/// The fills for undecided cells, best first. One is chosen that the puzzle does not use.
const UNDECIDED: [Colour; 4] = [
    Colour([0xd3, 0xda, 0xe4]),
    Colour([0xa9, 0xb1, 0xbd]),
    Colour([0xd9, 0xc2, 0xf0]),
    Colour([0xff, 0x4f, 0xd8]),
];

/// The outline of the line at work.
const HIGHLIGHT: Colour = Colour([0xf5, 0x8a, 0x07]);

/// Under this many pixels a cell, lines and marks would hide the cells.
const LEAST_RULED_SCALE: f32 = 4.0;

/// How a puzzle is drawn.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RenderOptions {
    /// The side of a cell in pixels. By default it suits the board.
    pub scale: Option<u32>,
    /// Only the cells: no grid, clues, title or margin.
    pub plain: bool,
}

/// A puzzle laid out for drawing.
pub(in crate::picture) struct Sheet<'a> {
    looks: Box<dyn Looks + 'a>,
    size: Size,
    frame: Frame,
    /// The board with its clues.
    ruled: Rect,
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
    pub(in crate::picture) fn new(
        document: &'a Document,
        options: &RenderOptions,
        side: usize,
    ) -> Result<Self, RenderError> {
        document.validate().map_err(solve::Error::from)?;
        let (looks, size, plain) =
            (looks_of(&document.puzzle), document.puzzle.size(), options.plain);
        let (clue_columns, clue_rows) = if plain { (0, 0) } else { looks.clue_room() };
        let (columns, rows) = (clue_columns + size.width(), clue_rows + size.height());
        let scale = options.scale.unwrap_or_else(|| {
            let legible = looks.legible_scale();
            let least = if plain && !looks.palette().is_empty() { 1 } else { legible };
            ((side / columns.max(rows)) as u32).clamp(least, (2 * legible).max(48))
        });
        if !(1..=MAX_SCALE).contains(&scale) {
            return Err(RenderError::Scale);
        }
        let scale = scale as f32;
        let (width, height) = (columns as f32 * scale, rows as f32 * scale);

        let em = (0.55 * scale.min(width / 8.0)).max(width / 48.0).max(12.0).round();
        let margin = if plain { 0.0 } else { em };
        let metadata = &document.metadata;
        let credits = [looks.note(), &metadata.author, &metadata.copyright];
        let credits: Vec<_> = credits.into_iter().filter(|text| !text.is_empty()).collect();
        let mut captions = Vec::new();
        // Adds a caption under `top`, and returns where the room for it ends.
        let mut caption = |text: &str, top: f32, size: f32, colour| {
            let shrunk = (width / font::width(text)).clamp(0.7 * size, size);
            let text = font::one_line(text, (width + margin) / shrunk);
            if plain || text.is_empty() {
                return top;
            }
            captions.push(Caption { text, baseline: top + size, size: shrunk, colour });
            top + (1.7 * size).round()
        };
        let top = caption(&metadata.title, margin, 1.15 * em, INK);
        let below = top + height + margin;
        let bottom = caption(&credits.join(" · "), below - margin / 2.0, 0.7 * em, FAINT_INK);

        let ruled = Rect { left: margin, top, width, height };
        let page_height = bottom.max(below).round();
        let page = Rect { left: 0.0, top: 0.0, width: width + 2.0 * margin, height: page_height };
        let (left, top) = (margin + clue_columns as f32 * scale, top + clue_rows as f32 * scale);
        Ok(Self { looks, size, frame: Frame { left, top, scale, plain }, ruled, page, captions })
    }

    pub(in crate::picture) fn width(&self) -> u64 {
        self.page.width as u64
    }

    pub(in crate::picture) fn height(&self) -> u64 {
        self.page.height as u64
    }

    /// Draws the whole page: blank, or with a solution.
    pub(in crate::picture) fn draw(&self, canvas: &mut dyn Canvas, solution: Option<&Solution>) {
        self.draw_surround(canvas);
        let value = |cell| solution.map(|solution| solution[cell]).or(self.looks.given(cell));
        self.draw_board(canvas, &value, None);
    }

    /// Draws what a solve does not change: the captions and the clues beside the board.
    pub(in crate::picture) fn draw_surround(&self, canvas: &mut dyn Canvas) {
        for Caption { text, baseline, size, colour } in &self.captions {
            canvas.text(text, (self.page.centre().0, *baseline), *size, *colour);
        }
        if !self.frame.plain {
            self.looks.draw_clues(canvas, self.frame);
        }
    }

    /// Draws the board part of the way through a solve, with the line that is at work.
    pub(in crate::picture) fn draw_position(
        &self,
        canvas: &mut dyn Canvas,
        values: &Grid<Option<u64>>,
        at_work: Option<Line>,
    ) {
        let value = |cell| values[cell].or(self.looks.given(cell));
        self.draw_board(canvas, &value, Some(self.undecided_colour()));
        if let Some(line) = at_work.filter(|line| line.length() > 0 && self.is_ruled()) {
            let (first, last) = (line.cell(0), line.cell(line.length() - 1));
            let area = self.frame.cell(first).through(self.frame.cell(last));
            canvas.outline(area, (self.frame.scale / 10.0).ceil(), HIGHLIGHT);
        }
    }

    /// The colours that an animation must keep exactly.
    pub(in crate::picture) fn key_colours(&self) -> Vec<Colour> {
        [self.looks.palette(), &[self.undecided_colour(), HIGHLIGHT]].concat()
    }

    fn is_ruled(&self) -> bool {
        !self.frame.plain && self.frame.scale >= LEAST_RULED_SCALE
    }

    fn undecided_colour(&self) -> Colour {
        const CLEARLY_DIFFERENT: u8 = 28;
        let difference = |one: &Colour, other: &Colour| {
            (0..3).map(|at| one.0[at].abs_diff(other.0[at])).fold(0, u8::max)
        };
        let contrast = |fill: &Colour| {
            let differences = self.looks.palette().iter().map(|used| difference(fill, used));
            differences.fold(CLEARLY_DIFFERENT, u8::min)
        };
        UNDECIDED.into_iter().rev().max_by_key(contrast).unwrap_or(PAPER)
    }

    fn draw_board(
        &self,
        canvas: &mut dyn Canvas,
        value: &dyn Fn(Cell) -> Option<u64>,
        undecided: Option<Colour>,
    ) {
        let fill = |cell| match (value(cell), undecided) {
            (None, Some(undecided)) => undecided,
            (value, _) => self.looks.fill(cell, value),
        };
        for row in 0..self.size.height() {
            let fills: Vec<_> = self.size.row(row).cells().map(|cell| (cell, fill(cell))).collect();
            for run in fills.chunk_by(|one, next| one.1 == next.1) {
                let ((first, colour), (last, _)) = (run[0], run[run.len() - 1]);
                if colour != PAPER {
                    canvas.fill(self.frame.cell(first).through(self.frame.cell(last)), colour);
                }
            }
        }
        if self.is_ruled() {
            self.draw_grid(canvas);
        }
        for cell in self.size.cells() {
            let is_dotted = undecided.is_some() && self.frame.scale >= 2.0 * LEAST_RULED_SCALE;
            if is_dotted && value(cell).is_none() {
                let dot = self.frame.cell(cell).part((0.44, 0.44), (0.14, 0.14));
                canvas.fill(dot, FAINT_INK);
            }
            self.looks.draw_cell(canvas, self.frame, cell, value(cell));
        }
    }

    fn draw_grid(&self, canvas: &mut dyn Canvas) {
        let (thin, ruled) = (self.frame.hairline(), self.ruled);
        let heavy = if self.frame.scale >= 24.0 { 2.0 * thin } else { thin };
        let is_heavy =
            |at: usize| self.looks.heavy_rule().is_some_and(|every| at.is_multiple_of(every));
        // The lines run on through the clues, where those stand beside the board.
        for (heavy_ones, weight, colour) in [(false, thin, RULE), (true, heavy, INK)] {
            let before = (weight / 2.0).floor();
            let chosen = |count: usize| (0..=count).filter(move |&at| is_heavy(at) == heavy_ones);
            for row in chosen(self.size.height()) {
                let top = self.frame.square(row as f32, 0.0).top - before;
                canvas.fill(Rect { top, height: weight, ..ruled }, colour);
            }
            for column in chosen(self.size.width()) {
                let left = self.frame.square(0.0, column as f32).left - before;
                canvas.fill(Rect { left, width: weight, ..ruled }, colour);
            }
        }
        let last = Cell::new(self.size.height() - 1, self.size.width() - 1);
        let board = self.frame.cell(Cell::new(0, 0)).through(self.frame.cell(last));
        canvas.outline(board, 2.0 * thin, INK);
    }
}
