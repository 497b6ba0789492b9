//! Remembering how many ways there are to finish a state.

use crate::fault::tables_of;
use crate::memory::Arena;
use crate::table::{Access, Table};

/// The entries in use at the start. An easy puzzle touches no more.
const FIRST_ENTRIES: usize = 16;

/// A table that forgets an entry when another lands on it, which only costs the time to work it
/// out again. It doubles as it fills, for as long as there is room.
pub(super) struct Cache<'m> {
    /// Each entry is a key, which is never 0, and `limbs` words.
    words: Table<'m, u64>,
    limbs: usize,
    /// A power of two.
    entries: usize,
    stored: usize,
}

tables_of!(for Cache<'_>: words);

impl<'m> Cache<'m> {
    pub(super) const fn memory_needed(limbs: usize) -> usize {
        8 * FIRST_ENTRIES * (1 + limbs)
    }

    /// Takes all that is left of the arena.
    pub(super) fn new(limbs: usize, mut arena: Arena<'m>) -> Self {
        let mut words = arena.take(arena.free_bytes() / 8);
        words.part_mut(0..FIRST_ENTRIES * (1 + limbs)).fill(0);
        Self { words, limbs, entries: FIRST_ENTRIES, stored: 0 }
    }

    #[inline]
    pub(super) fn get(&self, key: u64) -> Option<&[u64]> {
        let (&held, ways) = self.words.part(self.place_of(key)).split_first()?;
        (held == key).then_some(ways)
    }

    #[inline]
    pub(super) fn insert(&mut self, key: u64, ways: &[u64]) {
        self.stored += 1;
        if 4 * self.stored > self.entries {
            self.grow();
        }
        let entry = self.words.part_mut(self.place_of(key));
        entry.put(0, key);
        entry.iter_mut().skip(1).zip(ways).for_each(|(word, ways)| *word = *ways);
    }

    /// One more bit of the hash counts from now on, so each entry is copied to its other place.
    fn grow(&mut self) {
        let used = self.entries * (1 + self.limbs);
        let (old, free) = self.words.all_mut().split_at_mut_checked(used).unwrap_or_default();
        if free.len() >= used {
            free.iter_mut().zip(old).for_each(|(copy, word)| *copy = *word);
            self.entries *= 2;
        } else {
            self.stored = 0;
        }
    }

    #[inline]
    fn place_of(&self, key: u64) -> core::ops::Range<usize> {
        let hash = (key ^ key >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32;
        let start = (hash as usize & (self.entries - 1)) * (1 + self.limbs);
        start..start + 1 + self.limbs
    }
}
