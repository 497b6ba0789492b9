//! The language in which a family states its rules for clause learning.

use crate::Cell;
use crate::sat::Literal;

/// New variables, numbered from 0.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Variables {
    pub(super) first: usize,
}

impl Variables {
    #[inline]
    pub(crate) const fn nth(self, number: usize) -> Literal {
        Literal::positive(self.first + number)
    }
}

/// Collects clauses. If memory runs out it notes that itself, and the search goes on without it.
pub(crate) trait Clauses {
    /// "The cell has this value": [`Literal::TRUE`] or [`Literal::FALSE`] if the board says so.
    fn has(&self, cell: Cell, value: u8) -> Literal;

    fn variables(&mut self, count: usize) -> Variables;

    /// At least one of the literals holds. Constants and repeats may be among them.
    /// Clauses of two or three literals are much the cheapest.
    fn add(&mut self, literals: &[Literal]);
}
