//! Finding the format from the content.
//!
//! Most formats bear a mark of their own. The rest are bare numbers and symbols, so each one that
//! has the right shape reads the text, and the readings must agree: two different puzzles are an
//! error, never a choice.

use std::path::PathBuf;

use super::board::headings_above_board;
use super::spec::{Documents, Likeness, Reader};
use super::text::{Encoding, Text, quoted};
use super::{Format, ReadError, Remedy, check_length, nonogram};
use crate::document::{Document, Kind};

/// What is known about some input besides its bytes.
///
/// ```
/// use gridwright_host::document::Kind;
/// use gridwright_host::format::{self, ReadOptions};
///
/// // A board of nothing but dots could be a binary puzzle or a tour.
/// let mut options = ReadOptions::default();
/// assert!(format::read(b"....\n....\n", &options).is_err());
/// options.kind = Some(Kind::Tour);
/// assert!(format::read(b"....\n....\n", &options).is_ok());
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format, if it is not to be found from the content.
    pub format: Option<Format>,
    /// The family. It settles a bare grid; a puzzle of another family is an error.
    pub kind: Option<Kind>,
    /// The file's name. Errors quote it, and its extension breaks ties between formats.
    pub name: Option<PathBuf>,
    /// The encoding of text, if it is not to be found from the content. A byte-order mark
    /// overrules it.
    pub encoding: Option<Encoding>,
}

type Reading = (Vec<Document>, Format);

pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    check_length(bytes.len())?;
    let (documents, format) = read_any_kind(bytes, options).map_err(|error| {
        let is_guessed = options.encoding.is_none() && str::from_utf8(bytes).is_err();
        match is_guessed && !error.message().is_ascii() {
            true => error.advising(Remedy::NameEncoding),
            false => error,
        }
    })?;
    let mut kinds = documents.iter().map(|document| document.puzzle.kind());
    match options.kind.and_then(|asked| Some((asked, kinds.find(|&kind| kind != asked)?))) {
        Some((asked, found)) => Err(ReadError::new(format_args!("this is a {found} puzzle"))
            .advising(Remedy::DropKind(asked))),
        None if documents.is_empty() => Err(ReadError::new("there is no puzzle in it")),
        None => Ok((documents, format)),
    }
}

fn read_any_kind(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let has_magic = |format: &Format| match format.spec().reader {
        Reader::Bytes { recognises, .. } => recognises(bytes),
        _ => false,
    };
    let text = || {
        let mut text = Text::decode_from(bytes, options.encoding)?;
        (text.kind, text.is_format_named) = (options.kind, options.format.is_some());
        Ok::<_, ReadError>(text)
    };
    let Some(format) = options.format.or_else(|| Format::ALL.iter().copied().find(has_magic))
    else {
        return read_unnamed(&text()?, options.name.as_ref().and_then(Format::from_path));
    };
    let documents = match format.spec().reader {
        Reader::Bytes { read, .. } => read(bytes)?,
        _ => read_as(&text()?, format)?,
    };
    Ok((documents, format))
}

fn read_as(text: &Text, format: Format) -> Documents {
    text.allowance.reset();
    format.spec().read(text)
}

/// `hinted` is the format that the file's extension stands for.
fn read_unnamed(text: &Text, hinted: Option<Format>) -> Result<Reading, ReadError> {
    let holds_kind = |format: Format| text.kind.is_none_or(|kind| format.kinds().contains(&kind));
    let (opening, mut candidates) = (text.opening(), Vec::new());
    for &format in Format::ALL {
        let Reader::Text { resembles, .. } = format.spec().reader else { continue };
        match resembles(&opening) {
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
    let named = |(all, format): &Reading| Some((all.first()?.puzzle.kind(), format.name()));
    ReadError::new("this can be read as more than one puzzle")
        .offering(Remedy::Choose, &Vec::from_iter(readings.iter().filter_map(named)))
}

fn unrecognised(text: &Text) -> ReadError {
    let Some(line) = text.body().find(|line| !line.is_blank()) else {
        return ReadError::new("there is no puzzle in it, in any format that Gridwright knows");
    };
    let puzzle = text.kind.map_or("known", Kind::name);
    line.error(format_args!("{} does not start a {puzzle} puzzle format", quoted(line.text)))
        .advising(Remedy::NameFormat)
}
