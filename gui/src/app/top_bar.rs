//! The menus, the choice of mode, and undo and redo.

use egui::ThemePreference::{Dark, Light, System};
use egui::{Align, Button, Layout, MenuBar, Rect, Ui, UiBuilder, vec2};
use gridwright_host::edit::Transform::{FlipHorizontally, FlipVertically, Transpose};

use super::App;
use crate::action::Action;
use crate::action::Command::{self, *};
use crate::look::widgets::icon_button;
use crate::look::{Theme, icons};
use crate::model::ModeName;
use crate::storage::{Reading, Source, file_name};

const MODE_WIDTH: f32 = 68.0;

impl App {
    pub(super) fn top_bar(&mut self, ui: &mut Ui) {
        let roomy = |style: &mut egui::Style| {
            egui::containers::menu::menu_style(style);
            style.spacing.button_padding = vec2(9.0, 4.0);
            style.spacing.item_spacing = vec2(2.0, 2.0);
        };
        let config = egui::containers::menu::MenuConfig::new().style(roomy);
        MenuBar::new().style(roomy).config(config).ui(ui, |ui| {
            ui.set_min_height(30.0);
            let bar = ui.max_rect();
            ui.menu_button("File", |ui| self.file_menu(ui));
            ui.menu_button("Puzzle", |ui| {
                self.items(ui, &[&[Undo, Redo], &[CopyPuzzle, Paste], &[TypeClues, Resize]]);
                let transforms = [FlipHorizontally, FlipVertically, Transpose].map(Transform);
                self.items(ui, &[&transforms, &[Repair, KeepSolution, Restart]]);
            });
            ui.menu_button("View", |ui| self.view_menu(ui));
            ui.menu_button("Help", |ui| self.items(ui, &[&[Help]]));
            if let Some(mode) = self.session.as_ref().map(|session| session.mode()) {
                self.modes(ui, bar, mode);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    for (command, icon) in
                        [(Redo, icons::REDO), (Undo, icons::UNDO), (Close, icons::GALLERY)]
                    {
                        let button = ui.add_enabled_ui(self.allows(command), |ui| {
                            icon_button(ui, icon, command.name(), false)
                        });
                        if button.inner.on_hover_text(command.tip(ui)).clicked() {
                            self.actions.push(command);
                        }
                    }
                });
            }
        });
    }

    fn modes(&mut self, ui: &mut Ui, bar: Rect, current: ModeName) {
        let size = vec2(3.0 * MODE_WIDTH + 4.0, 30.0);
        let left = (bar.center().x - size.x / 2.0).max(ui.cursor().left() + 8.0).round();
        let group = Rect::from_min_size(egui::pos2(left, ui.min_rect().top()), size);
        ui.painter().rect_filled(group, 8, Theme::of(ui).control);
        ui.scope_builder(UiBuilder::new().max_rect(group.shrink(2.0)), |ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            for mode in [ModeName::Edit, ModeName::Play, ModeName::Solve] {
                let command = Mode(mode);
                let button = ui.add_sized(
                    [MODE_WIDTH, 26.0],
                    Button::selectable(mode == current, command.name()),
                );
                if button.on_hover_text(command.tip(ui)).clicked() {
                    self.actions.push(command);
                }
            }
        });
    }

    fn file_menu(&mut self, ui: &mut Ui) {
        self.items(ui, &[&[New, Generate, Import], &[Open, OpenPath]]);
        ui.add_enabled_ui(!self.settings.recent().is_empty(), |ui| {
            ui.menu_button("Open recent", |ui| {
                for file in self.settings.recent() {
                    if ui
                        .button(file_name(&file))
                        .on_hover_text(file.display().to_string())
                        .clicked()
                    {
                        self.actions.push(Action::Read(Source::File(file), Reading::Anything));
                    }
                }
            });
        });
        self.items(ui, &[&[], &[Save, SaveAs, Export], &[Close, Quit]]);
    }

    fn view_menu(&mut self, ui: &mut Ui) {
        self.items(ui, &[&[ZoomIn, ZoomOut, Fit], &[]]);
        for (theme, name) in [(System, "System"), (Light, "Light"), (Dark, "Dark")] {
            if ui.radio(self.settings.theme() == theme, format!("{name} theme")).clicked() {
                self.settings.set_theme(theme);
                ui.set_theme(theme);
            }
        }
    }

    /// Groups of commands, with a line between one group and the next.
    fn items(&mut self, ui: &mut Ui, groups: &[&[Command]]) {
        for (place, group) in groups.iter().enumerate() {
            if place > 0 {
                ui.separator();
            }
            for &command in *group {
                let item = Button::new(command.name())
                    .shortcut_text(command.shortcut(ui).unwrap_or_default());
                if ui.add_enabled(self.allows(command), item).clicked() {
                    self.actions.push(command);
                }
            }
        }
    }
}
