//! Files: asking for them, and those that the app keeps for itself.

mod export;
mod picker;
mod recovery;
mod settings;

use std::path::{Path, PathBuf};

pub(crate) use export::Export;
pub(crate) use picker::{Picker, Picking, Purpose};
pub(crate) use recovery::{Orphan, Recovery};
pub(crate) use settings::Settings;

/// Where a puzzle is read from.
#[derive(Clone)]
pub(crate) enum Source {
    File(PathBuf),
    Text(String),
}

pub(crate) fn file_name(path: &Path) -> String {
    let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy();
    gridwright_host::format::printable(&name).into()
}
