//! How far each block can move on a stable board.

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::Block;
use super::line::needs_gap;
use crate::Line;
use crate::search::Board;
use crate::table::Access;

/// No completion of the line starts the block outside these bounds. They hold every cell of a blot.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Bounds {
    earliest: u16,
    latest: u16,
}

impl Bounds {
    #[inline]
    pub(super) fn earliest(self) -> usize {
        self.earliest.into()
    }

    #[inline]
    pub(super) fn latest(self) -> usize {
        self.latest.into()
    }

    #[inline]
    pub(super) fn starts(self) -> Range<usize> {
        self.earliest()..self.latest() + 1
    }
}

/// Pushes the blocks to either end, past the cells that bar them. The line has a completion.
pub(super) fn find(board: &impl Board, line: Line, clue: &[Block], bounds: &mut [Bounds]) {
    let fits = |block: Block, start: usize| {
        let candidates = |offset| board.candidates(line.cell(offset));
        let differs =
            |offset| offset >= line.length() || candidates(offset).single() != Some(block.colour());
        let end = start + block.length();
        end <= line.length()
            && (start..end).all(|offset| candidates(offset).contains(block.colour()))
            && (block.stretches() || differs(start.wrapping_sub(1)) && differs(end))
    };
    let span = |place: usize| clue.at(place).length() + usize::from(needs_gap(clue, place));

    let mut end = line.length();
    for (place, &block) in clue.iter().enumerate().rev() {
        let last = end.saturating_sub(span(place));
        end = (0..last + 1).rfind(|&start| fits(block, start)).unwrap_or(0);
        bounds.put(place, Bounds { earliest: 0, latest: end as u16 });
    }
    let mut first = 0;
    for (place, (&block, bounds)) in clue.iter().zip(bounds).enumerate() {
        let earliest = (first..bounds.latest()).find(|&start| fits(block, start));
        bounds.earliest = earliest.map_or(bounds.latest, |start| start as u16);
        first = bounds.earliest() + span(place);
    }
}
