//! Gridwright's solvers and games for C, with no heap and no C library. `include/gridwright.h` is made from
//! this crate, and `example/main.c` shows it in use.
//!
//! A puzzle comes as a packet of [`gridwright_core::wire`]. The caller names a [`Method`], and the
//! linker keeps only the methods that are named. The unpacked puzzle, the solver and its tables
//! all lie in one buffer that the caller lends, so there is nothing to free. A [`Game`], a [`Hinter`]
//! and a [`Generator`] come about in the same way, from [`Rules`], [`Hints`] and a [`Maker`].

#![cfg_attr(target_os = "none", no_std)]
#![allow(unsafe_code, reason = "C hands over raw pointers")]
#![deny(clippy::undocumented_unsafe_blocks)]

mod game;
mod generator;
mod handle;
mod hint;
mod job;
mod method;
mod packet;
mod pointers;
mod solver;
mod status;
#[cfg(test)]
mod tests;
mod version;

pub use game::*;
pub use generator::*;
pub use hint::*;
pub use method::*;
pub use packet::*;
pub use solver::*;
pub use status::Status;
pub use version::*;

/// Rust demands a handler. Nothing reaches it, which `just firmware` checks by its name.
#[cfg(target_os = "none")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    #[inline(never)]
    fn halt_after_panic() -> ! {
        loop {
            core::hint::spin_loop();
        }
    }
    halt_after_panic()
}
