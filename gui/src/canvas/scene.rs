//! What the canvas is asked to show.

use egui::Color32;
use gridwright_core::{Candidates, Cell, Line, Size};
use gridwright_host::document::Grid;

use crate::families::{Family, Tools};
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
    /// The editor's tools, for a family that draws on the cursor.
    pub(crate) tools: Option<&'a Tools>,
    /// Shows the board as a finished picture, with no crosses or cursor.
    pub(crate) is_finished: bool,
}

pub(crate) struct Scene<'a> {
    pub(crate) size: Size,
    pub(crate) family: &'a dyn Family,
    pub(crate) content: &'a dyn Fn(Cell) -> Content,
    pub(crate) overlay: Overlay<'a>,
}
