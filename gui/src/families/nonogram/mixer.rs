//! Changing one colour: from a chart, by its channels, or by its code.

use egui::ecolor::HsvaGamma;
use egui::{Color32, Slider, Ui, Vec2};
use gridwright_host::document::Colour;

use crate::look::colour;
use crate::look::widgets::{swatch, text_field};

const HUES: [f32; 8] = [2.0, 28.0, 48.0, 115.0, 178.0, 213.0, 268.0, 325.0];
/// The saturation and the brightness of each row of the chart.
const SHADES: [(f32, f32); 4] = [(0.4, 1.0), (0.8, 1.0), (0.98, 0.88), (0.98, 0.52)];

/// Gives the new colour if it was changed.
pub(super) fn show(ui: &mut Ui, old: Colour) -> Option<Colour> {
    ui.set_width(232.0);
    ui.spacing_mut().item_spacing = Vec2::splat(6.0);
    let mut new = old;
    ui.scope(|ui| chart(ui, &mut new));
    ui.spacing_mut().slider_width = 130.0;
    for (channel, name) in new.0.iter_mut().zip(["Red", "Green", "Blue"]) {
        ui.add(Slider::new(channel, 0..=255).text(name));
    }
    code_field(ui, &mut new);
    (new != old).then_some(new)
}

fn chart(ui: &mut Ui, chosen: &mut Colour) {
    let row = |(s, v)| HUES.map(|hue| Color32::from(HsvaGamma { h: hue / 360.0, s, v, a: 1.0 }));
    let greys = [255, 225, 190, 155, 120, 85, 50, 0].map(Color32::from_gray);
    ui.spacing_mut().item_spacing = Vec2::splat(1.0);
    for row in SHADES.map(row).into_iter().chain([greys]) {
        ui.horizontal(|ui| {
            for entry in row.map(|shade| Colour([shade.r(), shade.g(), shade.b()])) {
                if swatch(ui, colour(entry), "", &entry.to_string(), entry == *chosen).clicked() {
                    *chosen = entry;
                }
            }
        });
    }
}

fn code_field(ui: &mut Ui, chosen: &mut Colour) {
    // A code that is half typed is no colour yet, so it is kept until the field is left.
    let draft = ui.scope_id().with("code");
    let mut code =
        ui.data_mut(|data| data.remove_temp(draft)).unwrap_or_else(|| chosen.to_string());
    let field = text_field(ui, "Code", &mut code);
    *chosen = Colour::from_hex(code.trim()).filter(|_| field.changed()).unwrap_or(*chosen);
    if field.has_focus() {
        ui.data_mut(|data| data.insert_temp(draft, code));
    }
}
