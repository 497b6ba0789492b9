//! Cutting a solver's events into frames, in memory that does not grow with the solve.

use std::cmp::Ordering;
use std::collections::{BTreeMap, HashSet};
use std::mem;

use gridwright_core::tour::{DOWN, LEFT, RIGHT, UP};
use gridwright_core::{Cause, Cell, Event, Line, Observer, Stage};

use super::Pace;
use crate::document::{Grid, Solution};

/// What has changed since the frame before.
#[derive(Default)]
pub(super) struct Frame {
    changes: BTreeMap<Cell, Option<u64>>,
    pub(super) at_work: Option<Line>,
}

impl Frame {
    pub(super) fn apply(&self, board: &mut Grid<Option<u64>>) {
        self.changes.iter().for_each(|(&cell, &value)| board[cell] = value);
    }
}

/// Events with the same `Turn` in a row make one step of the solve.
#[derive(Clone, Copy, PartialEq)]
enum Turn {
    Caused(Cause),
    /// An event that is a step by itself.
    Single,
}

pub(super) struct Recorder {
    pace: Pace,
    max_frames: usize,
    /// The solver's board, and the board as the frames leave it.
    board: Grid<Option<u64>>,
    shown: Grid<Option<u64>>,
    frames: Vec<Frame>,
    next: Frame,
    /// The steps that go into one frame, and those that are in the next one so far.
    stride: u64,
    steps: u64,
    turn: Turn,
    /// Whether anything that shows has changed since the last step ended.
    has_news: bool,
    lines_in_pass: HashSet<Line>,
    stage: Stage,
    /// A probe's try is always taken back, so only what comes of it is shown.
    is_trying: bool,
}

impl Recorder {
    pub(super) fn new(board: Grid<Option<u64>>, pace: Pace, max_frames: usize) -> Self {
        Self {
            pace,
            max_frames: max_frames.max(2),
            shown: board.clone(),
            board,
            frames: Vec::new(),
            next: Frame::default(),
            stride: 1,
            steps: 0,
            turn: Turn::Single,
            has_news: false,
            lines_in_pass: HashSet::new(),
            stage: Stage::LineLogic,
            is_trying: false,
        }
    }

    /// The frames: the empty board first, and the solution last.
    pub(super) fn finish(mut self, solution: &Solution) -> Vec<Frame> {
        solution.iter().for_each(|(cell, &value)| self.set(cell, Some(value)));
        self.next.at_work = None;
        self.cut();
        let frames = merged(self.frames, self.max_frames - 1);
        [Frame::default()].into_iter().chain(frames).collect()
    }

    fn set(&mut self, cell: Cell, value: Option<u64>) {
        if mem::replace(&mut self.board[cell], value) != value {
            self.next.changes.insert(cell, value);
            self.has_news |= !self.is_trying;
        }
    }

    /// Ends the step before, if this event is not part of it.
    fn take_turn(&mut self, turn: Turn, line: Option<Line>) {
        if turn == self.turn && turn != Turn::Single {
            return;
        }
        let last = mem::replace(&mut self.turn, turn);
        if self.is_trying {
            self.is_trying = last != Turn::Caused(Cause::Retreat);
            if self.is_trying {
                return;
            }
        }
        if self.pace == Pace::Line || self.ends_pass(line) {
            self.end_step();
        }
        self.next.at_work = line.filter(|_| self.pace == Pace::Line);
        self.is_trying = self.stage == Stage::Probing && turn == Turn::Caused(Cause::Guess);
    }

    fn ends_pass(&mut self, line: Option<Line>) -> bool {
        let is_over = match line {
            Some(line) => self.lines_in_pass.contains(&line),
            None => self.turn != Turn::Single,
        };
        if is_over {
            self.lines_in_pass.clear();
        }
        self.lines_in_pass.extend(line);
        is_over
    }

    fn end_step(&mut self) {
        self.steps += u64::from(mem::take(&mut self.has_news));
        if self.steps >= self.stride {
            self.cut();
        }
        if self.frames.len() / 4 >= self.max_frames {
            self.frames = merged(mem::take(&mut self.frames), 2 * self.max_frames);
            self.stride *= 2;
        }
    }

    fn cut(&mut self) {
        let mut frame = mem::take(&mut self.next);
        frame.changes.retain(|&cell, value| self.shown[cell] != *value);
        frame.apply(&mut self.shown);
        self.frames.push(frame);
        self.steps = 0;
    }

    /// Adds or takes away the side of `from` that faces `to`.
    fn link(&mut self, from: Cell, to: Cell, is_linked: bool) {
        let side = u64::from(match (to.row().cmp(&from.row()), to.column() > from.column()) {
            (Ordering::Less, _) => UP,
            (Ordering::Greater, _) => DOWN,
            (Ordering::Equal, true) => RIGHT,
            (Ordering::Equal, false) => LEFT,
        });
        let sides = self.board[from].unwrap_or(0) & !side | if is_linked { side } else { 0 };
        self.set(from, (sides != 0).then_some(sides));
    }
}

impl Observer for Recorder {
    fn event(&mut self, event: Event) {
        match event {
            Event::Stage(stage) => self.stage = stage,
            Event::Changed { cell, candidates, cause } => {
                let line = if let Cause::Line(line) = cause { Some(line) } else { None };
                self.take_turn(Turn::Caused(cause), line);
                self.set(cell, candidates.single().map(u64::from));
            }
            Event::Entered { cell, value, derived_from } => {
                // With one frame a pass, the chosen entries and the derived ones make one each.
                let turn = match (self.pace, derived_from) {
                    (Pace::Line, _) => Turn::Single,
                    (_, None) => Turn::Caused(Cause::Guess),
                    (_, Some(_)) => Turn::Caused(Cause::Forced),
                };
                self.take_turn(turn, derived_from.filter(|_| self.pace == Pace::Line));
                self.set(cell, Some(value));
            }
            Event::Frontier { swept, .. } => {
                self.take_turn(Turn::Single, Some(swept));
                self.has_news |= self.pace == Pace::Line;
            }
            Event::Linked { from, to, cause } => {
                let turn = if self.pace == Pace::Line { Turn::Single } else { Turn::Caused(cause) };
                self.take_turn(turn, None);
                self.link(from, to, cause != Cause::Retreat);
                self.link(to, from, cause != Cause::Retreat);
            }
            _ => {}
        }
    }
}

/// At most `count` frames, each the sum of about as many neighbours as the others.
fn merged(frames: Vec<Frame>, count: usize) -> Vec<Frame> {
    let total = frames.len();
    let mut merged: Vec<Frame> = Vec::new();
    merged.resize_with(count.min(total), Frame::default);
    for (place, frame) in frames.into_iter().enumerate() {
        let sum = &mut merged[place * count.min(total) / total];
        sum.changes.extend(frame.changes);
        sum.at_work = frame.at_work;
    }
    merged
}
