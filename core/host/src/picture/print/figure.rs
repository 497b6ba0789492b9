//! A board with its captions, and the sizes at which it can be printed.

use super::text::{Align, Paragraph, write};
use crate::document::{Colour, Puzzle, Solution};
use crate::picture::draw::{Board, Canvas, DIGIT_HEIGHT, Detail, Font, Frame, Point, Rect, Style};
use crate::picture::paper::MM;

/// The smallest cell that a pencil can fill in.
const LEAST_CELL: f32 = 3.5 * MM;

/// The smallest cell of a board that is only looked at.
const LEAST_SHOWN_CELL: f32 = 1.0 * MM;

/// A larger cell would be no easier to solve in.
const MOST_CELL: f32 = 20.0 * MM;

/// The smallest type on a board.
const LEAST_TYPE: f32 = 6.0;

const SMALL_PRINT: Font = Font::regular(7.0);
const MOST_SMALL_LINES: usize = 3;

/// Between the board and its captions.
const GAP: f32 = 4.5;

/// The text around a board. Any of it may be empty.
#[derive(Default)]
pub(crate) struct Caption {
    /// Above the board on the left, in bold.
    pub(crate) number: String,
    /// Above the board on the right.
    pub(crate) label: String,
    /// Below the board.
    pub(crate) small_print: String,
}

/// What decides the room that a figure takes.
#[derive(Clone, Copy)]
pub(crate) struct Measures {
    /// In cells, as is the room for clues.
    board: Point,
    clue_room: Point,
    /// The size of the number, or 0.
    heading: f32,
    /// The width of the small print, were it one line.
    small_print: f32,
    /// The sides of a cell between which it may be printed.
    pub(crate) least_cell: f32,
    pub(crate) most_cell: f32,
}

impl Measures {
    /// Measures at which either of two figures with boards of one size can be drawn.
    pub(crate) fn covering(self, other: Self) -> Self {
        let (one, two) = (self.clue_room, other.clue_room);
        Self {
            clue_room: (one.0.max(two.0), one.1.max(two.1)),
            small_print: self.small_print.max(other.small_print),
            least_cell: self.least_cell.max(other.least_cell),
            most_cell: self.most_cell.max(other.most_cell),
            ..self
        }
    }

    /// The side of a cell when the figure fills a space, legible or not.
    pub(crate) fn cell_in(self, (width, height): Point) -> f32 {
        let (columns, rows) = self.extent(1.0);
        (width / columns).min((height - self.captions(width)) / rows).min(self.most_cell)
    }

    pub(crate) fn fits(self, space: Point) -> bool {
        let is_wide_enough = space.0 >= 4.0 * self.heading;
        is_wide_enough && self.cell_in(space) >= self.least_cell
    }

    /// The width and the height of the board with its clues.
    pub(crate) fn extent(self, cell: f32) -> Point {
        ((self.clue_room.0 + self.board.0) * cell, (self.clue_room.1 + self.board.1) * cell)
    }

    /// The height of the whole figure in a space.
    pub(crate) fn height_in(self, space: Point) -> f32 {
        self.extent(self.cell_in(space)).1 + self.captions(space.0)
    }

    fn above(self) -> f32 {
        if self.heading > 0.0 { DIGIT_HEIGHT * self.heading + GAP + 1.0 } else { 0.0 }
    }

    fn small_lines(self, width: f32) -> usize {
        // Lines that break between words are not full.
        let slack = if self.small_print > width { 1.3 } else { 1.0 };
        ((slack * self.small_print / width).ceil() as usize).min(MOST_SMALL_LINES)
    }

    fn captions(self, width: f32) -> f32 {
        let lines = self.small_lines(width) as f32;
        self.above() + lines.min(1.0) * GAP / 2.0 + lines * Paragraph::leading(SMALL_PRINT)
    }
}

/// A well-formed puzzle, blank or solved, with its captions.
pub(crate) struct Figure<'a> {
    pub(crate) puzzle: &'a Puzzle,
    solution: Option<&'a Solution>,
    style: Style,
    pub(crate) caption: Caption,
    pub(crate) measures: Measures,
}

impl<'a> Figure<'a> {
    pub(crate) fn new(
        puzzle: &'a Puzzle,
        solution: Option<&'a Solution>,
        style: Style,
        caption: Caption,
    ) -> Self {
        let board = Board::new(puzzle, style);
        // Only drawing tells how far the longest numbers must shrink.
        let (mut smallest, frame) = (SmallestType(f32::INFINITY), Frame::in_print((0.0, 0.0), 1.0));
        board.draw_clues(&mut smallest, frame);
        board.draw(&mut smallest, frame, solution);
        let (least, heading) = match style.detail {
            Detail::Full => (LEAST_CELL, 14.0),
            Detail::Answer | Detail::Plain => (LEAST_SHOWN_CELL, 9.0),
        };
        let measures = Measures {
            board: (puzzle.size().width() as f32, puzzle.size().height() as f32),
            clue_room: board.clue_room,
            heading: if caption.number.is_empty() { 0.0 } else { heading },
            small_print: SMALL_PRINT.width(&caption.small_print),
            least_cell: least.max(LEAST_TYPE / smallest.0),
            most_cell: MOST_CELL.max(LEAST_TYPE / smallest.0),
        };
        Self { puzzle, solution, style, caption, measures }
    }

    /// Draws the figure at the top of a space and as large as it goes, at its own measures or at
    /// ones that cover them.
    pub(crate) fn draw(&self, canvas: &mut dyn Canvas, space: Rect, measures: Measures) {
        let cell = measures.cell_in(space.size());
        let ((width, height), middle) = (measures.extent(cell), space.centre().0);
        let top = space.top + measures.above();
        self.draw_heading(canvas, (middle, top - GAP), width, space.width);

        let mut board = Board::new(self.puzzle, self.style);
        board.clue_room = measures.clue_room;
        let (beside, above) = measures.clue_room;
        let frame =
            Frame::in_print((middle - width / 2.0 + beside * cell, top + above * cell), cell);
        board.draw_clues(canvas, frame);
        board.draw(canvas, frame, self.solution);

        let lines = measures.small_lines(space.width);
        let small_print =
            Paragraph::new(&self.caption.small_print, SMALL_PRINT, space.width, lines);
        small_print.draw(canvas, (middle, top + height + GAP / 2.0), Align::Centre);
    }

    /// The heading spans the board, and more if its words need that and there is room.
    fn draw_heading(&self, canvas: &mut dyn Canvas, (middle, y): Point, board: f32, room: f32) {
        let Caption { number, label, .. } = &self.caption;
        let bold = Font::bold(self.measures.heading);
        let regular = Font::regular((0.65 * bold.size).max(SMALL_PRINT.size));
        let taken = bold.width(number) + regular.size;
        let width = (taken + regular.width(label)).max(board).min(room);
        write(canvas, number, (middle - width / 2.0, y), Align::Left, bold);
        let shrunk = regular.size * (width - taken) / regular.width(label).max(1.0);
        let font = regular.sized(shrunk.clamp(LEAST_TYPE, regular.size));
        let label =
            if label.is_empty() { String::new() } else { font.one_line(label, width - taken) };
        write(canvas, &label, (middle + width / 2.0, y), Align::Right, font);
    }
}

/// A canvas that keeps only the size of its smallest text.
struct SmallestType(f32);

impl Canvas for SmallestType {
    fn fill(&mut self, _: Rect, _: Colour) {}

    fn stroke(&mut self, _: Point, _: Point, _: f32, _: Colour) {}

    fn disc(&mut self, _: Point, _: f32, _: Colour) {}

    fn text(&mut self, _: &str, _: Point, font: Font, _: Colour) {
        self.0 = self.0.min(font.size);
    }
}
