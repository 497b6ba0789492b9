//! Exact reasoning about one line, a word at a time.
//!
//! With a white cell beyond each end, a line of k runs changes colour 2k times. Deciding one cell
//! moves the fewest and the most runs that fit by one at worst, so the clue decides something only
//! if it equals one of those two.

use crate::bits::low_bits;
use crate::two_tone::Known;

/// Every second cell, from the first.
const STRIPES: u64 = 0x5555_5555_5555_5555;

/// The line with every cell on which all its completions agree, or `None` if it has none.
#[inline(always)]
pub(super) fn solve(known: Known, length: usize, runs: u8) -> Option<Known> {
    let (changes, (fewest, most)) = (2 * usize::from(runs), change_bounds(known, length));
    if changes < fewest || changes > most {
        None
    } else if changes == fewest {
        Some(bridge_gaps(known, length, false))
    } else if changes == most {
        let bridged = bridge_gaps(striped(known), length, length.is_multiple_of(2));
        Some(striped(bridged))
    } else {
        Some(known)
    }
}

/// What a beginner sees: once every run has been found, no new one may start and none may split.
pub(super) fn solve_simply(known: Known, length: usize, runs: u8) -> Known {
    let all_found = fewest_changes(known, length, false) == 2 * usize::from(runs);
    if all_found { bridge_gaps(known, length, false) } else { known }
}

/// The fewest and the most changes of colour in any completion.
#[inline(always)]
pub(super) fn change_bounds(known: Known, length: usize) -> (usize, usize) {
    let fewest_pairs = fewest_changes(striped(known), length, length.is_multiple_of(2));
    (fewest_changes(known, length, false), length + 1 - fewest_pairs)
}

/// The line with every second cell inverted. Changes of colour become equal pairs and the other
/// way round, and the cell beyond the end is black if the length is even.
#[inline(always)]
fn striped(known: Known) -> Known {
    let swapped = known.cells() & STRIPES;
    Known { zeros: known.zeros ^ swapped, ones: known.ones ^ swapped }
}

/// The black cells if each open cell takes the colour of the cell before it.
#[inline(always)]
fn carried_forwards(known: Known, length: usize) -> u64 {
    let not_white = low_bits(length) & !known.zeros;
    // A carry from each black cell ripples through to the next white one.
    known.ones | not_white & !not_white.wrapping_add(known.ones)
}

#[inline(always)]
fn fewest_changes(known: Known, length: usize, black_beyond: bool) -> usize {
    let black = carried_forwards(known, length);
    let runs = usize::from(runs_in(black));
    let ends_black = black > low_bits(length) >> 1;
    match (black_beyond, ends_black) {
        (false, _) => 2 * runs,
        (true, false) => 2 * runs + 1,
        (true, true) => 2 * runs - 1,
    }
}

/// Fills each gap that has the same colour at both ends with that colour.
#[inline(always)]
fn bridge_gaps(known: Known, length: usize, black_beyond: bool) -> Known {
    let cells = low_bits(length);
    let mut open = cells & !known.cells();
    let last = cells ^ cells >> 1;
    let mut backwards = known.ones | if black_beyond { open & last } else { 0 };
    let mut reach = 1;
    while open != 0 && reach < 64 {
        backwards |= open & backwards >> reach;
        open &= open >> reach;
        reach *= 2;
    }
    let forwards = carried_forwards(known, length);
    Known { zeros: cells & !(forwards | backwards), ones: forwards & backwards }
}

/// The number of runs in a full line, given as its black cells.
#[inline]
pub(super) fn runs_in(black: u64) -> u8 {
    (black & !(black << 1)).count_ones() as u8
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;
    use crate::two_tone::enumeration::{agreed, opened, partial_lines};

    fn check(known: Known, length: usize, runs: u8) {
        let expected = agreed(known, length, |line| runs_in(line) == runs);
        assert_eq!(solve(known, length, runs), expected, "{runs} runs in {known:?} of {length}");
    }

    #[test]
    fn every_short_line_matches_enumeration() {
        for length in 1..=9 {
            partial_lines(length)
                .for_each(|known| (0..7).for_each(|runs| check(known, length, runs)));
        }
    }

    #[test]
    fn long_lines_match_enumeration() {
        let mut random = Random::new(2);
        for _ in 0..10_000 {
            let length =
                if random.chance(30) { 63 + random.below(2) } else { 10 + random.below(55) };
            let line = random.word() & low_bits(length);
            let runs = (runs_in(line) + random.below(7) as u8).saturating_sub(3);
            check(opened(line, length, &mut random), length, runs);
        }
    }
}
