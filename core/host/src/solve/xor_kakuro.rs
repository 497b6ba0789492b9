//! XOR Kakuro for the engine.

use gridwright_core::xor_kakuro::{self, Puzzle, Role, Solver};
use gridwright_core::{PuzzleError, Size, Solve, Step, words_for};

use super::family::{Family, Method, Work, reader};
use super::job::Job;
use super::memory::Memory;
use super::{Error, Limit, Outcome};
use crate::document::{Kind, Solution, Square, SumBoard};

/// A board's roles and numbers, in reading order.
pub(crate) struct Adapter {
    pub(crate) size: Size,
    pub(crate) roles: Vec<Role>,
    pub(crate) numbers: Vec<u64>,
}

impl Adapter {
    pub(crate) fn new(board: &SumBoard) -> Self {
        let mut numbers = Vec::new();
        let split = |&square: &Square| {
            let (role, own) = square.split();
            numbers.extend(own);
            role
        };
        let roles = board.squares.items().iter().map(split).collect();
        Self { size: board.squares.size(), roles, numbers }
    }

    pub(crate) fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        Puzzle::new(self.size, &self.roles, &self.numbers)
    }

    fn solver<'a>(&'a self, memory: &'a mut Memory) -> Result<Solver<'a>, Error> {
        let puzzle = self.view()?;
        let memory = memory.lend(Solver::memory_needed(self.size, puzzle.clue_count()))?;
        Ok(Solver::new(puzzle, memory)?)
    }
}

impl Family for Adapter {
    fn with_solver(
        &self,
        method: Method,
        memory: &mut Memory,
        work: Work<'_>,
    ) -> Result<(), Error> {
        if method.logic_only {
            return Err(Error::NoLineLogic(Kind::XorKakuro));
        }
        work(&mut self.solver(memory)?);
        Ok(())
    }

    fn verify(&self, solution: &Solution) -> Result<(), Error> {
        let mut scratch = vec![0; words_for(xor_kakuro::verifier_memory_wanted(self.size))];
        Ok(xor_kakuro::verify(&self.view()?, reader(solution), &mut scratch)?)
    }

    fn count(&self, memory: &mut Memory, job: &mut Job<'_>) -> Result<Option<Outcome>, Error> {
        let mut solver = self.solver(memory)?;
        while job.step(&mut solver) == Step::Working {
            job.clock.tick(solver.effort(), None)?;
        }
        let count: u64 = match solver.has_freedom() {
            Some(true) => return Err(Limit::Countless.into()),
            Some(false) => 1,
            None => 0,
        };
        let (refutation, effort) = (solver.refutation(), solver.effort());
        Ok(Some(Outcome { refutation, effort, ..Outcome::counted(count.into()) }))
    }
}
