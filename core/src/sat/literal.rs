//! Variables and their negations.

use core::ops::Not;

use bytemuck::{Pod, Zeroable};

/// A yes-or-no variable, or its negation. Variable 0 is always true.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub(crate) struct Literal(pub(super) u32);

impl Literal {
    pub(crate) const TRUE: Self = Self(0);
    pub(crate) const FALSE: Self = Self(1);

    #[inline]
    pub(crate) const fn positive(variable: usize) -> Self {
        Self((variable as u32) << 1)
    }

    #[inline]
    pub(crate) const fn variable(self) -> usize {
        (self.0 >> 1) as usize
    }

    /// The literal's place in a table with two entries a variable.
    #[inline]
    pub(crate) const fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub(crate) const fn is_positive(self) -> bool {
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
