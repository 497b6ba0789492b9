//! Where each state's number lies between two passes.
//!
//! The table has a *record* for each word of the half that was at rest, the major half, in the
//! order of [`Half::words`]. A record has a section for each [`Pivot`], and a section has a number
//! for each word of the minor half that completes the state, by [`Half::rank`].

use super::half::{BALANCES, Half, KINDS};

/// What has reached the cell between the halves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pivot {
    Nothing,
    BothSteps,
    /// One step, of a path that crosses the frontier again in the major half.
    ToMajor,
    /// The same, in the minor half.
    ToMinor,
}

impl Pivot {
    pub(super) const ALL: [Self; 4] =
        [Self::Nothing, Self::BothSteps, Self::ToMajor, Self::ToMinor];

    /// The height of the minor half; out of range if there is none.
    pub(super) fn minor_height(self, major: usize) -> usize {
        match self {
            Self::Nothing | Self::BothSteps => major,
            Self::ToMajor => major.wrapping_sub(1),
            Self::ToMinor => major + 1,
        }
    }
}

/// The colours of a frontier, which settle the states that it can hold.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Colours {
    /// The steps that have reached the frontier's light cells, less those to its dark ones. Each
    /// step joins the two colours and each swept cell has two, so all states share this number.
    pub(super) balance: i32,
    /// 1 if the pivot is light, and -1 if it is dark.
    pub(super) pivot: i32,
}

impl Colours {
    /// The balance of one half, given the other's.
    pub(super) fn other_balance(self, balance: i32, pivot: Pivot) -> i32 {
        let steps = match pivot {
            Pivot::Nothing => 0,
            Pivot::ToMajor | Pivot::ToMinor => 1,
            Pivot::BothSteps => 2,
        };
        self.balance - balance - self.pivot * steps
    }
}

/// The shape of one table. Its methods take the balance and height of a major word.
#[derive(Clone, Copy)]
pub(super) struct Layout<'a> {
    pub(super) major: &'a Half<'a>,
    pub(super) minor: &'a Half<'a>,
    pub(super) colours: Colours,
}

impl Layout<'_> {
    fn section_length(&self, balance: i32, height: usize, pivot: Pivot) -> usize {
        self.minor.count(self.colours.other_balance(balance, pivot), pivot.minor_height(height))
    }

    /// Where a section starts in its record.
    pub(super) fn section_start(&self, balance: i32, height: usize, pivot: Pivot) -> usize {
        let before = Pivot::ALL.into_iter().take_while(|&other| other != pivot);
        before.map(|other| self.section_length(balance, height, other)).sum()
    }

    /// The length of a record of each height.
    pub(super) fn record_lengths(&self, balance: i32) -> [usize; KINDS] {
        core::array::from_fn(|height| {
            Pivot::ALL.into_iter().map(|pivot| self.section_length(balance, height, pivot)).sum()
        })
    }

    /// Where the records of a balance start.
    pub(super) fn start(&self, balance: i32) -> usize {
        let length = |balance| -> usize {
            let records = self.record_lengths(balance).into_iter().enumerate();
            records.map(|(height, length)| length * self.major.count(balance, height)).sum()
        };
        (BALANCES.start..balance).map(length).sum()
    }

    pub(super) fn states(&self) -> usize {
        self.start(BALANCES.end)
    }
}
