//! Lines that fit one word. Bit `p` stands for the cell `p`, or the boundary just before it.

use super::word::{Word, spread_down, spread_up};
use super::{doublings, needs_gap};
use crate::fault::Fault;
use crate::nonogram::Block;

/// The boundary after the last cell needs a bit too.
pub(super) const MAX_LENGTH: usize = 63;

#[inline(always)]
pub(super) fn narrow<W: Word>(
    clue: &[Block],
    length: usize,
    masks: &[u64],
    allowed: &mut [u64],
    starts: &mut [u64],
    fault: &Fault,
) -> bool {
    let (background, none, first) = (W::truncated(fault.at(masks, 0)), W::from(0), W::from(1));
    let Some(starts) = starts.get_mut(..clue.len()) else {
        // Only a clue with more blocks than cells may find no room.
        fault.check((clue.len() > length).then_some(()));
        return false;
    };

    // `reached`: the boundaries up to which the blocks so far can account for the line.
    let mut reached = spread_up(first, background);
    for (place, (block, kept)) in clue.iter().zip(starts.iter_mut()).enumerate() {
        if block.length() > length {
            return false;
        }
        let mut fits = W::truncated(fault.at(masks, block.colour().into()));
        doublings(block.length(), |distance| fits = fits & fits >> distance);
        let mut starts = reached & fits;
        let gap = usize::from(needs_gap(clue, place));
        if gap > 0 {
            starts = starts & background >> block.length();
        }
        *kept = starts.into();
        reached = spread_up(starts << block.length() << gap, background);
    }
    if reached >> length & first == none {
        return false;
    }

    // `finishing`: the boundaries from which the later blocks can account for the rest.
    let mut finishing = spread_down(first << length, background);
    let mut gaps = none;
    for (place, (block, kept)) in clue.iter().zip(starts).enumerate().rev() {
        let gap = usize::from(needs_gap(clue, place));
        let starts = W::truncated(*kept) & finishing >> block.length() >> gap;
        *kept = starts.into();
        gaps = gaps | spread_up(starts << block.length(), background) & finishing >> 1;
        let mut covered = starts;
        doublings(block.length(), |distance| covered = covered | covered << distance);
        fault.update(allowed, block.colour().into(), |mask| mask | covered.into());
        finishing = spread_down(starts, background);
    }
    gaps = gaps | spread_up(first, background) & finishing >> 1;
    fault.put(allowed, 0, (gaps & background).into());
    true
}
