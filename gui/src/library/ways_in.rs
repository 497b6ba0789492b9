//! The head of the library: a new puzzle in one click, and the other ways to a puzzle.

use std::path::PathBuf;

use egui::{Label, Ui};
use gridwright_core::Size;
use gridwright_host::document::Kind;

use crate::action::{Action, Actions, Command};
use crate::families;
use crate::look::widgets::{choice, main_button};
use crate::look::words::dimensions;
use crate::model::{DIFFICULTIES, PuzzleChoice};
use crate::storage::{Reading, Source, file_name};

pub(super) fn new_puzzle(ui: &mut Ui, remembered: PuzzleChoice, actions: &mut Actions) {
    let mut chosen = remembered;
    let button = ui.add(main_button(ui, Command::NewGame.name()));
    if button.on_hover_text(Command::NewGame.tip(ui)).clicked() {
        actions.push(Command::NewGame);
    }
    let kinds = Kind::ALL.iter().map(|&kind| (kind, families::facts(kind).name.into()));
    choice(ui, "Family", &mut chosen.kind, kinds.collect());
    let facts = families::facts(chosen.kind);
    if chosen.kind != remembered.kind {
        chosen.size = facts.usual_size;
    }
    let sizes = facts.sides.iter().filter_map(|&side| Size::new(side, side));
    choice(ui, "Size", &mut chosen.size, sizes.map(|size| (size, dimensions(size))).collect());
    choice(
        ui,
        "Difficulty",
        &mut chosen.difficulty,
        DIFFICULTIES.map(|(level, name)| (level, name.into())).into(),
    );
    if chosen != remembered {
        actions.push(Action::Choose(chosen));
    }
}

/// As many as fit. The File menu has them all.
pub(super) fn others(ui: &mut Ui, actions: &mut Actions) {
    for command in [Command::Open, Command::AddFolder, Command::New, Command::Generate] {
        if ui.available_width() > 9.0 * command.name().len() as f32 {
            actions.button(ui, command, true);
        }
    }
}

/// As many as fit on one line.
pub(super) fn recent_files(ui: &mut Ui, recent: &[PathBuf], actions: &mut Actions) {
    ui.spacing_mut().item_spacing.x = 14.0;
    ui.add(Label::new(egui::RichText::new("Recent").weak()));
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
    for file in recent {
        if ui.available_width() > 80.0
            && ui.link(file_name(file)).on_hover_text(file.display().to_string()).clicked()
        {
            actions.push(Action::Read(Source::File(file.clone()), Reading::Anything));
        }
    }
}
