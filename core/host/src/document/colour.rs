//! A colour as files state it.

use std::sync::LazyLock;
use std::{array, fmt};

/// Red, green and blue. It displays as `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Colour(pub [u8; 3]);

impl Colour {
    /// `#ffffff`
    pub const WHITE: Self = Self([255; 3]);
    /// `#000000`
    pub const BLACK: Self = Self([0; 3]);

    /// The colour written as three or six hex digits, with or without `#`.
    pub fn from_hex(text: &str) -> Option<Self> {
        let digits = text.strip_prefix('#').unwrap_or(text);
        let value = u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?;
        match digits.len() {
            3 => Some(Self([8, 4, 0].map(|shift| (value >> shift & 0xf) as u8 * 0x11))),
            6 => Some(Self([16, 8, 0].map(|shift| (value >> shift) as u8))),
            _ => None,
        }
    }

    /// Black or white, whichever is more legible on this colour.
    pub fn legible_text(self) -> Self {
        // A table, since the app asks this of every clue in every frame.
        static LIGHT: LazyLock<[f32; 256]> =
            LazyLock::new(|| array::from_fn(|level| (level as f32 / 255.0).powf(2.2)));
        let [red, green, blue] = self.0.map(|channel| LIGHT[usize::from(channel)]);
        // The luminance at which black and white have the same contrast ratio.
        if 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 {
            Self::BLACK
        } else {
            Self::WHITE
        }
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}
