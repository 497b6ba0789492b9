//! Making a nonogram unique and line-solvable.

use gridwright_core::nonogram::{self, Remedy};
use gridwright_core::{Cell, UNKNOWN};

use super::{Error, memory};
use crate::document::{Grid, Nonogram, Puzzle, Solution};
use crate::solve;

/// A nonogram that line logic solves, and how it came to be so.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repair {
    /// The repaired puzzle, with its picture.
    pub nonogram: Nonogram,
    /// The cells that were changed or given, in reading order. Empty if none had to be.
    pub cells: Vec<Cell>,
}

/// Makes a nonogram unique and line-solvable with few changed or few given cells.
///
/// It starts from the puzzle's picture: give a puzzle that has only clues one of its solutions.
/// Cells that were given stay given. An ordinary puzzle takes a fraction of a second.
///
/// ```
/// use gridwright_host::author::{Remedy, repair};
/// use gridwright_host::picture::{ImportOptions, import};
///
/// let diagonal = import(b"P1 2 2  1 0  0 1", &ImportOptions::default())?;
/// assert_eq!(repair(&diagonal, Remedy::Pixels)?.cells.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn repair(nonogram: &Nonogram, remedy: Remedy) -> Result<Repair, Error> {
    let is_sound = drawn_solution(&Puzzle::Nonogram(nonogram.clone())).is_some();
    let before = nonogram.picture.as_ref().filter(|_| is_sound).ok_or(Error::NoPicture)?;
    let (size, colours) = (before.size(), nonogram.palette.len().saturating_sub(1));
    let mut picture = before.items().to_vec();
    let mut givens: Vec<_> =
        nonogram.givens.items().iter().map(|given| given.unwrap_or(UNKNOWN)).collect();
    let mut memory = memory(nonogram::repair_memory_needed(size, colours));
    nonogram::repair(size, colours, remedy, &mut picture, &mut givens, &mut memory)?;

    let picture = Grid::from_fn(size, |cell| picture[size.index_of(cell)]);
    let givens = super::generate::given_cells(size, &givens);
    let is_mended =
        |&cell: &Cell| picture[cell] != before[cell] || givens[cell] != nonogram.givens[cell];
    let cells = size.cells().filter(is_mended).collect();
    let nonogram = Nonogram { givens, ..Nonogram::from_picture(picture, nonogram.palette.clone()) };
    Ok(Repair { nonogram, cells })
}

/// The picture that a puzzle's author drew, if it has one and that is a solution.
pub fn drawn_solution(puzzle: &Puzzle) -> Option<Solution> {
    let picture = match puzzle {
        Puzzle::Nonogram(nonogram) => nonogram.picture.as_ref(),
        Puzzle::Runs(runs) => runs.picture.as_ref(),
        _ => None,
    };
    let solution = picture?.map(|&colour| u64::from(colour));
    solve::verify(puzzle, &solution).is_ok().then_some(solution)
}
