//! Games, as C calls them.

use std::ptr::{null, null_mut};

use gridwright_core::{Cell, Size, kakuro, tour};

use super::{ALLOCATIONS, RUBBISH, packed, read, rooks};
use crate::*;

const UNDO: usize = 16;
const ROW: u32 = Axis::Row as u32;

/// A game, and the memory that it lies in.
pub(super) fn start(rules: &Rules, packet: &[u8]) -> (*mut Game, Vec<u64>) {
    let (packet, length) = (packet.as_ptr(), packet.len());
    let needed =
        read(|out| unsafe { gridwright_game_memory_needed(rules, packet, length, UNDO, out) })
            .unwrap();
    let mut memory = vec![RUBBISH; needed / 8];
    let mut start_in = |bytes| {
        read(|out| unsafe {
            gridwright_game_start(
                rules,
                packet,
                length,
                UNDO,
                memory.as_mut_ptr().cast(),
                bytes,
                out,
            )
        })
    };
    assert_eq!(start_in(needed - 1), Err(Status::TooSmall));
    (start_in(needed).unwrap(), memory)
}

pub(super) fn flags(game: *const Game) -> u32 {
    read(|out| unsafe { gridwright_game_flags(game, out) }).unwrap()
}

fn square(game: *const Game, row: u32, column: u32) -> Result<Square, Status> {
    read(|out| unsafe { gridwright_game_square(game, row, column, out) })
}

pub(super) fn make(game: *mut Game, row: u32, column: u32, action: Action, value: u64) -> Status {
    unsafe { gridwright_game_move(game, row, column, action as u32, value) }
}

fn standing(game: *const Game, row: u32, column: u32) -> Standing {
    let mut standing = Standing::Open;
    assert_eq!(
        unsafe { gridwright_game_standing(game, row, column, ROW, &raw mut standing) },
        Status::Ok
    );
    standing
}

#[test]
fn a_nonogram_is_drawn_played_and_undone_without_allocating() {
    let (game, _memory) = start(&GRIDWRIGHT_NONOGRAM_RULES, &rooks::<2>());
    let allocations = ALLOCATIONS.get();
    let clue = |index| read(|out| unsafe { gridwright_game_clue(game, 1, 0, ROW, index, out) });
    let changed = || read(|out| unsafe { gridwright_game_take_changed(game, out) });
    assert_eq!(
        [clue(0), clue(1)],
        [Ok(Clue { number: 1, colour: 1, is_settled: 0 }), Err(Status::OutOfRange)]
    );

    assert_eq!(
        [(); 2].map(|()| make(game, 1, 0, Action::Enter, 1)),
        [Status::Ok, Status::Unchanged]
    );
    let line = |axis: Axis, row, length| Ok(Line { axis: axis as u32, row, column: 0, length });
    let expected = [
        line(Axis::None, 1, 1),
        line(Axis::Row, 1, 2),
        line(Axis::Column, 0, 2),
        Err(Status::Unchanged),
    ];
    assert_eq!([(); 4].map(|()| changed()), expected);
    assert_eq!((clue(0).unwrap().is_settled, standing(game, 1, 1)), (1, Standing::Met));
    unsafe {
        assert_eq!(gridwright_game_set_checkpoint(game), Status::Ok);
        make(game, 0, 1, Action::Enter, 1);
        assert_eq!(flags(game), GRIDWRIGHT_GAME_WON);
        gridwright_game_extend(game, 1, 1, Action::Enter as u32, 1);
        assert_eq!(
            (flags(game), standing(game, 1, 0)),
            (GRIDWRIGHT_GAME_HAS_FAULTS, Standing::Broken)
        );
        assert_eq!((gridwright_game_undo(game), flags(game)), (Status::Ok, 0));
        let reach = read(|out| gridwright_game_reach(game, out));
        assert_eq!(reach, Ok(Reach { can_undo: 1, can_redo: 1, checkpoints: 1 }));
        assert_eq!([(); 2].map(|()| gridwright_game_redo(game)), [Status::Ok, Status::Unchanged]);
        assert_eq!([(); 2].map(|()| gridwright_game_revert(game)), [Status::Ok, Status::Unchanged]);
    }
    assert_eq!((flags(game), ALLOCATIONS.get()), (0, allocations));
}

#[test]
fn a_kakuro_shows_its_runs_combinations_and_pencil_marks() {
    let clue = kakuro::Square::Black { down: None, across: Some(8) };
    let white = kakuro::Square::White;
    let squares = [clue, white(Some(1)), white(None), white(None)].map(kakuro::Square::to_bytes);
    let (game, _memory) = start(
        &GRIDWRIGHT_KAKURO_RULES,
        &packed(kakuro::Puzzle::new(Size::of::<4, 1>(), &squares).unwrap()),
    );
    let run = read(|out| unsafe { gridwright_game_line(game, 0, 0, ROW, out) });
    assert_eq!(run, Ok(Line { axis: ROW, row: 0, column: 1, length: 3 }));
    let set =
        |index| read(|out| unsafe { gridwright_game_combination(game, 0, 3, ROW, index, out) });
    assert_eq!([0, 1, 2].map(set), [Ok(0b10_0110), Ok(0b1_1010), Err(Status::OutOfRange)]);

    make(game, 0, 2, Action::SetPencil, 0b1100);
    make(game, 0, 2, Action::Pencil, 2);
    assert_eq!(
        square(game, 0, 2),
        Ok(Square { value: 0, pencil: 0b1000, flags: 0, candidates: 0b11_1100 })
    );
    make(game, 0, 3, Action::Enter, 1);
    let all = GRIDWRIGHT_SQUARE_GIVEN | GRIDWRIGHT_SQUARE_HAS_VALUE | GRIDWRIGHT_SQUARE_AT_FAULT;
    assert_eq!(
        [0, 1].map(|column| square(game, 0, column).unwrap().flags),
        [GRIDWRIGHT_SQUARE_GIVEN, all]
    );
    assert_eq!(make(game, 0, 1, Action::Clear, 0), Status::Given);
    assert_eq!(make(game, 0, 2, Action::CrossOut, 0), Status::NoSuchMove);
}

#[test]
fn a_tour_is_drawn_by_sides() {
    let ends = tour::Ends::Between(Cell::new(0, 0), Cell::new(1, 0));
    let puzzle = tour::Puzzle::new(Size::of::<2, 2>(), &[]).unwrap().with_ends(ends).unwrap();
    let (game, _memory) = start(&GRIDWRIGHT_TOUR_RULES, &packed(puzzle));
    assert_eq!(square(game, 1, 0).unwrap().flags, GRIDWRIGHT_SQUARE_END);
    assert_eq!(
        [1, 3].map(|side| make(game, 0, 0, Action::DrawStep, side)),
        [Status::OutOfRange, Status::NoSuchMove]
    );
    make(game, 0, 0, Action::CrossOutStep, 4);
    for (row, column, side) in [(0, 0, 2), (1, 1, 1), (1, 1, 8)] {
        make(game, row, column, Action::DrawStep, side);
    }
    assert_eq!((flags(game), square(game, 1, 0).unwrap().pencil), (GRIDWRIGHT_GAME_WON, 1));
    make(game, 0, 1, Action::EraseStep, 4);
    assert_eq!(flags(game), 0);
}

#[test]
fn a_save_comes_back_and_a_bad_one_is_named() {
    let packet = rooks::<2>();
    let (game, _memory) = start(&GRIDWRIGHT_NONOGRAM_RULES, &packet);
    let (other, _other_memory) = start(&GRIDWRIGHT_NONOGRAM_RULES, &rooks::<3>());
    let (mut save, mut length) = ([0xffu8; 40], 0);
    let bytes = save.as_mut_ptr();
    make(game, 0, 0, Action::CrossOut, 0);
    unsafe {
        let longest = read(|out| {
            gridwright_game_longest_save(
                &GRIDWRIGHT_NONOGRAM_RULES,
                packet.as_ptr(),
                packet.len(),
                out,
            )
        });
        assert_eq!(gridwright_game_save(game, bytes, 3, &raw mut length), Status::TooSmall);
        assert_eq!((Ok(length), *bytes), (longest, 0xff));
        assert_eq!(gridwright_game_restore(game, bytes, 40), Status::NotASave);
        assert_eq!(gridwright_game_save(game, bytes, 40, &raw mut length), Status::Ok);
        gridwright_game_undo(game);
        assert_eq!(gridwright_game_restore(game, bytes, length - 1), Status::Truncated);
        assert_eq!(gridwright_game_restore(other, bytes, length), Status::OtherPuzzle);
        assert_eq!(gridwright_game_restore(game, bytes, 40), Status::Ok);
        *bytes.add(12) ^= 1;
        assert_eq!(gridwright_game_restore(game, bytes, 40), Status::Damaged);
        let inside = game.cast::<u8>().add(64);
        assert_eq!(gridwright_game_save(game, inside, 40, &raw mut length), Status::Overlap);
        assert_eq!(gridwright_game_restore(game, inside, 40), Status::Overlap);
    }
    assert_eq!(square(game, 0, 0).unwrap().flags, GRIDWRIGHT_SQUARE_HAS_VALUE);
}

#[test]
fn bad_pointers_and_numbers_are_errors() {
    let packet = rooks::<2>();
    let (game, memory) = start(&GRIDWRIGHT_NONOGRAM_RULES, &packet);
    assert_eq!(square(null(), 0, 0), Err(Status::Null));
    assert_eq!(square(game.wrapping_byte_add(1), 0, 0), Err(Status::Misaligned));
    assert_eq!(square(memory.clone().as_ptr().cast(), 0, 0), Err(Status::NotStarted));
    assert_eq!(square(game, 0, u32::MAX), Err(Status::OutOfRange));
    assert_eq!(make(game, 1 << 16, 0, Action::Clear, 0), Status::OutOfRange);
    unsafe {
        assert_eq!(gridwright_step(game.cast(), 0), Status::NotStarted);
        assert_eq!(gridwright_game_flags(game, null_mut()), Status::Null);
        assert_eq!(gridwright_game_move(game, 0, 0, 99, 0), Status::NoSuchMove);
        assert_eq!(read(|out| gridwright_game_line(game, 0, 0, 3, out)), Err(Status::OutOfRange));
        let needed = |rules| {
            read(|out| gridwright_game_memory_needed(rules, packet.as_ptr(), packet.len(), 0, out))
        };
        assert_eq!(
            [needed(null()), needed(&GRIDWRIGHT_TOUR_RULES)],
            [Err(Status::Null), Err(Status::OtherFamily)]
        );
    }
}
