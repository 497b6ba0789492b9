//! The bytes behind an argument: a file, standard input, or a game ID or URL itself.

use std::io::{self, IsTerminal};
use std::path::Path;

use gridwright_host::{files, format, gallery};

use crate::console;
use crate::status::Failure;

/// A game ID or URL longer than this is cut short in headings and messages.
const LONGEST_NAME: usize = 48;

/// An argument's content. It is read once, as a pipe cannot be read again.
pub(crate) struct Source {
    /// What to call it in headings and messages. It may hold control characters.
    pub(crate) name: String,
    pub(crate) bytes: Vec<u8>,
    /// Whether the argument is its own content.
    pub(super) is_inline: bool,
}

impl Source {
    pub(crate) fn read(path: &Path) -> Result<Self, Failure> {
        let (name, inline) = (name_of(path), inline_puzzle(path));
        let bytes = match inline {
            _ if path == "-" => standard_input().map_err(|error| Failure::about(&name, error))?,
            Some(id) => id.into(),
            None => files::read_bytes(path).map_err(|error| unreadable(path, &error))?,
        };
        Ok(Self { name, bytes, is_inline: inline.is_some() })
    }
}

/// The error, or what a newcomer is likely to have meant.
fn unreadable(path: &Path, error: &format::ReadError) -> Failure {
    let name = path.to_string_lossy();
    if path.is_dir() {
        Failure::about(name, "this is a folder; name one file in it")
    } else if name.starts_with("http://") || name.starts_with("https://") {
        Failure::about(name, "nothing is ever downloaded; save the puzzle and name the file")
    } else if gallery::examples().iter().any(|example| example.name() == name) {
        Failure::new(format_args!("{error}; `gridwright examples {name}` prints that example"))
    } else {
        Failure::new(error)
    }
}

fn standard_input() -> Result<Vec<u8>, format::ReadError> {
    if io::stdin().is_terminal() {
        let end = if cfg!(windows) { "Ctrl-Z" } else { "Ctrl-D" };
        console::note(format_args!("Reading standard input: type or paste, then press {end}."));
    }
    files::read_stream(io::stdin().lock())
}

pub(super) fn name_of(path: &Path) -> String {
    match inline_puzzle(path) {
        _ if path == "-" => "standard input".into(),
        Some(id) if id.chars().count() > LONGEST_NAME => {
            id.chars().take(LONGEST_NAME).chain(['…']).collect()
        }
        _ => path.to_string_lossy().into_owned(),
    }
}

/// The argument's text, if it is a game ID or a URL and names no file.
fn inline_puzzle(path: &Path) -> Option<&str> {
    path.to_str().filter(|text| format::is_link(text) && path.symlink_metadata().is_err())
}
