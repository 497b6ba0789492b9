//! Typing a file's path, where there is no system dialog.

use std::path::{Path, PathBuf};

use egui::{Key, Ui};

use super::{Dialog, confirm};
use crate::action::Action;
use crate::look::Theme;
use crate::look::widgets::{note, text_field};
use crate::storage::Purpose;

pub(crate) struct PathField {
    purpose: Purpose,
    text: String,
    is_for_want_of_dialog: bool,
    is_new: bool,
}

impl PathField {
    pub(crate) fn new(purpose: Purpose, suggestion: &Path, is_for_want_of_dialog: bool) -> Self {
        Self {
            purpose,
            text: suggestion.display().to_string(),
            is_for_want_of_dialog,
            is_new: true,
        }
    }

    fn path(&self) -> PathBuf {
        let typed = Path::new(self.text.trim().trim_matches('"'));
        let at_home = typed.strip_prefix("~").ok().zip(dirs::home_dir());
        self.purpose.complete(&at_home.map_or(typed.into(), |(rest, home)| home.join(rest)))
    }

    fn replaces(&self) -> bool {
        self.purpose.extension().is_some() && self.path().is_file()
    }

    fn is_for_folder(&self) -> bool {
        matches!(self.purpose, Purpose::AddFolder)
    }

    fn is_usable(&self) -> bool {
        if self.is_for_folder() {
            return self.path().is_dir();
        }
        !self.text.trim().is_empty()
            && !self.text.ends_with(std::path::is_separator)
            && !self.path().is_dir()
    }
}

impl Dialog for PathField {
    fn title(&self) -> String {
        format!("{} by path", self.purpose.verb())
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        if self.is_for_want_of_dialog {
            note(
                ui,
                "This system has no file dialog. On Linux, zenity or a desktop portal provides one.",
            );
        }
        let field = text_field(ui, "Path", &mut self.text);
        if !ui.is_sizing_pass() && std::mem::take(&mut self.is_new) {
            field.request_focus();
        }
        if self.replaces() {
            ui.colored_label(Theme::of(ui).warning, "This file exists.");
        }
        None
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<Action> {
        let text = if self.replaces() {
            "Replace it".into()
        } else {
            format!(
                "{} this {}",
                self.purpose.verb(),
                if self.is_for_folder() { "folder" } else { "file" }
            )
        };
        // The Enter that ends the typing is no consent to replace a file.
        let is_hasty = self.replaces()
            && ui.memory(|memory| memory.focused().is_none())
            && ui.input(|input| input.key_pressed(Key::Enter));
        (confirm(ui, &text, self.is_usable()) && !is_hasty)
            .then(|| Action::Picked(self.purpose.clone(), self.path()))
    }
}
