//! What the canvas is asked to show.

use egui::{Color32, Vec2};
use gridwright_core::{Axis, Candidates, Cell, Line, Size};
use gridwright_host::document::{Colour, Grid};

use super::{Pen, Samples};
use crate::look::Theme;
use crate::review::Review;

/// What one cell holds besides what the puzzle puts there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Content {
    pub(crate) value: Option<u64>,
    /// Pencil marks, or what the solver still thinks possible.
    pub(crate) candidates: Candidates,
    pub(crate) origin: Origin,
}

/// Who put a cell's content there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Origin {
    #[default]
    Author,
    /// A solution, shown faintly to the author.
    Preview,
    Player,
    Deduced,
    Guessed,
}

impl Content {
    pub(crate) fn new(value: Option<u64>, origin: Origin) -> Self {
        Self { value, candidates: Candidates::NONE, origin }
    }
}

/// Something drawn over the board to catch the eye.
#[derive(Clone, Copy)]
pub(crate) enum Highlight {
    /// A frame around a line, and a tint under its clue.
    Line(Line, Color32),
    /// A frame around a cell.
    Cell(Cell, Color32),
    /// A cell whose value was just taken back.
    Retracted(Cell),
    /// The edge of a sweep that has come to the end of this line.
    Frontier(Line),
}

#[derive(Default)]
pub(crate) struct Overlay<'a> {
    pub(crate) highlights: Vec<Highlight>,
    /// Cells that get a badge, and its colour.
    pub(crate) badges: Option<(&'a Grid<bool>, Color32)>,
    pub(crate) review: Option<&'a Review>,
    /// In the editor, the half of the cursor's cell that is typed into.
    pub(crate) typed_half: Option<Axis>,
    /// Shows the board as a finished picture, with no crosses or cursor.
    pub(crate) is_finished: bool,
}

pub(crate) struct Scene<'a> {
    pub(crate) size: Size,
    pub(crate) family: &'a dyn Paint,
    pub(crate) content: &'a dyn Fn(Cell) -> Content,
    pub(crate) overlay: Overlay<'a>,
}

/// One number of a clue beside the board.
pub(crate) struct ClueNumber {
    pub(crate) value: usize,
    pub(crate) colour: Option<Colour>,
}

#[derive(Default)]
pub(crate) struct BoardStyle {
    /// Puzzles are drawn as pictures, with clues beside the board.
    pub(crate) has_pictures: bool,
    /// Every fifth line of the grid is heavier.
    pub(crate) counts_in_fives: bool,
    /// A broken line is framed, for want of a clue to colour.
    pub(crate) frames_broken_lines: bool,
    /// Cells are chosen and then typed into, so that the cursor always shows.
    pub(crate) is_typed: bool,
}

/// How one puzzle looks: all that the canvas needs of a family.
pub(crate) trait Paint {
    fn style(&self) -> BoardStyle;

    /// The cell's colour, which is all that shows of a tiny cell.
    fn fill(&self, cell: Cell, content: Content, theme: &Theme) -> Color32;

    /// Many fills at once. Each family gets its own copy of the loop, with its `fill` inlined.
    fn fills(&self, samples: &Samples) -> Vec<Color32> {
        samples.colours(|cell, content, theme| self.fill(cell, content, theme))
    }

    /// Draws what lies on the fill.
    fn draw(&self, cell: Cell, content: Content, pen: &mut Pen);

    /// Draws more on the editor's cursor, where a cell has several parts.
    fn draw_cursor(&self, _: Cell, _typed_half: Axis, _: &mut Pen) {}

    /// The cell in words, with any number whole.
    fn describe(&self, cell: Cell, content: Content) -> String;

    /// The clue beside a row or above a column.
    fn clue(&self, _: Line) -> Vec<ClueNumber> {
        Vec::new()
    }

    /// The numbers to leave room for beside the rows and above the columns, and how many times the
    /// usual width a number of a row's clue needs.
    fn clue_room(&self) -> (Vec2, f32) {
        (Vec2::ZERO, 1.0)
    }
}
