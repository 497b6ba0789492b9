//! One step of a recorded solve, and its reason in words.

use gridwright_core::{Cause, Cell, Effort, Line, Stage};
use gridwright_host::document::{Grid, Kind, Solution};

use crate::canvas::{Content, Highlight};
use crate::look::Theme;
use crate::look::words::{counted, grouped, sentence};

pub(super) struct Step {
    pub(super) reason: Reason,
    /// Each content is exchanged with the board's, so that the same list takes the step back.
    pub(super) changes: Vec<(Cell, Content)>,
    pub(super) effort: Effort,
}

#[derive(PartialEq)]
pub(super) enum Reason {
    Stage(Stage),
    Changed(Cause),
    Contradiction(Option<Line>),
    /// An XOR Kakuro's entry, and the run that it was derived from.
    Entered(Option<Line>),
    Frontier {
        swept: Line,
        states: u64,
    },
    /// Many steps that were not recorded.
    Skipped,
    /// A verified solution and its number, from 1.
    Solution(u64, Box<Solution>),
    Remark(String),
    /// Nothing follows.
    End(String),
}

/// More changed cells than this are not marked one by one.
const MOST_MARKED: usize = 4000;

impl Step {
    pub(super) fn bytes(&self) -> usize {
        let solution = match &self.reason {
            Reason::Solution(_, solution) => size_of_val(solution.items()),
            _ => 0,
        };
        // The queue that holds the steps may be half empty.
        2 * size_of::<Self>() + self.changes.capacity() * size_of::<(Cell, Content)>() + solution
    }

    /// `board` is the board after this step.
    pub(super) fn sentence(&self, kind: Kind, board: &Grid<Content>) -> String {
        let first = self.changes.first().map(|&(cell, _)| cell).unwrap_or_default();
        let cells = match self.changes.len() {
            1 => format!("the cell at {first}"),
            count => format!("{} cells", grouped(count)),
        };
        let is_settled = |&&(cell, _): &&(Cell, _)| board[cell].value.is_some();
        let is_told = matches!(self.reason, Reason::Changed(_));
        let settled = if is_told { self.changes.iter().filter(is_settled).count() } else { 0 };
        let effect = match (settled, self.changes.len() - settled) {
            _ if kind == Kind::Tour => format!("settles the line at {first}"),
            (_, 0) => format!("settles {cells}"),
            (0, _) => format!("narrows the choice for {cells}"),
            (_, rest) => {
                format!("settles {} and narrows {} more", counted(settled, "cell"), grouped(rest))
            }
        };
        let rule = if kind == Kind::Binary { "the rule of" } else { "the clue of" };
        sentence(match &self.reason {
            Reason::Stage(stage) => format!("{}: {}", method(*stage).0, method(*stage).1),
            Reason::Changed(Cause::Line(line)) => {
                format!("{rule} {line} {effect}")
            }
            Reason::Changed(Cause::Probe(cell)) => {
                format!("trying each value at {cell} {effect}")
            }
            Reason::Changed(Cause::Guess) if kind == Kind::Tour => {
                format!("a step from {first} is tried")
            }
            Reason::Changed(Cause::Guess) => format!("a value is guessed at {first}"),
            Reason::Changed(Cause::Retreat) => {
                format!("a guess is taken back, which reopens {cells}")
            }
            Reason::Changed(_) => format!("what is known so far {effect}"),
            Reason::Contradiction(Some(line)) => {
                format!("a contradiction: {line} cannot be completed")
            }
            Reason::Contradiction(None) => "a contradiction: what was assumed cannot hold".into(),
            Reason::Entered(None) => format!("the entry at {first} is chosen freely"),
            Reason::Entered(Some(run)) => {
                format!("the entry at {first} is derived from the clue of {run}")
            }
            Reason::Frontier { swept, states } => {
                let last = swept.cell(swept.length().saturating_sub(1));
                let noun = if *states == 1 { "state" } else { "states" };
                format!("the frontier has passed {last} and holds {} {noun}", grouped(states))
            }
            Reason::Skipped => "skipping ahead at full speed".into(),
            Reason::Solution(1, _) => "solved, and checked against the rules".into(),
            Reason::Solution(number, _) => format!("solution {number}, checked against the rules"),
            Reason::Remark(text) | Reason::End(text) => text.clone(),
        })
    }

    pub(super) fn highlights(&self, theme: &Theme) -> Vec<Highlight> {
        let changed = self.changes.iter().take(MOST_MARKED).map(|&(cell, _)| cell);
        let framed = |colour| changed.clone().map(move |cell| Highlight::Cell(cell, colour));
        match self.reason {
            Reason::Changed(Cause::Line(line)) | Reason::Entered(Some(line)) => {
                framed(theme.accent).chain([Highlight::Line(line, theme.accent)]).collect()
            }
            Reason::Changed(Cause::Probe(cell)) => {
                framed(theme.accent).chain([Highlight::Cell(cell, theme.warning)]).collect()
            }
            Reason::Changed(Cause::Guess) | Reason::Entered(None) => {
                framed(theme.warning).collect()
            }
            Reason::Changed(Cause::Retreat) => changed.map(Highlight::Retracted).collect(),
            Reason::Changed(_) => framed(theme.accent).collect(),
            Reason::Contradiction(Some(line)) => vec![Highlight::Line(line, theme.bad)],
            Reason::Frontier { swept, .. } => vec![Highlight::Frontier(swept)],
            _ => Vec::new(),
        }
    }
}

/// A stage's name, and what the solver does in it.
pub(super) fn method(stage: Stage) -> (&'static str, &'static str) {
    match stage {
        Stage::LineLogic => ("Line logic", "reasoning about one line at a time"),
        Stage::Probing => {
            ("Probing", "trying each value of a cell and keeping what all tries agree on")
        }
        Stage::Belief => ("Estimating", "weighing each cell's odds to find a solution directly"),
        Stage::Learning => ("Learning", "guessing, and drawing a new rule from each contradiction"),
        Stage::Sweep => {
            ("Counting", "a frontier sweeps the board and tracks how the line can cross it")
        }
        Stage::Construction => ("Construction", "choosing what is free and deriving the rest"),
        _ => ("Backtracking", "guessing, and going back on a contradiction"),
    }
}
