//! Lines of any length whose clue has a blot: a block that may have any length from 1.
//!
//! The two passes are those of other lines, taken a cell at a time. A set has a bit for each
//! boundary, where boundary `p` lies just before the cell `p`.

use super::{needs_gap, shortest_length};
use crate::fault::Fault;
use crate::nonogram::Block;
use crate::table::Access;

/// As [`narrow_noting`](super::narrow_noting). `scratch` holds a set of starts for each block.
#[inline(never)]
pub(in crate::nonogram) fn narrow(
    clue: &[Block],
    length: usize,
    values: usize,
    masks: &[u64],
    allowed: &mut [u64],
    scratch: &mut [u64],
    fault: &Fault,
) -> bool {
    if shortest_length(clue) > length {
        return false;
    }
    allowed.fill(0);
    let (line, words) = (Cells { length, values, masks }, length / 64 + 1);
    let Some((starts, rest)) = fault.check(scratch.split_at_mut_checked(clue.len() * words)) else {
        return false;
    };
    // A line of one word is lent no room beyond its blocks' sets.
    let mut spare = [0; 2];
    let rest = if words == 1 { &mut spare } else { rest };
    let Some((ends, reached)) = fault.check(rest.split_at_mut_checked(words)) else { return false };
    let set_of = |place: usize| place * words..(place + 1) * words;

    line.start(ends, reached);
    for (place, &block) in clue.iter().enumerate() {
        let starts = starts.part_mut(set_of(place));
        starts.fill(0);
        let has_gap = place > 0 && needs_gap(clue, place - 1);
        for at in 0..=length {
            let follows_gap = at > 0 && has(reached, at - 1) && line.can_be(0, at - 1);
            set(starts, at, if has_gap { follows_gap } else { has(reached, at) });
        }
        line.pass(block, starts, ends, reached);
    }
    if !has(reached, length) {
        return false;
    }

    let mut allow = |value: u8, cell: usize| {
        fault.update(allowed, cell / 64 * values + usize::from(value), |mask| {
            mask | 1 << (cell % 64)
        });
    };
    // Each round takes the gap before the block `next`, and the block before that gap.
    for next in (0..=clue.len()).rev() {
        let (earlier, later) = starts.split_at_mut_checked(next * words).unwrap_or_default();
        let block = next.checked_sub(1).map(|place| (clue.at(place), place));
        match block {
            Some((block, place)) => line.pass(block, earlier.part(set_of(place)), ends, reached),
            None => line.start(ends, reached),
        }
        // Whether the later blocks can account for the line from the boundary on.
        let mut finishes = false;
        for at in (0..=length).rev() {
            let by_gap = finishes && line.can_be(0, at);
            if by_gap && has(reached, at) {
                allow(0, at);
            }
            finishes = by_gap || if next < clue.len() { has(later, at) } else { at == length };
            let has_gap = next > 0 && needs_gap(clue, next - 1);
            let goes_on = if has_gap { by_gap } else { finishes };
            set(reached, at, goes_on && has(ends, at));
        }
        // `reached` now holds the ends that survive.
        let Some((block, place)) = block else { break };
        let (starts, mut end) = (earlier.part_mut(set_of(place)), None);
        set(starts, length, false);
        for cell in (0..length).rev() {
            end = if has(reached, cell + 1) { Some(cell + 1) } else { end };
            // A blot reaches back from an end for as long as the forward pass could end it too.
            end = end.filter(|&end| match block.is_blotted() {
                true => has(ends, cell + 1),
                false => end - cell <= block.length(),
            });
            if end.is_some() {
                allow(block.colour(), cell);
            }
            let survives = match block.is_blotted() {
                true => end.is_some() && has(starts, cell),
                false => cell + block.length() <= length && has(reached, cell + block.length()),
            };
            set(starts, cell, survives);
        }
    }
    true
}

struct Cells<'a> {
    length: usize,
    values: usize,
    masks: &'a [u64],
}

impl Cells<'_> {
    fn can_be(&self, value: u8, cell: usize) -> bool {
        let mask = || self.masks.at(cell / 64 * self.values + usize::from(value));
        cell < self.length && mask() >> (cell % 64) & 1 != 0
    }

    /// As [`Self::pass`], before the first block.
    fn start(&self, ends: &mut [u64], reached: &mut [u64]) {
        ends.fill(0);
        set(ends, 0, true);
        self.cross_gaps(ends, reached);
    }

    /// From a block's starts: its ends, and the boundaries that background leads to from there.
    fn pass(&self, block: Block, starts: &[u64], ends: &mut [u64], reached: &mut [u64]) {
        // The cells just before the boundary that can all take the block's colour.
        let mut room = 0;
        set(ends, 0, false);
        for at in 1..=self.length {
            room = if self.can_be(block.colour(), at - 1) { room + 1 } else { 0 };
            let grows = block.is_blotted() && has(ends, at - 1);
            set(ends, at, room >= block.length() && (grows || has(starts, at - block.length())));
        }
        self.cross_gaps(ends, reached);
    }

    fn cross_gaps(&self, ends: &[u64], reached: &mut [u64]) {
        let mut is_reached = false;
        for at in 0..=self.length {
            is_reached = has(ends, at) || is_reached && self.can_be(0, at - 1);
            set(reached, at, is_reached);
        }
    }
}

fn has(boundaries: &[u64], at: usize) -> bool {
    boundaries.at(at / 64) >> (at % 64) & 1 != 0
}

fn set(boundaries: &mut [u64], at: usize, is_member: bool) {
    boundaries.update(at / 64, |word| word & !(1 << (at % 64)) | u64::from(is_member) << (at % 64));
}
