//! How far each block can be pushed either way, as a player works it out.

use core::ops::Range;

use crate::hint::LineView;
use crate::nonogram::Block;
use crate::nonogram::line::needs_gap;
use crate::table::Access;

/// Works out, for a line that can be completed, the cells within which each block lies. Read them
/// with [`window`].
pub(super) fn find_windows(clue: &[Block], view: &mut LineView<'_, '_>) {
    push(clue, view, false);
    push(clue, view, true);
}

/// From the earliest start of a block to its latest end.
pub(super) fn window(view: &LineView<'_, '_>, block: usize) -> Range<usize> {
    let [before, after] = view.scratch.at(block);
    before.into()..view.line.length().saturating_sub(after.into())
}

/// Pushes every block as near to one end as it goes, and stores its distance from that end.
///
/// Blocks only ever move away from the end: past cells that cannot take them, and up to a coloured
/// cell that no later block can cover.
fn push(clue: &[Block], view: &mut LineView<'_, '_>, from_far_end: bool) {
    let (length, side) = (view.line.length(), usize::from(from_far_end));
    let turned = |nth: usize, count: usize| {
        if from_far_end { count.wrapping_sub(nth.wrapping_add(1)) } else { nth }
    };
    let scratch = core::mem::take(&mut view.scratch);
    let values = |offset| view.values(turned(offset, length));
    let is_coloured = |&offset: &usize| !values(offset).contains(0);
    let block_at = |nth| clue.at(turned(nth, clue.len()));
    let start_of =
        |scratch: &[[u16; 2]], nth| usize::from(scratch.at(turned(nth, clue.len())).at(side));
    let end_of = |scratch: &[[u16; 2]], nth| start_of(scratch, nth) + block_at(nth).length();
    let set_start = |scratch: &mut [[u16; 2]], nth, start: usize| {
        let starts = scratch.get_mut(turned(nth, clue.len()));
        starts.into_iter().for_each(|starts| starts.put(side, start as u16));
    };
    (0..clue.len()).for_each(|nth| set_start(scratch, nth, 0));

    let mut nth: usize = 0;
    // The round after the last block only looks for coloured cells left over.
    while nth <= clue.len() {
        let previous = nth.checked_sub(1);
        let free = previous.map_or(0, |previous| end_of(scratch, previous));
        let mut start = length;
        if nth < clue.len() {
            let (block, first_of_pair) =
                (block_at(nth), turned(nth, clue.len()).wrapping_sub(1 - side));
            let gap = usize::from(nth > 0 && needs_gap(clue, first_of_pair));
            let fits = |&start: &usize| {
                let touches = |offset| values(offset).single() == Some(block.colour());
                (start..start + block.length())
                    .all(|offset| values(offset).contains(block.colour()))
                    && !touches(start.wrapping_sub(1))
                    && !touches(start + block.length())
            };
            let Some(first) = (start_of(scratch, nth).max(free + gap)..length).find(fits) else {
                break;
            };
            start = first;
            set_start(scratch, nth, start);
        }
        match (previous, (free..start).rfind(is_coloured)) {
            (Some(previous), Some(uncovered)) => {
                set_start(scratch, previous, uncovered + 1 - block_at(previous).length());
                nth = previous;
            }
            _ => nth += 1,
        }
    }
    view.scratch = scratch;
}
