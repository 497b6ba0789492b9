//! What the user does to the board, whether with the mouse or with the keyboard.

use gridwright_core::{Axis, Cell};

#[derive(Clone, Debug)]
pub(crate) enum Input {
    /// A click or a drag so far. It comes again, longer, each time that the drag goes on.
    Stroke(Stroke),
    Digit(Cell, u8),
    /// A whole number, from a field.
    Number(Cell, u64),
    /// A digit to pencil in, from the keypad.
    Pencil(Cell, u8),
    Backspace(Cell),
    Clear(Cell),
}

impl Input {
    pub(crate) fn stroke(&self) -> Option<&Stroke> {
        if let Self::Stroke(stroke) = self { Some(stroke) } else { None }
    }

    /// Where it happened, or began.
    pub(crate) fn cell(&self) -> Cell {
        match *self {
            Self::Stroke(ref stroke) => stroke.first(),
            Self::Digit(cell, _)
            | Self::Number(cell, _)
            | Self::Pencil(cell, _)
            | Self::Backspace(cell)
            | Self::Clear(cell) => cell,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Stroke {
    /// Tells this stroke from the last.
    pub(crate) id: egui::Id,
    /// Where the pointer was seen; never empty.
    pub(super) points: Vec<Cell>,
    /// Made with the right button or the X key.
    pub(crate) is_secondary: bool,
    /// The half of the first cell that was clicked: the upper right is a Kakuro's across clue.
    /// `None` for the keyboard.
    pub(crate) half: Option<Axis>,
}

impl Stroke {
    pub(crate) fn first(&self) -> Cell {
        self.points[0]
    }

    pub(crate) fn last(&self) -> Cell {
        self.points[self.points.len() - 1]
    }

    pub(crate) fn is_click(&self) -> bool {
        self.points.len() == 1
    }

    /// Every cell that the pointer passed over, in order.
    pub(crate) fn trail(&self) -> Vec<Cell> {
        let legs = self.points.windows(2).flat_map(|leg| between(leg[0], leg[1]).skip(1));
        [self.first()].into_iter().chain(legs).collect()
    }

    /// The straight line from the first cell to the last.
    pub(crate) fn line(&self) -> Vec<Cell> {
        between(self.first(), self.last()).collect()
    }

    /// The same, held to the first cell's row or column. Once it has gone two cells along one of
    /// them it keeps to that, however the hand drifts, until it comes back to the first cell.
    pub(crate) fn level_line(&self) -> Vec<Cell> {
        let (first, last) = (self.first(), self.last());
        let away =
            |cell: Cell| (first.column().abs_diff(cell.column()), first.row().abs_diff(cell.row()));
        let outing = self.points.rsplit(|&cell| cell == first).next().unwrap_or_default();
        let mut distances = outing.iter().map(|&cell| away(cell));
        let (across, down) = distances
            .find(|&(across, down)| across.max(down) >= 2 && across != down)
            .unwrap_or(away(last));
        let end = match across >= down {
            true => Cell::new(first.row(), last.column()),
            false => Cell::new(last.row(), first.column()),
        };
        between(first, end).collect()
    }

    /// The rectangle that the first and the last cell span.
    pub(crate) fn rectangle(&self) -> Vec<Cell> {
        let (first, last) = (self.first(), self.last());
        let span = |one: usize, other: usize| one.min(other)..=one.max(other);
        let row =
            |row| span(first.column(), last.column()).map(move |column| Cell::new(row, column));
        span(first.row(), last.row()).flat_map(row).collect()
    }
}

fn between(from: Cell, to: Cell) -> impl Iterator<Item = Cell> {
    let steps = from.row().abs_diff(to.row()).max(from.column().abs_diff(to.column()));
    (0..=steps).map(move |step| {
        let blend = |from: usize, to: usize| {
            (from * (steps - step) + to * step + steps / 2).checked_div(steps).unwrap_or(from)
        };
        Cell::new(blend(from.row(), to.row()), blend(from.column(), to.column()))
    })
}
