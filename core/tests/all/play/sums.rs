//! Kakuro and XOR Kakuro.

use std::collections::BTreeSet;

use gridwright_core::play::{Entry, Move, Play, Standing};
use gridwright_core::xor_kakuro::MAX_ENTRY;
use gridwright_core::{Axis, Candidates, Cell, Line, Size, kakuro, xor_kakuro};

use super::{Dice, completions, enter_row, entered, lines_of, watched};
use crate::support::used_memory;

const DIGITS: [u64; 9] = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/// A board whose clues, where it has them, mostly fit the values that come with it; 0 is black.
fn planted(
    dice: &mut Dice,
    values: &[u64],
    total: fn(u64, u64) -> u64,
) -> (Size, Vec<kakuro::Square>, Vec<u64>) {
    let size = Size::new(1 + dice.below(4), 1 + dice.below(3)).unwrap();
    let size = dice.pick(&[size, size.transposed()]);
    let grid = Vec::from_iter(
        size.cells().map(|_| if dice.below(3) == 0 { 0 } else { dice.pick(values) }),
    );
    let square = |cell: Cell| {
        let value = |cell| if size.contains(cell) { grid[size.index_of(cell)] } else { 0 };
        if value(cell) != 0 {
            return kakuro::Square::White((dice.below(8) == 0).then_some(value(cell) as u8));
        }
        let [across, down] = [Axis::Row, Axis::Column].map(|axis| {
            let run =
                Line::new(axis, cell, 9).cells().skip(1).map(value).take_while(|&value| value != 0);
            let sum = run.fold(0, total) as u8;
            dice.pick(&[Some(sum), Some(sum), Some(sum), Some(sum), None, None, Some(sum + 1)])
        });
        kakuro::Square::Black { down, across }
    };
    (size, size.cells().map(square).collect(), grid.clone())
}

/// The completions of a run that repeat no value and meet its clue.
fn valid(
    entered: &[Option<u64>],
    clue: Option<u64>,
    values: &[u64],
    total: fn(u64, u64) -> u64,
) -> Vec<Vec<u64>> {
    let mut all = completions(entered, values);
    all.retain(|full| {
        clue.is_none_or(|clue| full.iter().copied().fold(0, total) == clue)
            && (1..full.len()).all(|end| !full[..end].contains(&full[end]))
    });
    all
}

fn standing_of(entered: &[Option<u64>], valid: &[Vec<u64>]) -> Standing {
    match valid {
        [] => Standing::Broken,
        _ if entered.contains(&None) => Standing::Open,
        _ => Standing::Met,
    }
}

fn near(dice: &mut Dice, game: &dyn Play, grid: &[u64], values: &[u64]) -> (Cell, Move) {
    let cell = dice.cell(game);
    let right = [grid[game.size().index_of(cell)]];
    let values = if dice.below(4) == 0 { values } else { &right };
    (cell, dice.action(values))
}

fn bits_of(digits: impl IntoIterator<Item = u64>) -> u64 {
    digits.into_iter().fold(0, |bits, digit| bits | 1 << digit)
}

#[test]
fn kakuro_runs_match_enumeration() {
    let (mut dice, mut wins, add) = (Dice::new(5), 0, u64::wrapping_add);
    for _ in 0..50 {
        let (size, squares, grid) = planted(&mut dice, &DIGITS, add);
        let squares = Vec::from_iter(squares.into_iter().map(kakuro::Square::to_bytes));
        let puzzle = kakuro::Puzzle::new(size, &squares).unwrap();
        let mut memory = used_memory(kakuro::Game::memory_needed(size, 0));
        let mut game = kakuro::Game::new(puzzle, 0, &mut memory).unwrap();
        assert_eq!(
            BTreeSet::from_iter(lines_of(&game)),
            puzzle.runs().map(|run| run.line).collect()
        );
        for _ in 0..16 {
            let (cell, action) = near(&mut dice, &game, &grid, &DIGITS);
            watched(&mut game, cell, action);
            let (mut at_fault, mut candidates) =
                (Vec::new(), if puzzle.square(cell).is_white() { !0 } else { 0 });
            for kakuro::Run { line, clue, .. } in puzzle.runs() {
                let (mut own, clue) = (entered(&game, line), clue.map(u64::from));
                let is_repeated = |&cell: &Cell| {
                    game.entry(cell).value.is_some_and(|digit| game.count(line, digit) > 1)
                };
                at_fault.extend(line.cells().filter(is_repeated));
                let offset = line.cells().position(|other| other == cell);
                if offset.is_none() && line.length() > 1 {
                    continue;
                }
                let fills = valid(&own, clue, &DIGITS, add);
                assert_eq!(game.standing(line), standing_of(&own, &fills), "{clue:?} in {own:?}");
                assert_eq!(game.clue(line, 0).map(|clue| clue.number), clue);
                let sets =
                    BTreeSet::from_iter(fills.into_iter().filter(|_| clue.is_some()).map(bits_of));
                let listed = (0..).map_while(|place| game.combination(line, place));
                assert_eq!(BTreeSet::from_iter(listed.map(Candidates::bits)), sets);
                if let Some(offset) = offset {
                    own[offset] = None;
                    candidates &=
                        bits_of(valid(&own, clue, &DIGITS, add).iter().map(|full| full[offset]));
                }
            }
            assert_eq!(game.candidates(cell).bits(), candidates);
            assert!(size.cells().all(|cell| game.is_at_fault(cell) == at_fault.contains(&cell)));
            assert_eq!(
                game.is_won(),
                kakuro::verify(&puzzle, |cell| game.entry(cell).value).is_ok()
            );
            wins += usize::from(game.is_won());
        }
    }
    assert!(wins > 20);
}

#[test]
fn four_in_two_squares_takes_no_two_and_ten_squares_take_nothing() {
    let (size, white) = (Size::of::<10, 2>(), kakuro::Square::White(None).to_bytes());
    let mut squares = [[kakuro::Square::BLACK.to_bytes(); 10], [white; 10]];
    squares[0][..3].copy_from_slice(&[
        kakuro::Square::Black { down: None, across: Some(4) }.to_bytes(),
        white,
        white,
    ]);
    let puzzle = kakuro::Puzzle::new(size, squares.as_flattened()).unwrap();
    let mut memory = used_memory(kakuro::Game::memory_needed(size, 0));
    let mut game = kakuro::Game::new(puzzle, 0, &mut memory).unwrap();
    let run = game.line_through(Cell::new(0, 0), Axis::Row).unwrap();
    for (text, standing) in
        [(".2.", Standing::Broken), (".22", Standing::Broken), (".13", Standing::Met)]
    {
        enter_row(&mut game, 0, text);
        assert_eq!(game.standing(run), standing);
    }
    assert_eq!(game.standing(size.row(1)), Standing::Broken);
}

#[test]
fn xor_runs_match_enumeration() {
    // Entries below 8 leave the values up to 15 free, so those stand for all the rest.
    let (small, all) = (&DIGITS[..7], Vec::from_iter(1..16));
    let (mut dice, mut wins, xor) = (Dice::new(6), 0, |one, other| one ^ other);
    for _ in 0..50 {
        let (size, squares, grid) = planted(&mut dice, small, xor);
        let mut board = xor_kakuro::PuzzleBuf::<12, 24>::new(size);
        squares.iter().for_each(|&square| board.push_square(square.into()).unwrap());
        let squares = Vec::from_iter(squares.into_iter().map(kakuro::Square::to_bytes));
        let runs = Vec::from_iter(kakuro::Puzzle::new(size, &squares).unwrap().runs());
        let puzzle = board.view().unwrap();
        let mut memory = used_memory(xor_kakuro::Game::memory_needed(size, 0));
        let mut game = xor_kakuro::Game::new(puzzle, 0, &mut memory).unwrap();
        for _ in 0..25 {
            let (cell, action) = near(&mut dice, &game, &grid, small);
            watched(&mut game, cell, action);
            for run in runs
                .iter()
                .filter(|run| run.line.length() < 3 || run.line.cells().any(|other| other == cell))
            {
                let (own, clue) = (entered(&game, run.line), run.clue.map(u64::from));
                if own.iter().filter(|entry| entry.is_none()).count() < 4 {
                    let expected = standing_of(&own, &valid(&own, clue, &all, xor));
                    assert_eq!(game.standing(run.line), expected, "{clue:?} in {own:?}");
                }
            }
            let value = |cell| game.entry(cell).value;
            for cell in size.cells() {
                let is_repeated = value(cell).is_some()
                    && size.cells().any(|other| other != cell && value(other) == value(cell));
                assert_eq!(game.is_at_fault(cell), is_repeated);
            }
            assert_eq!(game.is_won(), xor_kakuro::verify(&puzzle, value, &mut []).is_ok());
            wins += usize::from(game.is_won());
        }
    }
    assert!(wins > 20);
}

#[test]
fn an_xor_square_holds_the_largest_entry_and_no_run_reaches_beyond() {
    let (size, roles) = (
        Size::of::<4, 1>(),
        [
            xor_kakuro::Role::Across,
            xor_kakuro::Role::Entry,
            xor_kakuro::Role::Entry,
            xor_kakuro::Role::Entry,
        ],
    );
    let puzzle = xor_kakuro::Puzzle::new(size, &roles, &[MAX_ENTRY + 1]).unwrap();
    let mut memory = used_memory(xor_kakuro::Game::memory_needed(size, 0));
    let (mut game, cell) =
        (xor_kakuro::Game::new(puzzle, 0, &mut memory).unwrap(), Cell::new(0, 1));
    assert_eq!(game.standing(Line::new(Axis::Row, cell, 3)), Standing::Broken);
    game.apply(cell, Move::Pencil(MAX_ENTRY)).unwrap();
    assert_eq!(game.entry(cell), Entry::pencilled(Candidates::from_bits(MAX_ENTRY)));
    game.apply(cell, Move::Enter(MAX_ENTRY)).unwrap();
    assert!(
        game.apply(cell, Move::Enter(MAX_ENTRY + 1)).is_err()
            && game.apply(cell, Move::Enter(0)).is_err()
    );
    assert_eq!(game.entry(cell), Entry::new(Some(MAX_ENTRY), Candidates::NONE));
}
