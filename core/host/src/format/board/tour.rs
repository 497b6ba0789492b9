//! A bare board to tour: `.` is free, and `*` or `#` is a hole.

use super::notation::{Cells, Notation, SizeLine};
use crate::document::{Document, Grid, Kind, Puzzle, Tour};
use crate::format::spec::{Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Page, Text};
use crate::format::{Note, Remedy, WriteError};

/// With its size line, as it is written, this is the contest's input.
pub(crate) const SPEC: Spec = Spec {
    name: "ural1519",
    description: "bare board with holes, the input of Ural 1519",
    extensions: &[],
    kinds: &[Kind::Tour],
    holds: &[],
    reader: Reader::Text { resembles, read: |text| NOTATION.read(text) },
    writer: Writer::One(write),
};

pub(super) const NOTATION: Notation<bool> = Notation {
    kind: Kind::Tour,
    cells: Cells::Symbols,
    size_line: SizeLine::Optional,
    cell: |line, word| match word {
        "" | "." | "-" | "_" => Ok(false),
        "*" | "#" | "x" | "X" => Ok(true),
        _ => Err(line.expected("`.` for a free cell or `*` for a hole", word)),
    },
    settle_empties: |_, _, _| Ok(()),
    puzzle: |holes| Puzzle::Tour(Tour::new(holes)),
    note: may_be_a_picture,
};

fn resembles(text: &Text) -> Likeness {
    NOTATION.likeness_if(text.kind == Some(Kind::Tour) || NOTATION.fits(text), text)
}

/// Pictures are drawn with `#` and `X` too, and seldom with the contest's `*`.
fn may_be_a_picture(holes: &Grid<bool>, text: &Text) -> Option<Note> {
    let is_dense = 5 * holes.items().iter().filter(|&&hole| hole).count() >= holes.size().area();
    let is_open = text.kind.is_none() && text.named.is_none() && !text.plain().contains('*');
    let note =
        Note::new("this grid of two symbols was taken for a tour's board, not for a picture");
    (is_dense && is_open).then(|| note.advising(Remedy::ReadAs(Kind::Nonogram)))
}

fn write(document: &Document) -> Written {
    let Puzzle::Tour(Tour { holes, .. }) = &document.puzzle else {
        return Err(WriteError::wrong_kind(document));
    };
    let mut page = Page::default();
    page.line(format_args!("{} {}", holes.size().height(), holes.size().width()));
    page.lines(holes.spelled(|&hole| if hole { '*' } else { '.' }));
    Ok(page.into_bytes())
}
