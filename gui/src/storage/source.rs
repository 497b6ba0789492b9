//! Reading a file or pasted text, whatever it holds.

use std::path::PathBuf;

use gridwright_host::document::Kind;
use gridwright_host::edit::{Transform, transform};
use gridwright_host::files::read_bytes;
use gridwright_host::format::{self, Contents, Format, ReadError, ReadOptions, Remedy};
use gridwright_host::picture::Image;

use super::file_name;
use crate::families;
use crate::look::words::sentence;

/// An unreadable file longer than this is not tried in other ways.
const LONGEST_RETRIED: usize = 1 << 20;

/// Where a puzzle is read from.
#[derive(Clone)]
pub(crate) enum Source {
    File(PathBuf),
    Text(String),
}

/// What the user says that a source holds.
#[derive(Clone, Copy)]
pub(crate) enum Reading {
    Anything,
    Picture,
    /// Anything, with its rows and columns exchanged.
    Transposed,
    Kind(Kind),
    Format(Format),
}

pub(crate) enum Found {
    /// At least one of them was read.
    Puzzles(Contents),
    Picture(Vec<u8>),
    Folder(PathBuf),
    /// The message, and the other readings that succeed, each with its name.
    Nothing(String, Vec<(&'static str, Reading)>),
}

impl Source {
    /// A file, or else a game ID or a URL.
    pub(crate) fn of_argument(argument: PathBuf) -> Self {
        let link = argument.to_str().filter(|text| format::is_link(text) && !argument.exists());
        link.map(|text| Self::Text(text.into())).unwrap_or(Self::File(argument))
    }

    pub(crate) fn file(&self) -> Option<PathBuf> {
        if let Self::File(path) = self { std::path::absolute(path).ok() } else { None }
    }

    pub(crate) fn into_text(self) -> Option<String> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub(crate) fn name(&self) -> String {
        if let Self::File(path) = self { file_name(path) } else { "the pasted text".into() }
    }

    pub(crate) fn read(&self, reading: Reading) -> Found {
        let bytes = match self {
            Self::Text(text) => text.clone().into_bytes(),
            Self::File(path) if path.is_dir() => return Found::Folder(path.clone()),
            Self::File(path) => match read_bytes(path) {
                Ok(bytes) => bytes,
                Err(error) => return Found::Nothing(error.to_string(), Vec::new()),
            },
        };
        if matches!(reading, Reading::Picture) || Image::is_recognised(&bytes) {
            return Found::Picture(bytes);
        }
        match self.parse(&bytes, reading) {
            Ok(contents) => Found::Puzzles(contents),
            Err(error) => {
                // A file's name keeps its case.
                let message =
                    if error.file().is_some() { error.to_string() } else { sentence(&error) };
                Found::Nothing(message, self.other_readings(&bytes, &error))
            }
        }
    }

    fn parse(&self, bytes: &[u8], reading: Reading) -> Result<Contents, ReadError> {
        let mut options = ReadOptions::default();
        options.name = self.file().map(|file| file_name(&file).into());
        match reading {
            Reading::Kind(kind) => options.kind = Some(kind),
            Reading::Format(format) => options.format = Some(format),
            Reading::Anything | Reading::Picture | Reading::Transposed => {}
        }
        let mut contents = format::read_all(bytes, &options)?;
        if let (false, Some(Err(first))) =
            (contents.puzzles.iter().any(Result::is_ok), contents.puzzles.first())
        {
            return Err(first.clone());
        }
        for found in
            contents.puzzles.iter_mut().flatten().filter(|_| matches!(reading, Reading::Transposed))
        {
            found.document = transform(&found.document, Transform::Transpose);
            found.notes.retain(|note| note.remedy() != Some(Remedy::Transpose));
        }
        Ok(contents)
    }

    /// The families, and the formats if the error asks for one, that give different puzzles.
    fn other_readings(&self, bytes: &[u8], error: &ReadError) -> Vec<(&'static str, Reading)> {
        let kinds = Kind::ALL.iter().map(|&kind| (families::facts(kind).name, Reading::Kind(kind)));
        let is_wanted = |&&format: &&Format| {
            error.remedies().contains(&Remedy::NameFormat)
                || error.readings().any(|reading| reading.1 == format)
        };
        let formats = Format::ALL.iter().filter(is_wanted);
        let formats = formats.map(|&format| (format.description(), Reading::Format(format)));
        let mut seen = Vec::new();
        let is_new = |&(_, reading): &(_, Reading)| {
            let Ok(Contents { puzzles, .. }) = self.parse(bytes, reading) else { return false };
            let documents = Vec::from_iter(puzzles.into_iter().flatten().map(|it| it.document));
            let is_new = !seen.contains(&documents);
            seen.extend(is_new.then_some(documents));
            is_new
        };
        kinds.chain(formats).filter(|_| bytes.len() <= LONGEST_RETRIED).filter(is_new).collect()
    }
}
