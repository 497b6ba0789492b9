//! The controls under the board: a sentence, a scrubber and the buttons of a player.

use egui::{Align, Key, Label, Layout, Modifiers, RichText, Slider, Ui, vec2};
use gridwright_host::document::Kind;

use super::playback::{Motion, Playback};
use crate::look::icons::{self, Icon};
use crate::look::widgets::{grouped, icon_button};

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

    let mut position = playback.timeline.position();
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

fn buttons(ui: &mut Ui, playback: &mut Playback, takes_keys: bool) {
    let mut pressed = |icon: Icon, name: &str, key: Key, is_enabled: bool| {
        let button = ui.add_enabled_ui(is_enabled, |ui| icon_button(ui, icon, name, false)).inner;
        let is_keyed = takes_keys
            && is_enabled
            && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        let is_pressed =
            button.on_hover_text(format!("{name} ({})", key.name())).clicked() || is_keyed;
        if is_pressed {
            ui.request_repaint();
        }
        is_pressed
    };
    let position = playback.timeline.position();
    let can_go_back = position > *playback.timeline.span().start();
    if pressed(icons::START, "Back to the start", Key::Home, can_go_back) {
        playback.pause_at(0);
    }
    if pressed(icons::BACK, "Step back", Key::ArrowLeft, can_go_back) {
        playback.pause_at(position - 1);
    }
    let (icon, name) = match playback.motion {
        Motion::Paused => (icons::PLAY, "Play the solve"),
        _ => (icons::PAUSE, "Pause"),
    };
    if pressed(icon, name, Key::Space, true) {
        playback.play_or_pause();
    }
    if pressed(icons::FORWARD, "Step forwards", Key::ArrowRight, playback.has_more()) {
        playback.pause_at(position + 1);
    }
    if pressed(icons::END, "Jump to the end", Key::End, playback.has_more()) {
        playback.motion = Motion::Hurrying;
    }
    if pressed(icons::STOP, "Cancel the solve", Key::Escape, playback.is_solving()) {
        playback.cancel();
    }
}
