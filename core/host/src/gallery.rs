//! Example puzzles that are built into the program.
//!
//! ```
//! use gridwright_host::gallery;
//!
//! let cat = gallery::examples().iter().find(|example| example.name() == "cat").unwrap();
//! assert_eq!(cat.document().metadata.title, "Cat");
//! ```

use gridwright_core::hint::Grade;

use crate::document::Document;
use crate::format::{self, ReadOptions};

/// One bundled puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    name: &'static str,
    text: &'static str,
    grade: Grade,
}

impl Example {
    /// A short name in lower case, fit for a file.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The puzzle in the `.grid` format.
    pub const fn text(&self) -> &'static str {
        self.text
    }

    /// The reasoning that it takes. An XOR Kakuro with many solutions counts as easy.
    pub const fn grade(&self) -> Grade {
        self.grade
    }

    /// The puzzle with its title. A nonogram has its picture.
    pub fn document(&self) -> Document {
        let documents = format::read(self.text.as_bytes(), &ReadOptions::default());
        documents.expect("a test reads every example").swap_remove(0)
    }
}

macro_rules! examples {
    ($($name:literal: $grade:ident,)*) => {
        &[$(Example {
            name: $name,
            text: include_str!(concat!("../gallery/", $name, ".grid")),
            grade: Grade::$grade,
        },)*]
    };
}

/// Every example. Each keeps its place in this list, so new ones come last.
pub const fn examples() -> &'static [Example] {
    examples![
        "sailing-boat": Easy,
        "cat": Medium,
        "toadstool": Easy,
        "lighthouse": Easy,
        "owl": Medium,
        "mountain-lake": Easy,
        "counted-runs": Easy,
        "first-bits": Easy,
        "noughts-and-ones": Medium,
        "small-sums": Easy,
        "cross-sums": Medium,
        "exclusive-or": Easy,
        "garden-walk": Easy,
        "grand-tour": Medium,
        "heart": Easy,
        "hot-drink": Easy,
        "house": Easy,
        "music": Easy,
        "key": Easy,
        "fir-tree": Easy,
        "umbrella": Medium,
        "cherries": Medium,
        "tulip": Easy,
        "lorry": Easy,
        "anchor": Medium,
        "castle": Easy,
        "penguin": Medium,
        "rabbit": Easy,
        "goldfish": Easy,
        "rocket": Easy,
        "teapot": Easy,
        "butterfly": Easy,
        "whale": Medium,
        "chess-knight": Medium,
        "elephant": Easy,
        "steam-engine": Easy,
        "hot-air-balloon": Easy,
        "stag": Medium,
        "short-runs": Easy,
        "stripes": Medium,
        "broken-lines": Medium,
        "long-run": Hard,
        "on-and-off": Easy,
        "one-byte": Medium,
        "heads-or-tails": Easy,
        "parity": Hard,
        "bit-field": Medium,
        "machine-code": Hard,
        "first-sums": Easy,
        "pocket-money": Easy,
        "shopping-list": Medium,
        "tax-return": Hard,
        "audit": Hard,
        "ledger": Medium,
        "flips": Easy,
        "checksum": Easy,
        "stroll": Easy,
        "night-watch": Hard,
        "paper-round": Medium,
        "long-way-home": Hard,
    ]
}
