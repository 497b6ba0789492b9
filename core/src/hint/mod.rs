//! The easiest next step from a player's position, and the reason for it.
//!
//! Each family has a `Hinter`, which is made from a puzzle, the player's marks and lent memory, and
//! implements [`Explain`]. It first makes sure that some solution keeps the marks. Then it tries the
//! family's [`Technique`]s from the easiest on, so a solvable puzzle always gets a true [`Hint`].
//!
//! ```
//! use gridwright_core::binary::{Hinter, Puzzle};
//! use gridwright_core::hint::{Advice, Explain, Technique};
//! use gridwright_core::{Candidates, Size, UNKNOWN as __, words_for};
//!
//! const SIZE: Size = Size::of::<4, 4>();
//! let givens = [[0, 0, __, __], [__, __, __, __], [__, 1, __, 1], [1, __, __, __]];
//! let puzzle = Puzzle::new(SIZE, givens.as_flattened())?;
//! let mut memory = [0; words_for(<Hinter>::memory_needed(SIZE))];
//! let no_marks = |_cell| Candidates::NONE;
//! let mut hinter = <Hinter>::new(puzzle, no_marks, &mut memory)?;
//!
//! let hint = hinter.hint().unwrap();
//! assert_eq!(hint.advice(), Advice::Deduction(Technique::Pair));
//! assert_eq!(
//!     hint.to_string(),
//!     "Row 1: columns 1 and 2 are both 0 and a third may not join them, so column 3 is 1."
//! );
//! hinter.follow(); // the next hint starts from there
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod advice;
mod explainer;
mod lines;
mod patience;
mod record;
mod words;

pub use advice::{Advice, Agreement, Finding, Grade, Hint, Technique};
pub(crate) use explainer::{Explainer, Loan, Query, Reasoner, impl_explain};
pub(crate) use lines::{Extent, LineFamily, LineReasoner, LineView, Rule, line_hinter};
pub(crate) use patience::{Answer, Patience, Stopped};
pub(crate) use record::{Record, Term, Wording, step_at};

use crate::Cell;
use crate::solve::sealed::Sealed;

/// What every family's hinter can do. Only this crate implements the trait.
///
/// Work that may be long takes `go_on`, which is told the units spent since its last call (see
/// [`Solve::step`](crate::Solve::step)) and stops the work by returning false. It is called about
/// once for each line looked at, so firmware can keep its main loop's chores in it.
pub trait Explain: Sealed {
    /// The easiest next step, or the player's mistake.
    ///
    /// `None` if `go_on` stopped the work, or if it takes a [stage](crate::stages) that the hinter
    /// was made without.
    fn hint_while(&mut self, go_on: &mut dyn FnMut(u32) -> bool) -> Option<Hint<'_>>;

    /// The same as [`hint_while`](Self::hint_while), for as long as it takes.
    fn hint(&mut self) -> Option<Hint<'_>> {
        self.hint_while(&mut |_| true)
    }

    /// Adds the last hint's findings to the position.
    fn follow(&mut self);

    /// Skips the search for a solution that keeps the marks, which is slow on a hard puzzle. Hints
    /// still follow from the marks, but a mistake is only noticed once it breaks a rule.
    fn trust_marks(&mut self);

    /// The reasoning that it takes to finish the puzzle, which is taken to have one solution from
    /// here. `None` if the work was stopped. The position may move on by that reasoning.
    fn grade_while(&mut self, go_on: &mut dyn FnMut(u32) -> bool) -> Option<Grade>;

    /// Moves the position on to all that its solutions agree on. False if the work was stopped or
    /// there is no solution.
    fn agree_while(&mut self, go_on: &mut dyn FnMut(u32) -> bool) -> bool;

    /// What is known so far about a cell, across all the solutions from the position.
    fn agreement(&self, cell: Cell) -> Agreement;
}
