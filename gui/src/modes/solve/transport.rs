//! The controls under the board: a sentence, a scrubber and the buttons of a player.

use egui::{Align, Key, Label, Layout, Modifiers, RichText, Slider, Ui, vec2};
use gridwright_host::document::Kind;

use super::playback::{Motion, Playback};
use crate::action::take_keys;
use crate::look::icons::{self, Icon};
use crate::look::widgets::icon_button;
use crate::look::words::grouped;

pub(super) fn show(ui: &mut Ui, playback: &mut Playback, kind: Kind, takes_keys: bool) {
    let sentence = match (playback.timeline.current(), playback.timeline.position()) {
        (Some(step), _) => step.sentence(kind, &playback.timeline.board),
        (None, 0) => "The solver starts from the clues alone.".into(),
        (None, _) => "Earlier steps are no longer kept.".into(),
    };
    ui.allocate_ui_with_layout(
        vec2(ui.available_width(), 38.0),
        Layout::left_to_right(Align::Center),
        |ui| {
            ui.set_min_height(38.0);
            ui.add(Label::new(RichText::new(sentence).size(14.0)).wrap());
        },
    );

    let mut position = playback.aim();
    ui.spacing_mut().slider_width = ui.available_width();
    let scrubber =
        Slider::new(&mut position, playback.timeline.span()).show_value(false).smart_aim(false);
    if ui.add(scrubber).accessible_name("Step").changed() {
        playback.pause_at(position);
    }

    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        buttons(ui, playback, takes_keys);
        ui.add_space(8.0);
        ui.spacing_mut().item_spacing.x = 8.0;
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let has_room = ui.available_width() > 330.0;
            ui.spacing_mut().slider_width = if has_room { 110.0 } else { 70.0 };
            let speed = Slider::new(&mut playback.speed, 1.0..=10_000.0)
                .logarithmic(true)
                .show_value(false);
            ui.add(speed)
                .accessible_name("Speed")
                .on_hover_text(format!("{:.0} steps a second", playback.speed));
            ui.weak("Speed");
            if has_room {
                let (position, last) =
                    (playback.timeline.position(), *playback.timeline.span().end());
                let more = if playback.is_solving() { "+" } else { "" };
                let count = format!("Step {} of {}{more}", grouped(position), grouped(last));
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add(Label::new(RichText::new(count).weak()).truncate())
                });
            }
        });
    });
}

#[derive(Clone, Copy)]
enum Control {
    Start,
    Back,
    PlayOrPause,
    Forward,
    End,
    Cancel,
}

const CONTROLS: [(Control, Key); 6] = [
    (Control::Start, Key::Home),
    (Control::Back, Key::ArrowLeft),
    (Control::PlayOrPause, Key::Space),
    (Control::Forward, Key::ArrowRight),
    (Control::End, Key::End),
    (Control::Cancel, Key::Escape),
];

impl Control {
    fn looks(self, playback: &Playback) -> (Icon, &'static str) {
        match self {
            Self::Start => (icons::START, "Back to the start"),
            Self::Back => (icons::BACK, "Step back"),
            Self::PlayOrPause if playback.is_moving() => (icons::PAUSE, "Pause"),
            Self::PlayOrPause => (icons::PLAY, "Play the solve"),
            Self::Forward => (icons::FORWARD, "Step forwards"),
            Self::End => (icons::END, "Jump to the end"),
            Self::Cancel => (icons::STOP, "Cancel the solve"),
        }
    }

    fn is_enabled(self, playback: &Playback) -> bool {
        match self {
            Self::Start | Self::Back => playback.aim() > *playback.timeline.span().start(),
            Self::PlayOrPause => true,
            Self::Forward | Self::End => playback.has_more(),
            Self::Cancel => playback.is_solving() || playback.is_moving(),
        }
    }

    fn apply(self, playback: &mut Playback) {
        match self {
            _ if !self.is_enabled(playback) => {}
            Self::Start => playback.pause_at(0),
            Self::Back => playback.pause_at(playback.aim() - 1),
            Self::PlayOrPause => playback.play_or_pause(),
            Self::Forward => playback.pause_at(playback.aim() + 1),
            Self::End => playback.motion = Motion::Hurrying,
            Self::Cancel => playback.cancel(),
        }
    }
}

fn buttons(ui: &mut Ui, playback: &mut Playback, takes_keys: bool) {
    let keys = CONTROLS.iter().map(|&(control, key)| (control, Modifiers::NONE, key));
    let mut pressed = if takes_keys { take_keys(ui, keys) } else { Vec::new() };
    for (control, key) in CONTROLS {
        let (icon, name) = control.looks(playback);
        let button = ui
            .add_enabled_ui(control.is_enabled(playback), |ui| icon_button(ui, icon, name, false));
        if button.inner.on_hover_text(format!("{name} ({})", key.name())).clicked() {
            pressed.push(control);
        }
    }
    for control in pressed {
        control.apply(playback);
        ui.request_repaint();
    }
}
