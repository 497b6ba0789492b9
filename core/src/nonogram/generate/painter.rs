//! Painting one picture, a row of a stroke at a time.

use super::figure::Figure;
use super::ornament::Ornament;
use super::stroke::Stroke;
use crate::Cell;
use crate::budget::{Budget, Paused};
use crate::nonogram::repair::Canvas;
use crate::random::Random;
use crate::table::Access;

pub(super) enum Motif {
    Figure(Figure),
    Ornament(Ornament),
}

pub(super) struct Painter {
    motif: Motif,
    stroke: Stroke,
    next_row: usize,
    /// The cells that are not background.
    coloured: usize,
}

impl Painter {
    /// A painter for a blank canvas.
    pub(super) fn new(motif: Motif) -> Self {
        Self { motif, stroke: Stroke::default(), next_row: 0, coloured: 0 }
    }

    /// Paints to the end, and returns the number of coloured cells.
    pub(super) fn run(
        &mut self,
        canvas: &mut Canvas<'_>,
        colours: usize,
        random: &mut Random,
        budget: &mut Budget,
    ) -> Result<usize, Paused> {
        loop {
            budget.spend(self.stroke.columns.len() * canvas.orbits.order() / 64)?;
            if self.next_row < self.stroke.rows.len() {
                self.paint_row(canvas);
                continue;
            }
            let stroke = match &mut self.motif {
                Motif::Figure(figure) => figure.next_stroke(canvas.size, colours, random),
                Motif::Ornament(ornament) => {
                    ornament.next_stroke(canvas.size, colours, self.coloured, random)
                }
            };
            let Some(stroke) = stroke else { return Ok(self.coloured) };
            (self.stroke, self.next_row) = (stroke, 0);
        }
    }

    fn paint_row(&mut self, Canvas { size, picture, orbits, .. }: &mut Canvas<'_>) {
        let (row, colour) = (self.stroke.rows.start + self.next_row, self.stroke.colour);
        let span = self.stroke.span(self.next_row);
        self.next_row += 1;
        // Each image of the span is a stretch of a row or of a column.
        let [firsts, lasts] =
            [span.start, span.end - 1].map(|column| orbits.of_cell(Cell::new(row, column), *size));
        for (one, other) in firsts.zip(lasts) {
            let (first, last) = (size.index_of(one.min(other)), size.index_of(one.max(other)));
            let cells = picture.part_mut(first..last + 1);
            let mut covered = 0;
            let paint =
                |cell: &mut u8| covered += usize::from(core::mem::replace(cell, colour) != 0);
            if one.row() == other.row() {
                cells.iter_mut().for_each(paint);
            } else {
                cells.iter_mut().step_by(size.width()).for_each(paint);
            }
            self.coloured = self.coloured - covered + if colour == 0 { 0 } else { span.len() };
        }
    }
}
