//! What a text holds, once its dress is off.

use gridwright_core::Axis;
use gridwright_core::nonogram::MAX_SIDE;

use crate::document::Metadata;
use crate::format::ReadError;
use crate::format::text::Label;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Entry {
    /// The numbers of one line. They may still be a size, or hold a count or padding.
    Clue(Vec<u16>),
    /// A blank line: spacing, the end of the first list, or an empty clue.
    Gap,
    /// A line such as `#`, which is no clue.
    Mark,
}

impl Entry {
    pub(super) fn clue(&self) -> Option<&[u16]> {
        if let Self::Clue(numbers) = self { Some(numbers) } else { None }
    }
}

/// The entries under one heading or key.
#[derive(Default)]
pub(super) struct List {
    pub(super) name: String,
    pub(super) label: Option<Label>,
    pub(super) entries: Vec<Entry>,
    /// The first of its lines that is no clue.
    pub(super) fault: Option<ReadError>,
}

impl List {
    pub(super) fn named(name: &str) -> Self {
        Self { name: name.into(), label: Label::of(name), ..Self::default() }
    }

    pub(super) fn clues(&self) -> impl Iterator<Item = &[u16]> + Clone {
        self.entries.iter().filter_map(Entry::clue)
    }
}

#[derive(Default)]
pub(super) struct Outline {
    pub(super) lists: Vec<List>,
    /// Each number that is stated as a size, and what it counts if its key says.
    pub(super) sides: Vec<(Option<Axis>, u16)>,
    pub(super) metadata: Metadata,
}

/// The numbers among brackets, quotes and separators, if there is nothing else.
pub(super) fn numbers(text: &str) -> Option<Vec<u16>> {
    let bytes = text.as_bytes();
    let is_digit = |place: usize| bytes.get(place).is_some_and(u8::is_ascii_digit);
    let is_plain = |(place, byte): (usize, &u8)| match byte {
        b'.' => is_digit(place.wrapping_sub(1)) || place + 1 == bytes.len(),
        b'-' => is_digit(place.wrapping_sub(1)) || !is_digit(place + 1),
        _ => byte.is_ascii_digit() || b" \t,;|/=+&()[]{}\"'xX".contains(byte),
    };
    let words = text.split(|c: char| !c.is_ascii_digit()).filter(|word| !word.is_empty());
    // `0110` is a row of a board.
    let number = |word: &str| {
        let is_padded = word.len() > 2 && word.starts_with('0');
        word.parse().ok().filter(|&number| usize::from(number) <= MAX_SIDE && !is_padded)
    };
    bytes.iter().enumerate().all(is_plain).then(|| words.map(number).collect())?
}
