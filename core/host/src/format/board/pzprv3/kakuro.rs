//! A Kakuro's lines: the board, then the player's digits. The size leaves out the border, and
//! inner clues are `across,down`.

use gridwright_core::{Candidates, Cell};

use super::rows::{Rows, words};
use crate::document::{Document, Grid, Kind, Mark, Puzzle, Square, SumBoard};
use crate::format::square::{heads_runs, or_else};
use crate::format::text::{Line, Page, Text, joined};
use crate::format::{ReadError, WriteError};

const LARGEST_SUM: u64 = 45;

/// A cell has a place for a pencilled digit in each corner.
const CORNERS: usize = 4;

/// puzz.link writes 0 for no clue.
pub(crate) fn stated(clue: Option<u64>) -> Option<u64> {
    clue.filter(|&sum| sum > 0)
}

pub(super) fn read(text: &Text, rows: &mut Rows, sides: [usize; 2]) -> Result<Document, ReadError> {
    let size = text.board(&rows.last, Kind::Kakuro, sides.map(|side| side.saturating_add(1)))?;
    let mut board = SumBoard::blank(size);
    for row in 0..size.height() {
        let line = rows.next("the last row")?;
        for (cell, word) in size.row(row).cells().zip(words(&line, size.width())?) {
            board.squares[cell] = square(&line, word, cell)?;
        }
    }
    let mut marks = Grid::filled(size, Mark::default());
    for row in 1..size.height() {
        let Some(line) = rows.next("").ok().filter(|line| !line.is_prose()) else { break };
        for (cell, word) in size.row(row).cells().skip(1).zip(words(&line, size.width() - 1)?) {
            marks[cell] = mark(&line, word)?;
        }
    }
    Ok(Document { progress: Some(marks), ..Document::new(Puzzle::Kakuro(board)) })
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

/// A digit or a mere sign, perhaps with pencilled digits after it: `.[1,,4,]`.
fn mark(line: &Line, word: &str) -> Result<Mark, ReadError> {
    let (entry, pencilled) = word.split_once('[').unwrap_or((word, ""));
    let digits = pencilled.bytes().filter(|digit| matches!(digit, b'1'..=b'9'));
    let pencil = Candidates::from_bits(digits.fold(0, |bits, digit| bits | 1 << (digit - b'0')));
    match entry.as_bytes() {
        [] | [b'.' | b'0' | b'+' | b'-'] => Ok(Mark { value: None, pencil }),
        [digit @ b'1'..=b'9'] => Ok(Mark { value: Some((digit - b'0').into()), pencil }),
        _ => Err(line.expected("an entered digit or `.`", word)),
    }
}

/// Pencilled digits are left out if there are too many, since some of them would mislead.
fn spell(mark: Mark) -> String {
    let digits = Vec::from_iter(mark.pencil.iter().map(u64::from));
    if mark.value.is_some() || !(1..=CORNERS).contains(&digits.len()) {
        return or_else(mark.value, ".").to_string();
    }
    format!(".[{}]", joined((0..CORNERS).map(|it| or_else(digits.get(it).copied(), "")), ","))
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

pub(super) fn write(
    page: &mut Page,
    board: &SumBoard,
    marks: Option<&Grid<Mark>>,
) -> Result<(), WriteError> {
    check_bordered(board)?;
    let size = board.squares.size();
    page.line(format_args!("kakuro\n{}\n{}", size.height() - 1, size.width() - 1));
    let word = |cell: Cell| match board.squares[cell] {
        Square::White(_) => ".".to_owned(),
        Square::Black { down, across } => match (cell.row(), cell.column()) {
            (0, _) => or_else(down, "0").to_string(),
            (_, 0) => or_else(across, "0").to_string(),
            _ => format!("{},{}", or_else(across, "0"), or_else(down, "0")),
        },
    };
    page.lines((0..size.height()).map(|row| joined(size.row(row).cells().map(word), " ")));
    let digit = |cell| spell(marks.map_or(Mark::default(), |marks| marks[cell]));
    page.lines((1..size.height()).map(|row| joined(size.row(row).cells().skip(1).map(digit), " ")));
    Ok(())
}
