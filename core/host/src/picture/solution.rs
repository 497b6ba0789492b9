//! Finding the solution that a picture shows.

use std::time::Duration;

use super::error::RenderError;
use crate::author::drawn_solution;
use crate::document::{Puzzle, Solution};
use crate::solve::{Goal, Hooks, Outcome, Request, Verdict, Workspace};

/// Limits on the solving that a picture takes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SolveOptions {
    /// How long to try; `None` for as long as it takes.
    pub time_limit: Option<Duration>,
}

/// The solution to hand to [`render`](super::render()): the picture that the author drew if the
/// puzzle holds one, or else any solution.
///
/// ```
/// use gridwright_host::picture::{RenderOptions, SolveOptions, Still, render, solution_to_draw};
/// use gridwright_host::{gallery, solve::Hooks};
///
/// let document = gallery::examples()[0].document();
/// let solution = solution_to_draw(&document.puzzle, &SolveOptions::default(), Hooks::new())?;
/// let png = render(&document, Some(&solution), Still::Png, &RenderOptions::default())?;
/// assert!(png.starts_with(b"\x89PNG"));
/// # Ok::<(), gridwright_host::picture::RenderError>(())
/// ```
pub fn solution_to_draw(
    puzzle: &Puzzle,
    options: &SolveOptions,
    hooks: Hooks<'_>,
) -> Result<Solution, RenderError> {
    drawn_or_found(puzzle, Goal::Solve, options, hooks)
}

/// With [`Goal::Check`], a puzzle that has several solutions and no picture is refused.
pub(super) fn drawn_or_found(
    puzzle: &Puzzle,
    goal: Goal,
    options: &SolveOptions,
    hooks: Hooks<'_>,
) -> Result<Solution, RenderError> {
    if let Some(drawn) = drawn_solution(puzzle) {
        return Ok(drawn);
    }
    let request = Request::new(goal).within(options.time_limit);
    solution_in(Workspace::new().run_with(puzzle, &request, hooks)?)
}

/// The one solution of an outcome, or why there is none to show.
pub(crate) fn solution_in(mut outcome: Outcome) -> Result<Solution, RenderError> {
    match (outcome.verdict, outcome.solutions.pop()) {
        (Verdict::Unknown(limit), _) => Err(RenderError::Solver(limit.into())),
        (Verdict::Multiple, _) => Err(RenderError::NoPicture),
        (_, Some(solution)) => Ok(solution),
        (_, None) => Err(RenderError::NoSolution(outcome.message.unwrap_or_default())),
    }
}
