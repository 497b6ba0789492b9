//! Playing a Kakuro.

use super::digit_sets::{ALL_DIGITS, adding_up};
use super::{Puzzle, Square};
use crate::play::{self, Board, Clue, Rules, Shape, SumRuns, Values, Verdict};
use crate::stored::Family;
use crate::table::Access;
use crate::{Axis, Candidates, Cell, Line, Size};

/// A game of a Kakuro. See [`play`].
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
    Shape::of_sums(Family::Kakuro, size, Values::DIGITS)
}

/// What is entered in some squares of a run. Bit `d` stands for digit `d`.
#[derive(Default)]
struct Entered {
    digits: u16,
    repeated: u16,
    count: usize,
}

impl Entered {
    fn in_run(board: &Board<'_>, run: Line, but_for: Option<usize>) -> Self {
        let mut entered = Self::default();
        for place in board.places(run).filter(|&place| Some(place) != but_for) {
            let digit = digit_at(board, place);
            entered.repeated |= entered.digits & digit;
            entered.digits |= digit;
            entered.count += usize::from(digit != 0);
        }
        entered
    }

    /// The sets of digits that could finish the run. With no clue, all nine stand for them all.
    fn sets(&self, run: Line, clue: Option<u8>) -> impl DoubleEndedIterator<Item = u16> {
        let sets = match clue {
            _ if self.repeated != 0 || run.length() > 9 => &[],
            Some(sum) => adding_up(run.length(), sum.into()),
            None => &[ALL_DIGITS],
        };
        sets.iter().copied().filter(|set| self.digits & !set == 0)
    }
}

/// The digit in a place as a set, which is empty if there is none.
fn digit_at(board: &Board<'_>, place: usize) -> u16 {
    board.value(place).map_or(0, |digit| 1 << (digit % 16))
}

impl Puzzle<'_> {
    fn square_at(&self, place: usize) -> Square {
        Square::from_bytes(self.squares().at(place))
    }

    fn sum_runs(&self) -> SumRuns<impl Fn(usize) -> bool> {
        SumRuns { size: self.size(), is_white: |place| self.square_at(place).is_white() }
    }

    fn sum_of(&self, number: usize) -> Option<u8> {
        let (head, axis) = self.sum_runs().head(number);
        self.square_at(head).clue(axis)
    }
}

impl Rules for Puzzle<'_> {
    fn shape(&self) -> Shape {
        shape(self.size())
    }

    fn start(&self, board: &mut Board<'_>) {
        for place in 0..self.size().area() {
            if let Square::White(Some(digit)) = self.square_at(place) {
                board.give(self, place, digit.into());
            }
        }
    }

    fn is_fixed(&self, place: usize) -> bool {
        self.square_at(place) != Square::White(None)
    }

    fn clue(&self, _: &Board<'_>, number: usize, place: usize) -> Option<Clue> {
        Clue::alone(self.sum_of(number).map(u64::from), place)
    }

    fn line(&self, _: &Board<'_>, number: usize) -> Option<Line> {
        self.sum_runs().line(number, self.sum_of(number).is_some())
    }

    fn number_through(&self, _: &Board<'_>, cell: Cell, axis: Axis) -> Option<usize> {
        Some(self.sum_runs().number_through(cell, axis))
    }

    fn judge(&self, board: &mut Board<'_>, number: usize, run: Line) -> Verdict {
        let entered = Entered::in_run(board, run, None);
        for place in board.places(run) {
            board.blame(place, run.axis() as usize, digit_at(board, place) & entered.repeated != 0);
        }
        let is_possible = entered.sets(run, self.sum_of(number)).next().is_some();
        Verdict::of(is_possible, entered.count == run.length())
    }

    fn combination(&self, board: &Board<'_>, number: usize, place: usize) -> Option<Candidates> {
        let (run, sum) = (self.line(board, number)?, self.sum_of(number)?);
        // From the back, so that those with the lowest digits tend to come first.
        let set = Entered::in_run(board, run, None).sets(run, Some(sum)).nth_back(place)?;
        Some(Candidates::from_bits(set.into()))
    }

    fn candidates(&self, board: &Board<'_>, cell: Cell) -> Candidates {
        let place = self.size().index_of(cell);
        let mut digits = if self.square_at(place).is_white() { ALL_DIGITS } else { 0 };
        for axis in [Axis::Row, Axis::Column] {
            let number = self.sum_runs().number_through(cell, axis);
            let Some(run) = self.line(board, number) else { continue };
            let others = Entered::in_run(board, run, Some(place));
            digits &= others.sets(run, self.sum_of(number)).fold(0, |all, set| all | set)
                & !others.digits;
        }
        Candidates::from_bits(digits.into())
    }
}
