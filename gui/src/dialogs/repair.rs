//! Making an ambiguous picture unique, after showing what would change.

use egui::{Context, Ui};
use gridwright_host::author::{self, Remedy, RepairOptions};
use gridwright_host::document::{Document, Grid, Puzzle};
use gridwright_host::solve::Hooks;

use super::{Dialog, confirm, preview_area};
use crate::action::Action;
use crate::canvas::Overlay;
use crate::families;
use crate::history::Snapshot;
use crate::look::Theme;
use crate::look::widgets::complain;
use crate::look::words::counted;
use crate::task::Task;

struct Proposal {
    document: Document,
    changed: Grid<bool>,
    count: usize,
}

pub(crate) struct Repair {
    original: Snapshot,
    remedy: Remedy,
    task: Task<Result<Proposal, author::Error>>,
    proposal: Option<Result<Proposal, author::Error>>,
}

impl Repair {
    pub(crate) fn new(context: &Context, original: Snapshot, remedy: Remedy) -> Self {
        let document = original.clone();
        let task = Task::spawn(context, move |reporter| {
            reporter.send(propose(&document, remedy, reporter.hooks()));
        });
        Self { original, remedy, task, proposal: None }
    }
}

fn propose(original: &Document, remedy: Remedy, hooks: Hooks) -> Result<Proposal, author::Error> {
    let mut document = original.clone();
    let Puzzle::Nonogram(nonogram) = &document.puzzle else { return Err(author::Error::NoPicture) };
    let repair = author::repair_with(nonogram, &RepairOptions::new(remedy), hooks)?;
    let mut changed = Grid::filled(document.puzzle.size(), false);
    repair.cells.iter().for_each(|&cell| changed[cell] = true);
    document.puzzle = Puzzle::Nonogram(repair.nonogram);
    Ok(Proposal { document, changed, count: repair.cells.len() })
}

impl Dialog for Repair {
    fn title(&self) -> String {
        "Repair the puzzle".into()
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        ui.label("A repaired puzzle has one solution, which takes no guessing.");
        let mut remedy = self.remedy;
        ui.horizontal(|ui| {
            ui.radio_value(&mut remedy, Remedy::Pixels, "Change a few cells");
            ui.radio_value(&mut remedy, Remedy::Givens, "Keep the picture and give a few cells");
        });
        if remedy != self.remedy {
            *self = Self::new(ui, self.original.clone(), remedy);
        }
        self.proposal = self.task.next().or(self.proposal.take());
        let area = preview_area(ui);
        match &self.proposal {
            None => drop(ui.weak("Still working…")),
            Some(Err(error)) => complain(ui, error),
            Some(Ok(Proposal { document, changed, count })) => {
                let overlay = Overlay {
                    badges: Some((changed, Theme::of_board(ui).warning)),
                    is_finished: true,
                    ..Overlay::default()
                };
                families::thumbnail(ui.painter(), area, &document.puzzle, overlay);
                ui.label(match (count, remedy) {
                    (0, _) => "It needs no repair.".into(),
                    (_, Remedy::Givens) => {
                        format!("This gives {}, as marked.", counted(*count, "cell"))
                    }
                    _ => format!("This changes {}, as marked.", counted(*count, "cell")),
                });
            }
        }
        None
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<Action> {
        let ready = self
            .proposal
            .as_ref()
            .and_then(|proposal| proposal.as_ref().ok())
            .filter(|proposal| proposal.count > 0);
        let is_confirmed = confirm(ui, "Apply", ready.is_some());
        Some(Action::Change(Box::new(ready.filter(|_| is_confirmed)?.document.clone())))
    }
}
