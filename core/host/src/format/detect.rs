//! Finding the format from the content.
//!
//! Most formats bear a mark of their own. The rest are bare numbers and symbols, so each one that
//! has the right shape reads the text, and the readings must agree: two different puzzles are an
//! error, never a choice. If none of them makes sense of it, the general readers have their turn.

use super::board::headings_above_board;
use super::options::{Contents, ReadOptions};
use super::sense::{makes_sense, totals_agree};
use super::spec::{Likeness, Reader};
use super::text::Text;
use super::unrecognised::unrecognised;
use super::{Format, ReadError, Remedy, check_length};
use crate::document::{Kind, Puzzle};

type Reading = Result<Contents, ReadError>;

/// A format with the right shape, and whether it is likely enough to be blamed for a fault.
type Candidate = (Format, bool);

pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Reading {
    let worded = |error: ReadError| {
        let may_be_garbled = options.encoding.is_none() && !error.message().is_ascii();
        match error.in_file(options.name.as_deref()) {
            error if may_be_garbled && str::from_utf8(bytes).is_err() => {
                error.advising(Remedy::NameEncoding)
            }
            error => error,
        }
    };
    let mut contents = read_any_kind(bytes, options).map_err(worded)?;
    for puzzle in &mut contents.puzzles {
        match (puzzle.as_ref().map(|found| found.document.puzzle.kind()), options.kind) {
            (Ok(kind), Some(asked)) if kind != asked => {
                let error = ReadError::new(format_args!("this is a {kind} puzzle"));
                *puzzle = Err(worded(error.advising(Remedy::DropKind(asked))));
            }
            (Err(error), _) => *puzzle = Err(worded(error.clone())),
            _ => {}
        }
    }
    match &contents.puzzles[..] {
        [] => Err(worded(ReadError::new("there is no puzzle in it"))),
        [Err(error)] => Err(error.clone()),
        _ => Ok(contents),
    }
}

fn read_any_kind(bytes: &[u8], options: &ReadOptions) -> Reading {
    check_length(bytes.len())?;
    let has_magic = |format: &Format| match format.spec().reader {
        Reader::Bytes { recognises, .. } => recognises(bytes),
        _ => false,
    };
    let hinted = options.name.as_ref().and_then(Format::from_path);
    let text = || {
        let mut text = Text::decode_from(bytes, options.encoding)?;
        (text.kind, text.named) = (options.kind, options.format.or(hinted).map(Format::name));
        Ok::<_, ReadError>(text)
    };
    let Some(format) = options.format.or_else(|| Format::ALL.iter().copied().find(has_magic))
    else {
        return read_unnamed(&text()?, hinted);
    };
    match format.spec().reader {
        Reader::Bytes { read, .. } => Ok(Contents { format, puzzles: read(bytes)? }),
        _ => read_as(&text()?, format),
    }
}

fn read_as(text: &Text, format: Format) -> Reading {
    text.allowance.reset();
    Ok(Contents { format, puzzles: format.spec().read(text)? })
}

fn holds_kind(text: &Text, format: Format) -> bool {
    text.kind.is_none_or(|kind| format.kinds().contains(&kind))
}

/// `hinted` is the format that the file's extension stands for.
fn read_unnamed(text: &Text, hinted: Option<Format>) -> Reading {
    let (opening, mut candidates) = (text.opening(), Vec::new());
    for &format in Format::ALL {
        let Reader::Text { resembles, .. } = format.spec().reader else { continue };
        match resembles(&opening) {
            Likeness::Certain => return read_as(text, format),
            Likeness::Keyed => {
                let other = || general(text).flatten().find(makes_sense);
                return read_as(text, format).or_else(|error| other().ok_or(error));
            }
            Likeness::No => {}
            likeness if holds_kind(text, format) => {
                candidates.push((format, likeness == Likeness::Likely));
            }
            _ => {}
        }
    }
    match read_by_shape(text, hinted, candidates) {
        Some(Ok(contents)) if contents.fault().is_none() && makes_sense(&contents) => {
            if hinted == Some(contents.format) {
                Ok(contents)
            } else {
                check_no_other_split(text, contents)
            }
        }
        doubtful => read_generally(text, hinted, doubtful),
    }
}

/// What the formats with the right shape make of the text, if any of them may be its own.
fn read_by_shape(
    text: &Text,
    hinted: Option<Format>,
    mut candidates: Vec<Candidate>,
) -> Option<Reading> {
    match hinted {
        Some(hinted) if candidates.iter().any(|it| it.0 == hinted) => match read_as(text, hinted) {
            Ok(contents) if totals_agree(&contents) => Some(Ok(contents)),
            // The extension may be wrong, but a damaged file must not pass for another family's.
            doubtful => {
                candidates.retain(|&(other, _)| other != hinted && other.kinds() == hinted.kinds());
                let other = compare(text, &candidates).and_then(Result::ok).filter(totals_agree);
                Some(other.map_or(doubtful, Ok))
            }
        },
        // The format that the user has in mind can best say what is amiss.
        Some(hinted) if candidates.is_empty() && holds_kind(text, hinted) => {
            Some(match hinted.spec().reader {
                Reader::Text { .. } => read_as(text, hinted),
                _ => Err(ReadError::new(format_args!("it does not start as a {hinted} file does"))),
            })
        }
        _ => compare(text, &candidates),
    }
}

/// The one puzzle that these formats see in the text, or a fault that is surely theirs to name.
fn compare(text: &Text, candidates: &[Candidate]) -> Option<Reading> {
    let (mut readings, mut faults) = (Vec::<Contents>::new(), Vec::new());
    for &(format, is_likely) in candidates {
        let (error, rest) = match read_as(text, format) {
            Ok(contents) => match contents.fault() {
                Some(error) => (error.clone(), Some(contents)),
                None => {
                    let is_new = !readings.iter().any(|it| it.documents().eq(contents.documents()));
                    readings.extend(is_new.then_some(contents));
                    continue;
                }
            },
            Err(error) => (error, None),
        };
        let rank = (error.is_decisive, is_likely, error.is_over_limit, error.line());
        faults.push((rank, error, format, rest));
    }
    let furthest = faults.into_iter().rev().max_by_key(|fault| fault.0);
    if readings.iter().any(totals_agree) {
        readings.retain(totals_agree);
    } else if let Some(error) = headings_above_board(&text.opening()) {
        return Some(Err(error));
    } else if furthest.as_ref().is_some_and(|(_, error, ..)| error.is_decisive) {
        readings.clear();
    }
    if readings.len() > 1 {
        return Some(Err(ambiguous(&readings)));
    }
    readings.pop().map(Ok).or_else(|| match furthest? {
        ((false, false, false, _), ..) => None,
        ((false, false, ..), error, ..) => {
            Some(Err(error.within("the format was not recognised; if this is a size")))
        }
        (.., Some(rest)) if 2 * rest.documents().count() >= rest.puzzles.len() => Some(Ok(rest)),
        (_, error, format, _) => Some(Err(error.noting(format_args!("read as {format}")))),
    })
}

fn ambiguous(readings: &[Contents]) -> ReadError {
    let named = |it: &Contents| Some((it.documents().next()?.puzzle.kind(), it.format.name()));
    let mut error = ReadError::new("this can be read as more than one puzzle")
        .offering(Remedy::Choose, &Vec::from_iter(readings.iter().filter_map(named)));
    error.is_decisive = readings.iter().any(makes_sense);
    error
}

/// Refuses an oblong nonogram whose size line also adds up the other way round.
fn check_no_other_split(text: &Text, contents: Contents) -> Reading {
    let is_oblong = |puzzle: &Puzzle| {
        puzzle.kind() == Kind::Nonogram && puzzle.size() != puzzle.size().transposed()
    };
    if contents.documents().any(|document| is_oblong(&document.puzzle))
        && let Err(error) = read_as(text, Format::ClueLists)
        && error.is_decisive
    {
        return Err(error.offering(Remedy::Choose, &[(Kind::Nonogram, contents.format.name())]));
    }
    Ok(contents)
}

fn general<'t>(text: &'t Text) -> impl Iterator<Item = Reading> + 't {
    let is_general = |format: &&Format| matches!(format.spec().reader, Reader::General(_));
    let formats = Format::ALL.iter().filter(is_general).filter(|&&it| holds_kind(text, it));
    formats.map(|&format| read_as(text, format))
}

/// What the general readers make of the text, if that is better than the `doubtful` reading.
fn read_generally(text: &Text, hinted: Option<Format>, doubtful: Option<Reading>) -> Reading {
    // A board that the user must settle does not pass by a laxer reading of its cells.
    let is_refused =
        matches!(&doubtful, Some(Err(error)) if error.is_decisive && !error.remedies().is_empty());
    let mut second_best = None;
    for reading in general(text) {
        match reading {
            Ok(contents) if is_refused && contents.format != Format::ClueLists => {}
            Ok(contents) if makes_sense(&contents) => return Ok(contents),
            Err(error) if !error.is_decisive => {}
            reading => second_best = second_best.or(Some(reading)),
        }
    }
    match doubtful {
        // Of two nonograms that do not add up, the general reader has the nearer one.
        Some(Ok(contents)) if hinted != Some(contents.format) && !totals_agree(&contents) => {
            second_best.unwrap_or(Ok(contents))
        }
        Some(Err(error)) if hinted.is_none() && !error.is_decisive => {
            second_best.unwrap_or(Err(error))
        }
        doubtful => doubtful.or(second_best).unwrap_or_else(|| Err(unrecognised(text))),
    }
}
