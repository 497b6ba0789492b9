//! Playing a binary puzzle.

use super::Puzzle;
use super::line::solve;
use crate::bits::low_bits;
use crate::play::{self, Board, Rules, Shape, Values, Verdict};
use crate::stored::Family;
use crate::table::Access;
use crate::{Axis, Line, Size, UNKNOWN};

/// A game of a binary puzzle. See [`play`].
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

/// A line's note is 0 unless the line is full and sound. Then it holds the line's 0s, and where
/// there is room a bit beyond them, since a line of one cell may have no 0.
const fn shape(size: Size) -> Shape {
    let notes = (size.line_count(), size.longer_side() as u32 + 1);
    Shape { has_blame: true, notes, ..Shape::of_grid(Family::Binary, size, Values::BITS) }
}

impl Rules for Puzzle<'_> {
    fn shape(&self) -> Shape {
        shape(self.size())
    }

    fn start(&self, board: &mut Board<'_>) {
        board.give_all(self, self.givens());
    }

    fn is_fixed(&self, place: usize) -> bool {
        self.givens().at(place) != UNKNOWN
    }

    fn options(&self) -> u64 {
        self.distinct_lines().into()
    }

    fn judge(&self, board: &mut Board<'_>, number: usize, line: Line) -> Verdict {
        let known = board.known(line);
        let mut in_triples = in_triples(known.zeros) | in_triples(known.ones);
        for place in board.places(line) {
            board.blame(place, line.axis() as usize, in_triples & 1 != 0);
            in_triples >>= 1;
        }
        let is_possible = solve(known, line.length()).is_some();
        let is_full = known.cells() == low_bits(line.length());
        let note =
            if is_possible && is_full { low_bits(line.length() + 1) ^ known.ones } else { 0 };
        let has_twin = self.distinct_lines() && find_twins(board, number, line.axis(), note);
        Verdict::of(is_possible && !has_twin, is_full)
    }
}

/// The cells that are among three set cells in a row.
fn in_triples(cells: u64) -> u64 {
    let middles = cells & cells << 1 & cells >> 1;
    middles | middles << 1 | middles >> 1
}

/// Keeps a line's note, and says whether another line along its axis has the same. Those that it
/// has just come or ceased to equal become stale.
fn find_twins(board: &mut Board<'_>, number: usize, axis: Axis, note: u64) -> bool {
    let (before, rows) = (board.notes.replace(number, note), board.size.height());
    let alike = if axis == Axis::Row { 0..rows } else { rows..board.size.line_count() };
    let mut has_twin = false;
    for other in alike.filter(|&other| other != number && before | note != 0) {
        let theirs = board.notes.get(other);
        if theirs != 0 && (theirs == note) != (theirs == before) {
            board.make_stale(other);
        }
        has_twin |= theirs != 0 && theirs == note;
    }
    has_twin
}
