//! Tables of a few bits an item. A game has to fit in a corner of a small chip's memory.

use crate::bits::lowest;
use crate::memory::{Arena, bytes_of};
use crate::table::Access;

/// Numbers of 1, 2, 4 and so on up to 64 bits, so that none straddles two words.
pub(crate) struct Fields<'m> {
    words: &'m mut [u32],
    log_bits: u32,
}

/// The least power of two that is not below `bits`, as an exponent; 6 at most.
const fn log_of(bits: u32) -> u32 {
    let mut log = 0;
    while log < 6 && 1 << log < bits {
        log += 1;
    }
    log
}

const fn words_needed(count: usize, bits: u32) -> usize {
    match log_of(bits) {
        6 => count.saturating_mul(2),
        log => (count >> (5 - log)).saturating_add(!count.is_multiple_of(32 >> log) as usize),
    }
}

impl<'m> Fields<'m> {
    #[inline(never)]
    pub(super) const fn memory_needed(count: usize, bits: u32) -> usize {
        bytes_of::<u32>(words_needed(count, bits))
    }

    /// `count` numbers of at least `bits` bits, which hold whatever the memory held.
    #[inline(never)]
    pub(super) fn take(arena: &mut Arena<'m>, count: usize, bits: u32) -> Self {
        Self { words: arena.take(words_needed(count, bits)).into_items(), log_bits: log_of(bits) }
    }

    #[cfg_attr(not(target_os = "none"), inline)]
    #[cfg_attr(target_os = "none", inline(never))] // Flash is scarcer than time there.
    pub(crate) fn get(&self, index: usize) -> u64 {
        if self.is_wide() {
            return u64::from(self.words.at(2 * index + 1)) << 32
                | u64::from(self.words.at(2 * index));
        }
        self.low_half(index).into()
    }

    /// The low 32 bits of a number, for a loop that cannot spare a call.
    #[inline(always)]
    pub(crate) fn low_half(&self, index: usize) -> u32 {
        let bit = index << self.log_bits;
        self.words.at(bit / 32) >> (bit % 32) & self.mask()
    }

    /// Whether numbers have more than 32 bits.
    pub(super) fn is_wide(&self) -> bool {
        self.log_bits == 6
    }

    /// Stores a number that fits, and gives the one that was there.
    #[inline(never)]
    pub(crate) fn replace(&mut self, index: usize, number: u64) -> u64 {
        let before = self.get(index);
        let (bit, flips) = (index << self.log_bits, before ^ number);
        self.words.update(bit / 32, |word| word ^ (flips as u32) << (bit % 32));
        if self.is_wide() {
            self.words.put(2 * index + 1, (number >> 32) as u32);
        }
        before
    }

    #[inline]
    fn mask(&self) -> u32 {
        u32::MAX >> 32u32.saturating_sub(1 << self.log_bits)
    }
}

/// A set of small numbers. Its first word counts the words after it that are known to be empty, so
/// that emptying the set takes one pass. Zeroed memory is the empty set.
pub(super) struct Set<'m> {
    words: &'m mut [u32],
}

impl<'m> Set<'m> {
    pub(super) const fn memory_needed(bound: usize) -> usize {
        Fields::memory_needed(bound.saturating_add(32), 1)
    }

    pub(super) fn take(arena: &mut Arena<'m>, bound: usize) -> Self {
        Self { words: Fields::take(arena, bound + 32, 1).words }
    }

    #[inline(never)]
    pub(super) fn insert(&mut self, number: usize) {
        self.words.update(0, |empty| empty.min((number / 32) as u32));
        self.words.update(1 + number / 32, |word| word | 1 << (number % 32));
    }

    pub(super) fn take_least(&mut self) -> Option<usize> {
        let (empty, words) = self.words.split_first_mut()?;
        loop {
            let word = words.get_mut(*empty as usize)?;
            if *word != 0 {
                let least = 32 * *empty as usize + lowest((*word).into()) as usize;
                *word &= *word - 1;
                return Some(least);
            }
            *empty += 1;
        }
    }

    pub(super) fn clear(&mut self) {
        self.words.fill(0);
    }
}
