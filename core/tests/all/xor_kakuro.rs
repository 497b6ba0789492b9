//! XOR Kakuro against Gaussian elimination over GF(2).

use std::collections::{HashMap, HashSet};

use gridwright_core::hint::{Advice, Agreement, Explain, Finding, Technique};
use gridwright_core::xor_kakuro::{
    Hinter, MAX_ENTRY, Puzzle, PuzzleBuf, Solver, Square, generate, verifier_memory_wanted, verify,
};
use gridwright_core::{
    Cell, Difficulty, Event, PuzzleError, Recipe, Refutation, Size, Solve, Step, Violation,
    words_for,
};
use proptest::test_runner::{RngAlgorithm, TestRng};
use rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro128StarStar;

use crate::hint_steps::assert_steps_change_nothing;
use crate::support::used_memory;

type Board = PuzzleBuf<1600, 1600>;

fn board(size: Size, squares: impl IntoIterator<Item = Square>) -> Board {
    let mut board = Board::new(size);
    squares.into_iter().for_each(|square| board.push_square(square).unwrap());
    board
}

fn memory_for(puzzle: &Puzzle<'_>) -> Vec<u64> {
    vec![u64::MAX; words_for(Solver::memory_needed(puzzle.size(), puzzle.clue_count()))]
}

/// The places of the run below a square, and of the run to its right.
fn runs_after(size: Size, white: &[bool], place: usize) -> [Vec<usize>; 2] {
    let row_end = (place / size.width() + 1) * size.width();
    [(size.width(), size.area()), (1, row_end)].map(|(stride, end)| {
        (place + stride..end).step_by(stride).take_while(|&place| white[place]).collect()
    })
}

/// A board of up to 8x8 whose clues come from short entries, so that zeros and repeats are common.
fn random_board(seed: u64) -> Board {
    let mut random = Xoshiro128StarStar::seed_from_u64(seed);
    let mut below = |bound: u64| random.next_u64() % bound;
    let size = Size::new(1 + below(8) as usize, 1 + below(8) as usize).unwrap();
    let (black, unclued, given, wrong) = (below(50), below(4) * 10, below(3) * 15, below(4) / 3);
    let (bound, has_border) = ([4, 32, 1024, MAX_ENTRY][below(4) as usize], below(4) > 0);
    let is_border = |cell: Cell| has_border && (cell.row() == 0 || cell.column() == 0);
    let white: Vec<_> = size.cells().map(|cell| !is_border(cell) && below(100) >= black).collect();
    let entries: Vec<_> = white.iter().map(|_| below(bound)).collect();
    let square = |place: usize| {
        if white[place] {
            return Square::White((below(100) < given).then_some(entries[place].max(1)));
        }
        let [down, across] = runs_after(size, &white, place).map(|run| {
            let slip = u64::from(below(20) < wrong) << below(64);
            (below(100) >= unclued).then(|| run.iter().fold(slip, |sum, &at| sum ^ entries[at]))
        });
        Square::Black { down, across }
    };
    board(size, (0..size.area()).map(square))
}

/// Each entry as a set of free entries and a constant; `None` if the clues cannot all hold.
fn eliminate(puzzle: &Puzzle<'_>) -> Option<HashMap<Cell, (u64, u64)>> {
    let size = puzzle.size();
    let white: Vec<_> = puzzle.squares().map(|square| matches!(square, Square::White(_))).collect();
    let mut pivots: HashMap<usize, (u64, u64)> = HashMap::new();
    for (place, square) in puzzle.squares().enumerate() {
        let equations = match (square, runs_after(size, &white, place)) {
            (Square::White(given), _) => vec![(vec![place], given)],
            (Square::Black { down, across }, [below, right]) => {
                vec![(below, down), (right, across)]
            }
        };
        for (places, sum) in equations {
            let Some(mut sum) = sum else { continue };
            let mut terms = places.iter().fold(0u64, |terms, place| terms | 1 << place);
            for (pivot, (other_terms, other_sum)) in &pivots {
                if terms >> pivot & 1 == 1 {
                    (terms, sum) = (terms ^ other_terms, sum ^ other_sum);
                }
            }
            if sum > MAX_ENTRY || (terms == 0 && sum != 0) {
                return None;
            }
            if terms != 0 {
                let pivot = terms.trailing_zeros() as usize;
                for other in pivots.values_mut().filter(|other| other.0 >> pivot & 1 == 1) {
                    *other = (other.0 ^ terms, other.1 ^ sum);
                }
                pivots.insert(pivot, (terms, sum));
            }
        }
    }
    let form = |place| {
        let (terms, sum) = pivots.get(&place).copied().unwrap_or_default();
        (size.cell_at(place), (terms ^ 1 << place, sum))
    };
    Some((0..size.area()).filter(|&place| white[place]).map(form).collect())
}

fn next_solution(solver: &mut Solver<'_>, budget: u32) -> Option<Vec<u64>> {
    let step = std::iter::repeat_with(|| solver.step(budget)).find(|&step| step != Step::Working);
    let entries = || solver.size().cells().map(|cell| solver.value(cell).unwrap()).collect();
    (step == Some(Step::Solution)).then(entries)
}

#[test]
fn verdicts_and_reasons_match_elimination() {
    let mut seen = HashSet::new();
    for seed in 0..30_000 {
        let board = random_board(seed);
        let puzzle = board.view().unwrap();
        let forms = eliminate(&puzzle);
        let mut memory = memory_for(&puzzle);
        let mut solver = Solver::new(puzzle, &mut memory).unwrap();
        if solver.advance() == Step::Solution {
            assert_eq!(verify(&puzzle, |cell| solver.value(cell), &mut []), Ok(()), "seed {seed}");
            let is_free = forms.unwrap().values().any(|&(terms, _)| terms != 0);
            assert_eq!(solver.has_freedom(), Some(is_free), "seed {seed}");
            let was_unlucky = solver.effort().contradictions > 0;
            assert_eq!(solver.advance() == Step::Solution, is_free, "seed {seed}");
            assert_eq!(solver.refutation(), None);
            seen.insert(["unique", "free", "unlucky"][is_free as usize + was_unlucky as usize]);
            continue;
        }
        seen.insert(match (solver.refutation().unwrap(), forms) {
            (Refutation::Line(_), None) => "line",
            (Refutation::PartDisagrees(_), None) => "part",
            (Refutation::ForcedZero(cell), Some(forms)) if forms[&cell] == (0, 0) => "zero",
            (Refutation::ForcedEqual(one, other), Some(forms)) if forms[&one] == forms[&other] => {
                assert_ne!(one, other);
                if forms[&one].0 == 0 { "equal" } else { "equal and free" }
            }
            (refutation, _) => panic!("seed {seed}: {refutation} is not so"),
        });
    }
    assert_eq!(seen.len(), 8, "the boards no longer reach every outcome: {seen:?}");
}

/// What elimination says of each entry once these are given too; `None` if there is no solution.
fn agreed(puzzle: &Puzzle<'_>, marks: &HashMap<Cell, u64>) -> Option<HashMap<Cell, Agreement>> {
    let entered = puzzle.size().cells().zip(puzzle.squares()).map(|(cell, square)| match square {
        Square::White(None) => Square::White(marks.get(&cell).copied()),
        square => square,
    });
    let forms = eliminate(&board(puzzle.size(), entered).view().unwrap())?;
    let different: HashSet<_> = forms.values().chain([&(0, 0)]).collect();
    let agreement = |(&cell, &(terms, sum)): (&Cell, &(u64, u64))| {
        (cell, if terms == 0 { Agreement::Agreed(sum) } else { Agreement::Varies })
    };
    (different.len() > forms.len()).then(|| forms.iter().map(agreement).collect())
}

#[test]
fn hints_and_agreed_cells_match_elimination() {
    let (mut seen, mut budgets) =
        (HashSet::new(), TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    for seed in 0..2500 {
        let board = random_board(seed);
        let (puzzle, mut random) =
            (board.view().unwrap(), Xoshiro128StarStar::seed_from_u64(!seed));
        let size = puzzle.size();
        let squares = size.cells().zip(puzzle.squares());
        let open = Vec::from_iter(squares.filter(|(_, square)| *square == Square::White(None)));
        let mut marks: HashMap<_, _> = (open.iter().take(seed as usize % 3))
            .map(|_| (open[random.next_u32() as usize % open.len()].0, 1 + random.next_u64() % 40))
            .collect();
        let mut memories =
            [(); 2].map(|()| used_memory(Hinter::memory_needed(size, puzzle.clue_count())));
        assert_steps_change_nothing(size, &mut budgets, |ask| {
            ask(&mut Hinter::new(puzzle, |cell| marks.get(&cell).copied(), &mut memories[0])
                .unwrap())
        });
        let [mut agreeing, mut hinter] = (memories.each_mut())
            .map(|memory| Hinter::new(puzzle, |cell| marks.get(&cell).copied(), memory).unwrap());

        let expected = agreed(&puzzle, &marks);
        assert_eq!(agreeing.agree_while(&mut |_| true), expected.is_some(), "seed {seed}");
        for (&cell, &agreement) in expected.iter().flatten() {
            assert_eq!(agreeing.agreement(cell), agreement, "seed {seed}");
        }
        loop {
            let (hint, expected) = (hinter.hint().unwrap(), agreed(&puzzle, &marks));
            seen.insert(hint.advice());
            let Some(Finding::Entry { cell, value }) = hint.findings().next() else {
                let advice = match (expected, agreed(&puzzle, &HashMap::new())) {
                    (Some(_), _) if marks.len() == open.len() => Advice::Solved,
                    (None, Some(_)) => Advice::Mistake,
                    (_, solvable) => solvable.map_or(Advice::Unsolvable, |_| Advice::Choice),
                };
                break assert_eq!(hint.advice(), advice, "seed {seed}");
            };
            let expected = expected.unwrap();
            if hint.advice() == Advice::Choice {
                let mut left = open.iter().filter(|(cell, _)| !marks.contains_key(cell));
                assert!(left.all(|(cell, _)| expected[cell] == Agreement::Varies), "seed {seed}");
            } else {
                assert_eq!(expected[&cell], Agreement::Agreed(value), "seed {seed}");
            }
            assert_eq!(marks.insert(cell, value), None, "seed {seed}");
            assert!(agreed(&puzzle, &marks).is_some(), "seed {seed}");
            hinter.follow();
        }
    }
    assert!(seen.contains(&Advice::Deduction(Technique::OnlyLink)) && seen.len() == 6, "{seen:?}");
}

#[test]
fn further_solutions_differ_and_do_not_depend_on_the_budget() {
    for seed in 0..500 {
        let board = random_board(seed);
        let puzzle = board.view().unwrap();
        let [slow, fast] = [0, u32::MAX].map(|budget| {
            let mut memory = memory_for(&puzzle);
            let mut solver = Solver::new(puzzle, &mut memory).unwrap();
            std::iter::from_fn(|| next_solution(&mut solver, budget)).take(6).collect::<Vec<_>>()
        });
        assert_eq!(slow, fast);
        assert_eq!(slow.iter().collect::<HashSet<_>>().len(), slow.len());
        for entries in slow {
            let value = |cell| Some(entries[puzzle.size().index_of(cell)]);
            assert_eq!(verify(&puzzle, value, &mut []), Ok(()));
        }
    }
}

#[test]
fn events_give_the_chosen_entries_and_then_the_derived_ones() {
    let size = Size::of::<9, 7>();
    let board = board(size, generate(size, Recipe::new(Difficulty::Hard, 1)));
    let puzzle = board.view().unwrap();
    let mut memory = memory_for(&puzzle);
    let mut solver = Solver::new(puzzle, &mut memory).unwrap();
    let mut entered = Vec::new();
    let mut observer = |event| {
        if let Event::Entered { cell, value, derived_from } = event {
            entered.push((cell, value, derived_from));
        }
    };
    assert_eq!(solver.step_observed(u32::MAX, &mut observer), Step::Solution);

    let whites = puzzle.squares().filter(|&square| square == Square::White(None));
    assert_eq!(entered.len(), whites.count());
    assert!(entered[0].2.is_none() && entered.is_sorted_by_key(|(.., run)| run.is_some()));
    let mut known = HashSet::new();
    for (cell, value, run) in entered {
        assert_eq!(solver.value(cell), Some(value));
        if let Some(run) = run {
            assert!(run.cells().filter(|cell| !known.contains(cell)).eq([cell]));
        }
        known.insert(cell);
    }
}

#[test]
fn generated_boards_are_solvable() {
    for seed in 0..600 {
        let size = Size::new(1 + seed % 40, 1 + seed % 13).unwrap();
        let difficulty = [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard][seed % 3];
        let board = board(size, generate(size, Recipe::new(difficulty, seed as u64)));
        let puzzle = board.view().unwrap();
        let mut memory = memory_for(&puzzle);
        let mut solver = Solver::new(puzzle, &mut memory).unwrap();
        assert_eq!(solver.advance(), Step::Solution, "seed {seed}");
        let mut scratch = vec![1; words_for(verifier_memory_wanted(size))];
        assert_eq!(verify(&puzzle, |cell| solver.value(cell), &mut scratch), Ok(()));
    }
}

#[test]
fn the_verifier_finds_each_repeat_with_any_scratch() {
    let size = Size::of::<5, 4>();
    let board = board(size, [Square::White(None); 20]);
    let puzzle = board.view().unwrap();
    for (words, later) in (0..45).flat_map(|words| size.cells().map(move |cell| (words, cell))) {
        for earlier in size.cells().take_while(|&cell| cell < later) {
            let value =
                |cell| Some(1 + size.index_of(if cell == later { earlier } else { cell }) as u64);
            let found = verify(&puzzle, value, &mut vec![3; words]);
            assert_eq!(found, Err(Violation::EqualCells(earlier, later)));
        }
    }
}

#[test]
fn the_verifier_checks_ranges_givens_and_clues() {
    let clue = Square::Black { down: None, across: Some(6) };
    let board = board(Size::of::<3, 1>(), [clue, Square::White(Some(2)), Square::White(None)]);
    let puzzle = board.view().unwrap();
    let check = |row: [u64; 3]| verify(&puzzle, |cell| Some(row[cell.column()]), &mut []);
    assert_eq!(check([0, 2, 4]), Ok(()));
    assert!(matches!(check([0, 4, 2]), Err(Violation::Cell(_))));
    assert!(matches!(check([0, 2, 5]), Err(Violation::Line(_))));
}

#[test]
fn a_given_entry_must_be_in_range() {
    for given in [0, MAX_ENTRY + 1] {
        let board = board(Size::of::<1, 1>(), [Square::White(Some(given))]);
        assert_eq!(board.view(), Err(PuzzleError::BadCell(Cell::new(0, 0))));
    }
}
