//! How a family's game is laid out, and how a mark is coded.
//!
//! Marks lie in *places*: cells, or on a tour the steps between cells. A place holds one *code*:
//! 0 for nothing, 1 plus a value, or the number of values plus the bits of a pencil.

#![allow(unreachable_pub, reason = "named by `Rules`, a sealed supertrait")]

use super::{Entry, Move};
use crate::bits::{bits_to_number, low_bits};
use crate::stored::Family;
use crate::{Candidates, Size};

/// What a family's game keeps, which settles the memory that it needs.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    pub(crate) family: Family,
    pub(crate) size: Size,
    pub(crate) values: Values,
    pub(crate) places: usize,
    /// Each line has a number below this. Not every number has to be a line's.
    pub(crate) lines: usize,
    /// Whether single cells can be at fault.
    pub(crate) has_blame: bool,
    /// How many numbers the rules keep for themselves, and of how many bits.
    pub(crate) notes: (usize, u32),
    /// The words that the rules work in.
    pub(crate) scratch: usize,
}

impl Shape {
    /// A place for each cell, and a line for each row and column.
    pub(crate) const fn of_grid(family: Family, size: Size, values: Values) -> Self {
        let (places, lines) = (size.area(), size.line_count());
        Self { family, size, values, places, lines, has_blame: false, notes: (0, 0), scratch: 0 }
    }
}

/// What a place can hold.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Values {
    /// One more than the highest value.
    pub(super) count: u64,
    /// The lowest value, 0 or 1.
    least: u8,
    pub(super) pencil_bits: u8,
    /// The bits that tell apart nothing, each value, and a pencil.
    pub(super) kind_bits: u8,
    /// Whether 0 is a picture's background.
    can_cross_out: bool,
}

impl Values {
    /// 0 and 1.
    pub(crate) const BITS: Self = Self { can_cross_out: false, ..Self::colours(2) };
    /// 1 to 9.
    pub(crate) const DIGITS: Self = Self { least: 1, can_cross_out: false, ..Self::colours(10) };
    /// Of a tour's steps: 0 for crossed out and 1 for drawn, with no pencil.
    pub(crate) const STEPS: Self = Self { pencil_bits: 0, ..Self::BITS };

    /// So many values from 0, up to 64.
    pub(crate) const fn colours(count: u8) -> Self {
        let kind_bits = bits_to_number(count as usize + 2) as u8;
        Self { count: count as u64, least: 0, pencil_bits: count, kind_bits, can_cross_out: true }
    }

    /// Numbers from 1, of 7 to 62 bits: too many for a set, so the pencil holds one of them.
    pub(crate) const fn numbers(bits: u8) -> Self {
        Self { count: 1 << bits, pencil_bits: bits, kind_bits: bits + 1, ..Self::DIGITS }
    }

    /// False for a tour's steps.
    pub(super) const fn are_of_cells(&self) -> bool {
        self.pencil_bits > 0
    }

    pub(super) const fn code_bits(&self) -> u32 {
        if self.are_of_cells() { self.pencil_bits as u32 + 1 } else { 2 }
    }

    #[inline(never)]
    pub(super) fn entry_of(&self, code: u64) -> Entry {
        let value = code.checked_sub(1).filter(|&value| value < self.count);
        Entry { value, pencil: Candidates::from_bits(code.saturating_sub(self.count)) }
    }

    /// The code of as much of an entry as a place can hold.
    #[inline(never)]
    pub(super) fn code_of(&self, entry: &Entry) -> u64 {
        if let Some(value) = entry.value.filter(|&value| self.has(value)) {
            return value + 1;
        }
        let no_zero = if self.count > 64 { 0 } else { u64::from(self.least) };
        let pencil = entry.pencil.bits() & low_bits(self.pencil_bits.into()) & !no_zero;
        // To pencil in both of two values says nothing. Nor does nearly every one of 64, which is
        // all that overflows.
        let says_nothing = pencil == 0 || self.pencil_bits == 2 && pencil == 3;
        if says_nothing { 0 } else { self.count.checked_add(pencil).unwrap_or(0) }
    }

    /// What a move makes of a code; `None` if there is no such move.
    pub(super) fn moved(&self, code: u64, action: &Move) -> Option<u64> {
        match *action {
            Move::Enter(value) if self.has(value) => Some(value + 1),
            Move::CrossOut if self.can_cross_out => Some(1),
            Move::Clear => Some(0),
            Move::Pencil(value) if self.has(value) => {
                let (pencil, is_set) = (code.saturating_sub(self.count), self.count <= 64);
                let mark = if is_set { 1 << (value % 64) } else { value };
                let others = if is_set && self.count > 2 || pencil == mark { pencil } else { 0 };
                Some(self.code_of(&Entry::pencilled(Candidates::from_bits(others ^ mark))))
            }
            Move::Set(ref entry) => Some(self.code_of(entry)),
            _ => None,
        }
    }

    #[inline(never)]
    fn has(&self, value: u64) -> bool {
        (self.least.into()..self.count).contains(&value)
    }
}
