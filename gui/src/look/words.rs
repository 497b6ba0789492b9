//! Numbers and clauses as the window writes them.

use std::fmt::Display;

use gridwright_core::Size;

/// "12 × 8"
pub(crate) fn dimensions(size: Size) -> String {
    format!("{} × {}", size.width(), size.height())
}

/// A whole number with its thousands set apart.
pub(crate) fn grouped(number: impl Display) -> String {
    let digits: Vec<char> = number.to_string().chars().collect();
    digits.rchunks(3).rev().map(String::from_iter).collect::<Vec<_>>().join(",")
}

pub(crate) fn capitalised(words: impl Display) -> String {
    let mut text = words.to_string();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// A clause of the library's as a sentence.
pub(crate) fn sentence(clause: impl Display) -> String {
    let mut text = capitalised(clause);
    if !text.ends_with(['.', '?', '!']) {
        text.push('.');
    }
    text
}

/// "1 cell", "1,200 cells"
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// "4:07", "1:04:07"
pub(crate) fn clock(seconds: f64) -> String {
    let seconds = seconds as u64;
    match (seconds / 3600, seconds / 60 % 60, seconds % 60) {
        (0, minutes, seconds) => format!("{minutes}:{seconds:02}"),
        (hours, minutes, seconds) => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}
