//! A fresh puzzle of each family, made in the smallest steps.

use gridwright_core::wire::{Packable, pack};
use gridwright_core::{
    Difficulty, Generate, GenerateError, Recipe, Size, binary, kakuro, nonogram, runs, tour,
    words_for, xor_kakuro,
};

use crate::board::{self, print, println};
use crate::cost::Cost;
use crate::solving::{Failure, Outcome};

/// A kind of puzzle to make.
struct Order {
    name: &'static str,
    /// The bytes that its generator asks for, and is lent.
    memory: usize,
    make: fn(Recipe<'_>, &mut [u64], &mut Cost) -> Outcome,
}

/// Makes a puzzle in `$family::Generator::new($size, $arguments, recipe, memory)`.
macro_rules! order {
    ($name:literal, $family:ident, $side:literal, [$($shape:expr)?], [$($argument:expr)?]) => {
        Order {
            name: $name,
            memory: $family::Generator::memory_needed(Size::of::<$side, $side>(), $($shape)?),
            make: |recipe, memory, cost| {
                let size = Size::of::<$side, $side>();
                let mut started = $family::Generator::new(size, $($argument,)? recipe, memory);
                let generator = finished(&mut started, cost)?;
                show(&generator.puzzle().ok_or(Failure::Unexpected)?);
                Ok(())
            },
        }
    };
}

static ORDERS: [Order; 7] = [
    order!("25x25 nonogram", nonogram, 25, [1], [1]),
    order!("20x20 nonogram, three colours", nonogram, 20, [3], [3]),
    order!("14x14 binary", binary, 14, [], [true]),
    order!("8x8 Kakuro", kakuro, 9, [], []),
    order!("10x10 runs", runs, 10, [], []),
    order!("10x10 XOR Kakuro", xor_kakuro, 11, [], []),
    order!("10x10 tour", tour, 10, [], []),
];

/// A game would take its seed from a timer. The same seed gives the same puzzle on every machine.
const SEEDS: u64 = 2;

/// Makes each order at every difficulty. Returns whether any failed.
#[inline(never)]
pub(crate) fn run(memory: &mut [u64]) -> bool {
    let mut failed = false;
    for order in &ORDERS {
        announce(order);
        let memory = &mut memory[..words_for(order.memory)];
        let mut cost = Cost::default();
        let levels = [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard];
        let (outcome, stack) = board::stack_used_by(|| {
            for level in levels {
                for seed in 0..SEEDS {
                    (order.make)(Recipe::new(level, seed), memory, &mut cost)?;
                }
            }
            Ok(())
        });
        failed |= crate::has_failed(&outcome);
        cost.print_generating(order.name, order.memory, stack, levels.len() as u64 * SEEDS);
    }
    failed
}

#[inline(never)] // Its frame must not lie under a generator's.
fn announce(order: &Order) {
    println!("\n{}, generated", order.name);
}

/// The main loop. The generator stays where it is: moving it out would take as much stack again.
fn finished<'g, G: Generate>(
    started: &'g mut Result<G, GenerateError>,
    cost: &mut Cost,
) -> Result<&'g G, GenerateError> {
    let generator = started.as_mut().map_err(|error| *error)?;
    while !cost.step(|| generator.step(0)) {} // Here a game would read its buttons and draw a frame.
    Ok(generator)
}

/// Prints the puzzle's packet, which a game would keep to play from.
#[inline(never)]
fn show<'p>(puzzle: &impl Packable<'p>) {
    pack(puzzle, &[], |byte| print!("{byte:02x}"));
    println!();
}
