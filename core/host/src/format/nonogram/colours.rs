//! Palettes as files declare them.

use gridwright_core::PuzzleError;
use gridwright_core::nonogram::MAX_COLOURS;

use crate::document::Colour;
use crate::format::ReadError;

/// Adds a colour to a palette and gives its place.
pub(super) fn add(palette: &mut Vec<Colour>, colour: Colour) -> Result<u8, ReadError> {
    if palette.len() > MAX_COLOURS {
        return Err(ReadError::new(PuzzleError::TooManyColours));
    }
    palette.push(colour);
    Ok(palette.len() as u8 - 1)
}

/// The colour, or one near it that can be told from each of the palette's.
pub(super) fn apart_from(palette: &[Colour], Colour(channels): Colour) -> Colour {
    let shifted = |step: usize| {
        let shift = |channel: usize| 48 * (step >> (2 * channel) & 3) as u8;
        Colour([0, 1, 2].map(|channel| channels[channel].wrapping_add(shift(channel))))
    };
    (0..64).map(shifted).find(|colour| !palette.contains(colour)).unwrap_or(Colour(channels))
}

/// A colour in hexadecimal or by its X11 name.
pub(super) fn named(name: &str) -> Option<Colour> {
    Colour::from_hex(name).or_else(|| x11(&name.to_ascii_lowercase()))
}

/// X11 has the colours of CSS, but for four, a few of its own, and numbered shades of them.
fn x11(name: &str) -> Option<Colour> {
    let base = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let shade = (base != name).then(|| name[base.len()..].parse::<u8>()).transpose().ok()?;
    let channels = match base {
        "gray" | "grey" => [if shade.is_some() { 255 } else { 190 }; 3],
        "green" => [0, 255, 0],
        "maroon" => [176, 48, 96],
        "purple" => [160, 32, 240],
        "navyblue" => [0, 0, 128],
        "lightgoldenrod" => [238, 221, 130],
        "lightslateblue" => [132, 112, 255],
        "violetred" => [208, 32, 144],
        _ if !base.bytes().all(|byte| byte.is_ascii_alphabetic()) => return None,
        _ => {
            let rgba = color::parse_color(base).ok()?.to_alpha_color::<color::Srgb>().to_rgba8();
            (rgba.a == 255).then_some([rgba.r, rgba.g, rgba.b])?
        }
    };
    let brightness = match (base, shade) {
        (_, None) => 1.0,
        ("gray" | "grey", Some(percent @ ..=100)) => f32::from(percent) / 100.0,
        (_, Some(shade)) => *[1.0, 0.932, 0.804, 0.548].get(usize::from(shade).checked_sub(1)?)?,
    };
    Some(Colour(channels.map(|channel: u8| (f32::from(channel) * brightness).round() as u8)))
}

/// A colour of its own for each letter that a file uses and does not declare.
pub(super) fn for_letter(letter: char) -> Colour {
    let place = letter as u32 % 32 - 1;
    // Three levels a channel give 27 colours. Steps of 7 visit each once, and the last would be white.
    let mix = (place * 7 + 6) % 27;
    Colour([mix / 9, mix / 3 % 3, mix % 3].map(|level| [0x20, 0x88, 0xf0][level as usize]))
}
