//! Gridwright's solvers for C, with no heap and no C library. `include/gridwright.h` is made from
//! this crate, and `example/main.c` shows it in use.
//!
//! A puzzle comes as a packet of [`gridwright_core::wire`]. The caller names a [`Method`], and the
//! linker keeps only the methods that are named. The unpacked puzzle, the solver and its tables
//! all lie in one buffer that the caller lends, so there is nothing to free.

#![cfg_attr(target_os = "none", no_std)]
#![allow(unsafe_code, reason = "C hands over raw pointers")]
#![deny(clippy::undocumented_unsafe_blocks)]

mod job;
mod method;
mod packet;
mod pointers;
mod solver;
mod status;
#[cfg(test)]
mod tests;
mod version;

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
