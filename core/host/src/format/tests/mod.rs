//! The formats, through the public API alone.

mod grid;

use std::path::PathBuf;

use crate::document::Document;
use crate::format::{self, Format, ReadError, ReadOptions};

fn fixture(name: &str) -> String {
    let folder = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../../fixtures/formats");
    std::fs::read_to_string(folder.join(name)).unwrap()
}

fn read(text: &str) -> Result<Vec<Document>, ReadError> {
    format::read(text.as_bytes(), &ReadOptions::default())
}

#[track_caller]
fn one(text: &str) -> Document {
    let [document] = read(text).unwrap().try_into().unwrap();
    document
}

#[track_caller]
fn written(documents: &[Document], format: Format) -> String {
    String::from_utf8(format::write(documents, format).unwrap()).unwrap()
}

#[track_caller]
fn assert_refused(text: &str, line: usize, cause: &str) {
    let error = read(text).unwrap_err();
    assert!(error.line() == Some(line) && error.message().contains(cause), "{error}");
}
