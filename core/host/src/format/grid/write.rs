//! Writing `.grid`.

use std::fmt::Display;

use super::section::place;
use super::{MARK, pencil};
use crate::document::{Colour, Document, Ends, Grid, Mark, Nonogram, Puzzle};
use crate::format::spec::Written;
use crate::format::text::{Page, joined};
use crate::format::{WriteError, clue, printable, square};

pub(super) fn write(document: &Document) -> Written {
    let puzzle = &document.puzzle;
    let mut page = Page::default();
    let has_blots = matches!(puzzle, Puzzle::Nonogram(nonogram) if nonogram.has_blots());
    let version = if has_blots { 2 } else { 1 };
    page.line(format_args!("{MARK} {version}\nkind {}\nsize {}", puzzle.kind(), puzzle.size()));
    for (key, line) in document.metadata.lines() {
        page.line(format!("{key} {}", printable(line)).trim_end());
    }
    match puzzle {
        Puzzle::Nonogram(nonogram) => {
            clues(&mut page, nonogram);
            painted(&mut page, puzzle, &nonogram.givens, nonogram.picture.as_ref());
        }
        Puzzle::Runs(runs) => {
            page.line(format_args!("\nrows {}", joined(&runs.rows, " ")));
            page.line(format_args!("columns {}", joined(&runs.columns, " ")));
            painted(&mut page, puzzle, &runs.givens, runs.picture.as_ref());
        }
        Puzzle::Binary(binary) => {
            if let Some(distinct) = binary.distinct_lines {
                page.line(format_args!("distinct-lines {}", if distinct { "yes" } else { "no" }));
            }
            section(&mut page, "board", binary.givens.spelled(|&given| symbol(puzzle, given)));
        }
        Puzzle::Kakuro(board) | Puzzle::XorKakuro(board) => {
            section(&mut page, "board", square::aligned(&board.squares, square::spell));
        }
        Puzzle::Tour(tour) => {
            match tour.ends {
                Ends::Closed => {}
                Ends::Open => page.line("ends open"),
                Ends::Between(from, to) => page.line(format!("ends {} {}", place(from), place(to))),
                _ => return Err(WriteError::new("it has no room for these ends of a tour")),
            }
            section(&mut page, "board", tour.holes.spelled(|&hole| if hole { '*' } else { '.' }));
        }
    }
    if let Some(marks) = &document.progress {
        progress(&mut page, puzzle, marks);
    }
    Ok(page.into_bytes())
}

fn section(page: &mut Page, heading: &str, lines: impl IntoIterator<Item: Display>) {
    page.line(format_args!("\n{heading}"));
    lines.into_iter().for_each(|line| page.line(format_args!("  {line}")));
}

/// The character for a cell of a nonogram, a runs puzzle or a binary puzzle.
fn symbol(puzzle: &Puzzle, value: Option<u8>) -> char {
    match (puzzle, value) {
        (Puzzle::Binary(_), None) => '.',
        (Puzzle::Binary(_), Some(bit)) => char::from(b'0' + bit),
        (_, None) => '?',
        (Puzzle::Nonogram(nonogram), Some(colour)) => clue::symbol(colour, &nonogram.palette),
        (_, Some(bit)) => clue::symbol(bit, &[]),
    }
}

fn clues(page: &mut Page, nonogram: &Nonogram) {
    let palette = &nonogram.palette;
    if palette[..] != [Colour::WHITE, Colour::BLACK] {
        let entry = |(place, colour)| format!("{} {colour}", clue::symbol(place, palette));
        section(page, "palette", (0..).zip(palette).map(entry));
    }
    let suffix = |colour| clue::suffix(colour, palette);
    for (heading, clues) in [("rows", &nonogram.rows), ("columns", &nonogram.columns)] {
        section(page, heading, clues.iter().map(|clue| clue::spell(clue, " ", suffix)));
    }
}

fn painted(
    page: &mut Page,
    puzzle: &Puzzle,
    givens: &Grid<Option<u8>>,
    picture: Option<&Grid<u8>>,
) {
    if givens.items().iter().any(Option::is_some) {
        section(page, "givens", givens.spelled(|&given| symbol(puzzle, given)));
    }
    if let Some(picture) = picture {
        section(page, "picture", picture.spelled(|&value| symbol(puzzle, Some(value))));
    }
}

fn progress(page: &mut Page, puzzle: &Puzzle, marks: &Grid<Mark>) {
    if matches!(puzzle, Puzzle::Nonogram(_) | Puzzle::Runs(_) | Puzzle::Binary(_)) {
        let symbol = |mark: &Mark| symbol(puzzle, mark.value.map(|value| value as u8));
        section(page, "progress", marks.spelled(symbol));
    } else {
        let word = |mark: &Mark| square::or_else(mark.value, ".").to_string();
        section(page, "progress", square::aligned(marks, word));
    }
    let mut pencilled = pencil::lines(puzzle, marks).peekable();
    if pencilled.peek().is_some() {
        section(page, "pencil", pencilled);
    }
}
