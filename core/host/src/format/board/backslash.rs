//! A Kakuro as it is printed: `17\23` has 17 down and 23 across, and a lone `\` is black.

use super::empty_squares::Spelling;
use super::notation::{Cells, Notation, SizeLine};
use crate::document::{Document, Kind, Puzzle, Square, SumBoard};
use crate::format::found::Puzzles;
use crate::format::spec::{Feature, Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Page, Text};
use crate::format::{ReadError, Remedy, WriteError, square};

pub(crate) const SPEC: Spec = Spec {
    name: "backslash",
    description: "Kakuro with clues as down\\across",
    extensions: &[],
    kinds: &[Kind::Kakuro, Kind::XorKakuro],
    holds: &[Feature::Givens],
    reader: Reader::Text { resembles, read },
    writer: Writer::One(write),
};

const SPELLING: Spelling = Spelling { black: '\\', format: "backslash" };

pub(super) const KAKURO: Notation<Square> = Notation {
    kind: Kind::Kakuro,
    cells: Cells::Words,
    size_line: SizeLine::Optional,
    cell: |line, word| cell(line, word, Kind::Kakuro),
    settle_empties: |squares, empties, text| SPELLING.settle(squares, empties, text),
    puzzle: |squares| Puzzle::Kakuro(SumBoard::new(squares)),
    note: |_, _| None,
};

const XOR_KAKURO: Notation<Square> = Notation {
    kind: Kind::XorKakuro,
    cell: |line, word| cell(line, word, Kind::XorKakuro),
    puzzle: |squares| Puzzle::XorKakuro(SumBoard::new(squares)),
    ..KAKURO
};

fn cell(line: &Line, word: &str, kind: Kind) -> Result<Square, ReadError> {
    match word.split_once('\\') {
        Some(clues) => square::parse_clues(line, clues),
        None if word.bytes().all(|byte| b"_.0?".contains(&byte)) => Ok(Square::White(None)),
        None if word.bytes().all(|byte| b"*#xX".contains(&byte)) => Ok(Square::BLACK),
        None => square::parse_given(line, word, kind),
    }
}

fn resembles(text: &Text) -> Likeness {
    let mut rows = text.body().filter(|line| !line.is_blank()).take(3);
    let opens_with_hash = |row: Line| row.is_comment() && KAKURO.is_clued_row(&row);
    let notation = if text.kind == Some(Kind::XorKakuro) { XOR_KAKURO } else { KAKURO };
    notation.likeness_if(
        rows.any(|row| row.text.contains('\\') && !row.is_prose())
            || text.head().any(opens_with_hash),
        text,
    )
}

fn read(text: &Text) -> Puzzles {
    if text.kind == Some(Kind::XorKakuro) {
        return XOR_KAKURO.read(text);
    }
    let puzzles = KAKURO.read(text)?;
    if text.kind.is_none() && puzzles.iter().flatten().any(|found| has_huge_clue(&found.document)) {
        let readings = [Kind::XorKakuro, Kind::Kakuro].map(|kind| (kind, SPEC.name));
        let error = ReadError::new("these clues are far too large for sums");
        return Err(error.offering(Remedy::Choose, &readings));
    }
    Ok(puzzles)
}

/// No slip of the finger turns a sum into a number this large.
fn has_huge_clue(document: &Document) -> bool {
    let Puzzle::Kakuro(board) = &document.puzzle else { return false };
    board.squares.items().iter().flat_map(|square| square.split().1).any(|number| number > 999)
}

fn write(document: &Document) -> Written {
    let (Puzzle::Kakuro(board) | Puzzle::XorKakuro(board)) = &document.puzzle else {
        return Err(WriteError::wrong_kind(document));
    };
    // The file would be read back as a Kakuro.
    if document.puzzle.kind() == Kind::XorKakuro {
        return Err(WriteError::no_room("the XOR rule"));
    }
    // They would be read back as a size line or as column headings.
    let is_given = |square: &Square| matches!(square, Square::White(Some(_)));
    if board.squares.rows().take(1).flatten().all(is_given) {
        return Err(WriteError::no_room("a top row of nothing but given digits"));
    }
    let word = |square: &Square| match square {
        Square::White(None) => "__".to_owned(),
        _ => square::spell(square),
    };
    let mut page = Page::default();
    page.lines(square::aligned(&board.squares, word));
    Ok(page.into_bytes())
}
