//! Choosing one of a file's puzzles.

use std::path::PathBuf;

use egui::{ScrollArea, Ui};
use gridwright_host::document::Document;

use crate::action::{Action, Dialog};
use crate::library::{Card, show_cards};
use crate::look::words::grouped;
use crate::model::{ModeName, Opened, has_secret, title_of};

pub(crate) struct Chooser {
    pub(crate) documents: Vec<Document>,
    pub(crate) file: Option<PathBuf>,
}

impl Dialog for Chooser {
    fn title(&self) -> String {
        format!("Choose one of {} puzzles", grouped(self.documents.len()))
    }

    fn width(&self) -> f32 {
        670.0
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        let (tallest, mut chosen) = (ui.content_rect().height() - 160.0, None);
        let list = ScrollArea::vertical().id_salt("puzzles").max_height(tallest);
        let list = list.min_scrolled_height(tallest).auto_shrink([false, true]);
        show_cards(ui, list, self.documents.len(), |ui, place, size| {
            let document = &self.documents[place];
            let title =
                if has_secret(document) { "Hidden picture".into() } else { title_of(document) };
            let name = format!("{}. {title}", place + 1);
            if Card::plain(document, &name).show(ui, size).clicked() {
                chosen = Some(document.clone());
            }
        });
        Some(Opened { file: self.file.clone(), ..Opened::new(chosen?, ModeName::Play) }.into())
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<Action> {
        let file = self.file.as_ref()?;
        ui.button("Add them all to the library")
            .clicked()
            .then(|| Action::AddToLibrary(file.clone()))
    }
}
