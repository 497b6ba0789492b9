//! Asking before the answer to an unsolved puzzle is shown.

use egui::Ui;

use crate::action::{Action, Command, Dialog};

/// It holds the command that would show the answer.
pub(crate) struct Spoiler(pub(crate) Command);

impl Dialog for Spoiler {
    fn title(&self) -> String {
        "Show the answer?".into()
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        ui.label("Edit and Solve show the answer to this puzzle, which you have not solved yet. Your game is kept.");
        None
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<Action> {
        ui.button("Show the answer").clicked().then_some(Action::Reveal(self.0))
    }

    fn dismissal(&self) -> &'static str {
        "Keep playing"
    }
}
