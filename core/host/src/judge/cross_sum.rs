//! Cross Sum: the entries of several XOR Kakuro boards.
//!
//! The boards are large and the solver is quick, so this goes to the core directly, and solves and
//! verifies every board in the same memory.

use std::io::Write;

use gridwright_core::xor_kakuro::{Puzzle, Solver, verifier_memory_wanted, verify};
use gridwright_core::{Solve, Step, words_for};

use super::Error;
use crate::format::{Text, cross_sum_boards};
use crate::solve::{self, Workspace};

/// The output is megabytes long; in pieces of this size it stays in the processor's cache.
const PIECE: usize = 60 << 10;

pub(super) fn answer(input: &[u8], output: &mut dyn Write) -> Result<(), Error> {
    let (mut workspace, mut text, mut digits) = (Workspace::new(), Vec::new(), itoa::Buffer::new());
    for (size, roles, clues) in cross_sum_boards(&Text::decode(input)?)? {
        let puzzle = Puzzle::new(size, &roles, &clues).map_err(solve::Error::from)?;
        let Some(solver) = solved(puzzle, &mut workspace)? else {
            text.extend(b"-1\n");
            continue;
        };
        for row in 0..size.height() {
            let values = size.row(row).cells().filter_map(|cell| solver.value(cell));
            // Only a black square is 0.
            for entry in values.filter(|&value| value != 0) {
                text.extend(digits.format(entry).as_bytes());
                text.push(b' ');
            }
            text.pop_if(|last| *last == b' ');
            text.push(b'\n');
            if text.len() >= PIECE {
                output.write_all(&text)?;
                text.clear();
            }
        }
    }
    Ok(output.write_all(&text)?)
}

/// A solver that holds a verified solution, if there is one.
fn solved<'a>(
    puzzle: Puzzle<'a>,
    workspace: &'a mut Workspace,
) -> Result<Option<Solver<'a>>, solve::Error> {
    let scratch = verifier_memory_wanted(puzzle.size());
    let needed = scratch + Solver::memory_needed(puzzle.size(), puzzle.clue_count());
    let (scratch, memory) = workspace.lend_for_search(needed)?.split_at_mut(words_for(scratch));
    let mut solver = Solver::new(puzzle, memory)?;
    if solve::Error::unless_faulty(solver.advance())? != Step::Solution {
        return Ok(None);
    }
    verify(&puzzle, |cell| solver.value(cell), scratch)
        .map_err(|violation| solve::Error::Faulty(Some(violation)))?;
    Ok(Some(solver))
}
