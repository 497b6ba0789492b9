//! What a player would call a nonogram's colours.

use crate::document::Colour;

/// A name for each colour, all different: "blue", else "dark blue", else "blue #2f7fd0".
pub(super) fn names(palette: &[Colour]) -> Vec<String> {
    // The background is called "empty", so it takes no name from the others.
    let inks = || palette.iter().copied().enumerate().skip(1);
    let name = |(place, colour): (usize, Colour)| {
        let hue = hue_name(colour);
        let others = inks().filter(|&(other, ink)| other != place && hue_name(ink) == hue);
        match others.map(|(_, ink)| ink).collect::<Vec<_>>()[..] {
            [] => hue.into(),
            [other] if lightness(other) > lightness(colour) => format!("dark {hue}"),
            [other] if lightness(other) < lightness(colour) => format!("light {hue}"),
            ref others if others.contains(&colour) => format!("{hue} (colour {place})"),
            _ => format!("{hue} {colour}"),
        }
    };
    palette.iter().copied().enumerate().map(name).collect()
}

fn lightness(Colour([red, green, blue]): Colour) -> u32 {
    3 * u32::from(red) + 6 * u32::from(green) + u32::from(blue)
}

fn hue_name(colour: Colour) -> &'static str {
    let [red, green, blue] = colour.0.map(i32::from);
    let (most, least) = (red.max(green).max(blue), red.min(green).min(blue));
    let chroma = most - least;
    if chroma < 32 {
        return match most {
            ..72 => "black",
            225.. => "white",
            _ => "grey",
        };
    }
    let degrees = match most {
        _ if most == red => 60 * (green - blue) / chroma,
        _ if most == green => 120 + 60 * (blue - red) / chroma,
        _ => 240 + 60 * (red - green) / chroma,
    };
    match degrees.rem_euclid(360) {
        15..50 if most < 180 => "brown",
        15..42 => "orange",
        42..68 => "yellow",
        68..170 => "green",
        170..190 => "turquoise",
        190..255 => "blue",
        255..305 => "purple",
        305..340 => "pink",
        _ if least > 130 => "pink",
        _ => "red",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colours_that_look_alike_are_told_apart() {
        let named = |inks: &[u32]| {
            let colour = |ink: &u32| Colour([(ink >> 16) as u8, (ink >> 8) as u8, *ink as u8]);
            names(&[0xffffff].iter().chain(inks).map(colour).collect::<Vec<_>>()).split_off(1)
        };
        assert_eq!(named(&[0xd9362b, 0x7d4e2d, 0, 0xfafafa]), ["red", "brown", "black", "white"]);
        assert_eq!(named(&[0x000080, 0x88bbff]), ["dark blue", "light blue"]);
        let greens = named(&[0x008000, 0x008000, 0x00ff00]);
        assert_eq!(greens, ["green (colour 1)", "green (colour 2)", "green #00ff00"]);
    }
}
