//! Stopping long work when the caller says so.

use crate::Step;

/// The units that a search gets between two calls to the caller.
const BUDGET: u32 = 64;

/// The work was given up.
pub(crate) struct Stopped;

/// Yes or no, unless the work was given up.
pub(crate) type Answer = Result<bool, Stopped>;

/// The caller's say in how long the work goes on.
pub(crate) struct Patience<'p>(pub(crate) &'p mut dyn FnMut(u32) -> bool);

impl Patience<'_> {
    pub(crate) fn spend(&mut self, units: u32) -> Result<(), Stopped> {
        if (self.0)(units) { Ok(()) } else { Err(Stopped) }
    }

    /// Spends the cost of reading this many cells one by one.
    pub(crate) fn read(&mut self, cells: usize) -> Result<(), Stopped> {
        self.spend(1 + (cells / 16) as u32)
    }

    /// Steps a search, and says whether it came to another solution.
    pub(crate) fn search(&mut self, mut step: impl FnMut(u32) -> Step) -> Answer {
        loop {
            match step(BUDGET) {
                Step::Working => self.spend(BUDGET)?,
                Step::Solution => return Ok(true),
                Step::Exhausted => return Ok(false),
                Step::Stalled => return Err(Stopped),
            }
        }
    }
}
