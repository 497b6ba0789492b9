//! A board of 0s and 1s, up to 64 by 64.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use crate::bits::{low_bits, ones};
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::search::{Board, Log};
use crate::table::Table;
use crate::{Candidates, Cell, Size};

/// The decided cells of a line, one bit a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Known {
    pub(crate) zeros: u64,
    pub(crate) ones: u64,
}

impl Known {
    /// The line in which only these cells are decided, all with this value.
    #[inline]
    pub(crate) const fn only(cells: u64, value: u8) -> Self {
        if value == 0 { Self { zeros: cells, ones: 0 } } else { Self { zeros: 0, ones: cells } }
    }

    #[inline]
    pub(crate) const fn cells(self) -> u64 {
        self.zeros | self.ones
    }

    #[inline]
    pub(crate) const fn with(self, other: Self) -> Self {
        Self { zeros: self.zeros | other.zeros, ones: self.ones | other.ones }
    }

    /// Whether no cell is 0 in one line and 1 in the other.
    #[inline]
    pub(crate) const fn agrees_with(self, other: Self) -> bool {
        self.zeros & other.ones | self.ones & other.zeros == 0
    }

    #[inline]
    pub(crate) const fn candidates(self, offset: usize) -> Candidates {
        Candidates::from_bits(!self.ones >> offset & 1 | (!self.zeros >> offset & 1) << 1)
    }
}

/// Every cell is held in its row and in its column, and the two copies always agree. Lines are
/// numbered rows first.
///
/// These puzzles spend a few dozen instructions on a line, so the loops over words and values in
/// [`Planes`](crate::search::Planes) would cost more than the reasoning.
pub(crate) struct BitBoard<'m> {
    lines: Table<'m, Known>,
    size: Size,
}

tables_of!(for BitBoard<'_>: lines);

impl<'m> BitBoard<'m> {
    pub(crate) const fn memory_needed(size: Size) -> usize {
        bytes_of::<Known>(size.line_count())
    }

    /// A board with these given cells: none, or 0, 1 or [`UNKNOWN`](crate::UNKNOWN) for each.
    pub(crate) fn new(size: Size, givens: &[u8], arena: &mut Arena<'m>) -> Self {
        let mut board = Self { lines: arena.take(size.line_count()), size };
        board.load(givens);
        board
    }

    /// Forgets everything but these given cells.
    pub(crate) fn load(&mut self, givens: &[u8]) {
        let (width, height) = (self.size.width(), self.size.height());
        self.lines.all_mut().fill(Known::default());
        for row in 0..height {
            let givens = givens.get(row * width..(row + 1) * width).unwrap_or_default();
            let mut known = Known::default();
            for &given in givens.iter().rev() {
                known.zeros = known.zeros << 1 | u64::from(given == 0);
                known.ones = known.ones << 1 | u64::from(given == 1);
            }
            self.lines[row] = known;
            ones(known.zeros).for_each(|column| self.lines[height + column].zeros |= 1 << row);
            ones(known.ones).for_each(|column| self.lines[height + column].ones |= 1 << row);
        }
    }

    /// The same board, for rules that last only a while.
    pub(crate) fn reborrow(&mut self) -> BitBoard<'_> {
        BitBoard { lines: Table::new(self.lines.all_mut()), size: self.size }
    }

    /// Becomes a copy of a board of the same size.
    pub(crate) fn copy(&mut self, other: &BitBoard<'_>) {
        for (own, other) in self.lines.all_mut().iter_mut().zip(other.lines.all()) {
            *own = *other;
        }
    }

    #[inline]
    pub(crate) fn line(&self, number: usize) -> Known {
        self.lines[number]
    }

    #[inline]
    pub(crate) fn length(&self, number: usize) -> usize {
        if number < self.size.height() { self.size.width() } else { self.size.height() }
    }

    /// The numbers of the lines that run the same way as this one, itself included.
    #[inline]
    pub(crate) fn parallel_to(&self, number: usize) -> Range<usize> {
        let height = self.size.height();
        if number < height { 0..height } else { height..self.size.line_count() }
    }

    #[inline]
    pub(crate) fn lines_through(&self, cell: Cell) -> [usize; 2] {
        [cell.row(), self.size.height() + cell.column()]
    }

    /// Decides the cells of a line that `known` adds to it.
    #[inline]
    pub(crate) fn decide(&mut self, number: usize, known: Known, log: &mut impl Log) {
        let added = known.cells() & !self.lines[number].cells();
        if added == 0 {
            return;
        }
        self.lines[number] = known;
        let line = self.size.line_at(number);
        let first_crossing = if number < self.size.height() { self.size.height() } else { 0 };
        let (lines, fault) = self.lines.split_mut();
        for offset in ones(added) {
            let value = known.ones >> offset & 1;
            let decided = Known { zeros: (value ^ 1) << line.index(), ones: value << line.index() };
            fault.update(lines, first_crossing + offset, |crossing| crossing.with(decided));
            let cell = line.cell(offset);
            log.removed(cell, value as u8 ^ 1);
            log.narrowed(cell, first_crossing + offset, || Candidates::only(value as u8));
        }
    }

    /// Decides an open cell, or opens one that has this value.
    #[inline]
    pub(crate) fn toggle(&mut self, cell: Cell, value: u8) {
        let [row, column] = self.lines_through(cell);
        for (number, offset) in [(row, cell.column()), (column, cell.row())] {
            let (line, change) = (&mut self.lines[number], Known::only(1 << offset, value));
            line.zeros ^= change.zeros;
            line.ones ^= change.ones;
        }
    }
}

impl Board for BitBoard<'_> {
    #[inline]
    fn size(&self) -> Size {
        self.size
    }

    #[inline]
    fn values(&self) -> usize {
        2
    }

    #[inline]
    fn candidates(&self, cell: Cell) -> Candidates {
        self.lines[cell.row()].candidates(cell.column())
    }

    #[inline]
    fn first_open(&self, from: Cell) -> Option<Cell> {
        let mut skipped = low_bits(from.column());
        for row in from.row()..self.size.height() {
            let open = low_bits(self.size.width()) & !self.lines[row].cells() & !skipped;
            if open != 0 {
                return Some(Cell::new(row, open.trailing_zeros() as usize));
            }
            skipped = 0;
        }
        None
    }

    #[inline]
    fn remove(&mut self, cell: Cell, value: u8) {
        debug_assert!(self.candidates(cell).contains(value));
        self.toggle(cell, value ^ 1);
    }

    #[inline]
    fn restore(&mut self, cell: Cell, value: u8) {
        debug_assert!(!self.candidates(cell).contains(value));
        self.toggle(cell, value ^ 1);
    }
}
