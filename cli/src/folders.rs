//! Walking a folder.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::status::Failure;

/// The files at any depth that are not hidden, by name, and the paths that cannot be listed.
pub(crate) fn files_under(
    folder: &Path,
) -> impl Iterator<Item = Result<PathBuf, (PathBuf, Failure)>> + Send {
    let is_shown = |item: &DirEntry| item.depth() == 0 || !is_hidden(item.path());
    let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
    walk.into_iter().filter_entry(is_shown).filter_map(move |item| match item {
        Ok(item) => item.file_type().is_file().then(|| Ok(item.into_path())),
        // An editor's lock is a hidden link to nowhere.
        Err(error) if error.depth() > 0 && error.path().is_some_and(is_hidden) => None,
        Err(error) => {
            let path = error.path().unwrap_or(folder);
            // The walk's own message leaves out the system's reason.
            let failure = match error.io_error() {
                Some(cause) => Failure::about(path.display(), cause),
                None => Failure::new(&error),
            };
            Some(Err((path.to_owned(), failure)))
        }
    })
}

fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}
