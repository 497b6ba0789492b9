//! Steve Simpson's `.non`: lines of `key value`, with the clues under `rows` and `columns`.
//!
//! Colour comes in two dialects. nonogram-db puts a letter after each length (`3b,1d`); Nonny puts
//! a name before some (`red 1 1 yellow 4`). A `.nonpack` joins puzzles with `====`.

mod read;
mod write;

use super::KINDS;
use crate::format::spec::{Feature, Likeness, Reader, Spec, Writer};
use crate::format::text::{Line, Text, is_digits, words};

pub(crate) const SPEC: Spec = Spec {
    name: "non",
    description: "Steve Simpson's nonogram",
    extensions: &["non", "nonpack"],
    kinds: KINDS,
    holds: &[Feature::Colours],
    reader: Reader::Text { resembles, read: read::read },
    writer: Writer::Joined(write::write, "====\n"),
};

fn resembles(text: &Text) -> Likeness {
    let has = |keys: &[&str], fits: fn(&Line, &str) -> bool| {
        text.head().any(|line| {
            let (key, value) = line.key_and_value();
            keys.iter().any(|it| key.eq_ignore_ascii_case(it)) && fits(&line, value)
        })
    };
    let is_side = |_: &Line, value: &str| words(value).map(is_digits).eq([true]);
    let has_size = has(&["width", "height", "rows", "columns"], is_side);
    let has_heading = has(&["rows", "columns"], |_, value| words(value).next().is_none());
    // Other layouts state a size too, but mostly as `rows: 5` or `rows=5`.
    let is_spelled_so = has(&["width", "height"], |line, value| {
        is_digits(value) && !line.text.contains([':', '='])
    });
    let has_counted_clues = || {
        let mut pairs = text.head().zip(text.head().skip(1));
        pairs.any(|(above, line)| {
            above.key_and_value().0.eq_ignore_ascii_case("rows") && line.starts_with_digit()
        })
    };
    // The size may follow the clues, far down.
    let is_sized_later = || {
        text.is_cut_short
            || text.lines().any(|line| line.key_and_value().0.eq_ignore_ascii_case("width"))
    };
    Likeness::keyed_if(
        is_spelled_so
            || (has_heading && (has_size || is_sized_later()))
            || (has_size && (has(&["goal"], |_, _| true) || has_counted_clues())),
    )
}
