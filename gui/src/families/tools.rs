//! What the user holds: a tool, a colour, a pencil.

use egui::{Key, Modifiers, Ui};
use gridwright_core::{Axis, Cell};
use gridwright_host::document::Colour;
use gridwright_host::edit::clues::colour_letter;

use crate::look::Theme;
use crate::look::icons::{self, Icon};
use crate::look::widgets::{icon_button, swatch};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tool {
    Pencil,
    Line,
    Rectangle,
    Fill,
    Given,
    Select,
    Blacken,
    Holes,
    Ends,
}

impl Tool {
    const fn looks(self) -> (&'static str, Icon, Key) {
        match self {
            Self::Pencil => ("Pencil", icons::PENCIL, Key::P),
            Self::Line => ("Line", icons::LINE, Key::L),
            Self::Rectangle => ("Rectangle", icons::RECTANGLE, Key::R),
            Self::Fill => ("Fill", icons::BUCKET, Key::F),
            Self::Given => ("Given cells", icons::GIVEN, Key::G),
            Self::Select => ("Select and type", icons::POINTER, Key::S),
            Self::Blacken => ("Black squares", icons::BLOCK, Key::B),
            Self::Holes => ("Holes", icons::BLOCK, Key::B),
            Self::Ends => ("Place the ends", icons::FLAG, Key::E),
        }
    }
}

pub(crate) struct Tools {
    pub(crate) tool: Tool,
    /// A place in the palette.
    pub(super) colour: u8,
    /// In play, marks are pencilled in.
    pub(super) is_pencil: bool,
    /// Which of a black square's clues is typed into.
    pub(crate) half: Axis,
    /// The number that the next digit extends. Any other number it replaces.
    pub(super) typing: Option<(Cell, Axis)>,
}

impl Tools {
    pub(crate) fn new(offered: &[Tool]) -> Self {
        let tool = offered.first().copied().unwrap_or(Tool::Pencil);
        Self { tool, colour: 1, is_pencil: false, half: Axis::Row, typing: None }
    }

    pub(crate) fn choose(&mut self, ui: &mut Ui, offered: &[Tool], takes_keys: bool) {
        ui.horizontal(|ui| {
            for &tool in offered {
                let (name, icon, key) = tool.looks();
                let button = icon_button(ui, icon, name, self.tool == tool);
                let is_clicked = button.on_hover_text(format!("{name} ({})", key.name())).clicked();
                if is_clicked
                    || takes_keys && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key))
                {
                    self.tool = tool;
                }
            }
            if offered.len() < 4 {
                ui.weak(self.tool.looks().0);
            }
        });
    }

    pub(super) fn choose_colour(&mut self, ui: &mut Ui, palette: &[Colour]) {
        self.colour = self.colour.min(palette.len() as u8 - 1);
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = egui::Vec2::splat(1.0);
            for (place, &entry) in (0..).zip(palette) {
                let name = if place == 0 { "Background".into() } else { format!("Colour {place}") };
                let letter = colour_letter(place, palette).map(String::from).unwrap_or_default();
                let swatch =
                    swatch(ui, Theme::of(ui).shade(entry), &letter, &name, place == self.colour);
                if swatch.on_hover_text(format!("{name}, {entry}")).clicked() {
                    self.colour = place;
                }
            }
        });
    }

    pub(crate) fn choose_pencil(&mut self, ui: &mut Ui, takes_keys: bool) {
        let was_pencil = self.is_pencil;
        ui.checkbox(&mut self.is_pencil, "Pencil marks")
            .on_hover_text("Marks that commit you to nothing (P)");
        if takes_keys {
            self.is_pencil ^=
                ui.input_mut(|keys| keys.count_and_consume_key(Modifiers::NONE, Key::P)) % 2 == 1;
        }
        self.typing.take_if(|_| self.is_pencil != was_pencil);
    }

    /// Ends the number being typed if the cursor has left it.
    pub(crate) fn follow(&mut self, cursor: Cell) {
        self.typing.take_if(|typing| typing.0 != cursor);
    }
}
