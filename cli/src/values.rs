//! The values that flags take.

use std::time::Duration;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use gridwright_core::Cell;
use gridwright_host::document::Kind;
use gridwright_host::format::Format;

/// One of a list of named things, which the help and the completions then show.
pub(crate) fn one_of<T: Clone + Send + Sync + 'static>(
    names: impl IntoIterator<Item: Into<PossibleValue>>,
    from_name: fn(&str) -> Option<T>,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(names).try_map(move |name| from_name(&name).ok_or("unknown name"))
}

pub(crate) fn kind() -> impl TypedValueParser<Value = Kind> {
    one_of(Kind::ALL.iter().map(|kind| kind.name()), Kind::from_name)
}

/// A format that passes the test, by its name or an extension.
pub(crate) fn format(usable: fn(Format) -> bool) -> impl TypedValueParser<Value = Format> {
    let value = |format: Format| PossibleValue::new(format.name()).aliases(format.extensions());
    one_of(
        Format::ALL.iter().copied().filter(move |&format| usable(format)).map(value),
        Format::from_name,
    )
}

/// `ROW,COLUMN`, from 1.
pub(crate) fn cell(text: &str) -> Result<Cell, &'static str> {
    let place = |number: &str| number.trim().parse::<usize>().ok()?.checked_sub(1);
    let cell =
        text.split_once(',').and_then(|(row, column)| Some(Cell::new(place(row)?, place(column)?)));
    cell.ok_or("expected a row and a column, counted from 1, such as 1,4")
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| *seconds >= 0.0);
    let seconds = seconds.ok_or("expected a number of seconds, such as 10 or 0.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
