//! Choosing a few colours that stand for many, and that a player can tell apart.

use std::collections::BTreeMap;

use color::{Oklab, OpaqueColor};

use crate::document::Colour;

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

/// Colours that are all but the same.
struct Swatch {
    colour: Colour,
    shade: Shade,
    /// The square root of their number: a wide background should not take several colours while a
    /// small highlight gets none.
    weight: f32,
}

/// Up to `count` of these colours to stand for all, darkest first. Each new one starts where it takes
/// away the most error, and k-means then settles them all. A mean of unlike colours is mud, so each
/// ends as the medoid of its cluster.
pub(super) fn palette(colours: &[Colour], count: usize) -> Vec<Colour> {
    let (swatches, mut centres) = (swatches(colours), Vec::new());
    for _ in 0..count {
        let Some(start) = best_addition(&swatches, &centres) else { break };
        centres.push(start);
        for _ in 0..ROUNDS {
            centres = clusters(&swatches, &centres).map(|cluster| mean(&cluster)).collect();
        }
    }
    let mut chosen = Vec::from_iter(clusters(&swatches, &centres).filter_map(medoid));
    chosen.sort_by(|one, other| one.shade.0[0].total_cmp(&other.shade.0[0]));
    chosen.iter().map(|swatch| swatch.colour).collect()
}

fn swatches(colours: &[Colour]) -> Vec<Swatch> {
    let mut bins = BTreeMap::<_, ([u64; 3], u64)>::new();
    for colour in colours {
        let (sums, count) = bins.entry(colour.0.map(|channel| channel >> 4)).or_default();
        (0..3).for_each(|at| sums[at] += u64::from(colour.0[at]));
        *count += 1;
    }
    let swatch = |(sums, count): ([u64; 3], u64)| {
        let colour = Colour(sums.map(|sum| ((sum + count / 2) / count) as u8));
        Swatch { colour, shade: Shade::of(colour), weight: (count as f32).sqrt() }
    };
    bins.into_values().map(swatch).collect()
}

/// Of some of the shades and the one served worst, that which takes away the most error.
fn best_addition(swatches: &[Swatch], centres: &[Shade]) -> Option<Shade> {
    if centres.is_empty() {
        return swatches.first().map(|swatch| swatch.shade);
    }
    let error = |Swatch { shade, .. }: &Swatch| shade.distance(centres[shade.nearest(centres)]);
    let errors = Vec::from_iter(swatches.iter().map(error));
    let gain = |start: Shade| -> f32 {
        let gain = |(swatch, error): (&Swatch, &f32)| {
            swatch.weight * (error - swatch.shade.distance(start)).max(0.0)
        };
        swatches.iter().zip(&errors).map(gain).sum()
    };
    let worst = swatches.iter().zip(&errors).max_by(|one, other| one.1.total_cmp(other.1))?.0;
    let starts = swatches.iter().step_by((swatches.len() / 64) | 1).chain([worst]);
    let gains =
        starts.map(|start| (start.shade, gain(start.shade))).filter(|(_, gain)| *gain > 1e-6);
    gains.max_by(|one, other| one.1.total_cmp(&other.1)).map(|(start, _)| start)
}

/// The swatches nearest to each centre that has any.
fn clusters<'a>(
    swatches: &'a [Swatch],
    centres: &[Shade],
) -> impl Iterator<Item = Vec<&'a Swatch>> + use<'a> {
    let mut clusters = vec![Vec::new(); centres.len()];
    swatches.iter().for_each(|swatch| clusters[swatch.shade.nearest(centres)].push(swatch));
    clusters.into_iter().filter(|cluster| !cluster.is_empty())
}

fn mean(cluster: &[&Swatch]) -> Shade {
    let weight: f32 = cluster.iter().map(|swatch| swatch.weight).sum();
    let sum = |at: usize| cluster.iter().map(|one| one.weight * one.shade.0[at]).sum::<f32>();
    Shade([0, 1, 2].map(|at| sum(at) / weight))
}

/// The member that is least far from all the others.
fn medoid(cluster: Vec<&Swatch>) -> Option<&Swatch> {
    let remoteness = |one: &Swatch| -> f32 {
        cluster.iter().map(|other| other.weight * other.shade.distance(one.shade).sqrt()).sum()
    };
    let rated = cluster.iter().map(|&swatch| (swatch, remoteness(swatch)));
    rated.min_by(|one, other| one.1.total_cmp(&other.1)).map(|(swatch, _)| swatch)
}
