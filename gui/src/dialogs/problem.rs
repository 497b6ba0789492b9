//! Telling of something that went wrong.

use std::fmt::Display;

use egui::Ui;
use gridwright_host::format::printable;

use crate::action::{Action, Dialog};
use crate::storage::{Reading, Source};

pub(crate) struct Problem {
    title: &'static str,
    message: String,
    /// What could not be read, and the ways in which it can.
    retries: Option<(Source, Vec<(&'static str, Reading)>)>,
}

impl Problem {
    pub(crate) fn new(title: &'static str, message: impl Display) -> Self {
        Self { title, message: printable(&message.to_string()).into(), retries: None }
    }

    pub(crate) fn offering(self, source: Source, readings: Vec<(&'static str, Reading)>) -> Self {
        Self { retries: (!readings.is_empty()).then_some((source, readings)), ..self }
    }
}

impl From<Problem> for Action {
    fn from(problem: Problem) -> Self {
        Self::Show(Box::new(problem))
    }
}

impl Dialog for Problem {
    fn title(&self) -> String {
        self.title.into()
    }

    fn width(&self) -> f32 {
        460.0
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        ui.add(egui::Label::new(&self.message).selectable(true));
        let (source, readings) = self.retries.as_ref()?;
        let row = ui.horizontal_wrapped(|ui| {
            let mut chosen = None;
            for &(name, reading) in readings {
                if ui.button(format!("Read as {name}")).clicked() {
                    chosen = Some(Action::Read(source.clone(), reading));
                }
            }
            chosen
        });
        row.inner
    }

    fn dismissal(&self) -> &'static str {
        "Close"
    }
}
