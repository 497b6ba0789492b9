//! Lines and paragraphs of black text.

use crate::document::{Colour, Metadata};
use crate::picture::draw::{Canvas, Font, Point, clean};

/// Which part of a line lies at the point where it is written.
#[derive(Clone, Copy)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

pub(crate) fn write(canvas: &mut dyn Canvas, text: &str, (x, y): Point, align: Align, font: Font) {
    let middle = match align {
        _ if text.is_empty() => return,
        Align::Left => x + font.width(text) / 2.0,
        Align::Centre => x,
        Align::Right => x - font.width(text) / 2.0,
    };
    canvas.text(text, (middle, y), font, Colour::BLACK);
}

/// The small print that goes with a puzzle: these remarks, and then whose it is.
pub(crate) fn credits(remarks: &[&str], metadata: &Metadata) -> String {
    let owners = [&*metadata.author, &metadata.copyright];
    let parts = remarks.iter().chain(&owners).map(|part| clean(part));
    Vec::from_iter(parts.filter(|part| !part.is_empty())).join(" · ")
}

/// Text broken into lines.
pub(crate) struct Paragraph {
    pub(crate) lines: Vec<String>,
    pub(crate) font: Font,
}

impl Paragraph {
    /// Breaks between words, and within one only if it is wider than a line. The last line that
    /// is allowed is cut short if there is more.
    pub(crate) fn new(text: &str, font: Font, width: f32, most_lines: usize) -> Self {
        let text = clean(text);
        let (mut rest, mut lines) = (text.as_str(), Vec::new());
        while let Some(first) = rest.chars().next() {
            if lines.len() + 1 >= most_lines {
                lines.push(font.one_line(rest, width));
                break;
            }
            let mut end = font.fitting(rest, width).max(first.len_utf8());
            if !rest[end..].is_empty() && !rest[end..].starts_with(' ') {
                end = rest[..end].rfind(' ').unwrap_or(end);
            }
            lines.push(rest[..end].trim_end().into());
            rest = rest[end..].trim_start();
        }
        Self { lines, font }
    }

    /// The same in smaller type, if that keeps the words whole and the text within a height.
    pub(crate) fn shrunk(text: &str, mut font: Font, (width, height): Point) -> Self {
        const SMALLEST: f32 = 8.0;
        let words = clean(text);
        loop {
            let paragraph = Self::new(text, font, width, (height / Self::leading(font)) as usize);
            let is_whole = paragraph.lines.iter().flat_map(|line| line.split_whitespace());
            if font.size <= SMALLEST || is_whole.eq(words.split_whitespace()) {
                return paragraph;
            }
            font.size = (0.9 * font.size).max(SMALLEST);
        }
    }

    /// From one baseline to the next. Large type is set closer.
    pub(crate) fn leading(font: Font) -> f32 {
        (1.4 * font.size).min(1.15 * font.size + 3.0)
    }

    pub(crate) fn height(&self) -> f32 {
        self.lines.len() as f32 * Self::leading(self.font)
    }

    pub(crate) fn draw(&self, canvas: &mut dyn Canvas, (x, top): Point, align: Align) {
        for (place, line) in self.lines.iter().enumerate() {
            let baseline = top + self.font.size + place as f32 * Self::leading(self.font);
            write(canvas, line, (x, baseline), align, self.font);
        }
    }
}
