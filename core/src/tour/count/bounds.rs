//! How many states a frontier can hold, and how large their numbers can grow.

use super::plan::Plan;
use super::state::key_words;
use crate::Size;
use crate::memory::bytes_of;

/// `number * by / over`, where that is whole. A number that has overflowed stays `u64::MAX`.
const fn scaled(number: u64, by: usize, over: usize) -> u64 {
    let product = number.saturating_mul(by as u64);
    match product.checked_div(over as u64) {
        Some(scaled) if product < u64::MAX => scaled,
        _ => u64::MAX,
    }
}

/// The ways to choose `chosen` things out of `all`.
pub(super) const fn choices(all: usize, chosen: usize) -> u64 {
    let (mut ways, mut taken) = (1, 0);
    while taken < chosen {
        ways = scaled(ways, all.saturating_sub(taken), taken + 1);
        taken += 1;
    }
    ways
}

/// A Catalan number: the ways to nest `pairs` pairs of brackets.
const fn nestings(pairs: usize) -> u64 {
    scaled(choices(2 * pairs, pairs), 1, pairs + 1)
}

/// A bound on the words of `columns` letters that a frontier holds at once.
///
/// The swept cells fix how many more crossings are light than dark, once it is known which colours
/// the tour's ends among them have. The most words arise when the two numbers are nearly equal.
const fn words(columns: usize, is_path: bool) -> u64 {
    let (mut total, mut crossings) = (0_u64, 0);
    while crossings <= columns && total < u64::MAX {
        let places = choices(columns.div_ceil(2), crossings.div_ceil(2))
            .saturating_mul(choices(columns / 2, crossings / 2));
        let pairs = crossings / 2;
        let pairings = match (crossings % 2, is_path) {
            (0, false) => nestings(pairs),
            (_, false) => 0,
            // No end, or two with three choices of colours.
            (0, true) => nestings(pairs).saturating_add(
                nestings(pairs.saturating_sub(1)).saturating_mul(3 * choices(crossings, 2)),
            ),
            // One end, of either colour.
            (_, true) => nestings(pairs).saturating_mul(2 * crossings as u64),
        };
        total = total.saturating_add(places.saturating_mul(pairings));
        crossings += 1;
    }
    total
}

/// A bound on the states of a frontier, as a `usize`.
pub(super) const fn states(columns: usize, is_path: bool) -> usize {
    // The next cell has a letter, or has both its steps already.
    let states = words(columns, is_path).saturating_add(words(columns.saturating_sub(1), is_path));
    if states > usize::MAX as u64 { usize::MAX } else { states as usize }
}

pub(super) const fn short_side(size: Size) -> usize {
    size.width() + size.height() - size.longer_side()
}

/// The 32-bit words that hold any state's number: the steps along the rows and the two ends
/// settle all the other steps.
pub(super) const fn limbs(size: Size, is_path: bool) -> usize {
    ((short_side(size) - 1) * size.longer_side()) / 32 + 1 + is_path as usize
}

/// The bytes that are enough for the two hash tables of any sweep.
pub(super) const fn sparse_bytes(size: Size, is_path: bool) -> usize {
    let states = states(short_side(size), is_path);
    let slots = states.saturating_add(states / 8).saturating_add(2);
    bytes_of::<u32>(slots.saturating_mul(2 * (key_words(short_side(size)) + limbs(size, is_path))))
}

/// Bytes that the hash tables plainly cannot do without, judged by the board's open country.
pub(super) fn least_bytes(plan: &Plan<'_>) -> usize {
    let width = plan.shape().width();
    let (mut open_cells, mut least) = (0, 0);
    for row in 0..plan.shape().height() {
        let columns = plan.open_below(row);
        // An open cell adds about half a bit to the numbers; a quarter is counted.
        open_cells += columns.saturating_sub(2);
        let slot = key_words(width) + 1 + open_cells / 128;
        // There are two tables. Holes beside the open columns may thin them out.
        let states = states(columns, false);
        let slots = if columns == width { states.saturating_add(states / 2) } else { states };
        least = least.max(bytes_of::<u32>(slots.saturating_mul(slot)));
    }
    least
}
