//! Carving the caller's memory into typed tables.

use bytemuck::Pod;

use crate::MemoryError;
use crate::table::Table;

/// The length of a `[u64]` that holds `bytes` bytes.
///
/// Memory needs are stated in bytes and lent as words, which settles their alignment. Lent memory
/// may hold anything: a solver sets what it reads, and leaves untouched what it does not use.
pub const fn words_for(bytes: usize) -> usize {
    bytes.div_ceil(8)
}

/// The bytes that [`Arena::take`] uses for `count` items. `memory_needed` functions add these up.
pub(crate) const fn bytes_of<T>(count: usize) -> usize {
    words_for(count.saturating_mul(size_of::<T>())).saturating_mul(8)
}

/// The need of two things that take turns in the same memory. `Ord::max` is not `const`.
pub(crate) const fn larger(one: usize, other: usize) -> usize {
    if one > other { one } else { other }
}

/// The part of the lent memory that no table has taken yet.
#[derive(Default)]
pub(crate) struct Arena<'m> {
    free: &'m mut [u64],
}

impl<'m> Arena<'m> {
    /// Accepts memory that holds at least `needed` bytes.
    #[inline]
    pub(crate) fn new(memory: &'m mut [u64], needed: usize) -> Result<Self, MemoryError> {
        if size_of_val(memory) < needed {
            return Err(MemoryError::new(needed));
        }
        Ok(Self { free: memory })
    }

    /// The bytes left.
    #[inline]
    pub(crate) fn free_bytes(&self) -> usize {
        size_of_val(self.free)
    }

    /// A table of `count` items that hold whatever the memory held. The caller has made sure of
    /// the room, through [`Self::new`] or [`Self::free_bytes`].
    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn take<T: Pod + Default>(&mut self, count: usize) -> Table<'m, T> {
        let words = self.split_off(bytes_of::<T>(count)).free;
        // Whole items first, since a slice only casts to items that fill it exactly.
        let bytes: &mut [u8] = bytemuck::try_cast_slice_mut(words).unwrap_or_default();
        let bytes = bytes.get_mut(..count.saturating_mul(size_of::<T>())).unwrap_or_default();
        let table = Table::new(bytemuck::try_cast_slice_mut(bytes).unwrap_or_default());
        // A miss here is a table that `memory_needed` leaves out.
        table.fault().check(table.all().get(..count));
        table
    }

    /// A table of `count` copies of `item`.
    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn filled<T: Pod + Default>(&mut self, count: usize, item: T) -> Table<'m, T> {
        let mut table = self.take(count);
        table.all_mut().fill(item);
        table
    }

    /// The next `bytes` bytes, as an arena of their own. If there are fewer, both arenas end up
    /// empty, and any table taken from either is faulty.
    pub(crate) fn split_off(&mut self, bytes: usize) -> Self {
        let free = core::mem::take(&mut self.free);
        let (taken, rest) = free.split_at_mut_checked(words_for(bytes)).unwrap_or_default();
        self.free = rest;
        Self { free: taken }
    }

    /// All the free memory, without taking it. `T` divides a word.
    #[inline]
    pub(crate) fn free_as<T: Pod>(&mut self) -> &mut [T] {
        bytemuck::try_cast_slice_mut(self.free).unwrap_or_default()
    }

    /// All the free memory, for good.
    pub(crate) fn into_free(self) -> &'m mut [u64] {
        self.free
    }

    /// The same free memory for a short while: what is taken from the copy is free again after it.
    #[inline]
    pub(crate) fn reborrow(&mut self) -> Arena<'_> {
        Arena { free: self.free }
    }
}
