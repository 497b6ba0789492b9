//! The player's controls beside the board, and the win under it.

use egui::{Align, Label, Layout, Panel, RichText, Ui};

use super::Player;
use crate::action::{Actions, Command};
use crate::families::{self, Position};
use crate::history::mark_at;
use crate::look::widgets::{complain, main_button, note, panel_frame, section};
use crate::look::words::{clock, counted};
use crate::look::{Theme, bold};
use crate::model::{Switch, title_of};
use crate::modes::{Mode, OpenPuzzle};

impl Player {
    pub(super) fn show_controls(
        &mut self,
        ui: &mut Ui,
        open: &mut OpenPuzzle,
        actions: &mut Actions,
    ) {
        let (document, facts) =
            (open.history.document(), families::facts(open.history.puzzle().kind()));
        let Some(game) = open.game.state() else {
            return open.game.refusal().into_iter().for_each(|refusal| complain(ui, refusal));
        };
        let has_faults = open.switches.is_on(Switch::RedMarks) && game.has_faults();
        ui.label(facts.rules);
        let position = Position { game, marks: &|cell| mark_at(document, cell) };
        let cursor = open.canvas.cursor(document.puzzle.size());
        let input =
            families::of(&document.puzzle).play_controls(ui, cursor, position, &mut open.tools);
        if facts.has_pencil {
            let pencil = ui.checkbox(&mut open.tools.is_pencil(), Command::Pencil.name());
            if pencil.on_hover_text("Marks that commit you to nothing (P)").changed() {
                open.tools.toggle_pencil();
            }
        }
        let mut offer =
            |ui: &mut Ui, command| actions.button(ui, command, self.allows(command, open));
        if self.allows(Command::Candidates, open) {
            offer(ui, Command::Candidates);
        }
        ui.horizontal(|ui| {
            offer(ui, Command::Hint);
            offer(ui, Command::Restart);
        });
        offer(ui, Command::Checkpoint);
        if self.allows(Command::Revert, open) {
            offer(ui, Command::Revert);
            offer(ui, Command::DropCheckpoint);
            let count = counted(open.game.record.checkpoints.len(), "checkpoint");
            note(ui, format!("{count}. What you have entered since the last has an amber corner."));
        }
        self.hinting.iter_mut().for_each(|hinting| hinting.show(ui));
        if has_faults {
            ui.label(
                RichText::new("What is marked in red breaks a rule.").color(Theme::of(ui).bad),
            );
        }
        section(ui, "How to play");
        note(ui, facts.how_to_play);
        if let Some(input) = input {
            self.handle(&input, open);
        }
    }

    pub(super) fn show_under_board(
        &mut self,
        ui: &mut Ui,
        open: &OpenPuzzle,
        actions: &mut Actions,
    ) {
        let (theme, frame) = (Theme::of(ui), panel_frame(ui, 16, 10));
        if self.is_won {
            let panel =
                Panel::bottom("win").resizable(false).frame(frame.fill(theme.wash(theme.good)));
            panel.show(ui, |ui| win(ui, open, actions));
        } else if let Some(hinting) = &mut self.hinting
            && !open.switches.is_on(Switch::SidePanel)
        {
            Panel::bottom("hint").resizable(false).frame(frame).show(ui, |ui| hinting.show(ui));
        }
    }
}

fn win(ui: &mut Ui, open: &OpenPuzzle, actions: &mut Actions) {
    let (document, record, theme) = (open.history.document(), &open.game.record, Theme::of(ui));
    let headline = match document.metadata.title.trim() {
        "" => "Solved".into(),
        _ => format!("Solved: {}", title_of(document)),
    };
    let help =
        if record.hints == 0 { "no hints".into() } else { counted(record.hints as usize, "hint") };
    ui.allocate_ui_with_layout(
        egui::vec2(ui.available_width(), 50.0),
        Layout::right_to_left(Align::Center),
        |ui| {
            let next =
                ui.add(main_button(ui, Command::Next.name()).min_size(egui::vec2(110.0, 34.0)));
            if next.on_hover_text(Command::Next.tip(ui)).clicked() {
                actions.push(Command::Next);
            }
            ui.vertical(|ui| {
                ui.add(
                    Label::new(RichText::new(headline).font(bold(20.0)).color(theme.good))
                        .truncate(),
                );
                ui.label(format!("Every rule is met, in {} with {help}.", clock(record.seconds)));
            });
        },
    );
}
