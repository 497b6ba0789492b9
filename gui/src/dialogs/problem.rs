//! Telling of something that went wrong.

use std::fmt::Display;

use egui::Ui;
use gridwright_host::document::Kind;
use gridwright_host::format::printable;

use super::Dialog;
use crate::command::Action;
use crate::families;
use crate::storage::Source;

pub(crate) struct Problem {
    title: &'static str,
    message: String,
    /// What could not be read, and the families as which it can.
    retries: Option<(Source, Vec<Kind>)>,
}

impl Problem {
    pub(crate) fn new(title: &'static str, message: impl Display) -> Self {
        Self { title, message: printable(&message.to_string()).into(), retries: None }
    }

    pub(crate) fn offering(self, source: Source, kinds: Vec<Kind>) -> Self {
        Self { retries: (!kinds.is_empty()).then_some((source, kinds)), ..self }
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
        let (source, kinds) = self.retries.as_ref()?;
        let row = ui.horizontal_wrapped(|ui| {
            let is_clicked = |kind: &&Kind| {
                ui.button(format!("Read as {}", families::facts(**kind).name)).clicked()
            };
            kinds.iter().find(is_clicked).map(|&kind| Action::Read(source.clone(), Some(kind)))
        });
        row.inner
    }

    fn dismissal(&self) -> &'static str {
        "Close"
    }
}
