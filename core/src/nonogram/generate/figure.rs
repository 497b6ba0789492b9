//! Drawing a thing that can be named, a little differently each time.

use core::ops::Range;

use super::figures::{FACING, Part, Presence, SIDE, SIDEWAYS};
use super::stroke::Stroke;
use crate::nonogram::symmetry::Orbits;
use crate::random::Random;
use crate::{Size, Symmetry};

/// The strokes of one figure.
#[derive(Clone, Copy)]
pub(super) struct Figure {
    /// The parts still to be drawn.
    parts: &'static [Part],
    pub(super) orbits: Orbits,
    /// How far the middle of the figure is pushed across and down; for one that faces the viewer,
    /// across means outwards.
    bulge: [isize; 2],
    /// Which colour the figure's first ink is.
    first_colour: usize,
}

impl Figure {
    /// Most often a figure, if some has this symmetry and the board would show it well.
    pub(super) fn choose(
        size: Size,
        colours: usize,
        symmetry: Symmetry,
        random: &mut Random,
    ) -> Option<Self> {
        let (short, long) = (size.width().min(size.height()), size.longer_side());
        let percent = match short {
            _ if 2 * long > 3 * short || !(1..=3).contains(&colours) => 0,
            10..12 => 40,
            12..=128 => 85,
            _ => 0,
        };
        let faces = match symmetry {
            Symmetry::Any => random.below(FACING.len() + SIDEWAYS.len()) < FACING.len(),
            Symmetry::Mirror => true,
            Symmetry::None => false,
            _ => return None,
        };
        let (figures, orbits) =
            if faces { (FACING, Orbits::MIRROR) } else { (SIDEWAYS, Orbits::NONE) };
        let parts = figures.get(random.below(figures.len()))?;
        random.chance(percent).then_some(Self { parts, orbits, bulge: [0; 2], first_colour: 0 })
    }

    /// The same figure in other proportions and colours.
    pub(super) fn varied(self, colours: usize, random: &mut Random) -> Self {
        let bulge = [3, 4].map(|most| random.below(2 * most + 1) as isize - most as isize);
        Self { bulge, first_colour: random.below(colours), ..self }
    }

    pub(super) fn next_stroke(
        &mut self,
        size: Size,
        colours: usize,
        random: &mut Random,
    ) -> Option<Stroke> {
        let part = loop {
            let others =
                self.parts.iter().skip(1).take_while(|part| part.presence == Presence::Instead);
            let (choices, rest) = self.parts.split_at_checked(1 + others.count())?;
            self.parts = rest;
            let part = choices.get(random.below(choices.len()))?;
            if part.presence != Presence::Maybe || random.chance(50) {
                break part;
            }
        };
        let [left, top, right, bottom] = part.bounds.map(isize::from);
        // The edges stay where they are, so that the figure fills the board.
        let from_edge = |at: isize| at.min(SIDE - at);
        let across = |at: isize| {
            let outwards = (at - SIDE / 2).signum() * from_edge(at).min(SIDE / 2 - from_edge(at));
            let leeway = if self.orbits == Orbits::MIRROR { outwards } else { from_edge(at) };
            FINE * at + self.bulge[0] * leeway
        };
        let down = |at: isize| FINE * at + self.bulge[1] * from_edge(at) * 2 / 3;
        let turn = (self.first_colour + usize::from(part.ink)).checked_rem(colours).unwrap_or(0);
        Some(Stroke {
            shape: part.shape,
            colour: if part.ink == 0 { 0 } else { 1 + turn as u8 },
            rows: snapped(down(top)..down(bottom), size.height()),
            columns: snapped(across(left)..across(right), size.width()),
        })
    }
}

/// A bulge is reckoned in so many parts of a figure's unit.
const FINE: isize = 16;

/// The nearest whole cells to a stretch of a figure's side, and at least one.
fn snapped(fine: Range<isize>, cells: usize) -> Range<usize> {
    const WHOLE: usize = (SIDE * FINE) as usize;
    let nearest = |at: isize| (at as usize * cells + WHOLE / 2) / WHOLE;
    let start = nearest(fine.start).min(cells - 1);
    start..nearest(fine.end).max(start + 1)
}
