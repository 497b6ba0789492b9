//! The board and the panels around it.

use egui::{Align, Context, Label, Layout, Panel, RichText, ScrollArea, Ui};
use gridwright_host::format::printable;

use super::Session;
use crate::action::{Actions, Command};
use crate::canvas::{self, Canvas, Scene};
use crate::families;
use crate::history::History;
use crate::look::widgets::{backdrop, icon_button, note, panel_frame};
use crate::look::words::clock;
use crate::look::{Theme, bold, icons};
use crate::model::{ModeName, Switch, Switches};
use crate::modes::{Aids, Mode};

fn with_scene(
    mode: &dyn Mode,
    history: &History,
    aids: Aids,
    theme: &Theme,
    show: impl FnOnce(&Scene),
) {
    let (family, content) = (families::of(history.puzzle()), mode.contents(history.document()));
    let (size, overlay) = (history.puzzle().size(), mode.overlay(aids, theme));
    show(&Scene { size, family: &*family, content: &*content, overlay });
}

impl Session {
    pub(crate) fn show(
        &mut self,
        ui: &mut Ui,
        actions: &mut Actions,
        news: &str,
        switches: Switches,
        is_covered: bool,
    ) {
        let focused = ui.memory(|memory| memory.focused());
        let is_free = !is_covered && !egui::Popup::is_any_open(ui);
        self.open.takes_keys = is_free && focused.is_none_or(|id| id == Canvas::id());
        self.open.is_attended = !is_covered && ui.input(|input| input.focused);
        self.open.switches = switches;
        self.mode.refresh(ui, &mut self.open);
        if self.open.takes_keys {
            self.mode.read_keys(ui, &mut self.open, actions);
        }

        let status = Panel::bottom("status").resizable(false).frame(panel_frame(ui, 12, 2));
        status.show(ui, |ui| self.status_bar(ui, actions, news));
        let width = if ui.available_width() < 860.0 { 232.0 } else { 268.0 };
        let side =
            Panel::right("side").resizable(false).exact_size(width).frame(panel_frame(ui, 0, 0));
        if switches.is_on(Switch::SidePanel) {
            side.show(ui, |ui| {
                self.squeezed_clues(ui);
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    panel_frame(ui, 12, 12).show(ui, |ui| self.side_panel(ui, actions));
                });
            });
        }
        self.mode.lower_panel(ui, &mut self.open, actions);
        backdrop(ui, |ui| self.board(ui, is_covered));
    }

    fn side_panel(&mut self, ui: &mut Ui, actions: &mut Actions) {
        let document = self.document();
        if self.mode_name != ModeName::Edit {
            ui.add(Label::new(RichText::new(self.title()).font(bold(17.0))).truncate());
            let by = match printable(&document.metadata.author) {
                author if author.is_empty() => String::new(),
                author => format!(", by {author}"),
            };
            note(ui, format!("{}{by}", families::summary_of(&document.puzzle)));
            ui.add_space(4.0);
        }
        self.mode.side_panel(ui, &mut self.open, actions);
    }

    /// Spells out the pointed cell's clues where the margins are too small to show them. They lie
    /// over the foot of the side panel, so that no control moves and they are never out of view.
    fn squeezed_clues(&self, ui: &mut Ui) {
        let (history, canvas) = (&self.open.history, &self.open.canvas);
        let (family, size) = (families::of(history.puzzle()), history.puzzle().size());
        let Some(cell) = canvas.pointed().filter(|&cell| size.contains(cell)) else { return };
        let lines = [size.row(cell.row()), size.column(cell.column())];
        if ui.rect_contains_pointer(ui.max_rect())
            || !lines.iter().any(|&line| canvas.is_hard_to_read(&*family, line))
        {
            return;
        }
        let panel = Panel::bottom("clues").resizable(false).frame(panel_frame(ui, 12, 8));
        panel.show(ui, |ui| {
            let aids = Aids {
                game: &self.open.game,
                tools: &self.open.tools,
                switches: self.open.switches,
            };
            with_scene(&*self.mode, history, aids, Theme::of_board(ui), |scene| {
                lines.into_iter().for_each(|line| canvas::spell_out(ui, scene, line));
            });
        });
    }

    fn status_bar(&self, ui: &mut Ui, actions: &mut Actions, news: &str) {
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                let toggle = Command::Toggle(Switch::SidePanel);
                let panel =
                    icon_button(ui, icons::SIDE_PANEL, "Hide or show the side panel", false);
                let fit = ui.selectable_label(false, Command::Fit.name());
                let zoom = [(Command::ZoomIn, icons::PLUS), (Command::ZoomOut, icons::MINUS)];
                let zoom = zoom
                    .map(|(command, icon)| (command, icon_button(ui, icon, command.name(), false)));
                for (command, button) in
                    zoom.into_iter().chain([(Command::Fit, fit), (toggle, panel)])
                {
                    if button.on_hover_text(command.tip(ui)).clicked() {
                        actions.push(command);
                    }
                }
                if self.mode_name == ModeName::Play && self.open.switches.is_on(Switch::Timer) {
                    ui.add_space(14.0);
                    let time = clock(self.open.game.record.seconds);
                    ui.label(RichText::new(format!("Time {time}")).font(bold(13.0)));
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    let text = if news.is_empty() { self.whereabouts() } else { news.into() };
                    ui.add(Label::new(RichText::new(text).small().weak()).truncate());
                });
            });
        });
    }

    /// The pointed cell.
    fn whereabouts(&self) -> String {
        let (document, canvas) = (self.document(), &self.open.canvas);
        match canvas.pointed().filter(|&cell| document.puzzle.size().contains(cell)) {
            Some(cell) => {
                let what = families::of(&document.puzzle)
                    .describe(cell, self.mode.contents(document)(cell));
                format!("Row {}, column {}: {what}", cell.row() + 1, cell.column() + 1)
            }
            None => families::summary_of(&document.puzzle),
        }
    }

    fn board(&mut self, ui: &mut Ui, is_covered: bool) {
        let open = &mut self.open;
        let puzzle = open.history.puzzle();
        let (size, before) = (
            puzzle.size(),
            (open.history.version(), open.canvas.cursor(puzzle.size()), open.canvas.pointed()),
        );
        let response = open.canvas.lay_out(ui, size, &*families::of(puzzle));
        let takes_input = self.mode_name != ModeName::Solve;
        if open.takes_keys && ui.memory(|memory| memory.focused().is_none()) {
            response.request_focus();
        }
        open.canvas.hold_arrow_keys(ui);
        if takes_input && !is_covered {
            for input in open.canvas.read(ui, &response) {
                open.tools.follow(input.cell());
                self.mode.handle(&input, open);
            }
            open.tools.follow(open.canvas.cursor(size));
        }
        self.mode.attend(ui, &response, open);
        self.mode.refresh(ui, open);

        let aids = Aids { game: &open.game, tools: &open.tools, switches: open.switches };
        with_scene(&*self.mode, &open.history, aids, Theme::of_board(ui), |scene| {
            open.canvas.paint(ui, &response, scene, takes_input);
        });
        // The panels were drawn before these changed.
        if before != (open.history.version(), open.canvas.cursor(size), open.canvas.pointed()) {
            Context::request_repaint(ui);
        }
    }
}
