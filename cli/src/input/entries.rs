//! The puzzles of a batch, one after another, with the folders among its paths walked.

use std::path::{Path, PathBuf};

use gridwright_host::document::Document;
use gridwright_host::format::Format;
use walkdir::{DirEntry, WalkDir};

use super::source::name_of;
use super::{Reading, Source};
use crate::console;
use crate::status::Failure;

/// One puzzle of a batch, or the reason why a file gave none.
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
}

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
        let is_shown = |item: &DirEntry| item.depth() == 0 || !is_hidden(item.path());
        let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
        let loaded = walk.into_iter().filter_entry(is_shown).filter_map(move |item| match item {
            Ok(item) if !item.file_type().is_file() => None,
            Ok(item) => match self.load(item.path()) {
                Err(_) if self.format.is_none() && !is_named_like_a_puzzle(item.path()) => {
                    console::note(format_args!("skipped {}: not a puzzle", item.path().display()));
                    None
                }
                documents => Some(self.entries_of(item.path(), documents)),
            },
            // An editor's lock is a hidden link to nowhere.
            Err(error) if error.depth() > 0 && error.path().is_some_and(is_hidden) => None,
            Err(error) => {
                let path = error.path().unwrap_or(folder);
                // The walk's own message leaves out the system's reason.
                let failure = match error.io_error() {
                    Some(cause) => Failure::about(path.display(), cause),
                    None => Failure::new(&error),
                };
                Some(self.entries_of(path, Err(failure)))
            }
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

    fn load(&self, path: &Path) -> Result<Vec<Document>, Failure> {
        self.documents(&Source::read(path)?)
    }

    fn entries_of(
        &self,
        path: &Path,
        loaded: Result<Vec<Document>, Failure>,
    ) -> impl Iterator<Item = Entry> + Send + use<> {
        let (source, name) = (path.to_string_lossy().into_owned(), name_of(path));
        let is_one_of_many = loaded.as_ref().is_ok_and(|documents| documents.len() > 1);
        let documents: Vec<_> = match loaded.and_then(|all| self.chosen(&name, all)) {
            Ok(documents) => documents.into_iter().map(Ok).collect(),
            Err(failure) => vec![Err(failure)],
        };
        let first = self.index.unwrap_or(0);
        documents.into_iter().enumerate().map(move |(place, document)| {
            let index = first + place;
            let name = if is_one_of_many { format!("{name}[{index}]") } else { name.clone() };
            Entry { source: source.clone(), index, is_first: place == 0, name, document }
        })
    }
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// Whether a file found in a folder was meant as a puzzle, so that failing to read it is an error.
fn is_named_like_a_puzzle(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_paperwork = ["readme", "licen", "copying"].iter().any(|start| name.starts_with(start));
    let is_plain_text = path.extension().is_none() || name.ends_with(".txt");
    Format::from_path(path).is_some_and(Format::can_read) || (is_plain_text && !is_paperwork)
}
