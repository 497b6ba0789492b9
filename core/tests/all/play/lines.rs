//! Nonograms, runs and binary puzzles.

use gridwright_core::nonogram::Block;
use gridwright_core::play::{Move, MoveError, Play, Standing};
use gridwright_core::{Cell, Size, UNKNOWN, binary, nonogram, runs};

use super::{Dice, completions, enter_row, entered, settled, watched};
use crate::support::used_memory;

/// Each block of a full line, with its start.
fn blocks_in(line: &[u64]) -> Vec<(Block, usize)> {
    let mut start = 0;
    let stretches = line.chunk_by(u64::eq).map(|stretch| {
        start += stretch.len();
        (Block::new(stretch.len(), stretch[0] as u8), start - stretch.len())
    });
    stretches.filter(|(block, _)| block.colour() != 0).collect()
}

fn clue_in(line: &[u64]) -> Vec<Block> {
    blocks_in(line).into_iter().map(|(block, _)| block).collect()
}

fn lines_in(size: Size, picture: &[u64]) -> impl Iterator<Item = Vec<u64>> {
    size.lines().map(move |line| line.cells().map(|cell| picture[size.index_of(cell)]).collect())
}

/// The blocks and the clues' ends of the nonogram that shows a picture.
pub(super) fn clues_of(size: Size, picture: &[u64]) -> (Vec<Block>, Vec<u32>) {
    let mut blocks = Vec::new();
    let ends = lines_in(size, picture).map(|line| {
        blocks.extend(clue_in(&line));
        blocks.len() as u32
    });
    let ends = ends.collect();
    (blocks, ends)
}

/// How a picture's line stands, given its completions that meet the rule.
fn standing_of(entered: &[Option<u64>], valid: &[Vec<u64>]) -> Standing {
    match valid {
        [] => Standing::Broken,
        [only] if only.iter().zip(entered).all(|(&value, entry)| value == entry.unwrap_or(0)) => {
            Standing::Met
        }
        _ => Standing::Open,
    }
}

fn check_nonogram_line(game: &nonogram::Game<'_>, line: gridwright_core::Line) {
    let (clue, entered) = (game.puzzle().clue(line), entered(game, line));
    let mut valid = completions(&entered, &Vec::from_iter(0..=game.puzzle().colours() as u64));
    valid.retain(|full| clue_in(full) == clue);
    assert_eq!(game.standing(line), standing_of(&entered, &valid), "{clue:?} in {entered:?}");
    let is_settled = |place: usize| {
        let Some((block, start)) = valid.first().map(|full| blocks_in(full)[place]) else {
            return false;
        };
        valid.iter().all(|full| blocks_in(full)[place].1 == start)
            && entered[start..start + block.length()].iter().all(Option::is_some)
    };
    let expected = Vec::from_iter((0..clue.len()).map(is_settled));
    assert_eq!(settled(game, line), expected, "{clue:?} in {entered:?}");
}

/// A picture and a few of its cells as givens.
fn planted(dice: &mut Dice, size: Size, values: &[u64]) -> (Vec<u64>, Vec<u8>) {
    let picture = Vec::from_iter(size.cells().map(|_| dice.pick(values)));
    let givens =
        picture.iter().map(|&value| if dice.below(12) == 0 { value as u8 } else { UNKNOWN });
    (picture.clone(), givens.collect())
}

/// A move that mostly agrees with the picture.
fn near(dice: &mut Dice, game: &dyn Play, picture: &[u64], values: &[u64]) -> (Cell, Move) {
    let cell = dice.cell(game);
    let right = [picture[game.size().index_of(cell)]];
    let values = if dice.below(8) == 0 { values } else { &right };
    (cell, dice.action(values))
}

fn picture_of(game: &dyn Play) -> impl Fn(Cell) -> Option<u64> {
    |cell| game.entry(cell).value.or(Some(0))
}

#[test]
fn nonogram_lines_match_enumeration() {
    let (mut dice, mut wins) = (Dice::new(1), 0);
    for _ in 0..150 {
        let colours = dice.pick(&[0, 1, 1, 1, 2, 3]);
        let size =
            Size::new(1 + dice.below(if colours > 1 { 5 } else { 9 }), 1 + dice.below(3)).unwrap();
        let size = dice.pick(&[size, size.transposed()]);
        let values = Vec::from_iter(0..=colours as u64);
        let (picture, givens) = planted(&mut dice, size, &values);
        let (blocks, ends) = clues_of(size, &picture);
        let puzzle = nonogram::Puzzle::new(size, colours, &blocks, &ends)
            .unwrap()
            .with_givens(&givens)
            .unwrap();
        let mut memory = used_memory(nonogram::Game::memory_needed(size, colours, 0));
        let mut game = nonogram::Game::new(puzzle, 0, &mut memory).unwrap();
        for _ in 0..30 {
            let (cell, action) = near(&mut dice, &game, &picture, &values);
            watched(&mut game, cell, action);
            check_nonogram_line(&game, size.row(cell.row()));
            check_nonogram_line(&game, size.column(cell.column()));
            assert_eq!(game.is_won(), nonogram::verify(&puzzle, picture_of(&game)).is_ok());
            wins += usize::from(game.is_won());
        }
    }
    assert!(wins > 100);
}

#[test]
fn long_nonogram_lines_match_enumeration() {
    let mut dice = Dice::new(2);
    for _ in 0..300 {
        let length = dice.pick(&[30, 31, 32, 33, 63, 64, 65, 127, 128, 129, 300]);
        let (size, colours) = (Size::new(length, 1).unwrap(), dice.pick(&[1, 1, 2]));
        let (mut value, stretch, blank) = (0, dice.pick(&[1, 3, 70]), dice.below(8));
        let picture = Vec::from_iter(size.cells().map(|_| {
            if dice.below(stretch) == 0 {
                value = dice.below(colours + 1 + blank).saturating_sub(blank) as u64;
            }
            value
        }));
        let (blocks, ends) = clues_of(size, &picture);
        let puzzle = nonogram::Puzzle::new(size, colours, &blocks, &ends).unwrap();
        let mut memory = used_memory(nonogram::Game::memory_needed(size, colours, 0));
        let mut game = nonogram::Game::new(puzzle, 0, &mut memory).unwrap();
        game.apply_all(&mut size.cells().zip(picture.iter().map(|&value| Move::Enter(value))));
        assert!(game.is_won());
        let mut offset = dice.below(length);
        for _ in 0..7 - colours {
            offset = (offset + dice.pick(&[1, 1, 1, 2, 61])) % length;
            let action = if dice.below(15) == 0 { Move::Enter(1) } else { Move::Clear };
            game.apply(Cell::new(0, offset), action).unwrap();
        }
        check_nonogram_line(&game, size.row(0));
    }
}

#[test]
fn a_block_settles_in_mid_line_and_a_clue_that_cannot_fit_is_broken() {
    let size = Size::of::<9, 1>();
    let (mut blocks, mut ends) = clues_of(size, &[1, 0, 0, 1, 1, 1, 0, 0, 1]);
    let mut memory = used_memory(nonogram::Game::memory_needed(size, 1, 0));
    let puzzle = nonogram::Puzzle::new(size, 1, &blocks, &ends).unwrap();
    let mut game = nonogram::Game::new(puzzle, 0, &mut memory).unwrap();
    enter_row(&mut game, 0, "...111...");
    assert_eq!(settled(&game, size.row(0)), [false, true, false]);

    blocks.extend([Block::new(1, 1); 40]);
    *ends.last_mut().unwrap() += 40;
    let puzzle = nonogram::Puzzle::new(size, 1, &blocks, &ends).unwrap();
    let game = nonogram::Game::new(puzzle, 0, &mut memory).unwrap();
    assert_eq!(
        (game.standing(size.column(8)), settled(&game, size.column(8))),
        (Standing::Broken, vec![false; 41])
    );
}

#[test]
fn runs_match_enumeration() {
    let (mut dice, mut wins) = (Dice::new(3), 0);
    for _ in 0..150 {
        let size = Size::new(1 + dice.below(8), 1 + dice.below(3)).unwrap();
        let (picture, givens) = planted(&mut dice, size, &[0, 1]);
        let counts =
            Vec::from_iter(lines_in(size, &picture).map(|line| clue_in(&line).len() as u8));
        let puzzle = runs::Puzzle::new(size, &counts).unwrap().with_givens(&givens).unwrap();
        let mut memory = used_memory(runs::Game::memory_needed(size, 0));
        let mut game = runs::Game::new(puzzle, 0, &mut memory).unwrap();
        for _ in 0..30 {
            let (cell, action) = near(&mut dice, &game, &picture, &[0, 1]);
            watched(&mut game, cell, action);
            for line in [size.row(cell.row()), size.column(cell.column())] {
                let entered = entered(&game, line);
                let mut valid = completions(&entered, &[0, 1]);
                valid.retain(|full| clue_in(full).len() == puzzle.clue(line).into());
                assert_eq!(game.standing(line), standing_of(&entered, &valid), "{entered:?}");
            }
            assert_eq!(game.is_won(), runs::verify(&puzzle, picture_of(&game)).is_ok());
            wins += usize::from(game.is_won());
        }
    }
    assert!(wins > 100);
}

#[test]
fn a_count_of_runs_is_not_met_while_a_run_can_grow() {
    let size = Size::of::<5, 1>();
    let puzzle = runs::Puzzle::new(size, &[2, 1, 0, 1, 0, 0]).unwrap();
    let mut memory = used_memory(runs::Game::memory_needed(size, 0));
    let mut game = runs::Game::new(puzzle, 0, &mut memory).unwrap();
    enter_row(&mut game, 0, "1.1..");
    assert_eq!((game.standing(size.row(0)), game.is_won()), (Standing::Open, true));
    enter_row(&mut game, 0, "...00");
    assert_eq!(game.standing(size.row(0)), Standing::Met);
}

#[test]
fn binary_lines_match_enumeration() {
    let (mut dice, mut wins, mut twins) = (Dice::new(4), 0, 0);
    let is_triple =
        |three: &[Option<u64>]| three[0].is_some() && three.iter().all(|&entry| entry == three[0]);
    let is_valid = |full: &Vec<u64>| {
        (2 * full.iter().sum::<u64>()).abs_diff(full.len() as u64) <= 1
            && !full.windows(3).any(|three| three[0] == three[1] && three[1] == three[2])
    };
    for _ in 0..100 {
        let size = Size::new(1 + dice.below(7), 1 + dice.below(3)).unwrap();
        let (_, givens) = planted(&mut dice, size, &[0, 1]);
        let chequers =
            Vec::from_iter(size.cells().map(|cell| (cell.row() + cell.column()) as u64 % 2));
        let puzzle =
            binary::Puzzle::new(size, &givens).unwrap().with_distinct_lines(dice.below(3) > 0);
        let mut memory = used_memory(binary::Game::memory_needed(size, 0));
        let mut game = binary::Game::new(puzzle, 0, &mut memory).unwrap();
        for _ in 0..30 {
            let (cell, action) = near(&mut dice, &game, &chequers, &[0, 1]);
            watched(&mut game, cell, action);
            let mut at_fault = Vec::new();
            for line in size.lines() {
                let own = entered(&game, line);
                let is_full = !own.contains(&None);
                let is_twin = |other: gridwright_core::Line| {
                    other != line && other.axis() == line.axis() && entered(&game, other) == own
                };
                let has_twin = puzzle.distinct_lines() && is_full && size.lines().any(is_twin);
                let expected = match completions(&own, &[0, 1]).iter().any(is_valid) && !has_twin {
                    false => Standing::Broken,
                    true if is_full => Standing::Met,
                    true => Standing::Open,
                };
                assert_eq!(game.standing(line), expected, "{own:?}");
                assert_eq!(game.count(line, 1), own.iter().flatten().sum::<u64>() as usize);
                let starts = own.windows(3).enumerate().filter(|(_, three)| is_triple(three));
                at_fault.extend(starts.flat_map(|(start, _)| line.cells().skip(start).take(3)));
                twins += usize::from(has_twin);
            }
            assert!(size.cells().all(|cell| game.is_at_fault(cell) == at_fault.contains(&cell)));
            assert_eq!(
                game.is_won(),
                binary::verify(&puzzle, |cell| game.entry(cell).value).is_ok()
            );
            wins += usize::from(game.is_won());
        }
    }
    assert!(wins > 20 && twins > 20);
}

#[test]
fn a_binary_row_breaks_before_it_has_a_triple_and_givens_stay() {
    let size = Size::of::<6, 1>();
    let givens = [0, 0, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN];
    let mut memory = used_memory(binary::Game::memory_needed(size, 0));
    let mut game =
        binary::Game::new(binary::Puzzle::new(size, &givens).unwrap(), 0, &mut memory).unwrap();
    enter_row(&mut game, 0, ".....0");
    assert_eq!(game.standing(size.row(0)), Standing::Broken);
    assert_eq!(game.apply(Cell::new(0, 1), Move::Clear), Err(MoveError::Given));
    assert_eq!(game.apply(Cell::new(1, 1), Move::Clear), Err(MoveError::OffBoard));
    for action in
        [Move::Enter(2), Move::Pencil(256), Move::CrossOut, Move::DrawStep(Cell::new(0, 3))]
    {
        assert_eq!(game.apply(Cell::new(0, 2), action), Err(MoveError::NoSuchMove));
    }
}

#[test]
fn the_widest_binary_lines_are_told_apart() {
    let size = Size::of::<64, 2>();
    let givens = [UNKNOWN; 128];
    let mut memory = used_memory(binary::Game::memory_needed(size, 0));
    let mut game =
        binary::Game::new(binary::Puzzle::new(size, &givens).unwrap(), 0, &mut memory).unwrap();
    (0..2).for_each(|row| enter_row(&mut game, row, &"01".repeat(32)));
    assert_eq!(game.standing(size.row(0)), Standing::Broken);
    enter_row(&mut game, 1, &("01".repeat(31) + "10"));
    assert_eq!(game.standing(size.row(0)), Standing::Met);
}
