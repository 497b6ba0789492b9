//! A number of solutions, of any magnitude.

use std::fmt;

use num_bigint::BigUint;

/// An exact number of solutions, which may be far beyond any integer type. It displays in decimal.
///
/// ```
/// use gridwright_core::Size;
/// use gridwright_host::document::{Kind, Puzzle};
/// use gridwright_host::solve::{Goal, Request, Workspace};
///
/// let board = Puzzle::blank(Kind::Tour, Size::of::<6, 6>());
/// let count = Workspace::new().run(&board, &Request::new(Goal::Count))?.count.unwrap();
/// assert_eq!((count.to_string().as_str(), count.to_u64()), ("1072", Some(1072)));
/// # Ok::<(), gridwright_host::solve::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(pub(crate) BigUint);

impl Count {
    /// The count, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }

    /// The digits in base 2³², the lowest first; none for 0. Libraries of big integers take these.
    pub fn to_words(&self) -> Vec<u32> {
        self.0.to_u32_digits()
    }
}

impl From<u64> for Count {
    fn from(count: u64) -> Self {
        Self(count.into())
    }
}

impl From<gridwright_core::Count<'_>> for Count {
    fn from(count: gridwright_core::Count<'_>) -> Self {
        Self(BigUint::from_slice(count.words()))
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
