//! Playing a run-count nonogram.

use super::Puzzle;
use super::line::{runs_in, solve};
use crate::bits::low_bits;
use crate::play::{self, Board, Clue, Rules, Shape, Values, Verdict};
use crate::stored::Family;
use crate::table::Access;
use crate::{Line, Size, UNKNOWN};

/// A game of a run-count nonogram. See [`play`].
pub type Game<'a> = play::Game<'a, Puzzle<'a>>;

impl Game<'_> {
    /// The bytes that a game needs, with a history of `undo` changes.
    pub const fn memory_needed(size: Size, undo: usize) -> usize {
        shape(size).memory_needed(undo)
    }

    /// The bytes that are enough for any save.
    pub const fn longest_save(size: Size) -> usize {
        shape(size).longest_save()
    }
}

const fn shape(size: Size) -> Shape {
    Shape::of_grid(Family::Runs, size, const { Values::colours(2) })
}

impl Rules for Puzzle<'_> {
    fn shape(&self) -> Shape {
        shape(self.size())
    }

    fn start(&self, board: &mut Board<'_>) {
        board.give_all(self, self.givens());
    }

    fn is_fixed(&self, place: usize) -> bool {
        self.givens().get(place).is_some_and(|&given| given != UNKNOWN)
    }

    fn clue(&self, _: &Board<'_>, number: usize, place: usize) -> Option<Clue> {
        Clue::alone(Some(self.counts().at(number).into()), place)
    }

    fn judge(&self, board: &mut Board<'_>, number: usize, line: Line) -> Verdict {
        let (known, runs) = (board.known(line), self.counts().at(number));
        match solve(known, line.length(), runs) {
            None => Verdict::Broken,
            Some(_) if runs_in(known.ones) != runs => Verdict::Open,
            Some(agreed) if agreed.zeros | known.ones == low_bits(line.length()) => Verdict::Met,
            // A run can still grow.
            Some(_) => Verdict::Passable,
        }
    }
}
