//! Exact reasoning about one line, a word at a time.
//!
//! Both rules bound differences between running counts of 1s. In such a system, deciding one cell
//! lowers the most 1s (or 0s) that fit by one at worst. So once the triple rule is spent, the
//! balance rule decides something only if the most that fit are exactly the least needed.

use crate::bits::low_bits;
use crate::two_tone::Known;

/// The line with every cell on which all its completions agree, or `None` if it has none.
#[inline(always)]
pub(super) fn solve(known: Known, length: usize) -> Option<Known> {
    let Known { zeros, ones } = avoid_triples(known, length)?;
    let (open, needed) = (low_bits(length) & !(zeros | ones), length as u32 / 2);
    let (most_zeros, most_ones) = (packed_first(zeros, open), packed_first(ones, open));
    let room = (most_zeros.count_ones(), most_ones.count_ones());
    if room.0 < needed || room.1 < needed {
        return None;
    }
    let forced = if open == 0 {
        Known::default()
    } else if room.0 == needed {
        let cells = open & pinned(most_zeros, packed_last(zeros, open));
        Known { zeros: cells & most_zeros, ones: cells & !most_zeros }
    } else if room.1 == needed {
        let cells = open & pinned(most_ones, packed_last(ones, open));
        Known { zeros: cells & !most_ones, ones: cells & most_ones }
    } else {
        Known::default()
    };
    Some(Known { zeros, ones }.with(forced))
}

/// What a beginner sees: the triple rule, and a value that has all its cells.
pub(super) fn solve_simply(known: Known, length: usize) -> Known {
    let known = avoid_triples(known, length).unwrap_or(known);
    let open = low_bits(length) & !known.cells();
    let is_complete = |cells: u64| cells.count_ones() as usize == length.div_ceil(2);
    match (is_complete(known.zeros), is_complete(known.ones)) {
        (true, _) => known.with(Known::only(open, 1)),
        (_, true) => known.with(Known::only(open, 0)),
        _ => known,
    }
}

/// Whether a full line, given as its 1s, meets both rules.
pub(super) fn is_valid(ones: u64, length: usize) -> bool {
    let zeros = low_bits(length) & !ones;
    triples(ones) | triples(zeros) == 0 && ones.count_ones().abs_diff(zeros.count_ones()) <= 1
}

/// A cell beside a pair, or between two equal cells, takes the other value.
#[inline(always)]
fn avoid_triples(mut known: Known, length: usize) -> Option<Known> {
    let completes_triple = |cells: u64| {
        let pairs = cells & cells >> 1;
        (pairs << 2 | pairs >> 1 | cells << 1 & cells >> 1) & low_bits(length)
    };
    loop {
        let zeros = known.zeros | completes_triple(known.ones);
        let ones = known.ones | completes_triple(zeros);
        if zeros & ones != 0 {
            return None;
        }
        if ones == known.ones {
            return Some(Known { zeros, ones });
        }
        known = Known { zeros, ones };
    }
}

/// The first cell of each three set cells in a row.
#[inline(always)]
fn triples(cells: u64) -> u64 {
    cells & cells >> 1 & cells >> 2
}

/// The most cells that a value can have, each as early as it can be: it takes every open cell,
/// and then each stretch gives back the last open cell of its first triple.
#[inline(always)]
fn packed_first(held: u64, open: u64) -> u64 {
    let mut cells = held | open;
    while triples(cells) != 0 {
        let third = (triples(cells) & !(cells << 1)) << 2;
        cells ^= third & open | (third & !open) >> 1;
    }
    cells
}

/// The mirror image of [`packed_first`].
#[inline(always)]
fn packed_last(held: u64, open: u64) -> u64 {
    let mut cells = held | open;
    while triples(cells) != 0 {
        let first = triples(cells) & !(cells >> 3);
        cells ^= first & open | (first & !open) << 1;
    }
    cells
}

/// The cells around which the earliest and the latest packing have the same running count. Every
/// other packing lies between the two, so it has the same value there.
#[inline(always)]
fn pinned(early: u64, late: u64) -> u64 {
    let (gets_ahead, catches_up) = (early & !late, late & !early);
    !(catches_up.wrapping_sub(gets_ahead) | catches_up)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;
    use crate::two_tone::enumeration::{agreed, opened, partial_lines};

    fn check(known: Known, length: usize) {
        let expected = agreed(known, length, |line| is_valid(line, length));
        assert_eq!(solve(known, length), expected, "{known:?} of {length}");
    }

    #[test]
    fn every_short_line_matches_enumeration() {
        (1..=11).for_each(|length| partial_lines(length).for_each(|known| check(known, length)));
    }

    #[test]
    fn long_lines_match_enumeration() {
        let mut random = Random::new(1);
        for _ in 0..10_000 {
            let length = if random.chance(20) { 64 } else { 12 + random.below(53) };
            let mut line = random.word() & 3;
            for offset in 2..length {
                let bit = match line >> (offset - 2) {
                    0 => true,
                    3 => false,
                    _ => random.chance(50),
                };
                line |= u64::from(bit) << offset;
            }
            check(opened(line, length, &mut random), length);
        }
    }
}
