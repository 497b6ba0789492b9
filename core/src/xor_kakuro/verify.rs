//! The rules, stated plainly.

use super::puzzle::is_entry;
use super::{Puzzle, Square};
use crate::memory::bytes_of;
use crate::table::Access;
use crate::{Axis, Cell, Size, Violation};

/// The bytes of scratch memory with which [`verify`] takes linear time.
pub const fn verifier_memory_wanted(size: Size) -> usize {
    bytes_of::<u64>(size.area().saturating_mul(2))
}

/// Checks a grid, read through `value`, against the clues and the given entries.
///
/// `scratch` may be of any length. With less than [`verifier_memory_wanted`], the search for equal
/// entries takes several passes; with none, time grows with the square of the number of entries.
pub fn verify(
    puzzle: &Puzzle<'_>,
    value: impl Fn(Cell) -> Option<u64>,
    scratch: &mut [u64],
) -> Result<(), Violation> {
    let size = puzzle.size();
    for (cell, square) in size.cells().zip(puzzle.squares()) {
        match square {
            Square::White(given) => {
                let fits = |entry| is_entry(entry) && given.is_none_or(|given| given == entry);
                if !value(cell).is_some_and(fits) {
                    return Err(Violation::Cell(cell));
                }
            }
            Square::Black { down, across } => {
                for (clue, axis) in [(down, Axis::Column), (across, Axis::Row)] {
                    let Some(clue) = clue else { continue };
                    let run = puzzle.run_after(cell, axis);
                    if run.cells().filter_map(&value).fold(0, |sum, entry| sum ^ entry) != clue {
                        return Err(Violation::Line(run));
                    }
                }
            }
        }
    }

    let entry = |cell| puzzle.is_white(size.index_of(cell)).then(|| value(cell)).flatten();
    let Some(later) = find_repeat(size, entry, scratch) else { return Ok(()) };
    let earlier = size.cells().find(|&cell| entry(cell) == entry(later)).unwrap_or_default();
    Err(Violation::EqualCells(earlier, later))
}

/// A cell whose entry stands in an earlier cell too.
///
/// Each pass puts a batch of entries in a hash set, which 0 marks as empty and which stays at most
/// half full, and looks up all that follow.
fn find_repeat(
    size: Size,
    entry: impl Fn(Cell) -> Option<u64>,
    scratch: &mut [u64],
) -> Option<Cell> {
    let mut least = [0; 8];
    let set = if scratch.len() < least.len() { least.as_mut_slice() } else { scratch };
    let set = set.part_mut(0..set.len().min(2 * size.area()));
    let mut start = 0;
    while start < size.area() {
        let (first, end) = (size.cell_at(start), start + set.len() / 2);
        set.fill(0);
        for row in first.row()..size.height() {
            let from = if row == first.row() { first.column() } else { 0 };
            for cell in (from..size.width()).map(|column| Cell::new(row, column)) {
                let Some(entry) = entry(cell) else { continue };
                let slot = slot_for(entry, set);
                if set.at(slot) == entry {
                    return Some(cell);
                }
                if size.index_of(cell) < end {
                    set.put(slot, entry);
                }
            }
        }
        start = end;
    }
    None
}

/// The slot that holds an entry, or else the empty one where it belongs.
#[inline]
fn slot_for(entry: u64, set: &[u64]) -> usize {
    let hash = (entry ^ entry >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 32;
    let mut slot = ((hash * set.len() as u64) >> 32) as usize;
    while set.at(slot) != 0 && set.at(slot) != entry {
        slot = if slot + 1 == set.len() { 0 } else { slot + 1 };
    }
    slot
}
