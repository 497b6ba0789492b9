//! Getting past a stall as a player would: by failed-literal probing.

use super::picture_solver::PictureSolver;
use crate::budget::{Budget, Paused};
use crate::{Candidates, Cell};

/// The work spent on probing at one stall.
const PROBING: u64 = 20_000;

/// The search for one wrong colour that leads line logic to a contradiction.
pub(super) struct Refuter {
    cell: Cell,
    /// The cell's wrong colours that have not held in a trial.
    untried: Candidates,
    deadline: u64,
}

impl Refuter {
    pub(super) fn new(solver: &PictureSolver<'_>, first_open: Cell) -> Self {
        Self::at(solver, first_open, solver.work + PROBING)
    }

    fn at(solver: &PictureSolver<'_>, cell: Cell, deadline: u64) -> Self {
        Self { cell, untried: solver.candidates(cell).without(solver.colour(cell)), deadline }
    }

    /// Rules the colour out, if it finds any.
    pub(super) fn run(
        &mut self,
        solver: &mut PictureSolver<'_>,
        budget: &mut Budget,
    ) -> Result<bool, Paused> {
        loop {
            while let Some(wrong) = self.untried.iter().next() {
                if !solver.is_in_trial() {
                    solver.begin_trial(self.cell);
                    solver.decide(self.cell, wrong);
                }
                if solver.finish_trial(budget)?.is_none() {
                    solver.rule_out(self.cell, wrong);
                    return Ok(true);
                }
                self.untried = self.untried.without(wrong);
            }
            match solver.next_open(self.cell) {
                Some(next) if solver.work < self.deadline => {
                    *self = Self::at(solver, next, self.deadline);
                }
                _ => return Ok(false),
            }
        }
    }
}
