//! The runs of a Kakuro or an XOR Kakuro as the lines of a game.

use super::{Shape, Values};
use crate::stored::Family;
use crate::{Axis, Cell, Line, Size};

/// A run is numbered by its axis and its *head*: the black square before it, or its own first
/// square if it starts at the edge.
pub(crate) struct SumRuns<W> {
    pub(crate) size: Size,
    /// Whether the square at a place in reading order is white.
    pub(crate) is_white: W,
}

impl Shape {
    /// A place for each square, and two numbers for the runs that it may head.
    pub(crate) const fn of_sums(family: Family, size: Size, values: Values) -> Self {
        let lines = size.area().saturating_mul(2);
        Self { lines, has_blame: true, ..Self::of_grid(family, size, values) }
    }
}

impl<W: Fn(usize) -> bool> SumRuns<W> {
    /// The place and the axis of the head that a number stands for.
    pub(crate) fn head(&self, number: usize) -> (usize, Axis) {
        (number / 2, if number.is_multiple_of(2) { Axis::Row } else { Axis::Column })
    }

    pub(crate) fn number_through(&self, cell: Cell, axis: Axis) -> usize {
        let (mut offset, _, stride) = self.along(cell, axis);
        let mut place = self.size.index_of(cell);
        while offset > 0 && (self.is_white)(place) {
            (offset, place) = (offset - 1, place - stride);
        }
        2 * place + usize::from(axis == Axis::Column)
    }

    /// The run with a number. One with neither squares nor a clue is none.
    pub(crate) fn line(&self, number: usize, has_clue: bool) -> Option<Line> {
        let (place, axis) = self.head(number);
        let head = self.size.cell_at(place);
        let (offset, length, stride) = self.along(head, axis);
        let skipped = usize::from(!(self.is_white)(place));
        if skipped == 0 && offset > 0 {
            return None;
        }
        let whites = (skipped..length - offset)
            .take_while(|far| (self.is_white)(place + far * stride))
            .count();
        (whites > 0 || has_clue)
            .then(|| Line::new(axis, Line::new(axis, head, 1).cell(skipped), whites))
    }

    /// How far a cell is into its row or column, the length of that, and its stride.
    fn along(&self, cell: Cell, axis: Axis) -> (usize, usize, usize) {
        match axis {
            Axis::Row => (cell.column(), self.size.width(), 1),
            Axis::Column => (cell.row(), self.size.height(), self.size.width()),
        }
    }
}
