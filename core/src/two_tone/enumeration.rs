//! What an exact line solver must answer, found by trying every completion.

use super::Known;
use crate::bits::low_bits;
use crate::random::Random;

/// The cells on which all completions that pass `is_valid` agree.
pub(crate) fn agreed(known: Known, length: usize, is_valid: impl Fn(u64) -> bool) -> Option<Known> {
    let open = low_bits(length) & !known.cells();
    let subsets = std::iter::successors(Some(open), |&set| (set != 0).then(|| (set - 1) & open));
    let completions = subsets.map(|set| known.ones | set).filter(|&line| is_valid(line));
    completions
        .map(|ones| Known { zeros: low_bits(length) & !ones, ones })
        .reduce(|all, one| Known { zeros: all.zeros & one.zeros, ones: all.ones & one.ones })
}

/// Every way to leave each cell of a line open, 0 or 1.
pub(crate) fn partial_lines(length: usize) -> impl Iterator<Item = Known> {
    let pairs =
        (0..1 << length).flat_map(move |zeros| (0..1 << length).map(move |ones| (zeros, ones)));
    pairs.filter(|(zeros, ones)| zeros & ones == 0).map(|(zeros, ones)| Known { zeros, ones })
}

/// A full line with up to eleven cells opened, in a few stretches.
pub(crate) fn opened(line: u64, length: usize, random: &mut Random) -> Known {
    let (mut kept, mut offset) = (low_bits(length), 0);
    for _ in 0..11 {
        offset = if random.chance(70) { (offset + 1) % length } else { random.below(length) };
        kept &= !(1 << offset);
    }
    Known { zeros: kept & !line, ones: kept & line }
}
