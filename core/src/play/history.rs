//! The ring of changes that undo and redo walk along.

use bytemuck::{Pod, Zeroable};

use super::fields::Fields;
use super::{Reach, Shape};
use crate::bits::bits_to_number;
use crate::memory::{Arena, bytes_of};

/// What lies just before a slot's change: the start of a step, the middle of one, or a checkpoint.
const STEP: u64 = 0;
const MID_STEP: u64 = 1;
const CHECKPOINT: u64 = 2;
const BORDER_BITS: u32 = 2;

/// A place, and the bits of its code that flip. The same flips do it and undo it.
pub(super) type Change = (usize, u64);

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct Cursor {
    /// The slot of the next change.
    now: u32,
    /// The changes before `now` that can be undone. They are whole steps.
    done: u32,
    /// The changes from `now` on that can be redone.
    undone: u32,
    /// Not 0 if the next change joins the step of the last.
    joins: u32,
}

/// There is one slot more than there can be changes, so that the border at `now` has one too.
/// Zeroed memory is an empty history.
pub(super) struct History<'m> {
    capacity: u32,
    cursor: &'m mut Cursor,
    /// For each slot, a place above a border.
    places: Fields<'m>,
    flips: Fields<'m>,
}

impl<'m> History<'m> {
    /// To ask for more changes than this counts as asking for this many.
    pub(super) const MOST_CHANGES: usize = 1 << 24;

    pub(super) const fn memory_needed(shape: &Shape, capacity: u32) -> usize {
        let slots = capacity as usize + 1;
        bytes_of::<Cursor>(1)
            + Fields::memory_needed(slots, bits_to_number(shape.places) + BORDER_BITS)
            + Fields::memory_needed(slots, shape.values.code_bits())
    }

    /// The history that the memory holds.
    pub(super) fn take(arena: &mut Arena<'m>, shape: &Shape, capacity: u32) -> Option<Self> {
        let slots = capacity as usize + 1;
        Some(Self {
            capacity,
            cursor: arena.take(1).into_items().first_mut()?,
            places: Fields::take(arena, slots, bits_to_number(shape.places) + BORDER_BITS),
            flips: Fields::take(arena, slots, shape.values.code_bits()),
        })
    }

    pub(super) fn clear(&mut self) {
        *self.cursor = Cursor::default();
        self.places.replace(0, STEP);
    }

    /// The next change starts a step.
    pub(super) fn end_step(&mut self) {
        self.cursor.joins = 0;
    }

    pub(super) fn record(&mut self, (place, flips): Change) {
        let joins = core::mem::replace(&mut self.cursor.joins, 1) != 0;
        // A step that has outgrown the ring cannot be undone, not even its end.
        if self.capacity == 0 || joins && self.cursor.done == 0 {
            return;
        }
        let (now, border) = (self.slot(0), if joins { MID_STEP } else { self.border(0) });
        self.places.replace(now, (place as u64) << BORDER_BITS | border);
        self.flips.replace(now, flips);
        self.cursor.undone = 1;
        self.forward();
        if self.cursor.done > self.capacity {
            // The oldest step goes, all of it.
            let kept = (1..self.cursor.done).rfind(|&back| self.border(back) != MID_STEP);
            self.cursor.done = kept.unwrap_or(0);
        }
        self.places.replace(self.slot(0), STEP);
    }

    /// Moves back over a change.
    pub(super) fn back(&mut self) -> Option<Change> {
        let (done, slot) = (self.cursor.done.checked_sub(1)?, self.slot(1));
        *self.cursor = Cursor { now: slot as u32, done, undone: self.cursor.undone + 1, joins: 0 };
        Some(self.change(slot))
    }

    /// Moves forward over a change.
    pub(super) fn forward(&mut self) -> Option<Change> {
        let (undone, slot) = (self.cursor.undone.checked_sub(1)?, self.slot(0));
        let now = self.slot(self.capacity) as u32;
        *self.cursor = Cursor { now, done: self.cursor.done + 1, undone, ..*self.cursor };
        Some(self.change(slot))
    }

    pub(super) fn is_mid_step(&self) -> bool {
        self.border(0) == MID_STEP
    }

    pub(super) fn is_at_checkpoint(&self) -> bool {
        self.border(0) == CHECKPOINT
    }

    /// Sets or removes a checkpoint at the present position. False if there is no ring.
    pub(super) fn mark_checkpoint(&mut self, is_checkpoint: bool) -> bool {
        let (now, is_kept) = (self.slot(0), is_checkpoint && self.capacity > 0);
        let place = self.places.get(now) >> BORDER_BITS;
        self.places.replace(now, place << BORDER_BITS | if is_kept { CHECKPOINT } else { STEP });
        self.end_step();
        self.capacity > 0
    }

    pub(super) fn reach(&self) -> Reach {
        let Cursor { done, undone, .. } = *self.cursor;
        let checkpoints = (0..done + 1).filter(|&back| self.border(back) == CHECKPOINT).count();
        Reach { can_undo: done > 0, can_redo: undone > 0, checkpoints }
    }

    /// The slot so many before the present one, round the ring.
    fn slot(&self, back: u32) -> usize {
        let now = self.cursor.now;
        (if back <= now { now - back } else { now + self.capacity + 1 - back }) as usize
    }

    fn border(&self, back: u32) -> u64 {
        self.places.get(self.slot(back)) % (1 << BORDER_BITS)
    }

    fn change(&self, slot: usize) -> Change {
        ((self.places.get(slot) >> BORDER_BITS) as usize, self.flips.get(slot))
    }
}
