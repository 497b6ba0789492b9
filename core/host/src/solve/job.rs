//! One request under way: its clock, its hooks and its threads.

use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use gridwright_core::{Effort, Solve, Step};

use super::threads::{Borrowed, Threads};
use super::{Hooks, Limit, Progress, Request};

/// The work between two looks at the clock: about a millisecond.
pub(super) const BUDGET: u32 = 10_000;

const REPORT_EVERY: Duration = Duration::from_millis(100);

pub(super) struct Job<'a> {
    pub(super) request: Request,
    pub(super) hooks: Hooks<'a>,
    pub(super) threads: &'a Threads,
    started: Instant,
    next_report: Duration,
}

impl<'a> Job<'a> {
    pub(super) fn start<'h: 'a>(request: Request, hooks: Hooks<'h>, threads: &'a Threads) -> Self {
        // Taken apart, the hooks can be borrowed for as short a time as the threads.
        let hooks = Hooks {
            cancel: hooks.cancel,
            progress: hooks.progress.map(|hook| hook as _),
            observer: hooks.observer.map(|hook| hook as _),
            listener: hooks.listener.map(|hook| hook as _),
        };
        Self { request, hooks, threads, started: Instant::now(), next_report: REPORT_EVERY }
    }

    pub(super) fn time(&self) -> Duration {
        self.started.elapsed()
    }

    /// Takes the idle threads, up to `most`. Observed work gets none.
    pub(super) fn borrow_threads(&self, most: usize) -> Borrowed<'a> {
        self.threads.borrow(if self.hooks.observer.is_some() { 0 } else { most })
    }

    /// To be called every few milliseconds of work: keeps the limits and reports progress.
    pub(super) fn tick(&mut self, effort: Effort, fraction: Option<f64>) -> Result<(), Limit> {
        if self.hooks.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return Err(Limit::Cancelled);
        }
        let time = self.time();
        if self.request.time_limit.is_some_and(|limit| time >= limit) {
            return Err(Limit::Time);
        }
        if time >= self.next_report
            && let Some(report) = &mut self.hooks.progress
        {
            self.next_report = time + REPORT_EVERY;
            report(Progress { time, effort, fraction });
        }
        Ok(())
    }

    /// One short step, seen by the observer if there is one.
    pub(super) fn step(&mut self, solver: &mut dyn Solve) -> Step {
        match &mut self.hooks.observer {
            Some(observer) => solver.step_observed(BUDGET, *observer),
            None => solver.step(BUDGET),
        }
    }
}
