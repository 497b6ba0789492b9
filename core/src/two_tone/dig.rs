//! Making a puzzle from a finished grid, by taking away every given cell that can be deduced.

use super::{BitBoard, Known};
use crate::bits::low_bits;
use crate::memory::{Arena, bytes_of};
use crate::random::Random;
use crate::search::{Board, DirtyLines, Rules};
use crate::stop::Stop;
use crate::table::{Access, Table};
use crate::{Candidates, Cell, Difficulty, GenerateError, Size, UNKNOWN};

/// Rules with a part that beginners know.
pub(crate) trait Graded<'m>: Rules<Board = BitBoard<'m>> {
    /// The line, with what the simple rules add to it. It has a completion.
    fn solve_simply(&self, line: usize) -> Known;
}

/// The working memory of digging.
pub(crate) struct Digger<'m> {
    givens: BitBoard<'m>,
    /// Every cell's row and column, in the order in which they are tried.
    order: Table<'m, [u8; 2]>,
}

impl<'m> Digger<'m> {
    /// Grids tried before settling for an easier puzzle. On a small board few can be dug to hard.
    pub(crate) const ATTEMPTS: usize = 300;

    pub(crate) const fn memory_needed(size: Size) -> usize {
        BitBoard::memory_needed(size).saturating_add(bytes_of::<[u8; 2]>(size.area()))
    }

    pub(crate) fn new(size: Size, arena: &mut Arena<'m>) -> Self {
        let mut order = arena.take(size.area());
        for (place, cell) in order.all_mut().iter_mut().zip(size.cells()) {
            *place = [cell.row() as u8, cell.column() as u8];
        }
        Self { givens: BitBoard::new(size, &[], arena), order }
    }

    /// Replaces cells of a solution by [`UNKNOWN`] for as long as reasoning of this difficulty
    /// brings them back. Returns whether the puzzle is now too hard for the difficulty below.
    pub(crate) fn dig<'r>(
        &mut self,
        rules: &mut impl Graded<'r>,
        cells: &mut [u8],
        difficulty: Difficulty,
        random: &mut Random,
        stop: &Stop<'_>,
    ) -> Result<bool, GenerateError> {
        let size = self.givens.size();
        self.givens.load(cells);
        random.shuffle(self.order.all_mut());
        let mut dug = false;
        // After a pass no given can be spared at its level, so whatever a later pass takes away
        // puts the puzzle beyond that level.
        for level in [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard] {
            if level > difficulty {
                break;
            }
            dug = level == Difficulty::Easy;
            for &[row, column] in self.order.all() {
                let cell = Cell::new(row.into(), column.into());
                let value = cells.at(size.index_of(cell));
                if value == UNKNOWN {
                    continue;
                }
                stop.check()?;
                self.givens.toggle(cell, value);
                rules.board_mut().copy(&self.givens);
                if follows(rules, cell, value, level) {
                    cells.put(size.index_of(cell), UNKNOWN);
                    dug = true;
                } else {
                    self.givens.toggle(cell, value);
                }
            }
        }
        Ok(dug)
    }
}

/// Whether reasoning at this level shows that the open cell has its value.
fn follows<'m>(rules: &mut impl Graded<'m>, cell: Cell, value: u8, level: Difficulty) -> bool {
    if level == Difficulty::Hard {
        rules.board_mut().remove(cell, value);
    }
    let (size, own_lines) = (rules.board().size(), rules.lines_through(cell));
    let mut dirty =
        DirtyLines([low_bits(size.line_count()), low_bits(size.line_count().saturating_sub(64))]);
    // The cell's own lines settle most cases, so they go first.
    let mut own_lines = own_lines.into_iter();
    let mut last = 0;
    while let Some(line) = own_lines.next().or_else(|| dirty.take(last)).or_else(|| dirty.take(0)) {
        last = line;
        if level == Difficulty::Easy {
            let known = rules.solve_simply(line);
            rules.board_mut().decide(line, known, &mut dirty);
        } else if !rules.revise(line, &mut dirty) {
            return true;
        }
        if rules.board().candidates(cell) == Candidates::only(value) {
            return true;
        }
    }
    false
}
