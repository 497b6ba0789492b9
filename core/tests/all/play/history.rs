//! Undo, redo and checkpoints, and taking a game up again.

use gridwright_core::binary::{Game, Puzzle};
use gridwright_core::play::{Move, Play};
use gridwright_core::{Cell, Size, UNKNOWN, runs};

use super::{Dice, View, view};
use crate::support::used_memory;

const SIZE: Size = Size::of::<4, 3>();
const GIVENS: [u8; 12] = [UNKNOWN; 12];

/// A position, the changes of the step that led to it, and whether it is a checkpoint.
struct Stop(View, usize, bool);

#[test]
fn the_ring_matches_a_list_of_positions() {
    let (mut dice, puzzle) = (Dice::new(8), Puzzle::new(SIZE, &GIVENS).unwrap());
    for capacity in [0, 1, 2, 3, 7, 20, 1000] {
        let mut memory = used_memory(Game::memory_needed(SIZE, capacity));
        let start = view(&Game::new(puzzle, capacity, &mut memory).unwrap());
        let (mut stops, mut now) = (vec![Stop(start, 0, false)], 0usize);
        for _ in 0..600 {
            let mut game = Game::attach(puzzle, &mut memory).unwrap();
            match dice.below(10) {
                0 | 1 => {
                    assert_eq!(game.undo(), now > 0);
                    now = now.saturating_sub(1);
                }
                2 => {
                    assert_eq!(game.redo(), now + 1 < stops.len());
                    now = (now + 1).min(stops.len() - 1);
                }
                3 => {
                    assert_eq!(game.set_checkpoint(), capacity > 0);
                    stops[now].2 = capacity > 0;
                }
                4 => {
                    let last = stops[..=now].iter().rposition(|stop| stop.2);
                    assert_eq!(game.revert(), last.is_some());
                    now = last.unwrap_or(now);
                    stops[now].2 = false;
                }
                _ => {
                    let mut changes = 0;
                    for part in 0..=dice.below(4) {
                        let (cell, action) = (dice.cell(&game), dice.action(&[0, 1]));
                        let made = if part == 0 {
                            game.apply(cell, action)
                        } else {
                            game.extend(cell, action)
                        };
                        changes += usize::from(made.unwrap());
                    }
                    if changes > 0 {
                        stops.truncate(now + 1);
                        stops.push(Stop(view(&game), changes, false));
                        while stops[1..].iter().map(|stop| stop.1).sum::<usize>() > capacity {
                            stops.remove(0);
                        }
                        now = stops.len() - 1;
                    }
                }
            }
            let (reach, checkpoints) =
                (game.reach(), stops[..=now].iter().filter(|stop| stop.2).count());
            assert_eq!(
                (reach.can_undo, reach.can_redo, reach.checkpoints),
                (now > 0, now + 1 < stops.len(), checkpoints)
            );
            assert_eq!(view(&game), stops[now].0);
        }
    }
}

#[test]
fn only_a_game_of_the_same_shape_is_attached_to() {
    let (puzzle, needed) = (Puzzle::new(SIZE, &GIVENS).unwrap(), Game::memory_needed(SIZE, 5));
    let mut memory = used_memory(needed);
    assert!(Game::attach(puzzle, &mut memory).is_none());
    assert_eq!(Game::new(puzzle, 5, &mut memory[1..]).unwrap_err().needed(), needed);
    Game::new(puzzle, 5, &mut memory).unwrap().apply(Cell::new(1, 1), Move::Enter(1)).unwrap();

    assert_eq!(
        Game::attach(puzzle, &mut memory.clone()).unwrap().entry(Cell::new(1, 1)).value,
        Some(1)
    );
    assert!(Game::attach(puzzle, &mut memory[..needed / 8 - 1]).is_none());
    assert!(Game::attach(Puzzle::new(SIZE.transposed(), &GIVENS).unwrap(), &mut memory).is_none());
    assert!(runs::Game::attach(runs::Puzzle::new(SIZE, &[1; 7]).unwrap(), &mut memory).is_none());
}
