//! Making a picture's puzzle unique and line-solvable.

mod mend;
mod picture_solver;
mod propose;
mod refute;

pub(super) use mend::{Mender, Plan, Solved};
pub(super) use picture_solver::Canvas;

use super::symmetry::Orbits;
use super::{MAX_COLOURS, MAX_SIDE};
use crate::budget::{Budget, Paused};
use crate::generate::{finish_unless, generate_by_running};
use crate::memory::Arena;
use crate::{Cell, GenerateError, PuzzleError, Size, UNKNOWN};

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
    finish_unless(stop, &mut Repairer::new(size, colours, remedy, picture, givens, memory)?)
}

/// Makes the same repair as [`repair`], in steps. See [`Generate`](crate::Generate).
pub struct Repairer<'m> {
    mender: Mender<'m>,
    /// Once the picture is mended, each mend that line logic can do without is taken back.
    pruning: Option<Pruning>,
}

#[derive(Default)]
struct Pruning {
    /// The mend in question, and while it is taken back what it made of its cell.
    next: usize,
    taken_back: Option<u8>,
    /// The mends found to be needed since the picture last changed.
    kept: usize,
    work: u64,
}

generate_by_running!(Repairer);

impl<'m> Repairer<'m> {
    /// A repairer that has not yet taken a step. It needs [`repair_memory_needed`], and leaves its
    /// result in `picture` and `givens`.
    pub fn new(
        size: Size,
        colours: usize,
        remedy: Remedy,
        picture: &'m mut [u8],
        givens: &'m mut [u8],
        memory: &'m mut [u64],
    ) -> Result<Self, GenerateError> {
        check_shape(size, colours, picture.len() == size.area() && givens.len() == size.area())?;
        let is_bad = |(&colour, &given): (&u8, &u8)| {
            usize::from(colour) > colours || given != UNKNOWN && given != colour
        };
        if let Some(place) = picture.iter().zip(givens.iter()).position(is_bad) {
            return Err(PuzzleError::BadCell(size.cell_at(place)).into());
        }
        let mut arena = Arena::new(memory, repair_memory_needed(size, colours))?;
        let plan = Plan { remedy, choices: CHOICES, patience: PATIENCE, refutations: 0 };
        let canvas = Canvas { size, picture, givens, orbits: Orbits::NONE };
        Ok(Self { mender: Mender::new(canvas, colours + 1, plan, 0, &mut arena), pruning: None })
    }

    fn run(&mut self, budget: &mut Budget) -> Result<(), Paused> {
        if self.pruning.is_none() {
            self.mender.mend(budget)?;
        }
        self.pruning.get_or_insert_default().run(&mut self.mender, budget)
    }
}

impl Pruning {
    /// Taking a changed cell back can make another needless, so it goes round until none goes, or
    /// patience runs out.
    fn run(&mut self, mender: &mut Mender<'_>, budget: &mut Budget) -> Result<(), Paused> {
        loop {
            if let Some(mended) = self.taken_back {
                mender.solver.settle(budget)?;
                self.work += mender.solver.work;
                if mender.solver.first_open(Cell::default()).is_none() {
                    mender.forget(self.next);
                    self.kept = if mender.plan.remedy == Remedy::Pixels { 0 } else { self.kept };
                } else {
                    mender.set_mended_cell(self.next, Some(mended));
                    (self.next, self.kept) = (self.next + 1, self.kept + 1);
                }
                self.taken_back = None;
            }
            if self.kept >= mender.mended() || self.work >= PATIENCE {
                return Ok(());
            }
            budget.spend(mender.solver.size().area() / 16)?;
            self.next = if self.next < mender.mended() { self.next } else { 0 };
            self.taken_back = Some(mender.set_mended_cell(self.next, None));
            mender.solver.restart();
        }
    }
}

pub(super) fn check_shape(size: Size, colours: usize, fits: bool) -> Result<(), GenerateError> {
    if colours > MAX_COLOURS {
        return Err(PuzzleError::TooManyColours.into());
    }
    GenerateError::check(size, 1..=MAX_SIDE, fits)
}
