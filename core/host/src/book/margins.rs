//! The part of a page that may be printed on.

use super::options::BookOptions;
use crate::picture::RenderError;
use crate::picture::draw::Rect;
use crate::picture::paper::{INCH, LEAST_MARGIN, Paper};
use crate::picture::print::Measures;

/// The most pages, and the inner margin in inches that print-on-demand services require for them.
const GUTTERS: [(usize, f32); 5] =
    [(150, 0.375), (300, 0.5), (500, 0.625), (700, 0.75), (usize::MAX, 0.875)];

/// What those services require at the other edges.
const OTHER_EDGES: f32 = 0.25;

/// From the foot of the body to the baseline of the page number.
const FOOTER: f32 = 22.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Margins {
    paper: Paper,
    /// What the binding adds to the inner margin.
    binding: f32,
}

impl Margins {
    pub(super) fn thinnest(options: &BookOptions) -> Self {
        Self::for_pages(options.paper, options.bound, 0)
    }

    fn for_pages(paper: Paper, is_bound: bool, pages: usize) -> Self {
        let gutter = GUTTERS.iter().find(|(most, _)| is_bound && pages <= *most);
        Self { paper, binding: gutter.map_or(0.0, |(_, inches)| (inches - OTHER_EDGES) * INCH) }
    }

    pub(super) fn is_bound(self) -> bool {
        self.binding > 0.0
    }

    /// The margins for a book of this many pages, if these are too narrow for it.
    pub(super) fn widened_for(self, pages: usize) -> Option<Self> {
        Some(Self::for_pages(self.paper, self.is_bound(), pages))
            .filter(|wider| wider.binding > self.binding)
    }

    /// Whether the page at this place, from 0, has its binding on the right.
    pub(super) fn is_left_hand(self, page: usize) -> bool {
        self.is_bound() && page % 2 == 1
    }

    /// Where the puzzles and the text of a page go.
    pub(super) fn body(self, page: usize) -> Rect {
        self.within(self.paper.margin(), page)
    }

    /// The body of a page whose one puzzle needs all the room that there is.
    pub(super) fn widest_body(self, page: usize) -> Rect {
        self.within(LEAST_MARGIN, page)
    }

    /// The baseline of the page number.
    pub(super) fn footer(self) -> f32 {
        self.paper.points().1 - self.paper.margin()
    }

    /// Refuses a figure that is too large even for a page of its own.
    pub(super) fn check(self, measures: Measures) -> Result<(), RenderError> {
        let holds = |margins: Self| measures.fits(margins.widest_body(0).size());
        if holds(self) {
            return Ok(());
        }
        // On other paper the book has another number of pages, so the advice must hold for any.
        let will_do = |paper| holds(Self::for_pages(paper, self.is_bound(), usize::MAX));
        let enough = self.paper.enlarged(measures.extent(measures.least_cell), will_do);
        Err(RenderError::PaperTooSmall { paper: self.paper, enough })
    }

    fn within(self, margin: f32, page: usize) -> Rect {
        let left = if self.is_left_hand(page) { margin } else { margin + self.binding };
        let width = self.paper.points().0 - 2.0 * margin - self.binding;
        Rect { left, top: margin, width, height: self.footer() - FOOTER - margin }
    }
}
