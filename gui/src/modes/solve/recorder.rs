//! Turning the solver's events into steps, on a thread of its own.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::{Duration, Instant};

use gridwright_core::{Candidates, Cause, Cell, Effort, Event, Solve, Step as Stop};
use gridwright_host::document::{Grid, Kind, Puzzle, Solution};
use gridwright_host::solve::{Goal, Outcome, Request, Workspace, verify};

use super::step::{Reason, Step};
use crate::canvas::{Content, Origin};
use crate::families::side_towards;
use crate::look::words::grouped;
use crate::task::Reporter;

/// Steps are sent once they are this large, or this old.
const BATCH_BYTES: usize = 256 << 10;
const BATCH_TIME: Duration = Duration::from_millis(40);
/// In a hurry, this much is still recorded before steps are skipped.
const BYTES_BEFORE_SKIPPING: usize = 24 << 20;
/// The work between two looks at the cancel flag while skipping: about a millisecond.
const SKIPPING_BUDGET: u32 = 10_000;
/// A count that takes longer than this is left to the editor's verdict.
const SWEEP_TIME: Duration = Duration::from_secs(3);

/// What the window asks of the recorder.
pub(super) struct Demand {
    /// The user waits for the end, and not for each step.
    pub(super) is_hurried: AtomicBool,
    pub(super) solutions: AtomicU64,
}

pub(super) enum Report {
    /// The board before the first step.
    Start(Grid<Content>),
    Steps(Vec<Step>),
}

struct Recorder<'a> {
    puzzle: &'a Puzzle,
    reporter: &'a Reporter<Report>,
    demand: &'a Demand,
    /// The board after every step so far.
    board: Grid<Content>,
    steps: Vec<Step>,
    unsent_bytes: usize,
    sent_bytes: usize,
    last_sent: Instant,
    effort: Effort,
}

pub(super) fn record(puzzle: &Puzzle, demand: &Demand, reporter: &Reporter<Report>) {
    let mut recorder = Recorder {
        puzzle,
        reporter,
        demand,
        board: Grid::filled(puzzle.size(), Content::new(None, Origin::Deduced)),
        steps: Vec::new(),
        unsent_bytes: 0,
        sent_bytes: 0,
        last_sent: Instant::now(),
        effort: Effort::default(),
    };
    let ending = Workspace::new().with_solver(puzzle, |solver| recorder.follow(solver));
    recorder.begin(Reason::End(ending.unwrap_or_else(|error| error.to_string())));
    recorder.send();
}

fn content_of(solver: &dyn Solve, cell: Cell) -> Content {
    Content {
        value: solver.value(cell),
        candidates: solver.candidates(cell),
        origin: Origin::Deduced,
    }
}

impl Recorder<'_> {
    /// Records to the end, and says what the end was.
    fn follow(&mut self, solver: &mut dyn Solve) -> String {
        if self.puzzle.kind() == Kind::Tour {
            self.sweep();
        } else {
            self.board = Grid::from_fn(solver.size(), |cell| content_of(solver, cell));
            self.reporter.send(Report::Start(self.board.clone()));
        }
        let (mut found, mut last_solved) = (0, None);
        while !self.reporter.is_cancelled() {
            match self.advance(solver) {
                Stop::Working => {}
                Stop::Solution => {
                    let solution: Solution =
                        Grid::from_fn(solver.size(), |cell| solver.value(cell).unwrap_or(0));
                    if let Err(error) = verify(self.puzzle, &solution) {
                        return format!(
                            "the solver's answer failed its check, which is a bug: {error}"
                        );
                    }
                    found += 1;
                    self.begin(Reason::Solution(found, Box::new(solution)));
                    self.catch_up(|cell| content_of(solver, cell));
                    last_solved = Some(self.board.clone());
                    self.send();
                    self.reporter
                        .rest_while(|| self.demand.solutions.load(Ordering::Relaxed) <= found);
                }
                Stop::Exhausted => {
                    let Some(board) = last_solved else {
                        let why = solver.refutation().map(|why| format!(": {why}"));
                        return format!("there is no solution{}", why.unwrap_or_default());
                    };
                    self.begin(Reason::Remark(
                        "the search is over, so the last solution is put back".into(),
                    ));
                    self.catch_up(|cell| board[cell]);
                    return match found {
                        1 => "there is no other solution".into(),
                        _ => format!("there are exactly {} solutions", grouped(found)),
                    };
                }
                _ => return "the solver can go no further".into(),
            }
        }
        "cancelled".into()
    }

    fn advance(&mut self, solver: &mut dyn Solve) -> Stop {
        let mut stop = Stop::Working;
        if self.demand.is_hurried.load(Ordering::Relaxed) && self.sent_bytes > BYTES_BEFORE_SKIPPING
        {
            let start = Instant::now();
            while stop == Stop::Working
                && start.elapsed() < 4 * BATCH_TIME
                && !self.reporter.is_cancelled()
            {
                stop = solver.step(SKIPPING_BUDGET);
            }
            self.begin(Reason::Skipped);
            self.catch_up(|cell| content_of(solver, cell));
        } else {
            stop = solver.step_observed(0, &mut |event| self.see(event));
        }
        self.effort = solver.effort();
        if let Some(last) = self.steps.last_mut() {
            last.effort = self.effort;
        }
        if self.unsent_bytes > BATCH_BYTES || self.last_sent.elapsed() > BATCH_TIME {
            self.send();
        }
        stop
    }

    /// Counts a board's tours, to show the frontier at work.
    fn sweep(&mut self) {
        let (puzzle, reporter) = (self.puzzle, self.reporter);
        let mut observer = |event| {
            if matches!(event, Event::Frontier { .. } | Event::Stage(gridwright_core::Stage::Sweep))
            {
                self.see(event);
            }
        };
        let hooks = reporter.hooks().observed_by(&mut observer);
        let outcome =
            Workspace::new().run_with(puzzle, &Request::new(Goal::Count).within(SWEEP_TIME), hooks);
        self.begin(Reason::Remark(match outcome {
            Ok(Outcome { count: Some(count), .. }) => {
                format!("the number of tours is {}", grouped(count))
            }
            _ => "this board is too wide to count while you watch, so one tour is sought instead"
                .into(),
        }));
    }

    fn see(&mut self, event: Event) {
        match event {
            Event::Stage(stage) => self.begin(Reason::Stage(stage)),
            Event::Contradiction(line) => self.begin(Reason::Contradiction(line)),
            Event::Frontier { swept, states } => self.begin(Reason::Frontier { swept, states }),
            Event::Linked { from, to, cause } => {
                let origin = self.begin_change(cause, cause != Cause::Retreat);
                for (cell, other) in [(from, to), (to, from)] {
                    let (sides, side) =
                        (self.board[cell].value.unwrap_or(0), side_towards(cell, other));
                    let sides = if cause == Cause::Retreat { sides & !side } else { sides | side };
                    self.change(cell, Content::new(Some(sides), origin));
                }
            }
            // A tour is shown by its links alone.
            Event::Changed { cell, candidates, cause } if self.puzzle.kind() != Kind::Tour => {
                let origin = self.begin_change(cause, cause == Cause::Guess);
                self.change(
                    cell,
                    Content { value: candidates.single().map(u64::from), candidates, origin },
                );
            }
            Event::Entered { cell, value, derived_from } => {
                self.begin(Reason::Entered(derived_from));
                let origin = if derived_from.is_some() { Origin::Deduced } else { Origin::Guessed };
                self.change(
                    cell,
                    Content { value: Some(value), candidates: Candidates::NONE, origin },
                );
            }
            _ => {}
        }
    }

    /// Changes with one cause share a step, unless this one is to stand alone.
    fn begin_change(&mut self, cause: Cause, is_alone: bool) -> Origin {
        if is_alone || self.steps.last().is_none_or(|last| last.reason != Reason::Changed(cause)) {
            self.begin(Reason::Changed(cause));
        }
        if cause == Cause::Guess { Origin::Guessed } else { Origin::Deduced }
    }

    fn begin(&mut self, reason: Reason) {
        self.unsent_bytes += size_of::<Step>();
        self.steps.push(Step { reason, changes: Vec::new(), effort: self.effort });
    }

    fn change(&mut self, cell: Cell, content: Content) {
        if let Some(step) = self.steps.last_mut().filter(|_| self.board.size().contains(cell)) {
            self.board[cell] = content;
            self.unsent_bytes += size_of::<(Cell, Content)>();
            step.changes.push((cell, content));
        }
    }

    /// Adds to the last step whatever makes the board agree with `truth`.
    fn catch_up(&mut self, truth: impl Fn(Cell) -> Content) {
        for cell in self.board.size().cells() {
            let (shown, real) = (self.board[cell], truth(cell));
            if (shown.value, shown.candidates) != (real.value, real.candidates) {
                self.change(cell, real);
            }
        }
    }

    fn send(&mut self) {
        if !self.steps.is_empty() {
            self.steps.iter_mut().for_each(|step| step.changes.shrink_to_fit());
            self.reporter.send(Report::Steps(std::mem::take(&mut self.steps)));
        }
        self.sent_bytes += std::mem::take(&mut self.unsent_bytes);
        self.last_sent = Instant::now();
    }
}
