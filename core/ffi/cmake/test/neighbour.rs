//! Another Rust library. It can panic, so the linker takes its copy of Rust's runtime.

#![cfg_attr(target_os = "none", no_std)]

#[unsafe(no_mangle)]
pub extern "C" fn neighbour_prime(place: usize) -> u32 {
    [2, 3, 5, 7][place]
}

#[cfg(target_os = "none")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
