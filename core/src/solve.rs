//! What every family's solver can do.

use core::fmt;

use crate::{Candidates, Cell, Line, Observer, Refutation, Size, Stage};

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
    /// The solver has caught itself at a bug, an index out of range, and gives no verdict. What it
    /// has shown stands only as far as it passes `verify`. Stepping again gives the same answer.
    Faulty,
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
///
/// ```
/// use gridwright_core::runs::{Puzzle, Solver};
/// use gridwright_core::{Size, Solve, Step};
///
/// fn count(solver: &mut dyn Solve) -> u32 {
///     let mut solutions = 0;
///     loop {
///         match solver.step(1000) {
///             Step::Working => {} // poll a button, feed a watchdog, check the time
///             Step::Solution => solutions += 1,
///             _ => return solutions,
///         }
///     }
/// }
///
/// let puzzle = Puzzle::new(Size::of::<2, 2>(), &[1, 1, 1, 1])?;
/// assert_eq!(count(&mut <Solver>::new(puzzle, &mut [0; 64])?), 7);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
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
        self.candidates(cell).value()
    }

    /// Reads a row's values at once, which is quicker on a large board. `values` has a place for
    /// each column. Returns false, leaving `values` unspecified, if some cell is undecided.
    fn read_row(&self, row: usize, values: &mut [u64]) -> bool {
        read_cells(self.size().row(row), values, |cell| self.value(cell))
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

/// [`Solve::read_row`], cell by cell.
pub(crate) fn read_cells(
    row: Line,
    values: &mut [u64],
    value: impl Fn(Cell) -> Option<u64>,
) -> bool {
    row.cells().zip(values).all(|(cell, place)| value(cell).map(|value| *place = value).is_some())
}

/// What a solver shows of itself in `Debug`. Its lent memory would fill a screen.
pub(crate) fn describe(solver: &impl Solve, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut fields = f.debug_struct("Solver");
    fields.field("size", &solver.size()).field("effort", &solver.effort()).finish_non_exhaustive()
}

pub(crate) mod sealed {
    #[allow(unreachable_pub, reason = "a supertrait that other crates must not name")]
    pub trait Sealed {}
}
