//! The table of games. Each is a symbol of its own, so the linker drops those not named.

use core::any::Any;

use gridwright_core::play::{self, Play, Playable};
use gridwright_core::tour::Ends;
use gridwright_core::wire::{Packable, Packet};
use gridwright_core::{binary, kakuro, nonogram, runs, tour, xor_kakuro};

use crate::Status;
use crate::pointers::{reserve, reserved};

/// One family's rules of play. Link with `--gc-sections`, and those not named take no flash.
pub struct Rules {
    pub(super) sizes: fn(&Packet<'_>, usize) -> Result<Sizes, Status>,
    pub(super) start: StartGame,
}

/// cbindgen:ignore
type StartGame =
    fn(&Packet<'_>, usize, &'static mut [u64]) -> Result<&'static mut dyn Playing, Status>;

/// The bytes that a game takes, and those of its longest save.
pub(super) struct Sizes {
    pub(super) memory: usize,
    pub(super) save: usize,
}

/// A game of any family, from which a hinter can get its own family's back.
pub(crate) trait Playing: Play + Any {
    fn variant(&self) -> Variant;
}

/// What a puzzle states besides its squares and clues.
#[derive(Default)]
pub(crate) struct Variant {
    pub(super) distinct_lines: bool,
    pub(super) ends: Option<Ends>,
}

trait Hosted: Playable + Packable<'static> + 'static {
    fn sizes(packet: &Packet<'_>, undo: usize) -> Sizes;

    fn variant(&self) -> Variant {
        Variant::default()
    }
}

/// From the arguments of a family's `memory_needed`, and any further methods.
macro_rules! hosted {
    ($family:ident, needs($($need:ident),*) $(, $method:item)?) => {
        impl Hosted for $family::Puzzle<'static> {
            fn sizes(packet: &Packet<'_>, undo: usize) -> Sizes {
                let memory = $family::Game::memory_needed($(packet.$need()),*, undo);
                Sizes { memory, save: $family::Game::longest_save($(packet.$need()),*) }
            }

            $($method)?
        }
    };
}

hosted!(nonogram, needs(size, colours));
hosted!(runs, needs(size));
hosted!(
    binary,
    needs(size),
    fn variant(&self) -> Variant {
        Variant { distinct_lines: self.distinct_lines(), ends: None }
    }
);
hosted!(kakuro, needs(size));
hosted!(xor_kakuro, needs(size));
hosted!(
    tour,
    needs(size),
    fn variant(&self) -> Variant {
        Variant { distinct_lines: false, ends: Some(self.ends()) }
    }
);

impl<P: Hosted> Playing for play::Game<'static, P> {
    fn variant(&self) -> Variant {
        self.puzzle().variant()
    }
}

impl Rules {
    const fn of<P: Hosted>() -> Self {
        Self { sizes: sizes::<P>, start: start::<P> }
    }
}

fn sizes<P: Hosted>(packet: &Packet<'_>, undo: usize) -> Result<Sizes, Status> {
    if packet.family() != P::FAMILY {
        return Err(Status::OtherFamily);
    }
    let (sizes, own) = (P::sizes(packet, undo), reserved::<play::Game<'static, P>>());
    Ok(Sizes { memory: sizes.memory.saturating_add(packet.unpacked_bytes() + own), ..sizes })
}

fn start<P: Hosted>(
    packet: &Packet<'_>,
    undo: usize,
    mut memory: &'static mut [u64],
) -> Result<&'static mut dyn Playing, Status> {
    let place = reserve(&mut memory)?;
    let (puzzle, memory) = packet.unpack::<P>(memory)?;
    Ok(place.write(play::Game::new(puzzle, undo, memory)?))
}

/// Plays a nonogram.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_NONOGRAM_RULES: Rules = Rules::of::<nonogram::Puzzle>();

/// Plays a run-count nonogram.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_RUNS_RULES: Rules = Rules::of::<runs::Puzzle>();

/// Plays a binary puzzle.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_BINARY_RULES: Rules = Rules::of::<binary::Puzzle>();

/// Plays a Kakuro.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_KAKURO_RULES: Rules = Rules::of::<kakuro::Puzzle>();

/// Plays an XOR Kakuro.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_XOR_KAKURO_RULES: Rules = Rules::of::<xor_kakuro::Puzzle>();

/// Draws a tour.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_TOUR_RULES: Rules = Rules::of::<tour::Puzzle>();
