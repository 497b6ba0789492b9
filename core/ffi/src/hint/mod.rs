//! Finding the easiest next step of a game, in steps, and reading it.

mod data;
mod table;

use core::ffi::c_void;

use gridwright_core::hint;

pub use data::*;
pub use table::*;

use crate::handle::{self, Handle, front_bytes, held, held_mut};
use crate::pointers::{one, output};
use crate::{Game, Line, Status};

/// The search for one hint. It lies in the lent memory, on the terms of a `GridwrightSolver`.
pub struct Hinter {
    _opaque: (),
}

impl Handle for Hinter {
    const SALT: usize = 0x4757_6869;
    type Content = &'static mut dyn Hinting;
}

/// Says how many bytes of memory are enough for hints at a game, in any position.
///
/// # Safety
/// `hints` is one of this library's. `game` is from `gridwright_game_start`, and its memory is
/// still lent. `needed` leads to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_hint_memory_needed(
    hints: *const Hints,
    game: *const Game,
    needed: *mut usize,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (hints, sitting, needed) = unsafe { (one(hints)?, held(game)?, output(needed)?) };
        needed.write((hints.memory_needed)(sitting.play)?.saturating_add(front_bytes::<Hinter>()));
        Ok(())
    })
}

/// Starts to look for a hint at a game's present position, on the terms of `gridwright_start`, in
/// memory that is not the game's. Later moves do not reach the hinter, but it goes on reading the
/// game's puzzle: do not use it once the game's memory has been reused.
///
/// # Safety
/// As for `gridwright_hint_memory_needed`. `memory` leads to `memory_bytes` bytes that nothing else
/// uses meanwhile, and `hinter` to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_hint_start(
    hints: *const Hints,
    game: *const Game,
    memory: *mut c_void,
    memory_bytes: usize,
    hinter: *mut *mut Hinter,
) -> Status {
    // SAFETY: promised by the caller.
    let sitting = unsafe { held(game) };
    let extent = sitting.map_or((0, 0), |sitting| sitting.extent);
    // SAFETY: promised by the caller.
    unsafe {
        handle::start(extent, memory, memory_bytes, hinter, |words| {
            (one(hints)?.start)(sitting?.play, words)
        })
    }
}

/// Works until there is a hint or about `budget` units are spent, as `gridwright_step` does. Gives
/// `WORKING`, `OK` or `STALLED`. The budgets chosen never change the hint.
///
/// # Safety
/// `hinter` is from `gridwright_hint_start`, and its memory and its game's are still lent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_hint_step(hinter: *mut Hinter, budget: u32) -> Status {
    // SAFETY: promised by the caller.
    unsafe { held_mut(hinter) }.map_or_else(|error| error, |hinter| hinter.step(budget))
}

/// Writes one part of the hint, if it has that part.
///
/// # Safety
/// As for `gridwright_hint_read`.
unsafe fn read<T>(
    hinter: *const Hinter,
    result: *mut T,
    part: impl FnOnce(hint::Hint<'_>) -> Option<T>,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (hinter, result) = unsafe { (held(hinter)?, output(result)?) };
        result.write(part(hinter.hint().ok_or(Status::Undecided)?).ok_or(Status::OutOfRange)?);
        Ok(())
    })
}

/// Reads what kind of hint it is. This and the functions below give `UNDECIDED` until a step has
/// given `OK`.
///
/// # Safety
/// As for `gridwright_hint_step`, and the last argument leads to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_hint_read(hinter: *const Hinter, hint: *mut Hint) -> Status {
    // SAFETY: promised by the caller.
    unsafe { read(hinter, hint, |hint| Hint::of(hint.advice())) }
}

/// Reads one of the moves that follow the hint, counted from 0. Only a deduction and a choice have
/// any. Gives `OUT_OF_RANGE` past the last.
///
/// # Safety
/// As for `gridwright_hint_read`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_hint_move(
    hinter: *const Hinter,
    index: u32,
    found: *mut Move,
) -> Status {
    // SAFETY: promised by the caller.
    unsafe { read(hinter, found, |hint| Move::following(hint.findings().nth(index as usize)?)) }
}

/// Reads one of the cells to point at, counted from 0: those that the hint settles, or those that
/// are wrong. Gives `OUT_OF_RANGE` past the last.
///
/// # Safety
/// As for `gridwright_hint_read`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_hint_cell(
    hinter: *const Hinter,
    index: u32,
    cell: *mut Line,
) -> Status {
    // SAFETY: promised by the caller.
    unsafe { read(hinter, cell, |hint| hint.cells().nth(index as usize).map(Line::from)) }
}

/// Reads one of the lines that the reasoning looks at, counted from 0. One may come twice. Gives
/// `OUT_OF_RANGE` past the last.
///
/// # Safety
/// As for `gridwright_hint_read`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_hint_line(
    hinter: *const Hinter,
    index: u32,
    line: *mut Line,
) -> Status {
    // SAFETY: promised by the caller.
    unsafe { read(hinter, line, |hint| hint.lines().nth(index as usize).map(Line::from)) }
}
