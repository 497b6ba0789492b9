//! The game IDs of Simon Tatham's Pattern (`3x2:1/2/1/3/1`) and Unruly (`4x4u:aCm`).
//!
//! Both spell given cells in letters. A letter skips as many cells as it lies past `a`, then sets
//! one: to 0 in lower case, to 1 in upper case. `z` skips 25 and sets none.

use gridwright_core::Size;
use gridwright_core::nonogram::Block;

use crate::document::{Binary, Document, Grid, Kind, Nonogram, Puzzle};
use crate::format::spec::{Feature, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Text, is_digits, joined, number};
use crate::format::{ReadError, WriteError, board, clue, nonogram};

pub(crate) const PATTERN: Spec = Spec {
    name: "pattern",
    description: "Pattern game ID",
    extensions: &[],
    kinds: nonogram::KINDS,
    holds: &[Feature::Givens],
    reader: Reader::Text {
        resembles: |text| super::resembles(text, is_pattern),
        read: super::read,
    },
    writer: Writer::Joined(write_pattern, ""),
};

pub(crate) const UNRULY: Spec = Spec {
    name: "unruly",
    description: "Unruly game ID",
    extensions: &[],
    kinds: &[Kind::Binary],
    holds: &[Feature::Givens, Feature::RepeatedLines],
    reader: Reader::Text { resembles: |text| super::resembles(text, is_unruly), read: super::read },
    writer: Writer::Joined(write_unruly, ""),
};

const LONGEST_SKIP: usize = 25;

struct Id<'t> {
    sides: (&'t str, &'t str),
    options: &'t str,
    /// From the `:` before the puzzle or the `#` before a seed.
    rest: &'t str,
}

fn parts(link: &str) -> Option<Id<'_>> {
    // The collection's web pages take an ID after `#`.
    let link =
        link.split_once('#').filter(|(page, _)| page.contains(".html")).map_or(link, |it| it.1);
    let (parameters, rest) = link.split_at(link.find([':', '#'])?);
    let size = parameters.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    // One side is a square's. A time of day or a numbered title starts the same way.
    let is_described = rest.contains('/')
        || covers(&rest[1..], size)
        || (rest.starts_with('#') && is_digits(&rest[1..]));
    let sides = size.split_once(['x', 'X']).or(is_described.then_some((size, size)))?;
    let is_id = is_digits(sides.0) && is_digits(sides.1);
    (is_id && !rest.contains(' ')).then_some(Id { sides, options: &parameters[size.len()..], rest })
}

/// Whether these are the letters of a square Unruly board.
fn covers(letters: &str, side: &str) -> bool {
    let reach = |letter: u8| usize::from(letter.to_ascii_lowercase() - b'a' + 1).min(LONGEST_SKIP);
    letters.bytes().all(|letter| letter.is_ascii_alphabetic())
        && number::<u8>(side).is_some_and(|side| {
            letters.bytes().map(reach).sum::<usize>() == usize::from(side).pow(2) + 1
        })
}

pub(super) fn is_pattern(link: &str) -> bool {
    parts(link).is_some() && !is_unruly(link)
}

pub(super) fn is_unruly(link: &str) -> bool {
    let is_letters = |rest: &str| rest[1..].starts_with(|c: char| c.is_ascii_alphabetic());
    parts(link).is_some_and(|id| !id.options.is_empty() || is_letters(id.rest))
}

/// The board, the options and the description.
fn open<'t>(
    text: &Text,
    line: &Line,
    link: &'t str,
    kind: Kind,
) -> Result<(Size, &'t str, &'t str), ReadError> {
    let id = parts(link).ok_or_else(|| line.expected("a game ID", link))?;
    let description = id.rest.strip_prefix(':').ok_or_else(|| {
        line.error("this is a random seed, not a puzzle; copy the game ID from Game > Specific")
    })?;
    let sides = [line.number(id.sides.0, "a size")?, line.number(id.sides.1, "a size")?];
    Ok((text.board(line, kind, sides)?, id.options, description))
}

pub(super) fn read_pattern(text: &Text, line: &Line, link: &str) -> Result<Puzzle, ReadError> {
    let (size, _, description) = open(text, line, link, Kind::Nonogram)?;
    let (clues, letters) = description.split_once(',').unzip();
    let clues = clues.unwrap_or(description).split('/');
    let (wanted, found) = (size.width() + size.height(), clues.clone().count());
    if found != wanted {
        return Err(line.error(format_args!("a size of {size} needs {wanted} clues, not {found}")));
    }
    let mut nonogram = Nonogram::blank(size);
    for (clue, lengths) in nonogram.columns.iter_mut().chain(&mut nonogram.rows).zip(clues) {
        if !matches!(lengths, "" | "0") {
            let block = |length| Ok(Block::new(clue::parse_length(line, length)?, 1));
            *clue = lengths.split('.').map(block).collect::<Result<_, ReadError>>()?;
        }
    }
    if let Some(letters) = letters {
        nonogram.givens = givens(line, letters, size, size.area())?;
    }
    Ok(Puzzle::Nonogram(nonogram))
}

pub(super) fn read_unruly(text: &Text, line: &Line, link: &str) -> Result<Puzzle, ReadError> {
    let (size, options, letters) = open(text, line, link, Kind::Binary)?;
    let options = options.to_ascii_lowercase();
    let difficulty = options.strip_prefix('u').unwrap_or(&options);
    if !["", "dt", "de", "dn"].contains(&difficulty) {
        return Err(line.expected("`u` or nothing after the size", &options));
    }
    let givens = givens(line, letters, size, size.area() + 1)?;
    Ok(Puzzle::Binary(Binary { givens, distinct_lines: Some(options.starts_with('u')) }))
}

/// The letters must reach `least`. The last may land just past the board, where it sets nothing.
fn givens(
    line: &Line,
    letters: &str,
    size: Size,
    least: usize,
) -> Result<Grid<Option<u8>>, ReadError> {
    let (mut cells, mut place) = (vec![None; size.area()], 0);
    for letter in letters.chars() {
        if !letter.is_ascii_alphabetic() {
            return Err(line.expected("a letter", &letter.to_string()));
        }
        let skip = usize::from(letter.to_ascii_lowercase() as u8 - b'a');
        place += skip;
        if skip < LONGEST_SKIP {
            if let Some(cell) = cells.get_mut(place) {
                *cell = Some(letter.is_ascii_uppercase().into());
            }
            place += 1;
        }
    }
    if !(least..=size.area() + 1).contains(&place) {
        let amount = if place < least { "few" } else { "many" };
        return Err(line.error(format_args!("the letters cover too {amount} cells for {size}")));
    }
    Ok(Grid::from_items(size, cells))
}

/// The letters for these cells, and one that marks their end.
fn letters(givens: &Grid<Option<u8>>) -> String {
    let (mut letters, mut skip) = (String::new(), 0);
    for &given in givens.items().iter().chain([&Some(0)]) {
        let Some(value) = given else {
            skip += 1;
            continue;
        };
        letters.extend(std::iter::repeat_n('z', skip / LONGEST_SKIP));
        letters
            .push(char::from(if value == 0 { b'a' } else { b'A' } + (skip % LONGEST_SKIP) as u8));
        skip = 0;
    }
    letters
}

fn write_pattern(document: &Document) -> Written {
    let Nonogram { rows, columns, givens, .. } = nonogram::of(document)?;
    let spell = |clue: &Vec<Block>| joined(clue.iter().map(|block| block.length()), ".");
    let mut id =
        format!("{}:{}", givens.size(), joined(columns.iter().chain(rows).map(spell), "/"));
    if givens.items().iter().any(Option::is_some) {
        // Pattern wants no end mark once the board is covered.
        let letters = letters(givens);
        id = format!("{id},{}", letters.strip_suffix('a').unwrap_or(&letters));
    }
    Ok((id + "\n").into())
}

fn write_unruly(document: &Document) -> Written {
    let Binary { givens, distinct_lines } = board::binary::of(document)?;
    let size = givens.size();
    if size.width() % 2 == 1 || size.height() % 2 == 1 {
        return Err(WriteError::no_room("a side of odd length"));
    }
    let option = if distinct_lines.unwrap_or(true) { "u" } else { "" };
    Ok(format!("{size}{option}:{}\n", letters(givens)).into())
}
