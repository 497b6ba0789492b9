//! Playing an XOR Kakuro.
//!
//! Entries differ over the whole board. To find a repeat in constant time, the squares that hold
//! an entry are chained by its hash, with equal entries next to each other in their chain.

use super::puzzle::is_entry;
use super::{MAX_ENTRY, Puzzle, Role, Square};
use crate::bits::bits_to_number;
use crate::play::{self, Board, Clue, Rules, Shape, SumRuns, Values, Verdict};
use crate::stored::Family;
use crate::table::Access;
use crate::{Axis, Cell, Line, Size};

/// A game of an XOR Kakuro. See [`play`].
pub type Game<'a> = play::Game<'a, Puzzle<'a>>;

impl Game<'_> {
    /// The bytes that a game needs, with a history of `undo` changes.
    pub const fn memory_needed(size: Size, undo: usize) -> usize {
        shape(size).memory_needed(undo)
    }

    /// The bytes that are enough for any save.
    pub const fn longest_save(size: Size) -> usize {
        shape(size).longest_save()
    }
}

/// The notes are four tables, each with an item for every square. A *link* is a place in the
/// first two: what follows a square, or what starts a chain.
#[derive(Clone, Copy)]
enum Note {
    /// 1 plus the next square in the chain; 0 at its end.
    Next,
    /// The same for the start of each chain.
    First,
    /// The link that leads to the square.
    Back,
    /// Where the square's numbers start among the puzzle's.
    Numbers,
}

impl Note {
    fn of(self, board: &Board<'_>, index: usize) -> usize {
        self as usize * board.size.area() + index
    }
}

const fn shape(size: Size) -> Shape {
    let area = size.area();
    let notes = (area.saturating_mul(4), bits_to_number(area.saturating_mul(2).saturating_add(1)));
    Shape {
        notes,
        ..Shape::of_sums(Family::XorKakuro, size, Values::numbers(MAX_ENTRY.count_ones() as u8))
    }
}

impl Puzzle<'_> {
    fn sum_runs(&self) -> SumRuns<impl Fn(usize) -> bool> {
        SumRuns { size: self.size(), is_white: |place| self.is_white(place) }
    }

    fn clue_of(&self, board: &Board<'_>, number: usize) -> Option<u64> {
        let (head, axis) = self.sum_runs().head(number);
        let (roles, numbers) = self.parts();
        let skipped = match (roles.get(head)?, axis) {
            (Role::Down | Role::Both, Axis::Column) | (Role::Across, Axis::Row) => 0,
            (Role::Both, Axis::Row) => 1,
            _ => return None,
        };
        Some(numbers.at(board.notes.get(Note::Numbers.of(board, head)) as usize + skipped))
    }
}

impl Rules for Puzzle<'_> {
    fn shape(&self) -> Shape {
        shape(self.size())
    }

    fn start(&self, board: &mut Board<'_>) {
        let mut numbers = 0;
        for (place, square) in self.squares().enumerate() {
            board.notes.replace(Note::Numbers.of(board, place), numbers);
            numbers += square.split().1.count() as u64;
            if let Square::White(Some(entry)) = square {
                board.give(self, place, entry);
            }
        }
    }

    fn is_fixed(&self, place: usize) -> bool {
        self.parts().0.get(place) != Some(&Role::Entry)
    }

    fn clue(&self, board: &Board<'_>, number: usize, place: usize) -> Option<Clue> {
        Clue::alone(self.clue_of(board, number), place)
    }

    fn line(&self, board: &Board<'_>, number: usize) -> Option<Line> {
        self.sum_runs().line(number, self.clue_of(board, number).is_some())
    }

    fn number_through(&self, _: &Board<'_>, cell: Cell, axis: Axis) -> Option<usize> {
        Some(self.sum_runs().number_through(cell, axis))
    }

    fn follow(&self, board: &mut Board<'_>, place: usize, had_value: bool) {
        board.make_lines_stale(self, place);
        if had_value {
            let left = neighbours(board, place);
            join(board, board.notes.get(Note::Back.of(board, place)) as usize, left[1]);
            left.into_iter().flatten().for_each(|other| blame_if_repeated(board, other));
        }
        let Some(entry) = board.value(place) else { return board.blame(place, 0, false) };
        let first = chain_of(board, entry);
        let chain = core::iter::successors(after(board, first), |&other| after(board, other));
        let equal = chain.take(self.size().area()).find(|&other| board.value(other) == Some(entry));
        let link = equal.unwrap_or(first);
        join(board, place, after(board, link));
        join(board, link, Some(place));
        board.blame(place, 0, equal.is_some());
        equal.into_iter().for_each(|other| board.blame(other, 0, true));
    }

    fn judge(&self, board: &mut Board<'_>, number: usize, run: Line) -> Verdict {
        let (places, mut open, mut xor, mut repeats) = (board.places(run), 0, 0, false);
        let holds = |entry, count| {
            places.clone().take(count).any(|place| board.value(place) == Some(entry))
        };
        for (offset, place) in places.clone().enumerate() {
            match board.value(place) {
                Some(entry) => {
                    xor ^= entry;
                    repeats = repeats || board.causes(place) != 0 && holds(entry, offset);
                }
                None => open += 1,
            }
        }
        let is_in_reach = match (self.clue_of(board, number).map(|clue| clue ^ xor), open) {
            (None, _) => true,
            (Some(rest), 0) => rest == 0,
            (Some(rest), 1) => is_entry(rest) && !holds(rest, run.length()),
            // Two entries that differ never cancel.
            (Some(rest), 2) => is_entry(rest),
            (Some(rest), _) => rest <= MAX_ENTRY,
        };
        Verdict::of(is_in_reach && !repeats, open == 0)
    }
}

/// The link that starts the chain in which an entry belongs.
fn chain_of(board: &Board<'_>, entry: u64) -> usize {
    let hash = ((entry >> 32) as u32)
        .wrapping_mul(0x85eb_ca6b)
        .wrapping_add(entry as u32)
        .wrapping_mul(0x9e37_79b1);
    Note::First
        .of(board, ((hash ^ hash >> 15) as usize).checked_rem(board.size.area()).unwrap_or(0))
}

/// The square to which a link leads.
fn after(board: &Board<'_>, link: usize) -> Option<usize> {
    (board.notes.get(Note::Next.of(board, link)) as usize).checked_sub(1)
}

fn join(board: &mut Board<'_>, link: usize, square: Option<usize>) {
    board.notes.replace(link, square.map_or(0, |square| square as u64 + 1));
    if let Some(square) = square {
        board.notes.replace(Note::Back.of(board, square), link as u64);
    }
}

/// The squares before and after one in its chain.
fn neighbours(board: &Board<'_>, place: usize) -> [Option<usize>; 2] {
    let link = board.notes.get(Note::Back.of(board, place)) as usize;
    [(link < board.size.area()).then_some(link), after(board, place)]
}

fn blame_if_repeated(board: &mut Board<'_>, place: usize) {
    let mut others = neighbours(board, place).into_iter().flatten();
    board.blame(place, 0, others.any(|other| board.value(other) == board.value(place)));
}
