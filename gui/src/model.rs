//! A puzzle on its way between the files and the window.

use std::path::PathBuf;

use gridwright_host::document::Document;
use gridwright_host::format::printable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ModeName {
    Edit,
    Play,
    Solve,
}

pub(crate) struct Opened {
    pub(crate) document: Document,
    /// The file that it came from.
    pub(crate) file: Option<PathBuf>,
    /// That file is a `.grid` with nothing else in it, so saving over it loses nothing.
    pub(crate) owns_file: bool,
    /// Closing it would lose work, even before any move.
    pub(crate) is_unsaved: bool,
    pub(crate) mode: ModeName,
}

impl Opened {
    pub(crate) fn new(document: Document, mode: ModeName) -> Self {
        Self { document, file: None, owns_file: false, is_unsaved: false, mode }
    }
}

pub(crate) fn title_of(document: &Document) -> String {
    match printable(document.metadata.title.trim()) {
        title if title.is_empty() => "Untitled".into(),
        title => title.into(),
    }
}
