//! Tours.

use gridwright_core::play::{Move, MoveError, Play};
use gridwright_core::tour::{DOWN, Ends, Game, LEFT, Puzzle, RIGHT, Sides, Solver, UP, verify};
use gridwright_core::{Cell, Size, Solve, Step};

use super::{Dice, watched};
use crate::support::{used_memory, values};

fn around(cell: Cell) -> [(u8, Cell); 4] {
    let (row, column) = (cell.row(), cell.column());
    let at = Cell::new;
    [
        (UP, at(row.wrapping_sub(1), column)),
        (RIGHT, at(row, column + 1)),
        (DOWN, at(row + 1, column)),
        (LEFT, at(row, column.wrapping_sub(1))),
    ]
}

fn is_at_fault(game: &Game<'_>, cell: Cell) -> bool {
    let (puzzle, sides) = (game.puzzle(), |cell| Sides::from(game.entry(cell)));
    let room = |cell| match puzzle.ends() {
        Ends::Between(from, to) => 2 - u32::from(cell == from) - u32::from(cell == to),
        _ => 2,
    };
    let (mut piece, mut reached) = (vec![cell], 0);
    while let Some(&cell) = piece.get(reached) {
        reached += 1;
        for (side, beyond) in around(cell) {
            if sides(cell).drawn & side != 0 && !piece.contains(&beyond) {
                piece.push(beyond);
            }
        }
    }
    let (free, is_open) = (puzzle.free_cells().count(), puzzle.ends() == Ends::Open);
    let is_sealed = piece.iter().all(|&cell| sides(cell).drawn.count_ones() == room(cell));
    let usable = around(cell)
        .into_iter()
        .filter(|&(side, beyond)| sides(cell).crossed & side == 0 && puzzle.is_free(beyond));
    let usable = usable.fold(0, |all, (side, _)| all | side);
    let is_completion = |drawn: u8| {
        let fits = if is_open {
            (u32::from(free > 1)..=2).contains(&drawn.count_ones())
        } else {
            drawn.count_ones() == room(cell)
        };
        fits && drawn & !usable == 0 && sides(cell).drawn & !drawn == 0
    };
    !(0..16).any(is_completion) || is_sealed && (is_open || piece.len() < free)
}

#[test]
fn faults_and_wins_match_the_plain_rules() {
    let (mut dice, mut wins) = (Dice::new(7), 0);
    for _ in 0..120 {
        let size = Size::new(1 + dice.below(4), 1 + dice.below(4)).unwrap();
        let holes = Vec::from_iter(size.cells().map(|_| dice.below(12) == 0));
        let [from, to] = [(); 2].map(|()| size.cell_at(dice.below(size.area())));
        let ends = dice.pick(&[Ends::Closed, Ends::Open, Ends::Between(from, to)]);
        let Ok(puzzle) = Puzzle::new(size, &holes).unwrap().with_ends(ends) else { continue };
        let mut memory = used_memory(Game::memory_needed(size, 8));
        let mut game = Game::new(puzzle, 8, &mut memory).unwrap();

        let mut memory = used_memory(<Solver>::memory_needed(size));
        let mut solver = <Solver>::new(puzzle, &mut memory).unwrap();
        if solver.advance() == Step::Solution && dice.below(3) > 0 {
            game.apply_all(&mut size.cells().zip(values(&solver).into_iter().map(Move::Enter)));
            assert!(game.is_won());
        }
        for _ in 0..25 {
            for cell in size.cells() {
                assert_eq!(
                    game.is_at_fault(cell),
                    puzzle.is_free(cell) && is_at_fault(&game, cell)
                );
            }
            assert_eq!(
                game.is_won(),
                verify(&puzzle, |cell| game.entry(cell).value.or(Some(0))).is_ok()
            );
            wins += usize::from(game.is_won());

            while game.take_changed().is_some() {}
            let cell = dice.cell(&game);
            let ((_, to), sides) = (dice.pick(&around(cell)), dice.below(16) as u64);
            let draw = Move::DrawStep(to);
            let action = dice.pick(&[
                draw,
                draw,
                draw,
                Move::EraseStep(to),
                Move::CrossOutStep(to),
                Move::Enter(sides),
                Move::Clear,
            ]);
            watched(&mut game, cell, action);
            if dice.below(3) == 0 {
                game.undo();
            }
        }
    }
    assert!(wins > 50);
}

#[test]
fn a_step_shows_at_both_ends_and_leads_only_to_a_free_neighbour() {
    let (size, [corner, right, below]) =
        (Size::of::<3, 2>(), [(0, 0), (0, 1), (1, 0)].map(|(row, column)| Cell::new(row, column)));
    let puzzle = Puzzle::new(size, &[false, false, false, true, false, false]).unwrap();
    let mut memory = used_memory(Game::memory_needed(size, 0));
    let mut game = Game::new(puzzle, 0, &mut memory).unwrap();
    game.apply(corner, Move::DrawStep(right)).unwrap();
    game.apply(Cell::new(1, 1), Move::CrossOutStep(right)).unwrap();
    assert_eq!(Sides::from(game.entry(right)), Sides::new(LEFT, DOWN));
    assert_eq!(game.apply(corner, Move::DrawStep(below)), Err(MoveError::Given));
    assert_eq!(game.apply(corner, Move::Enter(UP.into())), Err(MoveError::OffBoard));
    assert_eq!(game.apply(corner, Move::DrawStep(Cell::new(1, 1))), Err(MoveError::NoSuchMove));
}
