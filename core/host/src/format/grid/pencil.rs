//! The `pencil` section: a cell, then what is pencilled in it.

use gridwright_core::Candidates;

use super::section::{Section, cell, place};
use crate::document::{Grid, Kind, Mark, Puzzle};
use crate::format::ReadError;
use crate::format::text::{Line, joined, quoted};

/// Whether a cell's pencil is one number (an entry, or a sum of sides) and not a set of values.
fn is_one_number(kind: Kind) -> bool {
    matches!(kind, Kind::XorKakuro | Kind::Tour)
}

pub(super) fn read(
    section: &mut Section,
    puzzle: &Puzzle,
    marks: &mut Grid<Mark>,
) -> Result<(), ReadError> {
    let (kind, values) = (puzzle.kind(), puzzle.values());
    section.each_while(Line::starts_with_digit, |line| {
        let mut words = line.words();
        let mut next = |what| line.number(words.next().unwrap_or(""), what);
        let mark = &mut marks[cell(line, [next("a row")?, next("a column")?], puzzle.size())?];
        for word in words {
            let value: u64 = line.number(word, "a pencil mark")?;
            if !values.contains(&value) {
                return Err(line.error(format_args!("this cell cannot hold {}", quoted(word))));
            }
            mark.pencil = Candidates::from_bits(match is_one_number(kind) {
                true if mark.pencil.is_empty() => value,
                true => return Err(line.error(format_args!("a {kind} cell takes one pencil mark"))),
                false => mark.pencil.bits() | 1 << value,
            });
        }
        Ok(())
    })
}

/// A line for each pencilled cell. A mark that outlived its colour is left out.
pub(super) fn lines(puzzle: &Puzzle, marks: &Grid<Mark>) -> impl Iterator<Item = String> {
    marks.iter().filter(|(_, mark)| !mark.pencil.is_empty()).filter_map(|(cell, mark)| {
        let mut values: Vec<u64> = match is_one_number(puzzle.kind()) {
            true => vec![mark.pencil.bits()],
            false => mark.pencil.iter().map(u64::from).collect(),
        };
        values.retain(|value| puzzle.values().contains(value));
        (!values.is_empty()).then(|| format!("{} {}", place(cell), joined(values, " ")))
    })
}
