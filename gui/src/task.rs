//! Work in the background.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, TryRecvError, sync_channel};
use std::thread::JoinHandle;
use std::time::Duration;

use egui::Context;
use gridwright_host::solve::Hooks;

/// A new thread may be given the core of the one that started it, so it lets that one finish first.
const REST_OF_THE_FRAME: Duration = Duration::from_millis(3);

/// A thread and the reports that it sends. Dropping the task cancels the work.
pub(crate) struct Task<T> {
    reports: Receiver<T>,
    cancelled: Arc<AtomicBool>,
    thread: std::thread::Thread,
    running: bool,
}

/// The working end of a [`Task`].
pub(crate) struct Reporter<T> {
    reports: SyncSender<T>,
    cancelled: Arc<AtomicBool>,
    context: Context,
}

impl<T: Send + 'static> Task<T> {
    pub(crate) fn spawn(
        context: &Context,
        work: impl FnOnce(&Reporter<T>) + Send + 'static,
    ) -> Self {
        let (sender, reports) = sync_channel(2);
        let cancelled = Arc::<AtomicBool>::default();
        let context = context.clone();
        let reporter =
            Reporter { reports: sender, cancelled: cancelled.clone(), context: context.clone() };
        let handle = std::thread::spawn(move || {
            // Where cores are few the window comes first. Only on Linux is `nice` for one thread.
            #[cfg(target_os = "linux")]
            let _ = rustix::process::nice(5);
            std::thread::sleep(REST_OF_THE_FRAME);
            work(&reporter);
            drop(reporter);
            context.request_repaint();
        });
        Self { reports, cancelled, thread: handle.thread().clone(), running: true }
    }

    /// The next report, if one has come.
    pub(crate) fn next(&mut self) -> Option<T> {
        let report = self.reports.try_recv();
        self.running &= !matches!(report, Err(TryRecvError::Disconnected));
        report.ok()
    }

    /// The last of the reports that have come.
    pub(crate) fn latest(&mut self) -> Option<T> {
        std::iter::from_fn(|| self.next()).last()
    }

    /// False once the work has ended and every report is taken.
    pub(crate) fn is_running(&self) -> bool {
        self.running
    }
}

impl<T> Task<T> {
    /// Has a [resting](Reporter::rest_while) thread look again.
    pub(crate) fn wake(&self) {
        self.thread.unpark();
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
        self.wake();
    }
}

impl<T> Reporter<T> {
    /// Sends a report and wakes the window. It waits while earlier reports lie unread.
    pub(crate) fn send(&self, report: T) {
        if self.reports.send(report).is_ok() {
            self.context.request_repaint();
        }
    }

    pub(crate) fn cancel_flag(&self) -> &AtomicBool {
        &self.cancelled
    }

    /// Hooks that stop the library's work when the task is cancelled.
    pub(crate) fn hooks(&self) -> Hooks<'_> {
        Hooks::new().cancel_on(&self.cancelled)
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    /// Sleeps while there is nothing to do, or until the task is cancelled.
    pub(crate) fn rest_while(&self, is_idle: impl Fn() -> bool) {
        while is_idle() && !self.is_cancelled() {
            std::thread::park();
        }
    }

    /// Waits a moment and says whether the work is still wanted, so that a burst of changes starts
    /// it only once.
    pub(crate) fn settle(&self) -> bool {
        std::thread::sleep(Duration::from_millis(60));
        !self.is_cancelled()
    }
}

/// Jobs that are done in order and never cancelled. Dropping the queue waits for them.
#[derive(Default)]
pub(crate) struct Queue {
    last: Option<JoinHandle<()>>,
}

impl Queue {
    pub(crate) fn push(&mut self, job: impl FnOnce() + Send + 'static) {
        let earlier = std::mem::take(self);
        self.last = Some(std::thread::spawn(|| {
            drop(earlier);
            job();
        }));
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.last.as_ref().is_some_and(|last| !last.is_finished())
    }
}

impl Drop for Queue {
    fn drop(&mut self) {
        drop(self.last.take().map(JoinHandle::join));
    }
}
