//! Reading and writing in the background, so that a large or slow file never holds up the window.

use egui::Context;
use gridwright_host::solve::Hooks;

use super::App;
use crate::dialogs::Problem;
use crate::task::Task;

/// What is done in the window once the work is over.
type Completion = Box<dyn FnOnce(&mut App, &Context) + Send>;

/// Only one job of each kind is waited for: a newer one takes an older one's place.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum JobKind {
    Open,
    /// Joining a puzzle with its saved game.
    Resume,
    /// Looking for what another window has done to the open game.
    CatchUp,
    Save,
    Copy,
    FindLostWork,
}

pub(super) struct FileJob {
    pub(super) kind: JobKind,
    /// "Opening cat.grid"
    pub(super) description: String,
    pub(super) started: f64,
    task: Task<Completion>,
}

impl App {
    pub(super) fn run_job<T: Send + 'static>(
        &mut self,
        context: &Context,
        (kind, description): (JobKind, String),
        work: impl FnOnce(Hooks) -> T + Send + 'static,
        completion: impl FnOnce(&mut Self, &Context, T) + Send + 'static,
    ) {
        let task = Task::<Completion>::spawn(context, |reporter| {
            let result = work(reporter.hooks());
            reporter.send(Box::new(|app, context| completion(app, context, result)));
        });
        self.abandon(kind);
        self.jobs.push(FileJob { kind, description, started: context.time(), task });
    }

    pub(super) fn is_doing(&self, kind: JobKind) -> bool {
        self.jobs.iter().any(|job| job.kind == kind)
    }

    pub(super) fn abandon(&mut self, kind: JobKind) {
        self.jobs.retain(|job| job.kind != kind);
        if kind == JobKind::Save {
            self.postponed.clear();
        }
    }

    /// Takes up one job that has ended. While a dialog is open none is, since it may open its own.
    pub(super) fn follow_jobs(&mut self, context: &Context) {
        if self.is_covered() {
            return;
        }
        let ended = self.jobs.iter_mut().enumerate().find_map(|(place, job)| {
            let completion = job.task.next();
            (completion.is_some() || !job.task.is_running()).then_some((place, completion))
        });
        let Some((place, completion)) = ended else { return };
        let FileJob { kind, description, .. } = self.jobs.remove(place);
        match completion {
            Some(completion) => completion(self, context),
            None => {
                self.abandon(kind);
                self.ask(Problem::new("Something went wrong", format!("{description} failed")));
            }
        }
        context.request_repaint();
    }
}
