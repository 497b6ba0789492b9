//! Bars under the menus that offer something and interrupt nothing.

use egui::{Panel, Ui};
use gridwright_host::format::{Found, ReadError, Remedy};

use super::App;
use super::job::JobKind;
use crate::action::Action;
use crate::families;
use crate::look::Theme;
use crate::look::widgets::{main_button, panel_frame};
use crate::look::words::sentence;
use crate::model::title_of;
use crate::storage::{Reading, Source, file_name};

/// A job that ends within this many seconds is not mentioned.
const QUIET_TIME: f64 = 0.4;

fn bar(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui)) {
    let theme = Theme::of(ui);
    let frame = panel_frame(ui, 14, 8).fill(theme.wash(theme.accent));
    Panel::top(name).resizable(false).frame(frame).show(ui, |ui| {
        ui.visuals_mut().widgets.inactive.weak_bg_fill = theme.panel;
        ui.horizontal_wrapped(contents);
    });
}

impl App {
    pub(super) fn tell_of_slow_job(&mut self, ui: &mut Ui) {
        let oldest = self
            .jobs
            .iter()
            .find(|job| !matches!(job.kind, JobKind::FindLostWork | JobKind::CatchUp));
        let Some(job) = oldest.filter(|_| !self.is_covered()) else { return };
        let (kind, wait) = (job.kind, job.started + QUIET_TIME - ui.time());
        if wait > 0.0 {
            return ui.request_repaint_after_secs(wait as f32);
        }
        let text = format!("{}…", job.description);
        bar(ui, "job", |ui| {
            ui.label(text);
            if ui.button("Stop waiting").clicked() {
                self.abandon(kind);
            }
        });
    }

    /// What reading the open puzzle had to choose, with a button for the other choice.
    pub(super) fn tell_of_choices(&mut self, ui: &mut Ui) {
        let session = self.session.as_mut().filter(|it| !it.choices.notes.is_empty());
        let Some(session) = session else { return };
        bar(ui, "choices", |ui| {
            for note in &session.choices.notes {
                ui.label(sentence(note.message()));
                let (label, reading) = match note.remedy() {
                    Some(Remedy::Transpose) => {
                        ("Swap rows and columns".into(), Reading::Transposed)
                    }
                    Some(Remedy::ReadAs(kind)) => {
                        (format!("Read as {}", families::facts(kind).name), Reading::Kind(kind))
                    }
                    _ => continue,
                };
                if ui.button(label).clicked() {
                    let pasted = session.choices.pasted.clone().map(Source::Text);
                    let source = pasted.or(session.file.clone().map(Source::File));
                    source.into_iter().for_each(|it| self.actions.push(Action::Read(it, reading)));
                }
            }
            if ui.button("Keep it so").clicked() {
                session.choices.notes.clear();
            }
        });
    }

    /// Names the puzzles of a set that cannot be read, and what reading the others had to choose.
    pub(super) fn tell_of_set(&mut self, puzzles: &[Result<Found, ReadError>]) {
        const MOST: usize = 20;
        let faults = (1..).zip(puzzles).filter_map(|(number, puzzle)| {
            Some(format!("Puzzle {number} was left out: {}.", puzzle.as_ref().err()?))
        });
        let notes =
            puzzles.iter().flatten().flat_map(|it| &it.notes).map(|it| sentence(it.message()));
        for notice in faults.take(MOST).chain(notes.take(MOST)) {
            if !self.notices.contains(&notice) {
                self.notices.push(notice);
            }
        }
    }

    pub(super) fn tell_of_store(&mut self, ui: &mut Ui) {
        while let Some(notice) = self.games.take_notice() {
            if !self.notices.contains(&notice) {
                self.notices.push(notice);
            }
        }
        let Some(notice) = self.notices.first().cloned() else { return };
        bar(ui, "store", |ui| {
            ui.label(notice);
            if self.notices.len() > 1 {
                ui.weak(format!("{} more.", self.notices.len() - 1));
                if ui.button("Next notice").clicked() {
                    self.notices.remove(0);
                }
            }
            if ui.button("Dismiss").clicked() {
                self.notices.clear();
            }
        });
    }

    pub(super) fn offer_recovery(&mut self, ui: &mut Ui) {
        let Some(work) = self.orphans.last().map(|orphan| &orphan.opened) else { return };
        let name = work.file.as_deref().map_or_else(|| title_of(&work.document), file_name);
        bar(ui, "recovery", |ui| {
            ui.label(format!("Unsaved work on {name} can be recovered."));
            // Recovering replaces the open puzzle without asking, so that must hold no work.
            let recover = ui.add_enabled(!self.has_work_at_stake(), main_button(ui, "Recover"));
            let recover = recover.on_disabled_hover_text("Save or close the open puzzle first.");
            let discard = ui.button("Discard");
            match self.orphans.pop_if(|_| recover.clicked() || discard.clicked()) {
                Some(orphan) if discard.clicked() => self.recovery.discard(orphan),
                Some(orphan) => {
                    self.leave();
                    let opened = self.recovery.adopt(orphan);
                    self.start_afresh(opened);
                }
                None => {}
            }
        });
    }
}
