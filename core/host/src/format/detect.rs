//! Finding the format from the content.
//!
//! Most formats bear a mark of their own. The rest are bare numbers and symbols, so each one that
//! has the right shape reads the text, and the readings must agree: two different puzzles are an
//! error, never a choice.

use super::board::furniture::headings_above_board;
use super::spec::{Documents, Likeness, Reader};
use super::text::{Text, quoted};
use super::{Format, ReadError, ReadOptions, check_length, nonogram};
use crate::document::{Document, Kind};

type Reading = (Vec<Document>, Format);

pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    check_length(bytes.len())?;
    let (documents, format) = read_any_kind(bytes, options).map_err(|error| {
        let is_guessed = options.encoding.is_none() && str::from_utf8(bytes).is_err();
        match is_guessed && !error.message().is_ascii() {
            true => error.noting("if this is garbled, name the encoding with --encoding"),
            false => error,
        }
    })?;
    let mut kinds = documents.iter().map(|document| document.puzzle.kind());
    match options.kind.and_then(|asked| Some((asked, kinds.find(|&kind| kind != asked)?))) {
        Some((asked, found)) => {
            Err(ReadError::new(format_args!("this is a {found} puzzle, but --kind says {asked}")))
        }
        None if documents.is_empty() => Err(ReadError::new("there is no puzzle in it")),
        None => Ok((documents, format)),
    }
}

fn read_any_kind(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let has_magic = |format: &Format| match format.spec().reader {
        Reader::Bytes { recognises, .. } => recognises(bytes),
        _ => false,
    };
    let Some(format) = options.format.or_else(|| Format::ALL.iter().copied().find(has_magic))
    else {
        let hinted = options.name.as_ref().and_then(Format::from_path);
        return read_unnamed(&Text::decode_with(bytes, options)?, hinted);
    };
    let documents = match format.spec().reader {
        Reader::Bytes { read, .. } => read(bytes)?,
        _ => read_as(&Text::decode_with(bytes, options)?, format)?,
    };
    Ok((documents, format))
}

fn read_as(text: &Text, format: Format) -> Documents {
    text.allowance.reset();
    match format.spec().reader {
        Reader::Text { read, .. } => read(text),
        _ => Err(ReadError::new(format_args!("the {format} format is only written"))),
    }
}

fn likeness(text: &Text, format: Format) -> Likeness {
    match format.spec().reader {
        Reader::Text { resembles, .. } => resembles(text),
        _ => Likeness::No,
    }
}

/// `hinted` is the format that the file's extension stands for.
fn read_unnamed(text: &Text, hinted: Option<Format>) -> Result<Reading, ReadError> {
    let holds_kind = |format: Format| text.kind.is_none_or(|kind| format.kinds().contains(&kind));
    let (opening, mut candidates) = (text.opening(), Vec::new());
    for &format in Format::ALL {
        match likeness(&opening, format) {
            Likeness::Certain => return Ok((read_as(text, format)?, format)),
            Likeness::Possible if holds_kind(format) => candidates.push(format),
            _ => {}
        }
    }
    match hinted {
        Some(hinted) if candidates.contains(&hinted) => match read_as(text, hinted) {
            Ok(documents) if is_plausible(&documents) => Ok((documents, hinted)),
            // The extension may be wrong, but a damaged file must not pass for another family's.
            doubtful => {
                candidates.retain(|&other| other != hinted && other.kinds() == hinted.kinds());
                let other = compare(text, &candidates).ok().filter(|other| is_plausible(&other.0));
                other.map_or_else(|| Ok((doubtful?, hinted)), Ok)
            }
        },
        // The format that the user has in mind can best say what is amiss.
        Some(hinted) if candidates.is_empty() && holds_kind(hinted) => match hinted.spec().reader {
            Reader::Text { .. } => Ok((read_as(text, hinted)?, hinted)),
            _ => Err(ReadError::new(format_args!("it does not start as a {hinted} file does"))),
        },
        _ => compare(text, &candidates),
    }
}

/// The one puzzle that these formats see in the text.
fn compare(text: &Text, candidates: &[Format]) -> Result<Reading, ReadError> {
    let mut readings: Vec<Reading> = Vec::new();
    let mut furthest: Option<(ReadError, Format)> = None;
    let rank = |error: &ReadError| (error.is_decisive, error.line());
    for &format in candidates {
        match read_as(text, format) {
            Ok(documents) if readings.iter().any(|(other, _)| *other == documents) => {}
            Ok(documents) => readings.push((documents, format)),
            Err(error) if furthest.as_ref().is_some_and(|(old, _)| rank(old) >= rank(&error)) => {}
            Err(error) => furthest = Some((error, format)),
        }
    }
    if readings.iter().any(|(documents, _)| is_plausible(documents)) {
        readings.retain(|(documents, _)| is_plausible(documents));
    } else if let Some(error) = headings_above_board(&text.opening()) {
        return Err(error);
    } else if furthest.as_ref().is_some_and(|(error, _)| error.is_decisive) {
        readings.clear();
    }
    if readings.len() > 1 {
        return Err(ambiguous(&readings));
    }
    readings.pop().ok_or_else(|| match furthest {
        Some((error, format)) => error.noting(format_args!("read as {format}")),
        None => unrecognised(text),
    })
}

/// Numbers that are taken for a nonogram's by mistake almost never add up.
fn is_plausible(documents: &[Document]) -> bool {
    let mut nonograms = documents.iter().flat_map(nonogram::of);
    nonograms.all(|nonogram| nonogram::totals_agree(&nonogram.rows, &nonogram.columns))
}

fn ambiguous(readings: &[Reading]) -> ReadError {
    let kind_of = |(documents, _): &Reading| documents.first().map(|first| first.puzzle.kind());
    let flag = |reading: &Reading| match kind_of(reading) {
        Some(kind) if readings.iter().filter(|other| kind_of(other) == Some(kind)).count() == 1 => {
            format!("--kind {kind}")
        }
        _ => format!("--format {}", reading.1),
    };
    let flags: Vec<_> = readings.iter().map(flag).collect();
    ReadError::new(format_args!(
        "this can be read as more than one puzzle; say which with {}",
        flags.join(" or ")
    ))
}

fn unrecognised(text: &Text) -> ReadError {
    let Some(line) = text.body().find(|line| !line.is_blank()) else {
        return ReadError::new("there is no puzzle in it, in any format that Gridwright knows");
    };
    let puzzle = text.kind.map_or("known", Kind::name);
    line.error(format_args!(
        "{} does not start a {puzzle} puzzle format; name the format with --format, or start a \
         title with //",
        quoted(line.text)
    ))
}
