//! Asking before unsaved work is closed or replaced.

use egui::Ui;

use super::{Dialog, confirm};
use crate::action::{Action, Destination};

pub(crate) struct Unsaved {
    pub(crate) name: String,
    pub(crate) destination: Option<Destination>,
}

impl Dialog for Unsaved {
    fn title(&self) -> String {
        "Save your changes?".into()
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        ui.label(format!("{} has changes that will be lost unless they are saved.", self.name));
        None
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<Action> {
        if confirm(ui, "Save", true) {
            self.destination.take().map(Action::SaveAndLeave)
        } else if ui.button("Don't save").clicked() {
            self.destination.take().map(Action::DiscardAndLeave)
        } else {
            None
        }
    }
}
