//! The line solver on its own, for a line of any length.

use super::{blotted, narrow_noting, scratch_words};
use crate::bits::words_of;
use crate::fault::Faults;
use crate::memory::{Arena, bytes_of};
use crate::nonogram::puzzle::has_blots;
use crate::nonogram::{Block, MAX_COLOURS};
use crate::table::Access;
use crate::{Candidates, MemoryError};

/// The bytes that [`solve_line`] needs for `blocks` blocks whose highest colour is `colours`.
pub const fn line_memory_needed(length: usize, blocks: usize, colours: usize) -> usize {
    let masks = bytes_of::<u64>((length / 64 + 1).saturating_mul(colours.saturating_add(1)));
    bytes_of::<u64>(scratch_words(length, blocks)).saturating_add(masks).saturating_add(masks)
}

/// Leaves each cell the values that it has in some completion of the line. Returns false, with the
/// cells unchanged, if there is no completion.
///
/// ```
/// use gridwright_core::nonogram::{Block, line_memory_needed, solve_line};
/// use gridwright_core::{Candidates, words_for};
///
/// let mut memory = [0; words_for(line_memory_needed(4, 1, 1))];
/// let mut cells = [Candidates::below(2); 4];
/// assert_eq!(solve_line(&[Block::new(3, 1)], &mut cells, &mut memory), Ok(true));
/// assert_eq!(cells.map(Candidates::single), [None, Some(1), Some(1), None]);
/// ```
pub fn solve_line(
    clue: &[Block],
    cells: &mut [Candidates],
    memory: &mut [u64],
) -> Result<bool, MemoryError> {
    let colours = clue.iter().map(|block| usize::from(block.colour())).max().unwrap_or(0);
    if !clue.iter().all(|block| block.is_sound(MAX_COLOURS)) {
        return Ok(false);
    }
    let (length, values) = (cells.len(), colours + 1);
    let mut arena = Arena::new(memory, line_memory_needed(length, clue.len(), colours))?;
    let mut masks = arena.filled(words_of(length + 1) * values, 0u64);
    let mut allowed = arena.take(masks.len());
    let mut scratch = arena.take(scratch_words(length, clue.len()));

    for (place, cell) in cells.iter().enumerate() {
        for value in 0..values {
            masks[place / 64 * values + value] |= (cell.bits() >> value & 1) << (place % 64);
        }
    }
    let (scratch, fault) = scratch.split_mut();
    let narrow = if has_blots(clue) { blotted::narrow } else { narrow_noting };
    let completes = narrow(clue, length, values, masks.all(), allowed.all_mut(), scratch, fault);
    if masks.is_faulty() || allowed.is_faulty() || fault.is_faulty() {
        return Err(MemoryError::FAULT);
    }
    if !completes {
        return Ok(false);
    }
    for (place, cell) in cells.iter_mut().enumerate() {
        let first = place / 64 * values;
        *cell = Candidates::across(allowed.all().part(first..first + values), place % 64);
    }
    Ok(true)
}
