//! The typeface, DejaVu Sans, and its measures.

use std::sync::LazyLock;

use ab_glyph::{Font, FontRef, PxScaleFont, ScaleFont};

/// The typefaces that an SVG asks for. The later ones are no wider than the first.
pub(super) const FAMILIES: &str = "'DejaVu Sans',Verdana,Arial,sans-serif";

/// The width of a digit, in ems.
pub(super) const DIGIT_WIDTH: f32 = 0.64;

/// The height of a digit, in ems.
pub(super) const DIGIT_HEIGHT: f32 = 0.73;

static FONT: LazyLock<FontRef<'static>> = LazyLock::new(|| {
    FontRef::try_from_slice(dejavu::sans::regular()).expect("the bundled font is well formed")
});

/// The font with `size` pixels to the em.
pub(super) fn sized(size: f32) -> PxScaleFont<&'static FontRef<'static>> {
    let font = &*FONT;
    font.as_scaled(size * font.height_unscaled() / font.units_per_em().unwrap_or(1.0))
}

/// The width of a line of text, in ems.
pub(super) fn width(text: &str) -> f32 {
    let font = sized(1.0);
    text.chars().map(|letter| font.h_advance(font.glyph_id(letter))).sum()
}

/// The text as one line that XML can hold, cut short if it is over `ems` wide.
pub(super) fn one_line(text: &str, ems: f32) -> String {
    const MOST_LETTERS: usize = 400;
    let is_gap = |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
    let letters = text.trim().chars().map(|letter| if is_gap(letter) { ' ' } else { letter });
    let mut line: String = letters.take(MOST_LETTERS).collect();
    if width(&line) > ems {
        while width(&line) + width("…") > ems && line.pop().is_some() {}
        line.push('…');
    }
    line
}
