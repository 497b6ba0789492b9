//! A Cortex-M or RISC-V in QEMU, which takes text and the exit status through semihosting.

#![allow(unsafe_code, reason = "a static buffer, and reading the stack's high-water mark")]

use core::panic::PanicInfo;

#[cfg(target_arch = "arm")]
use cortex_m_rt::entry;
#[cfg(target_arch = "riscv32")]
use riscv_rt::entry;
use semihosting::process::exit;
pub(crate) use semihosting::{print, println};

use crate::MEMORY_WORDS;

static mut MEMORY: [u64; MEMORY_WORDS] = [0; MEMORY_WORDS];

#[entry]
fn start() -> ! {
    let memory = &raw mut MEMORY;
    // SAFETY: this runs once, and nothing else names the buffer.
    exit(crate::run(unsafe { &mut *memory }).into())
}

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    println!("{info}");
    exit(101)
}

/// Under QEMU's `-icount shift=0` an instruction takes a nanosecond, so SysTick counts them.
#[cfg(target_arch = "arm")]
pub(crate) fn instructions_in<T>(work: impl FnOnce() -> T) -> (T, u32) {
    use cortex_m::peripheral::syst::SystClkSource;
    use cortex_m::peripheral::{CPUID, SYST};

    const LAST_TICK: u32 = 0xff_ffff;
    // SAFETY: nothing else uses a peripheral, and the processor's identity is only read.
    let (mut timer, identity) =
        unsafe { (cortex_m::Peripherals::steal().SYST, (*CPUID::PTR).base.read()) };
    if !timer.is_counter_enabled() {
        timer.set_clock_source(SystClkSource::Core);
        timer.set_reload(LAST_TICK);
        timer.enable_counter();
    }
    let is_cortex_m0 = identity >> 4 & 0xfff == 0xc20;
    let megahertz = if is_cortex_m0 { 16 } else { 25 };

    let before = SYST::get_current();
    let result = work();
    let ticks = before.wrapping_sub(SYST::get_current()) & LAST_TICK;
    (result, (u64::from(ticks) * 1000 / megahertz) as u32)
}

#[cfg(target_arch = "riscv32")]
pub(crate) fn instructions_in<T>(work: impl FnOnce() -> T) -> (T, u32) {
    let before = riscv::register::minstret::read();
    let result = work();
    (result, riscv::register::minstret::read().wrapping_sub(before) as u32)
}

/// Paints the free stack, and afterwards finds how far down the paint is gone. The figure is the
/// whole depth from reset, so it includes the callers' frames.
pub(crate) fn stack_used_by<T>(work: impl FnOnce() -> T) -> (T, usize) {
    const PAINT: u32 = 0xcccc_cccc;
    unsafe extern "C" {
        /// The end of the static data, where the stack would run out.
        static mut __sheap: u32;
        static _stack_start: u32;
    }
    let (bottom, top) = (&raw mut __sheap, (&raw const _stack_start).addr());
    let mut word = bottom;
    while word.addr() < stack_pointer() {
        // SAFETY: the word lies between the static data and the stack, and interrupts are off.
        unsafe { word.write_volatile(PAINT) };
        word = word.wrapping_add(1);
    }
    let result = work();
    word = bottom;
    // SAFETY: the scan ends within the stack, at the latest at this function's own frame.
    while unsafe { word.read_volatile() } == PAINT {
        word = word.wrapping_add(1);
    }
    (result, top - word.addr())
}

#[inline(always)]
fn stack_pointer() -> usize {
    let pointer;
    // SAFETY: it only reads a register.
    unsafe {
        #[cfg(target_arch = "arm")]
        core::arch::asm!("mov {}, sp", out(reg) pointer, options(nomem, nostack));
        #[cfg(target_arch = "riscv32")]
        core::arch::asm!("mv {}, sp", out(reg) pointer, options(nomem, nostack));
    }
    pointer
}
