//! The three rules as clauses.

use super::MAX_SIDE;
use crate::Line;
use crate::bits::low_bits;
use crate::search::{Clauses, Literal};
use crate::table::Access;
use crate::two_tone::{Known, Tally};

pub(super) fn no_triples(line: Line, clauses: &mut impl Clauses) {
    for last in 2..line.length() {
        for value in [0, 1] {
            let triple = [last - 2, last - 1, last].map(|at| clauses.has(line.cell(at), value));
            clauses.add(&triple.map(|literal| !literal));
        }
    }
}

/// Counts the 1s from the start of the line.
pub(super) fn balance(line: Line, known: Known, clauses: &mut impl Clauses) {
    let length = line.length();
    // The fewest and the most 1s in a stretch, of which each value takes a third at least.
    let bounds = |stretch: u64| {
        let count = |cells: u64| (cells & stretch).count_ones() as usize;
        let (all, third) = (count(u64::MAX), count(u64::MAX) / 3);
        (count(known.ones).max(third), all - count(known.zeros).max(third))
    };
    let mut recent = [Tally::default(); 3];
    for (offset, cell) in line.cells().enumerate() {
        let (least, most) = bounds(low_bits(offset + 1));
        let (least_after, most_after) = bounds(low_bits(length) & !low_bits(offset + 1));
        let least = least.max((length / 2).saturating_sub(most_after));
        let most = most.min(length.div_ceil(2).saturating_sub(least_after));

        let [three_back, two_back, before] = recent;
        let (after, is_one) = (before.next(least, most, clauses), clauses.has(cell, 1));
        for count in before.counts_with(after) {
            clauses.add(&[!before.at_least(count), !is_one, after.at_least(count + 1)]);
            clauses.add(&[!after.at_least(count), is_one, before.at_least(count)]);
        }
        // Three cells add one or two. That follows, but stated it lets the count see triples.
        for count in three_back.counts_with(after).filter(|_| offset >= 2) {
            clauses.add(&[!three_back.at_least(count), after.at_least(count + 1)]);
            clauses.add(&[!after.at_least(count + 2), three_back.at_least(count)]);
        }
        recent = [two_back, before, after];
    }
}

/// Two parallel lines differ somewhere.
pub(super) fn differ(one: Line, other: Line, clauses: &mut impl Clauses) {
    let mut differences = [Literal::FALSE; MAX_SIDE];
    for (difference, cells) in differences.iter_mut().zip(one.cells().zip(other.cells())) {
        *difference = match (clauses.has(cells.0, 1), clauses.has(cells.1, 1)) {
            (Literal::FALSE, literal) | (literal, Literal::FALSE) => literal,
            (Literal::TRUE, literal) | (literal, Literal::TRUE) => !literal,
            (one, other) => {
                let differs = clauses.variables(1).nth(0);
                clauses.add(&[!differs, one, other]);
                clauses.add(&[!differs, !one, !other]);
                clauses.add(&[differs, !one, other]);
                clauses.add(&[differs, one, !other]);
                differs
            }
        };
    }
    clauses.add(differences.part(0..one.length()));
}
