//! Choosing which squares are black, by a Metropolis walk over symmetric layouts.

use crate::budget::{Budget, Paused};
use crate::kakuro::run_table::LONGEST_RUN;
use crate::random::Random;
use crate::table::Access;
use crate::{Axis, Cell, Size};

/// Passes over the board before the layout counts as random.
const PASSES: usize = 30;

/// Further passes to break the last overlong runs, before each standard is given up.
const PATIENCE: usize = 100;

/// How far around a square the white squares must stay connected.
const NEARBY: usize = 10;

/// What the layout must keep to. A board under four squares across may have no layout that does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standard {
    Symmetric,
    Connected,
    NoLoneCells,
}

/// How far the drawing of a layout has got.
#[derive(Default)]
pub(super) struct Drawing {
    pass: usize,
    /// A pass tries flips for half the squares, and then looks at each square for an overlong run.
    next: usize,
}

/// A board with 0 on each black square. Half a turn maps its inside onto itself.
pub(super) struct Layout<'a> {
    pub(super) size: Size,
    pub(super) cells: &'a mut [u8],
}

impl Layout<'_> {
    /// Makes every square white but the border's.
    pub(super) fn clear(&mut self) {
        for (white, cell) in self.cells.iter_mut().zip(self.size.cells()) {
            *white = u8::from(cell.row() > 0 && cell.column() > 0);
        }
    }

    /// Flips squares until runs are seldom longer than `usual_run`, and never over nine.
    pub(super) fn draw(
        &mut self,
        Drawing { pass, next }: &mut Drawing,
        usual_run: usize,
        random: &mut Random,
        budget: &mut Budget,
    ) -> Result<(), Paused> {
        let flips = self.size.area() / 2;
        while *next < flips + self.size.area() {
            budget.spend(2)?;
            if *next < flips {
                let standard = match *pass {
                    ..PATIENCE => Standard::NoLoneCells,
                    pass if pass < 2 * PATIENCE => Standard::Connected,
                    _ => Standard::Symmetric,
                };
                let row = 1 + random.below(self.size.height() - 1);
                let cell = Cell::new(row, 1 + random.below(self.size.width() - 1));
                self.try_flip(cell, usual_run, standard, random);
            } else if *pass < PASSES || self.is_overlong(self.size.cell_at(*next - flips)) {
                (*pass, *next) = (*pass + 1, 0);
                continue;
            }
            *next += 1;
        }
        Ok(())
    }

    #[inline]
    pub(super) fn is_white(&self, cell: Cell) -> bool {
        self.size.contains(cell) && self.cells.at(self.size.index_of(cell)) != 0
    }

    /// The white squares that follow a cell without a break, backwards and forwards.
    pub(super) fn arms(&self, cell: Cell, axis: Axis) -> [usize; 2] {
        [-1, 1].map(|sign| {
            (1..Size::MAX_SIDE as isize)
                .take_while(|&far| self.is_white(moved(cell, axis, sign * far)))
                .count()
        })
    }

    fn is_overlong(&self, cell: Cell) -> bool {
        let is_overlong = |axis| self.arms(cell, axis).iter().sum::<usize>() >= LONGEST_RUN;
        self.is_white(cell) && (is_overlong(Axis::Row) || is_overlong(Axis::Column))
    }

    /// Flips a square and its opposite, if the standard allows and the layout gets little worse.
    fn try_flip(&mut self, cell: Cell, usual_run: usize, standard: Standard, random: &mut Random) {
        if standard == Standard::Symmetric && !self.is_overlong(cell) {
            return;
        }
        let opposite =
            Cell::new(self.size.height() - cell.row(), self.size.width() - cell.column());
        let pair = [cell, opposite];
        let pair = pair.part(0..if cell == opposite { 1 } else { 2 });
        let gain = self.cost_of_white(cell, usual_run);
        let gain = if self.is_white(cell) { gain } else { -gain };
        // Each unit of loss halves the chance.
        let allowance = random.word().trailing_zeros() as i32;
        if gain + allowance < 0 && standard != Standard::Symmetric {
            return;
        }
        let mut is_allowed = true;
        for &cell in pair {
            self.flip(cell);
            is_allowed =
                is_allowed && (standard < Standard::Connected || self.stays_connected(cell));
        }
        if !is_allowed || (standard == Standard::NoLoneCells && self.has_lone_cell_near(cell)) {
            pair.iter().for_each(|&cell| self.flip(cell));
        }
    }

    fn flip(&mut self, cell: Cell) {
        self.cells.update(self.size.index_of(cell), |white| white ^ 1);
    }

    /// How much worse the layout is with the square white than with it black.
    fn cost_of_white(&self, cell: Cell, usual_run: usize) -> i32 {
        let cost = |length: usize| {
            (2 * length.saturating_sub(usual_run) + 12 * length.saturating_sub(LONGEST_RUN)) as i32
        };
        let joining = [Axis::Row, Axis::Column].map(|axis| {
            let [before, after] = self.arms(cell, axis);
            cost(before + 1 + after) - cost(before) - cost(after)
        });
        joining[0] + joining[1] - 4
    }

    fn has_lone_cell_near(&self, cell: Cell) -> bool {
        [Axis::Row, Axis::Column].into_iter().any(|axis| {
            let is_white = |by| self.is_white(moved(cell, axis, by));
            (-1..2).any(|by| is_white(by) && !is_white(by - 1) && !is_white(by + 1))
        })
    }

    /// Whether the white squares are still in one piece after this one was flipped. Only the
    /// surroundings are looked at, so some harmless flips are turned down.
    fn stays_connected(&self, cell: Cell) -> bool {
        const SIDE: usize = 2 * NEARBY + 1;
        let mut white = [0_u32; SIDE];
        let near = |middle: usize, length: usize| {
            middle.saturating_sub(NEARBY)..(middle + NEARBY + 1).min(length)
        };
        let columns = near(cell.column(), self.size.width());
        for row in near(cell.row(), self.size.height()) {
            let start = row * self.size.width();
            let squares = self.cells.part(start + columns.start..start + columns.end);
            let bits = squares.iter().rev().fold(0, |bits, &square| bits << 1 | u32::from(square));
            white.put(row + NEARBY - cell.row(), bits << (columns.start + NEARBY - cell.column()));
        }
        let neighbours = [(NEARBY - 1, 0b010), (NEARBY, 0b101), (NEARBY + 1, 0b010)]
            .map(|(row, cells)| (row, white.at(row) & cells << (NEARBY - 1)));
        let Some(&(row, cells)) = neighbours.iter().find(|(_, cells)| *cells != 0) else {
            return false;
        };
        let mut reached = [0; SIDE];
        reached.put(row, cells & cells.wrapping_neg());
        loop {
            let mut has_grown = false;
            for row in 0..SIDE {
                let near = |row: usize| reached.get(row).copied().unwrap_or(0);
                let own = near(row);
                let grown = own | own << 1 | own >> 1 | near(row.wrapping_sub(1)) | near(row + 1);
                has_grown |= grown & white.at(row) != own;
                reached.put(row, grown & white.at(row));
            }
            let is_joined = neighbours.iter().all(|&(row, cells)| cells & !reached.at(row) == 0);
            if is_joined || !has_grown {
                return is_joined;
            }
        }
    }
}

/// The cell `by` squares along an axis. One that leaves the board is off every board.
#[inline]
pub(super) fn moved(cell: Cell, axis: Axis, by: isize) -> Cell {
    match axis {
        Axis::Row => cell.moved(0, by),
        Axis::Column => cell.moved(by, 0),
    }
}
