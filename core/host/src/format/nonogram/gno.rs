//! Gnonograms' `.gno`: sections in square brackets. A grid's cell is 0 if undecided, 1 if empty
//! and 2 if filled.

use gridwright_core::Size;

use super::stretch::{Stretch, plain};
use super::{KINDS, document};
use crate::document::{Document, Grid, Kind, Mark, Metadata, Nonogram};
use crate::format::ReadError;
use crate::format::found::{Puzzles, one};
use crate::format::spec::{Likeness, Reader, Spec, Writer};
use crate::format::text::{Line, Lines, Numbers, Text, number, only_word};

pub(crate) const SPEC: Spec = Spec {
    name: "gno",
    description: "Gnonograms",
    extensions: &["gno"],
    kinds: KINDS,
    holds: &[],
    reader: Reader::Text {
        resembles: |text| Likeness::keyed_if(text.head().any(|it| is_heading(&it, "[Dimensions]"))),
        read,
    },
    writer: Writer::None,
};

fn is_heading(line: &Line, heading: &str) -> bool {
    only_word(line.text).eq_ignore_ascii_case(heading)
}

fn is_content(line: &Line) -> bool {
    !only_word(line.text).starts_with('[')
}

/// The heading, and the lines after it.
fn section<'t>(text: &'t Text, heading: &str) -> Result<(Line<'t>, Lines<'t>), ReadError> {
    let mut lines = text.lines();
    let line = lines.find(|line| is_heading(line, heading));
    Ok((line.ok_or_else(|| ReadError::new(format_args!("it has no {heading}")))?, lines))
}

fn content<'t>(text: &'t Text, heading: &str) -> impl Iterator<Item = Line<'t>> {
    section(text, heading).into_iter().flat_map(|(_, lines)| lines.take_while(is_content))
}

fn read(text: &Text) -> Puzzles {
    let mut sides = Numbers::new(section(text, "[Dimensions]")?.1)?;
    let (height, width) = (sides.take("the number of rows")?, sides.take("the number of columns")?);
    let size = text.board(&sides.line, Kind::Nonogram, [width, height])?;
    let clues = |heading, count| {
        let (heading, mut lines) = section(text, heading)?;
        Stretch::take(heading, &mut lines, is_content)?.clues(count, plain)
    };
    let (rows, columns) =
        clues("[Row clues]", height)?.with_columns(clues("[Column clues]", width)?)?;
    let picture = grid(text, "[Solution grid]", size).filter(|it| !it.items().contains(&None));
    let picture = picture.map(|grid| grid.map(|value| value.unwrap_or(0)));
    let work =
        grid(text, "[Working grid]", size).filter(|it| it.items().iter().any(Option::is_some));
    work.iter().try_for_each(|_| text.allowance.marks(size))?;
    let progress =
        work.map(|it| it.map(|value| value.map_or(Mark::default(), |it| Mark::entered(it.into()))));
    let mut metadata = Metadata::default();
    let described = ["title", "author"].into_iter().zip(content(text, "[Description]"));
    for (key, line) in described.chain(content(text, "[License]").map(|line| ("license", line))) {
        metadata.add(key, line.as_typed(line.text));
    }
    let nonogram = Nonogram { rows, columns, picture, ..Nonogram::blank(size) };
    one(Document { metadata, progress, ..document(nonogram) }, None)
}

fn grid(text: &Text, heading: &str, size: Size) -> Option<Grid<Option<u8>>> {
    let words = content(text, heading).flat_map(|line| line.words()).take(size.area() + 1);
    let cell = |word| number::<u8>(word).filter(|&state| state <= 2).map(|it| it.checked_sub(1));
    Grid::from_vec(size, words.map(cell).collect::<Option<_>>()?)
}
