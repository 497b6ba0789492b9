//! A player's work in one cell.

use gridwright_core::Candidates;
use gridwright_core::play::Entry;

/// What a player has put in one cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Mark {
    /// The value entered, as in a [`Solution`](super::Solution). Crossing out a nonogram's cell
    /// enters 0.
    pub value: Option<u64>,
    /// The values pencilled in. On a tour its bits are the sides crossed out, and on an XOR Kakuro
    /// they are the [pencilled entry](Self::pencilled_entry).
    pub pencil: Candidates,
}

impl Mark {
    /// A cell with a value entered and nothing pencilled in.
    pub const fn entered(value: u64) -> Self {
        Self { value: Some(value), pencil: Candidates::NONE }
    }

    /// The mark as the core reads it.
    pub(crate) const fn entry(self) -> Entry {
        Entry::new(self.value, self.pencil)
    }

    /// The number pencilled in a cell of an XOR Kakuro, whose entries are too many for a set.
    ///
    /// ```
    /// use gridwright_host::document::Mark;
    ///
    /// let mark = Mark::default().with_pencilled_entry(Some(1 << 59));
    /// assert_eq!((mark.value, mark.pencilled_entry()), (None, Some(1 << 59)));
    /// ```
    pub const fn pencilled_entry(self) -> Option<u64> {
        if self.pencil.is_empty() { None } else { Some(self.pencil.bits()) }
    }

    /// The same mark with another [pencilled entry](Self::pencilled_entry). No entry is 0, so 0
    /// rubs it out as `None` does.
    #[must_use]
    pub fn with_pencilled_entry(self, entry: Option<u64>) -> Self {
        Self { pencil: Candidates::from_bits(entry.unwrap_or(0)), ..self }
    }
}
