//! puzz.link and pzv.jp URLs: `https://puzz.link/p?TYPE/WIDTH/HEIGHT/DATA`. They are decoded here
//! and never opened.

use gridwright_core::nonogram::Block;
use gridwright_core::{Axis, Cell, Size};

use crate::document::{Document, Kind, Nonogram, Puzzle, Square, SumBoard};
use crate::format::board::pzprv3::{self, check_bordered, stated};
use crate::format::spec::{Reader, Spec, Writer, Written};
use crate::format::text::{Line, Text, count_on, quoted};
use crate::format::{Note, ReadError, WriteError};

pub(crate) const SPEC: Spec = Spec {
    name: "puzzlink",
    description: "puzz.link URL",
    extensions: &[],
    kinds: &[Kind::Nonogram, Kind::Kakuro],
    holds: &[],
    reader: Reader::Text { resembles: |text| super::resembles(text, is_url), read: super::read },
    writer: Writer::Joined(write, ""),
};

/// Each stands for its place, from a Kakuro's clue of 0 to 45.
const SUMS: &str = "0123456789abcdefghijABCDEFGHIJKLMNOPQRSTUVWXYZ";

fn query(link: &str) -> Option<&str> {
    let (page, query) = link.split_once('?')?;
    let is_player = page.ends_with("/p") || page.ends_with("/p.html");
    // A site that passes a link on adds parameters of its own, before the puzzle or after it.
    let mut parameters = query.split(['&', '#']).map(|it| it.trim_end_matches('='));
    (is_player && !link.contains(' '))
        .then(|| parameters.find(|it| !it.contains('=')).unwrap_or(query))
}

pub(super) fn variant(link: &str) -> Option<Note> {
    query(link)?.split('/').find_map(pzprv3::variant)
}

pub(super) fn is_url(link: &str) -> bool {
    query(link).is_some()
}

pub(super) fn read(text: &Text, line: &Line, link: &str) -> Result<Puzzle, ReadError> {
    // A part that ends in `:` sets how the page behaves.
    let is_setting = |part: &str| part.ends_with(':') || part.starts_with("v:");
    let mut parts = query(link).unwrap_or("").split('/').filter(|part| !is_setting(part));
    let mut next = || parts.next().unwrap_or("");
    let name = next();
    let mut size = || -> Result<[usize; 2], ReadError> {
        Ok([line.number(next(), "the width")?, line.number(next(), "the height")?])
    };
    match name.trim_end_matches("_edit").trim_end_matches("_play") {
        "nonogram" => read_nonogram(line, text.board(line, Kind::Nonogram, size()?)?, next()),
        "kakuro" => {
            let bordered = size()?.map(|side| side.saturating_add(1));
            read_kakuro(line, text.board(line, Kind::Kakuro, bordered)?, next())
        }
        _ => Err(line.error(format_args!(
            "this is a URL for {}; those for nonogram and kakuro are supported",
            quoted(name)
        ))),
    }
}

/// The slots for the numbers of a line.
fn slots(length: usize) -> usize {
    length.div_ceil(2)
}

/// Columns come first, and each line fills its slots with its last block first.
fn read_nonogram(line: &Line, size: Size, mut data: &str) -> Result<Puzzle, ReadError> {
    let (per_column, per_row) = (slots(size.height()), slots(size.width()));
    let column_slots = size.width() * per_column;
    let (mut nonogram, mut slot) = (Nonogram::blank(size), 0);
    while let Some(symbol) = data.chars().next() {
        let digits = match symbol {
            'g'..='z' => {
                slot += symbol as usize - 'f' as usize;
                data = &data[1..];
                continue;
            }
            '.' => return Err(line.error("a clue is hidden behind `?`, which is not supported")),
            '-' => 1..3,
            '+' => 1..4,
            _ => 0..1,
        };
        let hex = data.get(digits.clone()).filter(|hex| hex.bytes().all(|b| b.is_ascii_hexdigit()));
        let length = hex.and_then(|hex| usize::from_str_radix(hex, 16).ok());
        let length = length.ok_or_else(|| line.expected("a number in the URL", data))?;
        let clue = match slot.checked_sub(column_slots) {
            None => nonogram.columns.get_mut(slot / per_column),
            Some(slot) => nonogram.rows.get_mut(slot / per_row),
        };
        let clue = clue.ok_or_else(|| line.expected("nothing after the last clue", data))?;
        clue.extend((length > 0).then(|| Block::new(length, 1)));
        (slot, data) = (slot + 1, &data[digits.end..]);
    }
    nonogram.rows.iter_mut().chain(&mut nonogram.columns).for_each(|clue| clue.reverse());
    Ok(Puzzle::Nonogram(nonogram))
}

fn inner_cells(size: Size) -> impl Iterator<Item = Cell> {
    size.cells().filter(|cell| cell.row() > 0 && cell.column() > 0)
}

/// The squares of the border that a run starts from: along the top, then down the left.
fn border_clues(board: &SumBoard) -> Vec<(Cell, Axis)> {
    let size = board.squares.size();
    let top = (1..size.width()).map(|c| (Cell::new(0, c), Cell::new(1, c), Axis::Column));
    let left = (1..size.height()).map(|r| (Cell::new(r, 0), Cell::new(r, 1), Axis::Row));
    let is_white = |cell| matches!(board.squares.get(cell), Some(Square::White(_)));
    top.chain(left)
        .filter(|&(_, first, _)| is_white(first))
        .map(|(cell, _, axis)| (cell, axis))
        .collect()
}

fn read_kakuro(line: &Line, size: Size, data: &str) -> Result<Puzzle, ReadError> {
    let mut symbols = data.chars();
    let mut next =
        || symbols.next().ok_or_else(|| line.error("the URL ends before the board does"));
    let sum = |symbol: char| match SUMS.find(symbol) {
        None if symbol != '-' => Err(line.expected("a clue in the URL", &symbol.to_string())),
        sum => Ok(stated(sum.map(|sum| sum as u64))),
    };
    let (mut board, mut white) = (SumBoard::blank(size), 0);
    for cell in inner_cells(size) {
        if white > 0 {
            white -= 1;
            continue;
        }
        match next()? {
            symbol @ 'k'..='z' => white = symbol as u8 - b'k',
            '.' => board.squares[cell] = Square::BLACK,
            down => board.squares[cell] = Square::Black { down: sum(down)?, across: sum(next()?)? },
        }
    }
    for (cell, axis) in border_clues(&board) {
        board.squares[cell] = match (axis, sum(next()?)?) {
            (Axis::Column, down) => Square::Black { down, across: None },
            (Axis::Row, across) => Square::Black { down: None, across },
        };
    }
    if white > 0 || next().is_ok() {
        return Err(line.error("the URL holds more than its board has room for"));
    }
    Ok(Puzzle::Kakuro(board))
}

fn write(document: &Document) -> Written {
    let size = document.puzzle.size();
    let (name, border, data) = match &document.puzzle {
        Puzzle::Nonogram(nonogram) => ("nonogram", 0, nonogram_data(nonogram)?),
        Puzzle::Kakuro(board) => ("kakuro", 1, kakuro_data(board)?),
        _ => return Err(WriteError::wrong_kind(document)),
    };
    let (width, height) = (size.width() - border, size.height() - border);
    Ok(format!("https://puzz.link/p?{name}/{width}/{height}/{data}\n").into())
}

fn nonogram_data(nonogram: &Nonogram) -> Result<String, WriteError> {
    let mut data = String::new();
    let Nonogram { rows, columns, .. } = nonogram;
    for (clues, length) in [(columns, rows.len()), (rows, columns.len())] {
        for clue in clues {
            let spare = slots(length).checked_sub(clue.len());
            let spare =
                spare.ok_or_else(|| WriteError::no_room("more blocks than fit in a line"))?;
            for block in clue.iter().rev() {
                data += &match block.length() {
                    length @ ..0x10 => format!("{length:x}"),
                    length @ ..0x100 => format!("-{length:x}"),
                    length @ ..0x1000 => format!("+{length:x}"),
                    _ => return Err(WriteError::no_room("a block longer than 4095")),
                };
            }
            (0..spare).for_each(|_| count_on(&mut data, 'g'));
        }
    }
    Ok(data)
}

fn kakuro_data(board: &SumBoard) -> Result<String, WriteError> {
    check_bordered(board)?;
    let sum =
        |clue: Option<u64>| clue.and_then(|sum| SUMS.chars().nth(sum as usize)).unwrap_or('-');
    let mut data = String::new();
    for cell in inner_cells(board.squares.size()) {
        match board.squares[cell] {
            Square::White(_) => count_on(&mut data, 'k'),
            Square::BLACK => data.push('.'),
            Square::Black { down, across } => data.extend([sum(down), sum(across)]),
        }
    }
    for (cell, _) in border_clues(board) {
        if let Square::Black { down, across } = board.squares[cell] {
            data.push(sum(down.or(across)));
        }
    }
    Ok(data)
}
