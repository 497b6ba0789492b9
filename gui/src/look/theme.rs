//! The light and the dark theme, and the typeface.

use std::sync::Arc;

use egui::epaint::text::VariationCoords;
use egui::{Color32, Context, FontData, FontFamily, FontId, Stroke, TextStyle, Visuals, vec2};
use gridwright_host::document::Colour;

/// Every colour that is not a puzzle's own.
pub(crate) struct Theme {
    pub(crate) backdrop: Color32,
    pub(crate) panel: Color32,
    pub(crate) control: Color32,
    pub(crate) border: Color32,
    pub(crate) text: Color32,
    pub(crate) weak: Color32,
    pub(crate) accent: Color32,
    pub(crate) good: Color32,
    pub(crate) warning: Color32,
    pub(crate) bad: Color32,
    pub(crate) hint: Color32,
    /// A cell with nothing in it.
    pub(crate) paper: Color32,
    /// A picture's black.
    pub(crate) ink: Color32,
    /// A black square or a hole.
    pub(crate) block: Color32,
}

const fn rgb(hex: u32) -> Color32 {
    Color32::from_rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

const LIGHT: Theme = Theme {
    backdrop: rgb(0xf0efeb),
    panel: rgb(0xfbfaf8),
    control: rgb(0xebeae5),
    border: rgb(0xdcdad3),
    text: rgb(0x23272f),
    weak: rgb(0x686d77),
    accent: rgb(0x245fc7),
    good: rgb(0x1b7f4d),
    warning: rgb(0xc26a00),
    bad: rgb(0xcf3434),
    hint: rgb(0x8a35c9),
    paper: rgb(0xffffff),
    ink: rgb(0x23272f),
    block: rgb(0x363c49),
};

const DARK: Theme = Theme {
    backdrop: rgb(0x191b20),
    panel: rgb(0x22252c),
    control: rgb(0x31353f),
    border: rgb(0x393e49),
    text: rgb(0xe5e7eb),
    weak: rgb(0x9aa1ae),
    accent: rgb(0x6ea3ff),
    good: rgb(0x55c68c),
    warning: rgb(0xf0a63c),
    bad: rgb(0xff6f6f),
    hint: rgb(0xcf9bff),
    ..DIM_BOARD
};

/// The board is dark ink on light paper in both themes, or pictures would be negatives.
const DIM_BOARD: Theme = Theme {
    backdrop: rgb(0xc2c5cb),
    text: rgb(0x16191f),
    weak: rgb(0x4b505a),
    accent: rgb(0x123f9e),
    good: rgb(0x11643a),
    warning: rgb(0xa85a00),
    bad: rgb(0xb01c1c),
    hint: rgb(0x7424b0),
    paper: rgb(0xdcdee2),
    ..LIGHT
};

impl Theme {
    pub(crate) fn of(context: &Context) -> &'static Self {
        if context.theme() == egui::Theme::Dark { &DARK } else { &LIGHT }
    }

    /// The colours of the board, its clues and whatever is drawn on them.
    pub(crate) fn of_board(context: &Context) -> &'static Self {
        if context.theme() == egui::Theme::Dark { &DIM_BOARD } else { &LIGHT }
    }

    /// The ground of a digit that the puzzle gives.
    pub(crate) fn given(&self) -> Color32 {
        self.paper.lerp_to_gamma(self.weak, 0.24)
    }

    /// A palette's colour on the screen: itself, but for plain white and black.
    #[inline]
    pub(crate) fn shade(&self, entry: Colour) -> Color32 {
        match entry {
            Colour::WHITE => self.paper,
            Colour::BLACK => self.ink,
            other => colour(other),
        }
    }

    /// The ground of a card or a chosen control, faintly coloured.
    pub(crate) fn wash(&self, tint: Color32) -> Color32 {
        self.panel.lerp_to_gamma(tint, 0.14)
    }

    fn dress(&self, visuals: &mut Visuals) {
        visuals.panel_fill = self.panel;
        visuals.window_fill = self.panel;
        visuals.window_stroke = Stroke::new(1.0, self.border);
        visuals.window_corner_radius = 10.into();
        visuals.menu_corner_radius = 8.into();
        visuals.extreme_bg_color = self.backdrop;
        visuals.weak_text_color = Some(self.weak);
        visuals.hyperlink_color = self.accent;
        visuals.error_fg_color = self.bad;
        visuals.selection.bg_fill = self.panel.lerp_to_gamma(self.accent, 0.25);
        visuals.selection.stroke = Stroke::new(1.0, self.text);
        visuals.slider_trailing_fill = true;
        visuals.text_cursor.stroke.color = self.accent;
        // A blinking cursor would keep an idle window awake.
        visuals.text_cursor.blink = false;
        let widgets = &mut visuals.widgets;
        for (widget, emphasis) in [
            (&mut widgets.noninteractive, 0.0),
            (&mut widgets.inactive, 0.0),
            (&mut widgets.hovered, 0.08),
            (&mut widgets.open, 0.08),
            (&mut widgets.active, 0.16),
        ] {
            widget.weak_bg_fill = self.control.lerp_to_gamma(self.text, emphasis);
            widget.bg_fill = self.control.lerp_to_gamma(self.text, emphasis + 0.12);
            widget.fg_stroke.color = self.text;
            widget.bg_stroke.color = self.border;
            widget.corner_radius = 5.into();
            widget.expansion = 0.0;
        }
        widgets.active.bg_stroke.color = self.accent;
    }
}

/// Whether each colour of a nonogram carries its symbol. Like the theme, it holds for all that is
/// drawn.
pub(crate) fn shows_symbols(context: &Context) -> bool {
    context.data(|data| data.get_temp(egui::Id::unique("symbols"))).unwrap_or(false)
}

pub(crate) fn set_symbols(context: &Context, is_on: bool) {
    context.data_mut(|data| data.insert_temp(egui::Id::unique("symbols"), is_on));
}

pub(crate) fn colour(Colour([red, green, blue]): Colour) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

pub(crate) fn legible_on(ground: Color32) -> Color32 {
    colour(Colour([ground.r(), ground.g(), ground.b()]).legible_text())
}

/// The semi-bold face. It takes the monospace family's place, which, unlike a named family,
/// exists before the fonts are installed.
pub(crate) const fn bold(size: f32) -> FontId {
    FontId::monospace(size)
}

/// The face for typed clues, whose spaces must show: `1 1` is not `11`.
pub(crate) fn typewriter() -> FontId {
    FontId::new(13.5, FontFamily::Name("typewriter".into()))
}

/// Sets the fonts and both themes.
pub(crate) fn install(context: &Context) {
    let mut fonts = egui::FontDefinitions::default();
    fonts.families.insert(typewriter().family, fonts.families[&FontFamily::Monospace].clone());
    for (family, weight) in [(FontFamily::Proportional, 400.0), (FontFamily::Monospace, 600.0)] {
        let name = format!("Inter {weight}");
        let mut face = FontData::from_static(damascene_fonts_inter::INTER_VARIABLE);
        face.tweak.coords = VariationCoords::new([(b"wght", weight)]);
        // The hinter starts afresh at each change of size, which would cost whole frames.
        face.tweak.hinting = Some(false);
        fonts.font_data.insert(name.clone(), Arc::new(face));
        fonts.families.entry(family).or_default().insert(0, name);
    }
    context.set_fonts(fonts);
    context.style_mut_of(egui::Theme::Light, |style| LIGHT.dress(&mut style.visuals));
    context.style_mut_of(egui::Theme::Dark, |style| DARK.dress(&mut style.visuals));
    context.all_styles_mut(|style| {
        style.text_styles.extend([
            (TextStyle::Small, FontId::proportional(12.0)),
            (TextStyle::Body, FontId::proportional(13.5)),
            (TextStyle::Button, FontId::proportional(13.5)),
            (TextStyle::Heading, bold(18.0)),
        ]);
        style.spacing.item_spacing = vec2(6.0, 6.0);
        style.spacing.button_padding = vec2(10.0, 4.0);
        style.spacing.interact_size.y = 26.0;
        style.spacing.icon_width = 17.0;
        style.spacing.icon_width_inner = 10.0;
        style.spacing.icon_spacing = 6.0;
        style.spacing.extra_text_line_spacing = 2.0;
        // A bar that always shows tells that there is more below.
        style.spacing.scroll.dormant_handle_opacity = 0.35;
        style.spacing.scroll.floating_width = 4.0;
        style.interaction.selectable_labels = false;
    });
}
