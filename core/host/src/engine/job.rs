//! One request under way: its clock, its hooks and its threads.

use std::ops::ControlFlow;

use gridwright_core::{Observer, Solve, Step};

use super::threads::{Borrowed, Threads};
use super::{Clock, Error, Hooks, Request};
use crate::document::Solution;

/// The work between two looks at the clock: about a millisecond.
pub(crate) const BUDGET: u32 = 10_000;

pub(crate) struct Job<'a> {
    pub(crate) request: Request,
    pub(crate) clock: Clock<'a>,
    pub(crate) observer: Option<&'a mut dyn Observer>,
    pub(crate) listener: Option<&'a mut dyn FnMut(Solution) -> ControlFlow<()>>,
    pub(crate) threads: &'a Threads,
}

impl<'a> Job<'a> {
    pub(crate) fn start<'h: 'a>(
        request: Request,
        mut hooks: Hooks<'h>,
        threads: &'a Threads,
    ) -> Self {
        // Taken apart, the hooks can be borrowed for as short a time as the threads.
        Self {
            request,
            clock: Clock::start(request.time_limit, &mut hooks),
            observer: hooks.observer.map(|hook| hook as _),
            listener: hooks.listener.map(|hook| hook as _),
            threads,
        }
    }

    /// Takes the idle threads, up to `most`. Observed work gets none.
    pub(crate) fn borrow_threads(&self, most: usize) -> Borrowed<'a> {
        self.threads.borrow(if self.observer.is_some() { 0 } else { most })
    }

    /// One short step, seen by the observer if there is one.
    pub(crate) fn step(&mut self, solver: &mut dyn Solve) -> Result<Step, Error> {
        Error::unless_faulty(match &mut self.observer {
            Some(observer) => solver.step_observed(BUDGET, *observer),
            None => solver.step(BUDGET),
        })
    }
}
