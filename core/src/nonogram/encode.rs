//! A line's clue in the order encoding: clauses over "this block starts at or before that cell".
//!
//! Learning over block positions, and not over cells alone, is what makes hard puzzles tractable.

use super::Block;
use super::bounds::Bounds;
use super::line::needs_gap;
use crate::Line;
use crate::search::{Clauses, Literal, Variables};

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

pub(super) fn line(line: Line, clue: &[Block], bounds: &[Bounds], clauses: &mut impl Clauses) {
    // The block before: its starts, its length, and the gap that must follow it.
    let mut previous: Option<(Starts, usize, usize)> = None;
    for place in 0..=clue.len() {
        let block = clue.get(place);
        let starts = bounds.get(place).map(|bounds| {
            let (earliest, latest) = (bounds.earliest(), bounds.latest());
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
