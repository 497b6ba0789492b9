//! Drawing in PDF, where lengths are in points.

use krilla::color::{luma, rgb};
use krilla::destination::XyzDestination;
use krilla::geom::{self, PathBuilder};
use krilla::metadata::{Metadata, PageLayout};
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineCap, Paint, Stroke};
use krilla::surface::Surface;
use krilla::text::{GlyphId, KrillaGlyph};
use krilla::{Document, SerializeSettings};

use super::canvas::{Canvas, Point, Rect};
use super::font::{self, FACES, Font, Glyph};
use crate::document::Colour;
use crate::picture::error::RenderError;

/// A PDF document being written. It holds no date, so the same pages give the same bytes.
pub(crate) struct Pdf {
    document: Document,
    size: Point,
    faces: [krilla::text::Font; 2],
    metadata: Metadata,
}

/// A place that a viewer lists.
pub(crate) struct Bookmark {
    pub(crate) text: String,
    /// From 0.
    pub(crate) page: usize,
    pub(crate) top: f32,
    pub(crate) children: Vec<Bookmark>,
}

impl Bookmark {
    fn into_node(self) -> OutlineNode {
        let place = XyzDestination::new(self.page, geom::Point::from_xy(0.0, self.top));
        let mut node = OutlineNode::new(self.text, place);
        self.children.into_iter().for_each(|child| node.push_child(child.into_node()));
        node
    }
}

impl Pdf {
    pub(crate) fn new(size: Point, title: &str, author: &str) -> Self {
        let mut metadata = Metadata::new().creator("Gridwright".into());
        let [title, author] = [title, author].map(font::clean);
        if !title.is_empty() {
            metadata = metadata.title(title);
        }
        if !author.is_empty() {
            metadata = metadata.authors(vec![author]);
        }
        let settings = SerializeSettings { enable_tagging: false, ..SerializeSettings::default() };
        let faces = FACES.each_ref().map(|face| {
            krilla::text::Font::new(face.file.into(), 0).expect("the bundled font is well formed")
        });
        Self { document: Document::new_with(settings), size, faces, metadata }
    }

    /// Asks viewers to show the pages in pairs, with the odd ones on the right.
    pub(crate) fn with_facing_pages(self) -> Self {
        Self { metadata: self.metadata.page_layout(PageLayout::TwoPageRight), ..self }
    }

    pub(crate) fn add_page(&mut self, draw: impl FnOnce(&mut dyn Canvas)) {
        let (width, height) = self.size;
        let settings = PageSettings::from_wh(width, height).unwrap_or_default();
        let trimmed = settings.with_trim_box(geom::Rect::from_xywh(0.0, 0.0, width, height));
        let mut page = self.document.start_page_with(trimmed);
        let mut canvas = Page { surface: page.surface(), faces: &self.faces, open: None };
        draw(&mut canvas);
        canvas.paint_path();
    }

    pub(crate) fn finish(mut self, bookmarks: Vec<Bookmark>) -> Result<Vec<u8>, RenderError> {
        if !bookmarks.is_empty() {
            let mut outline = Outline::new();
            bookmarks.into_iter().for_each(|bookmark| outline.push_child(bookmark.into_node()));
            self.document.set_outline(outline);
        }
        self.document.set_metadata(self.metadata);
        self.document.finish().map_err(|error| RenderError::Encoding(format!("{error:?}")))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Brush {
    Fill(Colour),
    Stroke(Colour, f32, LineCap),
}

struct Page<'a> {
    surface: Surface<'a>,
    faces: &'a [krilla::text::Font; 2],
    /// Shapes that follow each other in one brush make one path: it is smaller, and has no seams.
    open: Option<(Brush, PathBuilder)>,
}

impl Page<'_> {
    fn path(&mut self, brush: Brush) -> &mut PathBuilder {
        if self.open.as_ref().is_some_and(|(open, _)| *open != brush) {
            self.paint_path();
        }
        &mut self.open.get_or_insert_with(|| (brush, PathBuilder::new())).1
    }

    fn line(&mut self, from: Point, to: Point, brush: Brush) {
        let path = self.path(brush);
        path.move_to(short(from.0), short(from.1));
        path.line_to(short(to.0), short(to.1));
    }

    fn paint_path(&mut self) {
        if let Some((brush, path)) = self.open.take()
            && let Some(path) = path.finish()
        {
            self.take_up(brush);
            self.surface.draw_path(&path);
        }
    }

    fn take_up(&mut self, brush: Brush) {
        let (fill, stroke) = match brush {
            Brush::Fill(colour) => (Some(Fill { paint: paint(colour), ..Fill::default() }), None),
            Brush::Stroke(colour, width, line_cap) => {
                (None, Some(Stroke { paint: paint(colour), width, line_cap, ..Stroke::default() }))
            }
        };
        self.surface.set_fill(fill);
        self.surface.set_stroke(stroke);
    }
}

impl Canvas for Page<'_> {
    fn fill(&mut self, area: Rect, colour: Colour) {
        let (right, bottom) = area.at(1.0, 1.0);
        let [left, top, right, bottom] = [area.left, area.top, right, bottom].map(short);
        if let Some(area) = geom::Rect::from_ltrb(left, top, right, bottom) {
            self.path(Brush::Fill(colour)).push_rect(area);
        }
    }

    /// Viewers and printers keep strokes of one width even, as they do not thin rectangles.
    fn rule(&mut self, area: Rect, colour: Colour) {
        let (from, to, width) = area.as_line();
        self.line(from, to, Brush::Stroke(colour, short(width), LineCap::Butt));
    }

    fn stroke(&mut self, from: Point, to: Point, width: f32, colour: Colour) {
        self.line(from, to, Brush::Stroke(colour, short(width), LineCap::Round));
    }

    /// The two round ends of the shortest line.
    fn disc(&mut self, (x, y): Point, radius: f32, colour: Colour) {
        self.stroke((x - 0.01, y), (x + 0.01, y), 2.0 * radius, colour);
    }

    fn text(&mut self, text: &str, (middle, baseline): Point, font: Font, colour: Colour) {
        self.paint_path();
        self.take_up(Brush::Fill(colour));
        let line = font.set(text);
        let glyphs = line.glyphs.into_iter().map(|Glyph { id, advance, offset, text }| {
            KrillaGlyph::new(GlyphId::new(id.into()), advance, offset.0, offset.1, 0.0, text, None)
        });
        let start = geom::Point::from_xy(short(middle - line.width / 2.0), short(baseline));
        let (glyphs, face) = (Vec::from_iter(glyphs), self.faces[line.face].clone());
        self.surface.draw_glyphs(start, &glyphs, face, text, short(font.size), false);
    }
}

/// A grey is given as one, so that a press prints it with black ink alone.
fn paint(Colour([red, green, blue]): Colour) -> Paint {
    if red == green && green == blue {
        luma::Color::new(red).into()
    } else {
        rgb::Color::new(red, green, blue).into()
    }
}

/// A length with at most two decimals.
fn short(length: f32) -> f32 {
    (length * 100.0).round() / 100.0
}
