//! What a written file does not keep, found by reading it again.

use super::meaning::meaning;
use super::options::ReadOptions;
use super::spec::Reader;
use super::{Format, Note, Remedy, detect, nonogram};
use crate::document::{Document, Nonogram, Puzzle};

pub(super) fn notes(documents: &[Document], format: Format, bytes: &[u8]) -> Vec<Note> {
    // The others have a magic number and room for every colour, or are never read.
    if format == Format::Grid || !matches!(format.spec().reader, Reader::Text { .. }) {
        return Vec::new();
    }
    let name = format.extensions().first().map(|extension| format!("a.{extension}").into());
    let found = detect::read(bytes, &ReadOptions { name, ..ReadOptions::default() }).ok();
    let meant = || documents.iter().map(|document| meaning(document.puzzle.clone()));
    let means_same =
        |back: &[Document]| meant().eq(back.iter().map(|it| meaning(it.puzzle.clone())));
    let mut back = Vec::from_iter(found.iter().flat_map(|found| found.documents().cloned()));
    let mut notes = Vec::new();
    if !means_same(&back) {
        let named =
            detect::read(bytes, &ReadOptions { format: Some(format), ..Default::default() });
        let named = Vec::from_iter(named.iter().flat_map(|named| named.documents().cloned()));
        if named != back {
            let message =
                format_args!("the content alone does not show that this is the {format} format");
            notes.push(Note::new(message).advising(Remedy::NameFormat));
        }
        back = named;
    }
    let pairs = || documents.iter().zip(&back);
    let repeats = |it: &Document| matches!(&it.puzzle, Puzzle::Binary(it) if it.distinct_lines == Some(false));
    let nonograms = pairs().filter_map(|(a, b)| nonogram::of(a).ok().zip(nonogram::of(b).ok()));
    let losses = [
        (pairs().any(|(a, b)| repeats(a) != repeats(b)), "the rule that lines must differ"),
        (nonograms.clone().any(|(a, b)| a.palette[0] != b.palette[0]), "the background's colour"),
        (nonograms.clone().any(|(a, b)| !inks(a).eq(inks(b))), "the colour of the blocks"),
    ];
    let lost = losses.into_iter().filter(|(is_lost, _)| *is_lost);
    notes.extend(
        lost.map(|(_, it)| Note::new(format_args!("the {format} format does not keep {it}"))),
    );
    notes
}

fn inks(nonogram: &Nonogram) -> impl Iterator<Item = [u8; 3]> {
    nonogram.rows.iter().flatten().map(|block| nonogram.palette[usize::from(block.colour())].0)
}
