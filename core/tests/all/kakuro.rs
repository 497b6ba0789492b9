//! Kakuro against exhaustive search.

use std::collections::BTreeSet;

use gridwright_core::kakuro::{Puzzle, Solver, Square, generate, generator_memory_needed, verify};
use gridwright_core::stages::{Full, Stages};
use gridwright_core::{
    Axis, Cell, Difficulty, Line, MemoryError, PuzzleError, Recipe, Refutation, Size, Solve, Step,
    Violation,
};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::line_rules::*;
use crate::support::{seeded, used_memory};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Kakuro {
    size: Size,
    squares: Vec<[u8; 2]>,
}

fn after(cell: Cell, axis: Axis) -> impl Iterator<Item = Cell> {
    Line::new(axis, cell, 300).cells().skip(1)
}

impl Kakuro {
    fn new(width: usize, squares: &[Square]) -> Self {
        let size = Size::new(width, squares.len() / width).unwrap();
        Self { size, squares: squares.iter().map(|square| square.to_bytes()).collect() }
    }

    fn generated(width: usize, height: usize, difficulty: Difficulty, seed: u64) -> Self {
        let size = Size::new(width, height).unwrap();
        let mut squares = vec![[0; 2]; size.area()];
        let mut memory = used_memory(generator_memory_needed(size));
        generate(size, Recipe::new(difficulty, seed), &mut squares, &mut memory).unwrap();
        Self { size, squares }
    }

    pub(crate) fn puzzle(&self) -> Puzzle<'_> {
        Puzzle::new(self.size, &self.squares).unwrap()
    }

    fn square(&self, cell: Cell) -> Square {
        if self.size.contains(cell) {
            Square::from_bytes(self.squares[self.size.index_of(cell)])
        } else {
            Square::BLACK
        }
    }

    /// Whether the run that holds or follows the last cell of `grid` can still meet its rule.
    fn fits(&self, grid: &[u64], axis: Axis) -> bool {
        let (cell, line) =
            (self.size.cell_at(grid.len() - 1), &last_lines(self.size, grid)[axis as usize]);
        let run = line.rsplit(|&digit| digit == 0).next().unwrap();
        let whole = if axis == Axis::Row {
            self.size.row(cell.row())
        } else {
            self.size.column(cell.column())
        };
        let clue = (line.len() - run.len())
            .checked_sub(1)
            .and_then(|at| self.square(whole.cell(at)).clue(axis));
        let left =
            after(cell, axis).take_while(|&cell| self.square(cell).is_white()).count() as u64;
        let sum: u64 = run.iter().sum();
        BTreeSet::from_iter(run).len() == run.len()
            && clue.is_none_or(|clue| (sum + left..=sum + 9 * left).contains(&clue.into()))
    }

    fn assert_looks_published(&self) {
        let (size, puzzle) = (self.size, self.puzzle());
        assert!(puzzle.runs().all(|run| run.line.length() > 1 && run.clue.is_some()));
        let mut white: BTreeSet<_> =
            size.cells().filter(|&cell| self.square(cell).is_white()).collect();
        assert!(2 * white.len() > (size.width() - 1) * (size.height() - 1));
        for &cell in &white {
            let opposite = Cell::new(size.height() - cell.row(), size.width() - cell.column());
            assert_eq!(self.square(opposite), Square::White(None));
        }
        let mut reached = Vec::from_iter(white.pop_first());
        while let Some(cell) = reached.pop() {
            let (row, column) = (cell.row(), cell.column());
            let near = [(row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1)];
            reached.extend(
                near.iter().filter_map(|&(row, column)| white.take(&Cell::new(row, column))),
            );
        }
        assert!(white.is_empty(), "the white cells are connected");
    }
}

impl Case for Kakuro {
    fn size(&self) -> Size {
        self.size
    }

    fn memory_needed<S: Stages>(&self) -> usize {
        let puzzle = self.puzzle();
        assert_eq!(puzzle.run_count(), puzzle.runs().count());
        Solver::<S>::memory_needed(self.size, puzzle.white_cells(), puzzle.run_count())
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
        let values = match self.square(self.size.cell_at(before.len())) {
            Square::Black { .. } => 0..=0,
            Square::White(None) => 1..=9,
            Square::White(Some(given)) => given.into()..=given.into(),
        };
        let fits = |&value: &u64| {
            let grid = [before, &[value]].concat();
            self.fits(&grid, Axis::Row) && self.fits(&grid, Axis::Column)
        };
        values.filter(fits).collect()
    }
}

/// The sums of random digits, with some clues missing or wrong and some digits given. White cells
/// may lie on the edge.
pub(crate) fn cases() -> impl Strategy<Value = Kakuro> {
    let noise = vec((1..=9u8, 0..100u8, 0..100u8, 0..100u8), 25);
    (2..=5usize, 2..=5usize, noise).prop_map(|(width, height, noise)| {
        let size = Size::new(width, height).unwrap();
        let mut digits = vec![0; size.area()];
        for (place, cell) in size.cells().enumerate() {
            let (first, chance, ..) = noise[place];
            let before = last_lines(size, &digits[..=place]).concat();
            let is_inside = cell.row() > 0 && cell.column() > 0;
            let free = (u64::from(first)..=9).chain(1..9).find(|digit| !before.contains(digit));
            digits[place] = free.filter(|_| chance < if is_inside { 80 } else { 5 }).unwrap_or(0);
        }
        let square = |cell| {
            let (_, _, down, across) = noise[size.index_of(cell)];
            let clue = |axis, chance| {
                let run = after(cell, axis).take_while(|&cell| size.contains(cell));
                let run = run.map(|cell| digits[size.index_of(cell)] as u8);
                let sum: u8 = run.take_while(|&digit| digit != 0).sum();
                match chance {
                    0 => Some(sum + 1),
                    1..6 => None,
                    _ => Some(sum).filter(|&sum| sum > 0 || chance < 10),
                }
            };
            match digits[size.index_of(cell)] {
                0 => Square::Black {
                    down: clue(Axis::Column, down),
                    across: clue(Axis::Row, across),
                },
                digit => Square::White((down < 25).then_some(digit as u8)),
            }
        };
        Kakuro::new(width, &size.cells().map(square).collect::<Vec<_>>())
    })
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn solutions_equal_exhaustive_search(case in cases(), spare in 0..30_000usize) {
        assert_equals_exhaustive_search(&case, spare);
    }

    #[test]
    fn budgets_and_observers_change_nothing(case in cases(), spare in 0..30_000usize, budget in 0..50u32) {
        assert_budgets_and_observers_change_nothing(&case, spare, budget);
    }
}

#[test]
fn generated_puzzles_are_unique() {
    for (seed, cell) in Size::of::<4, 4>().cells().enumerate() {
        let (width, height) = (cell.column() + 2, cell.row() + 2);
        let case = Kakuro::generated(width, height, DIFFICULTIES[seed % 3], seed as u64);
        assert_eq!(case.exhaustive().len(), 1, "{case:?}");
        assert!(!case.size.cells().any(|cell| matches!(case.square(cell), Square::White(Some(_)))));
    }
}

#[test]
fn every_memory_size_works() {
    assert_every_memory_size_works(&Kakuro::generated(4, 4, Difficulty::Hard, 1));
}

#[test]
fn generated_puzzles_look_published_and_difficulties_differ() {
    for (width, height) in [(8, 8), (10, 9), (6, 16)] {
        for difficulty in DIFFICULTIES {
            let case = Kakuro::generated(width, height, difficulty, 5);
            case.assert_looks_published();
            assert_fair(&case, difficulty);
        }
    }
    let generated = |seed| Kakuro::generated(8, 8, Difficulty::Easy, seed);
    assert_eq!(generated(1), generated(1));
    assert_ne!(generated(1), generated(2));
}

#[test]
fn boards_too_narrow_for_a_fine_layout_still_get_a_puzzle() {
    for (width, height) in [(2, 25), (25, 3), (4, 25)] {
        assert_fair(&Kakuro::generated(width, height, Difficulty::Easy, 1), Difficulty::Easy);
    }
}

#[test]
fn impossible_runs_are_refutations() {
    for (length, clue) in [(10, None), (20, Some(45)), (2, Some(18)), (3, Some(200)), (0, Some(4))]
    {
        let mut squares = vec![Square::White(None); length + 1];
        squares[0] = Square::Black { down: None, across: clue };
        let case = Kakuro::new(length + 1, &squares);
        let mut memory = used_memory(case.memory_needed::<Full>());
        let mut solver = case.solver::<Full>(&mut memory).unwrap();
        assert_eq!(solver.advance(), Step::Exhausted);
        let run = Line::new(Axis::Row, Cell::new(0, 1), length);
        assert_eq!(solver.refutation(), Some(Refutation::Line(run)));
    }
}

#[test]
fn the_largest_board_numbers_its_runs() {
    let square = |cell: Cell| match (cell.row() + cell.column()) % 2 {
        0 => Square::Black { down: None, across: (cell.column() < 256).then_some(7) },
        _ => Square::White((cell.column() == 0).then_some(7)),
    };
    let case = Kakuro::new(257, &Size::of::<257, 257>().cells().map(square).collect::<Vec<_>>());
    assert!(case.solve(0).is_some());
}

#[test]
fn fourteen_by_fourteen_fits_four_kilobytes() {
    assert!(<Solver>::memory_needed(Size::of::<15, 15>(), 156, 100) <= 4096);
}

#[test]
fn bad_data_is_refused() {
    let (size, origin) = (Size::of::<1, 1>(), Cell::new(0, 0));
    assert_eq!(Puzzle::new(size, &[]), Err(PuzzleError::WrongLength));
    for given in [0, 10, 255] {
        let squares = [Square::White(Some(given)).to_bytes()];
        assert_eq!(Puzzle::new(size, &squares), Err(PuzzleError::BadCell(origin)));
    }
}

#[test]
fn learning_in_any_memory_equals_exhaustive_search() {
    assert_learning_equals_exhaustive_search(cases());
}
