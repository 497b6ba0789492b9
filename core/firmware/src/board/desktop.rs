//! An ordinary process, where the gauges read 0.

pub(crate) use std::{print, println};

pub(crate) fn instructions_in<T>(work: impl FnOnce() -> T) -> (T, u32) {
    (work(), 0)
}

pub(crate) fn stack_used_by<T>(work: impl FnOnce() -> T) -> (T, usize) {
    (work(), 0)
}
