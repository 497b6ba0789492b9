//! Making a book, with a live preview of a page.

pub(super) mod controls;
mod proof;
mod supply;

use std::hash::BuildHasher;
use std::sync::Arc;

use egui::{Button, ColorImage, Context, Image, Sense, TextureHandle, Ui, vec2};
use gridwright_host::author::GenerateOptions;
use gridwright_host::book::BookOptions;
use gridwright_host::document::Kind;

use super::{Dialog, confirm};
use crate::action::Action;
use crate::families;
use crate::history::Snapshot;
use crate::look::Theme;
use crate::look::widgets::{complain, note};
use crate::storage::Purpose;
use crate::task::Task;
use proof::{Layout, Proof};
use supply::{Order, Supply};

const CONTROLS_WIDTH: f32 = 300.0;
const MOST_REMARKS: usize = 2;

pub(crate) struct MakeBook {
    library: Arc<[Snapshot]>,
    order: Order,
    layout: Layout,
    /// What the work under way, or else the last, was for.
    begun: Option<(Order, Layout)>,
    supply: Option<Supply>,
    task: Option<Task<Report>>,
    /// The last proof, which stays in view until the next is ready.
    proof: Option<Result<(Proof, TextureHandle), String>>,
}

enum Report {
    Supplied(Supply),
    Proved(Result<(Proof, ColorImage), String>),
}

impl MakeBook {
    pub(crate) fn new(library: Vec<Snapshot>, kind: Kind) -> Self {
        let mut recipe = GenerateOptions::default();
        recipe.seed = std::hash::RandomState::new().hash_one(()) % 1_000_000;
        let (is_fresh, size) = (library.is_empty(), families::facts(kind).usual_size);
        let count = controls::usual_count(is_fresh, library.len());
        Self {
            library: library.into(),
            order: Order { is_fresh, count, kind, size, recipe },
            layout: Layout { options: BookOptions::default(), page: None, pixels: 0 },
            begun: None,
            supply: None,
            task: None,
            proof: None,
        }
    }

    /// Takes in what is ready, and starts afresh on what the choices have made stale.
    fn refresh(&mut self, context: &Context) {
        while let Some(report) = self.task.as_mut().and_then(Task::next) {
            match report {
                Report::Supplied(supply) => self.supply = Some(supply),
                Report::Proved(proof) => {
                    let load = |page| context.load_texture("page", page, Default::default());
                    (self.proof, self.task) =
                        (Some(proof.map(|(proof, page)| (proof, load(page)))), None);
                }
            }
        }
        match &self.begun {
            Some((order, _)) if *order != self.order => {
                (self.supply, self.layout.page) = (None, None);
            }
            // The puzzles that are on their way are still wanted.
            Some(_) if self.supply.is_none() && self.task.is_some() => return,
            Some((_, layout)) if *layout == self.layout => return,
            _ => {}
        }
        let (order, layout) = self.begun.insert((self.order.clone(), self.layout.clone())).clone();
        let (library, supply) = (self.library.clone(), self.supply.clone());
        self.task = Some(Task::spawn(context, move |reporter| {
            if reporter.settle() {
                let supply = supply.map_or_else(|| order.fill(&library, reporter), Ok);
                supply.iter().for_each(|supply| reporter.send(Report::Supplied(supply.clone())));
                reporter.send(Report::Proved(supply.and_then(|supply| layout.prove(&supply))));
            }
        }));
    }

    fn preview(&mut self, ui: &mut Ui) {
        let height = (ui.content_rect().height() - 260.0).clamp(200.0, 470.0);
        let (area, _) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
        ui.painter().rect_filled(area, 8, Theme::of(ui).backdrop);
        let room = area.shrink(8.0);
        self.layout.pixels = (room.height() * ui.pixels_per_point()) as u32;
        let (proof, texture) = match &self.proof {
            Some(Ok(proved)) => proved,
            Some(Err(error)) if self.task.is_none() => return complain(ui, error),
            _ => return drop(ui.weak("Preparing the puzzles…")),
        };
        let size = texture.size_vec2() * (room.size() / texture.size_vec2()).min_elem();
        Image::new(texture).paint_at(ui, egui::Rect::from_center_size(room.center(), size));
        ui.horizontal(|ui| {
            let (before, after) = (proof.page.checked_sub(1), Some(proof.page + 1));
            for (text, page) in [("Previous page", before), ("Next page", after)] {
                let page = page.filter(|&page| page < proof.pages);
                if ui.add_enabled(page.is_some(), Button::new(text)).clicked() {
                    self.layout.page = page;
                }
            }
            ui.weak(match self.supply {
                Some(_) => format!("Page {} of {}", proof.page + 1, proof.pages),
                None => "Preparing…".into(),
            });
        });
    }

    fn remarks(&self, ui: &mut Ui) {
        let Some(Ok((Proof { remarks, .. }, _))) = &self.proof else { return };
        remarks.iter().take(MOST_REMARKS).for_each(|remark| note(ui, remark));
        if let Some(rest @ [_, ..]) = remarks.get(MOST_REMARKS..) {
            ui.collapsing(format!("{} more", rest.len()), |ui| note(ui, rest.join("\n")));
        }
    }
}

impl Dialog for MakeBook {
    fn title(&self) -> String {
        "Make a book".into()
    }

    fn width(&self) -> f32 {
        690.0
    }

    fn body(&mut self, ui: &mut Ui) -> Option<Action> {
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.set_width(CONTROLS_WIDTH);
                controls::order(ui, &mut self.order, self.library.len());
                ui.separator();
                controls::options(ui, &mut self.layout.options);
                self.remarks(ui);
            });
            ui.add_space(8.0);
            ui.vertical(|ui| self.preview(ui));
        });
        let shown = self.task.is_some();
        self.refresh(ui);
        if shown != self.task.is_some() {
            ui.request_repaint();
        }
        None
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<Action> {
        let ready = self.proof.as_ref().and_then(|proof| proof.as_ref().ok());
        let ready = ready.filter(|_| self.task.is_none());
        let is_confirmed = confirm(ui, "Choose the file…", ready.is_some());
        Some(Action::Pick(Purpose::Book(ready.filter(|_| is_confirmed)?.0.manuscript.clone())))
    }
}
