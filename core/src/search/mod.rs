//! The search that nonograms, runs, binary puzzles and Kakuro share.
//!
//! A family supplies [`Rules`]: a board of cells with small sets of candidates, and an exact way to
//! narrow one line. [`Search`] adds the rest, as a state machine that can stop after any line.

mod cells;
mod clauses;
mod dirty;
mod incremental;
mod learner;
mod mirror;
mod planes;
mod position;
mod probe;
mod proposer;
mod queue;
mod rules;
mod schedule;
mod trail;

pub(crate) use crate::sat::Literal;
pub(crate) use clauses::{Clauses, Variables};
pub(crate) use dirty::DirtyLines;
pub(crate) use incremental::{Domains, Incremental, Question, Revision};
pub(crate) use planes::Planes;
pub(crate) use proposer::{Attempt, NoProposer, Proposer};
pub(crate) use queue::LineQueue;
pub(crate) use rules::{Board, Log, Rules};
pub(crate) use schedule::Search;
pub(crate) use trail::PackedRemoval;

/// Gives a family's `Solver<'a, S>`, whose field `search` is a [`Search`], its public methods.
macro_rules! solve_by_search {
    ($solver:ident) => {
        impl<S: $crate::stages::Stages> $solver<'_, S> {
            /// Chooses among equally correct strategies, for threads that race on one hard puzzle.
            /// Variant 0 is the default. It has no effect after the first step.
            pub fn vary(&mut self, variant: u32) {
                self.search.vary(variant);
            }
        }

        impl<S: $crate::stages::Stages> core::fmt::Debug for $solver<'_, S> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::solve::describe(self, f)
            }
        }

        impl<S: $crate::stages::Stages> $crate::solve::sealed::Sealed for $solver<'_, S> {}

        impl<S: $crate::stages::Stages> $crate::Solve for $solver<'_, S> {
            fn step(&mut self, budget: u32) -> $crate::Step {
                self.search.step(budget, &mut $crate::event::Unwatched)
            }

            fn step_observed(
                &mut self,
                budget: u32,
                mut observer: &mut dyn $crate::Observer,
            ) -> $crate::Step {
                self.search.step(budget, &mut observer)
            }

            fn size(&self) -> $crate::Size {
                self.search.size()
            }

            fn candidates(&self, cell: $crate::Cell) -> $crate::Candidates {
                self.search.candidates(cell)
            }

            fn read_row(&self, row: usize, values: &mut [u64]) -> bool {
                self.search.read_row(row, values)
            }

            fn refutation(&self) -> Option<$crate::Refutation> {
                self.search.refutation()
            }

            fn effort(&self) -> $crate::Effort {
                self.search.effort()
            }
        }
    };
}

pub(crate) use solve_by_search;
