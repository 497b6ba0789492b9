//! VSIDS, in its exponential form: deciding the variable most active in recent conflicts.

use bytemuck::{Pod, Zeroable};

use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::table::Table;

const ABSENT: u32 = u32::MAX;
const RESCALE_ABOVE: f32 = 1e30;

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct Entry {
    activity: f32,
    /// In the heap, the variable; by variable, its place in the heap or `ABSENT`.
    link: u32,
}

/// A heap of variables. Every unset variable is in it; set ones are dropped as they surface.
pub(super) struct Order<'m> {
    heap: Table<'m, Entry>,
    len: usize,
    variables: Table<'m, Entry>,
    /// What a conflict adds to an activity. Raising it makes older conflicts count for less.
    increment: f32,
    /// How much more each conflict counts than the one before.
    growth: f32,
}

tables_of!(for Order<'_>: heap, variables);

impl<'m> Order<'m> {
    pub(super) const fn memory_needed(variables: usize) -> usize {
        2 * bytes_of::<Entry>(variables)
    }

    pub(super) fn new(count: usize, growth: f32, arena: &mut Arena<'m>) -> Self {
        let (mut heap, mut variables) = (arena.take::<Entry>(count), arena.take::<Entry>(count));
        for place in 0..count {
            heap[place] = Entry { activity: 0.0, link: place as u32 };
            variables[place] = heap[place];
        }
        Self { heap, len: count, variables, increment: 1.0, growth }
    }

    #[inline]
    pub(super) fn activity(&self, variable: usize) -> f32 {
        self.variables[variable].activity
    }

    #[inline]
    pub(super) fn bump(&mut self, variable: usize) {
        let entry = &mut self.variables[variable];
        entry.activity += self.increment;
        let Entry { activity, link } = *entry;
        if link != ABSENT {
            self.rise(link as usize, Entry { activity, link: variable as u32 });
        }
    }

    /// Ends a conflict.
    pub(super) fn age(&mut self) {
        self.increment *= self.growth;
        if self.increment > RESCALE_ABOVE {
            self.increment /= RESCALE_ABOVE;
            for entry in self.variables.all_mut().iter_mut().chain(self.heap.part_mut(0..self.len))
            {
                // Flushing to zero keeps slow subnormal numbers out.
                entry.activity =
                    if entry.activity < 1e-6 { 0.0 } else { entry.activity / RESCALE_ABOVE };
            }
        }
    }

    #[inline]
    pub(super) fn insert(&mut self, variable: usize) {
        let Entry { activity, link } = self.variables[variable];
        if link == ABSENT {
            self.len += 1;
            self.rise(self.len - 1, Entry { activity, link: variable as u32 });
        }
    }

    /// The most active variable that `is_unset`.
    #[inline]
    pub(super) fn best(&mut self, is_unset: impl Fn(usize) -> bool) -> Option<usize> {
        while self.len > 0 {
            let top = self.heap[0].link as usize;
            if is_unset(top) {
                return Some(top);
            }
            self.len -= 1;
            self.sink(self.heap[self.len]);
            self.variables[top].link = ABSENT;
        }
        None
    }

    #[inline]
    fn rise(&mut self, mut place: usize, entry: Entry) {
        while place > 0 && self.heap[(place - 1) / 2].activity < entry.activity {
            self.put(place, self.heap[(place - 1) / 2]);
            place = (place - 1) / 2;
        }
        self.put(place, entry);
    }

    /// Replaces the top.
    #[inline]
    fn sink(&mut self, entry: Entry) {
        let mut place = 0;
        while 2 * place + 1 < self.len {
            let left = 2 * place + 1;
            // The slot just past the heap still holds `entry`, which ends the descent.
            let child = left + usize::from(self.heap[left + 1].activity > self.heap[left].activity);
            if self.heap[child].activity <= entry.activity {
                break;
            }
            self.put(place, self.heap[child]);
            place = child;
        }
        self.put(place, entry);
    }

    #[inline]
    fn put(&mut self, place: usize, entry: Entry) {
        self.heap[place] = entry;
        self.variables[entry.link as usize].link = place as u32;
    }
}
