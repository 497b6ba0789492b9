//! Small helpers for words used as sets of positions.

/// The words that hold `bits` bits.
#[inline]
pub(crate) const fn words_of(bits: usize) -> usize {
    bits.div_ceil(64)
}

/// A word with its lowest `count` bits set; every bit from 64 up.
#[inline]
pub(crate) const fn low_bits(count: usize) -> u64 {
    if count >= 64 { u64::MAX } else { (1 << count) - 1 }
}

/// The bits needed to tell `count` things apart.
#[cfg_attr(not(target_os = "none"), inline)]
#[cfg_attr(target_os = "none", inline(never))] // As for `lowest`.
pub(crate) const fn bits_to_number(count: usize) -> u32 {
    usize::BITS - count.saturating_sub(1).leading_zeros()
}

/// The position of a word's lowest set bit; 64 if it has none.
#[cfg_attr(not(target_os = "none"), inline)]
#[cfg_attr(target_os = "none", inline(never))] // Small chips have no instruction for it.
pub(crate) const fn lowest(word: u64) -> u32 {
    word.trailing_zeros()
}

/// The positions of a word's set bits, lowest first.
#[inline]
pub(crate) fn ones(mut word: u64) -> impl Iterator<Item = usize> + Clone {
    core::iter::from_fn(move || {
        let position = (word != 0).then(|| lowest(word) as usize);
        word &= word.wrapping_sub(1);
        position
    })
}
