//! Making a puzzle from a seed, in steps.

mod recipe;
mod table;

use core::ffi::c_void;

pub use recipe::*;
pub use table::*;

use crate::Status;
use crate::handle::{self, Handle, front_bytes, held, held_mut};
use crate::pointers::{one, output, overlap, room};

/// A puzzle in the making. It lies in the lent memory, on the terms of a `GridwrightSolver`.
pub struct Generator {
    _opaque: (),
}

impl Handle for Generator {
    const SALT: usize = 0x4757_6d6b;
    type Content = Generating;
}

pub(crate) struct Generating {
    /// The start of the lent memory, and its number of bytes.
    extent: (usize, usize),
    generator: &'static mut dyn Making,
}

/// Says how many bytes of memory a recipe takes; `SIZE_MAX` if that is more than can be addressed.
///
/// # Safety
/// `maker` is one of this library's, `recipe` leads to one, and `needed` to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_generator_memory_needed(
    maker: *const Maker,
    recipe: *const Recipe,
    needed: *mut usize,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (maker, order, needed) =
            unsafe { (one(maker)?, one(recipe)?.order()?, output(needed)?) };
        needed.write((maker.memory_needed)(&order).saturating_add(front_bytes::<Generator>()));
        Ok(())
    })
}

/// Starts a generator in `memory`, on the terms of `gridwright_start`.
///
/// # Safety
/// `maker` is one of this library's, `recipe` leads to one, `memory` to `memory_bytes` bytes that
/// nothing else uses meanwhile, and `generator` to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_generator_start(
    maker: *const Maker,
    recipe: *const Recipe,
    memory: *mut c_void,
    memory_bytes: usize,
    generator: *mut *mut Generator,
) -> Status {
    let build = |words| {
        // SAFETY: promised by the caller.
        let (maker, order) = unsafe { (one(maker)?, one(recipe)?.order()?) };
        Ok(Generating {
            extent: (memory.addr(), memory_bytes),
            generator: (maker.start)(&order, words)?,
        })
    };
    // SAFETY: promised by the caller.
    unsafe {
        handle::start((recipe.addr(), size_of::<Recipe>()), memory, memory_bytes, generator, build)
    }
}

/// Works until the puzzle is made or about `budget` units are spent, as `gridwright_step` does.
/// Gives `WORKING` or `OK`. The budgets chosen never change the puzzle.
///
/// # Safety
/// `generator` is from `gridwright_generator_start`, and its memory is still lent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_generator_step(
    generator: *mut Generator,
    budget: u32,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        unsafe { held_mut(generator) }?.generator.step(budget).then_some(()).ok_or(Status::Working)
    })
}

/// Writes the puzzle as a packet with no palette, and the packet's length. On `TOO_SMALL` it writes
/// only the length. Gives `UNDECIDED` until the puzzle is made.
///
/// # Safety
/// As for `gridwright_generator_step`. `packet` leads to room for `capacity` bytes, and `length` to
/// room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_generator_packet(
    generator: *const Generator,
    packet: *mut u8,
    capacity: usize,
    length: *mut usize,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let Generating { extent, generator } = unsafe { held(generator) }?;
        if overlap(*extent, (packet.addr(), capacity)) {
            return Err(Status::Overlap);
        }
        // SAFETY: promised by the caller.
        let (packet, length) = unsafe { (room(packet, capacity)?, output(length)?) };
        let needed = *length.write(generator.pack(&mut |_| ()).ok_or(Status::Undecided)?);
        let mut places = packet.get_mut(..needed).ok_or(Status::TooSmall)?.iter_mut();
        generator.pack(&mut |byte| _ = places.next().map(|place| place.write(byte)));
        Ok(())
    })
}
