//! The looks of a tour.

use gridwright_core::Cell;

use super::canvas::Canvas;
use super::{BLACK_SQUARE, Frame, INK, Looks, PAPER, PEN};
use crate::document::{Colour, Ends, Tour};

/// The middle of each side of a cell, in the order of the bits of its value.
const SIDES: [(f32, f32); 4] = [(0.5, 0.0), (1.0, 0.5), (0.5, 1.0), (0.0, 0.5)];

impl Looks for &Tour {
    fn note(&self) -> &'static str {
        match self.ends {
            Ends::Closed => "One loop through every white cell",
            Ends::Between(..) => "One path through every white cell, from dot to dot",
            _ => "One path through every white cell",
        }
    }

    fn given(&self, cell: Cell) -> Option<u64> {
        self.holes[cell].then_some(0)
    }

    fn fill(&self, cell: Cell, _: Option<u64>) -> Colour {
        if self.holes[cell] { BLACK_SQUARE } else { PAPER }
    }

    fn draw_cell(&self, canvas: &mut dyn Canvas, frame: Frame, cell: Cell, value: Option<u64>) {
        let (square, sides) = (frame.cell(cell), value.unwrap_or(0));
        for (bit, (across, down)) in SIDES.into_iter().enumerate() {
            if sides >> bit & 1 == 1 {
                canvas.stroke(square.centre(), square.at(across, down), frame.scale / 4.0, PEN);
            }
        }
        if matches!(self.ends, Ends::Between(from, to) if cell == from || cell == to) {
            canvas.disc(square.centre(), 0.28 * frame.scale, INK);
        } else if sides.is_power_of_two() && self.ends == Ends::Open {
            canvas.disc(square.centre(), 0.22 * frame.scale, PEN);
        }
    }
}
