//! Finding two equal entries in linear time.

use crate::Size;
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;

/// The low bits of a slot, which hold a place plus 1. The rest hold bits of the entry's hash, so
/// that most unequal entries are told apart without fetching them.
const PLACE: u32 = (1 << 23) - 1;

/// A hash set of places, keyed by their entries, with two slots for each square.
pub(super) struct Repeats<'m> {
    slots: Table<'m, u32>,
}

tables_of!(for Repeats<'_>: slots);

impl<'m> Repeats<'m> {
    pub(super) const fn memory_needed(size: Size) -> usize {
        bytes_of::<[u32; 2]>(size.area())
    }

    pub(super) fn new(arena: &mut Arena<'m>, size: Size) -> Self {
        Self { slots: arena.take(2 * size.area()) }
    }

    /// Empties one square's share of the set, so that clearing is spread over a pass.
    #[inline]
    pub(super) fn clear_share(&mut self, place: usize) {
        self.slots[2 * place] = 0;
        self.slots[2 * place + 1] = 0;
    }

    /// Adds a place, unless an earlier one holds the same entry: then returns that.
    #[inline]
    pub(super) fn insert(&mut self, place: usize, entries: &Table<'_, u64>) -> Option<usize> {
        let entry = entries[place];
        let hash = (entry ^ entry >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let tag = hash as u32 & !PLACE;
        let mut slot = (((hash >> 32) * self.slots.len() as u64) >> 32) as usize;
        while let Some(other) = (self.slots[slot] & PLACE).checked_sub(1) {
            if self.slots[slot] & !PLACE == tag && entries[other as usize] == entry {
                return Some(other as usize);
            }
            slot = if slot + 1 == self.slots.len() { 0 } else { slot + 1 };
        }
        self.slots[slot] = tag | (place as u32 + 1);
        None
    }
}
