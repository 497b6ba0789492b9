//! A hint for the player's present position.

use std::time::Duration;

use egui::{Align, Color32, Context, Ui};
use gridwright_core::hint::Advice;
use gridwright_host::document::Document;
use gridwright_host::explain::{self, Hint, Limits};
use gridwright_host::solve::{Error, Workspace};

use crate::canvas::{Canvas, Highlight};
use crate::history::{History, Revision, Version, mark_at};
use crate::look::Theme;
use crate::look::widgets::{card, note};
use crate::look::words::sentence;
use crate::task::Task;

const PATIENCE: Duration = Duration::from_secs(10);

pub(super) struct Hinting {
    /// The position that it is about.
    pub(super) version: Version,
    task: Task<Result<Hint, Error>>,
    answer: Option<Result<Hint, Error>>,
    /// The answer has come, and the panel has not yet scrolled to it.
    is_new: bool,
}

fn tone(hint: &Hint, theme: &Theme) -> (Color32, &'static str) {
    match hint.advice {
        Advice::Mistake => (theme.bad, "Look again"),
        Advice::Unsolvable => (theme.bad, "No solution"),
        _ => (theme.accent, "Next step"),
    }
}

impl Hinting {
    pub(super) fn start(context: &Context, history: &History) -> Self {
        let document = history.snapshot();
        let task = Task::spawn(context, move |reporter| {
            let limits = Limits::new().within(PATIENCE).cancel_on(reporter.cancel_flag());
            reporter.send(explain::hint(&mut Workspace::new(), &document, limits));
        });
        Self { version: history.version(), task, answer: None, is_new: false }
    }

    /// Takes in the answer, and brings what it is about into view.
    pub(super) fn refresh(&mut self, canvas: &mut Canvas) {
        let Some(answer) = self.task.next() else { return };
        if let Some(&cell) = answer.as_ref().ok().and_then(|hint| hint.cells.first()) {
            canvas.reveal(cell);
        }
        (self.answer, self.is_new) = (Some(answer), true);
    }

    /// Gives the move that enters the hint, if the player asks for that.
    pub(super) fn show(&mut self, ui: &mut Ui, document: &Document) -> Option<Revision> {
        let (theme, mut entered) = (Theme::of(ui), None);
        match &self.answer {
            None => card(ui, theme.weak, "Thinking…", |_| {}),
            Some(Err(error)) => card(ui, theme.weak, "No hint", |ui| note(ui, sentence(error))),
            Some(Ok(hint)) => card(ui, tone(hint, theme).0, tone(hint, theme).1, |ui| {
                ui.label(&hint.text);
                if !hint.is_checked {
                    note(ui, "There was no time to look for an earlier mistake.");
                }
                if !hint.findings.is_empty() && ui.button("Enter it for me").clicked() {
                    let mut after = document.clone();
                    hint.apply(&mut after);
                    let marks =
                        document.puzzle.size().cells().map(|cell| (cell, mark_at(&after, cell)));
                    entered = Some(Revision::Marks(
                        marks.filter(|&(cell, mark)| mark != mark_at(document, cell)).collect(),
                    ));
                }
            }),
        }
        if std::mem::take(&mut self.is_new) {
            ui.scroll_to_cursor(Some(Align::BOTTOM));
        }
        entered
    }

    pub(super) fn highlights(&self, theme: &Theme) -> Vec<Highlight> {
        let Some(Ok(hint)) = &self.answer else { return Vec::new() };
        let colour = tone(hint, theme).0;
        let lines = hint.lines.iter().map(|&line| Highlight::Line(line, colour));
        lines.chain(hint.cells.iter().map(|&cell| Highlight::Cell(cell, colour))).collect()
    }
}
