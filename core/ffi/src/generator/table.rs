//! The table of generators. Each is a symbol of its own, so the linker drops those not named.

use gridwright_core::wire::pack;
use gridwright_core::{Generate, GenerateError, binary, kakuro, nonogram, runs, tour, xor_kakuro};

use super::recipe::Order;
use crate::Status;
use crate::pointers::{reserve, reserved};

/// A way to make one family's puzzles. Link with `--gc-sections`, and those not named take no flash.
pub struct Maker {
    pub(super) memory_needed: fn(&Order) -> usize,
    pub(super) start: fn(&Order, &'static mut [u64]) -> Result<&'static mut dyn Making, Status>,
}

/// What C can ask of a generator.
pub(crate) trait Making: Generate {
    /// Hands each byte of the puzzle's packet to `send`, once there is one, and counts them.
    fn pack(&self, send: &mut dyn FnMut(u8)) -> Option<usize>;
}

/// How a generator begins.
trait Start: Making + Sized + 'static {
    fn memory_needed(order: &Order) -> usize;
    fn new(order: &Order, memory: &'static mut [u64]) -> Result<Self, GenerateError>;
}

/// From the parts of an order that a generator's `memory_needed` and its `new` take.
macro_rules! making {
    ($family:ident, needs($($need:ident),*), takes($($part:ident),*)) => {
        impl Making for $family::Generator<'_> {
            fn pack(&self, send: &mut dyn FnMut(u8)) -> Option<usize> {
                Some(pack(&self.puzzle()?, &[], send))
            }
        }

        impl Start for $family::Generator<'static> {
            fn memory_needed(order: &Order) -> usize {
                Self::memory_needed($(order.$need),*)
            }

            fn new(order: &Order, memory: &'static mut [u64]) -> Result<Self, GenerateError> {
                Self::new($(order.$part),*, order.recipe, memory)
            }
        }
    };
}

making!(nonogram, needs(size, colours), takes(size, colours));
making!(runs, needs(size), takes(size));
making!(binary, needs(size), takes(size, distinct_lines));
making!(kakuro, needs(size), takes(size));
making!(xor_kakuro, needs(size), takes(size));
making!(tour, needs(size), takes(size));

impl Maker {
    const fn of<G: Start>() -> Self {
        Self { memory_needed: memory_needed::<G>, start: start::<G> }
    }
}

fn memory_needed<G: Start>(order: &Order) -> usize {
    G::memory_needed(order).saturating_add(reserved::<Result<G, GenerateError>>())
}

fn start<G: Start>(
    order: &Order,
    mut memory: &'static mut [u64],
) -> Result<&'static mut dyn Making, Status> {
    // Unwrapping the generator before it is in place would take as much stack again.
    let started = reserve(&mut memory)?.write(G::new(order, memory));
    Ok(started.as_mut().map_err(|error| *error)?)
}

/// Makes a nonogram.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_NONOGRAM_MAKER: Maker = Maker::of::<nonogram::Generator>();

/// Makes a run-count nonogram.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_RUNS_MAKER: Maker = Maker::of::<runs::Generator>();

/// Makes a binary puzzle.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_BINARY_MAKER: Maker = Maker::of::<binary::Generator>();

/// Makes a Kakuro.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_KAKURO_MAKER: Maker = Maker::of::<kakuro::Generator>();

/// Makes an XOR Kakuro.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_XOR_KAKURO_MAKER: Maker = Maker::of::<xor_kakuro::Generator>();

/// Makes a board with one closed tour.
#[unsafe(no_mangle)]
pub static GRIDWRIGHT_TOUR_MAKER: Maker = Maker::of::<tour::Generator>();
