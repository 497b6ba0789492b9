//! Starting a game, and saving it.

mod board;
mod moves;
mod rules;

use core::ffi::c_void;
use core::mem::MaybeUninit;

use gridwright_core::wire::Packet;

pub use board::*;
pub use moves::*;
pub use rules::*;

use crate::Status;
use crate::handle::{self, Handle, front_bytes, held, held_mut};
use crate::packet::open;
use crate::pointers::{input, one, output, overlap, room};

/// A puzzle and a player's board. It lies in the lent memory, which must not move or change while
/// it is in use. To abandon it, just reuse the memory.
pub struct Game {
    _opaque: (),
}

impl Handle for Game {
    const SALT: usize = 0x4757_706d;
    type Content = Sitting;
}

pub(crate) struct Sitting {
    /// The start of the memory that the game uses, and its number of bytes.
    pub(crate) extent: (usize, usize),
    pub(crate) play: &'static mut dyn Playing,
}

impl Sitting {
    fn keep_clear_of(&self, bytes: *const u8, length: usize) -> Result<(), Status> {
        if overlap(self.extent, (bytes.addr(), length)) { Err(Status::Overlap) } else { Ok(()) }
    }
}

fn memory_needed(rules: &Rules, packet: &Packet<'_>, undo: usize) -> Result<usize, Status> {
    Ok((rules.sizes)(packet, undo)?.memory.saturating_add(front_bytes::<Game>()))
}

/// Says how many bytes of memory a game takes, with its unpacked puzzle and a history of `undo`
/// changes: one for each cell that a move changes, or on a tour for each step. It leaves any
/// further memory alone.
///
/// # Safety
/// `rules` is one of this library's, `packet` leads to `length` bytes, and `needed` to room for the
/// result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_memory_needed(
    rules: *const Rules,
    packet: *const u8,
    length: usize,
    undo: usize,
    needed: *mut usize,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (rules, packet, needed) =
            unsafe { (one(rules)?, open(packet, length)?, output(needed)?) };
        needed.write(memory_needed(rules, &packet, undo)?);
        Ok(())
    })
}

/// Starts a game with nothing marked in `memory`, on the terms of `gridwright_start`. With an
/// `undo` of 0 it has no history.
///
/// # Safety
/// `rules` is one of this library's, `packet` leads to `length` bytes, `memory` to `memory_bytes`
/// bytes that nothing else uses meanwhile, and `game` to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_start(
    rules: *const Rules,
    packet: *const u8,
    length: usize,
    undo: usize,
    memory: *mut c_void,
    memory_bytes: usize,
    game: *mut *mut Game,
) -> Status {
    let build = |words| {
        // SAFETY: promised by the caller.
        let (rules, packet) = unsafe { (one(rules)?, open(packet, length)?) };
        let extent = (memory.addr(), memory_needed(rules, &packet, undo)?);
        Ok(Sitting { extent, play: (rules.start)(&packet, undo, words)? })
    };
    // SAFETY: promised by the caller.
    unsafe { handle::start((packet.addr(), length), memory, memory_bytes, game, build) }
}

/// Says how many bytes are enough for any save of a puzzle's game.
///
/// # Safety
/// As for `gridwright_game_memory_needed`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_longest_save(
    rules: *const Rules,
    packet: *const u8,
    length: usize,
    needed: *mut usize,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (rules, packet, needed) =
            unsafe { (one(rules)?, open(packet, length)?, output(needed)?) };
        needed.write((rules.sizes)(&packet, 0)?.save);
        Ok(())
    })
}

/// Writes the player's marks, without the puzzle or the history, and their number of bytes. On
/// `TOO_SMALL` it writes only that number. The bytes need no alignment, and every later version
/// restores them.
///
/// # Safety
/// `game` is from `gridwright_game_start`, and its memory is still lent. `save` leads to room for
/// `capacity` bytes, and `length` to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_save(
    game: *const Game,
    save: *mut u8,
    capacity: usize,
    length: *mut usize,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let sitting = unsafe { held(game) }?;
        sitting.keep_clear_of(save, capacity)?;
        // SAFETY: promised by the caller.
        let (save, length) = unsafe { (room(save, capacity)?, output(length)?) };
        let needed = sitting.play.save(&mut []).unwrap_or_else(|error| error.needed());
        let save = save.get_mut(..*length.write(needed)).ok_or(Status::TooSmall)?;
        save.fill(MaybeUninit::new(0));
        // SAFETY: every byte has just been written.
        sitting.play.save(unsafe { save.assume_init_mut() })?;
        Ok(())
    })
}

/// Takes the marks from a save, which other bytes may follow, and forgets the history. On
/// `NOT_A_SAVE`, `NEWER_VERSION`, `TRUNCATED`, `DAMAGED` or `OTHER_PUZZLE` the game is as it was.
///
/// # Safety
/// `game` is from `gridwright_game_start`, and its memory is still lent. `save` leads to `length`
/// bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_restore(
    game: *mut Game,
    save: *const u8,
    length: usize,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let sitting = unsafe { held_mut(game) }?;
        sitting.keep_clear_of(save, length)?;
        // SAFETY: promised by the caller.
        Ok(sitting.play.restore(unsafe { input(save, length) }?)?)
    })
}
