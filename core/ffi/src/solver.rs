//! Starting a solver, stepping it and reading its result.

use core::ffi::c_void;
use core::mem::MaybeUninit;

use gridwright_core::{Cell, Size};

use crate::handle::{self, Handle, front_bytes, held, held_mut};
use crate::job::Job;
use crate::packet::open;
use crate::pointers::{one, output, room};
use crate::{Method, Status};

/// A solver at work. It lies in the lent memory, which must not move or change while it is in use.
/// To abandon it, just reuse the memory. Solvers share nothing, so each may have its own thread.
pub struct Solver {
    _opaque: (),
}

impl Handle for Solver {
    const SALT: usize = 0x4757_676f;
    type Content = Session;
}

pub(crate) struct Session {
    size: Size,
    job: &'static mut dyn Job,
}

/// Says how many bytes of memory are enough for a method and a puzzle; `SIZE_MAX` if that is more
/// than can be addressed. More memory than that only buys speed. The figure covers the unpacked
/// puzzle and the solver's own state, and may change from one version to the next.
///
/// # Safety
/// `method` is one of this library's, `packet` leads to `length` bytes, and `needed` to room for
/// the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_memory_needed(
    method: *const Method,
    packet: *const u8,
    length: usize,
    needed: *mut usize,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (method, packet, needed) =
            unsafe { (one(method)?, open(packet, length)?, output(needed)?) };
        needed.write((method.memory_needed)(&packet)?.saturating_add(front_bytes::<Solver>()));
        Ok(())
    })
}

/// Starts a solver in `memory`, which is aligned to 8 bytes and may hold anything. The packet is
/// not needed afterwards, but may not lie in `memory`. On an error `*solver` is set to null, and
/// any solver that was in `memory` must not be used again.
///
/// # Safety
/// `method` is one of this library's, `packet` leads to `length` bytes, `memory` to `memory_bytes`
/// bytes that nothing else uses meanwhile, and `solver` to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_start(
    method: *const Method,
    packet: *const u8,
    length: usize,
    memory: *mut c_void,
    memory_bytes: usize,
    solver: *mut *mut Solver,
) -> Status {
    let build = |words| {
        // SAFETY: promised by the caller.
        let (method, packet) = unsafe { (one(method)?, open(packet, length)?) };
        Ok(Session { size: packet.size(), job: (method.start)(&packet, words)? })
    };
    // SAFETY: promised by the caller.
    unsafe { handle::start((packet.addr(), length), memory, memory_bytes, solver, build) }
}

/// Works until there is something to report or about `budget` units are spent. A unit is about the
/// work of reasoning through one short line, and a budget of 0 still makes progress.
///
/// Gives `WORKING`, `SOLUTION`, `EXHAUSTED` or `STALLED`; or `TOO_SMALL` if a count that was
/// started in less memory than it asked for has run out; or `FAULTY`. A puzzle is unique if one
/// `SOLUTION` is followed by `EXHAUSTED`.
///
/// # Safety
/// `solver` is from `gridwright_start`, and its memory is still lent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_step(solver: *mut Solver, budget: u32) -> Status {
    // SAFETY: promised by the caller.
    match unsafe { held_mut(solver) } {
        Ok(session) => session.job.step(budget),
        Err(error) => error,
    }
}

/// Reads the value of a cell, counted from 0 at the top left. After `SOLUTION` every cell has one,
/// until the next step. A cell that has none gives `UNDECIDED`, as all do under a counting method.
///
/// # Safety
/// As for `gridwright_step`, and `value` leads to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_value(
    solver: *const Solver,
    row: u32,
    column: u32,
    value: *mut u64,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (session, value) = unsafe { (held(solver)?, output(value)?) };
        let cell = Cell::new(row as usize, column as usize);
        if !session.size.contains(cell) {
            return Err(Status::OutOfRange);
        }
        value.write(session.job.value(cell).ok_or(Status::Undecided)?);
        Ok(())
    })
}

/// Checks the board as it stands against the rules, with code that the solver does not share.
/// Gives `OK` or `NOT_SOLVED`.
///
/// # Safety
/// As for `gridwright_step`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_verify(solver: *const Solver) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let session = unsafe { held(solver)? };
        session.job.is_solved().then_some(()).ok_or(Status::NotSolved)
    })
}

/// Reads the number of solutions found so far, which after `EXHAUSTED` is the number there are.
/// A counting method gives `UNDECIDED` until then, and `TOO_SMALL` for a number over 64 bits.
///
/// # Safety
/// As for `gridwright_step`, and `count` leads to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_count(solver: *const Solver, count: *mut u64) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (session, count) = unsafe { (held(solver)?, output(count)?) };
        let mut words = [MaybeUninit::new(0); 2];
        session.job.count(&mut words)?;
        // SAFETY: they start as zeros, and only numbers are written to them.
        let [low, high] = words.map(|word| u64::from(unsafe { word.assume_init() }));
        count.write(high << 32 | low);
        Ok(())
    })
}

/// The same number at any length: in base 2^32, least significant word first, padded with zeros.
/// Gives `TOO_SMALL` if it has more words than `capacity`.
///
/// # Safety
/// As for `gridwright_step`, and `words` leads to room for `capacity` words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_count_words(
    solver: *const Solver,
    words: *mut u32,
    capacity: usize,
) -> Status {
    // SAFETY: promised by the caller.
    Status::of(|| unsafe { held(solver)?.job.count(room(words, capacity)?) })
}
