//! Sets of positions in one word, and the ways that a line's passes spread them.

use core::ops::{BitAnd, BitOr, BitXor, Shl, Shr};

/// `u64`, or `u32` where a line is short enough: a 32-bit chip takes a call to shift the longer.
pub(super) trait Word:
    Copy
    + Eq
    + From<u8>
    + Into<u64>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
{
    fn truncated(bits: u64) -> Self;
    fn wrapping_add(self, other: Self) -> Self;
}

macro_rules! word {
    ($($type:ty),*) => {$(
        impl Word for $type {
            #[inline(always)]
            fn truncated(bits: u64) -> Self {
                bits as Self
            }

            #[inline(always)]
            fn wrapping_add(self, other: Self) -> Self {
                self.wrapping_add(other)
            }
        }
    )*};
}

word!(u32, u64);

/// `seeds`, and every position reached from one by stepping up off `passable` positions.
/// Adding a seed to its stretch of passable bits carries through to the stretch's end.
#[inline]
pub(super) fn spread_up<W: Word>(seeds: W, passable: W) -> W {
    seeds | ((seeds & passable).wrapping_add(passable) ^ passable)
}

/// `seeds`, and every position reached from one by stepping down onto `passable` positions.
/// Carries only run upwards, so this doubles its stride instead.
#[inline]
pub(super) fn spread_down<W: Word>(mut seeds: W, mut passable: W) -> W {
    let mut stride = 1;
    while stride < 8 * size_of::<W>() && seeds >> stride & passable != W::from(0) {
        seeds = seeds | seeds >> stride & passable;
        passable = passable & passable >> stride;
        stride *= 2;
    }
    seeds
}
