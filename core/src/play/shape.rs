//! How a family's game is laid out, and how a mark is coded.
//!
//! Marks lie in *places*: cells, or on a tour the steps between cells. A place holds one *code*:
//! 0 for nothing, 1 plus a value, or the number of values plus the bits of a pencil.

#![allow(unreachable_pub, reason = "named by `Rules`, a sealed supertrait")]

use super::{Entry, Move};
use crate::bits::{bits_to_number, low_bits};
use crate::wire::Family;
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Values {
    /// So many values from 0, up to 64, of which a picture's cell can be crossed out.
    Colours(u8),
    /// 0 and 1.
    Bits,
    /// 1 to 9.
    Digits,
    /// Numbers from 1, of so many bits. The pencil holds one of them.
    Numbers(u8),
    /// 0 for crossed out and 1 for drawn, with no pencil.
    Steps,
}

impl Values {
    /// One more than the highest value.
    #[inline]
    pub(super) const fn count(self) -> u64 {
        match self {
            Self::Colours(count) => count as u64,
            Self::Bits | Self::Steps => 2,
            Self::Digits => 10,
            Self::Numbers(bits) => 1 << (bits % 64),
        }
    }

    pub(super) const fn pencil_bits(self) -> u32 {
        match self {
            Self::Colours(bits) | Self::Numbers(bits) => bits as u32,
            Self::Bits => 2,
            Self::Digits => 10,
            Self::Steps => 0,
        }
    }

    pub(super) const fn code_bits(self) -> u32 {
        match self {
            Self::Steps => 2,
            _ => self.pencil_bits() + 1,
        }
    }

    /// The bits that tell apart nothing, each value, and a pencil.
    pub(super) const fn kind_bits(self) -> u32 {
        match self {
            Self::Numbers(bits) => bits as u32 + 1,
            _ => bits_to_number(self.count() as usize + 2),
        }
    }

    pub(super) fn entry_of(self, code: u64) -> Entry {
        let value = code.checked_sub(1).filter(|&value| value < self.count());
        Entry { value, pencil: Candidates::from_bits(code.saturating_sub(self.count())) }
    }

    /// The code of as much of an entry as a place can hold.
    pub(super) fn code_of(self, entry: Entry) -> u64 {
        if let Some(value) = entry.value.filter(|&value| self.has(value)) {
            return value + 1;
        }
        let pencil = entry.pencil.bits() & low_bits(self.pencil_bits() as usize);
        match (self, pencil & !u64::from(self == Self::Digits)) {
            // To pencil in both of two values says nothing.
            (_, 0) | (Self::Bits | Self::Colours(2), 3) => 0,
            // Nor does nearly every one of 64, which is all that overflows.
            (_, pencil) => self.count().checked_add(pencil).unwrap_or(0),
        }
    }

    /// What a move makes of a code; `None` if there is no such move.
    pub(super) fn moved(self, code: u64, action: Move) -> Option<u64> {
        let entry = match action {
            Move::Enter(value) if self.has(value) => Entry::new(Some(value), Candidates::NONE),
            Move::CrossOut if matches!(self, Self::Colours(_)) => {
                Entry::new(Some(0), Candidates::NONE)
            }
            Move::Clear => Entry::default(),
            Move::Pencil(value) if self.has(value) => {
                let pencil = self.entry_of(code).pencil.bits();
                let (mark, is_alone) = match self {
                    Self::Numbers(_) => (value, true),
                    _ => (Candidates::only(value as u8).bits(), self.count() <= 2),
                };
                let others = if is_alone && pencil != mark { 0 } else { pencil };
                Entry::pencilled(Candidates::from_bits(others ^ mark))
            }
            Move::Set(entry) => entry,
            _ => return None,
        };
        Some(self.code_of(entry))
    }

    fn has(self, value: u64) -> bool {
        value < self.count() && (value > 0 || !matches!(self, Self::Digits | Self::Numbers(_)))
    }
}
