//! Finding the cells of pixel art that was enlarged, by any factor, with or without grid lines.
//!
//! Colours change only between cells. So the size of a cell is the largest period in which the
//! places of change, across and down alike, all fall close together.

use std::ops::Range;

use image::{Rgba, RgbaImage};

use super::flat::{self, NOISE, distance};
use super::opacity::{premultiply, unmultiply};

const MOST_CELLS: usize = 1024;

/// The widest grid line, as a share of the period.
const WIDEST_LINE: f64 = 0.4;

/// With fewer places of change than this, the image's own sides must lie between cells too.
const TELLING_EDGES: usize = 5;

/// The image with one pixel for each cell; `None` if it shows no cells.
pub(super) fn one_pixel_a_cell(pixels: &RgbaImage, is_noisy: bool) -> Option<RgbaImage> {
    let mut sides = [false, true].map(|is_down| Side::of(pixels, is_down, is_noisy));
    if sides.iter().all(|side| side.edges.len() < TELLING_EDGES) {
        sides.iter_mut().for_each(Side::count_own_ends);
    }
    let span = sides.iter().map(Side::span).max()?;
    // Unruled, an edge is off its place by rounding alone, or by a little blur.
    let (jitter, share) = if is_noisy { (1.5, 0.95) } else { (0.99, 1.0) };
    let cells_for = |count: usize| {
        // The first and the last edge may lie on different sides of their grid lines.
        let periods = [0.0, -0.5, 0.5, -1.0, 1.0, -2.0, 2.0, -3.0, 3.0]
            .map(|off| (span as f64 + off) / count as f64);
        let fits = periods.into_iter().filter(|&period| period >= 2.0).filter_map(|period| {
            Some([sides[0].fit(period, share)?, sides[1].fit(period, share)?])
        });
        let spread = |fits: &[Fit; 2]| fits[0].spread + fits[1].spread;
        let fits = fits.min_by(|one, other| spread(one).total_cmp(&spread(other)))?;
        let fits = [0, 1].map(|axis| sides[axis].refined(fits[axis], share));
        let ruled = [0, 1].map(|axis| sides[axis].cells(fits[axis], true));
        if has_lines(pixels, &ruled) {
            return Some(ruled);
        }
        let is_close = fits.iter().all(|fit| fit.spread <= jitter);
        is_close.then(|| [0, 1].map(|axis| sides[axis].cells(fits[axis], false)))
    };
    let [columns, rows] = (1..=MOST_CELLS.min(span / 2)).find_map(cells_for)?;
    if columns.len() < 2 || rows.len() < 2 {
        return None;
    }
    let cells = RgbaImage::from_fn(columns.len() as u32, rows.len() as u32, |x, y| {
        let (across, down) = (&columns[x as usize], &rows[y as usize]);
        if !is_noisy {
            return pixels[(centre(across), centre(down))];
        }
        let middle =
            |all: &Range<u32>| all.start + all.len() as u32 / 4..all.end - all.len() as u32 / 4;
        let inside = middle(down).flat_map(|y| middle(across).map(move |x| pixels[(x, y)].0));
        Rgba(unmultiply(flat::mean(inside.map(|pixel| (premultiply(pixel), 1)))))
    });
    Some(if is_noisy { flat::without_noise(&cells) } else { cells })
}

fn centre(pixels: &Range<u32>) -> u32 {
    pixels.start.midpoint(pixels.end - 1)
}

/// Whether lines of one colour run between all the cells, and stand out from a fair share of them.
fn has_lines(pixels: &RgbaImage, [columns, rows]: &[Vec<Range<u32>>; 2]) -> bool {
    // A cell's centre, the line after it, and the next cell's centre.
    let crossing = |pair: &[Range<u32>]| {
        let line = Some(pair[0].end..pair[1].start).filter(|line| !line.is_empty())?;
        Some([&pair[0], &line, &pair[1]].map(centre))
    };
    let crossings =
        |cells: &[Range<u32>]| cells.windows(2).map(crossing).collect::<Option<Vec<_>>>();
    let (Some(across), Some(down)) = (crossings(columns), crossings(rows)) else { return false };
    if across.len().min(down.len()) < 2 {
        return false;
    }
    let across = across.iter().flat_map(|xs| rows.iter().map(|row| xs.map(|x| (x, centre(row)))));
    let down = down.iter().flat_map(|ys| columns.iter().map(|at| ys.map(|y| (centre(at), y))));
    let shades = across.chain(down).map(|places| places.map(|place| premultiply(pixels[place].0)));
    let shades = Vec::from_iter(shades);
    let usual = [0, 1, 2, 3].map(|channel| {
        let mut levels = Vec::from_iter(shades.iter().map(|[_, line, _]| line[channel]));
        *levels.select_nth_unstable(shades.len() / 2).1
    });
    // Every fifth line may be darker, and compression tints a thin line like the cells beside it.
    let alike = shades.iter().filter(|[_, line, _]| distance(*line, usual) <= 3.0 * NOISE);
    let stands_out = |[before, line, after]: &&[_; 3]| {
        distance(*line, *before).min(distance(*line, *after)) > NOISE / 3.0
    };
    4 * alike.clone().count() >= 3 * shades.len()
        && 5 * alike.filter(stands_out).count() >= shades.len()
}

/// The places along one side of the image at which colours change, each with how much they do.
struct Side {
    length: usize,
    edges: Vec<(usize, f64)>,
}

/// The edges lie from `start` to `start + spread`, give or take whole periods.
#[derive(Clone, Copy)]
struct Fit {
    period: f64,
    start: f64,
    spread: f64,
}

impl Side {
    fn of(pixels: &RgbaImage, is_down: bool, is_noisy: bool) -> Self {
        let length = if is_down { pixels.height() } else { pixels.width() } as usize;
        let (mut change, floor) = (vec![0.0; length + 1], if is_noisy { NOISE } else { 0.0 });
        for (x, y, pixel) in pixels.enumerate_pixels() {
            let (place, before) =
                if is_down { (y, (x, y.max(1) - 1)) } else { (x, (x.max(1) - 1, y)) };
            if pixels[before] != *pixel {
                let step = distance(premultiply(pixels[before].0), premultiply(pixel.0));
                change[place as usize] += f64::from((step - floor).max(0.0));
            }
        }
        // A blurred edge is where its change peaks. Ripples beside it are far weaker, and the two
        // sides of a thin line about equal.
        let is_edge = |&place: &usize| {
            let beside = change[place.saturating_sub(2)..(place + 3).min(length)].iter();
            let is_peak = || beside.into_iter().all(|&other| change[place] >= 0.7 * other);
            change[place] > 0.0 && (!is_noisy || is_peak())
        };
        Self {
            length,
            edges: (1..length).filter(is_edge).map(|place| (place, change[place])).collect(),
        }
    }

    fn count_own_ends(&mut self) {
        let weight = self.edges.iter().map(|edge| edge.1).fold(1.0, f64::max);
        self.edges.insert(0, (0, weight));
        self.edges.push((self.length, weight));
    }

    fn span(&self) -> usize {
        self.edges.last().zip(self.edges.first()).map_or(0, |(last, first)| last.0 - first.0)
    }

    /// The narrowest part of the period that holds this share of the change, if it is narrow.
    fn fit(&self, period: f64, share: f64) -> Option<Fit> {
        let phase = |&(place, weight): &(usize, f64)| (place as f64 % period, weight);
        let mut phases = Vec::from_iter(self.edges.iter().map(phase));
        phases.sort_unstable_by(|one, other| one.0.total_cmp(&other.0));
        let wanted = (share - 1e-9) * phases.iter().map(|phase| phase.1).sum::<f64>();
        let count = phases.len();
        // Twice round, for a part that wraps.
        let at = |number: usize| phases[number % count].0 + (number / count) as f64 * period;
        let (mut end, mut held) = (0, 0.0);
        let mut best = Fit { period, start: 0.0, spread: if count == 0 { 0.0 } else { period } };
        for first in 0..count {
            while held < wanted && end < first + count {
                (held, end) = (held + phases[end % count].1, end + 1);
            }
            let spread = at(end - 1) - at(first);
            if spread < best.spread {
                best = Fit { period, start: at(first), spread };
            }
            held -= phases[first].1;
        }
        Some(best).filter(|fit| fit.spread <= WIDEST_LINE * period)
    }

    /// The closest fit nearby. An enlargement's width and height are each rounded to whole pixels,
    /// so their periods differ a little.
    fn refined(&self, fit: Fit, share: f64) -> Fit {
        let stretch = |eighths: i32| 1.0 + f64::from(eighths) / 8.0 / self.length as f64;
        let fits = (-8..=8).filter_map(|eighths| self.fit(fit.period * stretch(eighths), share));
        fits.fold(fit, |best, fit| if fit.spread < best.spread - 1e-6 { fit } else { best })
    }

    /// The pixels of each cell of which at least half shows. Beyond a grid's outer lines lies a
    /// margin, unless just one cell fits there.
    fn cells(&self, Fit { period, start, spread }: Fit, is_ruled: bool) -> Vec<Range<u32>> {
        let (length, line) = (self.length as f64, if is_ruled { spread } else { 0.0 });
        let (first, last) = match (self.edges.first(), self.edges.last()) {
            (Some(first), Some(last)) if is_ruled => (first.0 as f64, last.0 as f64),
            _ => (0.0, length),
        };
        let is_one_cell = |room: f64| room <= period + 1.0;
        let from = if is_one_cell(first) { 0.0 } else { first };
        let to = if is_one_cell(length - last) { length } else { last };
        let cell = |number: i32| {
            let before = start + (spread - line) / 2.0 + f64::from(number) * period;
            let [begin, end] =
                [before + line, before + period].map(|at| at.clamp(from, to).round());
            (2.0 * (end - begin) > period - line).then_some(begin as u32..end as u32)
        };
        (-2..=(length / period) as i32).filter_map(cell).collect()
    }
}
