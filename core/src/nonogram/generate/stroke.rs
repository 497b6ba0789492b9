//! The plain shapes that pictures are made of.

use core::ops::Range;

/// A shape, as it fills its bounding box.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Shape {
    #[default]
    Block,
    Oval,
    /// The upper half of an oval.
    Dome,
    /// The lower half of an oval.
    Bowl,
    Diamond,
    /// A triangle that points up.
    Peak,
    /// A triangle that points down.
    Funnel,
    /// The lower left half of the box.
    Ramp,
    /// The lower right half of the box.
    Slope,
    /// A line from the top left to the bottom right.
    Fall,
    /// A line from the bottom left to the top right.
    Rise,
}

/// A shape in one colour, in a box of one cell or more that lies on the board.
#[derive(Clone, Default)]
pub(super) struct Stroke {
    pub(super) shape: Shape,
    pub(super) colour: u8,
    pub(super) rows: Range<usize>,
    pub(super) columns: Range<usize>,
}

impl Stroke {
    /// The columns that it covers in its `nth` row. There is at least one.
    pub(super) fn span(&self, nth: usize) -> Range<usize> {
        /// Shares of the box's sides are counted in so many parts.
        const WHOLE: usize = 256;
        let (width, height) = (self.columns.len(), self.rows.len());
        let per_row = |amount: usize| amount.checked_div(height).unwrap_or(0);
        let depth = per_row((2 * nth + 1) * WHOLE / 2);
        let off_middle = (2 * depth).abs_diff(WHOLE);
        let arc = |rise: usize| (WHOLE * WHOLE).saturating_sub(rise * rise).isqrt();
        let centred = |share: usize| {
            let margin = (width * (WHOLE - share) + WHOLE) / (2 * WHOLE);
            let margin = margin.min((width - 1) / 2);
            margin..width - margin
        };
        // Where the box's diagonal enters the row and leaves it.
        let (enters, leaves) = (per_row(nth * width), per_row((nth + 1) * width + height - 1));
        let line_end = (leaves + 1 + width.min(height) / 8).min(width);
        let span = match self.shape {
            Shape::Block => 0..width,
            Shape::Oval => centred(arc(off_middle) * 31 / 32),
            Shape::Dome => centred(arc(WHOLE - depth)),
            Shape::Bowl => centred(arc(depth)),
            Shape::Diamond => centred(WHOLE - off_middle),
            Shape::Peak => centred(per_row((4 * nth + 3) * WHOLE / 4)),
            Shape::Funnel => centred(per_row((4 * (height - nth) - 1) * WHOLE / 4)),
            Shape::Ramp => 0..leaves,
            Shape::Slope => width - leaves..width,
            Shape::Fall => enters..line_end,
            Shape::Rise => width - line_end..width - enters,
        };
        self.columns.start + span.start..self.columns.start + span.end
    }
}
