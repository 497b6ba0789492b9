//! Watch lists: for each literal, the stored clauses to visit when it becomes false.

use bytemuck::{Pod, Zeroable};

use super::Literal;
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Watch {
    /// Another literal of the clause. While it is true, the clause need not be read.
    pub(super) blocker: Literal,
    pub(super) clause: u32,
}

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct WatchList {
    pub(super) start: u32,
    pub(super) len: u32,
    capacity: u32,
}

/// Growing lists in one pool. A full list moves to the pool's end and leaves a hole behind.
pub(super) struct Watches<'m> {
    pub(super) lists: Table<'m, WatchList>,
    pub(super) pool: Table<'m, Watch>,
    used: usize,
    /// A watch was dropped for lack of room, so the lists must be rebuilt before they are used.
    pub(super) overflowed: bool,
}

tables_of!(for Watches<'_>: lists, pool);

impl<'m> Watches<'m> {
    /// Two watches, half as many again after a rebuild, and room to move.
    pub(super) const POOL_PER_CLAUSE: usize = 6;

    /// Besides the pool.
    pub(super) const fn memory_needed(variables: usize) -> usize {
        bytes_of::<WatchList>(2 * variables)
    }

    pub(super) fn new(variables: usize, pool: usize, arena: &mut Arena<'m>) -> Self {
        let lists = arena.filled(2 * variables, WatchList::default());
        Self { lists, pool: arena.take(pool), used: 0, overflowed: false }
    }

    #[inline(always)]
    pub(super) fn push(&mut self, literal: Literal, watch: Watch) {
        let list = self.lists[literal.index()];
        if list.len == list.capacity && !self.grow(literal) {
            return;
        }
        let list = &mut self.lists[literal.index()];
        self.pool[(list.start + list.len) as usize] = watch;
        list.len += 1;
    }

    /// Reads the start of a literal's list, so that it is in the cache when its turn comes.
    #[inline(always)]
    pub(super) fn warm(&self, literal: Literal) {
        core::hint::black_box(
            self.pool.all().get(self.lists[literal.index()].start as usize).copied(),
        );
    }

    #[cold]
    fn grow(&mut self, literal: Literal) -> bool {
        let list = &mut self.lists[literal.index()];
        let capacity = 2 * list.len + 4;
        if self.used + capacity as usize > self.pool.len() {
            self.overflowed = true;
            return false;
        }
        for place in 0..list.len as usize {
            self.pool[self.used + place] = self.pool[list.start as usize + place];
        }
        (list.start, list.capacity) = (self.used as u32, capacity);
        self.used += capacity as usize;
        true
    }

    /// Makes the lists anew, without holes, from each clause's place and first two literals.
    pub(super) fn rebuild(&mut self, clauses: impl Iterator<Item = (usize, [Literal; 2])> + Clone) {
        self.lists.all_mut().fill(WatchList::default());
        for literal in clauses.clone().flat_map(|(_, watched)| watched) {
            self.lists[literal.index()].capacity += 1;
        }
        self.used = 0;
        for list in self.lists.all_mut() {
            list.capacity += list.capacity / 2;
            list.start = self.used as u32;
            self.used += list.capacity as usize;
        }
        self.overflowed = false;
        clauses.for_each(|(clause, watched)| self.watch(clause, watched));
    }

    #[inline]
    pub(super) fn watch(&mut self, clause: usize, [first, second]: [Literal; 2]) {
        self.push(first, Watch { blocker: second, clause: clause as u32 });
        self.push(second, Watch { blocker: first, clause: clause as u32 });
    }
}
