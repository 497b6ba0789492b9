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
        Self::parse(&String::from_utf8_lossy(&bytes))
    }

    pub(super) fn parse(text: &str) -> Self {
        Self(text.lines().map(String::from).collect())
    }

    pub(super) fn text(&self) -> String {
        self.0.join("\n") + "\n"
    }

    pub(super) fn store(&self, file: &Path) -> io::Result<()> {
        file.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        write_atomically(file, self.text().as_bytes())
    }

    pub(super) fn values<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a str> {
        self.0.iter().filter_map(move |line| value_in(line, key))
    }

    /// A key's last value, if that can be read.
    pub(super) fn value<T: std::str::FromStr>(&self, key: &str) -> Option<T> {
        self.values(key).last()?.trim().parse().ok()
    }

    /// Replaces a key's values, leaving out any that would not fit on one line.
    pub(super) fn set(&mut self, key: &str, values: impl IntoIterator<Item = impl ToString>) {
        self.0.retain(|line| value_in(line, key).is_none());
        let values = values
            .into_iter()
            .map(|value| value.to_string())
            .filter(|value| !value.contains(['\n', '\r']));
        self.0.extend(values.map(|value| format!("{key} {value}")));
    }

    pub(super) fn paths(&self, key: &str) -> Vec<PathBuf> {
        self.values(key).map(PathBuf::from).collect()
    }
}
