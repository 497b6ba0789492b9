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
mod progress;
mod record;
mod sentences;
mod witness;
mod words;

pub use advice::{Advice, Agreement, Finding, Grade, Hint, Technique};
pub(crate) use explainer::{Explainer, Reasoner, impl_explain};
pub(crate) use lines::{Extent, LineFamily, LineReasoner, LineView, Rule, given_in, line_hinter};
pub use progress::Progress;
pub(crate) use progress::{Answer, Halt, is_solution, search};
pub(crate) use record::{Noun, Record, Term, Wording, step_at};
pub(crate) use sentences::Sentence;
pub(crate) use witness::{Query, Witness};

use crate::Cell;
use crate::solve::sealed::Sealed;

/// What every family's hinter can do. Only this crate implements the trait.
///
/// Hints, grades and agreed cells are worked out in steps, with budgets as for
/// [`Solve::step`](crate::Solve::step): every call makes progress, and the budgets chosen never
/// change a result. A hinter works on one of the three at a time, and a step of another starts afresh.
///
/// The methods that end in `_while` step in a loop. Between steps they tell `go_on` the units
/// spent since its last call, and stop if it returns false.
///
/// ```
/// use gridwright_core::hint::{Explain, Finding, Progress};
/// use gridwright_core::runs::{Hinter, Puzzle};
/// use gridwright_core::{Candidates, Size};
///
/// let puzzle = Puzzle::new(Size::of::<3, 2>(), &[2, 0, 1, 0, 1])?;
/// let mut memory = [0; 128];
/// let mut hinter = <Hinter>::new(puzzle, |_| Candidates::NONE, &mut memory)?;
/// while hinter.step(0) == Progress::Working {} // poll a button, feed a watchdog
///
/// let hint = hinter.last_hint().unwrap();
/// assert_eq!(hint.lines().next(), Some(puzzle.size().row(1)));
/// let is_empty = |found| matches!(found, Finding::Values { values, .. } if values.contains(0));
/// assert!(hint.findings().all(is_empty));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Explain: Sealed {
    /// Works towards the easiest next step, or the player's mistake, until about `budget` units are
    /// spent. Once it is done, [`last_hint`](Self::last_hint) has the whole of it.
    fn step(&mut self, budget: u32) -> Progress<Advice>;

    /// The hint that [`step`](Self::step) has finished, until it is followed or other work begins.
    fn last_hint(&self) -> Option<Hint<'_>>;

    /// Adds the last hint's findings to the position. The next step begins the next hint.
    fn follow(&mut self);

    /// Skips the search for a solution that keeps the marks, which is slow on a hard puzzle and
    /// which line logic alone may not finish. Hints still follow from the marks, but a mistake is
    /// only noticed once it breaks a rule. Work that was under way or had stalled starts afresh.
    fn trust_marks(&mut self);

    /// Works out the reasoning that it takes to finish the puzzle, which is taken to have one
    /// solution from here. The position may move on by that reasoning.
    fn step_grade(&mut self, budget: u32) -> Progress<Grade>;

    /// Moves the position on to all that its solutions agree on. The result is whether there are any.
    fn step_agreement(&mut self, budget: u32) -> Progress<bool>;

    /// What is known so far about a cell, across all the solutions from the position.
    fn agreement(&self, cell: Cell) -> Agreement;

    /// The next hint, for as long as it takes. `None` if the work stalled.
    fn hint(&mut self) -> Option<Hint<'_>> {
        self.hint_while(&mut |_| true)
    }

    /// The next hint. `None` if the work was stopped or stalled.
    fn hint_while(&mut self, go_on: &mut dyn FnMut(u32) -> bool) -> Option<Hint<'_>> {
        progress::step_while(go_on, |budget| self.step(budget))?;
        self.last_hint()
    }

    /// The result of [`step_grade`](Self::step_grade). `None` if the work was stopped or stalled.
    fn grade_while(&mut self, go_on: &mut dyn FnMut(u32) -> bool) -> Option<Grade> {
        progress::step_while(go_on, |budget| self.step_grade(budget))
    }

    /// The result of [`step_agreement`](Self::step_agreement). False also if the work was stopped or
    /// stalled.
    fn agree_while(&mut self, go_on: &mut dyn FnMut(u32) -> bool) -> bool {
        progress::step_while(go_on, |budget| self.step_agreement(budget)) == Some(true)
    }
}
