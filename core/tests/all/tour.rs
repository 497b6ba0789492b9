//! Tours against a search through every walk, and against published counts.

use std::collections::BTreeSet;

use gridwright_core::stages::{Backtracking, Full, LineLogic, Stages};
use gridwright_core::tour::{
    Compact, Counter, DOWN, Ends, Fast, LEFT, MAX_SIDE, Method, Puzzle, PuzzleBuf, RIGHT, Share,
    Solver, UP, generate, generator_memory_needed, verify, walk,
};
use gridwright_core::{
    Cause, Cell, Difficulty, Event, GenerateError, MemoryError, PuzzleError, Recipe, Refutation,
    Size, Solve, Step,
};
use rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro128StarStar;

use crate::support::used_memory;

pub(crate) type Board = PuzzleBuf<{ MAX_SIDE * MAX_SIDE }>;
type Path = Vec<Cell>;

fn empty(width: usize, height: usize, ends: Ends) -> Board {
    Board::new(Size::new(width, height).unwrap(), ends).unwrap()
}

/// Rows of `.` and `#`, divided by `/`.
fn drawn(rows: &str, ends: Ends) -> Board {
    let rows: Vec<_> = rows.split('/').collect();
    let mut board = empty(rows[0].len(), rows.len(), ends);
    for (row, text) in rows.iter().enumerate() {
        for (column, _) in text.match_indices('#') {
            board.set_hole(Cell::new(row, column), true).unwrap();
        }
    }
    board
}

fn between(from: (usize, usize), to: (usize, usize)) -> Ends {
    Ends::Between(Cell::new(from.0, from.1), Cell::new(to.0, to.1))
}

/// A board with up to `pairs` pairs of holes and ends of any kind. Most have colours that balance.
pub(crate) fn random_board(
    seed: u64,
    sides: std::ops::RangeInclusive<usize>,
    pairs: usize,
) -> Board {
    let mut random = Xoshiro128StarStar::seed_from_u64(seed);
    let mut below = |bound: usize| random.next_u32() as usize % bound;
    let keeps_any = below(8) == 0;
    loop {
        let [width, height] = [(); 2].map(|()| sides.start() + below(sides.clone().count()));
        let size = Size::new(width, height).unwrap();
        let [from, to] = [(); 2].map(|()| size.cell_at(below(size.area())));
        let ends = [Ends::Closed, Ends::Between(from, to), Ends::Open][seed as usize % 3];
        let mut board = empty(width, height, ends);
        for _ in 0..below(2 * pairs + 1) {
            board.set_hole(size.cell_at(below(size.area())), true).unwrap();
        }
        let Ok(puzzle) = board.view() else { continue };
        let mut memory = used_memory(<Solver>::memory_needed(size));
        if keeps_any || <Solver>::new(puzzle, &mut memory).unwrap().refutation().is_none() {
            return board;
        }
    }
}

fn touch(one: Cell, other: Cell) -> bool {
    one.row().abs_diff(other.row()) + one.column().abs_diff(other.column()) == 1
}

/// Every tour, in the order that `walk` promises.
pub(crate) fn every_tour(puzzle: &Puzzle<'_>) -> BTreeSet<Path> {
    fn extend(path: &mut Path, left: &mut Vec<Cell>, found: &mut dyn FnMut(&Path)) {
        if left.is_empty() {
            found(path);
        }
        for place in 0..left.len() {
            if touch(*path.last().unwrap(), left[place]) {
                path.push(left.remove(place));
                extend(path, left, found);
                left.insert(place, path.pop().unwrap());
            }
        }
    }
    let free: Vec<_> = puzzle.free_cells().collect();
    let starts = match puzzle.ends() {
        Ends::Closed => free.iter().copied().take(1).collect(),
        Ends::Between(from, _) => vec![from],
        _ => free.clone(),
    };
    let mut tours = BTreeSet::new();
    for start in starts {
        let mut left = free.iter().copied().filter(|&cell| cell != start).collect();
        extend(&mut vec![start], &mut left, &mut |path| {
            let last = *path.last().unwrap();
            let counts = match puzzle.ends() {
                Ends::Closed => touch(start, last) && path[1] < last,
                Ends::Between(_, to) => last == to,
                _ => start <= last,
            };
            tours.extend(counts.then(|| path.clone()));
        });
    }
    tours
}

/// Up to `most` verified tours, in the order found.
fn found<S: Stages>(puzzle: Puzzle<'_>, spare: usize, budget: u32, most: usize) -> Vec<Path> {
    let mut memory = used_memory(Solver::<S>::memory_needed(puzzle.size()) + spare);
    let mut solver = Solver::<S>::new(puzzle, &mut memory).unwrap();
    let mut tours = Vec::new();
    while tours.len() < most {
        match solver.step(budget) {
            Step::Working => {}
            Step::Solution => {
                verify(&puzzle, |cell| solver.value(cell)).unwrap();
                tours.push(walk(&puzzle, |cell| solver.value(cell)).collect());
            }
            step => {
                assert_eq!((step, solver.step(budget)), (Step::Exhausted, Step::Exhausted));
                assert_eq!(solver.refutation().is_some(), tours.is_empty());
                break;
            }
        }
    }
    tours
}

fn count_in<M: Method>(
    puzzle: Puzzle<'_>,
    bytes: usize,
    budget: u32,
) -> Result<String, MemoryError> {
    let mut memory = used_memory(bytes);
    let mut counter = Counter::<M>::new(puzzle, &mut memory)?;
    let mut progress = 0.0;
    while !counter.step(budget)? {
        assert!(counter.count().is_none() && (progress..=1.0).contains(&counter.progress()));
        progress = counter.progress();
    }
    assert_eq!(counter.progress(), 1.0);
    Ok(counter.count().unwrap().to_string())
}

fn counted<M: Method>(board: &Board, budget: u32) -> String {
    let puzzle = board.view().unwrap();
    let bytes = Counter::<M>::memory_needed(puzzle.size(), puzzle.ends());
    count_in::<M>(puzzle, bytes.min(32 << 20), budget).unwrap()
}

#[test]
fn small_boards_give_every_tour_once_and_count_them() {
    let mut with_tours = 0;
    for seed in 0..900 {
        let board = random_board(seed, 1..=5, 2);
        let puzzle = board.view().unwrap();
        let expected = every_tour(&puzzle);
        let tours = found::<Backtracking>(puzzle, 0, 0, usize::MAX);
        assert_eq!(tours, found::<Full>(puzzle, 1 << 14, u32::MAX, usize::MAX), "seed {seed}");
        assert_eq!(tours.len(), expected.len(), "seed {seed}");
        assert_eq!(BTreeSet::from_iter(tours), expected, "seed {seed}");
        assert_eq!(counted::<Compact>(&board, 0), expected.len().to_string(), "seed {seed}");
        assert_eq!(counted::<Fast>(&board, 7), expected.len().to_string(), "seed {seed}");
        with_tours += usize::from(!expected.is_empty());
    }
    assert!(with_tours > 400, "only {with_tours} boards have a tour");
}

#[test]
fn the_solver_and_both_counters_agree_on_larger_boards() {
    for seed in 0..300 {
        let board = random_board(seed, 5..=9, 5);
        let count = counted::<Compact>(&board, 1000);
        assert_eq!(counted::<Fast>(&board, seed as u32), count, "seed {seed}");
        let tours = BTreeSet::from_iter(found::<Backtracking>(board.view().unwrap(), 0, 99, 150));
        assert_eq!(tours.len(), count.parse::<usize>().unwrap().min(150), "seed {seed}");
    }
}

#[test]
fn both_counters_agree_on_open_boards() {
    // Every third seed gives a closed tour, which is what `Fast` has a sweep of its own for.
    let boards = (0..30).map(|seed| random_board(3 * seed, 10..=11, 4));
    let mut nonzero = 0;
    for board in boards {
        let count = counted::<Compact>(&board, u32::MAX);
        assert_eq!(counted::<Fast>(&board, 0), count, "{board:?}");
        nonzero += usize::from(count != "0");
    }
    assert!(nonzero > 12, "only {nonzero} boards have a tour");
}

#[test]
fn rows_of_holes_at_either_end_change_no_count() {
    for (above, below) in [(0, 1), (1, 0), (1, 2), (2, 1)] {
        let rows = [("##########", above), ("..........", 11), ("##########", below)];
        let rows: Vec<_> = rows.iter().flat_map(|&(row, times)| vec![row; times]).collect();
        assert_eq!(counted::<Fast>(&drawn(&rows.join("/"), Ends::Closed), 9), "10754797724124");
    }
}

#[test]
fn shares_may_be_run_in_any_order_or_not_at_all() {
    let board = empty(11, 12, Ends::Closed);
    for skipped in 0..4 {
        let mut memory = used_memory(4 << 20);
        let mut counter = <Counter>::new(board.view().unwrap(), &mut memory).unwrap();
        let mut offered = 0;
        let mut spread = |shares: &mut [Share<'_>]| {
            offered += shares.len();
            for (_, share) in
                shares.iter_mut().enumerate().rev().filter(|(at, _)| at % 7 != skipped)
            {
                let needed = share.memory_needed();
                assert!(share.run(&mut used_memory(needed - 8)).is_err());
                share.run(&mut used_memory(needed)).unwrap();
            }
        };
        while !counter.step_shared(0, &mut spread).unwrap() {}
        assert!(offered > 0);
        assert_eq!(counter.count().unwrap().to_u64(), Some(14_746_957_510_647_992));
    }
}

#[test]
fn counts_match_the_published_ones() {
    for (board, count) in [
        (empty(8, 8, Ends::Closed), "4638576"),
        (empty(12, 12, Ends::Closed), "1076226888605605706"),
        (empty(13, 12, Ends::Closed), "53540340738182687296"),
        (empty(9, 9, between((0, 0), (8, 0))), "2087813834"),
        (empty(9, 9, between((0, 0), (8, 8))), "2688307514"),
        (empty(8, 8, Ends::Open), "3023313284"),
        (empty(9, 9, Ends::Open), "745416341496"),
    ] {
        assert_eq!(counted::<Compact>(&board, u32::MAX), count);
        assert_eq!(counted::<Fast>(&board, u32::MAX), count);
    }
    let (odd, even) = (empty(15, 16, Ends::Closed), empty(14, 14, Ends::Closed));
    assert_eq!(counted::<Fast>(&odd, u32::MAX), "191678405883294971709423926242394");
    assert_eq!(counted::<Fast>(&even, u32::MAX), "56126499620491437281263608");
}

#[test]
fn a_long_count_does_not_wrap() {
    // The closed tours of four rows follow a recurrence in the number of columns.
    let recur = |[a, b, c, d]: [u128; 4], _| [b, c, d, 2 * d + 2 * c - 2 * b + a];
    let [.., expected] = (4..90).fold([0, 1, 2, 6], recur);
    assert!(expected > 1 << 96);
    assert_eq!(counted::<Compact>(&empty(90, 4, Ends::Closed), 50), expected.to_string());
    assert_eq!(counted::<Fast>(&empty(90, 4, Ends::Closed), 50), expected.to_string());
    let board = empty(10, 56, Ends::Closed);
    assert_eq!(counted::<Fast>(&board, 50), counted::<Compact>(&board, 50));
}

#[test]
fn a_wide_board_of_narrow_passages_is_counted() {
    // A diagonal band is narrow, but its states need more than one word of letters.
    let band = |side: usize, margin: usize| {
        let mut board = empty(side + margin, side + margin, Ends::Open);
        for cell in board.view().unwrap().size().cells() {
            let inner = cell.row().checked_sub(margin).zip(cell.column().checked_sub(margin));
            let is_free = inner.is_some_and(|(row, column)| (row / 2).abs_diff(column / 2) < 2);
            board.set_hole(cell, !is_free).unwrap();
        }
        board
    };
    let count = counted::<Fast>(&band(20, 0), 500);
    assert_ne!(count, "0");
    for margin in [24, MAX_SIDE - 20] {
        assert_eq!(counted::<Fast>(&band(20, margin), 500), count);
    }
}

#[test]
fn any_memory_gives_the_right_count_or_says_what_is_enough() {
    fn check<M: Method>(board: &Board, stride: usize) {
        let (puzzle, count) = (board.view().unwrap(), counted::<Compact>(board, 100));
        let enough = Counter::<M>::memory_needed(puzzle.size(), puzzle.ends());
        for bytes in (0..enough).step_by(stride) {
            match count_in::<M>(puzzle, bytes, 100) {
                Ok(answer) => assert_eq!(answer, count, "in {bytes} bytes"),
                Err(error) => assert_eq!(error.needed(), enough),
            }
        }
    }
    for (board, stride) in [
        (empty(8, 8, Ends::Closed), 8),
        (empty(10, 10, Ends::Closed), 4000),
        (empty(6, 5, Ends::Open), 16),
        (drawn("......./..#..../......./......./.......", between((2, 3), (0, 0))), 16),
    ] {
        check::<Compact>(&board, stride);
        check::<Fast>(&board, stride);
    }
    assert!(Counter::<Compact>::memory_needed(Size::of::<8, 8>(), Ends::Closed) <= 8 << 10);
}

#[test]
fn too_little_memory_for_the_solver_is_refused() {
    let puzzle = Puzzle::new(Size::of::<4, 4>(), &[]).unwrap();
    let needed = <Solver>::memory_needed(puzzle.size());
    for bytes in (0..needed).step_by(8) {
        let error = <Solver>::new(puzzle, &mut used_memory(bytes)).err();
        assert_eq!(error.map(MemoryError::needed), Some(needed));
    }
}

#[test]
fn a_count_that_plainly_cannot_fit_is_refused_at_once_unless_it_is_zero() {
    let mut memory = used_memory(1 << 20);
    let board = empty(60, 60, Ends::Closed);
    assert!(<Counter>::new(board.view().unwrap(), &mut memory).is_err());
    assert_eq!(
        count_in::<Fast>(empty(61, 61, Ends::Closed).view().unwrap(), 1 << 20, 0).unwrap(),
        "0"
    );
}

/// A tour steps from light to dark and back, which settles how many cells of each it can pass.
fn colours_forbid_a_tour(puzzle: &Puzzle<'_>) -> bool {
    let sign = |cell: Cell| if (cell.row() + cell.column()).is_multiple_of(2) { 1 } else { -1 };
    let excess: i32 = puzzle.free_cells().map(sign).sum();
    match puzzle.ends() {
        Ends::Closed => excess != 0,
        Ends::Between(from, to) => 2 * excess != sign(from) + sign(to),
        _ => excess.abs() > 1,
    }
}

#[test]
fn a_count_beside_the_search_ends_it_early_and_loses_no_tour() {
    // It has no tour, and only a long search shows that.
    let rows = ".........#......../.........#......../.......#...#....../.......#...#......";
    let contradictions = |spare| {
        let board = drawn(rows, Ends::Open);
        let puzzle = board.view().unwrap();
        let mut memory = used_memory(<Solver>::memory_needed(puzzle.size()) + spare);
        let mut solver = <Solver>::new(puzzle, &mut memory).unwrap();
        assert_eq!(solver.advance(), Step::Exhausted);
        assert_eq!(solver.refutation(), Some(Refutation::Search));
        solver.effort().contradictions
    };
    let alone = contradictions(0);
    assert!(contradictions(1 << 16) < alone);
    // The count cannot start, or runs out of memory, or ends.
    assert!((0..1 << 13).step_by(200).all(|spare| contradictions(spare) <= alone));

    for cell in Size::of::<18, 4>().cells() {
        let mut board = drawn(rows, Ends::Open);
        board.set_hole(cell, board.view().unwrap().is_free(cell)).unwrap();
        let count: u128 = counted::<Compact>(&board, u32::MAX).parse().unwrap();
        let tours = found::<Full>(board.view().unwrap(), 1 << 16, 100, 5);
        assert_eq!(tours.len() as u128, count.min(5), "{cell}");
    }
}

#[test]
fn boards_too_wide_to_count_give_two_tours() {
    let inner_ends = between((20, 13), (7, 41));
    let empties = [Ends::Closed, inner_ends, Ends::Open].map(|ends| empty(64, 64, ends));
    let holed = (0..12).map(|seed| random_board(seed, 29..=31, 3));
    let mut toured = 0;
    for board in empties.into_iter().chain(holed) {
        let tours = found::<Full>(board.view().unwrap(), 0, u32::MAX, 2);
        assert!(tours.is_empty() || tours[0] != tours[1]);
        assert_eq!(tours.is_empty(), colours_forbid_a_tour(&board.view().unwrap()), "{board:?}");
        toured += tours.len() / 2;
    }
    assert!(toured >= 12, "only {toured} boards were toured");
}

#[test]
fn plain_impossibilities_are_named() {
    for (board, refutation) in [
        (drawn("##/##", Ends::Open), Refutation::TooFewCells),
        (drawn("..", Ends::Closed), Refutation::TooFewCells),
        (drawn("..#../..#..", Ends::Closed), Refutation::CutOff(Cell::new(0, 3))),
        (drawn("..../..##", Ends::Closed), Refutation::DeadEnd(Cell::new(0, 3))),
        (empty(3, 3, Ends::Closed), Refutation::Unbalanced { light: 5, dark: 4 }),
        (empty(2, 2, between((0, 0), (1, 1))), Refutation::Unbalanced { light: 2, dark: 2 }),
        (empty(4, 2, between((0, 1), (1, 1))), Refutation::Search),
    ] {
        let mut memory = used_memory(1 << 12);
        let mut solver = <Solver>::new(board.view().unwrap(), &mut memory).unwrap();
        assert_eq!((solver.advance(), solver.refutation()), (Step::Exhausted, Some(refutation)));
        let mut counter = <Counter>::new(board.view().unwrap(), &mut memory).unwrap();
        assert_eq!(counter.finish().unwrap().to_u64(), Some(0));
        assert_eq!(counter.refutation(), Some(refutation));
    }
}

#[test]
fn logic_alone_finishes_a_forced_board_and_stalls_on_a_free_one() {
    for (height, step) in [(2, Step::Solution), (4, Step::Stalled)] {
        let (board, mut memory) = (empty(6, height, Ends::Closed), used_memory(1 << 12));
        let mut solver = Solver::<LineLogic>::new(board.view().unwrap(), &mut memory).unwrap();
        assert_eq!(solver.advance(), step);
        assert_eq!(solver.value(Cell::new(0, 0)), Some((RIGHT | DOWN).into()));
    }
}

#[test]
fn events_replay_to_the_solvers_board() {
    for seed in 0..60 {
        let board = random_board(seed, 3..=7, 3);
        let (puzzle, mut memory) = (board.view().unwrap(), used_memory(1 << 13));
        let (size, mut solver) = (puzzle.size(), <Solver>::new(puzzle, &mut memory).unwrap());
        let mut shown: Vec<_> = size.cells().map(|cell| solver.candidates(cell)).collect();
        let mut links = BTreeSet::new();
        for _ in 0..2000 {
            let step = solver.step_observed(0, &mut |event| match event {
                Event::Changed { cell, candidates, .. } => shown[size.index_of(cell)] = candidates,
                Event::Linked { from, to, cause: Cause::Retreat } => {
                    assert!(links.remove(&(from, to)));
                }
                Event::Linked { from, to, .. } => assert!(links.insert((from, to))),
                _ => {}
            });
            assert!(size.cells().map(|cell| solver.candidates(cell)).eq(shown.iter().copied()));
            if step == Step::Solution {
                let path: Path = walk(&puzzle, |cell| solver.value(cell)).collect();
                let is_drawn =
                    |pair: &[Cell]| links.contains(&(pair[0].min(pair[1]), pair[0].max(pair[1])));
                assert!(path.windows(2).all(is_drawn));
                assert_eq!(links.len() + usize::from(puzzle.ends() != Ends::Closed), path.len());
            }
        }
    }
}

#[test]
fn the_frontier_is_seen_to_pass_every_cell_along_the_short_side() {
    let (board, mut memory) = (empty(9, 4, Ends::Closed), used_memory(1 << 16));
    let mut counter = <Counter>::new(board.view().unwrap(), &mut memory).unwrap();
    let mut passed = Vec::new();
    let mut observer = |event| {
        if let Event::Frontier { swept, states } = event {
            assert!(states > 0);
            passed.push(swept.cell(swept.length() - 1));
        }
    };
    while !counter.step_observed(3, &mut observer).unwrap() {}
    assert!(Size::of::<4, 9>().cells().map(Cell::transposed).eq(passed));
}

#[test]
fn the_verifier_takes_tours_and_nothing_else() {
    let size = Size::of::<4, 2>();
    let ring = [RIGHT | DOWN, LEFT | RIGHT, LEFT | RIGHT, LEFT | DOWN];
    let ring = [ring, [UP | RIGHT, LEFT | RIGHT, LEFT | RIGHT, UP | LEFT]].concat();
    let two_loops = [6, 12, 6, 12, 3, 9, 3, 9];
    let path_and_loop = [4, 4, 6, 12, 3, 9, 3, 9];
    let path = [2, 10, 10, 12, 2, 10, 10, 9];
    let accepts = |exits: &[u8], ends| {
        let puzzle = Puzzle::new(size, &[]).unwrap().with_ends(ends).unwrap();
        verify(&puzzle, |cell| Some(exits[size.index_of(cell)].into())).is_ok()
    };
    assert!(accepts(&ring, Ends::Closed) && !accepts(&ring, Ends::Open));
    assert!(!accepts(&two_loops, Ends::Closed) && !accepts(&path_and_loop, Ends::Open));
    assert!(accepts(&path, Ends::Open) && accepts(&path, between((1, 0), (0, 0))));
    assert!(!accepts(&path, Ends::Closed) && !accepts(&path, between((0, 0), (0, 1))));
    for (place, side) in (0..8).flat_map(|place| [1, 2, 4, 8, 16].map(|side| (place, side))) {
        let mut broken = ring.clone();
        broken[place] ^= side;
        assert!(!accepts(&broken, Ends::Closed) && !accepts(&broken, Ends::Open));
    }
}

#[test]
fn malformed_boards_are_errors() {
    let too_large = Puzzle::new(Size::of::<128, 2>(), &[]);
    assert_eq!(too_large, Err(PuzzleError::TooLarge { limit: 127 }));
    assert_eq!(Puzzle::new(Size::of::<2, 2>(), &[false]), Err(PuzzleError::WrongLength));
    for (row, column) in [(0, 1), (2, 0)] {
        let board = drawn(".#/..", between((0, 0), (row, column)));
        assert_eq!(board.view(), Err(PuzzleError::BadCell(Cell::new(row, column))));
    }
    assert_eq!(PuzzleBuf::<3>::new(Size::of::<2, 2>(), Ends::Open), Err(PuzzleError::Full));
}

fn generated(size: Size, difficulty: Difficulty, seed: u64) -> Vec<bool> {
    let mut holes = vec![seed.is_multiple_of(2); size.area()];
    let mut memory = used_memory(generator_memory_needed(size));
    generate(size, Recipe::new(difficulty, seed), &mut holes, &mut memory).unwrap();
    holes
}

const DIFFICULTIES: [Difficulty; 3] = [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard];

#[test]
fn small_generated_boards_have_one_tour() {
    for (seed, cell) in (0..).zip(Size::of::<5, 3>().cells()) {
        let size = Size::new(2 + cell.column(), 2 + cell.row()).unwrap();
        for difficulty in DIFFICULTIES {
            let holes = generated(size, difficulty, seed);
            assert_eq!(every_tour(&Puzzle::new(size, &holes).unwrap()).len(), 1, "{size}");
        }
    }
}

#[test]
fn generated_boards_are_unique_repeatable_and_as_hard_as_asked() {
    for size in [Size::of::<10, 10>(), Size::of::<15, 9>()] {
        let mut boards = BTreeSet::new();
        for (seed, difficulty) in (0..12).zip(DIFFICULTIES.into_iter().cycle()) {
            let holes = generated(size, difficulty, seed);
            assert_eq!(holes, generated(size, difficulty, seed));
            assert!(holes.iter().filter(|&&is_hole| is_hole).count() < size.area() / 4);
            let (puzzle, mut memory) = (Puzzle::new(size, &holes).unwrap(), used_memory(1 << 14));
            assert_eq!(count_in::<Compact>(puzzle, 1 << 20, 1000).unwrap(), "1");
            let by_logic = Solver::<LineLogic>::new(puzzle, &mut memory).unwrap().advance();
            assert_eq!(by_logic == Step::Stalled, difficulty == Difficulty::Hard);
            assert!(boards.insert(holes));
        }
    }
}

#[test]
fn the_generator_refuses_what_it_cannot_make() {
    let error = |size: Size, cells, bytes| {
        generate(
            size,
            Recipe::new(Difficulty::Easy, 0),
            &mut vec![false; cells],
            &mut used_memory(bytes),
        )
        .err()
    };
    let (thin, square) = (Size::of::<1, 9>(), Size::of::<4, 4>());
    assert_eq!(error(thin, 9, 1 << 12), Some(GenerateError::TooSmall { limit: 2 }));
    assert_eq!(error(square, 9, 1 << 12), Some(PuzzleError::WrongLength.into()));
    assert!(matches!(error(square, 16, 64), Some(GenerateError::Memory(_))));
}
