//! The few clues of an unsolvable puzzle that cannot hold together.

use std::collections::HashSet;
use std::fmt;

use gridwright_core::stages::{Full, LineLogic, Stages};
use gridwright_core::{Axis, Cell, Line, Solve, Step, nonogram, runs};

use super::limits::Budget;
use crate::document::{Grid, Kind, Puzzle, Square};
use crate::solve::{self, Error, Workspace};

/// The work that one search gets, round by round. Leaving clues out can make a puzzle far harder.
const PATIENCE: [u64; 3] = [10_000, 200_000, 4_000_000];

/// Something that a puzzle states. It displays as its place on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Clue {
    /// The clue of a row or a column.
    Line(Line),
    /// The across (`Axis::Row`) or down clue in a black square of a Kakuro.
    Sum(Cell, Axis),
    /// A given cell.
    Given(Cell),
}

impl fmt::Display for Clue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "{line}"),
            Self::Sum(cell, Axis::Row) => write!(f, "the across clue at {cell}"),
            Self::Sum(cell, Axis::Column) => write!(f, "the down clue at {cell}"),
            Self::Given(cell) => write!(f, "the given cell at {cell}"),
        }
    }
}

/// Clues that leave no solution, even with every other clue of the puzzle taken away.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    /// The clues. At least one of them is wrong.
    pub clues: Vec<Clue>,
    /// Those of them without which, one at a time, the whole puzzle was found to have a solution.
    /// If just one clue was mistyped, look here first.
    pub suspects: Vec<Clue>,
    /// Whether it is proved that none of the clues can be left out.
    pub is_minimal: bool,
}

/// Finds a conflict in a puzzle that has no solution, keeping the smallest so far in `found`.
pub(super) fn find(
    workspace: &mut Workspace,
    puzzle: &Puzzle,
    budget: &mut Budget<'_>,
    found: &mut Option<Conflict>,
) -> Result<(), Error> {
    budget.lay_out(puzzle)?;
    let all = clues_of(puzzle);
    let mut conflict = Conflict { clues: all.clone(), suspects: Vec::new(), is_minimal: false };
    let ended = Finder { workspace, puzzle, budget, all: &all }.refine(&mut conflict);
    // "All of them" is only worth saying once it is known that none can be spared.
    let says_something =
        conflict.is_minimal || conflict.clues.len() < all.len() || !conflict.suspects.is_empty();
    *found = Some(conflict).filter(|conflict| says_something && !conflict.clues.is_empty());
    ended
}

/// How hard to try to refute some clues.
#[derive(Clone, Copy)]
enum Method {
    LineLogic,
    Search { patience: u64 },
}

struct Finder<'a, 'b> {
    workspace: &'a mut Workspace,
    puzzle: &'a Puzzle,
    budget: &'a mut Budget<'b>,
    all: &'a [Clue],
}

impl Finder<'_, '_> {
    fn refine(&mut self, conflict: &mut Conflict) -> Result<(), Error> {
        // Clues that are known to be in every smaller conflict too.
        let mut needed = HashSet::new();
        let [quick, patient, _] = PATIENCE.map(|patience| Method::Search { patience });
        let by_logic = self.puzzle.kind() != Kind::XorKakuro
            && self.solve(self.all, Method::LineLogic)? == Step::Exhausted;
        let first = if by_logic { Method::LineLogic } else { quick };
        self.shrink(&mut conflict.clues, first, &mut needed)?;
        for &clue in &conflict.clues {
            let others = Vec::from_iter(self.all.iter().copied().filter(|&other| other != clue));
            if self.solve(&others, patient)? == Step::Solution {
                conflict.suspects.push(clue);
                needed.insert(clue);
            }
        }
        for patience in PATIENCE {
            self.shrink(&mut conflict.clues, Method::Search { patience }, &mut needed)?;
        }
        conflict.is_minimal = conflict.clues.iter().all(|clue| needed.contains(clue));
        Ok(())
    }

    /// Leaves out halves of the clues, then quarters and so on, as long as the rest stay refuted.
    fn shrink(
        &mut self,
        clues: &mut Vec<Clue>,
        method: Method,
        needed: &mut HashSet<Clue>,
    ) -> Result<(), Error> {
        let mut batch = clues.len();
        while batch > 0 {
            let doubted =
                Vec::from_iter(clues.iter().copied().filter(|clue| !needed.contains(clue)));
            for dropped in doubted.chunks(batch) {
                let gone = HashSet::<_>::from_iter(dropped);
                let rest =
                    Vec::from_iter(clues.iter().copied().filter(|clue| !gone.contains(clue)));
                match (self.solve(&rest, method)?, dropped) {
                    (Step::Exhausted, _) => *clues = rest,
                    (Step::Solution, &[clue]) => _ = needed.insert(clue),
                    _ => {}
                }
            }
            batch /= 2;
        }
        Ok(())
    }

    /// Where a solver gets with only these clues, which are in the order of `self.all`.
    fn solve(&mut self, kept: &[Clue], method: Method) -> Result<Step, Error> {
        self.budget.lay_out(self.puzzle)?;
        let (mut puzzle, mut ignored, mut kept) =
            (self.puzzle.clone(), Vec::new(), kept.iter().peekable());
        for clue in self.all.iter().filter(|clue| kept.next_if_eq(clue).is_none()) {
            take_out(*clue, &mut puzzle, &mut ignored);
        }
        let patience = if let Method::Search { patience } = method { patience } else { u64::MAX };
        let mut step = |solver: &mut dyn Solve| self.budget.step(solver, patience);
        Ok(match (method, ignored.is_empty()) {
            (Method::LineLogic, true) => self.workspace.with_logic_solver(&puzzle, step),
            (_, true) => self.workspace.with_solver(&puzzle, step),
            (Method::LineLogic, _) => {
                ignoring::<LineLogic, _>(self.workspace, &puzzle, &ignored, &mut step)
            }
            _ => ignoring::<Full, _>(self.workspace, &puzzle, &ignored, &mut step),
        }??)
    }
}

/// Hands `work` a solver that ignores some lines of a nonogram or a run-count nonogram.
fn ignoring<S: Stages, R>(
    workspace: &mut Workspace,
    puzzle: &Puzzle,
    lines: &[Line],
    work: &mut dyn FnMut(&mut dyn Solve) -> R,
) -> Result<R, Error> {
    macro_rules! work_with {
        ($solver:ty, $view:expr, $shape:tt) => {{
            let memory = workspace.lend_for_search(<$solver>::memory_needed $shape)?;
            let mut solver = <$solver>::new($view, memory)?;
            lines.iter().for_each(|&line| solver.ignore(line));
            Ok(work(&mut solver))
        }};
    }
    match puzzle {
        Puzzle::Nonogram(puzzle) => {
            let adapter = solve::nonogram::Adapter::new(puzzle);
            let view = adapter.view()?;
            work_with!(nonogram::Solver<S>, view, (view.size(), view.colours()))
        }
        Puzzle::Runs(puzzle) => {
            let adapter = solve::runs::Adapter::new(puzzle);
            let view = adapter.view()?;
            work_with!(runs::Solver<S>, view, (view.size()))
        }
        _ => workspace.with_solver(puzzle, work),
    }
}

fn clues_of(puzzle: &Puzzle) -> Vec<Clue> {
    let lines = puzzle.size().lines().map(Clue::Line);
    let given = |givens: &Grid<Option<u8>>| {
        Vec::from_iter(givens.iter().filter_map(|(cell, given)| given.map(|_| Clue::Given(cell))))
    };
    let stated = |(cell, square): (Cell, &Square)| match *square {
        Square::Black { down, across } => [
            across.map(|_| Clue::Sum(cell, Axis::Row)),
            down.map(|_| Clue::Sum(cell, Axis::Column)),
        ],
        Square::White(given) => [given.map(|_| Clue::Given(cell)), None],
    };
    match puzzle {
        Puzzle::Nonogram(nonogram) => lines.chain(given(&nonogram.givens)).collect(),
        Puzzle::Runs(runs) => lines.chain(given(&runs.givens)).collect(),
        Puzzle::Binary(binary) => given(&binary.givens),
        Puzzle::Kakuro(board) | Puzzle::XorKakuro(board) => {
            board.squares.iter().flat_map(stated).flatten().collect()
        }
        Puzzle::Tour(_) => Vec::new(),
    }
}

/// Rubs a clue out or, since a line cannot be without one, lists the line as ignored.
fn take_out(clue: Clue, puzzle: &mut Puzzle, ignored: &mut Vec<Line>) {
    match (clue, puzzle) {
        (Clue::Line(line), _) => ignored.push(line),
        (Clue::Given(cell), Puzzle::Nonogram(nonogram)) => nonogram.givens[cell] = None,
        (Clue::Given(cell), Puzzle::Runs(runs)) => runs.givens[cell] = None,
        (Clue::Given(cell), Puzzle::Binary(binary)) => binary.givens[cell] = None,
        (
            Clue::Given(cell) | Clue::Sum(cell, _),
            Puzzle::Kakuro(board) | Puzzle::XorKakuro(board),
        ) => match (&mut board.squares[cell], clue) {
            (Square::Black { across, .. }, Clue::Sum(_, Axis::Row)) => *across = None,
            (Square::Black { down: number, .. } | Square::White(number), _) => *number = None,
        },
        _ => {}
    }
}
