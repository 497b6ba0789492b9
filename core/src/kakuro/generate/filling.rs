//! A finished board whose digits can be changed, and the puzzle that it makes.

use super::layout::{Layout, moved};
use crate::kakuro::{Puzzle, Square};
use crate::random::Random;
use crate::table::Access;
use crate::{Axis, Cell, PuzzleError, Size};

/// The most cells that one change touches.
const CHAIN: usize = 3;

/// Two digits exchanged in a few cells. Doing it again undoes it.
#[derive(Clone, Copy)]
pub(super) struct Exchange {
    cells: [Option<Cell>; CHAIN],
    /// The two digits, XORed.
    digits: u8,
}

/// A rectangle of the board.
#[derive(Clone, Copy)]
pub(super) struct Window {
    corner: Cell,
    pub(super) size: Size,
}

impl Window {
    pub(super) fn whole(size: Size) -> Self {
        Self { corner: Cell::default(), size }
    }

    /// Up to `side` squares each way, as nearly centred on the cell as the board allows.
    pub(super) fn around(cell: Cell, side: usize, board: Size) -> Self {
        let size = Size::new(side.min(board.width()), side.min(board.height())).unwrap_or(board);
        let row = cell.row().saturating_sub(side / 2).min(board.height() - size.height());
        let column = cell.column().saturating_sub(side / 2).min(board.width() - size.width());
        Self { corner: Cell::new(row, column), size }
    }

    /// Where a cell of the window lies on the board.
    pub(super) fn on_board(self, cell: Cell) -> Cell {
        Cell::new(self.corner.row() + cell.row(), self.corner.column() + cell.column())
    }
}

/// A layout with a digit on each white square, none repeated in a run.
pub(super) struct Filling<'a>(pub(super) Layout<'a>);

impl Filling<'_> {
    /// Fills a new layout at random.
    pub(super) fn fill(&mut self, random: &mut Random) {
        let size = self.0.size;
        // Diagonal stripes repeat nothing within nine squares.
        for (digit, cell) in self.0.cells.iter_mut().zip(size.cells()) {
            *digit *= 1 + ((cell.row() + cell.column()) % 9) as u8;
        }
        for cell in (0..4).flat_map(|_| size.cells()) {
            self.change(cell, random);
        }
    }

    pub(super) fn digit(&self, cell: Cell) -> u8 {
        if self.0.size.contains(cell) { self.0.cells.at(self.0.size.index_of(cell)) } else { 0 }
    }

    /// Gives a white cell a random other digit, and its own to any cell in the way. `None`, with
    /// nothing changed, if that would spread too far.
    pub(super) fn change(&mut self, cell: Cell, random: &mut Random) -> Option<Exchange> {
        let (old, new) = (self.digit(cell), 1 + random.below(9) as u8);
        if old == 0 || old == new {
            return None;
        }
        let mut exchange = Exchange { cells: [Some(cell), None, None], digits: old ^ new };
        for place in 0..CHAIN {
            let Some(cell) = exchange.cells.at(place) else { break };
            let wanted = self.digit(cell) ^ exchange.digits;
            for axis in [Axis::Row, Axis::Column] {
                let holder =
                    self.run_through(cell, axis).find(|&other| self.digit(other) == wanted);
                if holder.is_some() && !exchange.cells.contains(&holder) {
                    *exchange.cells.iter_mut().find(|slot| slot.is_none())? = holder;
                }
            }
        }
        self.apply(exchange);
        Some(exchange)
    }

    pub(super) fn apply(&mut self, exchange: Exchange) {
        for cell in exchange.cells.into_iter().flatten() {
            self.0.cells.update(self.0.size.index_of(cell), |digit| digit ^ exchange.digits);
        }
    }

    pub(super) fn run_through(
        &self,
        cell: Cell,
        axis: Axis,
    ) -> impl ExactSizeIterator<Item = Cell> + use<> {
        let [before, after] = self.0.arms(cell, axis);
        (-(before as isize)..after as isize + 1).map(move |by| moved(cell, axis, by))
    }

    /// The puzzle within a window, written to the start of `squares`. A run that the window cuts
    /// has no clue.
    pub(super) fn puzzle<'s>(
        &self,
        window: Window,
        squares: &'s mut [[u8; 2]],
    ) -> Result<Puzzle<'s>, PuzzleError> {
        let squares = squares.part_mut(0..window.size.area());
        for (square, cell) in squares.iter_mut().zip(window.size.cells()) {
            let black = window.on_board(cell);
            let clue = |axis| {
                let digits = (1..10).map(|by| self.digit(moved(black, axis, by)));
                let run = digits.take_while(|&digit| digit != 0);
                let (length, sum) =
                    run.fold((0, 0), |(length, sum), digit| (length + 1, sum + digit));
                (length > 0 && window.size.contains(moved(cell, axis, length))).then_some(sum)
            };
            *square = match self.digit(black) {
                0 => Square::Black { down: clue(Axis::Column), across: clue(Axis::Row) }.to_bytes(),
                _ => Square::White(None).to_bytes(),
            };
        }
        Puzzle::new(window.size, squares)
    }
}
