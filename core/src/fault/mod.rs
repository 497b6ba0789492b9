//! Remembering an index out of range, so that a bug ends in an error and not in a verdict.
//!
//! The core may not panic, so such an access gets a stand-in and the work goes on. But the
//! [`Fault`] of the [`Table`](crate::table::Table) notes it, and before a solver answers it asks all
//! its tables, through [`Faults`]. Debug builds, and so all tests, stop at once instead.

#[cfg(test)]
mod tests;

use core::hint::cold_path;
use core::ops::Range;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Whether an access has missed. Reading takes `&self`, and a `Cell` would cost solvers their `Sync`.
#[derive(Default)]
pub(crate) struct Fault(AtomicBool);

impl Fault {
    /// Passes on the result of an access that only a bug makes `None`.
    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn check<T>(&self, found: Option<T>) -> Option<T> {
        if is_miss(found.is_none()) {
            self.0.store(true, Relaxed);
        }
        found
    }

    /// The same with a plain store, which lets the compiler keep more in registers around it.
    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn check_mut<T>(&mut self, found: Option<T>) -> Option<T> {
        if is_miss(found.is_none()) {
            *self.0.get_mut() = true;
        }
        found
    }

    /// Takes over the faults of something that is about to be dropped.
    pub(crate) fn inherit(&self, other: &impl Faults) {
        if other.is_faulty() {
            self.0.store(true, Relaxed);
        }
    }

    /// `items[index]`
    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn at<T: Copy + Default>(&self, items: &[T], index: usize) -> T {
        self.check(items.get(index)).copied().unwrap_or_default()
    }

    /// `items[index] = item`
    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn put<T: Copy>(&self, items: &mut [T], index: usize, item: T) {
        self.update(items, index, |_| item);
    }

    /// `items[index] = change(items[index])`
    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn update<T: Copy>(
        &self,
        items: &mut [T],
        index: usize,
        change: impl FnOnce(T) -> T,
    ) {
        if let Some(item) = self.check(items.get_mut(index)) {
            *item = change(*item);
        }
    }

    /// `&items[range]`
    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn part<'a, T>(&self, items: &'a [T], range: Range<usize>) -> &'a [T] {
        self.check(items.get(range)).unwrap_or_default()
    }

    /// `&mut items[range]`
    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    pub(crate) fn part_mut<'a, T>(&self, items: &'a mut [T], range: Range<usize>) -> &'a mut [T] {
        self.check(items.get_mut(range)).unwrap_or_default()
    }
}

#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
fn is_miss(is_missing: bool) -> bool {
    #[cfg(test)]
    if let Some(is_struck) = tests::strikes() {
        return is_missing || is_struck;
    }
    if is_missing {
        cold_path();
        debug_assert!(false, "index out of range");
    }
    is_missing
}

/// Something that holds tables.
pub(crate) trait Faults {
    /// Whether an access to any of them has missed.
    fn is_faulty(&self) -> bool;
}

impl Faults for Fault {
    #[inline]
    fn is_faulty(&self) -> bool {
        self.0.load(Relaxed)
    }
}

impl<T: Faults> Faults for Option<T> {
    #[inline]
    fn is_faulty(&self) -> bool {
        self.as_ref().is_some_and(T::is_faulty)
    }
}

impl<T: Faults> Faults for [T; 2] {
    #[inline]
    fn is_faulty(&self) -> bool {
        self[0].is_faulty() | self[1].is_faulty()
    }
}

/// Implements [`Faults`] for a struct, given the fields that hold tables. A test strikes every
/// access in turn, and so finds a field that is left out.
macro_rules! tables_of {
    ($(impl[$($generics:tt)*])? for $holder:ty: $($field:ident),+) => {
        impl$(<$($generics)*>)? $crate::fault::Faults for $holder {
            #[inline]
            fn is_faulty(&self) -> bool {
                $($crate::fault::Faults::is_faulty(&self.$field))|+
            }
        }
    };
}

pub(crate) use tables_of;
