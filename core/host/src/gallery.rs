//! Example puzzles that are built into the program.
//!
//! ```
//! use gridwright_host::gallery;
//!
//! let cat = gallery::examples().iter().find(|example| example.name() == "cat").unwrap();
//! assert_eq!(cat.document().metadata.title, "Cat");
//! ```

use crate::document::Document;
use crate::format::{self, ReadOptions};

/// One bundled puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    name: &'static str,
    text: &'static str,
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

    /// The puzzle with its title. A nonogram has its picture.
    pub fn document(&self) -> Document {
        let documents = format::read(self.text.as_bytes(), &ReadOptions::default());
        documents.expect("a test reads every example").swap_remove(0)
    }
}

macro_rules! examples {
    ($($name:literal,)*) => {
        &[$(Example { name: $name, text: include_str!(concat!("../gallery/", $name, ".grid")) },)*]
    };
}

/// Every example, family by family, the smallest first.
pub const fn examples() -> &'static [Example] {
    examples![
        "sailing-boat",
        "cat",
        "toadstool",
        "lighthouse",
        "owl",
        "mountain-lake",
        "counted-runs",
        "first-bits",
        "noughts-and-ones",
        "small-sums",
        "cross-sums",
        "exclusive-or",
        "garden-walk",
        "grand-tour",
    ]
}
