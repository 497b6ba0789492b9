//! What a display shows: squares, lines and clues, and how they stand.

use gridwright_core::play::{self, Changed, Play};
use gridwright_core::tour::Ends;
use gridwright_core::{self as grid, Cell};

use super::{Game, Playing};
use crate::Status;
use crate::handle::{held, held_mut};
use crate::pointers::output;

/// In a square's flags: a value is given or entered.
pub const GRIDWRIGHT_SQUARE_HAS_VALUE: u32 = 1;
/// In a square's flags: it is the puzzle's. With no value, it is a black square or a hole.
pub const GRIDWRIGHT_SQUARE_GIVEN: u32 = 2;
/// In a square's flags: it takes part in breaking a rule, as one of three equal neighbours, a
/// repeated digit or entry, or a tour's fork, dead end or early end.
pub const GRIDWRIGHT_SQUARE_AT_FAULT: u32 = 4;
/// In a square's flags: the tour has to start or stop here.
pub const GRIDWRIGHT_SQUARE_END: u32 = 8;

/// In a game's flags: the board is a solution. A picture's background need not be crossed out.
pub const GRIDWRIGHT_GAME_WON: u32 = 1;
/// In a game's flags: a line is broken or a square at fault.
pub const GRIDWRIGHT_GAME_HAS_FAULTS: u32 = 2;
/// In a game's flags: no two rows and no two columns of a binary puzzle may be equal.
pub const GRIDWRIGHT_GAME_DISTINCT_LINES: u32 = 4;
/// In a game's flags: the tour has to be a loop.
pub const GRIDWRIGHT_GAME_CLOSED_TOUR: u32 = 8;

/// What stands in a cell. This struct never grows, but later versions may add flags.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Square {
    /// The value, as `GridwrightFamily` defines it; 0 if there is none.
    pub value: u64,
    /// Bit `v` for each value `v` that is pencilled in. On an XOR Kakuro it is one pencilled
    /// number, and on a tour the sum of the sides that are crossed out.
    pub pencil: u64,
    /// A sum of `GRIDWRIGHT_SQUARE_` flags.
    pub flags: u32,
    /// The digits that each of a Kakuro square's two runs allows there, as bit `d` for digit `d`.
    pub candidates: u32,
}

/// The direction of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Axis {
    /// No line but a single cell.
    None = 0,
    /// Left to right.
    Row = 1,
    /// Top to bottom.
    Column = 2,
}

/// A whole row or column, a run of a Kakuro or an XOR Kakuro, or one cell. This struct never grows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Line {
    /// A `GridwrightAxis`.
    pub axis: u32,
    /// The row of the first cell.
    pub row: u32,
    /// The column of the first cell.
    pub column: u32,
    /// The number of cells.
    pub length: u32,
}

/// How a line stands against its rule, taken alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Standing {
    /// It can be completed, and is not met yet.
    Open = 0,
    /// It needs nothing more. In a picture, any cell of it that is untouched has to be background.
    Met = 1,
    /// It cannot be completed; or it equals another line of a binary puzzle and may not.
    Broken = 2,
}

/// One number of a clue. This struct never grows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Clue {
    /// A block's length, a line's number of runs, or a run's sum or XOR. A block whose length is
    /// hidden has 0.
    pub number: u64,
    /// A block's colour, from 1; 0 in other families.
    pub colour: u32,
    /// 1 for a block that is painted in full and can lie nowhere else, and for any other clue that
    /// is met; else 0.
    pub is_settled: u32,
}

impl From<Cell> for Line {
    fn from(cell: Cell) -> Self {
        Self {
            axis: Axis::None as u32,
            row: cell.row() as u32,
            column: cell.column() as u32,
            length: 1,
        }
    }
}

impl From<grid::Line> for Line {
    fn from(line: grid::Line) -> Self {
        let axis = if line.axis() == grid::Axis::Row { Axis::Row } else { Axis::Column };
        Self { axis: axis as u32, length: line.length() as u32, ..line.cell(0).into() }
    }
}

/// The line along a `GridwrightAxis` at a cell.
#[inline(never)]
fn line_at(game: &dyn Play, row: u32, column: u32, axis: u32) -> Result<grid::Line, Status> {
    let axis = match axis {
        _ if axis == Axis::Row as u32 => grid::Axis::Row,
        _ if axis == Axis::Column as u32 => grid::Axis::Column,
        _ => return Err(Status::OutOfRange),
    };
    game.line_through(Cell::new(row as usize, column as usize), axis).ok_or(Status::OutOfRange)
}

/// Writes what a game says to one question.
///
/// # Safety
/// As for `gridwright_game_square`.
unsafe fn answer<T>(
    game: *const Game,
    result: *mut T,
    ask: impl FnOnce(&dyn Playing) -> Result<T, Status>,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (sitting, result) = unsafe { (held(game)?, output(result)?) };
        result.write(ask(sitting.play)?);
        Ok(())
    })
}

fn flag(flag: u32, is_set: bool) -> u32 {
    if is_set { flag } else { 0 }
}

/// Reads a cell, counted from 0 at the top left.
///
/// # Safety
/// `game` is from `gridwright_game_start`, and its memory is still lent. The last argument leads
/// to room for the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_square(
    game: *const Game,
    row: u32,
    column: u32,
    square: *mut Square,
) -> Status {
    let cell = Cell::new(row as usize, column as usize);
    let ask = |game: &dyn Playing| {
        let entry =
            game.size().contains(cell).then(|| game.entry(cell)).ok_or(Status::OutOfRange)?;
        let is_end = matches!(game.variant().ends, Some(Ends::Between(from, to)) if cell == from || cell == to);
        let flags = flag(GRIDWRIGHT_SQUARE_HAS_VALUE, entry.value.is_some())
            | flag(GRIDWRIGHT_SQUARE_GIVEN, game.is_given(cell))
            | flag(GRIDWRIGHT_SQUARE_AT_FAULT, game.is_at_fault(cell))
            | flag(GRIDWRIGHT_SQUARE_END, is_end);
        let candidates = game.candidates(cell).bits() as u32;
        Ok(Square {
            value: entry.value.unwrap_or(0),
            pencil: entry.pencil.bits(),
            flags,
            candidates,
        })
    };
    // SAFETY: promised by the caller.
    unsafe { answer(game, square, ask) }
}

/// Reads a sum of `GRIDWRIGHT_GAME_` flags, such as whether the game is won. Later versions may add
/// flags.
///
/// # Safety
/// As for `gridwright_game_square`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_flags(game: *const Game, flags: *mut u32) -> Status {
    let ask = |game: &dyn Playing| {
        let variant = game.variant();
        Ok(flag(GRIDWRIGHT_GAME_WON, game.is_won())
            | flag(GRIDWRIGHT_GAME_HAS_FAULTS, game.has_faults())
            | flag(GRIDWRIGHT_GAME_DISTINCT_LINES, variant.distinct_lines)
            | flag(GRIDWRIGHT_GAME_CLOSED_TOUR, variant.ends == Some(Ends::Closed)))
    };
    // SAFETY: promised by the caller.
    unsafe { answer(game, flags, ask) }
}

/// Finds the line along a `GridwrightAxis` that a cell lies in. For a black square it is the run
/// that follows. Gives `OUT_OF_RANGE` where there is none, as on a tour. The functions below find
/// their line in the same way.
///
/// # Safety
/// As for `gridwright_game_square`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_line(
    game: *const Game,
    row: u32,
    column: u32,
    axis: u32,
    line: *mut Line,
) -> Status {
    // SAFETY: promised by the caller.
    unsafe { answer(game, line, |game| line_at(game, row, column, axis).map(Line::from)) }
}

/// Says how a line stands. That comes from the rules alone, and gives nothing away.
///
/// # Safety
/// As for `gridwright_game_square`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_standing(
    game: *const Game,
    row: u32,
    column: u32,
    axis: u32,
    standing: *mut Standing,
) -> Status {
    let ask = |game: &dyn Playing| {
        Ok(match game.standing(line_at(game, row, column, axis)?) {
            play::Standing::Open => Standing::Open,
            play::Standing::Met => Standing::Met,
            play::Standing::Broken => Standing::Broken,
        })
    };
    // SAFETY: promised by the caller.
    unsafe { answer(game, standing, ask) }
}

/// Reads one number of a line's clue, counted from 0. Gives `OUT_OF_RANGE` past the last.
///
/// # Safety
/// As for `gridwright_game_square`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_clue(
    game: *const Game,
    row: u32,
    column: u32,
    axis: u32,
    index: u32,
    clue: *mut Clue,
) -> Status {
    let ask = |game: &dyn Playing| {
        let (line, place) = (line_at(game, row, column, axis)?, index as usize);
        let play::Clue { number, colour, .. } = game.clue(line, place).ok_or(Status::OutOfRange)?;
        Ok(Clue { number, colour: colour.into(), is_settled: game.is_settled(line, place).into() })
    };
    // SAFETY: promised by the caller.
    unsafe { answer(game, clue, ask) }
}

/// Reads one of the sets of digits, counted from 0, that make a Kakuro run's sum and include what
/// is entered there, as bit `d` for digit `d`. Gives `OUT_OF_RANGE` past the last.
///
/// # Safety
/// As for `gridwright_game_square`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_combination(
    game: *const Game,
    row: u32,
    column: u32,
    axis: u32,
    index: u32,
    digits: *mut u32,
) -> Status {
    let ask = |game: &dyn Playing| {
        let set = game.combination(line_at(game, row, column, axis)?, index as usize);
        Ok(set.ok_or(Status::OutOfRange)?.bits() as u32)
    };
    // SAFETY: promised by the caller.
    unsafe { answer(game, digits, ask) }
}

/// Takes something that has changed since it was last taken, so that a slow display redraws little:
/// a cell whose entry or fault has, or a line whose standing or settled blocks have. Gives `OK`, or
/// `UNCHANGED` once there is nothing left, as in a new game.
///
/// # Safety
/// As for `gridwright_game_square`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn gridwright_game_take_changed(
    game: *mut Game,
    changed: *mut Line,
) -> Status {
    Status::of(|| {
        // SAFETY: promised by the caller.
        let (sitting, changed) = unsafe { (held_mut(game)?, output(changed)?) };
        changed.write(match sitting.play.take_changed() {
            Some(Changed::Cell(cell)) => cell.into(),
            Some(Changed::Line(line)) => line.into(),
            _ => return Err(Status::Unchanged),
        });
        Ok(())
    })
}
