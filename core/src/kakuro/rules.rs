//! Kakuro for the shared search.

use bytemuck::{Pod, Zeroable};

use super::board::DigitBoard;
use super::line::Remainder;
use super::puzzle::WHITE;
use super::{Puzzle, encode};
use crate::bits::ones;
use crate::memory::{Arena, bytes_of};
use crate::search::{Clauses, Log, Rules};
use crate::table::{Access, Table};
use crate::{Axis, Candidates, Cell, Line, Size, UNKNOWN};

/// The longest run that can do without repeating a digit.
pub(super) const LONGEST_RUN: usize = 9;

/// A run in one word, since the table of runs counts on a microcontroller. From the top: the
/// number of its row or column, where in that it starts, its length (10 for any more) and its clue.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(transparent)]
struct PackedRun(u32);

impl PackedRun {
    #[inline]
    fn new(whole_line: usize, start: usize, length: usize, clue: u8) -> Self {
        let place = (whole_line << 9 | start) << 4 | length.min(LONGEST_RUN + 1);
        Self((place as u32) << 8 | u32::from(clue))
    }

    #[inline]
    fn line(self, size: Size) -> Line {
        let (whole, start) = (size.line_at(self.0 as usize >> 21), self.0 as usize >> 12 & 511);
        Line::new(whole.axis(), whole.cell(start), self.0 as usize >> 8 & 15)
    }

    #[inline]
    fn clue(self) -> Option<u8> {
        Some(self.0 as u8).filter(|&clue| clue != UNKNOWN)
    }
}

/// Runs are numbered as in [`Puzzle::runs`]. `SIMPLE` keeps to a beginner's reasoning.
pub(super) struct KakuroRules<'m, const SIMPLE: bool = false> {
    puzzle: Puzzle<'m>,
    board: DigitBoard<'m>,
    runs: Table<'m, PackedRun>,
    /// The number of the first run of each row and then each column.
    first_runs: Table<'m, u32>,
    /// For each white cell, how many runs come before its own in its row, and in its column.
    earlier_runs: Table<'m, [u8; 2]>,
}

impl<'m, const SIMPLE: bool> KakuroRules<'m, SIMPLE> {
    pub(super) const fn memory_needed(size: Size, runs: usize) -> usize {
        DigitBoard::memory_needed(size)
            .saturating_add(bytes_of::<PackedRun>(runs))
            .saturating_add(bytes_of::<u32>(size.line_count()))
            .saturating_add(bytes_of::<[u8; 2]>(size.area()))
    }

    /// `runs` is the puzzle's [`run_count`](Puzzle::run_count).
    pub(super) fn new(puzzle: Puzzle<'m>, runs: usize, arena: &mut Arena<'m>) -> Self {
        let size = puzzle.size();
        let mut rules = Self {
            puzzle,
            board: DigitBoard::new(puzzle, arena),
            runs: arena.take(runs),
            first_runs: arena.take(size.line_count()),
            earlier_runs: arena.take(size.area()),
        };
        let mut found = 0;
        (0..size.height()).for_each(|row| found = rules.add_runs(size.row(row), found));
        (0..size.width()).for_each(|column| found = rules.add_runs(size.column(column), found));
        debug_assert_eq!(found, runs);
        rules
    }

    /// Records the runs of a row or column, numbered from `first`. Returns the next number.
    #[inline(always)]
    fn add_runs(&mut self, whole: Line, first: usize) -> usize {
        let size = self.puzzle.size();
        let (origin, stride) = (size.index_of(whole.cell(0)), stride(size, whole));
        self.first_runs[size.number_of(whole)] = first as u32;
        let (mut number, mut start, mut clue) = (first, 0, UNKNOWN);
        for offset in 0..whole.length() + 1 {
            let index = origin + offset * stride;
            let is_inside = offset < whole.length();
            let [down, across] = if is_inside { self.puzzle.squares().at(index) } else { [0; 2] };
            if down == WHITE {
                self.earlier_runs[index].put(whole.axis() as usize, (number - first) as u8);
                continue;
            }
            if offset > start || clue != UNKNOWN {
                self.runs[number] =
                    PackedRun::new(size.number_of(whole), start, offset - start, clue);
                number += 1;
            }
            (start, clue) = (offset + 1, if whole.axis() == Axis::Row { across } else { down });
        }
        number
    }

    #[inline(always)]
    fn run_through(&self, cell: Cell, index: usize, axis: Axis) -> usize {
        let ([across, down], height) = (self.earlier_runs[index], self.puzzle.size().height());
        match axis {
            Axis::Row => self.first_runs[cell.row()] as usize + usize::from(across),
            Axis::Column => self.first_runs[height + cell.column()] as usize + usize::from(down),
        }
    }

    #[inline(always)]
    fn remainder(&self, run: PackedRun) -> Option<Remainder> {
        let size = self.puzzle.size();
        let line = run.line(size);
        if line.length() > LONGEST_RUN {
            return None;
        }
        let (origin, stride) = (size.index_of(line.cell(0)), stride(size, line));
        let digits = self.board.digits.all();
        Remainder::of(
            (0..line.length()).map(|offset| digits.at(origin + offset * stride)),
            run.clue(),
        )
    }
}

/// How far apart a line's cells are in reading order.
#[inline(always)]
fn stride(size: Size, line: Line) -> usize {
    if line.axis() == Axis::Row { 1 } else { size.width() }
}

impl<'m, const SIMPLE: bool> Rules for KakuroRules<'m, SIMPLE> {
    type Board = DigitBoard<'m>;

    #[inline]
    fn board(&self) -> &Self::Board {
        &self.board
    }

    #[inline]
    fn board_mut(&mut self) -> &mut Self::Board {
        &mut self.board
    }

    #[inline]
    fn line_count(&self) -> usize {
        self.runs.len()
    }

    fn line(&self, number: usize) -> Line {
        let line = self.runs[number].line(self.puzzle.size());
        let is_white = |&offset: &usize| self.puzzle.square(line.cell(offset)).is_white();
        let beyond = (line.length()..Size::MAX_SIDE).take_while(is_white).count();
        Line::new(line.axis(), line.cell(0), line.length() + beyond)
    }

    #[inline]
    fn lines_through(&self, cell: Cell) -> [usize; 2] {
        let index = self.puzzle.size().index_of(cell);
        [Axis::Row, Axis::Column].map(|axis| self.run_through(cell, index, axis))
    }

    #[inline]
    fn revise(&mut self, number: usize, log: &mut impl Log) -> bool {
        let (run, size) = (self.runs[number], self.puzzle.size());
        let Some(rest) = self.remainder(run) else { return false };
        let Some(kept) = (if SIMPLE { rest.solve_simply() } else { rest.solve() }) else {
            return false;
        };
        let line = run.line(size);
        let crossing = if line.axis() == Axis::Row { Axis::Column } else { Axis::Row };
        for open in 0..rest.count.min(LONGEST_RUN) {
            let (kept, before) = (kept.at(open), rest.cells.at(open));
            if kept == before {
                continue;
            }
            let cell = line.cell(rest.offsets.at(open).into());
            let index = size.index_of(cell);
            self.board.digits[index] = kept;
            if log.keeps_trail() {
                ones((before & !kept).into()).for_each(|digit| log.removed(cell, digit as u8));
            }
            let left = || Candidates::from_bits(kept.into());
            log.narrowed(cell, self.run_through(cell, index, crossing), left);
            if SIMPLE && kept.is_power_of_two() {
                log.revisit(number);
            }
        }
        true
    }

    fn encode(&mut self, number: usize, clauses: &mut impl Clauses) {
        match self.remainder(self.runs[number]) {
            Some(rest) => encode::run(self.line(number), &rest, clauses),
            None => clauses.add(&[]),
        }
    }
}
