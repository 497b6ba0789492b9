//! Playing a solve while it is being recorded.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use egui::Context;
use gridwright_host::document::Grid;

use super::recorder::{Demand, Report, record};
use super::step::Reason;
use super::timeline::Timeline;
use crate::canvas::{Content, Origin};
use crate::history::Snapshot;
use crate::task::Task;

/// The most that the history of a solve takes, give or take its last steps.
const MEMORY_CAP: usize = 64 << 20;
/// The part of a frame that goes to taking in steps.
const INTAKE_TIME: Duration = Duration::from_millis(1);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Motion {
    Paused,
    Playing,
    /// On to the next solution or the end, as fast as the solver goes.
    Hurrying,
    /// On the way to a position too far off for one frame, to pause there.
    Seeking(usize),
}

pub(super) struct Playback {
    pub(super) timeline: Timeline,
    pub(super) motion: Motion,
    /// Steps a second.
    pub(super) speed: f32,
    pub(super) is_cancelled: bool,
    /// `None` once the solver has ended or was cancelled.
    recording: Option<Task<Report>>,
    demand: Arc<Demand>,
    /// The positions of the solutions found.
    solutions: Vec<usize>,
    /// When the last step was due.
    clock: Option<f64>,
}

impl Playback {
    pub(super) fn start(context: &Context, document: Snapshot) -> Self {
        let size = document.puzzle.size();
        let demand = Arc::new(Demand { is_hurried: false.into(), solutions: 1.into() });
        let shared = demand.clone();
        Self {
            timeline: Timeline::new(
                Grid::filled(size, Content::new(None, Origin::Deduced)),
                MEMORY_CAP,
            ),
            motion: Motion::Playing,
            speed: (size.area() as f32).sqrt().mul_add(0.4, 1.0).round(),
            is_cancelled: false,
            recording: Some(Task::spawn(context, move |reporter| {
                record(&document.puzzle, &shared, reporter);
            })),
            demand,
            solutions: Vec::new(),
            clock: None,
        }
    }

    /// Whether the solver is at work on what was asked of it.
    pub(super) fn is_solving(&self) -> bool {
        self.recording.is_some()
            && (self.solutions.len() as u64) < self.demand.solutions.load(Ordering::Relaxed)
    }

    pub(super) fn has_more(&self) -> bool {
        !self.timeline.is_at_end() || self.is_solving()
    }

    pub(super) fn advance(&mut self, context: &Context) {
        self.demand.is_hurried.store(self.motion == Motion::Hurrying, Ordering::Relaxed);
        // Taking in steps may forget old ones, such as the one that is sought.
        if !matches!(self.motion, Motion::Seeking(_)) {
            self.take_in(context);
        }
        let (now, position) = (context.time(), self.timeline.position());
        let goal = self.solution_after(position).unwrap_or(*self.timeline.span().end());
        match self.motion {
            Motion::Paused => self.clock = None,
            Motion::Hurrying => self.timeline.approach(goal),
            Motion::Seeking(target) => return self.pause_at(target),
            Motion::Playing => {
                let pause = 1.0 / f64::from(self.speed);
                // After a stall, playing resumes at its speed and does not rush to catch up.
                let since = self.clock.unwrap_or(now).max(now - pause.max(0.25) * 1.5);
                let due = ((now - since) / pause).floor();
                self.clock = Some(since + due * pause);
                self.timeline.approach(goal.min(position + due as usize));
                context.request_repaint_after_secs((since + (due + 1.0) * pause - now) as f32);
            }
        }
        let has_arrived = self.timeline.position() > position
            && self.solutions.contains(&self.timeline.position());
        if self.motion != Motion::Paused && (has_arrived || !self.has_more()) {
            self.motion = Motion::Paused;
        }
        if self.motion == Motion::Hurrying && self.timeline.position() > position {
            context.request_repaint();
        }
    }

    fn take_in(&mut self, context: &Context) {
        let Some(task) = &mut self.recording else { return };
        let start = Instant::now();
        while self.timeline.make_room() {
            match task.next() {
                Some(Report::Start(board)) => self.timeline = Timeline::new(board, MEMORY_CAP),
                Some(Report::Steps(steps)) => {
                    let positions = (self.timeline.span().end() + 1..).zip(&steps);
                    let solved =
                        positions.filter(|(_, step)| matches!(step.reason, Reason::Solution(..)));
                    self.solutions.extend(solved.map(|(position, _)| position));
                    self.timeline.extend(steps);
                }
                None => break,
            }
            if start.elapsed() > INTAKE_TIME {
                context.request_repaint();
                break;
            }
        }
        self.recording.take_if(|task| !task.is_running());
    }

    pub(super) fn pause_at(&mut self, position: usize) {
        let target = self.timeline.nearest(position);
        self.timeline.approach(target);
        let has_arrived = self.timeline.position() == target;
        self.motion = if has_arrived { Motion::Paused } else { Motion::Seeking(target) };
        self.clock = None;
    }

    /// The position on show, or the one that is being sought.
    pub(super) fn aim(&self) -> usize {
        if let Motion::Seeking(target) = self.motion { target } else { self.timeline.position() }
    }

    pub(super) fn is_moving(&self) -> bool {
        matches!(self.motion, Motion::Playing | Motion::Hurrying)
    }

    pub(super) fn play_or_pause(&mut self) {
        if self.is_moving() {
            self.motion = Motion::Paused;
            return;
        }
        let start = if self.has_more() { self.aim() } else { 0 };
        self.timeline.seek(start);
        self.motion = Motion::Playing;
    }

    pub(super) fn cancel(&mut self) {
        // A solver that has done what was asked is left, so that it can still be asked for more.
        if self.is_solving() {
            (self.recording, self.is_cancelled) = (None, true);
        }
        self.motion = Motion::Paused;
    }

    fn solution_after(&self, position: usize) -> Option<usize> {
        self.solutions.iter().copied().find(|&solution| solution > position)
    }

    /// The last solution before the position, if the history still holds it.
    pub(super) fn previous_solution(&self) -> Option<usize> {
        let earlier =
            self.solutions.iter().copied().rfind(|&solution| solution < self.timeline.position());
        earlier.filter(|&solution| self.timeline.step(solution).is_some())
    }

    pub(super) fn may_have_next_solution(&self) -> bool {
        !self.solutions.is_empty() && (self.recording.is_some() || !self.timeline.is_at_end())
    }

    pub(super) fn seek_next_solution(&mut self) {
        if let (None, Some(task)) = (self.solution_after(self.timeline.position()), &self.recording)
        {
            self.demand.solutions.store(self.solutions.len() as u64 + 1, Ordering::Relaxed);
            task.wake();
        }
        self.motion = Motion::Hurrying;
    }
}
