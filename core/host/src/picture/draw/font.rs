//! The typeface, DejaVu Sans, and the setting of a line of text in it.

use std::ops::Range;
use std::sync::LazyLock;

use ab_glyph::{Font as _, FontRef};
use harfrust::{Direction, ShapeOptions, ShaperData, UnicodeBuffer};
use unicode_bidi::ParagraphBidiInfo;

/// The typefaces that an SVG asks for. The later ones are no wider than the first.
pub(super) const FAMILIES: &str = "'DejaVu Sans',Verdana,Arial,sans-serif";

/// The height of a digit, in ems.
pub(crate) const DIGIT_HEIGHT: f32 = 0.73;

pub(super) const UNITS_PER_EM: f32 = 2048.0;

/// The glyph of a character that the face lacks.
const MISSING: u16 = 0;

/// Regular and bold.
pub(super) static FACES: LazyLock<[Face; 2]> =
    LazyLock::new(|| [dejavu::sans::regular(), dejavu::sans::bold()].map(Face::new));

pub(super) struct Face {
    pub(super) file: &'static [u8],
    pub(super) outlines: FontRef<'static>,
    tables: harfrust::FontRef<'static>,
    shaping: ShaperData,
}

/// One shape of a line of text. Its lengths are in ems.
pub(super) struct Glyph {
    pub(super) id: u16,
    pub(super) advance: f32,
    /// To the right and upwards.
    pub(super) offset: (f32, f32),
    /// The bytes of the text that it stands for.
    pub(super) text: Range<usize>,
}

impl Face {
    fn new(file: &'static [u8]) -> Self {
        const WELL_FORMED: &str = "the bundled font is well formed";
        let outlines = FontRef::try_from_slice(file).expect(WELL_FORMED);
        let tables = harfrust::FontRef::new(file).expect(WELL_FORMED);
        Self { file, outlines, shaping: ShaperData::new(&tables), tables }
    }

    /// The glyphs from left to right, whichever way the text reads.
    fn shape(&self, text: &str) -> Vec<Glyph> {
        // Nearly all text is numbers and symbols, which have nothing to kern or join.
        let is_symbol = text.chars().count() == 1 && !text.contains(char::is_whitespace);
        if is_symbol || text.bytes().all(|byte| byte.is_ascii_digit()) {
            let glyph = |(at, letter): (usize, char)| {
                let id = self.outlines.glyph_id(letter);
                let advance = self.outlines.h_advance_unscaled(id) / UNITS_PER_EM;
                Glyph { id: id.0, advance, offset: (0.0, 0.0), text: at..at + letter.len_utf8() }
            };
            return text.char_indices().map(glyph).collect();
        }
        let (levels, runs) = ParagraphBidiInfo::new(text, None).visual_runs(0..text.len());
        let shape = |run: Range<usize>| self.shape_run(text, levels[run.start].is_rtl(), run);
        runs.into_iter().flat_map(shape).collect()
    }

    fn shape_run(&self, text: &str, is_leftward: bool, run: Range<usize>) -> Vec<Glyph> {
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(&text[run.clone()]);
        buffer.set_direction(if is_leftward {
            Direction::RightToLeft
        } else {
            Direction::LeftToRight
        });
        buffer.guess_segment_properties();
        let shaped = self.shaping.shaper(&self.tables).build().shape(buffer, ShapeOptions::new());
        let start = |info: &harfrust::GlyphInfo| run.start + info.cluster as usize;
        let mut starts: Vec<_> = shaped.glyph_infos().iter().map(start).collect();
        starts.sort_unstable();
        let end =
            |start| *starts.get(starts.partition_point(|&at| at <= start)).unwrap_or(&run.end);
        let ems = |units: i32| units as f32 / UNITS_PER_EM;
        let placed = shaped.glyph_infos().iter().zip(shaped.glyph_positions());
        Vec::from_iter(placed.map(|(info, place)| Glyph {
            id: info.glyph_id as u16,
            advance: ems(place.x_advance),
            offset: (ems(place.x_offset), ems(place.y_offset)),
            text: start(info)..end(start(info)),
        }))
    }
}

/// The typeface in one weight and size.
#[derive(Clone, Copy)]
pub(crate) struct Font {
    /// The length of an em.
    pub(crate) size: f32,
    pub(super) is_bold: bool,
}

/// A line of text, set.
pub(super) struct Line {
    /// A place in [`FACES`].
    pub(super) face: usize,
    pub(super) glyphs: Vec<Glyph>,
    pub(super) width: f32,
}

impl Font {
    pub(crate) const fn regular(size: f32) -> Self {
        Self { size, is_bold: false }
    }

    pub(crate) const fn bold(size: f32) -> Self {
        Self { size, is_bold: true }
    }

    pub(crate) const fn sized(self, size: f32) -> Self {
        Self { size, ..self }
    }

    /// The width of a digit, in ems.
    pub(super) fn digit_width(self) -> f32 {
        if self.is_bold { 0.7 } else { 0.64 }
    }

    pub(super) fn set(self, text: &str) -> Line {
        let face = usize::from(self.is_bold);
        let mut glyphs = FACES[face].shape(text);
        // The regular face has more characters.
        if self.is_bold && glyphs.iter().any(|glyph| glyph.id == MISSING) {
            return Self::regular(self.size).set(text);
        }
        // Printers' checks refuse the missing glyph, and a PDF keeps no text for it.
        for glyph in glyphs.iter_mut().filter(|glyph| glyph.id == MISSING) {
            *glyph = Glyph { text: glyph.text.clone(), ..FACES[face].shape("▯").remove(0) };
        }
        Line {
            face,
            width: self.size * glyphs.iter().map(|glyph| glyph.advance).sum::<f32>(),
            glyphs,
        }
    }

    pub(crate) fn width(self, text: &str) -> f32 {
        self.set(text).width
    }

    /// The bytes at the start of a text that fit in a width.
    pub(crate) fn fitting(self, text: &str, width: f32) -> usize {
        let mut glyphs = self.set(text).glyphs;
        glyphs.sort_by_key(|glyph| glyph.text.start);
        let mut left = width / self.size;
        let overflows = |glyph: &&Glyph| {
            left -= glyph.advance;
            left < -0.001
        };
        glyphs.iter().find(overflows).map_or(text.len(), |glyph| glyph.text.start)
    }

    /// The text as one line, cut short if it is wider than this.
    pub(crate) fn one_line(self, text: &str, width: f32) -> String {
        let line = clean(text);
        if self.fitting(&line, width) == line.len() {
            return line;
        }
        format!("{}…", line[..self.fitting(&line, width - self.width("…"))].trim_end())
    }
}

/// The text with a space for each character that XML or a line cannot hold, and of a sane length.
pub(crate) fn clean(text: &str) -> String {
    const MOST_LETTERS: usize = 1000;
    let is_gap = |letter: char| {
        letter.is_control() || matches!(letter, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}')
    };
    let letters = text.chars().map(|letter| if is_gap(letter) { ' ' } else { letter });
    letters.take(MOST_LETTERS).collect::<String>().trim().into()
}

/// The characters of a text that the built-in typeface lacks, each once. A PNG, a GIF or a PDF
/// shows an empty box for them.
///
/// ```
/// assert_eq!(gridwright_host::picture::missing_characters("Café 猫, Ω 猫"), ['猫']);
/// ```
pub fn missing_characters(text: &str) -> Vec<char> {
    let (text, face, mut missing) = (clean(text), &FACES[0], Vec::new());
    for glyph in face.shape(&text).into_iter().filter(|glyph| glyph.id == MISSING) {
        for letter in text[glyph.text].chars() {
            if face.outlines.glyph_id(letter).0 == MISSING && !missing.contains(&letter) {
                missing.push(letter);
            }
        }
    }
    missing
}
