//! What a family gives the shared search.

use super::Clauses;
use crate::fault::Faults;
use crate::solve::read_cells;
use crate::{Candidates, Cell, Line, Refutation, Size};

/// The values that each cell can still take.
pub(crate) trait Board {
    fn size(&self) -> Size;

    /// One more than the highest value that a cell can take.
    fn values(&self) -> usize;

    /// A cell that takes no part, such as a black one in a Kakuro, has the one candidate 0.
    fn candidates(&self, cell: Cell) -> Candidates;

    /// As [`Solve::read_row`](crate::Solve::read_row), for a row on the board.
    fn read_row(&self, row: usize, values: &mut [u64]) -> bool {
        read_cells(self.size().row(row), values, |cell| self.candidates(cell).value())
    }

    /// The first cell with several candidates, in reading order, that is not before `from`.
    /// `from` may lie just past the end of its row, or below the last row.
    fn first_open(&self, from: Cell) -> Option<Cell>;

    /// Takes away a value that the cell has.
    fn remove(&mut self, cell: Cell, value: u8);

    /// Gives back a value that was taken away.
    fn restore(&mut self, cell: Cell, value: u8);

    /// Leaves a cell exactly these values.
    fn set(&mut self, cell: Cell, values: Candidates) {
        for value in Candidates::from_bits(self.candidates(cell).bits() ^ values.bits()).iter() {
            if values.contains(value) {
                self.restore(cell, value);
            } else {
                self.remove(cell, value);
            }
        }
    }
}

/// Where a line's deductions are reported.
pub(crate) trait Log {
    /// Whether [`Self::removed`] has to be called. It need not be before the first guess.
    fn keeps_trail(&self) -> bool;

    /// The cell lost this value.
    fn removed(&mut self, cell: Cell, value: u8);

    /// The cell lost one or more values, so the line numbered `crossing` is worth another look.
    /// Called once a cell, after `removed`. `left` is only asked for if someone is watching.
    fn narrowed(&mut self, cell: Cell, crossing: usize, left: impl FnOnce() -> Candidates);

    /// The line is worth another look, although no other line changed its cells.
    fn revisit(&mut self, line: usize);
}

/// A board under line rules. Lines are numbered from 0, as the family likes.
pub(crate) trait Rules: Faults {
    type Board: Board;

    /// In clause learning, how much more each conflict counts towards a variable's activity than
    /// the one before.
    const ACTIVITY_GROWTH: f32 = 1.05;

    fn board(&self) -> &Self::Board;

    fn board_mut(&mut self) -> &mut Self::Board;

    fn line_count(&self) -> usize;

    fn line(&self, number: usize) -> Line;

    /// The numbers of the two lines through a cell that takes part.
    fn lines_through(&self, cell: Cell) -> [usize; 2];

    /// A reason, seen in the clues alone, why there is no solution.
    fn refute_clues(&self) -> Option<Refutation> {
        None
    }

    /// Removes values that no completion of the line has, and logs them. Returns false, with every
    /// removal logged, if the line has no completion.
    ///
    /// The search takes a full board for a solution once each line has been revised since its
    /// last change. So this must reject every full line that breaks a rule, including one that
    /// it has just filled itself, and it is not called again for its own removals.
    fn revise(&mut self, line: usize, log: &mut impl Log) -> bool;

    /// The budget units that revising the line costs.
    fn cost(&self, _line: usize) -> u32 {
        1
    }

    /// States the line's rule as clauses. Line logic has reached a fixed point on the board.
    ///
    /// The cells' values must determine every new variable by unit propagation, or solutions
    /// would be counted twice. That each cell takes exactly one value is already stated.
    fn encode(&mut self, line: usize, clauses: &mut impl Clauses);
}
