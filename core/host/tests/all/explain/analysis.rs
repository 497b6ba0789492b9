//! Grades, agreed cells and conflicts.

use gridwright_core::hint::Agreement;
use gridwright_core::{Axis, Cell, Difficulty, Line, Size};
use gridwright_host::author::{GenerateOptions, generate};
use gridwright_host::document::{Grid, Kind, Nonogram, Puzzle, Square};
use gridwright_host::explain::{Analysis, Clue, Limits, analyse};
use gridwright_host::solve::{Goal, Request, Verdict, Workspace};

use super::cases::{Dice, LISTABLE};

fn analysed(workspace: &mut Workspace, puzzle: &Puzzle, limits: Limits<'_>) -> Analysis {
    let outcome = workspace.run(puzzle, &Request::new(Goal::Check)).unwrap();
    analyse(workspace, puzzle, &outcome, limits).unwrap()
}

#[test]
fn agreed_cells_are_those_that_all_solutions_share() {
    let (mut dice, mut workspace) = (Dice::new(), Workspace::new());
    let cases = LISTABLE.map(|kind| dice.solved(kind, 150)).into_iter().flatten();
    for (puzzle, solutions) in cases.filter(|(_, solutions)| solutions.len() > 1) {
        let expected = Grid::from_fn(puzzle.size(), |cell| {
            let is_shared = solutions.iter().all(|other| other[cell] == solutions[0][cell]);
            if is_shared { Agreement::Agreed(solutions[0][cell]) } else { Agreement::Varies }
        });
        let full = analysed(&mut workspace, &puzzle, Limits::new());
        assert_eq!((full.agreement.as_ref(), full.limit), (Some(&expected), None), "{puzzle:?}");

        let cut =
            analysed(&mut workspace, &puzzle, Limits::new().within_work(dice.below(400) as u64));
        for (cell, &found) in cut.agreement.iter().flat_map(Grid::iter) {
            assert!(found == expected[cell] || found == Agreement::Unknown && cut.limit.is_some());
        }
    }
}

#[test]
fn grades_cut_short_include_the_true_one() {
    let (mut dice, mut workspace) = (Dice::new(), Workspace::new());
    let cases = LISTABLE.map(|kind| dice.solved(kind, 150)).into_iter().flatten();
    for (puzzle, _) in cases.filter(|(_, solutions)| solutions.len() == 1) {
        let [full, free] = [Limits::new(), Limits::new().within_work(0)]
            .map(|limits| analysed(&mut workspace, &puzzle, limits).grade.unwrap());
        assert!(full.start() == full.end() && free.contains(full.start()), "{puzzle:?}");
    }
}

/// Whether some grid meets the clues that are kept. Pictures are tried one by one.
fn can_meet(puzzle: &Puzzle, is_kept: impl Fn(Clue) -> bool) -> bool {
    let size = puzzle.size();
    let some_picture = |values: usize,
                        givens: &Grid<Option<u8>>,
                        meets: &dyn Fn(&Grid<u8>, Line) -> bool| {
        let digit =
            |number: usize, cell| (number / values.pow(size.index_of(cell) as u32) % values) as u8;
        (0..values.pow(size.area() as u32)).any(|number| {
            let picture = Grid::from_fn(size, |cell| digit(number, cell));
            let is_as_given = |cell: Cell| givens[cell].is_none_or(|given| given == picture[cell]);
            size.cells().all(|cell| is_as_given(cell) || !is_kept(Clue::Given(cell)))
                && size.lines().all(|line| !is_kept(Clue::Line(line)) || meets(&picture, line))
        })
    };
    let mut rest = puzzle.clone();
    match &mut rest {
        Puzzle::Nonogram(nonogram) => {
            return some_picture(nonogram.palette.len(), &nonogram.givens, &|picture, line| {
                Nonogram::clue_in(picture, line) == nonogram.clue(line)
            });
        }
        Puzzle::Runs(runs) => {
            return some_picture(2, &runs.givens, &|picture, line| {
                let counts = if line.axis() == Axis::Row { &runs.rows } else { &runs.columns };
                Nonogram::clue_in(picture, line).len() == usize::from(counts[line.index()])
            });
        }
        Puzzle::Binary(binary) => {
            let given = |cell| binary.givens[cell].filter(|_| is_kept(Clue::Given(cell)));
            binary.givens = Grid::from_fn(size, given);
        }
        Puzzle::Kakuro(board) | Puzzle::XorKakuro(board) => {
            board.squares = Grid::from_fn(size, |cell| match board.squares[cell] {
                Square::White(given) => Square::White(given.filter(|_| is_kept(Clue::Given(cell)))),
                Square::Black { down, across } => Square::Black {
                    down: down.filter(|_| is_kept(Clue::Sum(cell, Axis::Column))),
                    across: across.filter(|_| is_kept(Clue::Sum(cell, Axis::Row))),
                },
            });
        }
        _ => unreachable!(),
    }
    Workspace::new().run(&rest, &Request::new(Goal::Solve)).unwrap().verdict == Verdict::Solved
}

#[test]
fn a_conflict_is_itself_unsolvable_and_has_no_clue_to_spare() {
    let (mut dice, mut workspace) = (Dice::new(), Workspace::new());
    let is_small = |puzzle: &Puzzle| match puzzle {
        Puzzle::Nonogram(nonogram) => {
            (nonogram.palette.len() as f64).powi(puzzle.size().area() as i32) < 5e3
        }
        Puzzle::Runs(_) => puzzle.size().area() <= 12,
        _ => true,
    };
    for kind in [Kind::Nonogram, Kind::Runs, Kind::Binary, Kind::Kakuro, Kind::XorKakuro] {
        let mut checked = 0;
        while checked < 30 {
            let puzzle = dice.puzzle(kind);
            if !is_small(&puzzle) || can_meet(&puzzle, |_| true) {
                continue;
            }
            let Some(conflict) = analysed(&mut workspace, &puzzle, Limits::new()).conflict else {
                assert!(!can_meet(&puzzle, |_| false), "{puzzle:?}");
                continue;
            };
            let in_conflict = |clue| conflict.clues.contains(&clue);
            assert!(conflict.is_minimal && !can_meet(&puzzle, in_conflict), "{puzzle:?}");
            for &spared in &conflict.clues {
                assert!(can_meet(&puzzle, |clue| in_conflict(clue) && clue != spared));
                let is_suspect = can_meet(&puzzle, |clue| clue != spared);
                assert_eq!(conflict.suspects.contains(&spared), is_suspect);
            }
            let limits = Limits::new().within_work(dice.below(2000) as u64);
            if let Some(cut) = analysed(&mut workspace, &puzzle, limits).conflict {
                assert!(!can_meet(&puzzle, |clue| cut.clues.contains(&clue)));
            }
            checked += 1;
        }
    }
}

#[test]
fn generated_puzzles_get_the_grade_that_was_asked_for() {
    let mut workspace = Workspace::new();
    for kind in LISTABLE {
        let side = if kind == Kind::Runs { 12 } else { 10 };
        let size = Size::new(side, side).unwrap();
        for difficulty in [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard] {
            for seed in 0..4 {
                let mut options = GenerateOptions::default();
                (options.seed, options.difficulty) = (seed, difficulty);
                let puzzle = generate(kind, size, &options).unwrap().puzzle;
                let (asked, found) =
                    (difficulty.into(), analysed(&mut workspace, &puzzle, Limits::new()));
                assert_eq!(found.grade, Some(asked..=asked), "{kind}, seed {seed}");
            }
        }
    }
}
