//! What the maker of a book chooses.

use std::num::NonZeroUsize;

use crate::picture::Paper;

/// How a book is laid out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BookOptions {
    /// The size of a page.
    pub paper: Paper,
    /// The most puzzles on a page; `None` for as many as are comfortable to solve.
    pub per_page: Option<NonZeroUsize>,
    /// Whether the answers follow the puzzles, as they do by default.
    pub answers: bool,
    /// The title. Without one there is no title page.
    pub title: String,
    /// Who made the book.
    pub author: String,
    /// Mirrored margins, of which the inner one widens with the number of pages.
    pub bound: bool,
    /// Whether puzzles with several solutions are admitted.
    pub allow_multiple: bool,
    /// A [`symbol`](crate::picture::symbol) for each colour of a colour nonogram.
    pub symbols: bool,
}

impl Default for BookOptions {
    fn default() -> Self {
        Self {
            paper: Paper::default(),
            per_page: None,
            answers: true,
            title: String::new(),
            author: String::new(),
            bound: false,
            allow_multiple: false,
            symbols: false,
        }
    }
}
