//! Playing a nonogram.

use core::ops::Range;

use super::line::{fixed_starts, narrow_promptly, scratch_words};
use super::{MAX_COLOURS, Puzzle};
use crate::play::{self, Board, Clue, Rules, Shape, Values, Verdict};
use crate::table::Access;
use crate::wire::Family;
use crate::{Line, Size, UNKNOWN};

/// A game of a nonogram. See [`play`].
pub type Game<'a> = play::Game<'a, Puzzle<'a>>;

impl Game<'_> {
    /// The bytes that a game needs, with a history of `undo` changes.
    pub const fn memory_needed(size: Size, colours: usize, undo: usize) -> usize {
        shape(size, colours).memory_needed(undo)
    }

    /// The bytes that are enough for any save.
    pub const fn longest_save(size: Size, colours: usize) -> usize {
        shape(size, colours).longest_save()
    }
}

/// The notes say which blocks are settled. The scratch holds a line's masks, before and after it
/// is narrowed, and what narrowing works in.
const fn shape(size: Size, colours: usize) -> Shape {
    let values = 1 + if colours > MAX_COLOURS { MAX_COLOURS } else { colours };
    let longest = size.longer_side();
    let narrowing = scratch_words(longest, most_blocks(longest, colours));
    Shape {
        notes: (first_note(size, colours, size.line_count()), 1),
        scratch: narrowing.saturating_add(2 * mask_words(longest, values)),
        ..Shape::of_grid(Family::Nonogram, size, Values::Colours(values as u8))
    }
}

const fn most_blocks(length: usize, colours: usize) -> usize {
    if colours > 1 { length } else { length.div_ceil(2) }
}

const fn mask_words(length: usize, values: usize) -> usize {
    (length / 64 + 1) * values
}

/// Each line has a note for every block that could fit it.
const fn first_note(size: Size, colours: usize, number: usize) -> usize {
    let columns = number.saturating_sub(size.height());
    let of_rows = (number - columns) * most_blocks(size.width(), colours);
    of_rows.saturating_add(columns * most_blocks(size.height(), colours))
}

impl Rules for Puzzle<'_> {
    fn shape(&self) -> Shape {
        shape(self.size(), self.colours())
    }

    fn start(&self, board: &mut Board<'_>) {
        board.give_all(self, self.givens());
    }

    fn is_fixed(&self, place: usize) -> bool {
        self.givens().get(place).is_some_and(|&given| given != UNKNOWN)
    }

    fn clue(&self, _: &Board<'_>, number: usize, place: usize) -> Option<Clue> {
        let block = self.clue_at(number).get(place)?;
        Some(Clue { number: block.length() as u64, colour: block.colour() })
    }

    fn judge(&self, board: &mut Board<'_>, number: usize, line: Line) -> Verdict {
        let (clue, values) = (self.clue_at(number), self.colours() + 1);
        if clue.len() > most_blocks(line.length(), self.colours()) {
            return Verdict::Broken;
        }
        let scratch = core::mem::take(&mut board.scratch);
        let words = mask_words(line.length(), values);
        let (masks, rest) = scratch.split_at_mut_checked(words).unwrap_or_default();
        let (allowed, work) = rest.split_at_mut_checked(words).unwrap_or_default();
        read_masks(board, line, values, masks);
        let is_possible = narrow_promptly(clue, line.length(), values, masks, allowed, work);

        let (first, mut is_finished) = (first_note(self.size(), self.colours(), number), true);
        let mut starts = fixed_starts(if is_possible { clue } else { &[] }, line.length(), work);
        for (place, block) in clue.iter().enumerate() {
            // Where a block has to lie, only its untouched cells could still be background.
            let is_settled = starts.next().flatten().is_some_and(|start| {
                !may_be_background(masks, values, start..start + block.length())
            });
            if board.notes.get(first + place) != u64::from(is_settled) {
                board.notes.replace(first + place, is_settled.into());
                board.redraw_line(number);
            }
            is_finished &= is_settled;
        }
        drop(starts);
        board.scratch = scratch;
        Verdict::of(is_possible, is_finished)
    }

    fn is_settled(&self, board: &Board<'_>, number: usize, place: usize) -> bool {
        place < most_blocks(self.size().line_at(number).length(), self.colours())
            && board.notes.get(first_note(self.size(), self.colours(), number) + place) != 0
    }
}

/// Lays a line out as [`narrow_promptly`] reads it.
fn read_masks(board: &Board<'_>, line: Line, values: usize, masks: &mut [u64]) {
    let mut places = board.places(line);
    for word in 0..line.length() / 64 + 1 {
        let masks = masks.part_mut(word * values..(word + 1) * values);
        masks.fill(0);
        let (mut open, mut bit) = (0, 1u64);
        for place in places.by_ref().take(64) {
            match board.value(place) {
                Some(value) => masks.update(value as usize, |mask| mask | bit),
                None => open |= bit,
            }
            bit <<= 1;
        }
        masks.iter_mut().for_each(|mask| *mask |= open);
    }
}

fn may_be_background(masks: &[u64], values: usize, mut cells: Range<usize>) -> bool {
    cells.any(|cell| {
        let mask = masks.at(cell / 64 * values);
        (if cell % 64 < 32 { mask as u32 } else { (mask >> 32) as u32 }) >> (cell % 32) & 1 != 0
    })
}
