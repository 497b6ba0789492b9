//! A puzzle that has been checked for a book, and its figures.

use std::num::NonZeroUsize;

use gridwright_core::hint::Grade;

use super::margins::Margins;
use super::options::BookOptions;
use super::rules;
use crate::author::drawn_solution;
use crate::document::{Document, Solution};
use crate::explain::{Limits, analyse};
use crate::picture::draw::{Detail, Style};
use crate::picture::print::{Caption, Figure, credits};
use crate::picture::{RenderError, SolveOptions, solution_in};
use crate::solve::{self, Goal, Hooks, Request, Verdict, Workspace};

/// A puzzle with its verified answer, and its grade if that answer is the only one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub(super) document: Document,
    answer: Solution,
    /// `None` if there are several solutions.
    pub(super) grade: Option<Grade>,
}

impl Entry {
    /// Solves and grades a puzzle. One with no solution is refused.
    pub fn check(
        document: Document,
        workspace: &mut Workspace,
        options: &SolveOptions,
        hooks: Hooks<'_>,
    ) -> Result<Self, RenderError> {
        let (puzzle, cancel) = (&document.puzzle, hooks.cancel);
        let request = Request::new(Goal::Check).within(options.time_limit);
        let outcome = workspace.run_with(puzzle, &request, hooks)?;
        let time_left = options.time_limit.map(|limit| limit.saturating_sub(outcome.time));
        if outcome.verdict == Verdict::Multiple {
            // Threads race, so only one thread finds the same solution every time.
            let mut alone = Workspace::new().with_threads(NonZeroUsize::new(1));
            let request = Request::new(Goal::Solve).within(time_left);
            let hooks = cancel.into_iter().fold(Hooks::new(), Hooks::cancel_on);
            let solve = || solution_in(alone.run_with(puzzle, &request, hooks)?);
            let answer = drawn_solution(puzzle).map_or_else(solve, Ok)?;
            return Ok(Self { document, answer, grade: None });
        }
        let answer = solution_in(outcome.clone())?;
        let limits = cancel.into_iter().fold(Limits::new().within(time_left), Limits::cancel_on);
        let analysis = analyse(workspace, puzzle, &outcome, limits)?;
        match analysis.limit {
            Some(limit) => Err(RenderError::Solver(limit.into())),
            None => {
                Ok(Self { document, answer, grade: analysis.grade.map(|grades| *grades.end()) })
            }
        }
    }

    /// The puzzle that was checked.
    pub fn document(&self) -> &Document {
        &self.document
    }

    /// Whether the puzzle has exactly one solution.
    pub fn is_unique(&self) -> bool {
        self.grade.is_some()
    }

    /// Such as "easy", or with its family "Kakuro, easy".
    pub(super) fn label(&self, with_family: bool) -> String {
        let grade = self.grade.map_or("several solutions", Grade::name);
        let family = rules::name(self.document.puzzle.kind());
        if with_family { format!("{family}, {grade}") } else { grade.into() }
    }

    pub(super) fn answer(&self, number: usize, options: &BookOptions) -> Figure<'_> {
        let Document { puzzle, metadata, .. } = &self.document;
        let title = if rules::is_picture(puzzle.kind()) { &*metadata.title } else { "" };
        let remark = if self.is_unique() { "" } else { "One of several" };
        let small_print = credits(&[title, remark], &Default::default());
        let caption = Caption { number: number.to_string(), label: String::new(), small_print };
        let style = Style { detail: Detail::Answer, symbols: options.symbols };
        Figure::new(puzzle, Some(&self.answer), style, caption)
    }
}

/// The figure of a well-formed puzzle, to be solved.
pub(super) fn blank<'a>(
    document: &'a Document,
    number: usize,
    label: String,
    options: &BookOptions,
) -> Figure<'a> {
    let Document { puzzle, metadata, .. } = document;
    // A picture's title would give it away.
    let title = if rules::is_picture(puzzle.kind()) { "" } else { &*metadata.title };
    let small_print = credits(&[title, rules::variant(puzzle)], metadata);
    let style = Style { detail: Detail::Full, symbols: options.symbols };
    Figure::new(puzzle, None, style, Caption { number: number.to_string(), label, small_print })
}

impl BookOptions {
    /// Refuses a puzzle that is malformed or too large for the paper, which takes no solving. A
    /// thick bound book has less room, so [`Book::new`](super::Book::new) may yet refuse it.
    pub fn check_size(&self, document: &Document) -> Result<(), RenderError> {
        document.validate().map_err(solve::Error::from)?;
        Margins::thinnest(self).check(blank(document, 1, String::new(), self).measures)
    }
}
