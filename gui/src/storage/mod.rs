//! Files: asking for them, reading and writing them, and those that the app keeps for itself.

mod entries;
mod export;
mod game_file;
mod games;
mod manuscript;
mod picker;
mod recovery;
mod settings;
mod source;

use std::error::Error;
use std::path::Path;

use gridwright_host::document::Document;
use gridwright_host::files::write_atomically;
use gridwright_host::format::{self, Format, WriteError};

pub(crate) use export::Export;
pub(crate) use games::{GameReader, GameStore};
pub(crate) use manuscript::Manuscript;
pub(crate) use picker::{Picker, Picking, Purpose};
pub(crate) use recovery::{Orphan, Recovery};
pub(crate) use settings::Settings;
pub(crate) use source::{Found, Reading, Source};

pub(crate) fn as_grid(document: &Document) -> Result<Vec<u8>, WriteError> {
    format::write(std::slice::from_ref(document), Format::Grid)
}

pub(crate) fn save(document: &Document, file: &Path) -> Result<(), Box<dyn Error>> {
    Ok(write_atomically(file, &as_grid(document)?)?)
}

pub(crate) fn file_name(path: &Path) -> String {
    let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy();
    format::printable(&name).into()
}
