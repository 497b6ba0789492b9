//! Choosing one of a file's puzzles.

use std::path::PathBuf;

use egui::{ScrollArea, Ui, Vec2};
use gridwright_host::document::Document;

use super::Dialog;
use crate::action::Action;
use crate::look::words::grouped;
use crate::model::{ModeName, Opened, title_of};
use crate::start::{card_columns, card_height, puzzle_card};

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
        let (across, width) = card_columns(ui);
        let (rows, tallest) =
            (self.documents.len().div_ceil(across), ui.content_rect().height() - 160.0);
        let mut chosen = None;
        ui.spacing_mut().item_spacing = Vec2::splat(10.0);
        let list = ScrollArea::vertical()
            .id_salt("puzzles")
            .max_height(tallest)
            .min_scrolled_height(tallest);
        list.auto_shrink([false, true]).show_rows(ui, card_height(width), rows, |ui, rows| {
            for row in rows {
                ui.horizontal(|ui| {
                    for (place, document) in
                        self.documents.iter().enumerate().skip(row * across).take(across)
                    {
                        let title = format!("{}. {}", place + 1, title_of(document));
                        if puzzle_card(ui, document, &title, width).clicked() {
                            chosen = Some(document.clone());
                        }
                    }
                });
            }
        });
        Some(Opened { file: self.file.clone(), ..Opened::new(chosen?, ModeName::Play) }.into())
    }
}
