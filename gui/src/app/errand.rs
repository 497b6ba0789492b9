//! Reading and writing in the background, so that a large or slow file never holds up the window.

use egui::Context;

use super::App;
use crate::dialogs::Problem;
use crate::task::Task;

/// What is done in the window once the work is over.
type Sequel = Box<dyn FnOnce(&mut App, &Context) + Send>;

/// Only one errand of each kind is waited for: a newer one takes an older one's place.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Job {
    Open,
    Save,
    Copy,
    FindLostWork,
}

pub(super) struct Errand {
    pub(super) job: Job,
    /// "Opening cat.grid"
    pub(super) description: String,
    pub(super) started: f64,
    task: Task<Sequel>,
}

impl App {
    pub(super) fn run_errand<T: Send + 'static>(
        &mut self,
        context: &Context,
        (job, description): (Job, String),
        work: impl FnOnce() -> T + Send + 'static,
        sequel: impl FnOnce(&mut Self, &Context, T) + Send + 'static,
    ) {
        let task = Task::<Sequel>::spawn(context, |reporter| {
            let result = work();
            reporter.send(Box::new(|app, context| sequel(app, context, result)));
        });
        self.abandon(job);
        self.errands.push(Errand { job, description, started: context.time(), task });
    }

    pub(super) fn is_doing(&self, job: Job) -> bool {
        self.errands.iter().any(|errand| errand.job == job)
    }

    pub(super) fn abandon(&mut self, job: Job) {
        self.errands.retain(|errand| errand.job != job);
        if job == Job::Save {
            self.postponed.clear();
        }
    }

    /// Takes up one errand that has ended. While a dialog is open none is, since it may open its own.
    pub(super) fn follow_errands(&mut self, context: &Context) {
        if self.is_covered() {
            return;
        }
        let ended = self.errands.iter_mut().enumerate().find_map(|(place, errand)| {
            let sequel = errand.task.next();
            (sequel.is_some() || !errand.task.is_running()).then_some((place, sequel))
        });
        let Some((place, sequel)) = ended else { return };
        let Errand { job, description, .. } = self.errands.remove(place);
        match sequel {
            Some(sequel) => sequel(self, context),
            None => {
                self.abandon(job);
                self.ask(Problem::new("Something went wrong", format!("{description} failed")));
            }
        }
        context.request_repaint();
    }
}
