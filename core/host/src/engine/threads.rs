//! The threads that stand idle, for a hard puzzle to borrow.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};
use std::thread;

/// The threads that the workspaces of one batch share.
pub(crate) struct Threads {
    /// Found only when asked for, because that takes as long as a small puzzle.
    total: OnceLock<usize>,
    busy: AtomicUsize,
}

impl Threads {
    /// `total` threads, or one for each core, of which the caller's is busy.
    pub(crate) fn new(total: Option<NonZeroUsize>) -> Arc<Self> {
        let total = total.map_or_else(OnceLock::new, |total| total.get().into());
        Arc::new(Self { total, busy: AtomicUsize::new(1) })
    }

    pub(crate) fn total(&self) -> usize {
        *self.total.get_or_init(|| thread::available_parallelism().map_or(1, NonZeroUsize::get))
    }

    /// Takes the idle threads, up to `most`.
    pub(crate) fn borrow(&self, most: usize) -> Borrowed<'_> {
        let spare = |busy| self.total().saturating_sub(busy).min(most);
        let take = |busy| Some(busy + spare(busy));
        let (Ok(before) | Err(before)) =
            self.busy.fetch_update(Ordering::Relaxed, Ordering::Relaxed, take);
        Borrowed { threads: self, count: spare(before) }
    }

    /// The caller's own thread, which counts as idle once this is dropped.
    pub(crate) fn own(&self) -> Borrowed<'_> {
        Borrowed { threads: self, count: 1 }
    }
}

/// The right to run some more threads, until it is dropped.
pub(crate) struct Borrowed<'a> {
    threads: &'a Threads,
    count: usize,
}

impl Borrowed<'_> {
    pub(crate) fn count(&self) -> usize {
        self.count
    }
}

impl Drop for Borrowed<'_> {
    fn drop(&mut self) {
        self.threads.busy.fetch_sub(self.count, Ordering::Relaxed);
    }
}
