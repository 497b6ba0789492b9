//! What an editor or a game does to a document, apart from showing it.
//!
//! ```
//! use gridwright_core::Size;
//! use gridwright_host::document::{Document, Kind, Puzzle};
//! use gridwright_host::edit::{Transform, transform};
//!
//! let wide = Document::new(Puzzle::blank(Kind::Binary, Size::of::<6, 4>()));
//! let tall = transform(&wide, Transform::Transpose);
//! assert_eq!(tall.puzzle.size(), Size::of::<4, 6>());
//! ```

mod clues;
mod review;
mod rules;
mod transform;

pub use clues::{clue_text, colour_letter, with_clue, with_clues};
pub use review::{Review, Standing};
pub use transform::{Transform, transform};

/// The bits of a tour's cell, one for each side by which the tour leaves it.
mod side {
    use gridwright_core::tour;

    pub(super) const UP: u64 = tour::UP as u64;
    pub(super) const RIGHT: u64 = tour::RIGHT as u64;
    pub(super) const DOWN: u64 = tour::DOWN as u64;
    pub(super) const LEFT: u64 = tour::LEFT as u64;
}
