//! A tour's rules, on a line that is partly drawn.

use gridwright_core::Cell;
use gridwright_host::document::{Ends, Tour};

use super::drawing::{SIDES, beside};
use crate::review::{Review, Values};

pub(super) fn review(tour: &Tour, values: &Values, review: &mut Review) {
    let sides = |cell| values.get(cell).copied().flatten().unwrap_or(0);
    let neighbours = |cell: Cell| {
        (0..4)
            .filter(move |&side| sides(cell) & SIDES[side].0 != 0)
            .map(move |side| beside(cell, side))
    };
    let is_end = |cell| matches!(tour.ends, Ends::Between(from, to) if cell == from || cell == to);
    let room = |cell| if is_end(cell) { 1 } else { 2 };
    let free_cells = tour.holes.items().iter().filter(|&&hole| !hole).count();

    let mut seen = tour.holes.clone();
    for start in values.size().cells() {
        if std::mem::replace(&mut seen[start], true) {
            continue;
        }
        let (mut piece, mut reached) = (vec![start], 0);
        while let Some(&cell) = piece.get(reached) {
            reached += 1;
            for next in neighbours(cell) {
                if seen.get(next) == Some(&false) {
                    seen[next] = true;
                    piece.push(next);
                }
            }
        }
        let steps = |cell| sides(cell).count_ones();
        let is_sealed = piece.iter().all(|&cell| steps(cell) == room(cell));
        let is_whole = piece.len() == free_cells && tour.ends != Ends::Open;
        let is_faulty = |&cell: &Cell| steps(cell) > room(cell) || (is_sealed && !is_whole);
        review.blame(piece.into_iter().filter(is_faulty));
    }
}
