//! Drawing in pixels.

use ab_glyph::{Font as _, GlyphId};
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use tiny_skia::{Color, FillRule, LineCap, Paint, PathBuilder, Pixmap, Stroke, Transform};

use super::canvas::{Canvas, Point, Rect};
use super::font::{FACES, Font, Glyph, UNITS_PER_EM};
use crate::document::Colour;
use crate::picture::error::{MAX_PIXELS, MAX_SIDE, RenderError};

/// An opaque picture.
#[derive(Clone)]
pub(crate) struct Raster {
    pixmap: Pixmap,
}

impl Raster {
    pub(crate) fn new(width: u64, height: u64) -> Result<Self, RenderError> {
        let fits = width.max(height) <= MAX_SIDE && width * height <= MAX_PIXELS;
        let pixmap = fits.then(|| Pixmap::new(width as u32, height as u32)).flatten();
        let mut pixmap = pixmap.ok_or(RenderError::TooManyPixels { width, height })?;
        pixmap.fill(Color::WHITE);
        Ok(Self { pixmap })
    }

    pub(crate) fn width(&self) -> usize {
        self.pixmap.width() as usize
    }

    pub(crate) fn height(&self) -> usize {
        self.pixmap.height() as usize
    }

    /// Red, green, blue and 255 for each pixel, in reading order.
    pub(crate) fn pixels(&self) -> &[[u8; 4]] {
        self.pixmap.data().as_chunks().0
    }

    pub(crate) fn to_png(&self) -> Result<Vec<u8>, RenderError> {
        let pixels = Vec::from_iter(self.pixels().iter().map(|&[rgb @ .., _]| rgb));
        encode_png(pixels.as_flattened(), self.width(), self.height(), ExtendedColorType::Rgb8)
    }

    fn pixels_mut(&mut self) -> &mut [[u8; 4]] {
        self.pixmap.data_mut().as_chunks_mut().0
    }

    /// Lays a share of a colour on a pixel, if that is in the picture.
    fn tint(&mut self, x: i64, y: i64, share: f32, colour: Colour) {
        let (width, height) = (self.width(), self.height());
        if (0..width as i64).contains(&x) && (0..height as i64).contains(&y) {
            let pixel = &mut self.pixels_mut()[y as usize * width + x as usize];
            for (under, over) in pixel.iter_mut().zip(colour.0) {
                let change = (f32::from(over) - f32::from(*under)) * share.min(1.0);
                *under = (f32::from(*under) + change + 0.5) as u8;
            }
        }
    }
}

impl Canvas for Raster {
    fn fill(&mut self, area: Rect, Colour([red, green, blue]): Colour) {
        let (width, height) = (self.width(), self.height());
        let span = |from: f32, length: f32, limit: usize| {
            (from.round() as usize).min(limit)..((from + length).round() as usize).min(limit)
        };
        let columns = span(area.left, area.width, width);
        for row in span(area.top, area.height, height) {
            self.pixels_mut()[row * width..][columns.clone()].fill([red, green, blue, u8::MAX]);
        }
    }

    fn stroke(&mut self, from: Point, to: Point, width: f32, colour: Colour) {
        let mut path = PathBuilder::new();
        path.move_to(from.0, from.1);
        path.line_to(to.0, to.1);
        if let Some(path) = path.finish() {
            let stroke = Stroke { width, line_cap: LineCap::Round, ..Stroke::default() };
            self.pixmap.stroke_path(&path, &paint(colour), &stroke, Transform::identity(), None);
        }
    }

    fn disc(&mut self, (x, y): Point, radius: f32, colour: Colour) {
        if let Some(path) = PathBuilder::from_circle(x, y, radius) {
            let paint = paint(colour);
            self.pixmap.fill_path(&path, &paint, FillRule::Winding, Transform::identity(), None);
        }
    }

    fn text(&mut self, text: &str, (middle, baseline): Point, font: Font, colour: Colour) {
        const SMALLEST_VISIBLE: f32 = 1.5;
        if font.size < SMALLEST_VISIBLE {
            return;
        }
        let line = font.set(text);
        let (face, mut pen) = (&FACES[line.face].outlines, middle - line.width / 2.0);
        let scale = font.size * face.height_unscaled() / UNITS_PER_EM;
        for Glyph { id, advance, offset: (right, up), .. } in line.glyphs {
            let place = (pen + right * font.size, baseline.round() - up * font.size);
            pen += advance * font.size;
            if let Some(outline) =
                face.outline_glyph(GlyphId(id).with_scale_and_position(scale, place))
            {
                let corner = outline.px_bounds().min;
                let (left, top) = (corner.x as i64, corner.y as i64);
                outline.draw(|x, y, share| {
                    self.tint(left + i64::from(x), top + i64::from(y), share, colour);
                });
            }
        }
    }
}

fn paint(Colour([red, green, blue]): Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

pub(crate) fn encode_png(
    pixels: &[u8],
    width: usize,
    height: usize,
    layout: ExtendedColorType,
) -> Result<Vec<u8>, RenderError> {
    let mut png = Vec::new();
    PngEncoder::new_with_quality(&mut png, CompressionType::Default, FilterType::Up)
        .write_image(pixels, width as u32, height as u32, layout)
        .map_err(|error| RenderError::Encoding(error.to_string()))?;
    Ok(png)
}
