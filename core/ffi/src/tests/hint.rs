//! Generating and hints, as C calls them.

use super::game::{flags, make, start};
use super::{RUBBISH, read, rooks};
use crate::*;

const RECIPE: Recipe = Recipe {
    seed: 1,
    width: 6,
    height: 5,
    colours: 2,
    difficulty: Difficulty::Medium as u32,
    flags: 0,
};

fn generate(maker: &Maker, recipe: &Recipe, budget: u32) -> Result<Vec<u8>, Status> {
    let needed = read(|out| unsafe { gridwright_generator_memory_needed(maker, recipe, out) })?;
    let (mut memory, mut length) = (vec![RUBBISH; needed / 8], 0);
    let memory = memory.as_mut_ptr();
    unsafe {
        let generator =
            read(|out| gridwright_generator_start(maker, recipe, memory.cast(), needed, out))?;
        let mut pack = |packet, capacity| {
            (gridwright_generator_packet(generator, packet, capacity, &raw mut length), length)
        };
        assert_eq!(pack([0].as_mut_ptr(), 1).0, Status::Undecided);
        while gridwright_generator_step(generator, budget) == Status::Working {}
        assert_eq!(pack(memory.cast(), 999).0, Status::Overlap);
        let (status, length) = pack([0].as_mut_ptr(), 1);
        let mut packet = vec![0; length];
        assert_eq!((status, pack(packet.as_mut_ptr(), length).0), (Status::TooSmall, Status::Ok));
        Ok(packet)
    }
}

/// A hint, its moves and its cells.
fn hint(hints: &Hints, game: *const Game) -> Result<(Hint, Vec<Move>, Vec<Line>), Status> {
    let needed = read(|out| unsafe { gridwright_hint_memory_needed(hints, game, out) })?;
    let mut memory = vec![RUBBISH; needed / 8];
    let mut hint = Hint { advice: Advice::Solved, technique: Technique::None };
    unsafe {
        let hinter = read(|out| {
            gridwright_hint_start(hints, game, memory.as_mut_ptr().cast(), needed, out)
        })?;
        assert_eq!(gridwright_hint_read(hinter, &raw mut hint), Status::Undecided);
        while gridwright_hint_step(hinter, 3) == Status::Working {}
        read::<()>(|_| gridwright_hint_step(hinter, 0))?;
        assert_eq!(gridwright_hint_read(hinter, &raw mut hint), Status::Ok);
        let moves =
            (0..).map_while(|index| read(|out| gridwright_hint_move(hinter, index, out)).ok());
        let cells =
            (0..).map_while(|index| read(|out| gridwright_hint_cell(hinter, index, out)).ok());
        Ok((hint, moves.collect(), cells.collect()))
    }
}

#[test]
fn a_new_puzzle_of_each_family_is_won_by_its_hints() {
    for (maker, rules, hints) in [
        (&GRIDWRIGHT_NONOGRAM_MAKER, &GRIDWRIGHT_NONOGRAM_RULES, &GRIDWRIGHT_NONOGRAM_HINTS_LOGIC),
        (&GRIDWRIGHT_RUNS_MAKER, &GRIDWRIGHT_RUNS_RULES, &GRIDWRIGHT_RUNS_HINTS),
        (&GRIDWRIGHT_BINARY_MAKER, &GRIDWRIGHT_BINARY_RULES, &GRIDWRIGHT_BINARY_HINTS),
        (&GRIDWRIGHT_KAKURO_MAKER, &GRIDWRIGHT_KAKURO_RULES, &GRIDWRIGHT_KAKURO_HINTS),
        (&GRIDWRIGHT_XOR_KAKURO_MAKER, &GRIDWRIGHT_XOR_KAKURO_RULES, &GRIDWRIGHT_XOR_KAKURO_HINTS),
        (&GRIDWRIGHT_TOUR_MAKER, &GRIDWRIGHT_TOUR_RULES, &GRIDWRIGHT_TOUR_HINTS),
    ] {
        let packet = generate(maker, &RECIPE, 0).unwrap();
        assert_eq!(generate(maker, &RECIPE, u32::MAX).as_ref(), Ok(&packet));
        let (game, _memory) = start(rules, &packet);
        while flags(game) & GRIDWRIGHT_GAME_WON == 0 {
            let (hint, moves, cells) = hint(hints, game).unwrap();
            assert!(!moves.is_empty() && cells.len() >= moves.len(), "{hint:?}");
            assert_eq!(hint.advice == Advice::Deduction, hint.technique != Technique::None);
            for Move { row, column, action, value } in moves {
                assert_eq!(
                    unsafe { gridwright_game_move(game, row, column, action, value) },
                    Status::Ok
                );
            }
        }
    }
}

#[test]
fn hints_name_a_mistake_stall_without_search_and_keep_to_their_own_game() {
    let (game, _memory) = start(&GRIDWRIGHT_NONOGRAM_RULES, &rooks::<2>());
    let advice = |hints| hint(hints, game).map(|(hint, ..)| hint.advice);
    assert_eq!(advice(&GRIDWRIGHT_NONOGRAM_HINTS), Ok(Advice::Choice));
    assert_eq!(advice(&GRIDWRIGHT_NONOGRAM_HINTS_LOGIC), Err(Status::Stalled));
    assert_eq!(advice(&GRIDWRIGHT_RUNS_HINTS), Err(Status::OtherFamily));
    make(game, 0, 0, Action::Enter, 1);
    make(game, 0, 1, Action::Enter, 1);
    assert_eq!(advice(&GRIDWRIGHT_NONOGRAM_HINTS_LOGIC), Ok(Advice::Mistake));

    let inside = game.wrapping_byte_add(64).cast();
    let started = read(|out| unsafe {
        gridwright_hint_start(&GRIDWRIGHT_NONOGRAM_HINTS, game, inside, 64, out)
    });
    assert_eq!((started, flags(game)), (Err(Status::Overlap), GRIDWRIGHT_GAME_HAS_FAULTS));
}

#[test]
fn a_recipe_that_cannot_be_made_is_an_error() {
    for recipe in [
        Recipe { width: 0, ..RECIPE },
        Recipe { width: 65, ..RECIPE },
        Recipe { difficulty: 0, ..RECIPE },
        Recipe { flags: 2, ..RECIPE },
    ] {
        assert_eq!(generate(&GRIDWRIGHT_BINARY_MAKER, &recipe, 0), Err(Status::BadRecipe));
    }
    let packet = generate(
        &GRIDWRIGHT_BINARY_MAKER,
        &Recipe { flags: GRIDWRIGHT_RECIPE_EQUAL_LINES, ..RECIPE },
        9,
    )
    .unwrap();
    assert_eq!(flags(start(&GRIDWRIGHT_BINARY_RULES, &packet).0), 0);
}
