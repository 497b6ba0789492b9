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
    let is_mark = |line: Line| {
        let (key, value) = line.key_and_value();
        let is = |name: &str| key.eq_ignore_ascii_case(name);
        let is_side = || words(value).map(is_digits).eq([true]);
        let is_heading = || words(value).next().is_none();
        ((is("width") || is("height")) && is_side())
            || ((is("rows") || is("columns")) && (is_side() || is_heading()))
    };
    Likeness::certain_if(text.head().any(is_mark))
}
