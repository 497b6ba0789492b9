//! The lines that are worth another look, oldest first.

use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;

const IDLE: u32 = u32::MAX;
const IGNORED: u32 = u32::MAX - 1;
const END: u32 = u32::MAX - 2;

/// A list threaded through one word a line, so a line is in it at most once.
pub(crate) struct LineQueue<'m> {
    /// For a waiting line, the line after it or `END`; for any other, `IDLE` or `IGNORED`.
    next: Table<'m, u32>,
    first: u32,
    last: u32,
}

tables_of!(for LineQueue<'_>: next);

impl<'m> LineQueue<'m> {
    pub(crate) const fn memory_needed(lines: usize) -> usize {
        bytes_of::<u32>(lines)
    }

    pub(crate) fn new(lines: usize, arena: &mut Arena<'m>) -> Self {
        Self { next: arena.filled(lines, IDLE), first: END, last: END }
    }

    /// Keeps a line that is not waiting out of the queue for good.
    pub(crate) fn ignore(&mut self, line: usize) {
        self.next[line] = IGNORED;
    }

    pub(crate) fn is_ignored(&self, line: usize) -> bool {
        self.next[line] == IGNORED
    }

    pub(crate) fn ignores_any(&self) -> bool {
        self.next.all().contains(&IGNORED)
    }

    #[inline]
    pub(crate) fn push(&mut self, line: usize) {
        if self.next[line] != IDLE {
            return;
        }
        self.next[line] = END;
        if self.first == END {
            self.first = line as u32;
        } else {
            self.next[self.last as usize] = line as u32;
        }
        self.last = line as u32;
    }

    #[inline]
    pub(crate) fn pop(&mut self) -> Option<usize> {
        let line = (self.first != END).then_some(self.first as usize)?;
        self.first = core::mem::replace(self.next.get_mut(line)?, IDLE);
        Some(line)
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        while self.pop().is_some() {}
    }
}
