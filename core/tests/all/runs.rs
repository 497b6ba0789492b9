//! Run-count nonograms against exhaustive search.

use std::ops::RangeInclusive;

use gridwright_core::runs::{Counter, Puzzle, Solver, generate, generator_memory_needed, verify};
use gridwright_core::stages::{Full, Stages};
use gridwright_core::{
    Cell, Difficulty, MemoryError, PuzzleError, Recipe, Refutation, Size, Solve, Stage, Step,
    UNKNOWN, Violation,
};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::line_rules::*;
use crate::support::{seeded, used_memory};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Runs {
    size: Size,
    counts: Vec<u8>,
    givens: Vec<u8>,
}

fn runs_in(line: &[u64]) -> usize {
    line.chunk_by(u64::eq).filter(|run| run[0] == 1).count()
}

impl Runs {
    fn of_picture(size: Size, picture: &[u64]) -> Self {
        let count = |line: gridwright_core::Line| {
            runs_in(&line.cells().map(|cell| picture[size.index_of(cell)]).collect::<Vec<_>>())
                as u8
        };
        Self { size, counts: size.lines().map(count).collect(), givens: vec![UNKNOWN; size.area()] }
    }

    fn generated(width: usize, height: usize, difficulty: Difficulty, seed: u64) -> Self {
        let size = Size::new(width, height).unwrap();
        let (mut counts, mut givens) = (vec![0; width + height], vec![0; size.area()]);
        let mut memory = used_memory(generator_memory_needed(size));
        generate(size, Recipe::new(difficulty, seed), &mut counts, &mut givens, &mut memory)
            .unwrap();
        Self { size, counts, givens }
    }

    pub(crate) fn puzzle(&self) -> Puzzle<'_> {
        Puzzle::new(self.size, &self.counts).unwrap().with_givens(&self.givens).unwrap()
    }
}

impl Case for Runs {
    fn size(&self) -> Size {
        self.size
    }

    fn memory_needed<S: Stages>(&self) -> usize {
        Solver::<S>::memory_needed(self.size)
    }

    fn varied_solver<'a, S: Stages>(
        &'a self,
        memory: &'a mut [u64],
        variant: u32,
    ) -> Result<impl Solve + 'a, MemoryError> {
        let mut solver = Solver::<S>::new(self.puzzle(), memory)?;
        solver.vary(variant);
        Ok(solver)
    }

    fn verify(&self, value: impl Fn(Cell) -> Option<u64>) -> Result<(), Violation> {
        verify(&self.puzzle(), value)
    }

    fn next_values(&self, before: &[u64]) -> Vec<u64> {
        let (size, cell) = (self.size, self.size.cell_at(before.len()));
        let clues = [(cell.row(), size.width()), (size.height() + cell.column(), size.height())];
        next_bits(&self.givens, before, |grid| {
            last_lines(size, grid).iter().zip(clues).all(|(line, (number, length))| {
                let most = runs_in(line) + (length - line.len()).div_ceil(2);
                (runs_in(line)..=most).contains(&self.counts[number].into())
            })
        })
    }
}

/// The counts of a random picture, at times with one changed, and more givens on larger boards.
pub(crate) fn cases(sides: RangeInclusive<usize>) -> impl Strategy<Value = Runs> {
    let shape = (sides.clone(), sides, 0..40usize, 0..4u8);
    (shape, vec((0..2u64, 0..100usize), 81)).prop_map(|((width, height, changed, count), noise)| {
        let size = Size::new(width, height).unwrap();
        let picture: Vec<_> = noise.iter().map(|&(colour, _)| colour).collect();
        let mut case = Runs::of_picture(size, &picture);
        if let Some(clue) = case.counts.get_mut(changed) {
            *clue = count;
        }
        for (given, (colour, chance)) in case.givens.iter_mut().zip(noise) {
            if chance > 2000 / size.area() {
                *given = colour as u8;
            }
        }
        case
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn solutions_equal_exhaustive_search(case in cases(1..=9), spare in 0..30_000usize) {
        assert_equals_exhaustive_search(&case, spare);
    }

    #[test]
    fn budgets_and_observers_change_nothing(case in cases(1..=9), spare in 0..30_000usize, budget in 0..50u32) {
        assert_budgets_and_observers_change_nothing(&case, spare, budget);
    }

    #[test]
    fn counts_equal_exhaustive_search(case in cases(1..=9), spare in 0..3000usize, budget in 0..50u32) {
        let needed = Counter::memory_needed(case.size);
        prop_assume!(needed < usize::MAX);
        let starved = Counter::new(case.puzzle(), &mut used_memory(needed - 8)).err();
        prop_assert_eq!(starved.map(MemoryError::needed), Some(needed));
        let mut memory = used_memory(needed + spare);
        let mut counter = Counter::new(case.puzzle(), &mut memory).unwrap();
        while !counter.step(budget) {
            prop_assert_eq!(counter.count(), None);
        }
        prop_assert_eq!(counter.finish().to_u64(), Some(case.exhaustive().len() as u64));
    }

    #[test]
    fn generated_puzzles_are_unique(width in 1..=6usize, height in 1..=6usize, level in 0..3usize, seed: u64) {
        let case = Runs::generated(width, height, DIFFICULTIES[level], seed);
        prop_assert_eq!(case.exhaustive().len(), 1);
    }
}

#[test]
fn every_memory_size_works() {
    assert_every_memory_size_works(&Runs::generated(6, 5, Difficulty::Hard, 1));
}

#[test]
fn difficulties_differ_and_seeds_repeat() {
    for (width, height) in [(10, 10), (5, 20), (64, 9)] {
        let cases = DIFFICULTIES.map(|level| Runs::generated(width, height, level, 5));
        cases.iter().zip(DIFFICULTIES).for_each(|(case, level)| assert_fair(case, level));
        assert_eq!(cases[1], Runs::generated(width, height, Difficulty::Medium, 5));
        assert_ne!(cases[1], Runs::generated(width, height, Difficulty::Medium, 6));
    }
}

#[test]
fn counts_beyond_a_word_are_exact() {
    // A column of two with one run has three patterns, so over every pair of row counts there are
    // 3^44 grids. The largest single counts are over 2^64.
    let size = Size::of::<44, 2>();
    let mut memory = used_memory(1 << 20);
    let mut total = 0;
    for (top, bottom) in (0..=22).flat_map(|top| (0..=22).map(move |bottom| (top, bottom))) {
        let counts = [&[top, bottom][..], &[1; 44]].concat();
        let mut counter = Counter::new(Puzzle::new(size, &counts).unwrap(), &mut memory).unwrap();
        total += counter.finish().to_string().parse::<u128>().unwrap();
    }
    assert_eq!(total, 3_u128.pow(44));
}

#[test]
fn five_by_twenty_is_swept_in_eight_kilobytes() {
    let size = Size::of::<20, 5>();
    let picture: Vec<_> = used_memory(800).iter().map(|word| word >> 40 & 1).collect();
    let case = Runs::of_picture(size, &picture);
    let mut memory = used_memory(8192);
    let mut solver = case.solver::<Full>(&mut memory).unwrap();
    assert_eq!(solver.advance(), Step::Solution);
    assert_eq!(case.verify(|cell| solver.value(cell)), Ok(()));
    assert_eq!(solver.effort().deepest, Some(Stage::Sweep));
}

#[test]
fn an_ignored_clue_no_longer_counts() {
    let size = Size::of::<4, 1>();
    let puzzle = Puzzle::new(size, &[1, 1, 0, 1, 0]).unwrap();
    let mut memory = used_memory(8192);
    let mut solver = <Solver>::new(puzzle, &mut memory).unwrap();
    solver.ignore(size.row(0));
    assert_eq!(solver.advance(), Step::Solution);
}

#[test]
fn a_count_that_cannot_fit_is_a_refutation() {
    let size = Size::of::<4, 1>();
    let case = Runs { size, counts: vec![3, 1, 0, 1, 0], givens: Vec::new() };
    let mut memory = used_memory(case.memory_needed::<Full>());
    let mut solver = case.solver::<Full>(&mut memory).unwrap();
    assert_eq!(solver.advance(), Step::Exhausted);
    assert_eq!(solver.refutation(), Some(Refutation::ClueTooLong(size.row(0))));
}

#[test]
fn bad_data_is_refused() {
    let size = Size::of::<2, 1>();
    assert_eq!(Puzzle::new(size, &[0, 0]), Err(PuzzleError::WrongLength));
    let given = Puzzle::new(size, &[0; 3]).unwrap().with_givens(&[2, 0]);
    assert_eq!(given, Err(PuzzleError::BadCell(Cell::new(0, 0))));
    let wide = Puzzle::new(Size::of::<65, 1>(), &[0; 66]);
    assert_eq!(wide, Err(PuzzleError::TooLarge { limit: 64 }));
}

#[test]
fn learning_in_any_memory_equals_exhaustive_search() {
    assert_learning_equals_exhaustive_search(cases(4..=7));
}
