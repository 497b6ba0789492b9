//! Turning C's pointers into references, after the checks that can be made.

use core::ffi::c_void;
use core::mem::MaybeUninit;
use core::slice;

use gridwright_core::words_for;

use crate::Status;

pub(crate) fn check<T>(pointer: *const T) -> Result<(), Status> {
    match (pointer.is_null(), pointer.is_aligned()) {
        (true, _) => Err(Status::Null),
        (_, false) => Err(Status::Misaligned),
        _ => Ok(()),
    }
}

/// # Safety
/// If not null, `pointer` leads to `count` items that nothing changes during `'a`.
pub(crate) unsafe fn input<'a, T>(pointer: *const T, count: usize) -> Result<&'a [T], Status> {
    check(pointer)?;
    // SAFETY: it is aligned and not null, and the caller vouches for the rest.
    Ok(unsafe { slice::from_raw_parts(pointer, count) })
}

/// # Safety
/// As for [`input`], with one item.
pub(crate) unsafe fn one<'a, T>(pointer: *const T) -> Result<&'a T, Status> {
    // SAFETY: the caller's promise is the one that `input` asks for.
    unsafe { input(pointer, 1) }?.first().ok_or(Status::Null)
}

/// Room for results, which C need not have initialised.
///
/// # Safety
/// If not null, `pointer` leads to room for `count` items that nothing else uses during `'a`.
pub(crate) unsafe fn room<'a, T>(
    pointer: *mut T,
    count: usize,
) -> Result<&'a mut [MaybeUninit<T>], Status> {
    check(pointer)?;
    // SAFETY: it is aligned and not null, and the caller vouches for the rest.
    Ok(unsafe { slice::from_raw_parts_mut(pointer.cast(), count) })
}

/// # Safety
/// As for [`room`], with one item.
pub(crate) unsafe fn output<'a, T>(pointer: *mut T) -> Result<&'a mut MaybeUninit<T>, Status> {
    // SAFETY: the caller's promise is the one that `room` asks for.
    unsafe { room(pointer, 1) }?.first_mut().ok_or(Status::Null)
}

/// Working memory as the words that the core takes. C need not have initialised it, and what it
/// holds stays as it is.
///
/// # Safety
/// If not null, `memory` leads to `bytes` bytes that nothing else uses during `'a`.
pub(crate) unsafe fn lent<'a>(memory: *mut c_void, bytes: usize) -> Result<&'a mut [u64], Status> {
    let words = memory.cast::<u64>();
    check(words)?;
    freeze(words);
    // SAFETY: it is aligned, not null and now initialised, and the caller vouches for the rest.
    Ok(unsafe { slice::from_raw_parts_mut(words, bytes / size_of::<u64>()) })
}

/// Gives every uninitialised byte that `memory` leads to some value, without touching a page.
///
/// Only the compiler knows of uninitialised bytes, and it must take it that assembly which is handed
/// a pointer has written through it, whatever the bytes then turn out to hold. Zeroing them would
/// make a desktop supply every page of a large buffer, and would be one long step on a board.
/// A page never written may still change under a system that reclaims it, which is harmless: the
/// core writes each word before it relies on it.
fn freeze(memory: *mut u64) {
    cfg_select! {
        any(
            target_arch = "x86",
            target_arch = "x86_64",
            target_arch = "arm",
            target_arch = "aarch64",
            target_arch = "riscv32",
            target_arch = "riscv64",
        ) => {
            // SAFETY: it holds no instruction.
            unsafe { core::arch::asm!("/* {} */", in(reg) memory, options(nostack, preserves_flags)) }
        }
        // Not every processor has `asm!`. This compiles to the same, though Rust does not promise so.
        _ => {
            core::hint::black_box(memory);
        }
    }
}

/// Whether two stretches of memory, each a start and a number of bytes, have a byte in common.
pub(crate) fn overlap(one: (usize, usize), other: (usize, usize)) -> bool {
    one.0.wrapping_sub(other.0) < other.1 || other.0.wrapping_sub(one.0) < one.1
}

/// Takes the place for one `T` off the front of the lent memory.
pub(crate) fn reserve<'m, T>(memory: &mut &'m mut [u64]) -> Result<&'m mut MaybeUninit<T>, Status> {
    const { assert!(align_of::<T>() <= align_of::<u64>()) }
    let place = memory.split_off_mut(..words_for(size_of::<T>())).ok_or(Status::TooSmall)?;
    // SAFETY: the words are enough and aligned for a `T`, and are not read as words again.
    unsafe { output(place.as_mut_ptr().cast()) }
}

/// The bytes that [`reserve`] takes.
pub(crate) const fn reserved<T>() -> usize {
    words_for(size_of::<T>()) * size_of::<u64>()
}
