//! Where a step of a hinter's work stopped.

use crate::Step;
use crate::budget::{Budget, Paused};

/// The units of work between two calls to the caller of a method that ends in `_while`.
const SLICE: u32 = 16;

/// Where a step of [`Explain`](super::Explain) stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Progress<T> {
    /// The budget is spent. Step again.
    Working,
    /// The work is done, with this result. Stepping again gives the same answer.
    Done(T),
    /// It takes a [stage](crate::stages) that the hinter was made without. Stepping again gives the
    /// same answer.
    Stalled,
}

/// Why work returned without its result.
pub(crate) enum Halt {
    Paused,
    Stalled,
}

impl From<Paused> for Halt {
    fn from(_: Paused) -> Self {
        Self::Paused
    }
}

/// Yes or no, once the work is done.
pub(crate) type Answer = Result<bool, Halt>;

impl<T> Progress<T> {
    pub(crate) fn of(result: Result<T, Halt>) -> Self {
        match result {
            Ok(result) => Self::Done(result),
            Err(Halt::Paused) => Self::Working,
            Err(Halt::Stalled) => Self::Stalled,
        }
    }
}

/// Steps until the work ends or `go_on` says no.
pub(super) fn step_while<T>(
    go_on: &mut dyn FnMut(u32) -> bool,
    mut step: impl FnMut(u32) -> Progress<T>,
) -> Option<T> {
    loop {
        match step(SLICE) {
            Progress::Working if go_on(SLICE) => {}
            Progress::Done(result) => return Some(result),
            _ => return None,
        }
    }
}

/// Whether a search that has stopped found a solution.
pub(crate) fn is_solution(step: Step) -> Answer {
    match step {
        Step::Solution => Ok(true),
        Step::Exhausted => Ok(false),
        _ => Err(Halt::Stalled),
    }
}

/// Steps a solver, and says whether it came to another solution.
pub(crate) fn search(budget: &mut Budget, mut step: impl FnMut(u32) -> Step) -> Answer {
    const UNITS: u32 = 8;
    loop {
        budget.spend(UNITS as usize)?;
        match step(UNITS) {
            Step::Working => {}
            step => return is_solution(step),
        }
    }
}
