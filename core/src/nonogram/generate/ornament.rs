//! Drawing a pattern, as on a tile: ever smaller rings and patches, repeated by a symmetry.

use core::ops::Range;

use super::stroke::{Shape, Stroke};
use crate::nonogram::symmetry::Orbits;
use crate::random::Random;
use crate::table::Access;
use crate::{Difficulty, Size};

/// A board of so few cells has so few pictures that each is welcome, however sparse or full.
pub(super) const TINY: usize = 16;

/// The strokes of one ornament.
pub(super) struct Ornament {
    /// The length that shapes are measured by.
    side: usize,
    /// The shapes drawn so far, and in all. The last one is the centrepiece.
    drawn: usize,
    count: usize,
    /// How many shapes it takes to do the work of one that is repeated eight times.
    crowd: usize,
    /// Shapes are cut out, not painted, while more cells than this are coloured.
    coverage: usize,
    /// The width of a ring's band.
    band: usize,
    /// In sixteenths, how much smaller than usual the shapes are.
    fineness: usize,
    colour: usize,
    /// The inside of the last shape, if that is a ring.
    hollow: Option<Stroke>,
}

impl Ornament {
    /// Each of the pictures that were `rejected` makes a puzzle above the easy level a little finer.
    pub(super) fn new(
        size: Size,
        colours: usize,
        orbits: Orbits,
        difficulty: Difficulty,
        rejected: usize,
        random: &mut Random,
    ) -> Self {
        let side = size.area().isqrt().min(2 * size.width().min(size.height()));
        let (percent, fineness) = match difficulty {
            Difficulty::Easy => (62, 0),
            Difficulty::Medium => (47, (rejected / 4).min(8)),
            Difficulty::Hard => (42, (2 + rejected / 2).min(16)),
        };
        // Colours give a solver more to go on, which more background makes up for.
        let percent = percent - 2 * colours.saturating_sub(1).min(4);
        // Sparse shapes on a huge board would take more mending than painting.
        let percent = percent + (side / 32).min(16);
        let percent = if size.area() <= TINY { percent - 30 + random.below(70) } else { percent };
        let crowd = match orbits.order() {
            1 => 5,
            2 => 3,
            4 => 2,
            _ => 1,
        };
        let squares = size.area().checked_div(side * side).unwrap_or(1);
        // More shapes than on a board of 64 make long clues, and add little to the pattern.
        let count = (2 + side.min(64) / 8) * crowd * squares * (8 + fineness) / 8;
        Self {
            side,
            drawn: 0,
            count: count.max(2 * colours) + 1,
            crowd: crowd * squares,
            coverage: size.area() * percent / 100,
            band: 1 + side * (16 - fineness) / 224,
            fineness,
            colour: rejected,
            hollow: None,
        }
    }

    pub(super) fn next_stroke(
        &mut self,
        size: Size,
        colours: usize,
        coloured: usize,
        random: &mut Random,
    ) -> Option<Stroke> {
        if self.hollow.is_some() || self.drawn >= self.count {
            return self.hollow.take();
        }
        self.drawn += 1;
        let is_centrepiece = self.drawn == self.count && size.area() > TINY;
        let shapes = [Shape::Oval, Shape::Oval, Shape::Diamond, Shape::Diamond, Shape::Block];
        let shape = shapes.at(random.below(shapes.len()));
        let [rows, columns] =
            if is_centrepiece { self.centre(size, random) } else { self.place(size, random) };
        let is_cut_out = coloured > self.coverage;
        self.colour += 1;
        let ink = self.colour.checked_rem(colours).map_or(0, |turn| 1 + turn as u8);
        let (colour, inside) = if is_cut_out { (0, ink) } else { (ink, 0) };

        let band =
            self.band + usize::from(shape != Shape::Block && random.chance(50 - 3 * self.fineness));
        if rows.len().min(columns.len()) > 2 * band && (is_centrepiece || random.chance(67)) {
            let inset = |range: &Range<usize>| range.start + band..range.end - band;
            self.hollow = Some(Stroke {
                shape,
                colour: inside,
                rows: inset(&rows),
                columns: inset(&columns),
            });
        }
        Some(Stroke { shape, colour, rows, columns })
    }

    fn centre(&self, size: Size, random: &mut Random) -> [Range<usize>; 2] {
        let across = self.side * (3 + random.below(4)) / 12;
        [size.height(), size.width()].map(|length| {
            let margin = (length.saturating_sub(across) / 2).min((length - 1) / 2);
            margin..length - margin
        })
    }

    /// A box anywhere on the board, but often on a diagonal or the middle row, or at an edge.
    fn place(&self, size: Size, random: &mut Random) -> [Range<usize>; 2] {
        let shrinking = (12 * self.crowd + 3 * (self.drawn - 1)) * (16 + self.fineness);
        let across = (16 * self.side * (4 + random.below(4)) * self.crowd).checked_div(shrinking);
        let across = across.unwrap_or(0).max(1 + ((self.side - 1) / 4).min(2));
        let (width, height) = (across.min(size.width()), across.min(size.height()));
        let (spare_width, spare_height) = (size.width() - width, size.height() - height);
        let left = if self.drawn == 1 { 0 } else { random.below(spare_width + 1) };
        let top = match random.below(2 + self.crowd) {
            0 => (left * spare_height).checked_div(spare_width).unwrap_or(0),
            1 => spare_height / 2,
            _ => random.below(spare_height + 1),
        };
        [top..top + height, left..left + width]
    }
}
