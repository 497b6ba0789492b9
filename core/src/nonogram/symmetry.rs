//! The cells of a picture that its symmetry keeps alike.

use crate::bits::ones;
use crate::{Cell, Size, Symmetry};

/// A group of the square's eight symmetries, one bit each. Symmetry number `n` mirrors left and
/// right if `n & 1`, then top and bottom if `n & 2`, and then transposes if `n & 4`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Orbits(u8);

impl Orbits {
    pub(super) const NONE: Self = Self(0b1);
    pub(super) const MIRROR: Self = Self(0b11);

    /// Where the symmetry is free, none is imposed.
    pub(super) const fn of(symmetry: Symmetry) -> Self {
        match symmetry {
            Symmetry::Any | Symmetry::None => Self::NONE,
            Symmetry::Mirror => Self::MIRROR,
            Symmetry::Both => Self(0b1111),
            Symmetry::HalfTurn => Self(0b1001),
            Symmetry::QuarterTurn => Self(0b0110_1001),
            Symmetry::Kaleidoscope => Self(0b1111_1111),
        }
    }

    pub(super) const fn needs_square(self) -> bool {
        self.0 >> 4 != 0
    }

    /// The most cells in an orbit.
    pub(super) const fn order(self) -> usize {
        self.0.count_ones() as usize
    }

    /// A cell and its images, some of which may be the same.
    #[inline]
    pub(super) fn of_cell(self, cell: Cell, size: Size) -> impl Iterator<Item = Cell> {
        ones(self.0.into()).map(move |number| {
            let flipped = |at, length, bit| if number & bit == 0 { at } else { length - 1 - at };
            let row = flipped(cell.row(), size.height(), 2);
            let image = Cell::new(row, flipped(cell.column(), size.width(), 1));
            if number & 4 == 0 { image } else { image.transposed() }
        })
    }
}
