//! Lines that fit one word. Bit `p` stands for the cell `p`, or the boundary just before it.

use super::word::{spread_down, spread_up};
use super::{doublings, needs_gap};
use crate::fault::Fault;
use crate::nonogram::Block;

/// The boundary after the last cell needs a bit too.
pub(super) const MAX_LENGTH: usize = 63;

#[inline(always)]
pub(super) fn narrow(
    clue: &[Block],
    length: usize,
    masks: &[u64],
    allowed: &mut [u64],
    starts: &mut [u64],
    fault: &Fault,
) -> bool {
    let background = fault.at(masks, 0);
    let Some(starts) = starts.get_mut(..clue.len()) else {
        // Only a clue with more blocks than cells may find no room.
        fault.check((clue.len() > length).then_some(()));
        return false;
    };

    // `reached`: the boundaries up to which the blocks so far can account for the line.
    let mut reached = spread_up(1, background);
    for (place, (block, starts)) in clue.iter().zip(starts.iter_mut()).enumerate() {
        if block.length() > length {
            return false;
        }
        let mut fits = fault.at(masks, block.colour().into());
        doublings(block.length(), |distance| fits &= fits >> distance);
        *starts = reached & fits;
        let gap = usize::from(needs_gap(clue, place));
        if gap > 0 {
            *starts &= background >> block.length();
        }
        reached = spread_up(*starts << block.length() << gap, background);
    }
    if reached >> length & 1 == 0 {
        return false;
    }

    // `finishing`: the boundaries from which the later blocks can account for the rest.
    let mut finishing = spread_down(1 << length, background);
    let mut gaps = 0;
    for (place, (block, starts)) in clue.iter().zip(starts.iter()).enumerate().rev() {
        let gap = usize::from(needs_gap(clue, place));
        let starts = starts & finishing >> block.length() >> gap;
        gaps |= spread_up(starts << block.length(), background) & finishing >> 1;
        let mut covered = starts;
        doublings(block.length(), |distance| covered |= covered << distance);
        fault.update(allowed, block.colour().into(), |mask| mask | covered);
        finishing = spread_down(starts, background);
    }
    gaps |= spread_up(1, background) & finishing >> 1;
    fault.put(allowed, 0, gaps & background);
    true
}
