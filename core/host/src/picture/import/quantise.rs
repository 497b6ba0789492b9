//! Choosing a few colours that stand for many, and that a player can tell apart.

use color::{Oklab, OpaqueColor};

use crate::document::Colour;

/// The most cells that the choice of colours looks at.
const SAMPLES: usize = 8192;

/// Rounds of k-means after each new colour.
const ROUNDS: usize = 6;

/// Hue and saturation count this much more than Oklab has it: among a few colours, a red and a
/// green serve a puzzle better than two more greys.
const CHROMA_WEIGHT: f32 = 1.6;

/// A colour in the Oklab space, where distance is how different two colours look.
#[derive(Clone, Copy, Default)]
pub(super) struct Shade([f32; 3]);

impl Shade {
    pub(super) fn of(Colour([red, green, blue]): Colour) -> Self {
        let [lightness, a, b] =
            OpaqueColor::from_rgb8(red, green, blue).convert::<Oklab>().components;
        Self([lightness, CHROMA_WEIGHT * a, CHROMA_WEIGHT * b])
    }

    /// The square of the distance.
    pub(super) fn distance(self, other: Self) -> f32 {
        (0..3).map(|at| (self.0[at] - other.0[at]).powi(2)).sum()
    }

    /// The place of the nearest shade; 0 if there is none.
    pub(super) fn nearest(self, shades: &[Self]) -> usize {
        let distances = shades.iter().map(|&shade| self.distance(shade)).enumerate();
        distances.min_by(|one, other| one.1.total_cmp(&other.1)).map_or(0, |(place, _)| place)
    }
}

/// The place of the palette's colour that looks most like `colour`.
pub(super) fn nearest(palette: &[Colour], colour: Colour) -> u8 {
    let shades: Vec<_> = palette.iter().map(|&one| Shade::of(one)).collect();
    Shade::of(colour).nearest(&shades) as u8
}

/// Up to `count` different colours for these, darkest first. Each new one starts where it takes
/// away the most error, and k-means then settles them all.
pub(super) fn palette(colours: &[Colour], count: usize) -> Vec<Colour> {
    // An odd stride does not fall into step with the rows of most pictures.
    let samples: Vec<_> = colours.iter().copied().step_by((colours.len() / SAMPLES) | 1).collect();
    let shades: Vec<_> = samples.iter().map(|&colour| Shade::of(colour)).collect();
    let (mut palette, mut centres) = (Vec::new(), Vec::new());
    for _ in 0..count {
        let Some(start) = best_addition(&shades, &centres) else { break };
        centres.push(start);
        for _ in 0..ROUNDS {
            palette = means(&samples, &shades, &centres);
            centres = palette.iter().map(|&colour| Shade::of(colour)).collect();
        }
    }
    palette.sort_by(|&one, &other| Shade::of(one).0[0].total_cmp(&Shade::of(other).0[0]));
    palette.dedup();
    palette
}

/// Of some of the shades and the one served worst, that which takes away the most error.
fn best_addition(shades: &[Shade], centres: &[Shade]) -> Option<Shade> {
    if centres.is_empty() {
        return shades.first().copied();
    }
    let errors: Vec<_> =
        shades.iter().map(|shade| shade.distance(centres[shade.nearest(centres)])).collect();
    let gain = |start: Shade| -> f32 {
        let gains = shades.iter().zip(&errors).map(|(shade, error)| error - shade.distance(start));
        gains.filter(|&gain| gain > 0.0).sum()
    };
    let worst = shades.iter().zip(&errors).max_by(|one, other| one.1.total_cmp(other.1))?.0;
    let starts = shades.iter().step_by((shades.len() / 64) | 1).chain([worst]);
    let gains = starts.map(|&start| (start, gain(start))).filter(|(_, gain)| *gain > 0.0);
    gains.max_by(|one, other| one.1.total_cmp(&other.1)).map(|(start, _)| start)
}

/// The mean of the colours nearest to each centre that has any.
fn means(colours: &[Colour], shades: &[Shade], centres: &[Shade]) -> Vec<Colour> {
    let mut clusters = vec![([0; 3], 0); centres.len()];
    for (colour, shade) in colours.iter().zip(shades) {
        let (sums, count) = &mut clusters[shade.nearest(centres)];
        (0..3).for_each(|at| sums[at] += u32::from(colour.0[at]));
        *count += 1;
    }
    let clusters = clusters.into_iter().filter(|(_, count)| *count > 0);
    clusters
        .map(|(sums, count)| Colour(sums.map(|sum| ((sum + count / 2) / count) as u8)))
        .collect()
}
