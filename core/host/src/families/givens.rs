//! Given cells as the core takes them: a value or [`UNKNOWN`] for each, or nothing at all.

use gridwright_core::{Line, Size, UNKNOWN};

use crate::document::Grid;
use crate::engine::Clue;

pub(super) fn flat(givens: &Grid<Option<u8>>) -> Vec<u8> {
    // Without an early exit the scan is vectorised, and most large boards have no givens.
    if !givens.items().iter().fold(false, |any, given| any | given.is_some()) {
        return Vec::new();
    }
    // A given that equals the marker must not pass for "not given": keep it out of range.
    givens
        .items()
        .iter()
        .map(|given| given.map_or(UNKNOWN, |value| value.min(UNKNOWN - 1)))
        .collect()
}

pub(super) fn to_grid(size: Size, flat: &[u8]) -> Grid<Option<u8>> {
    Grid::from_fn(size, |cell| flat.get(size.index_of(cell)).copied().filter(|&v| v != UNKNOWN))
}

pub(super) fn clues(size: Size, flat: &[u8]) -> impl Iterator<Item = Clue> {
    let given = size.cells().zip(flat).filter(|&(_, &value)| value != UNKNOWN);
    given.map(|(cell, _)| Clue::Given(cell))
}

/// Rubs out the given cells among the clues, and returns the lines: no line can be without a clue,
/// so its solver must ignore it.
pub(super) fn leave_out(clues: &[Clue], size: Size, flat: &mut [u8]) -> Vec<Line> {
    let mut lines = Vec::new();
    for clue in clues {
        match *clue {
            Clue::Given(cell) => flat[size.index_of(cell)] = UNKNOWN,
            Clue::Line(line) => lines.push(line),
            _ => {}
        }
    }
    lines
}
