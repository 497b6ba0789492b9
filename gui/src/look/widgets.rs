//! Widgets that several panels share.

use std::fmt::Display;

use egui::{
    Button, CentralPanel, Color32, DragValue, Frame, Label, Response, RichText, Role, Sense,
    StrokeKind, TextEdit, Ui, Vec2, WidgetInfo, vec2,
};
use gridwright_core::Size;

use super::icons::Icon;
use super::words::sentence;
use super::{Theme, bold, legible_on};

/// A button with an icon and no text. `name` is what a screen reader says.
pub(crate) fn icon_button(ui: &mut Ui, icon: Icon, name: &str, chosen: bool) -> Response {
    let button = Button::selectable(chosen, "").min_size(vec2(32.0, 28.0));
    let response = ui.add(button).accessible_name(name);
    icon.paint(ui.painter(), response.rect.center(), Theme::of(ui).text);
    response
}

/// The button that a dialog or a page is there for.
pub(crate) fn main_button(ui: &Ui, text: &str) -> Button<'static> {
    let accent = Theme::of(ui).accent;
    Button::new(RichText::new(text).color(legible_on(accent))).fill(accent)
}

/// A square of colour to choose, with a letter on it.
pub(crate) fn swatch(ui: &mut Ui, fill: Color32, text: &str, name: &str, chosen: bool) -> Response {
    let theme = Theme::of(ui);
    let (rect, response) = ui.allocate_exact_size(Vec2::splat(28.0), Sense::click());
    response.widget_info(|| WidgetInfo::selected(Role::RadioButton, true, chosen, name));
    let painter = ui.painter();
    painter.rect(rect.shrink(3.0), 4, fill, (1.0, theme.weak), StrokeKind::Inside);
    if chosen || response.has_focus() {
        painter.rect_stroke(rect, 7, (2.0, theme.accent), StrokeKind::Inside);
    }
    painter.text(rect.center(), egui::Align2::CENTER_CENTER, text, bold(12.0), legible_on(fill));
    response
}

/// The ground of a panel, with these margins.
pub(crate) fn panel_frame(ui: &Ui, sideways: i8, upright: i8) -> Frame {
    Frame::new().fill(Theme::of(ui).panel).inner_margin(egui::Margin::symmetric(sideways, upright))
}

/// Fills what the panels have left.
pub(crate) fn backdrop(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    CentralPanel::default().frame(Frame::new().fill(Theme::of(ui).backdrop)).show(ui, contents);
}

/// The heading of a part of a panel.
pub(crate) fn section(ui: &mut Ui, title: &str) {
    ui.add_space(8.0);
    ui.label(RichText::new(title).font(bold(12.0)).weak());
}

/// Small print.
pub(crate) fn note(ui: &mut Ui, text: impl Into<String>) {
    ui.add(Label::new(RichText::new(text).small().weak()).wrap());
}

/// A tinted box with a headline.
pub(crate) fn card(ui: &mut Ui, tint: Color32, headline: &str, body: impl FnOnce(&mut Ui)) {
    Frame::new().fill(Theme::of(ui).wash(tint)).corner_radius(8).inner_margin(10).show(ui, |ui| {
        ui.take_available_width();
        ui.visuals_mut().widgets.inactive.weak_bg_fill = Theme::of(ui).panel;
        ui.label(RichText::new(headline).font(bold(14.5)).color(tint));
        body(ui);
    });
}

/// A text field of one line that fills the width, after its label.
pub(crate) fn text_field(ui: &mut Ui, name: &str, text: &mut String) -> Response {
    ui.horizontal(|ui| {
        let start = ui.cursor().left();
        let label = ui.label(name);
        ui.add_space((start + 52.0 - ui.cursor().left()).max(0.0));
        let field = TextEdit::singleline(text).desired_width(f32::INFINITY).margin(vec2(6.0, 4.0));
        ui.add(field).labelled_by(label.id)
    })
    .inner
}

/// Fields for a width and a height.
pub(crate) fn size_fields(ui: &mut Ui, size: &mut Size, longest: usize) {
    let mut sides = [size.width(), size.height()];
    ui.horizontal(|ui| {
        for (side, name) in sides.iter_mut().zip(["Width", "Height"]) {
            let label = ui.label(name);
            ui.add(DragValue::new(side).range(1..=longest).speed(0.2)).labelled_by(label.id);
            ui.add_space(6.0);
        }
    });
    *size = Size::new(sides[0], sides[1]).unwrap_or(*size);
}

/// An error, in red.
pub(crate) fn complain(ui: &mut Ui, error: impl Display) {
    ui.colored_label(Theme::of(ui).bad, sentence(error));
}

/// A drop-down list. `name` is what a screen reader says.
pub(crate) fn choice<T: PartialEq>(
    ui: &mut Ui,
    name: &str,
    chosen: &mut T,
    options: Vec<(T, String)>,
) {
    let shown = options.iter().find(|option| option.0 == *chosen).map(|option| option.1.clone());
    let list = egui::ComboBox::from_id_salt(name).width(0.0).height(400.0);
    let list = list.selected_text(shown.unwrap_or_default()).show_ui(ui, |ui| {
        for (option, text) in options {
            // A list does not close by itself on Enter.
            if ui.selectable_value(chosen, option, text).clicked() {
                ui.close();
            }
        }
    });
    list.response.accessible_name(name);
}
