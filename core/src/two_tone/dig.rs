//! Making a puzzle from a finished grid, by taking away every given cell that can be deduced.

use super::{BitBoard, Known};
use crate::bits::low_bits;
use crate::budget::{Budget, Paused};
use crate::memory::{Arena, bytes_of};
use crate::random::Random;
use crate::search::{Board, DirtyLines, Rules};
use crate::table::{Access, Table};
use crate::{Candidates, Cell, Difficulty, Size, UNKNOWN};

/// Grids tried before settling for an easier puzzle. On a small board few can be dug to hard.
const ATTEMPTS: usize = 300;

/// Rules with a part that beginners know.
pub(crate) trait Graded<'m>: Rules<Board = BitBoard<'m>> {
    /// The line, with what the simple rules add to it. It has a completion.
    fn solve_simply(&self, line: usize) -> Known;
}

/// Digs one finished grid after another.
///
/// It makes a pass over the cells at each level up to the difficulty. After a pass no given can be
/// spared at its level, so whatever a later pass takes away puts the puzzle beyond that level.
pub(crate) struct Digger<'m> {
    givens: BitBoard<'m>,
    /// Every cell's row and column, in the order in which they are tried.
    order: Table<'m, [u8; 2]>,
    difficulty: Difficulty,
    attempts: usize,
    task: Task,
    level: Difficulty,
    /// The pass's place in `order`.
    next: usize,
    /// Whether the puzzle is too hard for the level below.
    needs_level: bool,
}

enum Task {
    Load,
    Shuffle,
    Pick,
    Follow(Removal),
}

/// A given that is taken away on trial, and how far reasoning has got without it.
struct Removal {
    cell: Cell,
    value: u8,
    /// The cell's own lines settle most cases, so they go first.
    own_lines: core::array::IntoIter<usize, 2>,
    dirty: DirtyLines<[u64; 2]>,
    last_line: usize,
}

impl<'m> Digger<'m> {
    pub(crate) const fn memory_needed(size: Size) -> usize {
        BitBoard::memory_needed(size).saturating_add(bytes_of::<[u8; 2]>(size.area()))
    }

    pub(crate) fn new(size: Size, difficulty: Difficulty, arena: &mut Arena<'m>) -> Self {
        let mut order = arena.take(size.area());
        for (place, cell) in order.all_mut().iter_mut().zip(size.cells()) {
            *place = [cell.row() as u8, cell.column() as u8];
        }
        Self {
            givens: BitBoard::new(size, &[], arena),
            order,
            difficulty,
            attempts: 0,
            task: Task::Load,
            level: Difficulty::Easy,
            next: 0,
            needs_level: true,
        }
    }

    /// Replaces cells of a solution by [`UNKNOWN`] for as long as reasoning of the difficulty
    /// brings them back. Returns false if the puzzle is too easy, and another grid worth a try.
    pub(crate) fn dig<'r>(
        &mut self,
        rules: &mut impl Graded<'r>,
        cells: &mut [u8],
        random: &mut Random,
        budget: &mut Budget,
    ) -> Result<bool, Paused> {
        let size = self.givens.size();
        loop {
            match &mut self.task {
                Task::Load => {
                    budget.spend(size.area() / 16)?;
                    self.givens.load(cells);
                    self.task = Task::Shuffle;
                }
                Task::Shuffle => {
                    budget.spend(size.area() / 16)?;
                    random.shuffle(self.order.all_mut());
                    (self.level, self.next, self.needs_level) = (Difficulty::Easy, 0, true);
                    self.task = Task::Pick;
                }
                Task::Pick if self.next < size.area() => {
                    budget.spend(1)?;
                    self.pick(rules, cells);
                }
                Task::Pick if self.level < self.difficulty => {
                    let is_easy = self.level == Difficulty::Easy;
                    self.level = if is_easy { Difficulty::Medium } else { Difficulty::Hard };
                    (self.next, self.needs_level) = (0, false);
                }
                Task::Pick => {
                    (self.task, self.attempts) = (Task::Load, self.attempts + 1);
                    return Ok(self.needs_level || self.attempts == ATTEMPTS);
                }
                Task::Follow(removal) => {
                    if removal.follows(rules, self.level, budget)? {
                        cells.put(size.index_of(removal.cell), UNKNOWN);
                        self.needs_level = true;
                    } else {
                        self.givens.toggle(removal.cell, removal.value);
                    }
                    self.task = Task::Pick;
                }
            }
        }
    }

    /// Takes the next cell away on trial, if it is still given.
    fn pick<'r>(&mut self, rules: &mut impl Graded<'r>, cells: &[u8]) {
        let (size, [row, column]) = (self.givens.size(), self.order[self.next]);
        self.next += 1;
        let cell = Cell::new(row.into(), column.into());
        let value = cells.at(size.index_of(cell));
        if value == UNKNOWN {
            return;
        }
        self.givens.toggle(cell, value);
        rules.board_mut().copy(&self.givens);
        if self.level == Difficulty::Hard {
            rules.board_mut().remove(cell, value);
        }
        let lines = size.line_count();
        self.task = Task::Follow(Removal {
            cell,
            value,
            own_lines: rules.lines_through(cell).into_iter(),
            dirty: DirtyLines([low_bits(lines), low_bits(lines.saturating_sub(64))]),
            last_line: 0,
        });
    }
}

impl Removal {
    /// Whether reasoning at this level shows that the cell has its value.
    fn follows<'r>(
        &mut self,
        rules: &mut impl Graded<'r>,
        level: Difficulty,
        budget: &mut Budget,
    ) -> Result<bool, Paused> {
        let Self { cell, value, own_lines, dirty, last_line } = self;
        loop {
            budget.spend(1)?;
            let next = own_lines.next().or_else(|| dirty.take(*last_line));
            let Some(line) = next.or_else(|| dirty.take(0)) else { return Ok(false) };
            *last_line = line;
            if level == Difficulty::Easy {
                let known = rules.solve_simply(line);
                rules.board_mut().decide(line, known, dirty);
            } else if !rules.revise(line, dirty) {
                return Ok(true);
            }
            if rules.board().candidates(*cell) == Candidates::only(*value) {
                return Ok(true);
            }
        }
    }
}
