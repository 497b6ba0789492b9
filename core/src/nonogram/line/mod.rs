//! Exact reasoning about one line, a word at a time.
//!
//! A forward pass finds where each block can start given the blocks before it, and a backward pass
//! keeps the starts from which the rest of the line can be finished too. A cell can take a colour
//! exactly when a surviving block covers it, and the background when a surviving gap does.
//!
//! A line comes as masks, `masks[word * values + value]`, with a bit for each of the 64 cells from
//! `64 * word` on that can take `value`. Bits past the line's end are 0.

pub(super) mod blotted;
mod long;
mod short;
mod single;
mod word;

pub use single::{line_memory_needed, solve_line};

use super::Block;
use crate::fault::Fault;

/// The words of scratch that [`narrow`] needs for at most `blocks` blocks in `length` cells.
pub(super) const fn scratch_words(length: usize, blocks: usize) -> usize {
    if length <= short::MAX_LENGTH {
        blocks
    } else {
        // Two sets for each block and for the line's end, and one to work in.
        (length / 64 + 1).saturating_mul(blocks.saturating_mul(2).saturating_add(3))
    }
}

/// Sets `allowed`, laid out like `masks`, to the values that cells have in some completion of the
/// line. Returns false if there is none.
#[inline(always)]
pub(super) fn narrow(
    clue: &[Block],
    length: usize,
    values: usize,
    masks: &[u64],
    allowed: &mut [u64],
    scratch: &mut [u64],
) -> bool {
    narrow_noting(clue, length, values, masks, allowed, scratch, &Fault::default())
}

/// The same for work that ends in a verdict.
#[inline(always)]
pub(super) fn narrow_noting(
    clue: &[Block],
    length: usize,
    values: usize,
    masks: &[u64],
    allowed: &mut [u64],
    scratch: &mut [u64],
    fault: &Fault,
) -> bool {
    allowed.fill(0);
    if length <= short::MAX_LENGTH {
        short::narrow(clue, length, masks, allowed, scratch, fault)
    } else {
        long::narrow(clue, length, values, masks, allowed, scratch, fault)
    }
}

/// Whether a background cell must follow the block at this place in the clue.
#[inline]
pub(super) fn needs_gap(clue: &[Block], place: usize) -> bool {
    matches!(clue.get(place..), Some([block, next, ..]) if block.colour() == next.colour())
}

/// The cells that a clue takes with its blocks pushed together.
#[inline]
pub(super) fn shortest_length(clue: &[Block]) -> usize {
    let mut previous = 0;
    clue.iter().fold(0, |length: usize, block| {
        let gap = core::mem::replace(&mut previous, block.colour()) == block.colour();
        length.saturating_add(block.length() + usize::from(gap))
    })
}

/// Calls `shift` with distances that, applied in turn, widen one cell to `length` cells.
#[inline]
fn doublings(length: usize, mut shift: impl FnMut(usize)) {
    let mut covered = 1;
    while covered < length {
        let distance = covered.min(length - covered);
        shift(distance);
        covered += distance;
    }
}
