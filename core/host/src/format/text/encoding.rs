//! From bytes to characters, whatever the encoding.

use std::borrow::Cow;
use std::fmt;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    GBK, ISO_8859_2, ISO_8859_4, ISO_8859_13, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_874,
    WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257, WINDOWS_1258,
};

type Codec = &'static encoding_rs::Encoding;

/// A way of storing text as bytes.
///
/// ```
/// use gridwright_host::format::{self, Encoding, ReadOptions};
///
/// let mut options = ReadOptions::default();
/// options.encoding = Encoding::from_name("latin2");
/// let documents = format::read(b"title Ko\xe8ka\nwidth 1\nheight 1\ngoal 1\n", &options)?;
/// assert_eq!(documents[0].metadata.title, "Kočka");
/// # Ok::<(), format::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Encoding(Codec);

impl Encoding {
    /// The encoding that web browsers know by this name, in either case: `shift_jis`, `gbk`,
    /// `windows-1251`, `latin2` and so on.
    pub fn from_name(name: &str) -> Option<Self> {
        encoding_rs::Encoding::for_label_no_replacement(name.as_bytes()).map(Self)
    }

    /// Its usual name.
    pub fn name(self) -> &'static str {
        self.0.name()
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The text, less its byte-order mark.
pub(super) fn characters(bytes: &[u8], named: Option<Encoding>) -> Cow<'_, str> {
    match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => return utf32(rest, u32::from_le_bytes).into(),
        [0, 0, 0xfe, 0xff, rest @ ..] => return utf32(rest, u32::from_be_bytes).into(),
        _ => {}
    }
    let (marked, mark_length) = encoding_rs::Encoding::for_bom(bytes).unzip();
    let bytes = &bytes[mark_length.unwrap_or(0)..];
    let codec = match marked.or(named.map(|named| named.0)).or_else(|| unmarked_utf16(bytes)) {
        Some(codec) => codec,
        None => match str::from_utf8(bytes) {
            Ok(text) => return text.into(),
            Err(_) => match declared(bytes).or_else(|| of_another_script(bytes)) {
                Some(codec) => codec,
                None => return mostly_utf8(bytes).into(),
            },
        },
    };
    codec.decode_without_bom_handling(bytes).0
}

/// The code page of text in Japanese, Chinese, Cyrillic or the like. A title is too short to tell
/// the Latin code pages apart, or Thai from Western symbols, so none of those is guessed.
fn of_another_script(bytes: &[u8]) -> Option<Codec> {
    const UNSURE: [Codec; 9] = [
        WINDOWS_874,
        WINDOWS_1250,
        WINDOWS_1252,
        WINDOWS_1254,
        WINDOWS_1257,
        WINDOWS_1258,
        ISO_8859_2,
        ISO_8859_4,
        ISO_8859_13,
    ];
    const ENOUGH: usize = 16 << 10;
    let lines = bytes.split_inclusive(|byte| b"\r\n".contains(byte));
    let sample: Vec<u8> =
        lines.filter(|line| !line.is_ascii()).flatten().copied().take(ENOUGH).collect();
    if seems_western(&sample) {
        return None;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, sample.len() < ENOUGH);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // The detector knows languages, and a line of full-width digits is in none.
    let spells_a_row = |codec: &Codec| {
        let text = codec.decode_without_bom_handling(&sample).0;
        text.split_terminator(['\r', '\n']).any(is_all_look_alikes)
    };
    let codec = [guess, WINDOWS_1252, SHIFT_JIS, GBK].into_iter().find(spells_a_row);
    codec.or(Some(guess)).filter(|codec| !UNSURE.contains(codec))
}

fn is_all_look_alikes(text: &str) -> bool {
    !text.is_ascii() && text.chars().all(|character| plain(character).is_ascii())
}

/// Whether the bytes past ASCII are lone accents, or mostly UTF-8.
fn seems_western(bytes: &[u8]) -> bool {
    let is_high = |byte: &&u8| !byte.is_ascii();
    let stray: usize = bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    // The second byte of a Shift-JIS or Big5 character may be an ASCII letter.
    let is_crowded = bytes.windows(3).any(|near| near.iter().filter(is_high).count() > 1);
    !is_crowded || 2 * stray < bytes.iter().filter(is_high).count()
}

/// What is not UTF-8 is Windows-1252, which agrees with Latin-1 on every printable character. A file
/// that two editors have touched may hold both.
fn mostly_utf8(bytes: &[u8]) -> String {
    let legacy = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), legacy(chunk.invalid())]).collect()
}

fn utf32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> String {
    let character = |unit| char::from_u32(number(unit)).unwrap_or(char::REPLACEMENT_CHARACTER);
    bytes.as_chunks().0.iter().copied().map(character).collect()
}

/// Puzzles are mostly ASCII, so in UTF-16 most pairs of bytes have one zero, on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<Codec> {
    let pairs = bytes[..bytes.len().min(256)].as_chunks::<2>().0;
    let mostly_zero = |side: usize| {
        let is_ascii = |pair: &&[u8; 2]| pair[side] == 0 && pair[1 - side] != 0;
        2 * pairs.iter().filter(is_ascii).count() > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| mostly_zero(side)).map(|it| it.1)
}

/// The legacy encoding that an XML declaration names. Editors leave a stale `UTF-8` there.
fn declared(bytes: &[u8]) -> Option<Codec> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let setting = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    let label = setting.split(|byte| b"\"'".contains(byte)).nth(1)?;
    encoding_rs::Encoding::for_label_no_replacement(label)
        .filter(|named| named.output_encoding() != UTF_8)
}

/// The ASCII character that a word processor or an East Asian keyboard meant.
pub(crate) fn plain(character: char) -> char {
    const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;
    match character {
        '！'..='～' => char::from((character as u32 - FULL_WIDTH_OFFSET) as u8),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => ' ',
        '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
        '“' | '”' => '"',
        '、' => ',',
        '×' => 'x',
        '·' | '・' => '.',
        other => other,
    }
}
