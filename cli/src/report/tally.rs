//! How a batch went as a whole.

use std::fmt;

use crate::console::plural;
use crate::status::Status;

/// The number of puzzles with each verdict, and the worst status.
#[derive(Default)]
pub(crate) struct Tally {
    verdicts: Vec<(&'static str, usize)>,
    pub(crate) status: Status,
}

impl Tally {
    pub(crate) fn add(&mut self, verdict: &'static str, status: Status) {
        self.status = self.status.max(status);
        match self.verdicts.iter_mut().find(|(name, _)| *name == verdict) {
            Some((_, count)) => *count += 1,
            None => self.verdicts.push((verdict, 1)),
        }
    }

    pub(crate) fn total(&self) -> usize {
        self.verdicts.iter().map(|(_, count)| count).sum()
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts: Vec<_> =
            self.verdicts.iter().map(|(name, count)| format!("{count} {name}")).collect();
        write!(f, "{}: {}", plural(self.total(), "puzzle"), parts.join(", "))
    }
}
