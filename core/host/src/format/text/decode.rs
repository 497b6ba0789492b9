//! From bytes to tidy text, whatever the line ends and the keyboard.

use std::borrow::Cow;
use std::ops::Range;

use super::encoding::{Encoding, characters, plain};
use super::{Line, Lines, is_separator};
use crate::format::{ReadError, Remedy};

/// The text, with no byte-order mark and with `\n` for every line end.
pub(super) fn decode(bytes: &[u8], named: Option<Encoding>) -> Result<Cow<'_, str>, ReadError> {
    let text = characters(bytes, named);
    if holds_any(text.trim_end_matches('\0'), &['\0']) {
        return Err(what_binary_data_is(bytes));
    }
    Ok(tidy(text))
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
    if let Some(plain) = without_exponents(&text) {
        text = plain.into();
    }
    if let Some(inside) = inside_fence(&text) {
        text = inside.to_owned().into();
    }
    if let Some(dashes) = dashes_under_title(&text) {
        // No format takes equals signs for a row.
        text.to_mut().replace_range(dashes.clone(), &"=".repeat(dashes.len()));
    }
    text
}

/// The text with whole numbers for words such as `1E+00` and `1.20e+01`, if it has any.
fn without_exponents(text: &str) -> Option<String> {
    ["E+0", "e+0"]
        .iter()
        .find_map(|mark| memchr::memmem::find(text.as_bytes(), mark.as_bytes()))?;
    let ends_word = |c: char| is_separator(c) || c == '\n';
    let mut plain = String::with_capacity(text.len());
    for piece in text.split_inclusive(ends_word) {
        let word = piece.trim_end_matches(ends_word);
        let is_scientific = word.starts_with(|c: char| c.is_ascii_digit()) && word.contains("+0");
        match word.parse::<f64>().ok().filter(|it| is_scientific && it.fract() == 0.0 && *it < 1e4)
        {
            Some(number) => plain.extend([&number.to_string(), &piece[word.len()..]]),
            None => plain.push_str(piece),
        }
    }
    Some(plain)
}

/// What stands in a Markdown code block that was pasted whole, on the lines where it stood.
fn inside_fence(text: &str) -> Option<&str> {
    let inside = text.strip_prefix("```")?.trim_end().strip_suffix("```")?;
    inside.find('\n').map(|first_line_end| &inside[first_line_end..])
}

/// The second line, if it underlines a title and is not as long as a row of the board below.
fn dashes_under_title(text: &str) -> Option<Range<usize>> {
    let mut lines = Lines::new(text, None);
    let (title, dashes) = (lines.next()?, lines.next()?);
    let (start, length) = (title.untrimmed.len() + 1, dashes.untrimmed.len());
    let is_underline = length >= 3 && dashes.untrimmed.bytes().all(|byte| byte == b'-');
    let is_no_row = |row: Line| row.words().flat_map(str::chars).count() != length;
    let mut rows = lines.filter(|line| !line.is_blank() && !line.is_comment());
    (is_underline && title.is_prose() && rows.next().is_some_and(is_no_row))
        .then_some(start..start + length)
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

fn what_binary_data_is(bytes: &[u8]) -> ReadError {
    if image::guess_format(bytes).is_ok() {
        return ReadError::new("this is a picture, not a puzzle").advising(Remedy::Import);
    }
    ReadError::new(match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            "this is an archive or a spreadsheet's own file; unpack it, or save the sheet as CSV"
        }
        [0x1f, 0x8b, ..] => "this file is compressed; unpack it first",
        _ => "this is neither text nor a puzzle format that Gridwright knows",
    })
}

/// The text with each look-alike of an ASCII character replaced by it, if there is any.
pub(super) fn fold(text: &str) -> Option<String> {
    // Long stretches of ASCII are passed over a word at a time.
    let mut rest = text;
    loop {
        rest = &rest[encoding_rs::Encoding::ascii_valid_up_to(rest.as_bytes())..];
        let character = rest.chars().next()?;
        if plain(character) != character {
            return Some(text.chars().map(plain).collect());
        }
        rest = &rest[character.len_utf8()..];
    }
}
