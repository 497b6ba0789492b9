//! The formula's models are the puzzle's solutions, whatever is odd about the puzzle.

use fastrand::Rng;
use gridwright_core::nonogram::Block;
use gridwright_core::{Cell, Size};
use gridwright_host::document::{Document, Grid, Kind, Puzzle, Solution, Square, SumBoard};
use gridwright_host::format::{self, Format};
use gridwright_host::solve::verify;

use super::KINDS;
use super::cases::{give, open_cells, planted};
use super::oracle::Oracle;

fn values(puzzle: &Puzzle) -> std::ops::Range<u64> {
    match puzzle {
        Puzzle::Nonogram(nonogram) => 0..nonogram.palette.len() as u64,
        Puzzle::Kakuro(_) => 1..10,
        _ => 0..2,
    }
}

/// Every way to fill the cells that the verifier accepts.
fn every_solution(puzzle: &Puzzle, cells: &[Cell]) -> Vec<Solution> {
    let (values, mut board) = (values(puzzle), Grid::filled(puzzle.size(), 0));
    let base = values.end - values.start;
    let fill = |mut number: u64| {
        for &cell in cells {
            (board[cell], number) = (values.start + number % base, number / base);
        }
        verify(puzzle, &board).is_ok().then(|| board.clone())
    };
    (0..base.pow(cells.len() as u32)).filter_map(fill).collect()
}

/// Changes one clue, often to one that cannot be met.
fn disturb(puzzle: &mut Puzzle, rng: &mut Rng) {
    match puzzle {
        Puzzle::Nonogram(it) => it.rows[0].push(Block::new(rng.usize(1..4), 1)),
        Puzzle::Runs(it) => it.columns[0] = rng.u16(..4),
        Puzzle::Kakuro(it) => {
            let [down, across] = [(); 2].map(|()| rng.bool().then(|| rng.u64(..3) * 150));
            it.squares[Cell::new(0, 0)] = Square::Black { down, across };
        }
        _ => {}
    }
}

#[test]
fn the_models_are_the_boards_that_pass_the_verifier() {
    let (rng, mut solvable) = (&mut Rng::with_seed(1), 0);
    for (turn, kind) in KINDS.into_iter().cycle().take(240).enumerate() {
        let size = Size::new(rng.usize(1..=3), rng.usize(1..=3)).unwrap();
        let mut puzzle = match kind {
            Kind::Binary => {
                Puzzle::blank(kind, Size::new(size.width() + 1, size.height()).unwrap())
            }
            _ => planted(kind, size, rng).0,
        };
        if let Puzzle::Binary(binary) = &mut puzzle {
            binary.distinct_lines = [None, Some(false), Some(true)][rng.usize(..3)];
        }
        if let Puzzle::Nonogram(it) = &mut puzzle
            && turn % 3 == 0
        {
            let blocks = it.rows.iter_mut().chain(&mut it.columns).flatten();
            blocks.step_by(2).for_each(|block| *block = Block::blotted(block.colour()));
        }
        let cells = open_cells(&puzzle);
        if values(&puzzle).count().pow(cells.len() as u32) > 7000 {
            continue;
        }
        if let Some(&cell) = rng.choice(&cells).filter(|_| rng.bool()) {
            let value = rng.u64(values(&puzzle));
            give(&mut puzzle, cell, value);
        }
        if rng.u8(..4) == 0 {
            disturb(&mut puzzle, rng);
        }
        let (solutions, mut oracle) = (every_solution(&puzzle, &cells), Oracle::of(&puzzle));
        for solution in &solutions {
            assert!(oracle.admits(solution), "{puzzle:?}");
            oracle.forbid(solution);
        }
        assert_eq!(oracle.has_solution(u64::MAX), Some(false), "{puzzle:?}");

        let Some((first, others)) = solutions.split_first() else { continue };
        let mut oracle =
            Oracle::read(&format::write_cnf_without(&Document::new(puzzle), first).unwrap());
        assert!(!oracle.admits(first) && others.iter().all(|other| oracle.admits(other)));
        solvable += 1;
    }
    assert!((100..200).contains(&solvable), "{solvable}");
}

#[test]
fn a_kakuro_run_from_the_edge_has_no_clue_and_at_most_nine_cells() {
    for (length, is_solvable) in [(9, true), (10, false)] {
        let squares = Grid::filled(Size::new(length, 1).unwrap(), Square::White(None));
        let mut oracle = Oracle::of(&Puzzle::Kakuro(SumBoard::new(squares)));
        assert_eq!(oracle.has_solution(u64::MAX), Some(is_solvable));
    }
}

#[test]
fn what_has_no_formula_is_refused() {
    let blank = |kind, side| Document::new(Puzzle::blank(kind, Size::new(side, side).unwrap()));
    let refusal = |result: Result<_, format::WriteError>| result.map(drop).unwrap_err().to_string();
    assert!(refusal(format::write(&[blank(Kind::Tour, 2)], Format::Cnf)).contains("tour"));
    for (side, value) in [(3, 0), (2, 2)] {
        let board = Grid::filled(Size::new(side, side).unwrap(), value);
        let written = format::write_cnf_without(&blank(Kind::Runs, 2), &board);
        assert!(refusal(written).contains("does not fit"));
    }
}
