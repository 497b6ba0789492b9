//! The sets of the TAAI, TCGA and ICGA tournaments: `$1`, the columns, the rows, `$2` and so on.
//!
//! Boards are square, and their size is half the lines between two marks. An empty clue is a blank
//! line, so at the end of a file the count of lines is in doubt.

use gridwright_core::Axis;
use gridwright_core::nonogram::Block;

use super::stretch::{Stretch, plain};
use super::{Clues, KINDS, by_convention, document, totals_agree};
use crate::document::{Document, Nonogram};
use crate::format::found::{self, Found, Puzzles};
use crate::format::spec::{Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Lines, Page, Text, is_digits, joined, only_word};
use crate::format::{ReadError, WriteError};

pub(crate) const SPEC: Spec = Spec {
    name: "tournament",
    description: "TAAI, TCGA and ICGA tournament set",
    extensions: &[],
    kinds: KINDS,
    holds: &[],
    reader: Reader::Text { resembles, read },
    writer: Writer::Set(write),
};

/// The side of every board that the tournaments have used.
const USUAL_SIDE: usize = 25;

fn is_mark(line: &Line) -> bool {
    line.words().next().and_then(|word| word.strip_prefix('$')).is_some_and(is_digits)
}

fn resembles(text: &Text) -> Likeness {
    if text.body().next().is_some_and(|line| is_mark(&line)) {
        return Likeness::Certain;
    }
    // One puzzle may come without its mark.
    let is_usual = |found: &Found| {
        super::of(&found.document).is_ok_and(|nonogram| {
            nonogram.rows.len() == USUAL_SIDE && totals_agree(&nonogram.rows, &nonogram.columns)
        })
    };
    let filled = || text.body().filter(|line| !line.is_blank()).take(3 * USUAL_SIDE);
    let is_near =
        (USUAL_SIDE..=2 * USUAL_SIDE).contains(&filled().count()) && text.opening_numbers()[0] > 0;
    // Other lists of 50 clues have the rows first, and seldom use tabs.
    let has_only_tabs =
        filled().all(|line| line.is_prose() || !only_word(line.text).contains([' ', ',']));
    Likeness::possible_if(
        is_near && has_only_tabs && read(text).is_ok_and(|all| all.iter().flatten().any(is_usual)),
    )
}

fn read(text: &Text) -> Puzzles {
    let mut lines = text.body();
    if !lines.peek().is_some_and(|line| is_mark(&line)) {
        lines = text.lines();
        lines.pass(Line::is_prose);
    }
    let mut previous = None;
    found::set(std::iter::from_fn(|| {
        let heading = lines.next_if(is_mark).or_else(|| lines.peek())?;
        let nonogram = puzzle(text, heading, &mut lines, previous);
        lines.pass(|line| !is_mark(line));
        Some(nonogram.map(|nonogram| {
            previous = Some(nonogram.rows.len());
            let note = (!is_mark(&heading))
                .then(|| by_convention(text, SPEC.name, &nonogram, Axis::Column));
            Found::new(document(nonogram), note.flatten())
        }))
    }))
}

/// `previous` is the side of the last board.
fn puzzle<'t>(
    text: &Text,
    heading: Line<'t>,
    lines: &mut Lines<'t>,
    previous: Option<usize>,
) -> Result<Nonogram, ReadError> {
    let stretch = Stretch::take(heading, lines, |line| !is_mark(line))?;
    let mut clues: Clues =
        stretch.lines[..stretch.reach()].iter().map(plain).collect::<Result<_, _>>()?;
    let count = stretch.lines.len();
    // Between two marks the count is sure.
    let sure = (lines.peek().is_some() && count.is_multiple_of(2)).then_some(count / 2);
    let side = sure.or_else(|| likely_side(&clues, count, previous)).ok_or_else(|| {
        heading.error(format_args!("these {count} lines are not the columns and rows of a square"))
    })?;
    clues.resize(2 * side, Vec::new());
    let rows = clues.split_off(side);
    super::assemble(text, rows, clues).map_err(|error| error.on_line(heading.number))
}

/// The side of a board of this many `lines`, to which blank ones may have been added or lost.
/// `clues` ends at the last line that is not blank.
fn likely_side(clues: &[Vec<Block>], lines: usize, previous: Option<usize>) -> Option<usize> {
    let exact = lines.is_multiple_of(2).then_some(lines / 2);
    let usual = (lines.abs_diff(2 * USUAL_SIDE) <= 4).then_some(USUAL_SIDE);
    let least = clues.len().div_ceil(2).max(1);
    let balances = |&side: &usize| {
        let (columns, rows) = clues.split_at(side.min(clues.len()));
        side >= least && totals_agree(columns, rows)
    };
    let others = (least..least + 3).filter(|_| exact.is_none() || clues.len() < lines);
    let mut likely = [usual, exact, previous].into_iter().flatten().chain(others);
    // Clues that cannot be met are no error, but the end of a file that was cut short is.
    let is_whole = |&side: &usize| previous.is_none_or(|previous| previous == side);
    likely.find(balances).or(exact.filter(is_whole))
}

/// The last puzzle's size is inferred from its clues, so they must not suggest another.
fn check_last(last: &Nonogram, previous: Option<&Document>) -> Result<(), WriteError> {
    let mut clues = [&last.columns[..], &last.rows[..]].concat();
    let (lines, previous) = (clues.len(), previous.map(|it| it.puzzle.size().width()));
    while clues.pop_if(|clue| clue.is_empty()).is_some() {}
    let is_clear = likely_side(&clues, lines, previous) == Some(last.rows.len());
    is_clear
        .then_some(())
        .ok_or_else(|| WriteError::no_room("the size, which these clues leave in doubt"))
}

fn write(documents: &[Document]) -> Written {
    let mut page = Page::default();
    for (number, document) in (1..).zip(documents) {
        let nonogram = super::of(document)?;
        if nonogram.rows.len() != nonogram.columns.len() {
            return Err(WriteError::no_room("a board that is not square"));
        }
        page.line(format_args!("${number}"));
        let clues = nonogram.columns.iter().chain(&nonogram.rows);
        page.lines(clues.map(|clue| joined(clue.iter().map(|block| block.length()), "\t")));
    }
    if let Some((last, others)) = documents.split_last() {
        check_last(super::of(last)?, others.last())?;
    }
    Ok(page.into_bytes())
}
