//! Counting along a line, in clauses.

use core::ops::Range;

use crate::search::{Clauses, Literal, Variables};

/// A count so far, in unary: one variable for "at least n", for each n that is in doubt.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tally {
    least: usize,
    most: usize,
    above_least: Variables,
}

impl Tally {
    /// The count one cell later, which is the same or one more, and lies from `least` to `most`.
    /// The caller adds the clauses that say when it grows.
    pub(crate) fn next(self, least: usize, most: usize, clauses: &mut impl Clauses) -> Self {
        let next = Self { least, most, above_least: clauses.variables(most.saturating_sub(least)) };
        for count in self.counts_with(next) {
            clauses.add(&[!self.at_least(count), next.at_least(count)]);
            clauses.add(&[!next.at_least(count + 1), self.at_least(count)]);
        }
        next
    }

    /// The counts at which a clause about the two tallies can say something.
    pub(crate) fn counts_with(self, other: Self) -> Range<usize> {
        self.least.min(other.least)..self.most.max(other.most) + 1
    }

    pub(crate) fn at_least(self, count: usize) -> Literal {
        if count <= self.least {
            Literal::TRUE
        } else if count > self.most {
            Literal::FALSE
        } else {
            self.above_least.nth(count - self.least - 1)
        }
    }
}
