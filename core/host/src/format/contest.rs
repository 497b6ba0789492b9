//! The contest inputs that are streams of numbers.

use gridwright_core::Size;
use gridwright_core::xor_kakuro::{self, Role};

use super::found::{self, Found, Puzzles};
use super::spec::{Likeness, Reader, Spec, Writer, Written};
use super::text::{Numbers, Page, Text, joined};
use super::{ReadError, WriteError};
use crate::document::{Document, Grid, Kind, Puzzle, Runs, Square, SumBoard};

/// The number of rows and of columns, then the count of runs in each.
pub(super) const CF534F: Spec = Spec {
    name: "cf534f",
    description: "counts of runs, the input of Codeforces 534F",
    extensions: &[],
    kinds: &[Kind::Runs],
    holds: &[],
    reader: Reader::Text { resembles: resembles_runs, read: read_runs },
    writer: Writer::One(write_runs),
};

/// The number of boards; for each its rows and columns, the kind of each square, then the clues in
/// reading order, down before across.
pub(super) const CROSS_SUM: Spec = Spec {
    name: "cross-sum",
    description: "XOR Kakuro boards, the input of Cross Sum",
    extensions: &[],
    kinds: &[Kind::XorKakuro],
    holds: &[],
    reader: Reader::Text { resembles: resembles_cross_sum, read: read_cross_sum },
    writer: Writer::Set(write_cross_sum),
};

/// The bits of a square's kind.
const HAS_DOWN: u8 = 1;
const HAS_ACROSS: u8 = 2;

fn resembles_runs(text: &Text) -> Likeness {
    let filled = text.body().filter(|line| !line.is_blank() && !line.is_prose()).take(4).count();
    let fits = filled == 3 && matches!(text.opening_numbers(), [2, (1..)]);
    if text.kind == Some(Kind::Runs) { Likeness::Likely } else { Likeness::possible_if(fits) }
}

fn size(text: &Text, numbers: &mut Numbers, kind: Kind) -> Result<Size, ReadError> {
    let (height, width) =
        (numbers.take("the number of rows")?, numbers.take("the number of columns")?);
    text.board(&numbers.line, kind, [width, height])
}

fn read_runs(text: &Text) -> Puzzles {
    let mut numbers = Numbers::new(text.body())?;
    let mut runs = Runs::blank(size(text, &mut numbers, Kind::Runs)?);
    for count in runs.rows.iter_mut().chain(&mut runs.columns) {
        *count = numbers.take("a count of runs")?;
    }
    numbers.finish("the columns")?;
    found::one(Document::new(Puzzle::Runs(runs)), None)
}

fn write_runs(document: &Document) -> Written {
    let Puzzle::Runs(Runs { rows, columns, .. }) = &document.puzzle else {
        return Err(WriteError::wrong_kind(document));
    };
    let (height, width) = (rows.len(), columns.len());
    Ok(format!("{height} {width}\n{}\n{}\n", joined(rows, " "), joined(columns, " ")).into())
}

fn resembles_cross_sum(text: &Text) -> Likeness {
    match text.opening_numbers() {
        [(1..), _] if text.kind == Some(Kind::XorKakuro) => Likeness::Likely,
        numbers => Likeness::possible_if(numbers == [1, 2]),
    }
}

/// A board of Cross Sum as the core takes it: its size, its squares' roles and its clues.
pub(crate) type CrossSumBoard = (Size, Vec<Role>, Vec<u64>);

/// The boards without documents, which would take as long to build as the boards take to solve.
pub(crate) fn cross_sum_boards(text: &Text) -> Result<Vec<CrossSumBoard>, ReadError> {
    const WANTED: &str = "a kind of square from 0 to 4";
    const ROLES: [Role; 5] = [Role::Black, Role::Down, Role::Across, Role::Both, Role::Entry];
    let mut numbers = Numbers::new(text.body())?;
    let mut boards = Vec::new();
    for _ in 0..numbers.take::<usize>("the number of boards")? {
        let size = size(text, &mut numbers, Kind::XorKakuro)?;
        let (mut roles, mut clue_count) = (Vec::with_capacity(size.area()), 0);
        for _ in 0..size.area() {
            let kind: u8 = numbers.take(WANTED)?;
            let role = ROLES.get(usize::from(kind));
            roles.push(*role.ok_or_else(|| numbers.line.expected(WANTED, &kind.to_string()))?);
            clue_count += usize::from(kind & HAS_DOWN != 0) + usize::from(kind & HAS_ACROSS != 0);
        }
        let mut clues = Vec::with_capacity(clue_count);
        for _ in 0..clue_count {
            clues.push(numbers.take("a clue")?);
        }
        boards.push((size, roles, clues));
    }
    numbers.finish("the last board")?;
    Ok(boards)
}

fn read_cross_sum(text: &Text) -> Puzzles {
    let document = |(size, roles, clues): CrossSumBoard| {
        let puzzle = xor_kakuro::Puzzle::new(size, &roles, &clues).map_err(ReadError::new)?;
        let board = SumBoard::new(Grid::from_items(size, puzzle.squares().collect()));
        Ok(Found::plain(Document::new(Puzzle::XorKakuro(board))))
    };
    found::set(cross_sum_boards(text)?.into_iter().map(document))
}

fn write_cross_sum(documents: &[Document]) -> Written {
    // The contest numbers its kinds as the core numbers its roles.
    let kind = |square: &Square| square.split().0 as u8;
    let mut page = Page::default();
    page.line(documents.len());
    for document in documents {
        let Puzzle::XorKakuro(SumBoard { squares }) = &document.puzzle else {
            return Err(WriteError::wrong_kind(document));
        };
        page.line(format_args!("{} {}", squares.size().height(), squares.size().width()));
        page.lines(squares.rows().map(|row| joined(row.iter().map(kind), " ")));
        page.lines(squares.rows().map(|row| joined(row.iter().flat_map(|it| it.split().1), " ")));
    }
    Ok(page.into_bytes())
}
