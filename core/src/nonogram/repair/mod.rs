//! Making a picture's puzzle unique and line-solvable.

mod mend;
mod picture_solver;

pub(super) use mend::{Canvas, Mender, Plan, Solved, neighbours};

use super::{MAX_COLOURS, MAX_SIDE};
use crate::memory::Arena;
use crate::stop::Stop;
use crate::{GenerateError, PuzzleError, Size, UNKNOWN};

/// The mends compared at each stall.
const CHOICES: usize = 96;

/// The work spent on finding few mends, and again on taking some back: about half a second each.
const PATIENCE: u64 = 6_000_000;

/// What a repair may do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Remedy {
    /// Change cells of the picture, and so its clues.
    #[default]
    Pixels,
    /// Leave the picture as it is, and give some of its cells.
    Givens,
}

/// The bytes of working memory that [`repair`] needs.
pub const fn repair_memory_needed(size: Size, colours: usize) -> usize {
    Mender::memory_needed(size, colours.saturating_add(1))
}

/// Changes few cells of `picture`, or adds few to `givens`, until line logic solves the picture's
/// puzzle, which is then unique. A picture that line logic solves already is left as it is.
///
/// Both slices have a byte for each cell in reading order. A given cell has the picture's colour,
/// and any other [`UNKNOWN`]. The same input always gives the same result. `stop` is as for
/// [`Recipe::until`](crate::Recipe::until).
///
/// ```
/// use gridwright_core::nonogram::{Remedy, repair, repair_memory_needed};
/// use gridwright_core::{Size, UNKNOWN, words_for};
///
/// const SIZE: Size = Size::of::<2, 2>();
/// let mut memory = [0; words_for(repair_memory_needed(SIZE, 1))];
/// let (mut diagonal, mut givens) = ([1, 0, 0, 1], [UNKNOWN; 4]);
/// repair(SIZE, 1, Remedy::Givens, &mut diagonal, &mut givens, &mut memory, &|| false)?;
/// assert_eq!(givens.iter().filter(|&&given| given != UNKNOWN).count(), 1);
/// # Ok::<(), gridwright_core::GenerateError>(())
/// ```
pub fn repair(
    size: Size,
    colours: usize,
    remedy: Remedy,
    picture: &mut [u8],
    givens: &mut [u8],
    memory: &mut [u64],
    stop: &dyn Fn() -> bool,
) -> Result<(), GenerateError> {
    let stop = &Stop::new(stop);
    check_shape(size, colours, picture.len() == size.area() && givens.len() == size.area())?;
    let is_bad = |(&colour, &given): (&u8, &u8)| {
        usize::from(colour) > colours || given != UNKNOWN && given != colour
    };
    if let Some(place) = picture.iter().zip(givens.iter()).position(is_bad) {
        return Err(PuzzleError::BadCell(size.cell_at(place)).into());
    }
    let mut arena = Arena::new(memory, repair_memory_needed(size, colours))?;
    let plan = Plan { remedy, choices: CHOICES, patience: PATIENCE, refutations: 0 };
    let mut mender = Mender::new(size, plan, 0, stop, &mut arena);
    let mut canvas = Canvas { size, values: colours + 1, picture, givens };
    mender.mend(&mut canvas, &mut arena)?;
    mender.prune(&mut canvas, &mut arena)
}

pub(super) fn check_shape(size: Size, colours: usize, fits: bool) -> Result<(), GenerateError> {
    if colours > MAX_COLOURS {
        return Err(PuzzleError::TooManyColours.into());
    }
    GenerateError::check(size, MAX_SIDE, fits)
}
