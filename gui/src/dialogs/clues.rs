//! Typing or pasting all the clues of a puzzle.

use egui::{TextEdit, Ui};
use gridwright_core::Axis;
use gridwright_host::document::{Document, Puzzle};
use gridwright_host::edit::clues::{clue_text, with_clues};
use gridwright_host::format::ReadError;

use super::{Dialog, confirm};
use crate::action::Action;
use crate::look::typewriter;
use crate::look::widgets::{complain, note};
use crate::look::words::dimensions;

pub(crate) struct TypedClues {
    original: Document,
    /// The rows, then the columns.
    texts: [String; 2],
    typed: Result<Document, ReadError>,
}

impl TypedClues {
    pub(crate) fn new(document: &Document) -> Self {
        let text = |axis| {
            let lines = document.puzzle.size().lines().filter(|line| line.axis() == axis);
            lines.filter_map(|line| clue_text(&document.puzzle, line)).collect::<Vec<_>>()
        };
        let clues = [Axis::Row, Axis::Column].map(text);
        // An empty board's noughts would only have to be deleted first.
        let is_blank = clues.iter().flatten().all(|clue| clue == "0");
        let texts = clues.map(|clues| if is_blank { String::new() } else { clues.join("\n") });
        Self { original: document.clone(), texts, typed: Ok(document.clone()) }
    }
}

impl Dialog for TypedClues {
    fn title(&self) -> String {
        "Type the clues".into()
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        let (advice, example) = match &self.original.puzzle {
            Puzzle::Nonogram(nonogram) if nonogram.palette.len() > 2 => (
                "One line for each clue, with each colour's letter from the palette. 0 is an empty line.",
                "3a 1b\n5b\n0",
            ),
            Puzzle::Nonogram(_) => ("One line for each clue. 0 is an empty line.", "3 1\n5\n0"),
            _ => ("One count for each row and column.", "2\n1\n0"),
        };
        note(ui, format!("{advice} The board takes the size that they call for."));
        let tallest = (ui.content_rect().height() - 290.0).clamp(100.0, 380.0);
        let mut is_changed = false;
        ui.columns(2, |columns| {
            let names = ["Rows, from the top", "Columns, from the left"];
            for ((ui, text), name) in columns.iter_mut().zip(&mut self.texts).zip(names) {
                let label = ui.label(name);
                egui::ScrollArea::vertical()
                    .id_salt(name)
                    .max_height(tallest)
                    .min_scrolled_height(tallest)
                    .show(ui, |ui| {
                        let field = TextEdit::multiline(text)
                            .font(typewriter())
                            .hint_text(example)
                            .desired_width(f32::INFINITY);
                        is_changed |= ui
                            .add(field.min_size(egui::vec2(0.0, tallest)))
                            .labelled_by(label.id)
                            .changed();
                    });
            }
        });
        if is_changed {
            self.typed = with_clues(&self.original, &self.texts[0], &self.texts[1]);
        }
        match &self.typed {
            _ if self.texts.iter().any(|text| text.trim().is_empty()) => {
                ui.weak("Both lists are needed.");
            }
            Ok(document) => {
                ui.weak(format!("The board will be {}.", dimensions(document.puzzle.size())));
            }
            Err(error) => complain(ui, error),
        }
        None
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<Action> {
        let is_confirmed = confirm(ui, "Use these clues", self.typed.is_ok());
        self.typed
            .as_ref()
            .ok()
            .filter(|_| is_confirmed)
            .map(|document| Action::Change(Box::new(document.clone())))
    }
}
