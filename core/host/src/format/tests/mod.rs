//! The formats, from bytes to documents and back.

mod any_symbols;
mod as_saved;
mod boards;
mod clue_lists;
mod grid;
mod hostile;
mod interchange;
mod nonograms;
mod rofl;
mod round_trip;
mod sets;
mod wire;

use std::fs;
use std::path::PathBuf;

use crate::document::{Document, Kind, Puzzle};
use crate::format::{self, Format, Found, ReadError, ReadOptions, Remedy};

fn fixtures() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../../fixtures/formats")
}

fn fixture(name: &str) -> String {
    fs::read_to_string(fixtures().join(name)).unwrap()
}

/// A file in `samples`. Its name starts with its format's, and it holds the same puzzle as the
/// `puzzle.grid` beside it.
struct Sample {
    path: PathBuf,
    text: String,
    format: Format,
    puzzle: Puzzle,
}

fn samples() -> Vec<Sample> {
    let entries = |folder| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let sample = |path: PathBuf| {
        let name = path.file_name().unwrap().to_str().unwrap().split('.').next().unwrap();
        Sample {
            text: fs::read_to_string(&path).unwrap(),
            format: Format::from_name(name).unwrap_or(Format::Grid),
            puzzle: one(&fs::read_to_string(path.with_file_name("puzzle.grid")).unwrap()).puzzle,
            path,
        }
    };
    let mut paths: Vec<_> = entries(fixtures().join("samples")).flat_map(entries).collect();
    paths.sort();
    paths.into_iter().map(sample).collect()
}

fn of_kind(kind: Kind) -> ReadOptions {
    ReadOptions { kind: Some(kind), ..ReadOptions::default() }
}

fn named(name: impl Into<PathBuf>) -> ReadOptions {
    ReadOptions { name: Some(name.into()), ..ReadOptions::default() }
}

fn read(text: &str) -> Result<Vec<Document>, ReadError> {
    format::read(text.as_bytes(), &ReadOptions::default())
}

#[track_caller]
fn one(text: &str) -> Document {
    let [document] = read(text).unwrap().try_into().unwrap();
    document
}

/// The only puzzle, with its notes.
#[track_caller]
fn found(text: &str) -> Found {
    let all = format::read_all(text.as_bytes(), &ReadOptions::default());
    let [found] = all.unwrap_or_else(|error| panic!("{error}\n{text}")).puzzles.try_into().unwrap();
    found.unwrap()
}

fn remedies(found: &Found) -> Vec<Option<Remedy>> {
    found.notes.iter().map(format::Note::remedy).collect()
}

/// The nonograms as game IDs: the size, the columns, the rows.
#[track_caller]
fn id(text: &str) -> String {
    written(&read(text).unwrap(), Format::Pattern).trim_end().to_owned()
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
