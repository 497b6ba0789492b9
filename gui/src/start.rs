//! The first screen: ways in, recent files, and the gallery.

use std::path::PathBuf;

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    FontId, Rect, Response, RichText, Role, ScrollArea, Sense, StrokeKind, Ui, WidgetInfo, vec2,
};
use gridwright_host::document::{Document, Kind};
use gridwright_host::gallery;

use crate::action::{Action, Actions, Command};
use crate::canvas::Overlay;
use crate::families;
use crate::look::widgets::{backdrop, main_button, note, section};
use crate::look::{Theme, bold};
use crate::model::{ModeName, Opened, title_of};
use crate::storage::{Reading, Source, file_name};

const WIDEST: f32 = 1000.0;
const NARROWEST_CARD: f32 = 150.0;
const GAP: f32 = 12.0;

#[derive(Default)]
pub(crate) struct StartScreen {
    /// Read when first shown.
    examples: Vec<Document>,
    only: Option<Kind>,
}

impl StartScreen {
    pub(crate) fn was_shown(&self) -> bool {
        !self.examples.is_empty()
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, recent: &[PathBuf], actions: &mut Actions) {
        if !self.was_shown() {
            self.examples = gallery::examples().iter().map(gallery::Example::document).collect();
        }
        backdrop(ui, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                let margin = ((ui.available_width() - WIDEST) / 2.0).max(24.0);
                let page = ui.available_rect_before_wrap().shrink2(vec2(margin, 0.0));
                ui.scope_builder(egui::UiBuilder::new().max_rect(page), |ui| {
                    ui.add_space(22.0);
                    welcome(ui, actions);
                    recent_files(ui, recent, actions);
                    self.gallery(ui, actions);
                    ui.add_space(22.0);
                });
            });
        });
    }

    fn gallery(&mut self, ui: &mut Ui, actions: &mut Actions) {
        section(ui, "Examples");
        ui.horizontal_wrapped(|ui| {
            ui.selectable_value(&mut self.only, None, "All");
            for &kind in Kind::ALL {
                ui.selectable_value(&mut self.only, Some(kind), families::facts(kind).name);
            }
        });
        if let Some(kind) = self.only {
            note(ui, families::facts(kind).rules);
        }
        ui.add_space(4.0);
        let is_wanted =
            |example: &&Document| self.only.is_none_or(|kind| example.puzzle.kind() == kind);
        let shown: Vec<_> = self.examples.iter().filter(is_wanted).collect();
        let (across, width) = card_columns(ui);
        ui.spacing_mut().item_spacing = vec2(GAP, GAP);
        for row in shown.chunks(across) {
            ui.horizontal(|ui| {
                for &example in row {
                    if puzzle_card(ui, example, &title_of(example), width).clicked() {
                        actions.push(Opened::new(example.clone(), ModeName::Play));
                    }
                }
            });
        }
    }
}

fn welcome(ui: &mut Ui, actions: &mut Actions) {
    ui.label(RichText::new("Gridwright").font(bold(28.0)));
    ui.label(RichText::new("Make, play and solve grid puzzles.").size(15.0).weak());
    ui.add_space(8.0);
    let tall = std::mem::replace(&mut ui.spacing_mut().interact_size.y, 36.0);
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().button_padding.x = 16.0;
        ui.visuals_mut().widgets.inactive.weak_bg_fill = Theme::of(ui).border;
        if ui.add(main_button(ui, Command::New.name())).clicked() {
            actions.push(Command::New);
        }
        for command in [Command::Open, Command::Generate, Command::Import] {
            actions.button(ui, command, true);
        }
    });
    ui.spacing_mut().interact_size.y = tall;
    note(ui, "Or drop a file here, or paste a puzzle, a game ID or a puzz.link address.");
}

fn recent_files(ui: &mut Ui, recent: &[PathBuf], actions: &mut Actions) {
    if recent.is_empty() {
        return;
    }
    section(ui, "Recent");
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 16.0;
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Wrap);
        for file in recent {
            if ui.link(file_name(file)).on_hover_text(file.display().to_string()).clicked() {
                actions.push(Action::Read(Source::File(file.clone()), Reading::Anything));
            }
        }
    });
}

/// How many cards fit side by side, and their width.
pub(crate) fn card_columns(ui: &Ui) -> (usize, f32) {
    let across = ((ui.available_width() + GAP) / (NARROWEST_CARD + GAP)).floor().max(1.0);
    (across as usize, ((ui.available_width() + GAP) / across - GAP).floor())
}

pub(crate) fn card_height(width: f32) -> f32 {
    (width * 0.82).round() + 46.0
}

/// A button that shows a puzzle.
pub(crate) fn puzzle_card(ui: &mut Ui, document: &Document, title: &str, width: f32) -> Response {
    let (rect, response) = ui.allocate_exact_size(vec2(width, card_height(width)), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, title));
    if ui.is_rect_visible(rect) {
        let theme = Theme::of(ui);
        let edge =
            if response.hovered() || response.has_focus() { theme.accent } else { theme.border };
        ui.painter().rect(rect, 10, theme.panel, (1.0, edge), StrokeKind::Inside);
        let painter = ui.painter_at(rect.shrink(4.0));
        let picture = Rect::from_min_max(rect.min + vec2(4.0, 4.0), rect.max - vec2(4.0, 44.0));
        families::thumbnail(
            &painter,
            picture,
            &document.puzzle,
            Overlay { is_finished: true, ..Overlay::default() },
        );
        for (text, font, colour, above) in [
            (title.into(), bold(13.5), theme.text, 42.0),
            (families::summary_of(&document.puzzle), FontId::proportional(12.0), theme.weak, 24.0),
        ] {
            let mut job = LayoutJob::simple_singleline(text, font, colour);
            job.wrap = TextWrapping::truncate_at_width(width - 18.0);
            painter.galley(
                rect.left_bottom() + vec2(11.0, -above),
                painter.layout_job(job),
                colour,
            );
        }
    }
    response
}
