//! Hints and agreed cells, against the solutions that exhaustive search finds.
//!
//! XOR Kakuro has too many solutions to list, and is checked against elimination in its own module.

use std::collections::HashSet;
use std::fmt::Debug;
use std::ops::Range;

use gridwright_core::hint::{Advice, Agreement, Explain, Finding, Technique};
use gridwright_core::stages::{Backtracking, Full, LineLogic, Stages};
use gridwright_core::tour::{DOWN, LEFT, RIGHT, Sides, UP};
use gridwright_core::{Candidates, Cell, Size, binary, kakuro, nonogram, runs, tour};
use proptest::prelude::RngExt;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{RngAlgorithm, TestRng, TestRunner};

use crate::hint_steps::assert_steps_change_nothing;
use crate::line_rules::Case;
use crate::support::{Values, seeded, used_memory};

/// A board with more solutions than this is slow to check and shows nothing new.
const MOST_SOLUTIONS: usize = 500;

/// What a player can put in a cell.
trait Mark: Copy + Default + Debug {
    fn allows(self, value: u64) -> bool;
}

impl Mark for Candidates {
    fn allows(self, value: u64) -> bool {
        self.is_empty() || self.contains(value as u8)
    }
}

impl Mark for Sides {
    fn allows(self, value: u64) -> bool {
        value as u8 & (self.drawn | self.crossed) == self.drawn
    }
}

/// A puzzle to give hints on.
trait Hinted: Debug {
    type Mark: Mark;

    fn board(&self) -> Size;

    fn every_solution(&self) -> Vec<Values>;

    /// A mark that allows `value`, unless the player slips.
    fn mark(&self, cell: Cell, value: u64, slips: bool, random: &mut TestRng) -> Self::Mark;

    /// A hinter in the least memory, which is full of rubbish.
    fn hinter<'a, S: Stages>(
        &'a self,
        marks: &[Self::Mark],
        memory: &'a mut Vec<u64>,
    ) -> impl Explain + 'a;
}

/// An entry, or pencil marks, out of the values that the cell may have at all.
fn entry_or_pencil(values: Range<u8>, value: u64, slips: bool, random: &mut TestRng) -> Candidates {
    let [slip, other] = [(); 2].map(|()| random.random_range(values.clone()));
    let entered = Candidates::only(if slips { slip } else { value as u8 });
    Candidates::from_bits(entered.bits() | u64::from(random.random_bool(0.3)) << other)
}

/// `$values` are those of a cell that is not `$is_given`, which alone a player can mark.
macro_rules! hinted_by_lines {
    ($case:ty, $family:ident($($figure:ident),*), $values:expr, $is_given:expr) => {
        impl Hinted for $case {
            type Mark = Candidates;

            fn board(&self) -> Size {
                self.puzzle().size()
            }

            fn every_solution(&self) -> Vec<Values> {
                Vec::from_iter(self.exhaustive())
            }

            fn mark(&self, cell: Cell, value: u64, slips: bool, random: &mut TestRng) -> Candidates {
                let values: fn($family::Puzzle<'_>) -> Range<u8> = $values;
                let is_given: fn($family::Puzzle<'_>, Cell) -> bool = $is_given;
                if is_given(self.puzzle(), cell) {
                    return Candidates::NONE;
                }
                entry_or_pencil(values(self.puzzle()), value, slips, random)
            }

            fn hinter<'a, S: Stages>(
                &'a self,
                marks: &[Candidates],
                memory: &'a mut Vec<u64>,
            ) -> impl Explain + 'a {
                let (puzzle, size) = (self.puzzle(), self.board());
                *memory = used_memory($family::Hinter::<S>::memory_needed(size $(, puzzle.$figure())*));
                $family::Hinter::<S>::new(puzzle, |cell| marks[size.index_of(cell)], memory).unwrap()
            }
        }
    };
}

fn is_given(givens: &[u8], size: Size, cell: Cell) -> bool {
    givens.get(size.index_of(cell)).is_some_and(|&given| given != gridwright_core::UNKNOWN)
}

hinted_by_lines!(
    crate::nonogram::Case,
    nonogram(colours),
    |puzzle| 0..puzzle.colours() as u8 + 1,
    |puzzle, cell| is_given(puzzle.givens(), puzzle.size(), cell)
);
hinted_by_lines!(crate::runs::Runs, runs(), |_| 0..2, |puzzle, cell| {
    is_given(puzzle.givens(), puzzle.size(), cell)
});
hinted_by_lines!(crate::binary::Binary, binary(), |_| 0..2, |puzzle, cell| {
    is_given(puzzle.givens(), puzzle.size(), cell)
});
hinted_by_lines!(
    crate::kakuro::Kakuro,
    kakuro(white_cells, run_count),
    |_| 1..10,
    |puzzle, cell| { puzzle.square(cell) != kakuro::Square::White(None) }
);

impl Hinted for crate::tour::Board {
    type Mark = Sides;

    fn board(&self) -> Size {
        self.view().unwrap().size()
    }

    fn every_solution(&self) -> Vec<Values> {
        let (puzzle, size) = (self.view().unwrap(), self.board());
        let exits_of = |mut path: Vec<Cell>| {
            let mut exits = vec![0; size.area()];
            path.extend((puzzle.ends() == tour::Ends::Closed).then_some(path[0]));
            for step in path.windows(2) {
                let (from, to) = (step[0].min(step[1]), step[0].max(step[1]));
                let sides = if from.row() == to.row() { [RIGHT, LEFT] } else { [DOWN, UP] };
                exits[size.index_of(from)] |= u64::from(sides[0]);
                exits[size.index_of(to)] |= u64::from(sides[1]);
            }
            exits
        };
        crate::tour::every_tour(&puzzle).into_iter().map(exits_of).collect()
    }

    /// Only steps between free cells are marked, and each at one end, so no two marks clash.
    fn mark(&self, cell: Cell, value: u64, slips: bool, random: &mut TestRng) -> Sides {
        let is_free = |row, column| self.view().unwrap().is_free(Cell::new(row, column));
        let (row, column) = (cell.row(), cell.column());
        let steps =
            RIGHT * u8::from(is_free(row, column + 1)) + DOWN * u8::from(is_free(row + 1, column));
        let marked = if is_free(row, column) { steps & random.random::<u8>() } else { 0 };
        let exits = if slips { !value as u8 } else { value as u8 };
        Sides::new(marked & exits, marked & !exits)
    }

    fn hinter<'a, S: Stages>(
        &'a self,
        marks: &[Sides],
        memory: &'a mut Vec<u64>,
    ) -> impl Explain + 'a {
        let size = self.board();
        *memory = used_memory(tour::Hinter::<S>::memory_needed(size));
        let marks = |cell| marks[size.index_of(cell)];
        tour::Hinter::<S>::new(self.view().unwrap(), marks, memory).unwrap()
    }
}

/// The solutions of a puzzle that keep a player's marks.
#[derive(Clone)]
struct Position<'a> {
    size: Size,
    is_solvable: bool,
    kept: Vec<&'a Values>,
    /// What to say about a failure.
    about: &'a dyn Debug,
}

impl Position<'_> {
    fn holds(&self, finding: Finding, solution: &Values) -> bool {
        match finding {
            Finding::Values { cell, values } => {
                values.contains(solution[self.size.index_of(cell)] as u8)
            }
            Finding::Step { from, to, is_taken } => {
                let side = if from.row() == to.row() { RIGHT } else { DOWN };
                (solution[self.size.index_of(from)] as u8 & side != 0) == is_taken
            }
            _ => panic!("{finding:?} is not of this family"),
        }
    }

    fn agreement(&self, cell: Cell) -> Agreement {
        let mut values = self.kept.iter().map(|solution| solution[self.size.index_of(cell)]);
        let first = values.next().unwrap();
        if values.all(|value| value == first) {
            Agreement::Agreed(first)
        } else {
            Agreement::Varies
        }
    }

    /// Follows hints, and choices too, for as long as they come. Gives their advice.
    fn assert_hints_are_true(mut self, mut hinter: impl Explain) -> Vec<Advice> {
        let mut given = Vec::new();
        while let Some(hint) = hinter.hint() {
            let (advice, findings) = (hint.advice(), Vec::from_iter(hint.findings()));
            let before = self.kept.len();
            let mut kept = self.kept.clone();
            kept.retain(|solution| findings.iter().all(|&finding| self.holds(finding, solution)));
            let is_true = match advice {
                Advice::Unsolvable => !self.is_solvable,
                Advice::Mistake => self.is_solvable && before == 0,
                Advice::Solved => before == 1,
                Advice::Choice => (1..before).contains(&kept.len()),
                _ => before > 0 && kept.len() == before && !findings.is_empty(),
            };
            assert!(is_true, "{hint:?} with {before} solutions left of {:?}", self.about);
            if matches!(advice, Advice::Choice | Advice::Solved) {
                // Nothing that is forced has been passed over.
                self.assert_agreement(&hinter, advice == Advice::Choice);
            }
            given.push(advice);
            if findings.is_empty() {
                break;
            }
            assert!(given.len() <= 20 * self.size.area(), "no end to {:?}", self.about);
            self.kept = kept;
            hinter.follow();
        }
        given
    }

    /// What the hinter says of each cell is so, and if it is complete it leaves none unknown.
    fn assert_agreement(&self, hinter: &impl Explain, is_complete: bool) {
        for cell in self.size.cells() {
            let found = hinter.agreement(cell);
            if is_complete || found != Agreement::Unknown {
                assert_eq!(found, self.agreement(cell), "{cell} of {:?}", self.about);
            }
        }
    }

    fn assert_agrees_within(&self, mut hinter: impl Explain, mut units: i64) {
        let is_complete = hinter.agree_while(&mut |spent| {
            units -= i64::from(spent);
            units > 0
        });
        assert_eq!(is_complete, units > 0 && !self.kept.is_empty(), "{:?}", self.about);
        if !self.kept.is_empty() {
            self.assert_agreement(&hinter, is_complete);
        }
    }
}

/// Marks taken from one solution or from two, at times with slips.
fn some_marks<P: Hinted>(puzzle: &P, solutions: &[Values], random: &mut TestRng) -> Vec<P::Mark> {
    if solutions.is_empty() {
        return vec![P::Mark::default(); puzzle.board().area()];
    }
    let sources = [(); 2].map(|()| &solutions[random.random_range(0..solutions.len())]);
    let [share, mixing, slipping] = [[0.0, 0.15, 0.6], [0.0, 0.0, 0.5], [0.0, 0.0, 0.2]]
        .map(|odds| odds[random.random_range(0..3usize)]);
    let mark = |(place, cell)| {
        let source: &Values = sources[usize::from(random.random_bool(mixing))];
        let mark = puzzle.mark(cell, source[place], random.random_bool(slipping), random);
        if random.random_bool(share) { mark } else { P::Mark::default() }
    };
    puzzle.board().cells().enumerate().map(mark).collect()
}

/// Checks every hinter on each puzzle. Each kind of advice must come up, and these techniques.
fn assert_true_to_exhaustive_search<P: Hinted>(
    puzzles: impl Iterator<Item = P>,
    techniques: &[Technique],
) {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut budgets = random.clone();
    let (mut seen, memory) = (HashSet::new(), &mut Vec::new());
    for puzzle in puzzles {
        let solutions = puzzle.every_solution();
        if solutions.len() > MOST_SOLUTIONS {
            continue;
        }
        let marks = &some_marks(&puzzle, &solutions, &mut random)[..];
        let keeps = |solution: &&Values| marks.iter().zip(*solution).all(|(m, &v)| m.allows(v));
        let position = Position {
            size: puzzle.board(),
            is_solvable: !solutions.is_empty(),
            kept: solutions.iter().filter(keeps).collect(),
            about: &(&puzzle, marks),
        };

        let advice = position.clone().assert_hints_are_true(puzzle.hinter::<Full>(marks, memory));
        assert_eq!(advice.last() == Some(&Advice::Solved), !position.kept.is_empty());
        let plain = puzzle.hinter::<Backtracking>(marks, memory);
        assert_eq!(position.clone().assert_hints_are_true(plain).first(), advice.first());
        let mut trusting = puzzle.hinter::<LineLogic>(marks, memory);
        if !position.kept.is_empty() {
            trusting.trust_marks();
        }
        position.clone().assert_hints_are_true(trusting);
        seen.extend(advice);

        for units in [i64::MAX, random.random_range(1..400)] {
            position.assert_agrees_within(puzzle.hinter::<Full>(marks, memory), units);
        }
        assert_steps_change_nothing(position.size, &mut budgets, |ask| {
            ask(&mut puzzle.hinter::<Full>(marks, memory))
        });
    }
    let others = [Advice::Choice, Advice::Mistake, Advice::Solved, Advice::Unsolvable];
    let expected = techniques.iter().map(|&technique| Advice::Deduction(technique)).chain(others);
    let missing = Vec::from_iter(expected.filter(|advice| !seen.contains(advice)));
    assert!(missing.is_empty(), "the puzzles no longer lead to {missing:?}");
}

fn drawn<P>(cases: impl Strategy<Value = P>, count: usize) -> impl Iterator<Item = P> {
    let mut runner = TestRunner::new(seeded(0));
    (0..count).map(move |_| cases.new_tree(&mut runner).unwrap().current())
}

#[test]
fn nonogram_hints_are_true() {
    use Technique::*;
    let by_clue = [EmptyLine, FullLine, Overlap, NoSharedColour];
    let by_marks = [FinishedLine, CompleteBlock, GapTooSmall, ConfinedBlock, OutOfReach, LineLogic];
    let techniques = [&by_clue[..], &by_marks, &[Trial]].concat();
    assert_true_to_exhaustive_search(
        drawn(crate::nonogram::cases(1..=8, 20..60), 1200),
        &techniques,
    );
}

#[test]
fn runs_hints_are_true() {
    use Technique::*;
    let techniques = [EmptyLine, AllRunsFound, FullLine, EveryRunNeeded, Trial];
    assert_true_to_exhaustive_search(drawn(crate::runs::cases(1..=7), 400), &techniques);
}

#[test]
fn binary_hints_are_true() {
    use Technique::*;
    let techniques = [Pair, Sandwich, CountReached, DistinctLines, LineLogic, Trial];
    assert_true_to_exhaustive_search(drawn(crate::binary::cases(), 400), &techniques);
}

#[test]
fn kakuro_hints_are_true() {
    use Technique::*;
    let techniques =
        [LastCell, CrossingRuns, OnlyDigitSet, UnusableDigits, HiddenDigit, LineLogic, Trial];
    assert_true_to_exhaustive_search(drawn(crate::kakuro::cases(), 300), &techniques);
}

#[test]
fn tour_hints_are_true() {
    use Technique::*;
    let boards = (0..600).map(|seed| crate::tour::random_board(seed, 1..=5, 2));
    assert_true_to_exhaustive_search(
        boards,
        &[TwoNeighbours, FullCell, NoEarlyLoop, Trial, Search],
    );
}
