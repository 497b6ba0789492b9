//! Every family on a microcontroller with 16 KiB of RAM and no allocator.
//!
//! Each puzzle is a packet in flash. It is unpacked into one static buffer, solved there in the
//! smallest steps, verified and printed. Then puzzles are generated, and games played.
//! `just firmware` runs this in QEMU.

#![cfg_attr(target_os = "none", no_std, no_main)]

mod board;
mod cost;
mod generating;
mod playing;
#[allow(unreachable_pub, dead_code, reason = "as `gridwright convert` writes it, for C as well")]
mod puzzles;
mod solving;

use gridwright_core::stages::{Backtracking, LineLogic};
use gridwright_core::words_for;

use board::println;
use cost::Cost;
use solving::Outcome;

const KIB: usize = 1024;
const MEMORY_WORDS: usize = words_for(12 * KIB);

/// A puzzle in flash, and how to solve it.
struct Example {
    name: &'static str,
    packet: &'static [u8],
    /// The bytes of the buffer that it may use.
    lent: usize,
    solve: fn(&[u8], &mut [u64], &mut Cost) -> Outcome,
    /// The C library's name for the same solver, by which its flash is measured.
    method: &'static str,
}

static EXAMPLES: [Example; 9] = [
    Example {
        name: "25x25 nonogram, line logic",
        packet: puzzles::PUZZLE_LINE_LOGIC,
        lent: 2 * KIB,
        solve: solving::nonogram::<LineLogic>,
        method: "NONOGRAM_LOGIC",
    },
    Example {
        name: "25x25 nonogram, search",
        packet: puzzles::PUZZLE_SEARCH,
        lent: 6 * KIB,
        solve: solving::nonogram::<Backtracking>,
        method: "NONOGRAM",
    },
    Example {
        name: "20x20 nonogram, four colours",
        packet: puzzles::PUZZLE_COLOURS,
        lent: 6 * KIB,
        solve: solving::nonogram::<Backtracking>,
        method: "NONOGRAM",
    },
    Example {
        name: "14x14 binary",
        packet: puzzles::PUZZLE_BINARY,
        lent: 2 * KIB,
        solve: solving::binary,
        method: "BINARY",
    },
    Example {
        name: "14x14 Kakuro",
        packet: puzzles::PUZZLE_KAKURO,
        // The solver's 4 KiB, and the squares with their border. The others' budgets cover both.
        lent: 4 * KIB + 2 * 15 * 15,
        solve: solving::kakuro,
        method: "KAKURO",
    },
    Example {
        name: "5x20 runs, one solution",
        packet: puzzles::PUZZLE_RUNS,
        lent: 8 * KIB,
        solve: solving::runs,
        method: "RUNS",
    },
    Example {
        name: "10x10 XOR Kakuro",
        packet: puzzles::PUZZLE_XOR_KAKURO,
        lent: 4 * KIB,
        solve: solving::xor_kakuro,
        method: "XOR_KAKURO",
    },
    Example {
        name: "8x8 tour, one to show",
        packet: puzzles::PUZZLE_TOUR,
        lent: 8 * KIB,
        solve: solving::tour,
        method: "TOUR",
    },
    Example {
        name: "8x8 tours, counted",
        packet: puzzles::PUZZLE_TOUR,
        lent: 8 * KIB,
        solve: solving::count_tours,
        method: "TOUR_COUNT",
    },
];

/// Runs every example, and returns the exit status.
fn run(memory: &mut [u64; MEMORY_WORDS]) -> u8 {
    let mut failed = false;
    for example in &EXAMPLES {
        println!("\n{}", example.name);
        let memory = &mut memory[..words_for(example.lent)];
        let mut cost = Cost::default();
        let (outcome, stack) =
            board::stack_used_by(|| (example.solve)(example.packet, memory, &mut cost));
        failed |= has_failed(&outcome);
        cost.print(example, stack);
    }
    failed |= generating::run(memory);
    failed |= playing::run(memory);
    failed.into()
}

#[inline(never)]
fn has_failed(outcome: &Outcome) -> bool {
    outcome.as_ref().inspect_err(|failure| println!("failed: {failure}")).is_err()
}

#[cfg(not(target_os = "none"))]
fn main() -> std::process::ExitCode {
    run(&mut [0; MEMORY_WORDS]).into()
}
