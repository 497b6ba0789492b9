//! What a game needs from each family.

#![allow(unreachable_pub, reason = "`Rules` is a sealed supertrait")]

use super::{Board, Clue, Entry, Move, MoveError, Shape, Verdict};
use crate::{Axis, Candidates, Cell, Line};

/// The places that one move sets, each with its new code.
pub type Changes = [Option<(usize, u64)>; 4];

/// A puzzle's rules of play. The provided methods suit a grid whose places are its cells, and
/// whose lines are its rows and then its columns. Cells that are passed in lie on the board.
pub trait Rules {
    fn shape(&self) -> Shape;

    /// Sets up the notes of a zeroed board, and [gives](Board::give) it the puzzle's values.
    fn start(&self, board: &mut Board<'_>);

    /// Whether the player may not change a place.
    fn is_fixed(&self, place: usize) -> bool;

    /// How a line stands. This may blame its cells, and make other lines stale.
    fn judge(&self, board: &mut Board<'_>, number: usize, line: Line) -> Verdict;

    fn clue(&self, _board: &Board<'_>, _number: usize, _place: usize) -> Option<Clue> {
        None
    }

    /// Whatever tells the puzzle from others with the same size, lines, clues and fixed places.
    fn options(&self) -> u64 {
        0
    }

    /// The line that has a number, if one does.
    fn line(&self, board: &Board<'_>, number: usize) -> Option<Line> {
        Some(board.size.line_at(number))
    }

    /// The number of the line through a cell, if there is one.
    fn number_through(&self, board: &Board<'_>, cell: Cell, axis: Axis) -> Option<usize> {
        Some(board.size.number_of(Line::new(axis, cell, 1)))
    }

    /// Takes note that a place's value has come, gone or changed.
    fn follow(&self, board: &mut Board<'_>, place: usize, _had_value: bool) {
        board.make_lines_stale(self, place);
    }

    fn is_given(&self, index: usize) -> bool {
        self.is_fixed(index)
    }

    fn entry(&self, board: &Board<'_>, index: usize) -> Entry {
        board.values.entry_of(board.code(index))
    }

    /// What a move does to a cell that is not given.
    fn changes(&self, board: &Board<'_>, cell: Cell, action: Move) -> Result<Changes, MoveError> {
        let place = board.size.index_of(cell);
        let code = board.values.moved(board.code(place), &action).ok_or(MoveError::NoSuchMove)?;
        Ok([Some((place, code)), None, None, None])
    }

    /// Whether a board with no fault and no unmet line is a solution.
    fn is_whole(&self, _board: &Board<'_>) -> bool {
        true
    }

    /// Whether a number that a line's clue has is settled.
    fn is_settled(&self, board: &Board<'_>, number: usize, _place: usize) -> bool {
        board.standing(number) == super::Standing::Met
    }

    fn combination(&self, _board: &Board<'_>, _number: usize, _place: usize) -> Option<Candidates> {
        None
    }

    fn candidates(&self, _board: &Board<'_>, _cell: Cell) -> Candidates {
        Candidates::NONE
    }
}

impl Board<'_> {
    /// Has the two lines through the cell at `index` judged again.
    pub(crate) fn make_lines_stale(&mut self, rules: &(impl Rules + ?Sized), index: usize) {
        let cell = self.size.cell_at(index);
        for axis in [Axis::Row, Axis::Column] {
            if let Some(number) = rules.number_through(self, cell, axis) {
                self.make_stale(number);
            }
        }
    }

    /// Enters a grid of given values, which may be empty.
    pub(crate) fn give_all(&mut self, rules: &dyn Rules, givens: &[u8]) {
        for (place, &given) in givens.iter().enumerate().filter(|&(place, _)| rules.is_fixed(place))
        {
            self.give(rules, place, given.into());
        }
    }
}
