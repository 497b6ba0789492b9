//! Puzzles made from a seed. Each has a planted solution.

use std::f64::consts::TAU;

use fastrand::Rng;
use gridwright_core::{Cell, Size};
use gridwright_host::author::{GenerateOptions, generate};
use gridwright_host::document::{Colour, Grid, Kind, Nonogram, Puzzle, Runs, Square, SumBoard};
use gridwright_host::solve::{Goal, Request, Verdict, Workspace};

pub(crate) fn size(width: usize, height: usize) -> Size {
    Size::new(width, height).expect("the sets' sizes are valid")
}

fn nonogram(picture: Grid<u8>, colours: u8) -> Puzzle {
    let shade = |n: u8| Colour([n.wrapping_mul(53), n.wrapping_mul(97), n.wrapping_mul(29)]);
    let palette = [Colour::WHITE].into_iter().chain((0..colours).map(shade)).collect();
    let mut nonogram = Nonogram::from_picture(picture, palette);
    // No program under test gets to see the answer.
    nonogram.picture = None;
    Puzzle::Nonogram(nonogram)
}

/// Each cell is filled with this probability, in any of the colours.
pub(crate) fn noise(side: usize, colours: u8, density: f64, rng: &mut Rng) -> Puzzle {
    let cell = |_| if rng.f64() < density { rng.u8(1..=colours) } else { 0 };
    nonogram(Grid::from_fn(size(side, side), cell), colours)
}

/// Any permutation of the rows of a solution is another.
pub(crate) fn every_clue_one(side: usize) -> Puzzle {
    nonogram(Grid::from_fn(size(side, side), |cell| (cell.row() == cell.column()).into()), 1)
}

/// The first landscape that line logic solves.
pub(crate) fn line_solvable_landscape(rng: &mut Rng) -> Puzzle {
    let by_logic = Request::new(Goal::Solve).logic_only(true);
    let is_solved = |puzzle: &Puzzle| {
        Workspace::new()
            .run(puzzle, &by_logic)
            .is_ok_and(|outcome| outcome.verdict == Verdict::Solved)
    };
    (0..100).map(|_| landscape(rng)).find(is_solved).expect("most landscapes are line-solvable")
}

/// Rolling contours with grainy edges, like a photograph reduced to a small palette. Some bands
/// are background, so that no line is settled by its own clue.
fn landscape(rng: &mut Rng) -> Puzzle {
    const COLOURS: u8 = 28;
    let waves: Vec<_> = (1..=8)
        .map(|octave| (0.012 * f64::from(octave), (rng.f64() * TAU).sin_cos(), rng.f64() * TAU))
        .collect();
    let colour = |cell: Cell| {
        let (x, y) = (cell.column() as f64, cell.row() as f64);
        let wave = |&(rate, (dx, dy), phase): &(f64, (f64, f64), f64)| {
            (rate * (x * dx + y * dy) + phase).sin() * 0.08 / rate
        };
        let height = waves.iter().map(wave).sum::<f64>() + y / 12.0;
        let shade = (height + 0.6 * rng.f64()).rem_euclid(f64::from(COLOURS)) as u8;
        if height.rem_euclid(11.0) < 1.5 { 0 } else { 1 + shade }
    };
    nonogram(Grid::from_fn(size(384, 216), colour), COLOURS)
}

/// Each row changes colour at a rate of its own, so that the counts vary widely.
pub(crate) fn striped(width: usize, height: usize, rng: &mut Rng) -> Runs {
    let (mut rate, mut value) = (0.0, 0);
    let mut runs = Runs::from_picture(Grid::from_fn(size(width, height), |cell| {
        if cell.column() == 0 {
            (rate, value) = (0.1 + 0.8 * rng.f64(), rng.u8(0..2));
        }
        value ^= u8::from(rng.f64() < rate);
        value
    }));
    runs.picture = None;
    runs
}

/// A puzzle with one solution, from the project's own generator.
pub(crate) fn generated(kind: Kind, side: usize, rng: &mut Rng) -> Puzzle {
    let mut options = GenerateOptions::default();
    options.seed = rng.u64(..);
    generate(kind, size(side, side), &options).expect("the sets' sizes can be generated").puzzle
}

pub(crate) fn empty_tour(side: usize) -> Puzzle {
    Puzzle::blank(Kind::Tour, size(side, side))
}

/// Random digits among three black squares in ten, with no effort to make the solution unique.
pub(crate) fn loose_kakuro(height: usize, width: usize, rng: &mut Rng) -> Puzzle {
    let mut digits = Grid::filled(size(width + 1, height + 1), 0);
    for cell in digits.size().cells().filter(|cell| cell.row() > 0 && cell.column() > 0) {
        let taken: Vec<_> =
            run(&digits, cell, (-1, 0)).chain(run(&digits, cell, (0, -1))).collect();
        let free: Vec<_> = (1..=9).filter(|digit| !taken.contains(digit)).collect();
        digits[cell] = rng.choice(free).filter(|_| rng.f64() >= 0.3).unwrap_or(0);
    }
    Puzzle::Kakuro(clued(&digits, |sum, digit| sum + digit))
}

/// The board whose every run has the clue that these entries give it; 0 is a black square.
pub(crate) fn clued(entries: &Grid<u64>, combine: fn(u64, u64) -> u64) -> SumBoard {
    SumBoard::new(Grid::from_fn(entries.size(), |cell| {
        let clue = |way| run(entries, cell, way).reduce(combine);
        match entries[cell] {
            0 => Square::Black { down: clue((1, 0)), across: clue((0, 1)) },
            _ => Square::White(None),
        }
    }))
}

/// The entries beyond a cell, as far as the next black square.
fn run(
    entries: &Grid<u64>,
    from: Cell,
    (down, across): (isize, isize),
) -> impl Iterator<Item = u64> {
    let cell = move |steps| {
        Cell::new(
            from.row().wrapping_add_signed(steps * down),
            from.column().wrapping_add_signed(steps * across),
        )
    };
    (1..).map_while(move |steps| entries.get(cell(steps)).copied().filter(|&entry| entry != 0))
}
