//! The host's remedies, as flags.

use gridwright_host::document::Document;
use gridwright_host::format::{self, Format, Note, ReadError, Remedy};

use crate::console;

/// What to say straight after the error's cause.
pub(super) fn advice(error: &ReadError) -> String {
    let is_alone = |kind| error.readings().filter(|other| other.0 == kind).count() == 1;
    let flags = error.readings().map(|(kind, format)| match error.remedies() {
        [Remedy::Choose, ..] if is_alone(kind) => format!("--kind {kind}"),
        _ => format!("--format {format}"),
    });
    let flags = Vec::from_iter(flags).join(" or ");
    let words = |remedy: &Remedy| match remedy {
        Remedy::Choose => format!("; say which with {flags}"),
        Remedy::ConfirmWhite => format!(", or say {flags} if every empty cell is white"),
        Remedy::NameKind => "; say which with --kind".into(),
        Remedy::DropKind(kind) => format!(", but --kind says {kind}"),
        Remedy::NameFormat => "; name the format with --format, or start a title with //".into(),
        Remedy::NameEncoding => " (if this is garbled, name the encoding with --encoding)".into(),
        Remedy::Import => "; import makes a nonogram from it".into(),
        _ => String::new(),
    };
    error.remedies().iter().map(words).collect()
}

/// A note of reading as a sentence, with the flag that undoes its choice.
pub(super) fn sentence(note: &Note, is_transposed: bool) -> String {
    let advice = match note.remedy() {
        Some(Remedy::Transpose) if is_transposed => ", before --transpose".into(),
        Some(Remedy::Transpose) => "; --transpose swaps them".into(),
        Some(Remedy::ReadAs(kind)) => format!("; --kind {kind} says otherwise"),
        _ => String::new(),
    };
    format!("{}{advice}", note.message())
}

/// Says on standard error what a file that was just made does not keep.
pub(crate) fn tell_losses(documents: &[Document], format: Format, bytes: &[u8]) {
    for note in format::losses(documents, format, bytes) {
        match note.remedy() {
            Some(_) => {
                console::note(format_args!("{}; read it with --format {format}", note.message()));
            }
            None => console::note(note.message()),
        }
    }
}
