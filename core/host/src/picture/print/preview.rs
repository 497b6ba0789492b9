//! A page in pixels.

use crate::document::Colour;
use crate::picture::draw::{Canvas, Font, Point, Raster, Rect};
use crate::picture::error::RenderError;
use crate::picture::paper::Paper;

/// A PNG of a page, this many pixels high.
pub(crate) fn preview(
    paper: Paper,
    pixels: u32,
    draw: impl FnOnce(&mut dyn Canvas),
) -> Result<Vec<u8>, RenderError> {
    let ((width, height), pixels) = (paper.points(), pixels.max(1));
    let zoom = pixels as f32 / height;
    let raster = Raster::new((width * zoom).round().max(1.0) as u64, pixels.into())?;
    let mut canvas = Zoomed { raster, zoom };
    draw(&mut canvas);
    canvas.raster.to_png()
}

struct Zoomed {
    raster: Raster,
    zoom: f32,
}

impl Zoomed {
    fn at(&self, (x, y): Point) -> Point {
        (x * self.zoom, y * self.zoom)
    }
}

impl Canvas for Zoomed {
    fn fill(&mut self, area: Rect, colour: Colour) {
        let ((left, top), (width, height)) = (self.at(area.at(0.0, 0.0)), self.at(area.size()));
        self.raster.fill(Rect { left, top, width, height }, colour);
    }

    /// As a fill, a line thinner than a pixel would come and go.
    fn rule(&mut self, area: Rect, colour: Colour) {
        let (from, to, width) = area.as_line();
        self.stroke(from, to, width, colour);
    }

    fn stroke(&mut self, from: Point, to: Point, width: f32, colour: Colour) {
        self.raster.stroke(self.at(from), self.at(to), width * self.zoom, colour);
    }

    fn disc(&mut self, centre: Point, radius: f32, colour: Colour) {
        self.raster.disc(self.at(centre), radius * self.zoom, colour);
    }

    fn text(&mut self, text: &str, middle: Point, font: Font, colour: Colour) {
        self.raster.text(text, self.at(middle), font.sized(font.size * self.zoom), colour);
    }
}
