//! Keeping a time limit and a cancel flag, and reporting progress.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use gridwright_core::Effort;

use super::{Hooks, Limit, Progress};

const REPORT_EVERY: Duration = Duration::from_millis(100);

/// The time that one piece of work has taken, and whether it may go on.
pub(crate) struct Clock<'a> {
    time_limit: Option<Duration>,
    cancel: Option<&'a AtomicBool>,
    progress: Option<&'a mut dyn FnMut(Progress)>,
    started: Instant,
    next_report: Duration,
}

impl<'a> Clock<'a> {
    /// Takes over the hooks that cancel the work and follow its progress.
    pub(crate) fn start<'h: 'a>(time_limit: Option<Duration>, hooks: &mut Hooks<'h>) -> Self {
        Self {
            time_limit,
            cancel: hooks.cancel.take(),
            progress: hooks.progress.take().map(|hook| hook as _),
            started: Instant::now(),
            next_report: REPORT_EVERY,
        }
    }

    pub(crate) fn time(&self) -> Duration {
        self.started.elapsed()
    }

    /// To be called every few milliseconds of work: keeps the limits and reports progress.
    pub(crate) fn tick(&mut self, effort: Effort, fraction: Option<f64>) -> Result<(), Limit> {
        if self.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return Err(Limit::Cancelled);
        }
        let time = self.time();
        if self.time_limit.is_some_and(|limit| time >= limit) {
            return Err(Limit::Time);
        }
        if time >= self.next_report
            && let Some(report) = &mut self.progress
        {
            self.next_report = time + REPORT_EVERY;
            report(Progress { time, effort, fraction });
        }
        Ok(())
    }
}
