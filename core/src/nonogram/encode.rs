//! A line's clue in the order encoding: clauses over "this block starts at or before that cell".
//!
//! Learning over block positions, and not over cells alone, is what makes hard puzzles tractable.

use super::Block;
use super::bounds::Bounds;
use super::line::needs_gap;
use crate::Line;
use crate::search::{Clauses, Literal, Variables};

/// The places left to one cell of a block, with a variable for each but the last.
#[derive(Clone, Copy)]
struct Places {
    earliest: usize,
    latest: usize,
    variables: Variables,
}

impl Places {
    fn new(bounds: Bounds, clauses: &mut impl Clauses) -> Self {
        let (earliest, latest) = (bounds.earliest(), bounds.latest());
        Self { earliest, latest, variables: clauses.variables(latest - earliest) }
    }

    /// The cell lies before the one at `place`.
    fn before(self, place: usize) -> Literal {
        match place {
            _ if place <= self.earliest => Literal::FALSE,
            _ if place > self.latest => Literal::TRUE,
            _ => self.variables.nth(place - 1 - self.earliest),
        }
    }

    /// The places of the block's last cell, given those of its first. A blot's moves by itself.
    fn of_last_cell(self, block: Block, clauses: &mut impl Clauses) -> Self {
        if !block.stretches() {
            let beyond = block.length() - 1;
            return Self { earliest: self.earliest + beyond, latest: self.latest + beyond, ..self };
        }
        let last = Self { variables: clauses.variables(self.latest - self.earliest), ..self };
        for offset in self.earliest + 1..=self.latest {
            clauses.add(&[!last.before(offset), last.before(offset + 1)]);
            clauses.add(&[!last.before(offset), self.before(offset)]);
        }
        last
    }
}

pub(super) fn line(line: Line, clue: &[Block], bounds: &[Bounds], clauses: &mut impl Clauses) {
    // The block before: the places of its last cell, and the gap that must follow it.
    let mut previous: Option<(Places, usize)> = None;
    for place in 0..=clue.len() {
        let block = clue.get(place);
        let first = bounds.get(place).map(|&bounds| Places::new(bounds, clauses));

        // Between the end of one block and the start of the next, cells are background.
        let from = previous.map_or(0, |(last, _)| last.earliest + 1);
        for offset in from..first.map_or(line.length(), |first| first.latest) {
            let ended = previous.map_or(Literal::TRUE, |(last, _)| last.before(offset));
            let begun = first.map_or(Literal::FALSE, |first| first.before(offset + 1));
            clauses.add(&[!ended, begun, clauses.has(line.cell(offset), 0)]);
        }

        let (Some(&block), Some(first)) = (block, first) else { break };
        for offset in first.earliest + 1..=first.latest + 1 {
            clauses.add(&[!first.before(offset), first.before(offset + 1)]);
            if let Some((last, gap)) = previous {
                clauses.add(&[!first.before(offset), last.before(offset.saturating_sub(1 + gap))]);
            }
        }
        // Between its start and its end, cells have the block's colour.
        let last = first.of_last_cell(block, clauses);
        for offset in first.earliest..=last.latest {
            let coloured = clauses.has(line.cell(offset), block.colour());
            clauses.add(&[!first.before(offset + 1), last.before(offset), coloured]);
        }
        previous = Some((last, usize::from(needs_gap(clue, place))));
    }
}
