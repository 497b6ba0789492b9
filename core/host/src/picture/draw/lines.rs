//! The looks of the families whose rules are about whole rows and columns.

use gridwright_core::{Axis, Cell, Line};

use super::canvas::{Canvas, Rect};
use super::{FAINT_INK, Frame, INK, Looks, PAPER, PEN, SHADING};
use crate::document::{Binary, Colour, Grid, Nonogram, Runs};

const BLACK_AND_WHITE: [Colour; 2] = [Colour::WHITE, Colour::BLACK];

impl Looks for &Nonogram {
    fn clue_room(&self) -> (usize, usize) {
        let longest = |clues: &[Vec<_>]| clues.iter().map(Vec::len).fold(1, usize::max);
        (longest(&self.rows), longest(&self.columns))
    }

    fn heavy_rule(&self) -> Option<usize> {
        Some(5)
    }

    fn palette(&self) -> &[Colour] {
        &self.palette
    }

    fn given(&self, cell: Cell) -> Option<u64> {
        self.givens[cell].map(u64::from)
    }

    fn fill(&self, _: Cell, value: Option<u64>) -> Colour {
        colour_of(&self.palette, value)
    }

    fn draw_clues(&self, canvas: &mut dyn Canvas, frame: Frame) {
        let is_coloured = self.palette.len() > 2;
        for line in self.givens.size().lines() {
            let clue = self.clue(line);
            if clue.is_empty() {
                draw_clue(canvas, clue_square(frame, line, 0), 0, None);
            }
            for (back, block) in clue.iter().rev().enumerate() {
                let colour = colour_of(&self.palette, Some(block.colour().into()));
                let square = clue_square(frame, line, back);
                draw_clue(canvas, square, block.length(), is_coloured.then_some(colour));
            }
        }
    }

    fn draw_cell(&self, canvas: &mut dyn Canvas, frame: Frame, cell: Cell, _: Option<u64>) {
        mark_given(canvas, frame, cell, &self.givens, &self.palette);
    }
}

impl Looks for &Runs {
    fn clue_room(&self) -> (usize, usize) {
        (1, 1)
    }

    fn heavy_rule(&self) -> Option<usize> {
        Some(5)
    }

    fn palette(&self) -> &[Colour] {
        &BLACK_AND_WHITE
    }

    fn note(&self) -> &'static str {
        "Each number counts black runs"
    }

    fn given(&self, cell: Cell) -> Option<u64> {
        self.givens[cell].map(u64::from)
    }

    fn fill(&self, _: Cell, value: Option<u64>) -> Colour {
        colour_of(&BLACK_AND_WHITE, value)
    }

    fn draw_clues(&self, canvas: &mut dyn Canvas, frame: Frame) {
        for (line, &count) in self.givens.size().lines().zip(self.rows.iter().chain(&self.columns))
        {
            draw_clue(canvas, clue_square(frame, line, 0), count.into(), None);
        }
    }

    fn draw_cell(&self, canvas: &mut dyn Canvas, frame: Frame, cell: Cell, _: Option<u64>) {
        mark_given(canvas, frame, cell, &self.givens, &BLACK_AND_WHITE);
    }
}

impl Looks for &Binary {
    fn note(&self) -> &'static str {
        if self.distinct_lines == Some(false) { "Rows and columns may repeat" } else { "" }
    }

    fn given(&self, cell: Cell) -> Option<u64> {
        self.givens[cell].map(u64::from)
    }

    fn fill(&self, cell: Cell, _: Option<u64>) -> Colour {
        if self.givens[cell].is_some() { SHADING } else { PAPER }
    }

    fn draw_cell(&self, canvas: &mut dyn Canvas, frame: Frame, cell: Cell, value: Option<u64>) {
        if let Some(value) = value {
            let colour = if self.givens[cell].is_some() { INK } else { PEN };
            canvas.number(value, frame.cell(cell), 0.6 * frame.scale, colour);
        }
    }
}

/// A cell with no value is left white, to be coloured in.
fn colour_of(palette: &[Colour], value: Option<u64>) -> Colour {
    value.and_then(|value| palette.get(usize::try_from(value).ok()?).copied()).unwrap_or(PAPER)
}

/// The square that lies `back` squares before a line's first cell.
fn clue_square(frame: Frame, line: Line, back: usize) -> Rect {
    let (along, across) = (-1.0 - back as f32, line.index() as f32);
    match line.axis() {
        Axis::Row => frame.square(across, along),
        Axis::Column => frame.square(along, across),
    }
}

fn draw_clue(canvas: &mut dyn Canvas, square: Rect, number: usize, colour: Option<Colour>) {
    canvas.fill(square, colour.unwrap_or(SHADING));
    let ink = colour.map_or(INK, Colour::legible_text);
    canvas.number(number as u64, square.part((0.1, 0.0), (0.84, 1.04)), 0.6 * square.width, ink);
}

/// A given background cell is crossed out, and any other given cell has a dot.
fn mark_given(
    canvas: &mut dyn Canvas,
    frame: Frame,
    cell: Cell,
    givens: &Grid<Option<u8>>,
    palette: &[Colour],
) {
    let Some(given) = givens[cell].filter(|_| !frame.plain) else { return };
    let (square, colour) = (frame.cell(cell), colour_of(palette, Some(given.into())));
    if given == 0 {
        let ink = if colour == PAPER { FAINT_INK } else { colour.legible_text() };
        canvas.stroke(square.at(0.32, 0.32), square.at(0.7, 0.7), frame.scale / 16.0, ink);
        canvas.stroke(square.at(0.7, 0.32), square.at(0.32, 0.7), frame.scale / 16.0, ink);
    } else {
        canvas.disc(square.centre(), frame.scale / 10.0, colour.legible_text());
    }
}
