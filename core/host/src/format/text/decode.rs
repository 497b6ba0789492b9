//! From bytes to characters, whatever the encoding and the line ends.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::format::ReadError;

/// The text, with no byte-order mark and with `\n` for every line end.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    let text = characters(bytes);
    if holds_any(text.trim_end_matches('\0'), &['\0']) {
        return Err(ReadError::new(what_binary_data_is(bytes)));
    }
    Ok(tidy(text))
}

fn characters(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => return utf32(rest, u32::from_le_bytes).into(),
        [0, 0, 0xfe, 0xff, rest @ ..] => return utf32(rest, u32::from_be_bytes).into(),
        _ => {}
    }
    let (marked, mark_length) = Encoding::for_bom(bytes).unzip();
    let bytes = &bytes[mark_length.unwrap_or(0)..];
    let encoding = match marked.or_else(|| unmarked_utf16(bytes)) {
        Some(encoding) => encoding,
        None => match str::from_utf8(bytes) {
            Ok(text) => return text.into(),
            Err(_) => match declared(bytes) {
                Some(encoding) => encoding,
                None => return mostly_utf8(bytes).into(),
            },
        },
    };
    encoding.decode_without_bom_handling(bytes).0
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
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(256)].as_chunks::<2>().0;
    let mostly_zero = |side: usize| {
        let is_ascii = |pair: &&[u8; 2]| pair[side] == 0 && pair[1 - side] != 0;
        2 * pairs.iter().filter(is_ascii).count() > pairs.len()
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| mostly_zero(side)).map(|it| it.1)
}

/// The legacy encoding that an XML declaration names. Editors leave a stale `UTF-8` there.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let setting = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    let label = setting.split(|byte| b"\"'".contains(byte)).nth(1)?;
    Encoding::for_label_no_replacement(label).filter(|named| named.output_encoding() != UTF_8)
}

fn tidy(text: Cow<'_, str>) -> Cow<'_, str> {
    const END_OF_FILE: [char; 2] = ['\0', '\x1a'];
    const LINE_ENDS: [char; 3] = ['\u{85}', '\u{2028}', '\u{2029}'];
    const INVISIBLE: [char; 2] = ['\u{feff}', '\u{200b}'];
    let mut text = text;
    if text.ends_with(END_OF_FILE) {
        text = text.trim_end_matches(END_OF_FILE).to_owned().into();
    }
    if holds_any(&text, &['\r']) {
        text = without_carriage_returns(&text).into();
    }
    if !text.is_ascii() {
        if holds_any(&text, &LINE_ENDS) {
            text = text.replace(LINE_ENDS, "\n").into();
        }
        if holds_any(&text, &INVISIBLE) {
            text = text.replace(INVISIBLE, "").into();
        }
    }
    if let Some(inside) = inside_fence(&text) {
        text = inside.to_owned().into();
    }
    text
}

/// What stands in a Markdown code block that was pasted whole, on the lines where it stood.
fn inside_fence(text: &str) -> Option<&str> {
    let inside = text.strip_prefix("```")?.trim_end().strip_suffix("```")?;
    inside.find('\n').map(|first_line_end| &inside[first_line_end..])
}

/// Much faster than `str::contains` over a long text.
fn holds_any(text: &str, characters: &[char]) -> bool {
    characters.iter().any(|character| {
        memchr::memmem::find(text.as_bytes(), character.encode_utf8(&mut [0; 4]).as_bytes())
            .is_some()
    })
}

fn without_carriage_returns(text: &str) -> String {
    let mut clean = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((line, after)) = rest.split_once('\r') {
        clean.push_str(line);
        clean.push('\n');
        // A Windows file that was converted for Windows again ends its lines with CR CR LF.
        rest = after.strip_prefix('\n').or(after.strip_prefix("\r\n")).unwrap_or(after);
    }
    clean + rest
}

fn what_binary_data_is(bytes: &[u8]) -> &'static str {
    if image::guess_format(bytes).is_ok() {
        "this is a picture, not a puzzle; import makes a nonogram from it"
    } else if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        "this is an archive or a spreadsheet's own file; unpack it, or save the sheet as CSV"
    } else if bytes.starts_with(b"\x1f\x8b") {
        "this file is compressed; unpack it first"
    } else {
        "this is neither text nor a puzzle format that Gridwright knows"
    }
}

/// The text with each look-alike of an ASCII character replaced by it, if there is any.
pub(super) fn fold(text: &str) -> Option<String> {
    // Long stretches of ASCII are passed over a word at a time.
    let mut rest = text;
    loop {
        rest = &rest[Encoding::ascii_valid_up_to(rest.as_bytes())..];
        let character = rest.chars().next()?;
        if plain(character) != character {
            return Some(text.chars().map(plain).collect());
        }
        rest = &rest[character.len_utf8()..];
    }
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
