//! Counting tours by sweeping a frontier across the board.
//!
//! Behind the frontier a tour is a set of paths, and all that matters ahead is where they cross
//! the frontier and which crossings belong together. Paths do not cross each other, so that
//! *state* is a word of brackets with a letter for each column. The sweep keeps, for each state,
//! the number of ways to reach it.

mod bounds;
mod plan;
mod sparse;
mod state;

use core::marker::PhantomData;

use plan::Plan;
use sparse::Sparse;

use super::graph::Graph;
use super::{Ends, Puzzle};
use crate::event::{Unwatched, Watcher};
use crate::memory::{Arena, bytes_of};
use crate::table::Table;
use crate::{Count, Event, MemoryError, Observer, Refutation, Size, Stage};

/// How a [`Counter`] sweeps: [`Compact`] or [`Fast`]. The choice is a type, so a program carries
/// only the code that it names.
pub trait Method: sealed::Sealed {}

/// One small routine for every board, as firmware wants.
#[derive(Clone, Copy, Debug)]
pub enum Compact {}

/// Routines tuned to the board. It needs no more memory than [`Compact`].
#[derive(Clone, Copy, Debug)]
pub enum Fast {}

impl Method for Compact {}
impl Method for Fast {}

#[allow(unreachable_pub, reason = "a supertrait that other crates must not name")]
mod sealed {
    pub trait Sealed: 'static {
        const IS_TUNED: bool;
    }

    impl Sealed for super::Compact {
        const IS_TUNED: bool = false;
    }

    impl Sealed for super::Fast {
        const IS_TUNED: bool = true;
    }
}

/// The memory ran out in the middle of a sweep.
struct OutOfRoom;

/// Counts a board's tours exactly, in bounded steps.
///
/// ```
/// use gridwright_core::tour::{Compact, Counter, Ends, Puzzle};
/// use gridwright_core::{Size, words_for};
///
/// const SIZE: Size = Size::of::<8, 8>();
/// let mut memory = [0; words_for(Counter::<Compact>::memory_needed(SIZE, Ends::Closed))];
/// let mut counter = Counter::<Compact>::new(Puzzle::new(SIZE, &[])?, &mut memory)?;
/// while !counter.step(100)? {
///     // Anything else that the program has to do.
/// }
/// assert_eq!(counter.count().and_then(|count| count.to_u64()), Some(4_638_576));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Counter<'a, M: Method = Fast> {
    plan: Plan<'a>,
    sweep: Sparse<'a>,
    /// Room for the count in two bases: see [`Count`].
    digits: Table<'a, u32>,
    /// `None` while the sweep goes on.
    outcome: Option<Result<(), OutOfRoom>>,
    has_started: bool,
    enough: usize,
    method: PhantomData<M>,
}

impl<'a, M: Method> Counter<'a, M> {
    /// The bytes that are enough for any board of this size and kind of ends; `usize::MAX` if
    /// that is more than can be addressed. Boards with many holes need far less.
    pub const fn memory_needed(size: Size, ends: Ends) -> usize {
        let tables = bounds::sparse_bytes(size, !matches!(ends, Ends::Closed));
        let graph = Graph::memory_needed(size);
        Self::own_bytes(size).saturating_add(if tables > graph { tables } else { graph })
    }

    const fn own_bytes(size: Size) -> usize {
        Plan::memory_needed(size) + bytes_of::<u32>(Count::room(bounds::limbs(size, true)))
    }

    /// A counter that works in `memory`.
    ///
    /// Less than [`memory_needed`](Self::memory_needed) is refused here only if it plainly cannot
    /// do. Otherwise the count is tried, and [`step`](Self::step) says if the memory runs out.
    pub fn new(puzzle: Puzzle<'a>, memory: &'a mut [u64]) -> Result<Self, MemoryError> {
        let size = puzzle.size();
        let enough = Self::memory_needed(size, puzzle.ends());
        let mut arena = Arena::new(memory, Self::own_bytes(size) + Graph::memory_needed(size))
            .map_err(|_| MemoryError::new(enough))?;
        let digits = arena.filled(Count::room(bounds::limbs(size, true)), 0);
        let plan = Plan::new(&puzzle, &mut arena);
        if arena.free_bytes() < bounds::least_bytes(&plan) {
            return Err(MemoryError::new(enough));
        }
        let sweep = Sparse::new(&plan, arena);
        let outcome = plan.refutation().map(|_| Ok(()));
        Ok(Self { plan, sweep, digits, outcome, has_started: false, enough, method: PhantomData })
    }

    /// Works until about `budget` units are spent, as [`Solve::step`](crate::Solve::step) does.
    /// True once the [`count`](Self::count) is ready.
    pub fn step(&mut self, budget: u32) -> Result<bool, MemoryError> {
        self.run(budget, &mut Unwatched)
    }

    /// The same as [`step`](Self::step), telling the observer how the frontier moves.
    pub fn step_observed(
        &mut self,
        budget: u32,
        mut observer: &mut dyn Observer,
    ) -> Result<bool, MemoryError> {
        self.run(budget, &mut observer)
    }

    /// Steps for as long as it takes.
    pub fn finish(&mut self) -> Result<Count<'_>, MemoryError> {
        while !self.step(u32::MAX)? {}
        Ok(Count::read(self.digits.all()))
    }

    /// The number of tours, once it is known.
    pub fn count(&self) -> Option<Count<'_>> {
        matches!(self.outcome, Some(Ok(()))).then(|| Count::read(self.digits.all()))
    }

    /// Why there is no tour, once the count is known to be 0.
    pub fn refutation(&self) -> Option<Refutation> {
        let is_zero = self.count()?.words().is_empty();
        is_zero.then(|| self.plan.refutation().unwrap_or(Refutation::Search))
    }

    /// The share of the board that has been swept, from 0 to 1.
    pub fn progress(&self) -> f32 {
        match self.outcome {
            Some(Ok(())) => 1.0,
            _ => self.sweep.swept() as f32 / self.plan.shape().area() as f32,
        }
    }

    fn run(&mut self, budget: u32, watcher: &mut impl Watcher) -> Result<bool, MemoryError> {
        if !core::mem::replace(&mut self.has_started, true) {
            watcher.see(|| Event::Stage(Stage::Sweep));
        }
        if self.outcome.is_none() {
            self.outcome = match self.sweep.run::<M>(&self.plan, budget, watcher) {
                Ok(None) => None,
                Ok(Some(limbs)) => {
                    Count::write(limbs.iter().copied(), self.digits.all_mut());
                    Some(Ok(()))
                }
                Err(error) => Some(Err(error)),
            };
        }
        match self.outcome {
            Some(Err(OutOfRoom)) => Err(MemoryError::new(self.enough)),
            ref outcome => Ok(outcome.is_some()),
        }
    }
}
