//! Seeded randomness that is the same on every machine.

use rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro128StarStar;

use crate::table::Access;

/// A small generator of 32-bit words, which suits a microcontroller.
#[derive(Clone)]
pub(crate) struct Random(Xoshiro128StarStar);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(Xoshiro128StarStar::seed_from_u64(seed))
    }

    #[inline]
    pub(crate) fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number below `bound`, which fits 32 bits; 0 if `bound` is 0.
    #[inline]
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.0.next_u32()) * u64::from(bound as u32)) >> 32) as usize
    }

    /// True `percent` times in a hundred.
    #[inline]
    pub(crate) fn chance(&mut self, percent: usize) -> bool {
        self.below(100) < percent
    }

    pub(crate) fn shuffle<T: Copy + Default>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            let other = self.below(last + 1);
            let moved = items.at(other);
            items.put(other, items.at(last));
            items.put(last, moved);
        }
    }
}
