//! A grid in any symbols. Two and a blank make a binary puzzle. Two alone make a picture, to be
//! solved as a nonogram, unless they are a finished binary puzzle.

use gridwright_core::Size;
use gridwright_core::nonogram::MAX_SIDE;

use super::binary::{broken_lines, is_within_a_slip};
use super::drawn::{Drawn, unframed};
use super::spreadsheet::{fields, has_empty_cell_inside};
use crate::document::{Binary, Colour, Document, Grid, Kind, Nonogram, Puzzle};
use crate::format::found::{Note, Puzzles, one};
use crate::format::spec::{Reader, Spec, Writer};
use crate::format::text::{Line, Text, is_separator};
use crate::format::{ReadError, Remedy};

pub(crate) const SPEC: Spec = Spec {
    name: "symbols",
    description: "picture or binary puzzle, in any symbols",
    extensions: &[],
    kinds: &[Kind::Nonogram, Kind::Binary],
    holds: &[],
    reader: Reader::General(read),
    writer: Writer::None,
};

/// The symbols that are always a blank or a background, and then those that are likelier to be a
/// background or a 0 than any that is not listed, the likeliest first.
const BLANKS: &str = " ._-?";
const LIGHT: &str = "0oOwW□○◯░⬜⚪fF1*xX";

#[derive(Clone, Copy, PartialEq)]
enum Cut {
    Touching,
    Apart,
    /// A spreadsheet's, which may be empty.
    Fields(char),
    /// Spaces are cells too.
    WithSpaces,
    /// One symbol among spaces, of which those that end a row may be left out.
    PaddedTo(usize),
}

fn read(text: &Text) -> Puzzles {
    let strokes = text.lines().filter(is_strokes);
    let width =
        strokes.map(|line| line.untrimmed.chars().count()).max().filter(|&it| it <= MAX_SIDE);
    let fields = [',', ';', '\t', '|'].map(Cut::Fields);
    let cuts = fields.into_iter().chain([
        Cut::Touching,
        Cut::Apart,
        Cut::WithSpaces,
        Cut::PaddedTo(width.unwrap_or(0)),
    ]);
    let mut boards = cuts.filter_map(|cut| puzzle(text, &board(text, cut)?, cut));
    let (puzzle, note) = boards
        .next()
        .ok_or_else(|| ReadError::new("it is no grid of two symbols and perhaps a blank"))?;
    text.allowance.board(puzzle.kind(), puzzle.size().width(), puzzle.size().height())?;
    one(Document::new(puzzle), note)
}

/// Whether a line is one symbol of ink, repeated among spaces.
fn is_strokes(line: &Line) -> bool {
    let first = line
        .text
        .chars()
        .next()
        .filter(|&it| "#*@xX".contains(it) || !(it.is_ascii() || it.is_alphabetic()));
    first.is_some_and(|first| line.text.chars().all(|it| it == first || it == ' '))
}

fn cells(line: &Line, cut: Cut) -> Option<Vec<char>> {
    let is_dress = |c: char| is_separator(c) || "[](){}'|\n".contains(c);
    let symbol = |word: &str| if word.is_empty() { Some(' ') } else { word.parse().ok() };
    let cells: Vec<char> = match cut {
        Cut::WithSpaces => unframed(line).chars().collect(),
        _ if line.untrimmed.is_empty() => Vec::new(),
        Cut::PaddedTo(width) if is_strokes(line) => {
            line.untrimmed.chars().chain(std::iter::repeat(' ')).take(width).collect()
        }
        Cut::PaddedTo(_) => return None,
        Cut::Fields(between) => {
            fields(&line.part(unframed(line)), between).map(symbol).collect::<Option<_>>()?
        }
        // A spreadsheet's empty cells are cells.
        _ if has_empty_cell_inside(line) || line.text.starts_with([',', ';']) => return None,
        Cut::Touching => line.text.trim_matches(is_dress).chars().collect(),
        Cut::Apart => line
            .text
            .split(is_dress)
            .filter(|it| !it.is_empty())
            .map(symbol)
            .collect::<Option<_>>()?,
    };
    let may_be_blank = !matches!(cut, Cut::Touching | Cut::Apart);
    let are_symbols = cells.iter().all(|&it| !is_dress(it) || (it == ' ' && may_be_blank));
    (are_symbols && alphabet(&cells).is_some()).then_some(cells)
}

/// The symbols in use, the lightest first, unless there are over three.
fn alphabet(cells: &[char]) -> Option<Vec<char>> {
    let mut symbols = Vec::new();
    for &cell in cells {
        if !symbols.contains(&cell) {
            symbols.push(Some(cell).filter(|_| symbols.len() < 3)?);
        }
    }
    symbols.sort_by_key(|&it| {
        (BLANKS.chars().chain(LIGHT.chars()).position(|c| c == it).unwrap_or(usize::MAX), it)
    });
    Some(symbols)
}

fn board<'t>(text: &'t Text, cut: Cut) -> Option<Drawn<'t, char>> {
    let mut board = Drawn::find(text, |line| cells(line, cut))?;
    let (size, symbols) = (board.cells.size(), alphabet(board.cells.items())?);
    if size.height() == 1 {
        let side = Some(size.width().isqrt()).filter(|&side| side >= 4)?;
        board.cells = Grid::from_vec(Size::new(side, side)?, board.cells.items().into())?;
    }
    let is_like_row = |line: &Line| {
        let marks = || line.text.chars().filter(|&c| !is_separator(c));
        let known = marks().filter(|c| symbols.contains(c)).count();
        let parts = match cut {
            Cut::Fields(between) => fields(line, between).count(),
            _ => line.words().count(),
        };
        let has_cells = known > 0
            || (cut != Cut::Apart && line.words().count() > 1 && !line.text.contains(' '));
        let is_as_wide = cut != Cut::Touching && parts == size.width() && has_cells;
        let is_row = |word: &str| {
            word.chars().count() == size.width()
                && 2 * word.matches(&symbols[..]).count() >= size.width()
        };
        !line.text.starts_with("//")
            && (is_as_wide
                || line.words().any(is_row)
                || (known > 1 && 2 * known >= marks().count()))
    };
    let size = board.cells.size();
    let is_whole = size.width().max(size.height()) <= MAX_SIDE
        && board.states([size.width(), size.height()])
        && !board.remarks.iter().any(is_like_row);
    is_whole.then_some(board)
}

fn puzzle(text: &Text, board: &Drawn<char>, cut: Cut) -> Option<(Puzzle, Option<Note>)> {
    let (cells, symbols) = (&board.cells, alphabet(board.cells.items())?);
    let (size, least) = (cells.size(), cells.size().width().min(cells.size().height()));
    let is_asked = |kind| text.kind == Some(kind);
    // An empty line at the edge of a sheet may be a margin.
    let mut edges = [0, size.height() - 1]
        .map(|row| size.row(row))
        .into_iter()
        .chain([0, size.width() - 1].map(|column| size.column(column)));
    let has_margin = edges.any(|edge| edge.cells().all(|cell| cells[cell] == ' '));
    let is_sure = !matches!(cut, Cut::Fields(_)) || !has_margin || !board.stated.is_empty();
    let may_be_binary = !is_asked(Kind::Nonogram)
        && is_sure
        && size.width().max(size.height()) <= Kind::Binary.max_side();
    let binary = may_be_binary.then(|| binary(cells, &symbols)).flatten();
    match (binary, &symbols[..]) {
        (Some((givens, note)), _)
            if least >= 4 && (is_asked(Kind::Binary) || is_within_a_slip(&givens)) =>
        {
            Some((Puzzle::Binary(Binary::new(givens)), note))
        }
        // Nobody draws with zeros, so this is a damaged board.
        (_, [_, '0']) => None,
        // With a size line, this is the input of a contest about tours.
        (_, ['.', '*']) if text.kind.is_none() && !board.stated.is_empty() => None,
        (_, &[light, dark])
            if (is_asked(Kind::Nonogram) && least >= 2) || (text.kind.is_none() && least >= 3) =>
        {
            let picture = cells.map(|&cell| u8::from(cell == dark));
            let note = Note::new(format_args!(
                "this grid of two symbols was taken for a nonogram's picture, with `{dark}` filled"
            ));
            let is_tour = "._- ".contains(light) && "*#xX".contains(dark);
            let other = if is_tour { Kind::Tour } else { Kind::Binary };
            let may_be_other =
                text.kind.is_none() && size.width().max(size.height()) <= other.max_side();
            let note = if may_be_other { note.advising(Remedy::ReadAs(other)) } else { note };
            let nonogram = Nonogram::from_picture(picture, vec![Colour::WHITE, Colour::BLACK]);
            Some((Puzzle::Nonogram(nonogram), Some(note)))
        }
        _ => None,
    }
}

/// The givens, with the blank that leaves the fewest lines broken.
fn binary(cells: &Grid<char>, symbols: &[char]) -> Option<(Grid<Option<u8>>, Option<Note>)> {
    let is_blank = |symbol: char| BLANKS.contains(symbol);
    let count = |symbol: char| cells.items().iter().filter(|&&cell| cell == symbol).count();
    let mut pairs = match *symbols {
        [blank, zero, one] if is_blank(blank) => vec![[zero, one]],
        // A symbol that is seldom seen is a slip of the finger, not a blank.
        [a, b, c] => [(a, [b, c]), (b, [a, c]), (c, [a, b])]
            .into_iter()
            .filter(|&(blank, _)| blank != '1' && 5 * count(blank) >= cells.items().len())
            .map(|(_, pair)| pair)
            .collect(),
        [zero, one] => vec![[zero, one]],
        _ => return None,
    };
    // `O` beside `1` is a mistyped 0.
    pairs.retain(|&[zero, one]| zero.is_ascii_digit() == one.is_ascii_digit() && !is_blank(zero));
    let givens = |pair: [char; 2]| {
        cells.map(|cell| pair.iter().position(|it| it == cell).map(|it| it as u8))
    };
    let [zero, one] =
        pairs.into_iter().min_by_key(|&pair| (broken_lines(&givens(pair)), pair != ['0', '1']))?;
    let note = Note::new(format_args!("`{zero}` was taken for 0 and `{one}` for 1"));
    Some((givens([zero, one]), ([zero, one] != ['0', '1']).then_some(note)))
}
