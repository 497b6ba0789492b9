//! How far a solver of nonograms, runs, binary puzzles or Kakuro may go.
//!
//! The choice is a type, so a program carries only the code of the stages that it names.
//! `<Solver>`, in angle brackets, is short for `Solver::<Full>`.
//!
//! ```
//! use gridwright_core::runs::{Puzzle, Solver};
//! use gridwright_core::stages::{Backtracking, LineLogic};
//! use gridwright_core::{Size, Solve, Step};
//!
//! let several = Puzzle::new(Size::of::<2, 2>(), &[1, 1, 1, 1])?;
//! let mut memory = [0; 64];
//! assert_eq!(Solver::<LineLogic>::new(several, &mut memory)?.advance(), Step::Stalled);
//! assert_eq!(Solver::<Backtracking>::new(several, &mut memory)?.advance(), Step::Solution);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

/// A choice of solving stages: [`LineLogic`], [`Backtracking`] or [`Full`].
pub trait Stages: sealed::Sealed {}

/// Reasons about one line at a time and never guesses, so it may stall. Needs the least memory.
#[derive(Clone, Copy, Debug)]
pub enum LineLogic {}

/// Line logic, then probing and backtracking: a true verdict for every puzzle, given time.
#[derive(Clone, Copy, Debug)]
pub enum Backtracking {}

/// Every stage. It needs no more memory than [`Backtracking`], and turns whatever else it is lent
/// into speed on hard puzzles, through belief propagation and clause learning.
#[derive(Clone, Copy, Debug)]
pub enum Full {}

impl Stages for LineLogic {}
impl Stages for Backtracking {}
impl Stages for Full {}

#[allow(unreachable_pub, reason = "a supertrait that other crates must not name")]
pub(crate) mod sealed {
    use core::marker::PhantomData;

    pub trait Sealed: 'static {
        const GUESSES: bool;
        const LEARNS: bool;
        /// Holds state that only [`Full`](super::Full) has, and takes no room otherwise.
        type IfLearning<T>: Slot<T>;
        /// The same for state that [`LineLogic`](super::LineLogic) does without.
        type IfGuessing<T>: Slot<T>;
        /// The same stages up to clause learning.
        type WithoutLearning: super::Stages;
    }

    /// An `Option` that may be known, when compiling, to stay empty.
    pub trait Slot<T> {
        const EMPTY: Self;
        fn held(&self) -> Option<&T>;
        fn held_mut(&mut self) -> Option<&mut T>;
        fn hold(&mut self, item: Option<T>);
    }

    impl<T> Slot<T> for Option<T> {
        const EMPTY: Self = None;

        #[inline]
        fn held(&self) -> Option<&T> {
            self.as_ref()
        }

        #[inline]
        fn held_mut(&mut self) -> Option<&mut T> {
            self.as_mut()
        }

        #[inline]
        fn hold(&mut self, item: Option<T>) {
            *self = item;
        }
    }

    impl<T> Slot<T> for PhantomData<T> {
        const EMPTY: Self = Self;

        #[inline]
        fn held(&self) -> Option<&T> {
            None
        }

        #[inline]
        fn held_mut(&mut self) -> Option<&mut T> {
            None
        }

        #[inline]
        fn hold(&mut self, _: Option<T>) {}
    }

    impl Sealed for super::LineLogic {
        const GUESSES: bool = false;
        const LEARNS: bool = false;
        type IfGuessing<T> = PhantomData<T>;
        type WithoutLearning = Self;
        type IfLearning<T> = PhantomData<T>;
    }

    impl Sealed for super::Backtracking {
        const GUESSES: bool = true;
        const LEARNS: bool = false;
        type IfGuessing<T> = Option<T>;
        type WithoutLearning = Self;
        type IfLearning<T> = PhantomData<T>;
    }

    impl Sealed for super::Full {
        const GUESSES: bool = true;
        const LEARNS: bool = true;
        type IfGuessing<T> = Option<T>;
        type WithoutLearning = super::Backtracking;
        type IfLearning<T> = Option<T>;
    }
}
