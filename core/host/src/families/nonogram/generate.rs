//! A new nonogram, and its colours.

use gridwright_core::Size;
use gridwright_core::nonogram::{Generator, MAX_COLOURS};

use crate::document::{Colour, Grid, Nonogram};
use crate::engine::Clock;
use crate::engine::authoring::{Error, GenerateOptions, finish, made, memory};

/// Colours that are easy to tell apart, for a nonogram that has several.
const INKS: [u32; 12] = [
    0x2f7fd0, 0xf7c531, 0xd9362b, 0x3f9b4b, 0x2d3340, 0xf29bc1, 0xec7f1c, 0x7a4fb5, 0x6fd3d8,
    0x7d4e2d, 0xb5d94c, 0x9aa1ad,
];

pub(super) fn generate(
    size: Size,
    options: &GenerateOptions,
    clock: &mut Clock<'_>,
) -> Result<Nonogram, Error> {
    let colours = options.colours;
    if !(1..=MAX_COLOURS).contains(&colours) {
        return Err(Error::Colours(colours));
    }
    let mut memory = memory(Generator::memory_needed(size, colours));
    let generator = finish(Generator::new(size, colours, options.recipe(), &mut memory)?, clock)?;
    let picture = made(generator.picture());
    let picture = Grid::from_fn(size, |cell| picture[size.index_of(cell)]);
    let inks = (0..colours).map(|place| if colours == 1 { Colour::BLACK } else { ink(place) });
    let palette = [Colour::WHITE].into_iter().chain(inks).collect();
    Ok(Nonogram { picture: None, ..Nonogram::from_picture(picture, palette) })
}

/// After the first dozen, the same hues again, darker and lighter by turns.
fn ink(place: usize) -> Colour {
    const SHADES: [(u32, u32); 6] = [(0, 0), (0, 40), (255, 45), (0, 62), (255, 68), (255, 22)];
    let [_, channels @ ..] = INKS[place % INKS.len()].to_be_bytes();
    let (towards, percent) = SHADES[place / INKS.len()];
    Colour(channels.map(|own| ((u32::from(own) * (100 - percent) + towards * percent) / 100) as u8))
}
