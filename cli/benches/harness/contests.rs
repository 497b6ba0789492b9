//! Contest inputs made from a seed, each with a check of the output.

use std::fmt::Display;
use std::rc::Rc;

use fastrand::Rng;
use gridwright_core::Cell;
use gridwright_core::xor_kakuro::MAX_ENTRY;
use gridwright_host::document::{Grid, Kind, Puzzle, Square, SumBoard};
use gridwright_host::judge::Contest;
use gridwright_host::solve::verify;

use crate::boards;
use crate::sets::{CLOSED_TOURS, Task};

fn words(items: impl IntoIterator<Item: Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ") + "\n"
}

fn exactly(contest: Contest, input: String, answer: &'static str) -> Task {
    Task::Contest(contest, input, Rc::new(move |output| output.trim() == answer))
}

/// A contest whose answer is a grid of two symbols.
fn filled(contest: Contest, input: String, puzzle: Puzzle, symbols: &'static str) -> Task {
    let check = move |output: &str| {
        let values =
            output.lines().flat_map(str::chars).map(|symbol| Some(symbols.find(symbol)? as u64));
        let grid =
            values.collect::<Option<_>>().and_then(|values| Grid::from_vec(puzzle.size(), values));
        grid.is_some_and(|grid| verify(&puzzle, &grid).is_ok())
    };
    Task::Contest(contest, input, Rc::new(check))
}

pub(crate) fn cf534f(rng: &mut Rng) -> Task {
    let runs = boards::striped(20, 5, rng);
    let input = words([5, 20]) + &words(&runs.rows) + &words(&runs.columns);
    filled(Contest::Cf534f, input, Puzzle::Runs(runs), ".*")
}

pub(crate) fn p10419(rng: &mut Rng) -> Task {
    let puzzle = boards::generated(Kind::Binary, 10, rng);
    let Puzzle::Binary(binary) = &puzzle else { unreachable!("a binary puzzle was asked for") };
    let symbols = binary.givens.map(|given| given.map_or('_', |bit| char::from(b'0' + bit)));
    let rows: String = symbols.rows().flat_map(|row| row.iter().chain(&['\n'])).collect();
    filled(Contest::P10419, words([10]) + &rows, puzzle, "01")
}

pub(crate) fn ural1519() -> Task {
    let (side, count) = CLOSED_TOURS[0];
    exactly(Contest::Ural1519, words([side, side]) + &(".".repeat(side) + "\n").repeat(side), count)
}

pub(crate) fn betsy() -> Task {
    exactly(Contest::Betsy, words([9]), "2087813834")
}

/// Five boards, from no black squares inside the border to seven in ten.
pub(crate) fn cross_sum(side: usize, rng: &mut Rng) -> Task {
    let boards = [0.0, 0.1, 0.3, 0.5, 0.7].map(|black| {
        let entry = |cell: Cell| {
            let is_black = cell.row() == 0 || cell.column() == 0 || rng.f64() < black;
            if is_black { 0 } else { rng.u64(1..=MAX_ENTRY) }
        };
        boards::clued(&Grid::from_fn(boards::size(side, side), entry), |sum, entry| sum ^ entry)
    });
    let input = words([boards.len()]) + &boards.iter().map(cross_sum_text).collect::<String>();
    let check = move |output: &str| {
        let mut entries = output.split_whitespace().map(|word| word.parse().unwrap_or(0));
        let holds = |board: &SumBoard| {
            let is_white = |square: &Square| matches!(square, Square::White(_));
            let grid = board
                .squares
                .map(|square| is_white(square).then(|| entries.next()).flatten().unwrap_or(0));
            verify(&Puzzle::XorKakuro(board.clone()), &grid).is_ok()
        };
        boards.iter().all(holds) && entries.next().is_none()
    };
    Task::Contest(Contest::CrossSum, input, Rc::new(check))
}

fn cross_sum_text(board: &SumBoard) -> String {
    let size = board.squares.size();
    let clues = board.squares.map(|square| match *square {
        Square::Black { down, across } => Some([down, across]),
        Square::White(_) => None,
    });
    let kinds = clues.map(|clues| {
        clues.map_or(4, |[down, across]| u8::from(down.is_some()) + 2 * u8::from(across.is_some()))
    });
    words([size.height(), size.width()])
        + &kinds.rows().map(words).collect::<String>()
        + &words(clues.items().iter().flatten().flatten().flatten())
}

/// A line with one cell in fifty given.
pub(crate) fn line(contest: Contest, length: usize, blocks: usize, rng: &mut Rng) -> Task {
    let mut edges: Vec<usize> = rng.choose_multiple(0..=length, 2 * blocks);
    edges.sort_unstable();
    let clue: Vec<_> = edges.chunks(2).map(|block| block[1] - block[0]).collect();
    let is_black = |place| edges.partition_point(|&edge| edge <= place) % 2 == 1;
    let cells: Vec<_> =
        (0..length).map(|place| (rng.u8(..50) == 0).then(|| is_black(place))).collect();
    let spell = |cells: &[Option<bool>], symbols: [char; 3]| -> String {
        cells.iter().map(|cell| symbols[cell.map_or(2, usize::from)]).chain(['\n']).collect()
    };
    let (input, symbols) = if contest == Contest::Paint {
        (spell(&cells, ['_', 'X', '.']) + &words([blocks].iter().chain(&clue)), ['_', 'X', '?'])
    } else {
        (words([length, blocks]) + &words(&clue) + &spell(&cells, ['.', 'X', '?']), ['.', 'X', '?'])
    };
    let answer = spell(&forced(&clue, &cells), symbols);
    Task::Contest(contest, input, Rc::new(move |output| output == answer))
}

/// What is forced in a line that has a completion, by the textbook method, a cell at a time.
fn forced(clue: &[usize], cells: &[Option<bool>]) -> Vec<Option<bool>> {
    let length = cells.len();
    let before = fitting(clue.iter().copied(), cells.iter().copied());
    let after = fitting(clue.iter().rev().copied(), cells.iter().rev().copied());
    let splits_at = |blocks: usize, gap: usize| {
        before[blocks][gap] && after[clue.len() - blocks][length + 1 - gap]
    };
    let mut may_be_black = vec![false; length];
    for (place, &block) in clue.iter().enumerate() {
        let (mut clear, mut painted) = (0, 0);
        for end in 1..=length {
            clear = if cells[end - 1] == Some(false) { 0 } else { clear + 1 };
            if clear >= block
                && before[place][end - block]
                && after[clue.len() - place - 1][length - end]
            {
                may_be_black[painted.max(end - block)..end].fill(true);
                painted = end;
            }
        }
    }
    let may_be_white = |place: usize| (0..=clue.len()).any(|blocks| splits_at(blocks, place + 1));
    (0..length)
        .map(|place| (may_be_black[place] != may_be_white(place)).then_some(may_be_black[place]))
        .collect()
}

/// `[b][n]`: the first `n` cells can hold exactly the first `b` blocks and end in a white cell.
fn fitting(
    clue: impl Iterator<Item = usize>,
    cells: impl Iterator<Item = Option<bool>>,
) -> Vec<Vec<bool>> {
    let cells: Vec<_> = cells.collect();
    let mut table: Vec<Vec<bool>> = Vec::new();
    for block in [0].into_iter().chain(clue) {
        let (mut row, mut clear) = (vec![table.is_empty()], 0);
        for (place, &cell) in cells.iter().enumerate() {
            let block_ends =
                table.last().is_some_and(|fewer| clear >= block && fewer[place - block]);
            row.push(cell != Some(true) && (row[place] || block_ends));
            clear = if cell == Some(false) { 0 } else { clear + 1 };
        }
        table.push(row);
    }
    table
}
