//! A hint for the player's present position.

use std::time::Duration;

use egui::{Align, Color32, Context, Ui};
use gridwright_core::hint::Advice;
use gridwright_core::play::Move;
use gridwright_host::explain::{self, Hint, Limits};
use gridwright_host::solve::{Error, Workspace};

use crate::canvas::{Canvas, Highlight};
use crate::families::Moves;
use crate::history::{History, Version};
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
    /// The player wants it entered, perhaps before it has come.
    pub(super) is_accepted: bool,
}

fn tone(hint: &Hint, theme: &Theme) -> (Color32, &'static str) {
    match hint.advice {
        Advice::Mistake => (theme.bad, "Look again"),
        Advice::Solved => (theme.good, "Nothing is left to do"),
        Advice::Unsolvable => (theme.bad, "No solution"),
        _ => (theme.hint, "Next step"),
    }
}

impl Hinting {
    pub(super) fn start(context: &Context, history: &History) -> Self {
        let document = history.snapshot();
        let task = Task::spawn(context, move |reporter| {
            let limits = Limits::new().within(PATIENCE).cancel_on(reporter.cancel_flag());
            reporter.send(explain::hint(&mut Workspace::new(), &document, limits));
        });
        Self { version: history.version(), task, answer: None, is_new: false, is_accepted: false }
    }

    /// Takes in the answer, and brings what it is about into view. True if help has just come.
    pub(super) fn refresh(&mut self, canvas: &mut Canvas) -> bool {
        let Some(answer) = self.task.next() else { return false };
        if let Some(&cell) = answer.as_ref().ok().and_then(|hint| hint.cells.first()) {
            canvas.reveal(cell);
        }
        let is_help = answer.as_ref().is_ok_and(|hint| !moves(hint).is_empty());
        (self.answer, self.is_new) = (Some(answer), true);
        is_help
    }

    /// The moves that it calls for, once it has come and is accepted.
    pub(super) fn accepted_moves(&self) -> Option<Moves> {
        let answer = self.answer.as_ref().filter(|_| self.is_accepted)?;
        Some(answer.as_ref().map(moves).unwrap_or_default())
    }

    pub(super) fn show(&mut self, ui: &mut Ui) {
        let theme = Theme::of(ui);
        match &self.answer {
            None => card(ui, theme.weak, "Thinking…", |_| {}),
            Some(Err(error)) => card(ui, theme.weak, "No hint", |ui| note(ui, sentence(error))),
            Some(Ok(hint)) => card(ui, tone(hint, theme).0, tone(hint, theme).1, |ui| {
                ui.label(&hint.text);
                if !hint.is_checked {
                    note(ui, "There was no time to look for an earlier mistake.");
                }
                if !moves(hint).is_empty() {
                    let text = if hint.advice == Advice::Mistake {
                        "Rub it out"
                    } else {
                        "Enter it for me"
                    };
                    ui.horizontal(|ui| {
                        self.is_accepted |= ui.button(text).clicked();
                        note(ui, "or press Enter");
                    });
                }
            }),
        }
        if std::mem::take(&mut self.is_new) {
            ui.scroll_to_cursor(Some(Align::BOTTOM));
        }
    }

    pub(super) fn highlights(&self, theme: &Theme) -> Vec<Highlight> {
        let Some(Ok(hint)) = &self.answer else { return Vec::new() };
        let colour = tone(hint, theme).0;
        let lines = hint.lines.iter().map(|&line| Highlight::Line(line, colour));
        let cells = hint.cells.iter().map(|&cell| Highlight::Hinted(cell, colour));
        lines.chain(cells).collect()
    }
}

fn moves(hint: &Hint) -> Moves {
    match hint.advice {
        Advice::Mistake => hint.cells.iter().map(|&cell| (cell, Move::Clear)).collect(),
        _ => hint.findings.iter().copied().map(Move::following).collect(),
    }
}
