//! Making a nonogram unique and line-solvable.

use std::time::Duration;

use gridwright_core::nonogram::{self, Remedy, Repairer};
use gridwright_core::{Cell, UNKNOWN};

use super::Adapter;
use crate::document::{Grid, Nonogram};
use crate::engine::authoring::{Error, finish, memory};
use crate::engine::{Clock, Family, Hooks};
use crate::families::givens;

/// How to repair.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct RepairOptions {
    /// Whether cells are changed or given.
    pub remedy: Remedy,
    /// How long to try; `None` for as long as it takes. It never changes which repair is made.
    pub time_limit: Option<Duration>,
}

impl RepairOptions {
    /// A repair by this remedy, with no time limit.
    pub const fn new(remedy: Remedy) -> Self {
        Self { remedy, time_limit: None }
    }
}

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
/// use gridwright_host::author::{Remedy, RepairOptions, repair};
/// use gridwright_host::picture::{ImportOptions, import};
///
/// let diagonal = import(b"P1 2 2  1 0  0 1", &ImportOptions::default())?;
/// assert_eq!(repair(&diagonal, &RepairOptions::new(Remedy::Pixels))?.cells.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn repair(nonogram: &Nonogram, options: &RepairOptions) -> Result<Repair, Error> {
    repair_with(nonogram, options, Hooks::new())
}

/// The same as [`repair`], with hooks to cancel the work or hear how long it has taken.
pub fn repair_with(
    nonogram: &Nonogram,
    options: &RepairOptions,
    mut hooks: Hooks<'_>,
) -> Result<Repair, Error> {
    if nonogram.has_blots() {
        return Err(Error::Blotted);
    }
    let is_sound = Adapter::new(nonogram).drawn_solution().is_some();
    let before = nonogram.picture.as_ref().filter(|_| is_sound).ok_or(Error::NoPicture)?;
    let (size, colours) = (before.size(), nonogram.palette.len().saturating_sub(1));
    let mut picture = before.items().to_vec();
    let mut givens: Vec<_> =
        nonogram.givens.items().iter().map(|given| given.unwrap_or(UNKNOWN)).collect();
    let mut memory = memory(nonogram::repair_memory_needed(size, colours));
    let repairer =
        Repairer::new(size, colours, options.remedy, &mut picture, &mut givens, &mut memory)?;
    finish(repairer, &mut Clock::start(options.time_limit, &mut hooks))?;

    let picture = Grid::from_fn(size, |cell| picture[size.index_of(cell)]);
    let givens = givens::to_grid(size, &givens);
    let is_mended =
        |&cell: &Cell| picture[cell] != before[cell] || givens[cell] != nonogram.givens[cell];
    let cells = size.cells().filter(is_mended).collect();
    let nonogram = Nonogram { givens, ..Nonogram::from_picture(picture, nonogram.palette.clone()) };
    Ok(Repair { nonogram, cells })
}
