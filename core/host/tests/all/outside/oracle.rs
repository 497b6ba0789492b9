//! An outside SAT solver, BatSat, which knows a puzzle only by the DIMACS that is written for it.

use std::cell::Cell as Counter;
use std::collections::BTreeMap;

use batsat::{BasicSolver, Lit, SolverInterface, lbool};
use gridwright_core::Cell;
use gridwright_host::document::{Document, Puzzle, Solution};
use gridwright_host::format::{self, Format};

pub(super) struct Oracle {
    solver: BasicSolver,
    /// For each cell to be filled, the literal of each value.
    cells: BTreeMap<(usize, usize), BTreeMap<u64, Lit>>,
}

impl Oracle {
    pub(super) fn of(puzzle: &Puzzle) -> Self {
        Self::read(&format::write(&[Document::new(puzzle.clone())], Format::Cnf).unwrap())
    }

    pub(super) fn read(dimacs: &[u8]) -> Self {
        let mut oracle = Self { solver: BasicSolver::default(), cells: BTreeMap::new() };
        let (mut announced, mut clauses) = (None, 0);
        for line in str::from_utf8(dimacs).unwrap().lines() {
            match line.split(' ').collect::<Vec<_>>()[..] {
                ["c", "cell", row, column, value, literal] => {
                    let place = |number: &str| number.parse::<usize>().unwrap() - 1;
                    let literal = oracle.literal(literal);
                    let values = oracle.cells.entry((place(row), place(column))).or_default();
                    assert_eq!(values.insert(value.parse().unwrap(), literal), None);
                }
                ["c", ..] => {}
                ["p", "cnf", variables, clauses] => {
                    announced = Some((variables.parse().unwrap(), clauses.parse().unwrap()));
                }
                [ref literals @ .., "0"] => {
                    let mut clause = literals.iter().map(|it| oracle.literal(it)).collect();
                    oracle.solver.add_clause_reuse(&mut clause);
                    clauses += 1;
                }
                _ => panic!("this is not DIMACS: {line}"),
            }
        }
        assert_eq!(announced, Some((oracle.solver.num_vars(), clauses)));
        oracle
    }

    fn literal(&mut self, text: &str) -> Lit {
        let number: i32 = text.parse().unwrap();
        Lit::new(self.solver.var_of_int(number.unsigned_abs() - 1), number > 0)
    }

    fn literals_of(&self, board: &Solution) -> Vec<Lit> {
        let value = |&(row, column): &_| board[Cell::new(row, column)];
        self.cells.iter().map(|(place, values)| values[&value(place)]).collect()
    }

    /// Whether the board is a solution that has not been forbidden.
    pub(super) fn admits(&mut self, board: &Solution) -> bool {
        self.is_satisfiable(&self.literals_of(board), u64::MAX) == Some(true)
    }

    pub(super) fn forbid(&mut self, board: &Solution) {
        let mut clause = self.literals_of(board).into_iter().map(|it| !it).collect();
        self.solver.add_clause_reuse(&mut clause);
    }

    /// Whether any solution is left; `None` if that takes more than about `moves` decisions.
    pub(super) fn has_solution(&mut self, moves: u64) -> Option<bool> {
        self.is_satisfiable(&[], moves)
    }

    fn is_satisfiable(&mut self, assumed: &[Lit], moves: u64) -> Option<bool> {
        let made = Counter::new(0);
        self.solver.cb_mut().set_stop(move || made.replace(made.get() + 1) >= moves);
        let answer = self.solver.solve_limited(assumed);
        (answer != lbool::UNDEF).then_some(answer == lbool::TRUE)
    }
}
