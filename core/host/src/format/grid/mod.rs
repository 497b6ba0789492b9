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

mod read;
mod section;
mod write;

use super::spec::{Feature, Likeness, Reader, Spec, Writer};
use super::text::{Line, Text};
use crate::document::Kind;

pub(super) const SPEC: Spec = Spec {
    name: "grid",
    description: "Gridwright",
    extensions: &["grid"],
    kinds: Kind::ALL,
    holds: Feature::ALL,
    reader: Reader::Text { resembles, read: read::read },
    writer: Writer::Joined(write::write, "\n"),
};

/// The word that opens each puzzle.
const MARK: &str = "gridwright";

/// The newest version that is read.
const VERSION: u64 = 1;

fn opens_puzzle(line: &Line) -> bool {
    let (key, value) = line.key_and_value();
    let is_version = |word: &str| word.starts_with(|c: char| c.is_ascii_digit());
    key.eq_ignore_ascii_case(MARK) && super::text::words(value).map(is_version).eq([true])
}

fn resembles(text: &Text) -> Likeness {
    Likeness::certain_if(text.head().any(|line| opens_puzzle(&line)))
}
