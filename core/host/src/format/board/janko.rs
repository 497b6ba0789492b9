//! The puzzles of janko.at as puzzlekit keeps them: the number of rows and of columns, then a word
//! for each cell.
//!
//! | Family | Cells |
//! |---|---|
//! | Binairo | `-` blank; `1` and `2` are our 0 and 1. Lines may repeat |
//! | Kakuro | `-` black, `0` white, `down,across` |
//! | SimpleLoop | `-` free, `x` hole |

use super::empty_squares::Spelling;
use super::notation::{Cells, Notation, SizeLine};
use super::{backslash, binary, tour};
use crate::document::{Binary, Document, Grid, Kind, Puzzle, Square};
use crate::format::spec::{Feature, Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Page, Text, is_digits, joined};
use crate::format::{Note, WriteError, square};

pub(crate) const BINAIRO: Spec = Spec {
    name: "janko-binairo",
    description: "janko.at Binairo",
    extensions: &[],
    kinds: &[Kind::Binary],
    holds: &[Feature::Givens, Feature::RepeatedLines],
    reader: Reader::Text {
        resembles: |text| BINAIRO_CELLS.likeness_if(BINAIRO_CELLS.fits(text), text),
        read: |text| BINAIRO_CELLS.read(text),
    },
    writer: Writer::One(write),
};

pub(crate) const KAKURO: Spec = Spec {
    name: "janko-kakuro",
    description: "janko.at Kakuro",
    kinds: &[Kind::Kakuro],
    holds: &[],
    reader: Reader::Text { resembles: resembles_kakuro, read: |text| KAKURO_CELLS.read(text) },
    ..BINAIRO
};

/// It is one way to spell a bare board, so that format recognises it.
pub(crate) const SIMPLE_LOOP: Spec = Spec {
    name: "janko-loop",
    description: "janko.at SimpleLoop",
    kinds: &[Kind::Tour],
    holds: &[],
    reader: Reader::Text { resembles: |_| Likeness::No, read: |text| tour::NOTATION.read(text) },
    ..BINAIRO
};

const BINAIRO_CELLS: Notation<Option<u8>> = Notation {
    cells: Cells::Words,
    size_line: SizeLine::Of(2),
    cell: |line, word| match word {
        "1" => Ok(Some(0)),
        "2" => Ok(Some(1)),
        "" | "-" => Ok(None),
        _ => Err(line.expected("1, 2, or `-` for a blank", word)),
    },
    puzzle: |givens| Puzzle::Binary(Binary { givens, distinct_lines: Some(false) }),
    note: |_, text| {
        let note = Note::new("this was taken for a Binairo of janko.at, in which lines may repeat");
        (text.named != Some(BINAIRO.name)).then_some(note)
    },
    ..binary::NOTATION
};

const KAKURO_CELLS: Notation<Square> = Notation {
    cells: Cells::WordsWithCommas,
    size_line: SizeLine::Of(2),
    cell: |line, word| match (word, word.split_once(',')) {
        (_, Some(clues)) => square::parse_clues(line, clues),
        ("-", _) => Ok(Square::BLACK),
        ("" | "0", _) => Ok(Square::White(None)),
        _ => square::parse_given(line, word, Kind::Kakuro),
    },
    settle_empties: |squares, empties, text| {
        Spelling { black: '-', format: "janko-kakuro" }.settle(squares, empties, text)
    },
    ..backslash::KAKURO
};

/// A spreadsheet of another family has commas too, but no word that is a number and a comma.
fn resembles_kakuro(text: &Text) -> Likeness {
    const BREAKS: [char; 4] = [' ', '\t', ';', '"'];
    let is_clue =
        |word: &str| word.strip_suffix(',').or(word.strip_prefix(',')).is_some_and(is_digits);
    let has_clue = |row: Line| row.text.contains(BREAKS) && row.text.split(BREAKS).any(is_clue);
    let mut rows = text.body().take(Text::HEAD_LINES);
    let fits = match text.kind {
        _ if text.opening_numbers()[0] != 2 => false,
        Some(Kind::Kakuro) => !rows.any(|row| row.text.contains('\\') && !row.is_prose()),
        _ => KAKURO_CELLS.fits(text) && rows.any(has_clue),
    };
    KAKURO_CELLS.likeness_if(fits, text)
}

fn write(document: &Document) -> Written {
    fn page<T>(grid: &Grid<T>, word: fn(&T) -> String) -> Written {
        let mut page = Page::default();
        page.line(format_args!("{} {}", grid.size().height(), grid.size().width()));
        page.lines(grid.rows().map(|row| joined(row.iter().map(word), " ")));
        Ok(page.into_bytes())
    }
    match &document.puzzle {
        Puzzle::Binary(binary) => page(&binary.givens, |given| {
            square::or_else(given.map(|bit| u64::from(bit) + 1), "-").to_string()
        }),
        Puzzle::Tour(tour) => page(&tour.holes, |&hole| if hole { "x" } else { "-" }.to_owned()),
        Puzzle::Kakuro(board) => page(&board.squares, |square| match *square {
            Square::White(_) => "0".to_owned(),
            Square::BLACK => "-".to_owned(),
            _ => square::spell(square).replace('\\', ","),
        }),
        _ => Err(WriteError::wrong_kind(document)),
    }
}
