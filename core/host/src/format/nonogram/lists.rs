//! `.mk`, `.nin` and `.cwd`: a size, then one clue a line, rows first.
//!
//! | Format | Size | Between rows and columns |
//! |---|---|---|
//! | `.mk` | height, width | `#` |
//! | `.nin` | width, height | nothing |
//! | `.cwd` | height and width on a line each | a blank line |

use gridwright_core::{Axis, Size};

use super::stretch::{Listed, Stretch, plain};
use super::{Clues, KINDS, by_convention, document};
use crate::document::{Document, Kind, Nonogram};
use crate::format::found::{self, Puzzles};
use crate::format::spec::{Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Lines, Page, Text};
use crate::format::{ReadError, clue, limits};

pub(crate) const MK: Spec = Spec {
    name: "mk",
    description: "Olšák's black-and-white nonogram",
    extensions: &["mk"],
    kinds: KINDS,
    holds: &[],
    reader: Reader::Text { resembles: |text| resembles(text, true), read: read_mk },
    writer: Writer::One(|document| {
        write(document, |size| format!("{} {}", size.height(), size.width()), Some("#"))
    }),
};

pub(crate) const NIN: Spec = Spec {
    name: "nin",
    description: "Jakub Wilk's nonogram",
    extensions: &["nin"],
    reader: Reader::Text { resembles: |text| resembles(text, false), read: read_nin },
    writer: Writer::One(|document| {
        write(document, |size| format!("{} {}", size.width(), size.height()), None)
    }),
    ..MK
};

pub(crate) const CWD: Spec = Spec {
    name: "cwd",
    description: "CWD nonogram",
    extensions: &["cwd"],
    reader: Reader::Text { resembles: resembles_cwd, read: read_cwd },
    writer: Writer::One(|document| {
        write(document, |size| format!("{}\n{}", size.height(), size.width()), Some(""))
    }),
    ..MK
};

fn is_divider(line: &Line) -> bool {
    line.words().eq(["#"])
}

fn is_clue(line: &Line) -> bool {
    !is_divider(line) && (!line.is_prose() || line.starts_with_digit())
}

fn resembles(text: &Text, divided: bool) -> Likeness {
    let [size, first] = text.opening_numbers();
    let is_divided_so = || match text.body().any(|line| is_divider(&line)) {
        true => divided,
        false => !divided || text.is_cut_short,
    };
    let fits = size == 2 && (first > 0 || divided) && is_divided_so();
    if divided && !text.is_cut_short {
        Likeness::likely_if(fits)
    } else {
        Likeness::possible_if(fits)
    }
}

fn resembles_cwd(text: &Text) -> Likeness {
    Likeness::possible_if(text.opening_numbers() == [1, 1])
}

fn finish(text: &Text, format: &str, rest: Lines, (rows, columns): (Clues, Clues)) -> Puzzles {
    rest.finish("the columns")?;
    let nonogram = super::assemble(text, rows, columns)?;
    let note = by_convention(text, format, &nonogram, Axis::Row);
    found::one(document(nonogram), note)
}

fn checked(line: &Line, [width, height]: [usize; 2]) -> Result<Size, ReadError> {
    limits::size(Kind::Nonogram, width, height).map_err(|e| e.on_line(line.number))
}

fn read_mk(text: &Text) -> Puzzles {
    let mut lines = text.body();
    let heading = lines.expect("the size")?;
    let [height, width] = heading.numbers(heading.text, "the height and the width")?;
    checked(&heading, [width, height])?;
    let rows = Stretch::take(heading, &mut lines, is_clue)?.clues(height, plain)?;
    let divider = lines.expect("the `#` that ends the rows")?;
    if !is_divider(&divider) {
        return Err(divider.expected("the `#` that ends the rows", divider.text));
    }
    let columns = Stretch::take(divider, &mut lines, is_clue)?.clues(width, plain)?;
    finish(text, MK.name, lines, rows.with_columns(columns)?)
}

fn read_nin(text: &Text) -> Puzzles {
    let mut lines = text.body();
    let heading = lines.expect("the size")?;
    let size = checked(&heading, heading.numbers(heading.text, "the width and the height")?)?;
    let stretch = Stretch::take(heading, &mut lines, is_clue)?;
    finish(text, NIN.name, lines, split(&stretch, size)?)
}

fn read_cwd(text: &Text) -> Puzzles {
    let mut lines = text.body();
    let (first, heading) = (lines.expect("the height")?, lines.expect("the width")?);
    let [height] = first.numbers(first.text, "the height")?;
    let [width] = heading.numbers(heading.text, "the width")?;
    let size = checked(&heading, [width, height])?;
    let mut stretch = Stretch::take(heading, &mut lines, is_clue)?;
    if stretch.lines.get(height).is_some_and(Line::is_blank) {
        stretch.lines.remove(height);
    }
    finish(text, CWD.name, lines, split(&stretch, size)?)
}

fn split(stretch: &Stretch, size: Size) -> Result<(Clues, Clues), ReadError> {
    let mut rows = stretch.clues(size.height() + size.width(), plain)?;
    let columns = Listed { clues: rows.clues.split_off(size.height()), doubt: None };
    // With no block among the columns, the totals say nothing about lost lines.
    match rows.doubt {
        Some(error) if columns.clues.iter().all(Vec::is_empty) => Err(error),
        _ => rows.with_columns(columns),
    }
}

fn write(document: &Document, heading: fn(Size) -> String, divider: Option<&str>) -> Written {
    let Nonogram { rows, columns, .. } = super::of(document)?;
    let spell = |clue: &Vec<_>| clue::spell(clue, " ", |_| None);
    let mut page = Page::default();
    page.line(heading(document.puzzle.size()));
    page.lines(rows.iter().map(spell));
    page.lines(divider);
    page.lines(columns.iter().map(spell));
    Ok(page.into_bytes())
}
