//! The files that the app keeps for itself: a key and a value on each line.
//!
//! A key that this version does not know is passed over and kept, so that versions can share a file.

use std::io;
use std::path::{Path, PathBuf};

use gridwright_host::files::write_atomically;

#[derive(Default)]
pub(super) struct Entries(Vec<String>);

fn value_in<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    line.strip_prefix(key)?.strip_prefix(' ')
}

impl Entries {
    /// A file that cannot be read has no entries.
    pub(super) fn load(file: &Path) -> Self {
        let bytes = std::fs::read(file).unwrap_or_default();
        Self(String::from_utf8_lossy(&bytes).lines().map(String::from).collect())
    }

    pub(super) fn store(&self, file: &Path) -> io::Result<()> {
        file.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        write_atomically(file, (self.0.join("\n") + "\n").as_bytes())
    }

    pub(super) fn values<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a str> {
        self.0.iter().filter_map(move |line| value_in(line, key))
    }

    /// Replaces a key's values, leaving out any that would not fit on one line.
    pub(super) fn set<'a>(&mut self, key: &str, values: impl IntoIterator<Item = &'a str>) {
        self.0.retain(|line| value_in(line, key).is_none());
        let values = values.into_iter().filter(|value| !value.contains(['\n', '\r']));
        self.0.extend(values.map(|value| format!("{key} {value}")));
    }

    pub(super) fn paths(&self, key: &str) -> Vec<PathBuf> {
        self.values(key).map(PathBuf::from).collect()
    }
}
