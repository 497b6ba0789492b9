//! Reducing a photo to few cells and few colours.

use std::ops::Range;

use gridwright_core::{Cell, Size};
use image::RgbaImage;
use image::imageops::{self, FilterType};

use super::opacity::laid_on;
use super::palette::{Indexed, with_background};
use super::quantise::{self, Shade};
use super::{Background, ImportOptions, crop};
use crate::document::{Colour, Grid};

/// A cell that differs from all its neighbours joins one of them if its own colour is less than
/// this many times nearer. Specks make long clues and ambiguous puzzles.
const SPECK_TOLERANCE: f32 = 2.0;

/// A background with every channel this bright is taken for white paper.
const NEARLY_WHITE: u8 = 235;

/// The brightness of a ground on which there is room for both highlights and shadows.
const MIDDLE_TONES: Range<u8> = 80..220;

/// A distance between two shades, out of 255, at which nobody takes one for the other.
const PLAINLY_DIFFERENT: u8 = 40;

/// The cells in the colours that the options ask for.
pub(super) fn simplify(cells: &Grid<Colour>, options: &ImportOptions) -> Indexed {
    match (options.colours.unwrap_or(1), options.threshold) {
        (1, None) if options.background != Background::White => {
            on_any_ground(cells, options.background)
        }
        (1, threshold) => two_tones(cells, threshold, options.background),
        (colours, None) => {
            let palette = quantise::palette(cells.items(), colours + 1);
            let picture = without_specks(cells, &palette);
            let background = options.background.choose(&picture, &palette);
            let (picture, mut palette) = with_background(&picture, palette, background);
            let is_paper = palette[0].0.iter().all(|&channel| channel >= NEARLY_WHITE);
            if is_paper && !palette.contains(&Colour::WHITE) {
                palette[0] = Colour::WHITE;
            }
            (picture, palette)
        }
        (colours, threshold) => {
            let (is_ink, tones) = two_tones(cells, threshold, options.background);
            let inked = cells.iter().filter(|(cell, _)| is_ink[*cell] == 1);
            let inked: Vec<_> = inked.map(|(_, &colour)| colour).collect();
            let inks = quantise::palette(&inked, colours);
            let places = without_specks(cells, &inks);
            let picture = Grid::from_fn(cells.size(), |cell| is_ink[cell] * (places[cell] + 1));
            (picture, [&tones[..1], &inks].concat())
        }
    }
}

/// The colour of each cell that premultiplied pixels give at a size.
pub(super) fn resized(pixels: &RgbaImage, size: Size, paper: Colour) -> Grid<Colour> {
    let part = crop(pixels.width() as usize, pixels.height() as usize, size);
    let [left, top, width, height] = part.map(|number| number as u32);
    let part = imageops::crop_imm(pixels, left, top, width, height);
    let (width, height) = (size.width() as u32, size.height() as u32);
    let small = imageops::resize(&*part, width, height, FilterType::CatmullRom);
    Grid::from_fn(size, |cell| laid_on(small[(cell.column() as u32, cell.row() as u32)].0, paper))
}

/// Black and white, one of which is the background.
fn two_tones(cells: &Grid<Colour>, threshold: Option<u8>, background: Background) -> Indexed {
    let levels = cells.map(|&colour| brightness(colour));
    let threshold = threshold.unwrap_or_else(|| good_threshold(levels.items()));
    let picture = levels.map(|&level| u8::from(level < threshold));
    let palette = vec![Colour::WHITE, Colour::BLACK];
    let background = background.choose(&picture, &palette);
    with_background(&picture, palette, background)
}

/// Black and white. On a ground of a middle tone, such as a sky, what is lighter is as much a part
/// of the picture as what is darker.
fn on_any_ground(cells: &Grid<Colour>, background: Background) -> Indexed {
    let palette = quantise::palette(cells.items(), 4);
    let ground = background.choose(&without_specks(cells, &palette), &palette);
    let ground = palette[usize::from(ground)];
    if !MIDDLE_TONES.contains(&brightness(ground)) {
        return two_tones(cells, None, background);
    }
    let ground = Shade::of(ground);
    let levels = cells.map(|&colour| (255.0 * Shade::of(colour).distance(ground).sqrt()) as u8);
    // Something very dark must not set the bar so high that a highlight falls short of it.
    let threshold = otsu_threshold(levels.items()).min(PLAINLY_DIFFERENT);
    (levels.map(|&level| u8::from(level >= threshold)), vec![Colour::WHITE, Colour::BLACK])
}

fn brightness(Colour([red, green, blue]): Colour) -> u8 {
    ((299 * u32::from(red) + 587 * u32::from(green) + 114 * u32::from(blue) + 500) / 1000) as u8
}

/// The natural threshold, unless a few highlights would then leave a varied picture nearly black.
fn good_threshold(levels: &[u8]) -> u8 {
    const VARIED: u8 = 32;
    let mut sorted = levels.to_vec();
    sorted.sort_unstable();
    let at = |percent: usize| sorted[sorted.len() * percent / 100];
    let natural = otsu_threshold(levels);
    if natural > at(75) && at(60) - at(10) >= VARIED { at(60) } else { natural }
}

/// The threshold with the most variance between the dark levels and the light ones.
fn otsu_threshold(levels: &[u8]) -> u8 {
    let mut counts = [0.0; 256];
    levels.iter().for_each(|&level| counts[usize::from(level)] += 1.0);
    let total: f64 = levels.iter().map(|&level| f64::from(level)).sum();
    let (mut dark, mut dark_total, mut best) = (0.0, 0.0, (0.0, 128));
    for level in 0..u8::MAX {
        dark += counts[usize::from(level)];
        dark_total += counts[usize::from(level)] * f64::from(level);
        let light = levels.len() as f64 - dark;
        if dark > 0.0 && light > 0.0 {
            let variance =
                dark * light * ((total - dark_total) / light - dark_total / dark).powi(2);
            if variance > best.0 {
                best = (variance, level + 1);
            }
        }
    }
    best.1
}

/// Each cell's nearest colour, unless that would leave it alone and a neighbour's is near too.
fn without_specks(cells: &Grid<Colour>, palette: &[Colour]) -> Grid<u8> {
    let palette: Vec<_> = palette.iter().map(|&colour| Shade::of(colour)).collect();
    let shades = cells.map(|&colour| Shade::of(colour));
    let mut picture = shades.map(|shade| shade.nearest(&palette) as u8);
    for (cell, shade) in shades.iter().filter(|_| !palette.is_empty()) {
        let (row, column) = (cell.row(), cell.column());
        let (above, left) = (row.wrapping_sub(1), column.wrapping_sub(1));
        let around = [(above, column), (row, left), (row, column + 1), (row + 1, column)]
            .map(|(row, column)| picture.get(Cell::new(row, column)).copied());
        if around.contains(&Some(picture[cell])) {
            continue;
        }
        let distance = |place: u8| shade.distance(palette[usize::from(place)]).sqrt();
        let others = around.into_iter().flatten();
        let joined = others.min_by(|&one, &other| distance(one).total_cmp(&distance(other)));
        let tolerated = SPECK_TOLERANCE * distance(picture[cell]);
        if let Some(joined) = joined.filter(|&place| distance(place) < tolerated) {
            picture[cell] = joined;
        }
    }
    picture
}
