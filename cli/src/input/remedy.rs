//! The host's remedies, as flags.

use gridwright_host::format::{ReadError, Remedy};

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
