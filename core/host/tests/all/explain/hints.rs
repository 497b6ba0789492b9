//! Every hint is true, and hints always lead on.

use std::collections::HashSet;
use std::ops::ControlFlow;
use std::sync::atomic::AtomicBool;

use gridwright_core::hint::{Advice, Finding, Technique};
use gridwright_core::{Candidates, Cell};
use gridwright_host::document::{Document, Grid, Kind, Mark, Puzzle, Solution, Square};
use gridwright_host::explain::{Hint, Limits, hint, walk_through};
use gridwright_host::gallery;
use gridwright_host::solve::{Error, Goal, Limit, Request, Verdict, Workspace, verify};

use super::cases::{Dice, LISTABLE};

/// The value that the puzzle itself puts in a cell.
fn given(puzzle: &Puzzle, cell: Cell) -> Option<u64> {
    match puzzle {
        Puzzle::Nonogram(nonogram) => nonogram.givens[cell].map(u64::from),
        Puzzle::Runs(runs) => runs.givens[cell].map(u64::from),
        Puzzle::Binary(binary) => binary.givens[cell].map(u64::from),
        Puzzle::Kakuro(board) | Puzzle::XorKakuro(board) => match board.squares[cell] {
            Square::White(given) => given,
            Square::Black { .. } => Some(0),
        },
        Puzzle::Tour(tour) => tour.holes[cell].then_some(0),
        _ => None,
    }
}

fn keeps(solution: &Solution, document: &Document) -> bool {
    document.progress.iter().flat_map(Grid::iter).all(|(cell, mark)| {
        let (value, drawn) = (solution[cell], mark.value.unwrap_or(0));
        match (document.puzzle.kind(), mark.value) {
            (Kind::Tour, _) => value & drawn == drawn && value & mark.pencil.bits() == 0,
            (_, Some(entered)) => value == entered,
            (_, None) => mark.pencil.is_empty() || mark.pencil.contains(value as u8),
        }
    })
}

fn holds(finding: &Finding, solution: &Solution) -> bool {
    match *finding {
        Finding::Values { cell, values } => values.contains(solution[cell] as u8),
        Finding::Step { from, to, is_taken } => {
            (solution[from] & if from.row() == to.row() { 2 } else { 4 } != 0) == is_taken
        }
        _ => unreachable!(),
    }
}

/// Marks taken from one solution or two, at times with a slip.
fn position(puzzle: &Puzzle, solutions: &[Solution], dice: &mut Dice) -> Document {
    let mut document = Document::new(puzzle.clone());
    if solutions.is_empty() {
        return document;
    }
    let sources = [(); 2].map(|()| &solutions[dice.below(solutions.len())]);
    let (share, mixes, slips) = ([0, 0, 15, 50][dice.below(4)], dice.chance(30), dice.chance(30));
    document.progress = Some(Grid::from_fn(puzzle.size(), |cell| {
        let value = sources[usize::from(mixes && dice.chance(50))][cell];
        let (only_crosses, slips) = (slips, slips && dice.chance(15));
        let mut mark = Mark::default();
        match puzzle {
            _ if given(puzzle, cell).is_some() || !dice.chance(share) => {}
            Puzzle::Tour(_) if slips && value > 0 => mark.pencil = Candidates::from_bits(value),
            Puzzle::Tour(_) if only_crosses => mark.pencil = Candidates::from_bits(!value & 15),
            Puzzle::Tour(_) => mark.value = Some(value),
            Puzzle::Kakuro(_) if dice.chance(50) => {
                let digits = [value + u64::from(slips), value + 3].map(|digit| (digit - 1) % 9 + 1);
                mark.pencil = Candidates::from_bits(1 << digits[0] | 1 << digits[1]);
            }
            Puzzle::Kakuro(_) => mark.value = Some(if slips { value % 9 + 1 } else { value }),
            _ => mark.value = Some(if slips { u64::from(value == 0) } else { value }),
        }
        mark
    }));
    document
}

/// Checks one hint against the solutions that keep the marks.
fn assert_true(hint: &Hint, document: &Document, solutions: &[Solution]) {
    let kept = Vec::from_iter(solutions.iter().filter(|solution| keeps(solution, document)));
    let agree = |solution: &&Solution| hint.findings.iter().all(|finding| holds(finding, solution));
    let is_true = match hint.advice {
        Advice::Unsolvable => solutions.is_empty(),
        Advice::Mistake => kept.is_empty() && !solutions.is_empty() && !hint.text.is_empty(),
        Advice::Solved => kept.len() == 1,
        Advice::Choice => kept.iter().any(agree) && !kept.iter().all(agree),
        _ => !hint.findings.is_empty() && !kept.is_empty() && kept.iter().all(agree),
    };
    assert!(is_true, "{hint:?} for {document:?}");
    assert!(hint.text.ends_with('.') && !hint.text.contains(['$']) && !hint.text.contains("  "));

    let marks = |cell| document.progress.as_ref().map_or(Mark::default(), |marks| marks[cell]);
    if hint.advice == Advice::Choice && document.puzzle.kind() != Kind::Tour {
        for cell in document.puzzle.size().cells() {
            let is_forced = kept.iter().all(|solution| solution[cell] == kept[0][cell]);
            let is_known = given(&document.puzzle, cell).or(marks(cell).value).is_some();
            assert_eq!(is_forced, is_known, "{cell} of {document:?}");
        }
    }
    if let (true, &[cell]) = (hint.text.contains("no solution in which row"), &hint.cells[..]) {
        let mut alone = Document::new(document.puzzle.clone());
        let only_there = |other| if other == cell { marks(cell) } else { Mark::default() };
        alone.progress = Some(Grid::from_fn(alone.puzzle.size(), only_there));
        assert!(!solutions.iter().any(|solution| keeps(solution, &alone)), "{hint:?}");
    }
}

fn steps(workspace: &mut Workspace, document: &Document) -> Vec<Hint> {
    let mut steps = Vec::new();
    let keep = |hint| {
        steps.push(hint);
        ControlFlow::Continue(())
    };
    walk_through(workspace, document, Limits::new(), keep).unwrap();
    steps
}

#[test]
fn every_hint_follows_from_the_position_and_they_lead_to_the_end() {
    let (mut dice, mut workspace, mut seen) = (Dice::new(), Workspace::new(), HashSet::new());
    for (puzzle, solutions) in LISTABLE.map(|kind| dice.solved(kind, 300)).into_iter().flatten() {
        let mut document = position(&puzzle, &solutions, &mut dice);
        let is_unique = solutions.iter().filter(|solution| keeps(solution, &document)).count() == 1;
        let steps = steps(&mut workspace, &document);
        assert_eq!(steps.last().unwrap().advice == Advice::Solved, is_unique, "{document:?}");
        for step in steps {
            assert_true(&step, &document, &solutions);
            // A player who saves the game and asks again is no worse off.
            if dice.chance(10) {
                let afresh = hint(&mut workspace, &document, Limits::new()).unwrap();
                assert_eq!(afresh.advice, step.advice, "{document:?}");
            }
            let before = document.clone();
            step.apply(&mut document);
            assert_eq!(before == document, step.findings.is_empty());
            seen.insert(step.advice);
        }
    }
    // Every technique but XOR Kakuro's own, and the four other kinds of advice.
    assert_eq!(seen.len(), 26 + 4, "{seen:?}");
}

#[test]
fn xor_entries_are_forced_exactly_when_no_other_value_works() {
    let (mut dice, mut workspace, mut seen) = (Dice::new(), Workspace::new(), HashSet::new());
    let mut solves = |puzzle: &Puzzle, cell: Cell, value: u64| {
        let Puzzle::XorKakuro(mut board) = puzzle.clone() else { unreachable!() };
        board.squares[cell] = Square::White(Some(value));
        let puzzle = Puzzle::XorKakuro(board);
        let verdict = workspace.run(&puzzle, &Request::new(Goal::Solve)).unwrap().verdict;
        (verdict == Verdict::Solved).then_some(puzzle)
    };
    for _ in 0..1500 {
        let start = Document::new(dice.puzzle(Kind::XorKakuro));
        let mut puzzle = start.puzzle.clone();
        for step in steps(&mut Workspace::new(), &start) {
            if let [Finding::Entry { cell, value }] = step.findings[..] {
                let is_free = solves(&puzzle, cell, value ^ 1 << 50).is_some();
                assert_eq!(is_free, step.advice == Advice::Choice, "{step:?} for {puzzle:?}");
                puzzle = solves(&puzzle, cell, value).unwrap();
            } else if step.advice == Advice::Solved {
                let filled = Grid::from_fn(puzzle.size(), |cell| given(&puzzle, cell).unwrap());
                verify(&start.puzzle, &filled).unwrap();
            }
            seen.insert(step.advice);
        }
    }
    assert!(seen.contains(&Advice::Deduction(Technique::OnlyLink)) && seen.len() == 5, "{seen:?}");
}

#[test]
fn the_least_memory_gives_the_same_deductions() {
    let mut dice = Dice::new();
    for (puzzle, _) in LISTABLE.map(|kind| dice.solved(kind, 40)).into_iter().flatten() {
        let document = Document::new(puzzle);
        let refused = hint(&mut Workspace::new().with_memory(8), &document, Limits::new());
        let Err(Error::Limit(Limit::Memory(Some(needed)))) = refused else { panic!("{refused:?}") };
        let [tight, ample] =
            [Workspace::new().with_memory(needed), Workspace::new()].map(|mut room| {
                Vec::from_iter(steps(&mut room, &document).iter().map(|hint| hint.advice))
            });
        assert_eq!(tight, ample);
    }
}

#[test]
fn limits_stop_the_work_or_leave_a_hint_unchecked() {
    let (mut workspace, document) = (Workspace::new(), gallery::examples()[0].document());
    let flag = AtomicBool::new(true);
    let cancelled = hint(&mut workspace, &document, Limits::new().cancel_on(&flag));
    assert_eq!(cancelled, Err(Limit::Cancelled.into()));

    let full = hint(&mut workspace, &document, Limits::new()).unwrap();
    let mut results = Vec::from_iter((0..400).map(|work| {
        let limited = hint(&mut workspace, &document, Limits::new().within_work(10 * work));
        limited.inspect(|hint| assert_eq!(hint.text, full.text)).map(|hint| hint.is_checked)
    }));
    results.dedup();
    assert_eq!(results, [Err(Limit::Time.into()), Ok(false), Ok(true)]);
}
