//! A line's clue as clauses over "this block starts at or before that cell".
//!
//! Learning over block positions, and not over cells alone, is what makes hard puzzles tractable.

use super::Block;
use super::line::needs_gap;
use crate::Line;
use crate::search::{Clauses, Literal, Variables};
use crate::table::Access;

/// The starts left to one block, with a variable for each but the last.
#[derive(Clone, Copy)]
struct Starts {
    earliest: usize,
    latest: usize,
    variables: Variables,
}

impl Starts {
    /// The block starts before the cell at `place`.
    fn before(self, place: usize) -> Literal {
        match place {
            _ if place <= self.earliest => Literal::FALSE,
            _ if place > self.latest => Literal::TRUE,
            _ => self.variables.nth(place - 1 - self.earliest),
        }
    }
}

/// `latest` has room for a number for each block.
pub(super) fn line(line: Line, clue: &[Block], latest: &mut [u64], clauses: &mut impl Clauses) {
    // Blocks are pushed to either end past the cells that bar them. That need not be exact: unit
    // propagation tightens the bounds, and it only saves variables.
    let mut end = line.length();
    for (place, &block) in clue.iter().enumerate().rev() {
        let last = end.saturating_sub(block.length() + usize::from(needs_gap(clue, place)));
        end = (0..=last).rev().find(|&start| fits(line, block, start, clauses)).unwrap_or(0);
        latest.put(place, end as u64);
    }

    // The block before: its starts, its length, and the gap that must follow it.
    let mut previous: Option<(Starts, usize, usize)> = None;
    for place in 0..=clue.len() {
        let block = clue.get(place);
        let starts = block.map(|&block| {
            let first = previous.map_or(0, |(starts, length, gap)| starts.earliest + length + gap);
            let latest = latest.at(place) as usize;
            let earliest = (first..latest).find(|&start| fits(line, block, start, clauses));
            let earliest = earliest.unwrap_or(latest);
            Starts { earliest, latest, variables: clauses.variables(latest - earliest) }
        });

        // Between the end of one block and the start of the next, cells are background.
        let from = previous.map_or(0, |(starts, length, _)| starts.earliest + length);
        for offset in from..starts.map_or(line.length(), |starts| starts.latest) {
            let ended = previous
                .map_or(Literal::TRUE, |(starts, length, _)| starts.before(offset + 1 - length));
            let begun = starts.map_or(Literal::FALSE, |starts| starts.before(offset + 1));
            clauses.add(&[!ended, begun, clauses.has(line.cell(offset), 0)]);
        }

        let (Some(block), Some(starts)) = (block, starts) else { break };
        for offset in starts.earliest + 1..=starts.latest + 1 {
            clauses.add(&[!starts.before(offset), starts.before(offset + 1)]);
            if let Some((earlier, length, gap)) = previous {
                clauses.add(&[
                    !starts.before(offset),
                    earlier.before(offset.saturating_sub(length + gap)),
                ]);
            }
        }
        // Between its start and its end, cells have the block's colour.
        for offset in starts.earliest..starts.latest + block.length() {
            let ended = starts.before((offset + 1).saturating_sub(block.length()));
            let coloured = clauses.has(line.cell(offset), block.colour());
            clauses.add(&[!starts.before(offset + 1), ended, coloured]);
        }
        previous = Some((starts, block.length(), usize::from(needs_gap(clue, place))));
    }
}

/// Whether the block can lie here, going by its own cells and the two beside it.
fn fits(line: Line, block: Block, start: usize, clauses: &impl Clauses) -> bool {
    let has = |offset| clauses.has(line.cell(offset), block.colour());
    let end = start + block.length();
    end <= line.length()
        && (start..end).all(|offset| has(offset) != Literal::FALSE)
        && (start == 0 || has(start - 1) != Literal::TRUE)
        && (end == line.length() || has(end) != Literal::TRUE)
}
