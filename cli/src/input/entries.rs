//! The puzzles of a batch, one after another, with the folders among its paths walked.

use std::path::{Path, PathBuf};

use gridwright_host::document::Document;
use gridwright_host::format::Format;

use super::source::name_of;
use super::{Noted, Reading, Source, tell};
use crate::console;
use crate::folders::files_under;
use crate::status::Failure;

/// One puzzle of a batch, or the reason why it or its file cannot be read.
pub(crate) struct Entry {
    /// The path, ID or URL, as given.
    pub(crate) source: String,
    /// The place in its file, from 0.
    pub(crate) index: usize,
    /// Whether no other puzzle of its file comes before it in the batch.
    pub(crate) is_first: bool,
    /// What to call it in headings and messages. It may hold control characters.
    pub(crate) name: String,
    pub(crate) document: Result<Document, Failure>,
    /// A sentence for each choice that reading had to make.
    pub(crate) notes: Vec<String>,
}

impl Entry {
    /// Says the notes on standard error.
    pub(crate) fn tell_notes(&self) {
        tell(&self.name, &self.notes);
    }
}

type Loaded = Result<Vec<Result<Noted, Failure>>, Failure>;

impl Reading {
    /// Every puzzle of these paths and of the folders among them, each file read when its turn comes.
    pub(crate) fn entries<'a>(
        &'a self,
        paths: &'a [PathBuf],
    ) -> impl Iterator<Item = Entry> + Send {
        paths.iter().flat_map(|path| -> Box<dyn Iterator<Item = Entry> + Send> {
            if path != "-" && path.is_dir() {
                Box::new(self.entries_under(path))
            } else {
                Box::new(self.entries_of(path, self.load(path)))
            }
        })
    }

    fn entries_under(&self, folder: &Path) -> impl Iterator<Item = Entry> + Send {
        let loaded = files_under(folder).filter_map(move |file| match file {
            Ok(path) => match self.load(&path) {
                loaded
                    if self.format.is_none()
                        && !is_named_like_a_puzzle(&path)
                        && !loaded.iter().flatten().any(Result::is_ok) =>
                {
                    console::note(format_args!("skipped {}: not a puzzle", path.display()));
                    None
                }
                documents => Some(self.entries_of(&path, documents)),
            },
            Err((path, failure)) => Some(self.entries_of(&path, Err(failure))),
        });
        let mut entries = loaded.flatten().peekable();
        let nothing = entries.peek().is_none().then(|| {
            self.entries_of(
                folder,
                Err(Failure::about(folder.display(), "there is no puzzle in this folder")),
            )
        });
        nothing.into_iter().flatten().chain(entries)
    }

    fn load(&self, path: &Path) -> Loaded {
        self.puzzles(&Source::read(path)?)
    }

    fn entries_of(
        &self,
        path: &Path,
        loaded: Loaded,
    ) -> impl Iterator<Item = Entry> + Send + use<> {
        let (source, name) = (path.to_string_lossy().into_owned(), name_of(path));
        let is_one_of_many = loaded.as_ref().is_ok_and(|documents| documents.len() > 1);
        let chosen = loaded.and_then(|all| self.chosen(&name, all));
        let puzzles = chosen.unwrap_or_else(|failure| vec![Err(failure)]);
        let first = self.index.unwrap_or(0);
        puzzles.into_iter().enumerate().map(move |(place, puzzle)| {
            let (document, notes) = match puzzle {
                Ok((document, notes)) => (Ok(document), notes),
                Err(failure) => (Err(failure), Vec::new()),
            };
            let index = first + place;
            let name = if is_one_of_many { format!("{name}[{index}]") } else { name.clone() };
            Entry { source: source.clone(), index, is_first: place == 0, name, document, notes }
        })
    }
}

/// Whether a file found in a folder was meant as a puzzle, so that failing to read it is an error.
fn is_named_like_a_puzzle(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_paperwork = ["readme", "licen", "copying"].iter().any(|start| name.starts_with(start));
    let is_plain_text = path.extension().is_none() || name.ends_with(".txt");
    Format::from_path(path).is_some_and(Format::can_read) || (is_plain_text && !is_paperwork)
}
