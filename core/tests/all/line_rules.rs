//! The properties that binary puzzles, Kakuro and run-count nonograms all have.

use std::collections::BTreeSet;

use gridwright_core::stages::{Backtracking, Full, LineLogic, Stages};
use gridwright_core::{
    Cell, Difficulty, MemoryError, Size, Solve, Stage, Step, UNKNOWN, Violation,
};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::support::{
    Values, assert_same_solutions, replayed_solutions, seeded, solutions, used_memory, values,
};

pub(crate) const DIFFICULTIES: [Difficulty; 3] =
    [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard];

/// A puzzle's data, owned.
pub(crate) trait Case {
    fn size(&self) -> Size;

    fn memory_needed<S: Stages>(&self) -> usize;

    fn varied_solver<'a, S: Stages>(
        &'a self,
        memory: &'a mut [u64],
        variant: u32,
    ) -> Result<impl Solve + 'a, MemoryError>;

    fn solver<'a, S: Stages>(
        &'a self,
        memory: &'a mut [u64],
    ) -> Result<impl Solve + 'a, MemoryError> {
        self.varied_solver::<S>(memory, 0)
    }

    fn verify(&self, value: impl Fn(Cell) -> Option<u64>) -> Result<(), Violation>;

    /// The values that the rules allow in the next cell, after these in reading order.
    fn next_values(&self, before: &[u64]) -> Vec<u64>;

    /// Fills in cell after cell, with no code of the product.
    fn exhaustive(&self) -> BTreeSet<Values> {
        let (mut found, mut unfinished) = (BTreeSet::new(), vec![Vec::new()]);
        while let Some(grid) = unfinished.pop() {
            if grid.len() == self.size().area() {
                found.insert(grid);
            } else {
                let longer = |value| [&grid[..], &[value]].concat();
                unfinished.extend(self.next_values(&grid).into_iter().map(longer));
            }
        }
        found
    }

    fn solutions<S: Stages>(&self, spare: usize, budget: u32) -> Vec<Values> {
        let mut memory = used_memory(self.memory_needed::<S>() + spare);
        solutions(&mut self.solver::<S>(&mut memory).unwrap(), budget)
    }

    /// The first solution, verified.
    fn solve(&self, spare: usize) -> Option<Values> {
        let mut memory = vec![0; (self.memory_needed::<Full>() + spare).div_ceil(8)];
        let mut solver = self.solver::<Full>(&mut memory).unwrap();
        (solver.advance() == Step::Solution).then(|| {
            assert_eq!(self.verify(|cell| solver.value(cell)), Ok(()));
            values(&solver)
        })
    }

    fn is_line_solvable(&self) -> bool {
        let mut memory = used_memory(self.memory_needed::<LineLogic>());
        self.solver::<LineLogic>(&mut memory).unwrap().advance() == Step::Solution
    }
}

/// The row and the column of the last cell, up to and including it.
pub(crate) fn last_lines(size: Size, grid: &[u64]) -> [Vec<u64>; 2] {
    let last = size.cell_at(grid.len() - 1);
    let column = grid.iter().skip(last.column()).step_by(size.width());
    [grid[last.row() * size.width()..].to_vec(), column.copied().collect()]
}

/// The bits that a cell's given allows and that pass `fits`, which sees the grid so far.
pub(crate) fn next_bits(givens: &[u8], before: &[u64], fits: impl Fn(&[u64]) -> bool) -> Vec<u64> {
    let given = givens[before.len()];
    let is_allowed = |&bit: &u64| given == UNKNOWN || u64::from(given) == bit;
    (0..2).filter(is_allowed).filter(|&bit| fits(&[before, &[bit]].concat())).collect()
}

pub(crate) fn assert_equals_exhaustive_search(case: &impl Case, spare: usize) {
    let (expected, size) = (case.exhaustive(), case.size());
    assert_same_solutions(&case.solutions::<Backtracking>(0, 1000), &expected);
    for spare in [0, spare, 1 << 18] {
        assert_same_solutions(&case.solutions::<Full>(spare, 1000), &expected);
    }

    let mut memory = used_memory(case.memory_needed::<LineLogic>());
    let mut logic = case.solver::<LineLogic>(&mut memory).unwrap();
    match logic.advance() {
        Step::Solution => assert_eq!(expected.len(), 1),
        Step::Exhausted => assert_eq!(expected.len(), 0),
        step => assert_eq!(step, Step::Stalled),
    }
    for solution in expected.iter().take(20) {
        let value = |cell| solution[size.index_of(cell)];
        assert!(size.cells().all(|cell| logic.candidates(cell).contains(value(cell) as u8)));
        // The verifier takes each solution, and a grid one cell off only if that is one too.
        assert_eq!(case.verify(|cell| Some(value(cell))), Ok(()));
        let mut changed = solution.clone();
        changed[spare % size.area()] ^= 1;
        let verdict = case.verify(|cell| Some(changed[size.index_of(cell)]));
        assert_eq!(verdict.is_ok(), expected.contains(&changed));
    }
}

pub(crate) fn assert_budgets_and_observers_change_nothing(
    case: &impl Case,
    spare: usize,
    budget: u32,
) {
    let unbroken = case.solutions::<Full>(spare, u32::MAX);
    assert_eq!(case.solutions::<Full>(spare, budget), unbroken);
    let mut memory = used_memory(case.memory_needed::<Full>() + spare);
    assert_eq!(
        replayed_solutions(&mut case.solver::<Full>(&mut memory).unwrap(), budget),
        unbroken
    );
}

/// Learns from the start, in memory from too tight to keep its clauses up to ample.
pub(crate) fn assert_learning_equals_exhaustive_search(cases: impl Strategy<Value: Case>) {
    let (mut runner, mut learned) = (TestRunner::new(seeded(0)), 0);
    for nth in 0..100 {
        let case = cases.new_tree(&mut runner).unwrap().current();
        let expected = case.exhaustive();
        for spare in [2000 + nth * 131, 20_000 + nth * 311, 1 << 18] {
            let mut memory = used_memory(case.memory_needed::<Full>() + spare);
            let mut solver = case.varied_solver::<Full>(&mut memory, 1).unwrap();
            assert_same_solutions(&solutions(&mut solver, 200), &expected);
            learned += usize::from(solver.effort().deepest == Some(Stage::Learning));
        }
    }
    assert!(learned > 20, "only {learned} searches learned");
}

/// Too little memory is an error that names the need, and any more gives the same solutions.
pub(crate) fn assert_every_memory_size_works(case: &impl Case) {
    let (expected, needed) = (case.exhaustive(), case.memory_needed::<Full>());
    for bytes in (0..needed + 64).step_by(8).chain((needed..needed + 12_000).step_by(200)) {
        match case.solver::<Full>(&mut used_memory(bytes)) {
            Ok(mut solver) => assert_same_solutions(&solutions(&mut solver, 1000), &expected),
            Err(error) => assert!(bytes < needed && error.needed() == needed),
        }
    }
}

/// The puzzle is unique, and takes more than line logic exactly if it is hard.
pub(crate) fn assert_fair(case: &impl Case, difficulty: Difficulty) {
    let mut memory = used_memory(case.memory_needed::<Backtracking>());
    let mut solver = case.solver::<Backtracking>(&mut memory).unwrap();
    assert_eq!((solver.advance(), solver.advance()), (Step::Solution, Step::Exhausted));
    assert_eq!(case.is_line_solvable(), difficulty != Difficulty::Hard);
}
