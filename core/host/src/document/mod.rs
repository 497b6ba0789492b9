//! Puzzles as people keep them: owned, editable, with titles, colours and unfinished work.
//!
//! These types are plain data, free to edit, so a document can be malformed: a clue may name a
//! colour that the palette lacks. Whatever solves, draws or writes one then returns an error, and
//! [`Document::validate`] finds that out beforehand.
//!
//! ```
//! use gridwright_core::{Cell, Size};
//! use gridwright_host::document::{Binary, Document, Grid, Puzzle};
//!
//! let mut binary = Binary::new(Grid::filled(Size::of::<4, 4>(), None));
//! binary.givens[Cell::new(0, 2)] = Some(1);
//! let mut document = Document::new(Puzzle::Binary(binary));
//! document.metadata.title = "One given".into();
//! assert!(document.validate().is_ok());
//! ```

mod colour;
mod grid;
mod kind;
mod mark;
mod nonogram;
mod puzzle;
mod validate;

#[doc(inline)]
pub use gridwright_core::{tour::Ends, xor_kakuro::Square};

pub use colour::Colour;
pub use grid::Grid;
pub use kind::Kind;
pub use mark::Mark;
pub use nonogram::Nonogram;
pub use puzzle::{Binary, Puzzle, Runs, SumBoard, Tour};

/// A finished board: each cell's value as the family's module in the core defines it.
pub type Solution = Grid<u64>;

/// One puzzle and all that is stored with it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Document {
    /// The puzzle.
    pub puzzle: Puzzle,
    /// Its title, author and so on.
    pub metadata: Metadata,
    /// A player's unfinished work, the same size as the board.
    pub progress: Option<Grid<Mark>>,
}

impl Document {
    /// A puzzle with no metadata and no progress.
    pub fn new(puzzle: Puzzle) -> Self {
        Self { puzzle, metadata: Metadata::default(), progress: None }
    }
}

/// Text about a puzzle. An empty string means that it is not known.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Metadata {
    /// The puzzle's name.
    pub title: String,
    /// Who made it.
    pub author: String,
    /// The copyright notice.
    pub copyright: String,
    /// The terms on which it may be used.
    pub license: String,
    /// Where it was published, or its number in a catalogue.
    pub source: String,
    /// What it shows, or any other note.
    pub description: String,
}

impl Metadata {
    /// The name of each field, in the order of [`Self::fields`]. ROFL files store them in this
    /// order, so a new one goes last.
    pub(crate) const KEYS: [&str; 6] =
        ["title", "author", "copyright", "license", "source", "description"];

    pub(crate) fn fields(&self) -> [&str; 6] {
        let Self { title, author, copyright, license, source, description } = self;
        [title, author, copyright, license, source, description]
    }

    pub(crate) fn fields_mut(&mut self) -> [&mut String; 6] {
        let Self { title, author, copyright, license, source, description } = self;
        [title, author, copyright, license, source, description]
    }

    /// Each line of each field, with the field's name.
    pub(crate) fn lines(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let fields = Self::KEYS.into_iter().zip(self.fields());
        fields.flat_map(|(key, text)| text.trim().lines().map(move |line| (key, line.trim())))
    }

    /// Adds a line to the field with this name, if there is one.
    pub(crate) fn add(&mut self, key: &str, line: &str) {
        if let Some(field) = self.field_mut(key) {
            field.push_str(if field.is_empty() { "" } else { "\n" });
            field.push_str(line.trim());
        }
    }

    /// The field with this name, in either case.
    pub(crate) fn field_mut(&mut self, key: &str) -> Option<&mut String> {
        let place = Self::KEYS.iter().position(|known| known.eq_ignore_ascii_case(key))?;
        self.fields_mut().into_iter().nth(place)
    }
}
