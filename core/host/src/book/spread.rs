//! Spreading figures over pages.

use std::ops::Range;

use crate::picture::draw::{Canvas, Point, Rect};
use crate::picture::print::{Figure, Measures};

/// The figures of one page, in equal places that fill an area.
pub(super) struct Spread {
    pub(super) figures: Range<usize>,
    /// One for each figure. Neighbours of one family and size share theirs, and so look alike.
    measures: Vec<Measures>,
    columns: usize,
    rows: usize,
    gap: f32,
    /// The size of each place.
    space: Point,
}

/// An area, and the gap between the figures in it.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) size: Point,
    pub(super) gap: f32,
}

impl Spread {
    /// Some of the figures in the rows and columns that print them largest, with this many places.
    pub(super) fn new(
        all: &[Figure<'_>],
        figures: Range<usize>,
        places: usize,
        room: Room,
    ) -> Self {
        let mut measures = Vec::new();
        for series in all[figures.clone()].chunk_by(are_alike) {
            let shared = series.iter().map(|figure| figure.measures).reduce(Measures::covering);
            measures.extend(series.iter().filter_map(|_| shared));
        }
        let Room { size: (width, height), gap } = room;
        let share = |length: f32, parts: usize| (length + gap) / parts as f32 - gap;
        let space = |columns| (share(width, columns), share(height, places.div_ceil(columns)));
        // Where the cells are as large as they may be either way, the squarer places win.
        let merit = |columns: &usize| {
            let (width, height) = space(*columns);
            (ease(&measures, (width, height)), width.min(height))
        };
        let order = |one: &usize, other: &usize| merit(one).partial_cmp(&merit(other));
        let columns =
            (1..=places).rev().max_by(|one, other| order(one, other).unwrap_or(one.cmp(other)));
        let columns = columns.unwrap_or(1);
        Self {
            figures,
            columns,
            rows: places.div_ceil(columns),
            gap,
            space: space(columns),
            measures,
        }
    }

    pub(super) fn places(&self) -> usize {
        self.columns * self.rows
    }

    pub(super) fn is_legible(&self) -> bool {
        self.measures.iter().all(|measures| measures.fits(self.space))
    }

    /// The side of each figure's cells.
    pub(super) fn cells(&self) -> impl Iterator<Item = f32> {
        self.measures.iter().map(|measures| measures.cell_in(self.space))
    }

    /// The space of the figure at this place on the page, from the corner of the room.
    pub(super) fn space_of(&self, place: usize) -> Rect {
        let (width, height) = self.space;
        let tallest = self.measures.iter().map(|own| own.height_in(self.space)).fold(0.0, f32::max);
        let (row, column) = ((place / self.columns) as f32, (place % self.columns) as f32);
        let top = row * (height + self.gap) + 0.4 * (height - tallest);
        Rect { left: column * (width + self.gap), top, width, height }
    }

    pub(super) fn draw(&self, canvas: &mut dyn Canvas, all: &[Figure<'_>], (left, top): Point) {
        for (place, figure) in all[self.figures.clone()].iter().enumerate() {
            let space = self.space_of(place);
            let space = Rect { left: left + space.left, top: top + space.top, ..space };
            figure.draw(canvas, space, self.measures[place]);
        }
    }
}

/// How many times its least size the most cramped figure has.
fn ease(measures: &[Measures], space: Point) -> f32 {
    measures.iter().map(|own| own.cell_in(space) / own.least_cell).fold(f32::INFINITY, f32::min)
}

fn are_alike(one: &Figure<'_>, other: &Figure<'_>) -> bool {
    (one.puzzle.kind(), one.puzzle.size()) == (other.puzzle.kind(), other.puzzle.size())
}

/// For each figure the first of these numbers to a page at which most of its series, the
/// neighbours of its family and size, have cells as large as they would like; or else 1.
pub(super) fn comfortable_shares(
    figures: &[Figure<'_>],
    counts: &[usize],
    room: Room,
    liked_cell: impl Fn(&Figure<'_>) -> f32,
) -> Vec<usize> {
    let mut shares = Vec::new();
    for series in figures.chunk_by(are_alike) {
        let suits = |&count: &usize| {
            let is_content = |&place: &usize| {
                let spread = Spread::new(series, place..place + 1, count, room);
                spread.is_legible() && spread.cells().all(|cell| cell >= liked_cell(&series[place]))
            };
            2 * (0..series.len()).filter(is_content).count() > series.len()
        };
        let share = counts.iter().copied().find(suits).unwrap_or(1);
        shares.extend(series.iter().map(|_| share));
    }
    shares
}

/// Gives a page of its own to each figure that is illegible at its share, and returns their places.
pub(super) fn make_legible(figures: &[Figure<'_>], shares: &mut [usize], room: Room) -> Vec<usize> {
    let is_crowded = |&place: &usize| {
        shares[place] > 1
            && !Spread::new(figures, place..place + 1, shares[place], room).is_legible()
    };
    let crowded: Vec<_> = (0..figures.len()).filter(is_crowded).collect();
    crowded.iter().for_each(|&place| shares[place] = 1);
    crowded
}

/// Fills pages in order. A figure's share is the most figures that its page may have.
pub(super) fn paginate(figures: &[Figure<'_>], shares: &[usize], room: Room) -> Vec<Spread> {
    let (mut spreads, mut start) = (Vec::new(), 0);
    while start < figures.len() {
        let (mut end, mut places) = (start + 1, shares[start]);
        while let Some(fewer) = shares.get(end).map(|&share| share.min(places))
            && end - start < fewer
            && Spread::new(figures, start..end + 1, fewer, room).is_legible()
        {
            (end, places) = (end + 1, fewer);
        }
        spreads.push(Spread::new(figures, start..end, places, room));
        start = end;
    }
    spreads
}

/// Lets the figures of a page that is not full take all its room, unless they carry on a series
/// and would then be larger than the rest of it.
pub(super) fn loosen(figures: &[Figure<'_>], spread: &mut Spread, room: Room) {
    let Range { start, end } = spread.figures;
    if start == 0 || !are_alike(&figures[start - 1], &figures[start]) {
        let loose = Spread::new(figures, start..end, end - start, room);
        if loose.is_legible() {
            *spread = loose;
        }
    }
}
