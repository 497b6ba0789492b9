//! Solving a puzzle by hand.

use egui::{Context, Key, Modifiers, RichText, Ui};
use gridwright_host::document::{Document, Mark};

use super::hint::Hinting;
use super::{Contents, Mode, OpenPuzzle};
use crate::action::{Actions, Command};
use crate::canvas::{Content, Input, Origin, Overlay};
use crate::families::{self, Tools};
use crate::history::{Revision, Version, mark_at};
use crate::look::Theme;
use crate::look::widgets::{card, note, section};
use crate::review::Review;
use crate::task::Task;

#[derive(Default)]
pub(super) struct Player {
    /// It stays on show until the next one comes, so that clues do not flicker.
    review: Review,
    reviewing: Option<Task<Review>>,
    /// The version that the last review was started on.
    reviewed: Option<Version>,
    hinting: Option<Hinting>,
}

impl Mode for Player {
    fn refresh(&mut self, context: &Context, open: &mut OpenPuzzle) {
        if let Some(review) = self.reviewing.as_mut().and_then(Task::latest) {
            (self.review, self.reviewing) = (review, None);
        }
        let version = open.history.version();
        self.hinting.take_if(|hinting| hinting.version != version);
        self.hinting.iter_mut().for_each(|hinting| hinting.refresh(&mut open.canvas));
        if self.reviewed != Some(version) && self.reviewing.is_none() {
            let document = open.history.snapshot();
            self.reviewed = Some(version);
            self.reviewing = Some(Task::spawn(context, move |reporter| {
                reporter.send(families::review(&document.into_owned()));
            }));
        }
    }

    fn side_panel(&mut self, ui: &mut Ui, open: &mut OpenPuzzle, actions: &mut Actions) {
        let (document, theme) = (open.history.document(), Theme::of(ui));
        let family = families::of(&document.puzzle);
        let facts = family.facts();
        if self.review.is_solved() {
            card(ui, theme.good, "Solved", |ui| note(ui, "Every rule is met."));
        }
        ui.label(facts.rules);
        let cursor = open.canvas.cursor(document.puzzle.size());
        let input =
            family.play_controls(ui, cursor, &|cell| mark_at(document, cell), &mut open.tools);
        if facts.has_pencil {
            open.tools.choose_pencil(ui, open.takes_keys);
        }
        note(ui, facts.how_to_play);
        section(ui, "Progress");
        ui.horizontal(|ui| {
            let is_keyed =
                open.takes_keys && ui.input_mut(|keys| keys.consume_key(Modifiers::NONE, Key::H));
            if ui.button("Hint").on_hover_text("The easiest next step (H)").clicked() || is_keyed {
                self.hinting = Some(Hinting::start(ui, &open.history));
            }
            actions.button(ui, Command::Restart, document.progress.is_some());
        });
        if self.review.has_faults() {
            ui.label(RichText::new("What is marked in red breaks a rule.").color(theme.bad));
        }
        drop(family);
        if let Some(entered) = self.hinting.as_mut().and_then(|hinting| hinting.show(ui, document))
        {
            open.history.make(entered);
        }
        if let Some(input) = input {
            self.handle(&input, open);
        }
    }

    fn handle(&mut self, input: &Input, open: &mut OpenPuzzle) {
        open.make(input, |document, tools| {
            let family = families::of(&document.puzzle);
            let mut marks = family.play(input, &|cell| mark_at(document, cell), tools);
            marks.retain(|&(cell, mark)| family.given(cell).is_none() || mark == Mark::default());
            Some(Revision::Marks(marks))
        });
    }

    fn contents<'a>(&'a self, document: &'a Document) -> Contents<'a> {
        Box::new(|cell| {
            let mark = mark_at(document, cell);
            Content { value: mark.value, candidates: mark.pencil, origin: Origin::Player }
        })
    }

    fn overlay<'a>(&'a self, _: &'a Tools, theme: &Theme) -> Overlay<'a> {
        Overlay {
            highlights: self
                .hinting
                .as_ref()
                .map(|hinting| hinting.highlights(theme))
                .unwrap_or_default(),
            review: Some(&self.review),
            is_finished: self.review.is_solved(),
            ..Overlay::default()
        }
    }
}
