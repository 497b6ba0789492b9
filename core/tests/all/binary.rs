//! Binary puzzles against exhaustive search.

use gridwright_core::binary::{Puzzle, Solver, generate, generator_memory_needed, verify};
use gridwright_core::stages::{Full, Stages};
use gridwright_core::{
    Cell, Difficulty, GenerateError, MemoryError, PuzzleError, Recipe, Size, Solve, Step, UNKNOWN,
    Violation,
};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::line_rules::*;
use crate::support::{seeded, used_memory};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Binary {
    size: Size,
    givens: Vec<u8>,
    distinct: bool,
}

impl Binary {
    fn empty(width: usize, height: usize, distinct: bool) -> Self {
        let size = Size::new(width, height).unwrap();
        Self { size, givens: vec![UNKNOWN; size.area()], distinct }
    }

    fn generated(width: usize, height: usize, difficulty: Difficulty, seed: u64) -> Self {
        let Self { size, mut givens, .. } = Self::empty(width, height, true);
        let mut memory = used_memory(generator_memory_needed(size));
        let puzzle =
            generate(size, true, Recipe::new(difficulty, seed), &mut givens, &mut memory).unwrap();
        Self { distinct: puzzle.distinct_lines(), size, givens }
    }

    pub(crate) fn puzzle(&self) -> Puzzle<'_> {
        Puzzle::new(self.size, &self.givens).unwrap().with_distinct_lines(self.distinct)
    }

    fn count(&self) -> u64 {
        let mut memory = used_memory(self.memory_needed::<Full>());
        let mut solver = self.solver::<Full>(&mut memory).unwrap();
        while solver.advance() == Step::Solution {}
        solver.effort().solutions
    }

    fn repeats_a_line(&self, grid: &[u64]) -> bool {
        let along = |line: gridwright_core::Line| {
            let values = line.cells().map(|cell| grid[self.size.index_of(cell)]);
            (line.axis(), values.collect::<Vec<_>>())
        };
        let lines: Vec<_> = self.size.lines().map(along).collect();
        (0..lines.len()).any(|last| lines[..last].contains(&lines[last]))
    }
}

impl Case for Binary {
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
        next_bits(&self.givens, before, |grid| {
            let last = grid[grid.len() - 1];
            let fits = |(line, length): (&Vec<u64>, usize)| {
                let same = line.iter().filter(|&&bit| bit == last).count();
                !line.ends_with(&[last; 3]) && same <= length.div_ceil(2)
            };
            last_lines(self.size, grid)
                .iter()
                .zip([self.size.width(), self.size.height()])
                .all(fits)
                && !(self.distinct && grid.len() == self.size.area() && self.repeats_a_line(grid))
        })
    }
}

/// Some cells of a valid grid, now and then with one of them flipped.
pub(crate) fn cases() -> impl Strategy<Value = Binary> {
    let shape = (1..=7usize, 1..=7usize, any::<bool>(), any::<u64>(), 0..100usize);
    (shape, vec(0..100usize, 49)).prop_map(|((width, height, distinct, seed, flipped), noise)| {
        let grid = Binary::generated(width, height, Difficulty::Easy, seed).solve(0).unwrap();
        let mut case = Binary::empty(width, height, distinct);
        for (place, &bit) in grid.iter().enumerate() {
            if noise[place] < grid.len() || place == flipped {
                case.givens[place] = bit as u8 ^ u8::from(place == flipped);
            }
        }
        case
    })
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn solutions_equal_exhaustive_search(case in cases(), spare in 0..30_000usize) {
        assert_equals_exhaustive_search(&case, spare);
    }

    #[test]
    fn budgets_and_observers_change_nothing(case in cases(), spare in 0..30_000usize, budget in 0..50u32) {
        assert_budgets_and_observers_change_nothing(&case, spare, budget);
    }

    #[test]
    fn generated_puzzles_are_unique(width in 1..=7usize, height in 1..=7usize, level in 0..3usize, seed: u64) {
        let case = Binary::generated(width, height, DIFFICULTIES[level], seed);
        prop_assert_eq!(case.exhaustive().len(), 1);
    }
}

#[test]
fn every_memory_size_works() {
    assert_every_memory_size_works(&Binary::generated(6, 6, Difficulty::Hard, 1));
}

#[test]
fn empty_boards_have_the_published_counts() {
    for (side, distinct, count) in [(2, true, 2), (4, true, 72), (6, true, 4140), (4, false, 90)] {
        assert_eq!(Binary::empty(side, side, distinct).count(), count);
    }
}

#[test]
fn a_finished_line_steers_a_nearly_finished_one() {
    let mut case = Binary::empty(4, 4, true);
    case.givens[..6].copy_from_slice(&[0, 1, 0, 1, 0, 1]);
    let mut memory = used_memory(case.memory_needed::<Full>());
    let mut solver = case.solver::<gridwright_core::stages::LineLogic>(&mut memory).unwrap();
    solver.advance();
    assert_eq!(solver.value(Cell::new(1, 2)), Some(1));
}

#[test]
fn difficulties_differ_and_seeds_repeat() {
    for (width, height) in [(14, 14), (9, 11), (64, 10)] {
        let cases = DIFFICULTIES.map(|level| Binary::generated(width, height, level, 5));
        cases.iter().zip(DIFFICULTIES).for_each(|(case, level)| assert_fair(case, level));
        let open = cases
            .each_ref()
            .map(|case| case.givens.iter().filter(|&&given| given == UNKNOWN).count());
        assert!(open[0] < open[1] && open[1] < open[2] && open[0] > width * height / 2);
        assert_eq!(cases[1], Binary::generated(width, height, Difficulty::Medium, 5));
        assert_ne!(cases[1], Binary::generated(width, height, Difficulty::Medium, 6));
    }
}

#[test]
fn lines_are_distinct_where_the_board_allows() {
    assert!(Binary::generated(4, 6, Difficulty::Easy, 1).distinct);
    assert!(!Binary::generated(4, 7, Difficulty::Easy, 1).distinct);
}

#[test]
fn fourteen_by_fourteen_fits_two_kilobytes() {
    assert!(<Solver>::memory_needed(Size::of::<14, 14>()) <= 2048);
}

#[test]
fn bad_data_is_refused() {
    let (size, wide) = (Size::of::<2, 1>(), Size::of::<65, 1>());
    assert_eq!(Puzzle::new(size, &[0]), Err(PuzzleError::WrongLength));
    assert_eq!(Puzzle::new(size, &[0, 2]), Err(PuzzleError::BadCell(Cell::new(0, 1))));
    assert_eq!(Puzzle::new(wide, &[0; 65]), Err(PuzzleError::TooLarge { limit: 64 }));
    let mut givens = [0; 2];
    let starved = generate(size, true, Recipe::new(Difficulty::Easy, 0), &mut givens, &mut []);
    assert!(matches!(starved, Err(GenerateError::Memory(_))));
}

#[test]
fn learning_in_any_memory_equals_exhaustive_search() {
    assert_learning_equals_exhaustive_search(cases());
}
