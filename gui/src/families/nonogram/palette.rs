//! Choosing and changing a nonogram's colours.

use egui::Ui;
use gridwright_core::nonogram::MAX_COLOURS;
use gridwright_host::document::{Colour, Nonogram};

use crate::families::Tools;

pub(super) fn edit(ui: &mut Ui, nonogram: &Nonogram, tools: &mut Tools) -> Option<Nonogram> {
    let (palette, held) = (&nonogram.palette, usize::from(tools.colour));
    let mut next = None;
    ui.horizontal(|ui| {
        let change = ui.button("Change").accessible_name("Change the colour");
        let stays_open = egui::PopupCloseBehavior::CloseOnClickOutside;
        egui::Popup::menu(&change).close_behavior(stays_open).show(|ui| {
            if let Some(chosen) = super::mixer::show(ui, palette[held]) {
                next.insert(nonogram.clone()).palette[held] = chosen;
            }
        });
        let add = ui.add_enabled(palette.len() <= MAX_COLOURS, egui::Button::new("Add"));
        if add.accessible_name("Add a colour").clicked() {
            tools.colour = palette.len() as u8;
            next.insert(nonogram.clone()).palette.push(fresh_colour(palette.len()));
        }
        let remove = ui.add_enabled(held > 0 && palette.len() > 2, egui::Button::new("Remove"));
        if remove.accessible_name("Remove the colour").clicked() {
            next = Some(without_colour(nonogram, tools.colour));
        }
    });
    next
}

/// Turning the hue by the golden angle keeps each new colour far from the earlier ones.
fn fresh_colour(place: usize) -> Colour {
    let hue = (place as f32 * 0.382 + 0.246).fract();
    Colour(egui::ecolor::Hsva::new(hue, 0.92, [0.45, 0.3, 0.72][place % 3], 1.0).to_srgb())
}

/// What had the colour becomes background.
fn without_colour(nonogram: &Nonogram, gone: u8) -> Nonogram {
    let renumber = |colour: u8| if colour == gone { 0 } else { colour - u8::from(colour > gone) };
    let mut next = nonogram.clone();
    next.palette.remove(gone.into());
    next.givens = nonogram.givens.map(|given| given.map(renumber));
    next.picture = nonogram.picture.as_ref().map(|picture| picture.map(|&colour| renumber(colour)));
    for clue in next.rows.iter_mut().chain(&mut next.columns) {
        clue.retain(|block| block.colour() != gone);
        clue.iter_mut().for_each(|block| *block = block.with_colour(renumber(block.colour())));
    }
    next
}
