//! Generating a puzzle.

use egui::{DragValue, Slider, Ui};
use gridwright_host::author::{self, GenerateOptions};
use gridwright_host::document::{Document, Kind};

use super::{Dialog, NewPuzzle, confirm};
use crate::action::Action;
use crate::look::widgets::complain;
use crate::model::{DIFFICULTIES, Opened, fresh_seed};
use crate::task::Task;

pub(crate) struct Generate {
    board: NewPuzzle,
    options: GenerateOptions,
    task: Option<Task<Result<Document, author::Error>>>,
    refusal: Option<author::Error>,
}

impl Generate {
    pub(crate) fn new(kind: Kind) -> Self {
        let mut options = GenerateOptions::default();
        options.seed = fresh_seed();
        Self { board: NewPuzzle::new(kind), options, task: None, refusal: None }
    }

    fn controls(&mut self, ui: &mut Ui) {
        self.board.body(ui);
        ui.horizontal(|ui| {
            for (level, name) in DIFFICULTIES {
                ui.radio_value(&mut self.options.difficulty, level, name);
            }
            ui.add_space(12.0);
            let label = ui.label("Seed");
            let seed = ui.add(DragValue::new(&mut self.options.seed)).labelled_by(label.id);
            seed.on_hover_text("The same seed gives the same puzzle.");
        });
        match self.board.kind {
            Kind::Nonogram => {
                ui.add(Slider::new(&mut self.options.colours, 1..=8).text("Colours"));
            }
            Kind::Binary => {
                ui.checkbox(&mut self.options.distinct_lines, "No two rows or columns alike");
            }
            _ => ui.add_space(ui.spacing().interact_size.y + ui.spacing().item_spacing.y),
        }
    }
}

impl Dialog for Generate {
    fn title(&self) -> String {
        "Generate a puzzle".into()
    }

    fn width(&self) -> f32 {
        self.board.width()
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        ui.add_enabled_ui(self.task.is_none(), |ui| self.controls(ui));
        match self.task.as_mut().and_then(Task::next) {
            Some(Ok(document)) => return Some(Opened::generated(document).into()),
            Some(Err(error)) => (self.task, self.refusal) = (None, Some(error)),
            None => {}
        }
        self.refusal.iter().for_each(|refusal| complain(ui, refusal));
        None
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<Action> {
        let text = if self.task.is_some() { "Generating…" } else { "Generate" };
        if confirm(ui, text, self.task.is_none()) {
            let (kind, size, options) = (self.board.kind, self.board.size, self.options.clone());
            self.task = Some(Task::spawn(ui, move |reporter| {
                reporter.send(author::generate_with(kind, size, &options, reporter.hooks()));
            }));
            self.refusal = None;
        }
        None
    }
}
