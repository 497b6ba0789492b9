//! The removals made since the first guess, so that they can be taken back.

use bytemuck::{Pod, Zeroable};

use crate::bits::bits_to_number;
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;
use crate::{Cell, Size};

/// A value that a cell lost.
#[derive(Clone, Copy, Debug, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Removal {
    row: u16,
    column: u16,
    value: u8,
    /// 1 for the first removal of a guess.
    opens_guess: u8,
}

impl Removal {
    #[inline]
    pub(super) fn new(cell: Cell, value: u8, opens_guess: bool) -> Self {
        let (row, column) = (cell.row() as u16, cell.column() as u16);
        Self { row, column, value, opens_guess: opens_guess.into() }
    }

    #[inline]
    pub(super) fn cell(self) -> Cell {
        Cell::new(self.row.into(), self.column.into())
    }

    #[inline]
    pub(super) fn value(self) -> u8 {
        self.value
    }

    #[inline]
    pub(super) fn opens_guess(self) -> bool {
        self.opens_guess != 0
    }
}

/// A removal on a board of any size: row, column and value in 13, 12 and 6 bits, under a free one.
pub(crate) struct PackedRemoval(pub(crate) u32);

impl PackedRemoval {
    pub(crate) fn new(cell: Cell, value: u8) -> Self {
        Self((cell.row() << 18 | cell.column() << 6) as u32 | u32::from(value))
    }

    pub(crate) fn unpack(self) -> (Cell, u8) {
        (Cell::new(self.0 as usize >> 18, self.0 as usize >> 6 & 0xfff), self.0 as u8 & 63)
    }
}

/// A stack of removals. It is most of a small solver's memory, so each is packed into 16 bits where
/// the board allows: from the top, row, column, value and the guess flag. Otherwise it takes 32.
pub(super) struct Trail<'m> {
    halves: Table<'m, u16>,
    len: usize,
    value_bits: u32,
    column_bits: u32,
    wide: bool,
}

tables_of!(for Trail<'_>: halves);

impl<'m> Trail<'m> {
    const fn is_wide(size: Size, values: usize) -> bool {
        bits_to_number(size.height()) + bits_to_number(size.width()) + bits_to_number(values) >= 16
    }

    const fn halves(size: Size, values: usize, open_cells: usize) -> usize {
        // Each cell can lose all its values but one, and a line that fails may take those too.
        let removals = open_cells.saturating_mul(values.saturating_sub(1));
        let removals = removals.saturating_add(size.longer_side());
        removals.saturating_mul(if Self::is_wide(size, values) { 2 } else { 1 })
    }

    pub(super) const fn memory_needed(size: Size, values: usize, open_cells: usize) -> usize {
        bytes_of::<u16>(Self::halves(size, values, open_cells))
    }

    /// A trail with no room, for a solver that never guesses.
    pub(super) fn none() -> Self {
        Self { halves: Table::default(), len: 0, value_bits: 0, column_bits: 0, wide: false }
    }

    pub(super) fn new(size: Size, values: usize, open_cells: usize, arena: &mut Arena<'m>) -> Self {
        Self {
            halves: arena.take(Self::halves(size, values, open_cells)),
            len: 0,
            value_bits: bits_to_number(values),
            column_bits: bits_to_number(size.width()),
            wide: Self::is_wide(size, values),
        }
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.len
    }

    pub(super) fn clear(&mut self) {
        self.len = 0;
    }

    #[inline]
    pub(super) fn push(&mut self, removal: Removal) {
        let cell = u32::from(removal.row) << self.column_bits | u32::from(removal.column);
        let loss = cell << self.value_bits | u32::from(removal.value);
        let packed = loss << 1 | u32::from(removal.opens_guess);
        if self.wide {
            self.halves[2 * self.len] = packed as u16;
            self.halves[2 * self.len + 1] = (packed >> 16) as u16;
        } else {
            self.halves[self.len] = packed as u16;
        }
        self.len += 1;
    }

    #[inline]
    pub(super) fn pop(&mut self) -> Option<Removal> {
        self.len = self.len.checked_sub(1)?;
        Some(self.at(self.len))
    }

    /// The removal at a place. One that was popped stays readable until the next push.
    #[inline]
    pub(super) fn at(&self, place: usize) -> Removal {
        let packed = if self.wide {
            u32::from(self.halves[2 * place]) | u32::from(self.halves[2 * place + 1]) << 16
        } else {
            u32::from(self.halves[place])
        };
        let cell = packed >> 1 >> self.value_bits;
        Removal {
            row: (cell >> self.column_bits) as u16,
            column: (cell & ((1 << self.column_bits) - 1)) as u16,
            value: (packed >> 1 & ((1 << self.value_bits) - 1)) as u8,
            opens_guess: (packed & 1) as u8,
        }
    }
}
