//! The menus, the choice of mode, and undo and redo.

use egui::{Align, Button, Layout, MenuBar, Rect, Ui, UiBuilder, vec2};

use super::App;
use crate::action::Command::{Close, Mode, Redo, Undo};
use crate::look::widgets::icon_button;
use crate::look::{Theme, icons};
use crate::model::ModeName;

const MODE_WIDTH: f32 = 68.0;

impl App {
    pub(super) fn top_bar(&mut self, ui: &mut Ui) {
        MenuBar::new().style(super::menus::roomy).ui(ui, |ui| {
            ui.set_min_height(30.0);
            let bar = ui.max_rect();
            self.menus(ui);
            if let Some(mode) = self.session.as_ref().map(|session| session.mode()) {
                self.modes(ui, bar, mode);
                ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                    for (command, icon) in
                        [(Redo, icons::REDO), (Undo, icons::UNDO), (Close, icons::LIBRARY)]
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
}
