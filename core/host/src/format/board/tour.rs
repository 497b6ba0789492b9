//! A bare board to tour: `.` is free, and `*` or `#` is a hole.

use super::notation::{Cells, Notation, SizeLine};
use crate::document::{Document, Kind, Puzzle, Tour};
use crate::format::WriteError;
use crate::format::spec::{Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Page, Text};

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
};

fn resembles(text: &Text) -> Likeness {
    Likeness::possible_if(text.kind == Some(Kind::Tour) || NOTATION.fits(text))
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
