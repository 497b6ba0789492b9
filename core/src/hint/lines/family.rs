//! What a family with line rules supplies, and the `Hinter` that it gets.

use super::LineView;
use crate::hint::{Term, Wording};
use crate::memory::Arena;
use crate::search::{Proposer, Rules};
use crate::{Candidates, Cell, Line, Size, UNKNOWN};

/// One technique. If it finds something in a line it notes that, with its reason, and returns true.
pub(crate) type Rule<P> = fn(&P, &mut LineView<'_, '_>) -> bool;

/// A family's line rules, with what its players know.
pub(crate) trait LineFamily<'a>: Rules + Sized {
    type Puzzle: Copy;

    /// As in the family's solver.
    type Proposer: Proposer<'a, Self>;

    /// The number of techniques, from the first on, that an easy puzzle may take. They do not look
    /// at [`LineView::exact`].
    const EASY_TECHNIQUES: usize;

    /// The techniques, easiest first. Together they find all that revising a line does.
    fn technique(rank: usize) -> Option<Rule<Self::Puzzle>>;

    /// The board with the given cells alone.
    fn start(puzzle: Self::Puzzle, arena: &mut Arena<'a>) -> Self;

    /// A cell's values on that board.
    fn given(puzzle: &Self::Puzzle, cell: Cell) -> Candidates;

    /// Says why a line cannot be completed.
    fn describe_fault(puzzle: &Self::Puzzle, view: &mut LineView<'_, '_>);

    fn wording(_: &Self::Puzzle) -> Wording {
        Wording::Digits
    }

    fn name(_: &Self::Puzzle, line: Line) -> Term {
        Term::Line(line)
    }

    /// Whether a line's rule also looks at the lines parallel to it.
    fn compares_lines(&self) -> bool {
        false
    }

    /// For a family whose easy puzzles take a few passes of line logic, rather than the easy
    /// techniques: how many.
    fn easy_passes(&self) -> Option<usize> {
        None
    }
}

/// The values of a place under a grid of given cells, which may be empty.
pub(crate) fn given_in(givens: &[u8], place: usize, values: usize) -> Candidates {
    match givens.get(place) {
        None | Some(&UNKNOWN) => Candidates::below(values),
        Some(&given) => Candidates::only(given),
    }
}

/// The sizes that memory depends on.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub(crate) size: Size,
    pub(crate) values: usize,
    pub(crate) lines: usize,
    pub(crate) open_cells: usize,
    /// The bytes that the family's rules take.
    pub(crate) rules: usize,
}

impl Extent {
    /// A board on which every cell takes part, and whose lines are its rows and columns.
    pub(crate) const fn of_grid(size: Size, values: usize, rules: usize) -> Self {
        Self { size, values, lines: size.line_count(), open_cells: size.area(), rules }
    }
}

/// Declares a family's `Hinter` from its [`LineFamily`], and from the methods of its `Puzzle` that
/// memory depends on besides the size. The family's `extent` turns those into a [`Extent`].
macro_rules! line_hinter {
    ($(#[$about:meta])* $rules:ident $(, $figure:ident)*) => {
        $(#[$about])*
        pub struct Hinter<'a, S: $crate::stages::Stages = $crate::stages::Full> {
            explainer: $crate::hint::Explainer<'a, $crate::hint::LineReasoner<'a, $rules<'a>, S>>,
        }

        impl<'a, S: $crate::stages::Stages> Hinter<'a, S> {
            /// The least memory, in bytes, for any puzzle of this size.
            $(#[doc = concat!("It is enough up to that [`Puzzle::", stringify!($figure), "`].")])*
            pub const fn memory_needed(size: $crate::Size $(, $figure: usize)*) -> usize {
                $crate::hint::LineReasoner::<$rules<'a>, S>::memory_needed(extent(size $(, $figure)*))
            }

            /// A hinter for a position. `marks` gives the value that the player has entered in a
            /// cell, or all those noted as still possible, or none. Marks that leave a cell no
            /// value, such as one at odds with a given cell, count as none.
            #[inline(never)] // Its temporaries would stay on the caller's stack.
            pub fn new(
                puzzle: Puzzle<'a>,
                marks: impl Fn($crate::Cell) -> $crate::Candidates,
                memory: &'a mut [u64],
            ) -> Result<Self, $crate::MemoryError> {
                let extent = extent(puzzle.size() $(, puzzle.$figure())*);
                let needed = $crate::hint::LineReasoner::<$rules<'a>, S>::memory_needed(extent);
                let arena = $crate::memory::Arena::new(memory, needed)?;
                Ok(Self {
                    explainer: $crate::hint::LineReasoner::explainer(puzzle, extent, &marks, arena),
                })
            }
        }

        $crate::hint::impl_explain!(Hinter);
    };
}

pub(crate) use line_hinter;
