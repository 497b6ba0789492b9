//! Lines of several words.
//!
//! Bit `d` of a block's set stands for starting `d` cells after its earliest start. No block can
//! shift by more than the line's slack, so a crowded line needs one word a block however long it is.

use super::word::{spread_down, spread_up};
use super::{doublings, needs_gap, shortest_length};
use crate::bits::{low_bits, lowest, words_of};
use crate::fault::Fault;
use crate::nonogram::Block;

#[inline(always)]
pub(super) fn narrow(
    clue: &[Block],
    length: usize,
    values: usize,
    masks: &[u64],
    allowed: &mut [u64],
    scratch: &mut [u64],
    fault: &Fault,
) -> bool {
    let Some(slack) = length.checked_sub(shortest_length(clue)) else { return false };
    let (line, allowed) = (Masks { masks, values }, Masks { masks: allowed, values });
    // With the width of a set known when compiling, its loops fall away. Firmware spares the flash.
    match words_of(slack + 1) {
        1 if cfg!(not(target_os = "none")) => {
            passes(clue, slack, 1, &line, allowed, scratch, fault)
        }
        words => passes(clue, slack, words, &line, allowed, scratch, fault),
    }
}

#[inline(always)]
fn passes(
    clue: &[Block],
    slack: usize,
    words: usize,
    line: &Masks<&[u64]>,
    mut allowed: Masks<&mut [u64]>,
    scratch: &mut [u64],
    fault: &Fault,
) -> bool {
    // `scratch` starts with the shifts that the pass has just reached. Then come two sets for each
    // block: the shifts whose first cell can be a gap before it, and those at which it fits.
    let Some((current, sets)) = fault.check(scratch.split_at_mut_checked(words)) else {
        return false;
    };
    let (gap_set, fit_set) = (|place| 2 * place * words, |place| (2 * place + 1) * words);

    current.fill(0);
    fault.put(current, 0, 1);
    let mut earliest = 0;
    for place in 0..=clue.len() {
        let (block, gap) = (clue.get(place), needs_gap(clue, place));
        let mut carry = 0;
        for (word, shifts) in current.iter_mut().enumerate() {
            let (first, seeds) = (earliest + 64 * word, *shifts | carry);
            let mut gaps = 0;
            if seeds != 0 {
                let background = line.window(0, first);
                *shifts = spread_up(seeds, background);
                gaps = *shifts & background;
                if let Some(&block) = block {
                    *shifts &= line.fits(block, first);
                    if gap {
                        *shifts &= line.window(0, first + block.length());
                    }
                }
            }
            carry = gaps >> 63;
            fault.put(sets, gap_set(place) + word, gaps);
            fault.put(sets, fit_set(place) + word, *shifts);
        }
        earliest += block.map_or(0, |block| block.length() + usize::from(gap));
    }
    // The line's end is like one more block, which has to take up all the slack.
    if fault.at(current, slack / 64) >> (slack % 64) & 1 == 0 {
        return false;
    }

    current.fill(0);
    fault.put(current, slack / 64, 1 << (slack % 64));
    for place in (0..=clue.len()).rev() {
        let (block, gap) = (clue.get(place), needs_gap(clue, place));
        earliest -= block.map_or(0, |block| block.length() + usize::from(gap));
        let mut carry = 0;
        for (word, shifts) in current.iter_mut().enumerate().rev() {
            let first = earliest + 64 * word;
            let (starts, gaps) = (
                *shifts & fault.at(sets, fit_set(place) + word),
                fault.at(sets, gap_set(place) + word),
            );
            if let Some(&block) = block.filter(|_| starts != 0) {
                allowed.cover(block, first, starts);
                if gap {
                    allowed.allow(0, first + block.length(), starts);
                }
            }
            *shifts = spread_down(starts | carry & gaps, gaps);
            allowed.allow(0, first, gaps & (*shifts >> 1 | carry));
            carry = *shifts << 63;
        }
    }
    true
}

/// A line's masks, read and written 64 cells at a time from any cell.
struct Masks<M> {
    masks: M,
    values: usize,
}

impl Masks<&[u64]> {
    /// Which of the 64 cells from `first` on can take the value.
    #[inline(always)]
    fn window(&self, value: u8, first: usize) -> u64 {
        let place = first / 64 * self.values + usize::from(value);
        let word = |place| u128::from(self.masks.get(place).copied().unwrap_or(0));
        ((word(place + self.values) << 64 | word(place)) >> (first % 64)) as u64
    }

    /// At which of the 64 cells from `first` on the block can start.
    #[inline(always)]
    fn fits(&self, block: Block, first: usize) -> u64 {
        let (colour, length) = (block.colour(), block.length());
        let near = self.window(colour, first);
        if length == 1 {
            return near;
        }
        if length <= 64 {
            let mut fits = u128::from(self.window(colour, first + 64)) << 64 | u128::from(near);
            doublings(length, |distance| fits &= fits >> (distance % 64));
            return fits as u64;
        }
        // So long a block reaches past the window, so its starts are one stretch: after the last
        // barred cell in the window, and short of the first barred cell beyond.
        let mut clear = 64;
        while clear < length + 63 {
            let more = self.window(colour, first + clear).trailing_ones() as usize;
            clear += more;
            if more < 64 {
                break;
            }
        }
        !low_bits(64 - near.leading_ones() as usize) & low_bits((clear + 1).saturating_sub(length))
    }
}

impl Masks<&mut [u64]> {
    /// Allows the value in some of the 64 cells from `first` on.
    #[inline(always)]
    fn allow(&mut self, value: u8, first: usize, cells: u64) {
        let place = first / 64 * self.values + usize::from(value);
        let cells = u128::from(cells) << (first % 64);
        for (place, cells) in [(place, cells as u64), (place + self.values, (cells >> 64) as u64)] {
            if let Some(mask) = self.masks.get_mut(place) {
                *mask |= cells;
            }
        }
    }

    /// Allows the block's colour wherever it lies when it starts at one of `starts`.
    #[inline(always)]
    fn cover(&mut self, block: Block, first: usize, starts: u64) {
        let (colour, length) = (block.colour(), block.length());
        if length <= 64 {
            let mut covered = u128::from(starts);
            doublings(length, |distance| covered |= covered << (distance % 64));
            self.allow(colour, first, covered as u64);
            if covered >> 64 != 0 {
                self.allow(colour, first + 64, (covered >> 64) as u64);
            }
            return;
        }
        let mut from = first + lowest(starts) as usize;
        let end = first + 63 - starts.leading_zeros() as usize + length;
        while from < end {
            self.allow(colour, from, low_bits(end - from));
            from += 64;
        }
    }
}
