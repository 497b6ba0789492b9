//! A tour as a line through its board.

use anstyle::AnsiColor;
use gridwright_host::document::Tour;

use super::{Canvas, Values};
use crate::console::{DIM, Screen};

/// By the sides through which the line leaves a cell: 1 up, 2 right, 4 down, 8 left.
const LIGHT: [&str; 16] =
    ["●", "●", "●", "└", "●", "│", "┌", "├", "●", "┘", "─", "┴", "┐", "┤", "┬", "┼"];
const HEAVY: [&str; 16] =
    ["◆", "◆", "◆", "┗", "◆", "┃", "┏", "┣", "◆", "┛", "━", "┻", "┓", "┫", "┳", "╋"];

const RIGHT: usize = gridwright_core::tour::RIGHT as usize;

pub(super) fn line(tour: &Tour, values: Values<'_>, screen: Screen) -> Canvas {
    let (size, mut canvas) = (values.size(), Canvas::new(screen, "drawn heavy"));
    for row in 0..size.height() {
        for cell in size.row(row).cells() {
            let Some(sides) = values.at(cell).filter(|_| !tour.holes[cell]) else {
                canvas.put(DIM, if tour.holes[cell] { "■ " } else { "? " });
                continue;
            };
            let sides = sides as usize % LIGHT.len();
            let (glyphs, style) = if values.is_marked(cell) {
                (&HEAVY, AnsiColor::Magenta.on_default())
            } else {
                (&LIGHT, AnsiColor::Cyan.on_default())
            };
            canvas.put(style, glyphs[sides]);
            let is_new =
                matches!(values, Values::Compared(_, other) if other[cell] as usize & RIGHT == 0);
            match (sides & RIGHT != 0, is_new) {
                (true, true) => canvas.put(style, "━"),
                (true, false) => canvas.put(AnsiColor::Cyan.on_default(), "─"),
                (false, _) => canvas.put(style, " "),
            }
        }
        canvas.end_line();
    }
    canvas
}
