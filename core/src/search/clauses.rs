//! The language in which a family states its rules for clause learning.

use core::ops::Not;

use bytemuck::{Pod, Zeroable};

use crate::Cell;

/// A yes-or-no variable, or its negation. Variable 0 is always true.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub(crate) struct Literal(pub(super) u32);

impl Literal {
    pub(crate) const TRUE: Self = Self(0);
    pub(crate) const FALSE: Self = Self(1);

    #[inline]
    pub(super) const fn positive(variable: usize) -> Self {
        Self((variable as u32) << 1)
    }

    #[inline]
    pub(super) const fn variable(self) -> usize {
        (self.0 >> 1) as usize
    }

    /// The literal's place in a table with two entries a variable.
    #[inline]
    pub(super) const fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub(super) const fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }
}

impl Not for Literal {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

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
