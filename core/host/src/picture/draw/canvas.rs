//! The few shapes that every picture is made of.

use super::font::{DIGIT_HEIGHT, Font};
use crate::document::Colour;

/// Right and down from the top left corner.
pub(crate) type Point = (f32, f32);

#[derive(Clone, Copy)]
pub(crate) struct Rect {
    pub(crate) left: f32,
    pub(crate) top: f32,
    pub(crate) width: f32,
    pub(crate) height: f32,
}

impl Rect {
    /// The point at these fractions of the width and the height.
    pub(crate) fn at(self, across: f32, down: f32) -> Point {
        (self.left + across * self.width, self.top + down * self.height)
    }

    pub(crate) fn size(self) -> Point {
        (self.width, self.height)
    }

    /// The ends and the width of the line that covers a thin rectangle.
    pub(crate) fn as_line(self) -> (Point, Point, f32) {
        if self.width > self.height {
            (self.at(0.0, 0.5), self.at(1.0, 0.5), self.height)
        } else {
            (self.at(0.5, 0.0), self.at(0.5, 1.0), self.width)
        }
    }

    pub(crate) fn centre(self) -> Point {
        self.at(0.5, 0.5)
    }

    /// The part that starts at these fractions and has these fractions of the width and height.
    pub(super) fn part(self, (across, down): Point, (width, height): Point) -> Self {
        let (left, top) = self.at(across, down);
        Self { left, top, width: width * self.width, height: height * self.height }
    }

    /// The rectangle from this one's top left corner to the other's bottom right corner.
    pub(super) fn through(self, other: Self) -> Self {
        let (right, bottom) = other.at(1.0, 1.0);
        Self { width: right - self.left, height: bottom - self.top, ..self }
    }
}

/// Something to draw on. It starts white.
pub(crate) trait Canvas {
    /// Fills a rectangle, with sharp edges.
    fn fill(&mut self, area: Rect, colour: Colour);

    /// Fills a thin rectangle that is a line, which must not vanish however small it is shown.
    fn rule(&mut self, area: Rect, colour: Colour) {
        self.fill(area, colour);
    }

    /// Draws a straight line with round ends.
    fn stroke(&mut self, from: Point, to: Point, width: f32, colour: Colour);

    fn disc(&mut self, centre: Point, radius: f32, colour: Colour);

    /// Writes one line of text, centred on a point of its baseline.
    fn text(&mut self, text: &str, middle: Point, font: Font, colour: Colour);
}

impl dyn Canvas + '_ {
    /// Writes a number in the middle of an area, at the font's size if that fits and else smaller.
    pub(super) fn number(&mut self, number: u64, area: Rect, font: Font, colour: Colour) {
        self.wrapped_number(number, usize::MAX, area, font, colour);
    }

    /// The same, on as many lines as it takes with at most `wrap` digits on each.
    pub(super) fn wrapped_number(
        &mut self,
        number: u64,
        wrap: usize,
        area: Rect,
        font: Font,
        colour: Colour,
    ) {
        const LINE_HEIGHT: f32 = 1.1;
        let digits = number.to_string();
        let lines = digits.len().div_ceil(wrap);
        let length = digits.len().div_ceil(lines);
        let widest = area.width / (length as f32 * font.digit_width());
        let size = font.size.min(widest).min(area.height / (lines as f32 * LINE_HEIGHT));
        let (x, y) = area.centre();
        for (line, start) in (0..digits.len()).step_by(length).enumerate() {
            let below = (line as f32 - (lines - 1) as f32 / 2.0) * LINE_HEIGHT;
            let baseline = y + size * (below + DIGIT_HEIGHT / 2.0);
            let end = digits.len().min(start + length);
            self.text(&digits[start..end], (x, baseline), font.sized(size), colour);
        }
    }
}
