//! A Kakuro in any spelling: clues such as `C13F4`, `13:4`, `13/4` or `13-4`, and any two words for
//! the plain squares.
//!
//! The board itself says what they mean. A word in the top row or the left column is black, and a
//! clue stands before its run.

use gridwright_core::Cell;

use super::drawn::{Drawn, unframed};
use super::empty_squares::is_well_clued;
use super::spreadsheet::fields;
use crate::document::{Document, Grid, Kind, Puzzle, Square, SumBoard};
use crate::format::ReadError;
use crate::format::found::{Puzzles, one};
use crate::format::spec::{Reader, Spec, Writer};
use crate::format::text::{Line, Text, number};

pub(crate) const SPEC: Spec = Spec {
    name: "sums",
    description: "Kakuro in any spelling, such as C13F4",
    extensions: &[],
    kinds: &[Kind::Kakuro],
    holds: &[],
    reader: Reader::General(read),
    writer: Writer::None,
};

const LARGEST_SUM: u8 = 45;

#[derive(Clone, Copy, PartialEq)]
enum Word<'t> {
    /// Down and across, unless the board shows the other order.
    Clues([Option<u8>; 2]),
    Number(u8),
    /// A black square or a white one.
    Plain(&'t str),
}

fn read(text: &Text) -> Puzzles {
    let mut boards =
        ['|', '\t', ';', ',', ' '].into_iter().filter_map(|between| board(text, between));
    let squares = boards
        .next()
        .ok_or_else(|| ReadError::new("it is no Kakuro in which each clue heads a run"))?;
    text.allowance.board(Kind::Kakuro, squares.size().width(), squares.size().height())?;
    one(Document::new(Puzzle::Kakuro(SumBoard::new(squares))), None)
}

fn words<'t>(line: &Line<'t>, between: char) -> Option<Vec<Word<'t>>> {
    match between {
        _ if line.is_blank() => Some(Vec::new()),
        ' ' => line.text.split_whitespace().take(2 * Kind::Kakuro.max_side()).map(word).collect(),
        _ => fields(&line.part(unframed(line)), between).map(word).collect(),
    }
}

fn word(text: &str) -> Option<Word<'_>> {
    let text = text.trim_matches(['(', ')', '[', ']', '"', '\'', ' ']);
    let is_plain = |text: &str| text == "-1" || !text.contains(|c| matches!(c, '1'..='9'));
    if is_plain(text) {
        // `___` is `_`, padded.
        let first = text.chars().next().unwrap_or(' ');
        let text = if text.chars().all(|c| c == first) {
            text.get(..first.len_utf8()).unwrap_or("")
        } else {
            text
        };
        return (text.len() <= 5).then_some(Word::Plain(text));
    }
    let sum = |text: &str| number(text).filter(|&sum| sum <= LARGEST_SUM);
    let side =
        |text: &str| if is_plain(text.trim()) { Some(None) } else { sum(text.trim()).map(Some) };
    match text.split_once(['\\', '/', ':', '|', ',', ';']).or(text.split_once('-')) {
        Some((down, across)) => side(down).zip(side(across)).map(|sides| Word::Clues(sides.into())),
        None => sum(text).map(Word::Number),
    }
    .or_else(|| lettered(text))
}

/// One sum or two, each with a letter for its direction before or after it.
fn lettered(text: &str) -> Option<Word<'static>> {
    let sums =
        Vec::from_iter(text.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty()));
    let letters = Vec::from_iter(text.chars().filter(|c| c.is_alphabetic()));
    let mut clues = [None; 2];
    for (sum, letter) in sums.iter().zip(&letters) {
        let place =
            ["cdv", "fahr"].iter().position(|it| it.contains(letter.to_ascii_lowercase()))?;
        let sum = number(sum).filter(|&sum| sum <= LARGEST_SUM && clues[place].is_none())?;
        clues[place] = Some(sum).filter(|&sum| sum > 0);
    }
    (sums.len() == letters.len()).then_some(Word::Clues(clues))
}

fn board(text: &Text, between: char) -> Option<Grid<Square>> {
    let drawn = Drawn::find(text, |line| words(line, between))?;
    let mut size = drawn.cells.size();
    // Each row may end in a separator.
    if drawn.cells.rows().all(|row| row.last() == Some(&Word::Plain(""))) {
        size = gridwright_core::Size::new(size.width() - 1, size.height())?;
    }
    let is_clue = |part: &str| matches!(word(part), Some(Word::Clues(_)));
    let is_like_row = |line: &Line| {
        let is_mere_marks = !line.is_prose() && line.text.len() >= size.width();
        !line.text.starts_with("//")
            && (is_mere_marks
                || (line.words().count() + 1 >= size.width() && line.words().any(is_clue)))
    };
    let sides = [size.width(), size.height()];
    if !(drawn.states(sides) || drawn.states(sides.map(|side| side - 1)))
        || drawn.remarks.iter().any(is_like_row)
    {
        return None;
    }
    let is_border = |cell: Cell| cell.row() == 0 || cell.column() == 0;
    let mut blacks =
        Vec::from_iter(size.cells().filter(|&it| is_border(it)).map(|it| drawn.cells[it]));
    blacks.retain(|word| matches!(word, Word::Plain(_)));
    blacks.dedup();
    let mut white = None;
    let mut square = |cell: Cell| match drawn.cells[cell] {
        Word::Plain(text)
            if text.contains(['\\', '/', ':']) || blacks.contains(&Word::Plain(text)) =>
        {
            Some(Square::BLACK)
        }
        Word::Plain(text) => (*white.get_or_insert(text) == text).then_some(Square::White(None)),
        Word::Clues(clues) => {
            let [down, across] = clues.map(|sum| sum.map(u64::from));
            Some(Square::Black { down, across })
        }
        Word::Number(sum) if cell.row() == 0 => {
            Some(Square::Black { down: Some(sum.into()), across: None })
        }
        Word::Number(sum) if cell.column() == 0 => {
            Some(Square::Black { down: None, across: Some(sum.into()) })
        }
        Word::Number(digit) => (digit <= 9).then_some(Square::White(Some(digit.into()))),
    };
    let is_in_limit = size.width().max(size.height()) <= Kind::Kakuro.max_side()
        && size.width().min(size.height()) >= 3;
    let squares = Grid::from_vec(
        size,
        is_in_limit.then(|| size.cells().map(&mut square).collect::<Option<_>>())??,
    )?;
    let turned = Grid::from_fn(size, |cell| match (drawn.cells[cell], squares[cell]) {
        (Word::Clues(_), Square::Black { down, across }) => {
            Square::Black { down: across, across: down }
        }
        (_, square) => square,
    });
    let has_clues = drawn.cells.items().iter().any(|word| matches!(word, Word::Clues(_)));
    [squares, turned].into_iter().find(|squares| has_clues && is_well_clued(squares))
}
