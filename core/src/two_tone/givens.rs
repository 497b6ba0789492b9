//! Given cells on the boards whose values are 0 and 1.

use crate::{Cell, PuzzleError, Size, UNKNOWN, Violation};

/// Checks that there is a 0, a 1 or [`UNKNOWN`] for each cell.
pub(crate) fn check_bits(size: Size, givens: &[u8]) -> Result<(), PuzzleError> {
    if givens.len() != size.area() {
        return Err(PuzzleError::WrongLength);
    }
    match givens.iter().position(|&given| given > 1 && given != UNKNOWN) {
        Some(index) => Err(PuzzleError::BadCell(size.cell_at(index))),
        None => Ok(()),
    }
}

/// Checks that each cell holds 0 or 1, and its given value if it has one. `givens` may be empty.
pub(crate) fn verify_bits(
    size: Size,
    givens: &[u8],
    value: &impl Fn(Cell) -> Option<u64>,
) -> Result<(), Violation> {
    let is_wrong = |&cell: &Cell| match givens.get(size.index_of(cell)) {
        None | Some(&UNKNOWN) => !matches!(value(cell), Some(0 | 1)),
        Some(&given) => value(cell) != Some(given.into()),
    };
    size.cells().find(is_wrong).map_or(Ok(()), |cell| Err(Violation::Cell(cell)))
}
