//! A Kakuro as puzz.link saves it: `pzprv3`, `kakuro`, the rows and the columns less the border, the
//! board, then the player's digits. Inner clues are `across,down`, and `/` may stand for a line end.

use gridwright_core::{Cell, Size};

use crate::document::{Document, Grid, Kind, Mark, Puzzle, Square, SumBoard};
use crate::format::spec::{Documents, Likeness, Reader, Spec, Writer, Written};
use crate::format::square::{heads_runs, or_else};
use crate::format::text::{Line, Page, Text, joined, only_word, quoted};
use crate::format::{ReadError, WriteError};

pub(crate) const SPEC: Spec = Spec {
    name: "pzprv3",
    description: "puzz.link file",
    extensions: &["pzprv3"],
    kinds: &[Kind::Kakuro],
    holds: &[],
    reader: Reader::Text { resembles, read },
    writer: Writer::One(write),
};

const MARK: &str = "pzprv3";

const LARGEST_SUM: u64 = 45;

fn is_mark(line: &Line) -> bool {
    let text = line.text.trim_start_matches('"');
    text.split_at_checked(MARK.len()).is_some_and(|(word, rest)| {
        word.eq_ignore_ascii_case(MARK) && !rest.starts_with([' ', ':'])
    })
}

fn resembles(text: &Text) -> Likeness {
    Likeness::certain_if(text.head().any(|line| is_mark(&line)))
}

/// puzz.link writes 0 for no clue.
pub(crate) fn stated(clue: Option<u64>) -> Option<u64> {
    clue.filter(|&sum| sum > 0)
}

fn read(text: &Text) -> Documents {
    let lines = text.lines().skip_while(|line| !is_mark(line));
    let parts = lines.flat_map(|line| line.text.split('/').map(move |part| line.part(part)));
    let mut parts = parts.filter(|line| !line.is_blank());
    let mut last = parts.next().ok_or_else(|| ReadError::new("expected `pzprv3`").on_line(1))?;
    let mut next = |what: &str| {
        last =
            parts.next().ok_or_else(|| last.error(format_args!("the text ends before {what}")))?;
        Ok::<_, ReadError>(last)
    };
    let name = next("the puzzle's type")?;
    if !only_word(name.text).eq_ignore_ascii_case("kakuro") {
        let found = quoted(name.text);
        return Err(
            name.error(format_args!("this is a file for {found}; only kakuro is supported"))
        );
    }
    let (rows, columns) = (next("the size")?, next("the size")?);
    let side = |line: Line| line.numbers(line.text, "a side").map(|[side]| side.saturating_add(1));
    let size = text.board(&columns, Kind::Kakuro, [side(columns)?, side(rows)?])?;
    let mut board = SumBoard::blank(size);
    for row in 0..size.height() {
        let line = next("the last row")?;
        for (cell, word) in cells(&line, size, row, 0)? {
            board.squares[cell] = square(&line, word, cell)?;
        }
    }
    let mut marks = Grid::filled(size, Mark::default());
    for row in 1..size.height() {
        let Some(line) = next("").ok().filter(|line| !line.is_prose()) else { break };
        for (cell, word) in cells(&line, size, row, 1)? {
            marks[cell] = mark(&line, word)?;
        }
    }
    let progress = marks.items().iter().any(|mark| *mark != Mark::default()).then_some(marks);
    Ok(vec![Document { progress, ..Document::new(Puzzle::Kakuro(board)) }])
}

/// The words of a row that starts in column `first`.
fn cells<'t>(
    line: &Line<'t>,
    size: Size,
    row: usize,
    first: usize,
) -> Result<impl Iterator<Item = (Cell, &'t str)> + use<'t>, ReadError> {
    let words = line.text.split_whitespace();
    let (wanted, found) = (size.width() - first, words.clone().count());
    if found != wanted {
        return Err(line.error(format_args!("expected {wanted} cells, found {found}")));
    }
    Ok(size.row(row).cells().skip(first).zip(words))
}

fn square(line: &Line, word: &str, cell: Cell) -> Result<Square, ReadError> {
    let sum = |word| match word {
        "-1" | "." => Ok(None),
        _ => line.number(word, "a clue").map(|sum| stated(Some(sum))),
    };
    Ok(match (cell.row(), cell.column(), word.split_once(',')) {
        (0, 0, _) => Square::BLACK,
        (0, _, _) => Square::Black { down: sum(word)?, across: None },
        (_, 0, _) => Square::Black { down: None, across: sum(word)? },
        (_, _, Some((across, down))) => Square::Black { down: sum(down)?, across: sum(across)? },
        _ if word == "." => Square::White(None),
        _ => return Err(line.expected("`.` or two clues as in `23,17`", word)),
    })
}

/// Notes in brackets may follow the digit.
fn mark(line: &Line, word: &str) -> Result<Mark, ReadError> {
    match word.split('[').next().unwrap_or("").as_bytes() {
        [] | [b'.' | b'0'] => Ok(Mark::default()),
        [digit @ b'1'..=b'9'] => Ok(Mark::entered((digit - b'0').into())),
        _ => Err(line.expected("an entered digit or `.`", word)),
    }
}

/// Checks that puzz.link can state the board: its border is black and implied, each clue there
/// heads a run, and every clue is a possible sum.
pub(crate) fn check_bordered(board: &SumBoard) -> Result<(), WriteError> {
    let squares = &board.squares;
    if squares.size().width().min(squares.size().height()) < 2 {
        return Err(WriteError::no_room("a board that is all border"));
    }
    for (cell, &square) in squares.iter() {
        let is_border = cell.row() == 0 || cell.column() == 0;
        let [heads_down, heads_across] = heads_runs(squares, cell);
        let is_lost = |clue: Option<u64>, heads_run: bool| match clue {
            Some(0) => heads_run,
            Some(sum) => sum > LARGEST_SUM || (is_border && !heads_run),
            None => false,
        };
        let fault = match square {
            Square::White(_) if is_border => "a white square in the top row or the left column",
            Square::Black { down, across }
                if is_lost(down, heads_down) || is_lost(across, heads_across) =>
            {
                "a clue that no run can meet"
            }
            _ => continue,
        };
        return Err(WriteError::no_room(format_args!("{fault}, as at {cell}")));
    }
    Ok(())
}

fn write(document: &Document) -> Written {
    let Puzzle::Kakuro(board) = &document.puzzle else {
        return Err(WriteError::wrong_kind(document));
    };
    check_bordered(board)?;
    let (size, mut page) = (board.squares.size(), Page::default());
    page.line(format_args!("{MARK}\nkakuro\n{}\n{}", size.height() - 1, size.width() - 1));
    let word = |cell: Cell| match board.squares[cell] {
        Square::White(_) => ".".to_owned(),
        Square::Black { down, across } => match (cell.row(), cell.column()) {
            (0, _) => or_else(down, "0").to_string(),
            (_, 0) => or_else(across, "0").to_string(),
            _ => format!("{},{}", or_else(across, "0"), or_else(down, "0")),
        },
    };
    page.lines((0..size.height()).map(|row| joined(size.row(row).cells().map(word), " ")));
    let digit = |cell| or_else(document.progress.as_ref().and_then(|marks| marks[cell].value), ".");
    page.lines((1..size.height()).map(|row| joined(size.row(row).cells().skip(1).map(digit), " ")));
    Ok(page.into_bytes())
}
