//! What every family's solver can do.

use crate::{Candidates, Cell, Observer, Refutation, Size, Stage};

/// Where a call to [`Solve::step`] stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The budget is spent. Step again.
    Working,
    /// The solver holds a solution that it has not shown before. Step again for the next one.
    Solution,
    /// There is no further solution. Stepping again gives the same answer.
    Exhausted,
    /// The solver may not guess and can deduce no more, or cannot go on in the memory it has.
    /// Stepping again gives the same answer.
    Stalled,
}

/// Counts of the work done so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Effort {
    /// Lines reasoned about.
    pub lines: u64,
    /// Values tried by probing.
    pub probes: u64,
    /// Guesses made.
    pub guesses: u64,
    /// Guesses that ended in a contradiction.
    pub contradictions: u64,
    /// Solutions found.
    pub solutions: u64,
    /// The costliest method used so far, or `None` before the first step.
    pub deepest: Option<Stage>,
}

/// A resumable search through a puzzle's solutions.
///
/// A puzzle is unique if stepping gives one [`Step::Solution`] and then [`Step::Exhausted`].
/// Only this crate implements the trait, so that it can gain methods.
pub trait Solve: sealed::Sealed {
    /// Works until there is something to report or about `budget` units are spent.
    ///
    /// A unit is about the work of reasoning through one short line: a tenth of a microsecond
    /// on a desktop. Every call makes progress, also with a budget of 0, and the budgets chosen
    /// never change which solutions are found, or their order.
    fn step(&mut self, budget: u32) -> Step;

    /// The same as [`step`](Self::step), telling the observer what happens.
    fn step_observed(&mut self, budget: u32, observer: &mut dyn Observer) -> Step;

    /// The size of the board.
    fn size(&self) -> Size;

    /// The values that the cell can still take. Empty off the board, and in families whose values
    /// are not small.
    fn candidates(&self, cell: Cell) -> Candidates;

    /// The cell's value, if it is decided. After [`Step::Solution`] every cell is. Each family's
    /// module says what its values mean.
    fn value(&self, cell: Cell) -> Option<u64> {
        self.candidates(cell).single().map(u64::from)
    }

    /// Reads a row's values at once, which is quicker on a large board. `values` has a place for
    /// each column. Returns false, leaving `values` unspecified, if some cell is undecided.
    fn read_row(&self, row: usize, values: &mut [u64]) -> bool {
        let mut cells = self.size().row(row).cells().zip(values);
        cells.all(|(cell, value)| self.value(cell).map(|decided| *value = decided).is_some())
    }

    /// Why there is no solution, once the search is exhausted without having found one.
    fn refutation(&self) -> Option<Refutation>;

    /// The work done so far.
    fn effort(&self) -> Effort;

    /// Steps, for as long as it takes, until there is something other than [`Step::Working`].
    fn advance(&mut self) -> Step {
        loop {
            match self.step(u32::MAX) {
                Step::Working => {}
                step => return step,
            }
        }
    }
}

impl<T: Solve + ?Sized> sealed::Sealed for &mut T {}

impl<T: Solve + ?Sized> Solve for &mut T {
    fn step(&mut self, budget: u32) -> Step {
        T::step(self, budget)
    }

    fn step_observed(&mut self, budget: u32, observer: &mut dyn Observer) -> Step {
        T::step_observed(self, budget, observer)
    }

    fn size(&self) -> Size {
        T::size(self)
    }

    fn candidates(&self, cell: Cell) -> Candidates {
        T::candidates(self, cell)
    }

    fn value(&self, cell: Cell) -> Option<u64> {
        T::value(self, cell)
    }

    fn read_row(&self, row: usize, values: &mut [u64]) -> bool {
        T::read_row(self, row, values)
    }

    fn refutation(&self) -> Option<Refutation> {
        T::refutation(self)
    }

    fn effort(&self) -> Effort {
        T::effort(self)
    }
}

pub(crate) mod sealed {
    #[allow(unreachable_pub, reason = "a supertrait that other crates must not name")]
    pub trait Sealed {}
}
