//! Binary puzzles as plain grids. None says whether lines must be distinct.

use super::notation::{Cells, Notation, SizeLine};
use super::one_line;
use crate::document::{Binary, Document, Grid, Kind, Puzzle};
use crate::format::spec::{Feature, Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Page, Text, joined};
use crate::format::{ReadError, WriteError};

/// Rows of `0`, `1` and `.`, with or without a size line.
pub(crate) const PLAIN: Spec = Spec {
    name: "binary",
    description: "plain grid of 0, 1 and blanks",
    extensions: &[],
    kinds: &[Kind::Binary],
    holds: &[Feature::Givens],
    reader: Reader::Text { resembles, read: |text| NOTATION.read(text) },
    writer: Writer::One(write_plain),
};

/// The contest's input is a plain grid under its side, with `_` for a blank.
pub(crate) const P10419: Spec = Spec {
    name: "p10419",
    description: "input of Luogu P10419",
    reader: Reader::Text { resembles: |_| Likeness::No, read: |text| NOTATION.read(text) },
    writer: Writer::One(|document| write_square(document, '_', "")),
    ..PLAIN
};

/// The side, then rows parted by tabs in which `2` is a blank.
pub(crate) const COURSE: Spec = Spec {
    name: "course",
    description: "Takuzu course file, with 2 for a blank",
    reader: Reader::Text {
        resembles: |text| COURSE_NOTATION.likeness_if(COURSE_NOTATION.fits(text), text),
        read: |text| COURSE_NOTATION.read(text),
    },
    writer: Writer::One(|document| write_square(document, '2', "\t")),
    ..PLAIN
};

pub(super) const NOTATION: Notation<Option<u8>> = Notation {
    kind: Kind::Binary,
    cells: Cells::Symbols,
    size_line: SizeLine::Optional,
    cell,
    settle_empties: |_, _, _| Ok(()),
    puzzle: |givens| Puzzle::Binary(Binary::new(givens)),
    note: |_, _| None,
};

const COURSE_NOTATION: Notation<Option<u8>> = Notation {
    cells: Cells::Words,
    size_line: SizeLine::Of(1),
    cell: |line, word| match word {
        "0" | "1" => cell(line, word),
        "2" => Ok(None),
        _ => Err(line.expected("0, 1, or 2 for a blank", word)),
    },
    ..NOTATION
};

pub(super) fn cell(line: &Line, word: &str) -> Result<Option<u8>, ReadError> {
    match word {
        "0" => Ok(Some(0)),
        "1" => Ok(Some(1)),
        "" | "." | "_" | "-" | "?" => Ok(None),
        _ => Err(line.expected("0, 1, or `.` for a blank", word)),
    }
}

fn resembles(text: &Text) -> Likeness {
    let fits = text.kind == Some(Kind::Binary) || NOTATION.fits(text);
    NOTATION.likeness_if(fits && !one_line::is_surely_a_set(text), text)
}

/// How many lines hold three alike side by side, or too many of one value.
pub(super) fn broken_lines(givens: &Grid<Option<u8>>) -> usize {
    let is_broken = |cells: &Vec<Option<u8>>| {
        let count = |bit| cells.iter().filter(|&&cell| cell == Some(bit)).count();
        count(0).max(count(1)) > cells.len().div_ceil(2)
            || cells.windows(3).any(|three| three[0].is_some() && three == [three[0]; 3])
    };
    let lines = givens.size().lines().map(|line| line.cells().map(|cell| givens[cell]).collect());
    lines.filter(is_broken).count()
}

/// Whether the givens keep the rules, or would but for a slip, which breaks a row and a column.
pub(crate) fn is_within_a_slip(givens: &Grid<Option<u8>>) -> bool {
    let (size, count) =
        (givens.size(), |bit| givens.items().iter().filter(|&&it| it == Some(bit)).count());
    // Many givens that are all alike are a drawing on blanks.
    let is_drawn = count(0).min(count(1)) == 0 && 3 * (count(0) + count(1)) >= size.area();
    broken_lines(givens) <= if is_drawn { 0 } else { 2.max((size.width() + size.height()) / 4) }
}

pub(crate) fn of(document: &Document) -> Result<&Binary, WriteError> {
    match &document.puzzle {
        Puzzle::Binary(binary) => Ok(binary),
        _ => Err(WriteError::wrong_kind(document)),
    }
}

/// The given cells, for a format that states only one side.
pub(super) fn square_givens(document: &Document) -> Result<&Grid<Option<u8>>, WriteError> {
    let givens = &of(document)?.givens;
    let is_square = givens.size() == givens.size().transposed();
    is_square.then_some(givens).ok_or_else(|| WriteError::no_room("a board that is not square"))
}

pub(super) fn symbol(given: Option<u8>, blank: char) -> char {
    given.map_or(blank, |bit| char::from(b'0' + bit))
}

fn write_plain(document: &Document) -> Written {
    let givens = &of(document)?.givens;
    let (size, mut page) = (givens.size(), Page::default());
    // Without its size, an oblong board could be taken for a set of one-line puzzles.
    if size != size.transposed() {
        page.line(format_args!("{} {}", size.height(), size.width()));
    }
    page.lines(givens.spelled(|&given| symbol(given, '.')));
    Ok(page.into_bytes())
}

fn write_square(document: &Document, blank: char, between: &str) -> Written {
    let (givens, mut page) = (square_givens(document)?, Page::default());
    page.line(givens.size().width());
    page.lines(
        givens.rows().map(|row| joined(row.iter().map(|&cell| symbol(cell, blank)), between)),
    );
    Ok(page.into_bytes())
}
