//! Square binary puzzles of one line each: every cell (`0--1------------`, perhaps with the solution
//! after it), or as a task string of puzzle-binairo.com, in which `a` to `z` skip 1 to 26 cells.

use gridwright_core::Size;

use super::binary::{self, PLAIN, square_givens};
use super::furniture::{has_another_blank, is_dashes};
use crate::document::{Binary, Document, Grid, Kind, Puzzle};
use crate::format::found::{self, Found, Puzzles};
use crate::format::spec::{Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Text, count_on, only_word};
use crate::format::{ReadError, WriteError, limits};

pub(crate) const CELLS: Spec = Spec {
    name: "one-line",
    description: "binary puzzles, one a line",
    reader: Reader::Text {
        resembles: |text| Likeness::likely_if(shape(text).is_some_and(|it| it != Shape::Board)),
        read: |text| read(text, less_rules(text).filter(|line| !line.is_comment()), cells),
    },
    writer: Writer::Joined(write_cells, ""),
    ..PLAIN
};

pub(crate) const TASK: Spec = Spec {
    name: "task",
    description: "puzzle-binairo.com task string",
    reader: Reader::Text { resembles: resembles_task, read: |text| read(text, tasks(text), task) },
    writer: Writer::Joined(write_task, ""),
    ..PLAIN
};

/// The smallest board that is recognised in these forms.
const LEAST_SIDE: usize = 4;

fn is_square_area(area: usize) -> bool {
    area.isqrt() >= LEAST_SIDE && area.isqrt().pow(2) == area
}

/// What lines of 16, 25, 36 or more cells are.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// The rows of one plain grid.
    Board,
    Set,
    Either,
}

/// The body, less any lines of dashes among lines with another blank.
fn less_rules<'t>(text: &'t Text) -> impl Iterator<Item = Line<'t>> + Clone {
    let opening = text.body().take(Text::HEAD_LINES).filter(|line| !line.is_prose());
    let has_rules = opening.clone().any(|line| is_dashes(&line)) && has_another_blank(opening);
    text.body().filter(move |line| !(has_rules && is_dashes(line)))
}

fn shape(text: &Text) -> Option<Shape> {
    let limit = Kind::Binary.max_side();
    let lines =
        less_rules(text).filter(|line| !line.is_blank() && !line.is_prose()).take(limit + 1);
    let first = lines.clone().next()?;
    let length = first.words().next()?.len();
    if !is_square_area(length) || cells(&first).is_err() {
        return None;
    }
    let count = lines.clone().count();
    let is_another_size =
        |line: Line| line.words().any(|w| w.len() != length && is_square_area(w.len()));
    Some(match count {
        _ if first.words().count() > 1 || lines.clone().any(is_another_size) => Shape::Set,
        _ if count > limit || length > limit => Shape::Set,
        _ if lines.clone().all(|line| is_finished(&line)) => Shape::Set,
        _ if count == length => Shape::Board,
        // Nobody plays on a board so flat, and plain grids seldom use the dashes that sets do.
        _ if 2 * count < length || first.text.contains('-') => Shape::Set,
        _ if length == LEAST_SIDE * LEAST_SIDE => Shape::Board,
        _ => Shape::Either,
    })
}

/// Whether a line is a whole board that keeps the rules.
fn is_finished(line: &Line) -> bool {
    let board = cells(line).ok().filter(|cells| !cells.contains(&None)).and_then(|cells| {
        Grid::from_vec(Size::new(cells.len().isqrt(), cells.len().isqrt())?, cells)
    });
    board.is_some_and(|board| binary::broken_lines(&board) == 0)
}

pub(super) fn is_surely_a_set(text: &Text) -> bool {
    shape(text) == Some(Shape::Set)
}

type Givens = Vec<Option<u8>>;

fn read<'t>(
    text: &Text,
    lines: impl Iterator<Item = Line<'t>>,
    givens: fn(&Line) -> Result<Givens, ReadError>,
) -> Puzzles {
    let puzzle = |line: Line| {
        let givens = givens(&line)?;
        let (area, side) = (givens.len(), givens.len().isqrt());
        let grid = Grid::from_vec(text.board(&line, Kind::Binary, [side; 2])?, givens);
        let grid =
            grid.ok_or_else(|| line.error(format_args!("{area} cells do not make a square")))?;
        Ok(Found::plain(Document::new(Puzzle::Binary(Binary::new(grid)))))
    };
    found::set(lines.filter(|line| !line.is_blank()).map(puzzle))
}

fn check_area(line: &Line, area: usize) -> Result<(), ReadError> {
    let fits = area <= Kind::Binary.max_side().pow(2);
    fits.then_some(()).ok_or_else(|| limits::side_too_long(Kind::Binary).on_line(line.number))
}

fn cells(line: &Line) -> Result<Givens, ReadError> {
    let mut words = line.words();
    let puzzle = words.next().unwrap_or("");
    let is_solution =
        |word: &str| word.len() == puzzle.len() && word.bytes().all(|b| b"01".contains(&b));
    if !words.next().is_none_or(is_solution) || words.next().is_some() {
        return Err(line.expected("a puzzle and perhaps its solution", line.text));
    }
    check_area(line, puzzle.len())?;
    puzzle.split_inclusive(|_| true).map(|symbol| binary::cell(line, symbol)).collect()
}

fn task(line: &Line) -> Result<Givens, ReadError> {
    let mut givens = Vec::new();
    for symbol in only_word(line.text).chars() {
        match symbol {
            '0' | '1' => givens.push(Some(symbol as u8 - b'0')),
            'a'..='z' => givens.resize(givens.len() + usize::from(symbol as u8 - b'a') + 1, None),
            _ => return Err(line.expected("0, 1 or a small letter", &symbol.to_string())),
        }
        check_area(line, givens.len())?;
    }
    Ok(givens)
}

/// A task string reads as prose too, so a title is what has a space, a capital or no digit.
fn tasks<'t>(text: &'t Text) -> impl Iterator<Item = Line<'t>> {
    let is_title = |line: &Line| match task(line) {
        Ok(cells) => !line.text.contains(['0', '1']) && cells.len().isqrt().pow(2) != cells.len(),
        Err(_) => line.is_prose(),
    };
    let lines = text.lines().filter(|line| !line.is_blank() && !line.is_comment());
    lines.skip_while(is_title)
}

fn resembles_task(text: &Text) -> Likeness {
    let is_task = |line: Line| {
        (line.text.contains(['0', '1']) || text.kind == Some(Kind::Binary))
            && line.text.contains(|c: char| c.is_ascii_lowercase())
            && task(&line).is_ok_and(|cells| is_square_area(cells.len()))
    };
    Likeness::likely_if(tasks(text).next().is_some_and(is_task))
}

fn givens_to_write(document: &Document) -> Result<&Grid<Option<u8>>, WriteError> {
    let givens = square_givens(document)?;
    let is_recognised = is_square_area(givens.size().area());
    is_recognised.then_some(givens).ok_or_else(|| WriteError::no_room("a board smaller than 4x4"))
}

fn write_cells(document: &Document) -> Written {
    let rows = givens_to_write(document)?.spelled(|&given| binary::symbol(given, '-'));
    Ok((rows.collect::<String>() + "\n").into())
}

fn write_task(document: &Document) -> Written {
    let mut task = String::new();
    for given in givens_to_write(document)?.items() {
        match given {
            Some(bit) => task.push(char::from(b'0' + bit)),
            None => count_on(&mut task, 'a'),
        }
    }
    Ok((task + "\n").into())
}
