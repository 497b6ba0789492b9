//! Moves and their history.

use gridwright_core::play::{self, Entry, MoveError, Play};
use gridwright_core::{Candidates, Cell, tour};

use super::Game;
use crate::Status;
use crate::handle::{held, held_mut};
use crate::pointers::output;

/// What a move does to a cell, with a `value`. Later versions may add more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Action {
    /// Enters the value in place of whatever was there. On a tour, draws these sides and no others.
    Enter = 1,
    /// Marks a picture's cell as background, which is to enter 0. It takes no value.
    CrossOut = 2,
    /// Takes away the entry and the pencil marks. It takes no value.
    Clear = 3,
    /// Pencils the value in, or rubs it out if it is there. An entry goes.
    Pencil = 4,
    /// Makes the value the cell's whole `pencil`, less whatever the cell cannot hold.
    SetPencil = 5,
    /// On a tour, draws the step through one side: 1 up, 2 right, 4 down or 8 left.
    DrawStep = 6,
    /// On a tour, crosses out the step through one side.
    CrossOutStep = 7,
    /// On a tour, leaves the step through one side unmarked.
    EraseStep = 8,
}

/// What a game's history holds. This struct never grows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Reach {
    /// 1 if there is a step to undo, else 0.
    pub can_undo: u32,
    /// 1 if there is a step to redo, else 0.
    pub can_redo: u32,
    /// The checkpoints that can still be reverted to.
    pub checkpoints: u32,
}

/// C may pass any number as an action, so it cannot arrive as an `Action`.
fn move_of(cell: Cell, action: u32, value: u64) -> Option<play::Move> {
    let (row, column) = (cell.row(), cell.column());
    let beyond = match u8::try_from(value) {
        Ok(tour::UP) => Cell::new(row.wrapping_sub(1), column),
        Ok(tour::RIGHT) => Cell::new(row, column + 1),
        Ok(tour::DOWN) => Cell::new(row + 1, column),
        Ok(tour::LEFT) => Cell::new(row, column.wrapping_sub(1)),
        _ => cell,
    };
    Some(match action {
        _ if action == Action::Enter as u32 => play::Move::Enter(value),
        _ if action == Action::CrossOut as u32 => play::Move::CrossOut,
        _ if action == Action::Clear as u32 => play::Move::Clear,
        _ if action == Action::Pencil as u32 => play::Move::Pencil(value),
        _ if action == Action::SetPencil as u32 => {
            play::Move::Set(Entry::pencilled(Candidates::from_bits(value)))
        }
        _ if action == Action::DrawStep as u32 => play::Move::DrawStep(beyond),
        _ if action == Action::CrossOutStep as u32 => play::Move::CrossOutStep(beyond),
        _ if action == Action::EraseStep as u32 => play::Move::EraseStep(beyond),
        _ => return None,
    })
}

/// Runs a call that says whether it changed anything.
///
/// # Safety
/// As for `gridwright_game_move`.
unsafe fn change(
    game: *mut Game,
    call: impl FnOnce(&mut dyn Play) -> Result<bool, MoveError>,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let sitting = unsafe { held_mut(game) }?;
        call(sitting.play)?.then_some(()).ok_or(Status::Unchanged)
    })
}

/// # Safety
/// As for `gridwright_game_move`.
#[inline(never)]
unsafe fn make(game: *mut Game, cell: Cell, action: u32, value: u64, extends: bool) -> Status {
    let call = |game: &mut dyn Play| {
        let action = move_of(cell, action, value).ok_or(MoveError::NoSuchMove)?;
        if extends { game.extend(cell, action) } else { game.apply(cell, action) }
    };
    // SAFETY: promised by the caller.
    unsafe { change(game, call) }
}

/// Makes a move, with a `GridwrightAction`, as a new step of the history. Gives `OK` or
/// `UNCHANGED`; or `OUT_OF_RANGE`, `GIVEN` or `NO_SUCH_MOVE`, and then the game is as it was.
///
/// # Safety
/// `game` is from `gridwright_game_start`, and its memory is still lent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_move(
    game: *mut Game,
    row: u32,
    column: u32,
    action: u32,
    value: u64,
) -> Status {
    // SAFETY: promised by the caller.
    unsafe { make(game, Cell::new(row as usize, column as usize), action, value, false) }
}

/// The same as `gridwright_game_move`, as a further part of the last step: the rest of a drag.
///
/// # Safety
/// As for `gridwright_game_move`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_extend(
    game: *mut Game,
    row: u32,
    column: u32,
    action: u32,
    value: u64,
) -> Status {
    // SAFETY: promised by the caller.
    unsafe { make(game, Cell::new(row as usize, column as usize), action, value, true) }
}

/// Takes back the last step. Gives `OK`, or `UNCHANGED` if the history holds none.
///
/// # Safety
/// As for `gridwright_game_move`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_undo(game: *mut Game) -> Status {
    // SAFETY: promised by the caller.
    unsafe { change(game, |game| Ok(game.undo())) }
}

/// Takes a step again that was undone. Gives `OK`, or `UNCHANGED` if there is none.
///
/// # Safety
/// As for `gridwright_game_move`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_redo(game: *mut Game) -> Status {
    // SAFETY: promised by the caller.
    unsafe { change(game, |game| Ok(game.redo())) }
}

/// Marks the position as one to revert to. It is forgotten when the moves since then outgrow the
/// history. Gives `OK`, or `UNCHANGED` if the game has no history.
///
/// # Safety
/// As for `gridwright_game_move`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_set_checkpoint(game: *mut Game) -> Status {
    // SAFETY: promised by the caller.
    unsafe { change(game, |game| Ok(game.set_checkpoint())) }
}

/// Undoes every step since the last checkpoint, and removes that. Gives `OK`, or `UNCHANGED` if
/// there is none.
///
/// # Safety
/// As for `gridwright_game_move`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_revert(game: *mut Game) -> Status {
    // SAFETY: promised by the caller.
    unsafe { change(game, |game| Ok(game.revert())) }
}

/// Says how far the history reaches.
///
/// # Safety
/// As for `gridwright_game_move`, and `reach` leads to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_reach(game: *const Game, reach: *mut Reach) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (sitting, reach) = unsafe { (held(game)?, output(reach)?) };
        let play::Reach { can_undo, can_redo, checkpoints, .. } = sitting.play.reach();
        reach.write(Reach {
            can_undo: can_undo.into(),
            can_redo: can_redo.into(),
            checkpoints: checkpoints as u32,
        });
        Ok(())
    })
}
