//! A finished board whose digits can be changed, and the clues that they make.

use super::layout::{Layout, moved};
use crate::kakuro::Square;
use crate::random::Random;
use crate::table::Access;
use crate::{Axis, Cell};

/// The most cells that one change touches.
const CHAIN: usize = 3;

/// Two digits exchanged in a few cells. Doing it again undoes it.
#[derive(Clone, Copy)]
pub(super) struct Exchange {
    cells: [Option<Cell>; CHAIN],
    /// The two digits, XORed.
    digits: u8,
}

/// A layout with a digit on each white square, none repeated in a run.
pub(super) struct Filling<'a>(pub(super) Layout<'a>);

impl Filling<'_> {
    /// Fills a new layout with diagonal stripes, which repeat nothing within nine squares.
    pub(super) fn stripe(&mut self) {
        for (digit, cell) in self.0.cells.iter_mut().zip(self.0.size.cells()) {
            *digit *= 1 + ((cell.row() + cell.column()) % 9) as u8;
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

    /// A black square with the sums of the runs after it.
    pub(super) fn clues_at(&self, black: Cell) -> Square {
        let clue = |axis| {
            let digits = (1..10).map(|by| self.digit(moved(black, axis, by)));
            Some(digits.take_while(|&digit| digit != 0).sum()).filter(|&sum| sum > 0)
        };
        Square::Black { down: clue(Axis::Column), across: clue(Axis::Row) }
    }
}
