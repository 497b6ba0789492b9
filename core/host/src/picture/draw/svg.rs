//! Drawing in SVG.

use std::fmt::{self, Write};

use quick_xml::escape::escape;

use super::canvas::{Canvas, Point, Rect};
use super::font::{self, Font};
use super::frame::PAPER;
use crate::document::Colour;
use crate::picture::error::{MAX_SVG_BYTES, RenderError};

/// An SVG document being written.
pub(crate) struct Svg {
    text: String,
}

impl Svg {
    pub(crate) fn new(width: u64, height: u64, title: &str) -> Self {
        let mut svg = Self { text: String::new() };
        svg.add(format_args!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{}" text-anchor="middle" stroke-linecap="round">"#,
            font::FAMILIES
        ));
        let title = font::clean(title);
        if !title.is_empty() {
            svg.add(format_args!("<title>{}</title>", escape(title)));
        }
        // Crisp edges keep seams from showing between cells, but would let a thin rule vanish
        // when the picture is scaled down.
        svg.add(format_args!(
            "<style>rect{{shape-rendering:crispEdges}}.rule{{shape-rendering:auto}}</style>"
        ));
        svg.fill(Rect { left: 0.0, top: 0.0, width: width as f32, height: height as f32 }, PAPER);
        svg
    }

    pub(crate) fn finish(mut self) -> Result<Vec<u8>, RenderError> {
        self.add(format_args!("</svg>"));
        if self.is_full() { Err(RenderError::TooManyShapes) } else { Ok(self.text.into_bytes()) }
    }

    fn is_full(&self) -> bool {
        self.text.len() > MAX_SVG_BYTES
    }

    fn add(&mut self, element: fmt::Arguments<'_>) {
        if !self.is_full() {
            // Writing to a string cannot fail.
            let _ = writeln!(self.text, "{element}");
        }
    }

    fn add_rect(&mut self, area: Rect, colour: Colour, class: &str) {
        let [x, y, width, height] = [area.left, area.top, area.width, area.height].map(short);
        self.add(format_args!(
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{colour}"{class}/>"#
        ));
    }
}

impl Canvas for Svg {
    fn fill(&mut self, area: Rect, colour: Colour) {
        self.add_rect(area, colour, "");
    }

    fn rule(&mut self, area: Rect, colour: Colour) {
        self.add_rect(area, colour, r#" class="rule""#);
    }

    fn stroke(&mut self, from: Point, to: Point, width: f32, colour: Colour) {
        let [x1, y1, x2, y2, width] = [from.0, from.1, to.0, to.1, width].map(short);
        self.add(format_args!(
            r#"<path d="M{x1} {y1}L{x2} {y2}" stroke="{colour}" stroke-width="{width}"/>"#
        ));
    }

    fn disc(&mut self, (x, y): Point, radius: f32, colour: Colour) {
        let [x, y, radius] = [x, y, radius].map(short);
        self.add(format_args!(r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{colour}"/>"#));
    }

    fn text(&mut self, text: &str, (x, y): Point, font: Font, colour: Colour) {
        let [x, y, size] = [x, y, font.size].map(short);
        let weight = if font.is_bold { r#" font-weight="bold""# } else { "" };
        self.add(format_args!(
            r#"<text x="{x}" y="{y}" font-size="{size}"{weight} fill="{colour}">{}</text>"#,
            escape(text)
        ));
    }
}

/// A number with at most two decimals.
fn short(number: f32) -> f64 {
    (f64::from(number) * 100.0).round() / 100.0
}
