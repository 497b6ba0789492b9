//! Whether a reading looks like a puzzle that somebody made, or like another thing misread.

use gridwright_core::Cell;

use super::board::{binary, is_well_clued};
use super::nonogram;
use super::options::Contents;
use crate::document::{Grid, Puzzle};

/// Numbers that are taken for a nonogram's by mistake almost never add up.
pub(super) fn totals_agree(contents: &Contents) -> bool {
    let mut nonograms = contents.documents().flat_map(nonogram::of);
    nonograms.all(|nonogram| nonogram::totals_agree(&nonogram.rows, &nonogram.columns))
}

/// Whether some puzzle passes its family's simplest tests. One that does not may still be meant,
/// but another reading that does is likelier.
pub(super) fn makes_sense(contents: &Contents) -> bool {
    contents.documents().any(|document| match &document.puzzle {
        Puzzle::Nonogram(it) => nonogram::adds_up(&it.rows, &it.columns),
        Puzzle::Binary(it) => binary::is_within_a_slip(&it.givens),
        Puzzle::Kakuro(it) => is_well_clued(&it.squares),
        Puzzle::Tour(it) => !is_a_drawing(&it.holes),
        _ => true,
    })
}

/// Whether a board has many holes and plainly no path through the rest, whatever its ends.
fn is_a_drawing(holes: &Grid<bool>) -> bool {
    let free: Vec<Cell> = holes.iter().filter(|(_, hole)| !**hole).map(|(cell, _)| cell).collect();
    let neighbours = |cell: Cell| {
        let steps = [(0, 1), (1, 0), (0, -1), (-1, 0)].into_iter();
        let beside = steps.filter_map(move |(down, across)| {
            let row = cell.row().checked_add_signed(down)?;
            Some(Cell::new(row, cell.column().checked_add_signed(across)?))
        });
        beside.filter(|&next| holes.get(next) == Some(&false))
    };
    let (mut seen, mut open, mut reached) =
        (holes.clone(), Vec::from_iter(free.first().copied()), 0);
    while let Some(cell) = open.pop() {
        if !std::mem::replace(&mut seen[cell], true) {
            reached += 1;
            open.extend(neighbours(cell));
        }
    }
    let dead_ends = free.iter().filter(|&&cell| neighbours(cell).count() < 2).count();
    // A path alternates between the colours of a chessboard.
    let dark = free.iter().filter(|cell| (cell.row() + cell.column()) % 2 == 0).count();
    let is_hopeless = reached < free.len() || dead_ends > 2 || (2 * dark).abs_diff(free.len()) > 1;
    is_hopeless && 5 * free.len() <= 4 * holes.size().area()
}
