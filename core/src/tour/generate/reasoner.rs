//! Reasoning about a board whose holes keep changing, and a short search for one of its tours.

use crate::budget::{Budget, Paused};
use crate::event::Unwatched;
use crate::memory::Arena;
use crate::stages::Backtracking;
use crate::tour::graph::{Contradiction, Edge, Graph};
use crate::tour::{Puzzle, Solver};
use crate::{Cause, Difficulty, Size, Solve, Step};

/// A search is given up after this many contradictions.
const CONTRADICTIONS: u64 = 8;

/// The work of one piece: a few deductions, or one of the solver's passes over the board.
const PIECE: usize = 16;

pub(super) struct Reasoner<'m> {
    /// Its graph serves the reasoning too.
    solver: Solver<'m, Backtracking>,
    level: Difficulty,
    /// Whether the graph is for a search, and not for reasoning.
    searches: bool,
    task: Task,
    /// Failed-literal probing: the next edge of a pass, and what was decided when that began.
    next_edge: usize,
    decided_before_pass: usize,
}

#[derive(Clone, Copy)]
enum Task {
    LayOut,
    Settle,
    Probe,
    /// The rules are running on an edge that was linked after so many decisions.
    Try(Edge, usize),
    Search,
    Done(bool),
}

impl<'m> Reasoner<'m> {
    pub(super) const fn memory_needed(size: Size) -> usize {
        Solver::<Backtracking>::memory_needed(size)
    }

    #[inline(always)] // Built in place, since a copy would take as much stack again.
    pub(super) fn new(size: Size, arena: &mut Arena<'m>) -> Self {
        Self {
            solver: Solver::on(Graph::empty(size, arena), arena),
            level: Difficulty::Easy,
            searches: false,
            task: Task::Done(true),
            next_edge: 0,
            decided_before_pass: 0,
        }
    }

    /// Sets [`Self::run`] to reason as far as a level goes.
    pub(super) fn reason(&mut self, level: Difficulty) {
        (self.level, self.searches, self.task) = (level, false, Task::LayOut);
    }

    /// Sets [`Self::run`] to look for a tour.
    pub(super) fn search(&mut self) {
        self.solver.restart();
        (self.searches, self.task) = (true, Task::LayOut);
    }

    /// The same, from what the reasoning has just found, unless that overlooked loops.
    pub(super) fn search_on(&mut self) {
        self.search();
        if self.level != Difficulty::Easy {
            self.task = Task::Search;
        }
    }

    /// The places of the cells whose exits the reasoning leaves open.
    pub(super) fn unsettled(&self) -> impl Iterator<Item = usize> {
        let graph = &self.solver.graph;
        (0..graph.size().area()).filter(|&place| graph.missing_at(place) > 0)
    }

    /// Whether the reasoning met no contradiction, or the search found a tour. After that it gives
    /// the same answer at no cost.
    pub(super) fn run(&mut self, holes: &[bool], budget: &mut Budget) -> Result<bool, Paused> {
        loop {
            if let Task::Done(answer) = self.task {
                return Ok(answer);
            }
            budget.spend(PIECE / 2)?;
            self.task = self.work(holes).unwrap_or(Task::Done(false));
        }
    }

    fn work(&mut self, holes: &[bool]) -> Result<Task, Contradiction> {
        let (graph, watcher) = (&mut self.solver.graph, &mut Unwatched);
        Ok(match self.task {
            Task::LayOut => {
                graph.reset(&Puzzle::new(graph.size(), holes).map_err(|_| Contradiction)?);
                if self.level == Difficulty::Easy && !self.searches {
                    graph.overlook_loops();
                }
                (self.next_edge, self.decided_before_pass) = (4 * graph.vertices(), 0);
                if self.searches { Task::Search } else { Task::Settle }
            }
            Task::Settle | Task::Try(..) => {
                let mut deductions = (0..PIECE).map(|_| graph.deduce(watcher));
                match (self.task, deductions.find(|more| !matches!(more, Ok(true)))) {
                    (_, None) => self.task,
                    (Task::Try(edge, decided), Some(end)) => {
                        self.conclude(edge, decided, end.is_ok())
                    }
                    (_, Some(Ok(_))) if self.level == Difficulty::Hard => Task::Probe,
                    (_, Some(end)) => Task::Done(end.is_ok()),
                }
            }
            Task::Probe => self.try_next_edge(),
            Task::Search => match self.solver.step(PIECE as u32) {
                Step::Working if self.solver.effort().contradictions < CONTRADICTIONS => {
                    Task::Search
                }
                step => Task::Done(step == Step::Solution),
            },
            Task::Done(answer) => Task::Done(answer),
        })
    }

    /// A player tries the steps that lengthen a path, as those have consequences.
    fn try_next_edge(&mut self) -> Task {
        let graph = &mut self.solver.graph;
        let decided = graph.decided();
        let lengthens = |&edge: &Edge| {
            graph.is_undecided(edge)
                && graph.ends_of(edge).iter().any(|&end| graph.missing_at(end) == 1)
        };
        let Some(edge) = (self.next_edge..4 * graph.vertices()).map(Edge::at).find(lengthens)
        else {
            let has_barred = decided > self.decided_before_pass;
            (self.next_edge, self.decided_before_pass) = (0, decided);
            return if has_barred { Task::Probe } else { Task::Done(true) };
        };
        self.next_edge = edge.index() + 1;
        match graph.link(edge, Cause::Guess, &mut Unwatched) {
            Ok(()) => Task::Try(edge, decided),
            Err(Contradiction) => self.conclude(edge, decided, false),
        }
    }

    /// Takes a probe back, and bars its edge unless it held.
    fn conclude(&mut self, edge: Edge, decided: usize, holds: bool) -> Task {
        self.solver.graph.undo(decided, &mut Unwatched);
        if holds {
            return Task::Probe;
        }
        self.solver.graph.bar(edge, Cause::Forced, &mut Unwatched);
        Task::Settle
    }
}
