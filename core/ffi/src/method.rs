//! The table of methods. Each is a symbol of its own, so the linker drops those not named.

use gridwright_core::runs;
use gridwright_core::stages::{Backtracking, Full, LineLogic};
use gridwright_core::tour::{Compact, Counter, Fast};
use gridwright_core::wire::{Packable, Packet};

use crate::Status;
use crate::job::{Binary, Job, Kakuro, Nonogram, Runs, Start, Tour, XorKakuro};
use crate::pointers::{reserve, reserved};

/// A way to solve one family. Link with `--gc-sections`, and methods not named take no flash.
///
/// The plain method gives a true verdict for every puzzle. `_LOGIC` never guesses, so it may
/// stall. `_FULL` takes more flash, and turns spare memory into speed on hard puzzles.
pub struct Method {
    pub(crate) memory_needed: fn(&Packet<'_>) -> Result<usize, Status>,
    pub(crate) start: fn(&Packet<'_>, &'static mut [u64]) -> Result<&'static mut dyn Job, Status>,
}

impl Method {
    const fn of<J: Start>() -> Self {
        Self { memory_needed: memory_needed::<J>, start: start::<J> }
    }
}

fn memory_needed<J: Start>(packet: &Packet<'_>) -> Result<usize, Status> {
    if packet.family() != J::Puzzle::FAMILY {
        return Err(Status::OtherFamily);
    }
    Ok(J::memory_needed(packet).saturating_add(packet.unpacked_bytes() + reserved::<J>()))
}

fn start<J: Start>(
    packet: &Packet<'_>,
    mut memory: &'static mut [u64],
) -> Result<&'static mut dyn Job, Status> {
    let place = reserve(&mut memory)?;
    let (puzzle, memory) = packet.unpack(memory)?;
    Ok(place.write(J::new(puzzle, memory)?))
}

/// Solves a nonogram.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_NONOGRAM: Method = Method::of::<Nonogram<Backtracking>>();

/// Solves a nonogram as far as line logic goes.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_NONOGRAM_LOGIC: Method = Method::of::<Nonogram<LineLogic>>();

/// Solves a nonogram with every stage.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_NONOGRAM_FULL: Method = Method::of::<Nonogram<Full>>();

/// Solves a run-count nonogram.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_RUNS: Method = Method::of::<Runs<Backtracking>>();

/// Solves a run-count nonogram as far as line logic goes.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_RUNS_LOGIC: Method = Method::of::<Runs<LineLogic>>();

/// Solves a run-count nonogram with every stage.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_RUNS_FULL: Method = Method::of::<Runs<Full>>();

/// Counts the solutions of a run-count nonogram that has a short side, without finding any.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_RUNS_COUNT: Method = Method::of::<runs::Counter>();

/// Solves a binary puzzle.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_BINARY: Method = Method::of::<Binary<Backtracking>>();

/// Solves a binary puzzle as far as line logic goes.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_BINARY_LOGIC: Method = Method::of::<Binary<LineLogic>>();

/// Solves a binary puzzle with every stage.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_BINARY_FULL: Method = Method::of::<Binary<Full>>();

/// Solves a Kakuro.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_KAKURO: Method = Method::of::<Kakuro<Backtracking>>();

/// Solves a Kakuro as far as line logic goes.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_KAKURO_LOGIC: Method = Method::of::<Kakuro<LineLogic>>();

/// Solves a Kakuro with every stage.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_KAKURO_FULL: Method = Method::of::<Kakuro<Full>>();

/// Solves an XOR Kakuro. A board with a second solution has too many to step through.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_XOR_KAKURO: Method = Method::of::<XorKakuro>();

/// Finds a board's tours one by one.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_TOUR: Method = Method::of::<Tour<Backtracking>>();

/// Finds a board's tours one by one, with every stage.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_TOUR_FULL: Method = Method::of::<Tour<Full>>();

/// Counts a board's tours without finding any.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_TOUR_COUNT: Method = Method::of::<Counter<Compact>>();

/// Counts a board's tours with routines tuned to the board.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_TOUR_COUNT_FULL: Method = Method::of::<Counter<Fast>>();
