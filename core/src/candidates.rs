//! The values that a cell can still take.

use crate::bits::{low_bits, lowest, ones};

/// A set of cell values from 0 to 63: colours, the bits 0 and 1, or digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Candidates(u64);

impl Candidates {
    /// No value at all.
    pub const NONE: Self = Self(0);

    /// The set in which bit `v` stands for value `v`.
    #[inline]
    pub const fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    /// One value alone; empty for a value over 63.
    #[inline]
    pub const fn only(value: u8) -> Self {
        Self(if value < 64 { 1 << value } else { 0 })
    }

    /// Every value below `count`.
    #[inline]
    pub const fn below(count: usize) -> Self {
        Self(low_bits(count))
    }

    /// The values whose mask, out of one mask a value, has this bit.
    #[inline]
    pub(crate) fn across(masks: &[u64], bit: usize) -> Self {
        Self(masks.iter().rev().fold(0, |set, mask| set << 1 | mask >> bit & 1))
    }

    /// The set as a mask, in which bit `v` stands for value `v`.
    #[inline]
    pub const fn bits(self) -> u64 {
        self.0
    }

    /// Whether the value is in the set.
    #[inline]
    pub const fn contains(self, value: u8) -> bool {
        self.0 & Self::only(value).0 != 0
    }

    /// The number of values.
    #[inline]
    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Whether there is no value.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The value, if there is exactly one.
    #[inline]
    pub const fn single(self) -> Option<u8> {
        if self.0.is_power_of_two() { Some(lowest(self.0) as u8) } else { None }
    }

    /// The same, as [`Solve::value`](crate::Solve::value) gives it.
    #[inline]
    pub(crate) fn value(self) -> Option<u64> {
        self.single().map(u64::from)
    }

    /// The set less one value.
    #[inline]
    pub const fn without(self, value: u8) -> Self {
        Self(self.0 & !Self::only(value).0)
    }

    /// The values, lowest first.
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = u8> + Clone {
        ones(self.0).map(|value| value as u8)
    }
}
