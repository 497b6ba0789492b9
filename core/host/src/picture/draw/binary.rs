//! The looks of a binary puzzle.

use gridwright_core::Cell;

use super::canvas::Canvas;
use super::frame::{Frame, Inks};
use super::looks::{DIGIT_SIZE, Looks, number_ground, number_type};
use crate::document::{Binary, Colour};

impl Looks for &Binary {
    fn note(&self) -> &'static str {
        if self.distinct_lines == Some(false) { "Rows and columns may repeat" } else { "" }
    }

    fn given(&self, cell: Cell) -> Option<u64> {
        self.givens[cell].map(u64::from)
    }

    fn fill(&self, inks: &Inks, cell: Cell, _: Option<u64>) -> Colour {
        number_ground(inks, self.givens[cell].is_some())
    }

    fn draw_cell(&self, canvas: &mut dyn Canvas, frame: Frame, cell: Cell, value: Option<u64>) {
        if let Some(value) = value {
            let (font, ink) = number_type(frame, DIGIT_SIZE, self.givens[cell].is_some());
            canvas.number(value, frame.cell(cell), font, ink);
        }
    }
}
