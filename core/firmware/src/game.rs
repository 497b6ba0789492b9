//! What a handheld game needs besides solving: a fresh puzzle, and a hint for a player who is stuck.

use gridwright_core::binary::{self, Hinter, Puzzle};
use gridwright_core::hint::Explain;
use gridwright_core::stages::LineLogic;
use gridwright_core::{Candidates, Difficulty, Recipe, Size, UNKNOWN};

use crate::board::println;
use crate::solving::{Failure, Outcome, in_place, show};

const SIZE: Size = Size::of::<10, 10>();

/// A game would take this from a timer. The same seed gives the same puzzle on every machine.
const SEED: u64 = 2024;

/// Makes a binary puzzle, and helps a player who has not yet marked a cell.
#[inline(never)]
pub(crate) fn play(memory: &mut [u64]) -> Outcome {
    let mut givens = [UNKNOWN; SIZE.area()];
    let puzzle = new_puzzle(&mut givens, memory)?;
    show(SIZE, &|cell| {
        let given = puzzle.givens()[SIZE.index_of(cell)];
        (given != UNKNOWN).then_some(given.into())
    });
    give_hint(puzzle, memory)
}

// Neither function is inlined, so that the one's solver is off the stack before the other's is on.
#[inline(never)]
fn new_puzzle<'a>(givens: &'a mut [u8], memory: &mut [u64]) -> Result<Puzzle<'a>, Failure> {
    Ok(binary::generate(SIZE, true, Recipe::new(Difficulty::Medium, SEED), givens, memory)?)
}

#[inline(never)]
fn give_hint(puzzle: Puzzle<'_>, memory: &mut [u64]) -> Outcome {
    let marks = |_cell| Candidates::NONE;
    let mut started = Hinter::<LineLogic>::new(puzzle, marks, memory);
    let hinter = in_place(&mut started)?;
    println!("{}", hinter.hint().ok_or(Failure::Unexpected)?);
    Ok(())
}
