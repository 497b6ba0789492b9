//! The working memory that solvers borrow.

use std::sync::{Mutex, MutexGuard, PoisonError};

use gridwright_core::words_for;
use memmap2::{MmapMut, MmapOptions};

use super::Limit;
use super::machine::{total_memory, usable_memory};

/// What a search gets beyond its need. It is fixed, not a share of what happens to be free, so
/// that a puzzle gives the same solution on every machine that has this much.
const SEARCH_EXTRA: usize = 1 << 30;

/// From this need on, large pages save more in page faults and lookups than they waste.
const LARGE_BOARD: usize = 8 << 20;

/// Held by the one puzzle of a batch that needs more than its share of the machine.
static OVERSIZED: Mutex<()> = Mutex::new(());

/// Pages that the system zeroes when they are first touched, so that unused ones cost nothing.
pub(crate) struct Memory {
    pages: Option<MmapMut>,
    /// The user's limit, if there is one.
    limit: Option<usize>,
    /// The puzzles that are solved at the same time.
    sharers: usize,
}

impl Memory {
    /// A limit is not a demand: one beyond the machine means all that it has.
    pub(crate) fn new(limit: Option<usize>, sharers: usize) -> Self {
        Self { pages: None, limit: limit.map(|limit| limit.min(total_memory())), sharers }
    }

    /// The most that can be lent.
    pub(crate) fn limit(&self) -> usize {
        self.limit.unwrap_or_else(usable_memory)
    }

    /// Memory for one of `racers` further solvers of the same puzzle; `None` under a user's limit,
    /// all of which the first solver was lent.
    pub(crate) fn for_racer(&self, racers: usize) -> Option<Self> {
        self.limit.is_none().then(|| Self::new(None, self.sharers * racers))
    }

    /// Exactly `needed` bytes, which hold anything.
    pub(crate) fn lend(&mut self, needed: usize) -> Result<&mut [u64], Limit> {
        self.lend_up_to(needed, needed)
    }

    /// At least `needed` bytes, and plenty more for the stages that turn memory into speed.
    pub(crate) fn lend_for_search(&mut self, needed: usize) -> Result<&mut [u64], Limit> {
        self.lend_up_to(needed, self.limit.unwrap_or(needed.saturating_add(SEARCH_EXTRA)))
    }

    /// At least `needed` bytes, and as many of `wanted` as can be had.
    pub(crate) fn lend_up_to(&mut self, needed: usize, wanted: usize) -> Result<&mut [u64], Limit> {
        let too_little = Limit::Memory(Some(needed));
        if needed > self.limit() {
            return Err(too_little);
        }
        // Half of a share is kept back for the solvers that may come to race this one.
        let share = self.limit.unwrap_or_else(|| usable_memory() / self.sharers / 2);
        let mut bytes = wanted.min(share).max(needed);
        while self.pages.as_ref().is_none_or(|pages| pages.len() / 8 < words_for(bytes)) {
            self.pages = None;
            // A little over, so that the next puzzle of a batch need not map its own.
            self.pages = bytes.checked_next_multiple_of(1 << 20).and_then(map);
            if self.pages.is_none() && bytes == needed {
                return Err(too_little);
            } else if self.pages.is_none() {
                bytes = (bytes / 4).max(needed);
            }
        }
        if let Some(pages) = self.pages.as_ref().filter(|_| needed >= LARGE_BOARD) {
            prefer_large_pages(pages, needed);
        }
        let pages = self.pages.as_deref_mut().unwrap_or_default();
        Ok(&mut bytemuck::cast_slice_mut(pages)[..words_for(bytes)])
    }

    /// Runs `work` in `needed` bytes that it will touch all over, such as the tables of a count.
    ///
    /// They come in large pages where the system has them, and go back to it afterwards. Work that
    /// needs more than its share of the machine waits until no other such work runs.
    pub(crate) fn with_table<R>(
        &mut self,
        needed: usize,
        work: impl FnOnce(&mut [u64]) -> R,
    ) -> Result<R, Limit> {
        if needed < 2 << 20 || needed > self.limit() {
            return self.lend(needed).map(work);
        }
        let _alone = self.wait_for_room(needed);
        self.pages = None;
        let pages = needed.checked_next_multiple_of(2 << 20).and_then(map);
        let mut pages = pages.ok_or(Limit::Memory(Some(needed)))?;
        prefer_large_pages(&pages, pages.len());
        Ok(work(&mut bytemuck::cast_slice_mut(&mut pages)[..words_for(needed)]))
    }

    fn wait_for_room(&self, needed: usize) -> Option<MutexGuard<'static, ()>> {
        (self.sharers > 1 && needed > usable_memory() / self.sharers)
            .then(|| OVERSIZED.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

fn map(bytes: usize) -> Option<MmapMut> {
    MmapOptions::new().len(bytes.max(8)).no_reserve_swap().map_anon().ok()
}

/// Only advice: without large pages the work is slower, and just as right.
#[cfg_attr(not(target_os = "linux"), allow(unused_variables))]
fn prefer_large_pages(pages: &MmapMut, bytes: usize) {
    #[cfg(target_os = "linux")]
    let _ = pages.advise_range(memmap2::Advice::HugePage, 0, bytes);
}
