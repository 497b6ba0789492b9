//! A scripted game of each family, played to the win through a save and a restore.
//!
//! A script takes the solution from a solver, and enters it in a scattered order, with pencil marks
//! and with mistakes that it takes back.

use gridwright_core::nonogram::Block;
use gridwright_core::play::{Changed, Game, Move, Play, Playable};
use gridwright_core::stages::Backtracking;
use gridwright_core::wire::{self, Packet};
use gridwright_core::{
    MemoryError, Size, Solve, Step, binary, kakuro, nonogram, runs, tour, words_for, xor_kakuro,
};

use crate::board::{instructions_in, println, stack_used_by};
use crate::solving::{Failure, Outcome, in_place};
use crate::{has_failed, puzzles};

/// The changes that each game's history holds.
const UNDO: usize = 128;

/// A prime that divides no board's area, so that its multiples come to every cell.
const STRIDE: usize = 37;

/// A puzzle, and how to play it.
struct Script {
    name: &'static str,
    play: fn(&mut [u64], &mut Cost) -> Outcome,
    /// The C library's name for the family, by which its flash is measured.
    family: &'static str,
}

/// Declares the script for a packet, from the arguments of its game's `const fn`s.
macro_rules! script {
    ($name:literal, $packet:ident, $symbol:literal, $family:ident$(<$stages:ty>)?, needs($($need:ident),*)) => {
        Script {
            name: $name,
            family: $symbol,
            play: |memory, cost| {
                let packet = Packet::open(puzzles::$packet)?;
                cost.puzzle_bytes = packet.unpacked_bytes();
                cost.game_bytes = $family::Game::memory_needed($(packet.$need()),*, UNDO);
                cost.longest_save = $family::Game::longest_save($(packet.$need()),*);
                let (puzzle, memory) = packet.unpack::<$family::Puzzle>(memory)?;
                let (solution, memory) = memory.split_at_mut(packet.size().area());
                solve(|| $family::Solver$(::<$stages>)?::new(puzzle, &mut *memory), solution)?;
                play(puzzle, solution, memory, cost)
            },
        }
    };
}

static SCRIPTS: [Script; 8] = [
    script!(
        "25x25 nonogram",
        PUZZLE_LINE_LOGIC,
        "NONOGRAM",
        nonogram<Backtracking>,
        needs(size, colours)
    ),
    Script { name: "25x25 chequerboard", family: "NONOGRAM", play: chequerboard },
    script!(
        "20x20 nonogram, four colours",
        PUZZLE_COLOURS,
        "NONOGRAM",
        nonogram<Backtracking>,
        needs(size, colours)
    ),
    script!("14x14 binary", PUZZLE_BINARY, "BINARY", binary<Backtracking>, needs(size)),
    script!("14x14 Kakuro", PUZZLE_KAKURO, "KAKURO", kakuro<Backtracking>, needs(size)),
    script!("5x20 runs", PUZZLE_RUNS, "RUNS", runs<Backtracking>, needs(size)),
    script!("10x10 XOR Kakuro", PUZZLE_XOR_KAKURO, "XOR_KAKURO", xor_kakuro, needs(size)),
    script!("8x8 tour", PUZZLE_TOUR, "TOUR", tour<Backtracking>, needs(size)),
];

/// The nonogram with the most blocks, and so the costliest moves. Its clues stay in flash.
fn chequerboard(memory: &mut [u64], cost: &mut Cost) -> Outcome {
    const SIZE: Size = Size::of::<25, 25>();
    static BLOCKS: [Block; 2 * 313] = [Block::new(1, 1); _];
    static CLUE_ENDS: [u32; 50] = {
        let (mut ends, mut line) = ([0; 50], 0);
        while line < 25 {
            ends[line] = (25 * (line as u32 + 1)).div_ceil(2);
            ends[25 + line] = 313 + ends[line];
            line += 1;
        }
        ends
    };
    cost.game_bytes = nonogram::Game::memory_needed(SIZE, 1, UNDO);
    cost.longest_save = nonogram::Game::longest_save(SIZE, 1);
    let puzzle = nonogram::Puzzle::new(SIZE, 1, &BLOCKS, &CLUE_ENDS).map_err(wire::Error::from)?;
    let (solution, memory) = memory.split_at_mut(SIZE.area());
    solution.iter_mut().zip([1, 0].into_iter().cycle()).for_each(|(cell, value)| *cell = value);
    play(puzzle, solution, memory, cost)
}

/// What a game costs. Real firmware has no need of this.
#[derive(Default)]
struct Cost {
    puzzle_bytes: usize,
    game_bytes: usize,
    longest_save: usize,
    longest_move: u32,
}

/// Plays every script, and says whether any failed.
#[inline(never)]
pub(crate) fn run(memory: &mut [u64]) -> bool {
    let mut failed = false;
    for script in &SCRIPTS {
        println!("\n{}, played", script.name);
        let mut cost = Cost::default();
        let (outcome, stack) = stack_used_by(|| (script.play)(memory, &mut cost));
        failed |= has_failed(&outcome);
        print_cost(script, &cost, stack);
    }
    failed
}

/// One line for check.sh to read.
#[inline(never)]
fn print_cost(Script { name, family, .. }: &Script, cost: &Cost, stack: usize) {
    let Cost { puzzle_bytes, game_bytes, longest_save, longest_move } = cost;
    println!(
        "cost-of-game {family} {puzzle_bytes} {game_bytes} {longest_save} {stack} {longest_move} {name}"
    );
}

/// Not inlined, so that the solver is off the stack before the game is on.
#[inline(never)]
fn solve<S: Solve>(
    start: impl FnOnce() -> Result<S, MemoryError>,
    solution: &mut [u64],
) -> Outcome {
    let mut started = start();
    let solver = in_place(&mut started)?;
    if solver.advance() != Step::Solution {
        return Err(Failure::Unexpected);
    }
    for (cell, value) in solver.size().cells().zip(solution) {
        *value = solver.value(cell).unwrap_or(0);
    }
    Ok(())
}

/// Plays half the cells, saves, and finishes in a new game that is restored from the save.
#[inline(never)]
fn play(puzzle: impl Playable, solution: &[u64], memory: &mut [u64], cost: &mut Cost) -> Outcome {
    // The slot stands for a page of flash.
    let (memory, slot) = memory.split_at_mut(words_for(cost.game_bytes));
    let slot = &mut bytemuck::cast_slice_mut(slot)[..cost.longest_save];
    for is_first in [true, false] {
        let mut started = Game::new(puzzle, UNDO, memory);
        let game: &mut dyn Play = in_place(&mut started)?;
        let area = game.size().area();
        if !is_first {
            game.restore(slot).map_err(|_| Failure::Unexpected)?;
            while game.take_changed().is_some() {}
        }
        let turns = if is_first { 0..area / 2 } else { area / 2..area };
        let faults = turns.map(|turn| take_turn(game, turn, solution, cost)).sum();
        let length = game.save(slot)?;
        report(faults, &slot[..length]);
        if game.is_won() == is_first || game.has_faults() {
            return Err(Failure::Unexpected);
        }
    }
    Ok(())
}

/// The checksum stands for the whole board when targets are compared.
#[inline(never)]
fn report(faults: u32, save: &[u8]) {
    let checksum = save.last_chunk().copied().map_or(0, u32::from_le_bytes);
    println!(
        "{faults} mistakes broke a rule; saved in {} bytes, with checksum {checksum}",
        save.len()
    );
}

/// Fills one cell. Gives 1 if a mistake on the way broke a rule.
fn take_turn(game: &mut dyn Play, turn: usize, solution: &[u64], cost: &mut Cost) -> u32 {
    let place = turn * STRIDE % solution.len();
    let (cell, right, wrong) = (game.size().cell_at(place), solution[place], solution[turn]);
    let mut make = |game: &mut dyn Play, change: &dyn Fn(&mut dyn Play)| {
        let ((), instructions) = instructions_in(|| {
            change(game);
            read_changes(game);
        });
        cost.longest_move = cost.longest_move.max(instructions);
    };
    // A given refuses every move, and a tour the pencil.
    make(game, &|game| _ = game.apply(cell, Move::Pencil(right)));
    game.set_checkpoint();
    make(game, &|game| _ = game.apply(cell, Move::Enter(wrong)));
    let has_faults = game.has_faults();
    game.revert();
    read_changes(game);
    make(game, &|game| _ = game.apply(cell, Move::Enter(right)));
    make(game, &|game| _ = game.undo());
    make(game, &|game| _ = game.redo());
    has_faults.into()
}

/// Reads what a display would need to bring itself up to date.
fn read_changes(game: &mut dyn Play) {
    while let Some(changed) = game.take_changed() {
        match changed {
            Changed::Cell(cell) => {
                _ = core::hint::black_box((game.entry(cell), game.is_at_fault(cell)));
            }
            Changed::Line(line) => _ = core::hint::black_box(game.standing(line)),
            _ => {}
        }
    }
    core::hint::black_box(game.is_won());
}
