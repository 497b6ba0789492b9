//! Indexing that cannot panic.
//!
//! Firmware links the solvers with no panic machinery, and the compiler cannot prove every index
//! in range. An index out of range is still a bug, which a table remembers: see [`crate::fault`].

use core::hint::cold_path;
use core::ops::{Index, IndexMut, Range};

use crate::fault::{Fault, tables_of};

/// A piece of lent memory, indexed like a slice.
#[derive(Default)]
pub(crate) struct Table<'m, T> {
    items: &'m mut [T],
    /// Where an index out of range lands in a release build.
    spare: T,
    fault: Fault,
}

tables_of!(impl[T] for Table<'_, T>: fault);

impl<'m, T: Copy + Default> Table<'m, T> {
    #[inline]
    pub(crate) fn new(items: &'m mut [T]) -> Self {
        Self { items, spare: T::default(), fault: Fault::default() }
    }

    #[inline]
    pub(crate) fn into_items(self) -> &'m mut [T] {
        self.items
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.items.len()
    }

    #[inline]
    pub(crate) fn all(&self) -> &[T] {
        self.items
    }

    #[inline]
    pub(crate) fn all_mut(&mut self) -> &mut [T] {
        self.items
    }

    #[inline]
    pub(crate) fn fault(&self) -> &Fault {
        &self.fault
    }

    /// The items as a plain slice, and the fault through which to index it.
    #[inline]
    pub(crate) fn split_mut(&mut self) -> (&mut [T], &Fault) {
        (self.items, &self.fault)
    }

    /// For a loop that a stand-in would keep going.
    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        self.fault.check_mut(self.items.get_mut(index))
    }

    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn part(&self, range: Range<usize>) -> &[T] {
        self.fault.part(self.items, range)
    }

    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn part_mut(&mut self, range: Range<usize>) -> &mut [T] {
        self.fault.check_mut(self.items.get_mut(range)).unwrap_or_default()
    }
}

impl<T> Index<usize> for Table<'_, T> {
    type Output = T;

    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn index(&self, index: usize) -> &T {
        self.fault.check(self.items.get(index)).unwrap_or(&self.spare)
    }
}

impl<T> IndexMut<usize> for Table<'_, T> {
    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn index_mut(&mut self, index: usize) -> &mut T {
        self.fault.check_mut(self.items.get_mut(index)).unwrap_or(&mut self.spare)
    }
}

/// The same access for plain slices, which remember nothing. Where a verdict is at stake it is only
/// for an index that is in range by construction, or that a table takes too. Any other goes through
/// a [`Fault`].
pub(crate) trait Access<T> {
    /// `self[index]`
    fn at(&self, index: usize) -> T;
    /// `self[index] = item`
    fn put(&mut self, index: usize, item: T);
    /// `self[index] = change(self[index])`
    fn update(&mut self, index: usize, change: impl FnOnce(T) -> T);
    /// `&self[range]`
    fn part(&self, range: Range<usize>) -> &[T];
    /// `&mut self[range]`
    fn part_mut(&mut self, range: Range<usize>) -> &mut [T];
}

impl<T: Copy + Default> Access<T> for [T] {
    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn at(&self, index: usize) -> T {
        match self.get(index) {
            Some(item) => *item,
            None => out_of_range(T::default()),
        }
    }

    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn put(&mut self, index: usize, item: T) {
        self.update(index, |_| item);
    }

    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn update(&mut self, index: usize, change: impl FnOnce(T) -> T) {
        match self.get_mut(index) {
            Some(item) => *item = change(*item),
            None => out_of_range(()),
        }
    }

    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn part(&self, range: Range<usize>) -> &[T] {
        match self.get(range) {
            Some(part) => part,
            None => out_of_range(&[]),
        }
    }

    #[inline]
    #[cfg_attr(debug_assertions, track_caller)]
    fn part_mut(&mut self, range: Range<usize>) -> &mut [T] {
        match self.get_mut(range) {
            Some(part) => part,
            None => out_of_range(&mut []),
        }
    }
}

#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
fn out_of_range<T>(stand_in: T) -> T {
    cold_path();
    debug_assert!(false, "index out of range");
    stand_in
}
