//! A Kakuro's runs by number, and the runs through each cell.

use bytemuck::{Pod, Zeroable};

use super::Puzzle;
use super::puzzle::WHITE;
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::{Access, Table};
use crate::{Axis, Cell, Line, Size, UNKNOWN};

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

/// Runs are numbered as in [`Puzzle::runs`].
pub(super) struct RunTable<'m> {
    size: Size,
    runs: Table<'m, PackedRun>,
    /// For each white cell, the numbers of its runs across and down. It is empty if there is no
    /// room for it, and then they are searched for.
    index: Table<'m, [u32; 2]>,
}

tables_of!(for RunTable<'_>: runs, index);

impl<'m> RunTable<'m> {
    pub(super) const fn memory_needed(runs: usize) -> usize {
        bytes_of::<PackedRun>(runs)
    }

    /// What the index takes besides.
    pub(super) const fn memory_wanted(size: Size) -> usize {
        bytes_of::<[u32; 2]>(size.area())
    }

    /// `runs` is the puzzle's [`run_count`](Puzzle::run_count). Up to `spare` bytes beyond the need
    /// may be taken.
    pub(super) fn new(
        puzzle: Puzzle<'_>,
        runs: usize,
        spare: usize,
        arena: &mut Arena<'m>,
    ) -> Self {
        let size = puzzle.size();
        let indexed = if spare >= Self::memory_wanted(size) { size.area() } else { 0 };
        let mut table = Self { size, runs: arena.take(runs), index: arena.take(indexed) };
        let mut found = 0;
        (0..size.height()).for_each(|row| found = table.add_runs(puzzle, size.row(row), found));
        (0..size.width())
            .for_each(|column| found = table.add_runs(puzzle, size.column(column), found));
        debug_assert_eq!(found, runs);
        table
    }

    /// Records the runs of a row or column, numbered from `number`. Returns the next number.
    #[inline(always)]
    fn add_runs(&mut self, puzzle: Puzzle<'_>, whole: Line, mut number: usize) -> usize {
        let (origin, stride) = (self.size.index_of(whole.cell(0)), self.size.stride(whole));
        let (mut start, mut clue) = (0, UNKNOWN);
        for offset in 0..whole.length() + 1 {
            let place = origin + offset * stride;
            let is_inside = offset < whole.length();
            let [down, across] = if is_inside { puzzle.squares().at(place) } else { [0; 2] };
            if down == WHITE {
                if let Some(numbers) = self.index.all_mut().get_mut(place) {
                    numbers.put(whole.axis() as usize, number as u32);
                }
                continue;
            }
            if offset > start || clue != UNKNOWN {
                self.runs[number] =
                    PackedRun::new(self.size.number_of(whole), start, offset - start, clue);
                number += 1;
            }
            (start, clue) = (offset + 1, if whole.axis() == Axis::Row { across } else { down });
        }
        number
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.runs.len()
    }

    /// A run's cells, or the first ten of them, and its clue.
    #[inline(always)]
    pub(super) fn get(&self, number: usize) -> (Line, Option<u8>) {
        let run = self.runs[number];
        (run.line(self.size), run.clue())
    }

    /// The number of the run along `axis` through the white cell at a place in reading order.
    #[inline(always)]
    pub(super) fn through(&self, place: usize, axis: Axis) -> usize {
        match self.index.all().get(place) {
            Some(numbers) => numbers.at(axis as usize) as usize,
            None => self.search(self.size.cell_at(place), axis),
        }
    }

    /// Runs are in the order of their packed form, so this one is the last that starts in time.
    #[cold]
    fn search(&self, cell: Cell, axis: Axis) -> usize {
        let (whole_line, offset) = match axis {
            Axis::Row => (cell.row(), cell.column()),
            Axis::Column => (self.size.height() + cell.column(), cell.row()),
        };
        let latest = PackedRun::new(whole_line, offset, usize::MAX, u8::MAX);
        self.runs.all().partition_point(|run| run.0 <= latest.0).saturating_sub(1)
    }
}
