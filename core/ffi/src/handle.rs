//! Solvers, games, hinters and generators lie in lent memory, where C holds them by a pointer.

use core::ffi::c_void;
use core::ptr;

use crate::Status;
use crate::pointers::{check, lent, overlap, reserve, reserved};

/// A type that C knows only by name.
pub(crate) trait Handle {
    /// An odd number that no other handle has.
    const SALT: usize;
    /// What the pointer really leads to.
    type Content: 'static;
}

/// cbindgen:ignore
#[repr(C)]
struct Marked<T> {
    mark: usize,
    content: T,
}

/// Tells what was started at this place from a copy of it, from zeroed memory, and from memory
/// that has been reused. The address is even, so the mark is not 0.
fn mark_at<H: Handle>(handle: *const H) -> usize {
    handle.addr() ^ H::SALT
}

/// The bytes that a handle takes at the front of its memory.
pub(crate) const fn front_bytes<H: Handle>() -> usize {
    reserved::<Marked<H::Content>>()
}

/// Makes a handle in `memory`. `build` is given the memory after the front, and is not called if
/// `input`, a start and a number of bytes, lies in the memory.
///
/// # Safety
/// `memory` leads to `bytes` bytes that nothing else uses for as long as the handle is used, and
/// `result` to room for a pointer.
#[inline(always)] // Or the stack would hold one more frame under a solver's start.
pub(crate) unsafe fn start<H: Handle>(
    input: (usize, usize),
    memory: *mut c_void,
    bytes: usize,
    result: *mut *mut H,
    build: impl FnOnce(&'static mut [u64]) -> Result<H::Content, Status>,
) -> Status {
    Status::of(|| {
        check(result)?;
        // SAFETY: it is aligned and not null, and the caller vouches for the rest.
        unsafe { result.write(ptr::null_mut()) };
        check(memory.cast::<u64>())?;
        let is_lent = |stretch| overlap(stretch, (memory.addr(), bytes));
        if is_lent(input) || is_lent((result.addr(), size_of::<*mut H>())) {
            return Err(Status::Overlap);
        }
        // SAFETY: promised by the caller.
        let mut words = unsafe { lent(memory, bytes) }?;
        // A handle that was here before is no longer one, even if this start fails.
        words.first_mut().into_iter().for_each(|mark| *mark = 0);
        // What `build` finds wrong with its arguments comes before any lack of room.
        let place = reserve::<Marked<H::Content>>(&mut words);
        let (content, place) = (build(words)?, place?);
        let mark = mark_at::<H>(place.as_ptr().cast());
        let marked = place.write(Marked { mark, content });
        // SAFETY: as for the null above.
        unsafe { result.write(ptr::from_mut(marked).cast()) };
        Ok(())
    })
}

/// # Safety
/// If not null, `handle` is from [`start`], and its memory is still lent.
#[inline(never)] // One copy serves all of a handle's functions.
unsafe fn find<H: Handle>(handle: *const H) -> Result<*mut H::Content, Status> {
    let marked = handle.cast::<Marked<H::Content>>().cast_mut();
    check(marked.cast::<u64>())?;
    // SAFETY: it is aligned and not null, and the caller vouches for the rest.
    unsafe {
        let is_started = (*marked).mark == mark_at(handle);
        if is_started { Ok(&raw mut (*marked).content) } else { Err(Status::NotStarted) }
    }
}

/// # Safety
/// If not null, `handle` is from [`start`], and nothing changes its memory during `'a`.
pub(crate) unsafe fn held<'a, H: Handle>(handle: *const H) -> Result<&'a H::Content, Status> {
    // SAFETY: promised by the caller.
    unsafe { Ok(&*find(handle)?) }
}

/// # Safety
/// If not null, `handle` is from [`start`], and nothing else uses its memory during `'a`.
pub(crate) unsafe fn held_mut<'a, H: Handle>(handle: *mut H) -> Result<&'a mut H::Content, Status> {
    // SAFETY: promised by the caller.
    unsafe { Ok(&mut *find(handle)?) }
}
