//! `.grid`, Gridwright's own format. `docs/formats.md` specifies it.
//!
//! ```text
//! gridwright 1
//! kind kakuro
//! size 3x3
//! title Smallest
//!
//! board
//!   \  4\ 6\
//!   \3 .  .
//!   \7 .  .
//! ```

mod pencil;
mod read;
mod section;
mod write;

use super::spec::{Feature, Likeness, Reader, Spec, Writer};
use super::text::{Line, Lines, Text, only_word, words};
use crate::document::Kind;
use section::MARK;

pub(super) const SPEC: Spec = Spec {
    name: "grid",
    description: "Gridwright",
    extensions: &["grid"],
    kinds: Kind::ALL,
    holds: Feature::ALL,
    reader: Reader::Text { resembles, read: read::read },
    writer: Writer::Joined(write::write, "\n"),
};

/// The newest version that is read. A puzzle is written in the oldest version that can hold it.
const VERSION: u64 = 2;

fn opens_puzzle(line: &Line) -> bool {
    let (key, value) = line.key_and_value();
    let is_version = |word: &str| word.starts_with(|c: char| c.is_ascii_digit());
    key.eq_ignore_ascii_case(MARK) && words(value).map(is_version).eq([true])
}

/// The lines from the first that is not a comment or a title.
fn body<'t>(text: &'t Text) -> Lines<'t> {
    let is_title = |line: &Line| {
        let is_ours = opens_puzzle(line) || names_kind(line);
        line.is_prose() && !is_ours && !line.text.starts_with('<')
    };
    let mut lines = text.lines();
    lines.pass(|line| section::is_filler(line) || is_title(line));
    lines
}

fn names_kind(line: &Line) -> bool {
    let (key, value) = line.key_and_value();
    key.eq_ignore_ascii_case("kind") && Kind::from_name(only_word(value)).is_some()
}

/// A file that lacks its first line is recognised too, so that the error can say so.
fn resembles(text: &Text) -> Likeness {
    Likeness::certain_if(body(text).next().is_some_and(|it| opens_puzzle(&it) || names_kind(&it)))
}
