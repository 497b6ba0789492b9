//! Saved games.

use crc::{CRC_32_ISO_HDLC, Crc};
use gridwright_core::play::{Entry, Move, Play, RestoreError};
use gridwright_core::xor_kakuro::{MAX_ENTRY, Role};
use gridwright_core::{
    Candidates, Cell, Size, UNKNOWN, binary, kakuro, nonogram, runs, tour, xor_kakuro,
};

use super::lines::clues_of;
use super::{Dice, view};
use crate::support::used_memory;

const SIZE: Size = Size::of::<3, 3>();

/// Hands over a new game of each family, and of a nonogram in the most colours, with the length of
/// its longest save. The two variants of a puzzle differ in one detail.
fn each_game(variant: u8, mut work: impl FnMut(&mut dyn Play, usize)) {
    let memory = &mut used_memory(8192);
    for colours in [1, 63] {
        let (blocks, ends) = clues_of(SIZE, &[1, 0, 1, 0, colours as u64, variant.into(), 1, 1, 0]);
        let puzzle = nonogram::Puzzle::new(SIZE, colours, &blocks, &ends).unwrap();
        work(
            &mut nonogram::Game::new(puzzle, 9, memory).unwrap(),
            nonogram::Game::longest_save(SIZE, colours),
        );
    }
    let mut givens = [UNKNOWN; 9];
    let puzzle = binary::Puzzle::new(SIZE, &givens).unwrap().with_distinct_lines(variant == 0);
    work(&mut binary::Game::new(puzzle, 9, memory).unwrap(), binary::Game::longest_save(SIZE));

    givens[4] = variant;
    let puzzle = runs::Puzzle::new(SIZE, &[1; 6]).unwrap().with_givens(&givens).unwrap();
    work(&mut runs::Game::new(puzzle, 9, memory).unwrap(), runs::Game::longest_save(SIZE));

    let mut squares = [kakuro::Square::White(None).to_bytes(); 9];
    squares[0] = kakuro::Square::Black { down: Some(4 + variant), across: Some(7) }.to_bytes();
    let puzzle = kakuro::Puzzle::new(SIZE, &squares).unwrap();
    work(&mut kakuro::Game::new(puzzle, 9, memory).unwrap(), kakuro::Game::longest_save(SIZE));

    let (mut roles, numbers) = ([Role::Entry; 9], [u64::from(variant) << 50, 6]);
    roles[0] = Role::Both;
    let puzzle = xor_kakuro::Puzzle::new(SIZE, &roles, &numbers).unwrap();
    work(
        &mut xor_kakuro::Game::new(puzzle, 9, memory).unwrap(),
        xor_kakuro::Game::longest_save(SIZE),
    );

    let ends = tour::Ends::Between(Cell::new(0, 0), Cell::new(2, 2 * usize::from(variant)));
    let puzzle = tour::Puzzle::new(SIZE, &[]).unwrap().with_ends(ends).unwrap();
    work(&mut tour::Game::new(puzzle, 9, memory).unwrap(), tour::Game::longest_save(SIZE));
}

fn scribble(game: &mut dyn Play, dice: &mut Dice) {
    for _ in 0..40 {
        let (cell, action) = (dice.cell(game), dice.action(&[0, 1, 2, 6, 9, 63, MAX_ENTRY]));
        _ = game.apply(cell, action);
    }
}

fn saved(game: &dyn Play) -> Vec<u8> {
    let mut bytes = vec![0xff; game.save(&mut []).unwrap_err().needed()];
    assert_eq!(game.save(&mut bytes), Ok(bytes.len()));
    bytes
}

fn resealed(mut save: Vec<u8>) -> Vec<u8> {
    let (content, checksum) = save.split_last_chunk_mut().unwrap();
    *checksum = Crc::<u32>::new(&CRC_32_ISO_HDLC).checksum(content).to_le_bytes();
    save
}

#[test]
fn a_save_gives_the_board_back() {
    let mut dice = Dice::new(9);
    each_game(0, |game, longest| {
        for _ in 0..30 {
            scribble(game, &mut dice);
            let (mut save, before) = (saved(game), view(game));
            assert!(save.len() <= longest);
            save.extend([0xff; 3]);
            scribble(game, &mut dice);
            assert_eq!((game.restore(&save), view(game), game.undo()), (Ok(()), before, false));
        }
    });
}

#[test]
fn a_cut_damaged_newer_or_foreign_save_changes_nothing() {
    let (mut dice, mut foreign) = (Dice::new(10), Vec::new());
    each_game(1, |game, _| foreign.push(saved(game)));
    each_game(0, |game, _| {
        scribble(game, &mut dice);
        let save = saved(game);
        scribble(game, &mut dice);
        let before = (view(game), game.reach());
        for length in 0..save.len() {
            assert_eq!(game.restore(&save[..length]), Err(RestoreError::Truncated));
            let mut damaged = save.clone();
            damaged[length] ^= 1 << dice.below(8);
            assert!(game.restore(&damaged).is_err());
        }
        assert!(foreign.iter().all(|save| game.restore(save) == Err(RestoreError::OtherPuzzle)));
        assert_eq!(game.restore(b"gridwright 1"), Err(RestoreError::NotASave));
        assert_eq!(
            game.restore(&resealed([&save[..3], &[2], &save[4..]].concat())),
            Err(RestoreError::Version(2))
        );
        let mut nonsense = save.clone();
        nonsense[save.len() - 6..].fill(0xff);
        nonsense[12..20.min(save.len())].fill(0xff);
        assert_eq!(game.restore(&resealed(nonsense)), Err(RestoreError::Damaged));
        assert_eq!((view(game), game.reach()), before);
    });
}

/// The fixture holds the saves of [`each_game`] one after another, with these entries set.
#[test]
fn saves_of_version_1_open() {
    let mut rest: &[u8] = include_bytes!("../../../../fixtures/play/version-1.saves");
    let entries = [(None, 2), (Some(1), 0), (Some(0), 0), (None, 0), (Some(6), 8), (None, 0x206)];
    let entries =
        entries.map(|(value, pencil)| Move::Set(Entry::new(value, Candidates::from_bits(pencil))));
    each_game(0, |game, _| {
        game.apply_all(&mut SIZE.cells().zip(entries.into_iter().cycle()));
        let expected = view(game);
        game.apply_all(&mut SIZE.cells().map(|cell| (cell, Move::Clear)));
        assert_ne!(view(game), expected);
        assert_eq!((game.restore(rest), view(game)), (Ok(()), expected));
        rest = &rest[rest[4].into()..];
    });
    assert!(rest.is_empty());
}

#[test]
fn any_25x25_picture_saves_in_200_bytes() {
    assert!(nonogram::Game::longest_save(Size::of::<25, 25>(), 1) <= 200);
}
