//! The typeface, DejaVu Sans, and its measures.

use std::sync::LazyLock;

use ab_glyph::{Font as _, FontRef, PxScaleFont, ScaleFont};

/// The typefaces that an SVG asks for. The later ones are no wider than the first.
pub(super) const FAMILIES: &str = "'DejaVu Sans',Verdana,Arial,sans-serif";

/// The height of a digit, in ems.
pub(super) const DIGIT_HEIGHT: f32 = 0.73;

static FACES: LazyLock<[FontRef<'static>; 2]> = LazyLock::new(|| {
    [dejavu::sans::regular(), dejavu::sans::bold()]
        .map(|file| FontRef::try_from_slice(file).expect("the bundled font is well formed"))
});

/// The typeface in one weight and size.
#[derive(Clone, Copy)]
pub(crate) struct Font {
    /// The length of an em.
    pub(crate) size: f32,
    pub(super) is_bold: bool,
}

impl Font {
    pub(crate) const fn regular(size: f32) -> Self {
        Self { size, is_bold: false }
    }

    pub(crate) const fn bold(size: f32) -> Self {
        Self { size, is_bold: true }
    }

    /// The width of a digit, in ems.
    pub(super) fn digit_width(self) -> f32 {
        if self.is_bold { 0.7 } else { 0.64 }
    }

    pub(super) fn outlines(self) -> PxScaleFont<&'static FontRef<'static>> {
        let face = &FACES[usize::from(self.is_bold)];
        face.as_scaled(self.size * face.height_unscaled() / face.units_per_em().unwrap_or(1.0))
    }

    /// The width of a line of text.
    pub(crate) fn width(self, text: &str) -> f32 {
        let font = self.outlines();
        text.chars().map(|letter| font.h_advance(font.glyph_id(letter))).sum()
    }
}

/// The text as one line that XML can hold, cut short if it is over `ems` wide.
pub(super) fn one_line(text: &str, ems: f32) -> String {
    const MOST_LETTERS: usize = 400;
    let is_gap = |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    let letters = text.trim().chars().map(|letter| if is_gap(letter) { ' ' } else { letter });
    let mut line: String = letters.take(MOST_LETTERS).collect();
    let width = |text: &str| Font::regular(1.0).width(text);
    if width(&line) > ems {
        while width(&line) + width("…") > ems && line.pop().is_some() {}
        line.push('…');
    }
    line
}
