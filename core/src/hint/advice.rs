//! Hints and grades as data.

use core::fmt;

use super::Record;
use crate::{Candidates, Cell, Difficulty, Line};

/// One step of a solve, or why there is none. It displays as a sentence or two for a player.
#[derive(Clone, Copy)]
pub struct Hint<'h> {
    pub(super) record: &'h Record<'h>,
    pub(super) colour_names: &'h [&'h str],
}

impl<'h> Hint<'h> {
    /// What kind of hint this is.
    pub fn advice(&self) -> Advice {
        self.record.advice
    }

    /// What the player can put on the board. Only a deduction and a choice have findings.
    pub fn findings(&self) -> impl Iterator<Item = Finding> + use<'h> {
        let is_step = self.record.is_step();
        self.record.findings().filter(move |_| is_step)
    }

    /// The cells to point at: those that the hint settles, or the ones that are wrong.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<'h> {
        self.record.findings().flat_map(|finding| {
            let (cell, other) = match finding {
                Finding::Values { cell, .. } | Finding::Entry { cell, .. } => (cell, None),
                Finding::Step { from, to, .. } => (from, Some(to)),
            };
            core::iter::once(cell).chain(other)
        })
    }

    /// The lines or runs that the reasoning looks at. One may come twice.
    pub fn lines(&self) -> impl Iterator<Item = Line> + use<'h> {
        self.record.line.iter().chain(self.record.terms()).filter_map(|term| term.line())
    }

    /// The same hint, which calls a nonogram's colours by these names, the background's first,
    /// instead of by their numbers. Black-and-white puzzles do not use names.
    #[must_use]
    pub fn with_colour_names(self, colour_names: &'h [&'h str]) -> Self {
        Self { colour_names, ..self }
    }
}

impl fmt::Debug for Hint<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Hint({:?}, \"{self}\")", self.advice())
    }
}

/// The kinds of hint.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Advice {
    /// The findings hold in every solution that keeps the player's marks.
    Deduction(Technique),
    /// Nothing more is forced. The findings hold in some solutions and not in others.
    Choice,
    /// The puzzle has a solution, but none that keeps the player's marks.
    Mistake,
    /// The board is a solution.
    Solved,
    /// The puzzle has no solution, whatever the player does.
    Unsolvable,
}

impl Advice {
    /// The name in JSON.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Deduction(_) => "deduction",
            Self::Choice => "choice",
            Self::Mistake => "mistake",
            Self::Solved => "solved",
            Self::Unsolvable => "unsolvable",
        }
    }
}

/// Something to put on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Finding {
    /// A cell can take only these values. If there is one, the cell is decided.
    Values {
        /// The cell.
        cell: Cell,
        /// The colours, bits or digits that it has left.
        values: Candidates,
    },
    /// An entry of an XOR Kakuro.
    Entry {
        /// The cell.
        cell: Cell,
        /// Its value.
        value: u64,
    },
    /// A tour does or does not step between two neighbours.
    Step {
        /// The upper or left cell.
        from: Cell,
        /// The lower or right cell.
        to: Cell,
        /// Whether the step is drawn, rather than crossed out.
        is_taken: bool,
    },
}

macro_rules! techniques {
    ($($(#[$doc:meta])* $technique:ident $name:literal,)*) => {
        /// The rule behind a deduction.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Technique {
            $($(#[$doc])* $technique,)*
        }

        impl Technique {
            /// The name in JSON, such as `gap-too-small`.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$technique => $name,)*
                }
            }
        }
    };
}

techniques! {
    /// Nonogram, runs: the clue asks for nothing.
    EmptyLine "empty-line",
    /// Nonogram: every block is in place, so the rest is empty.
    FinishedLine "finished-line",
    /// Nonogram, runs: the clue takes the whole line.
    FullLine "full-line",
    /// Nonogram: a block covers some cells wherever it starts.
    Overlap "overlap",
    /// Nonogram: a cell's row and column have no colour in common.
    NoSharedColour "no-shared-colour",
    /// Nonogram: a block is as long as it can be, so it ends there.
    CompleteBlock "complete-block",
    /// Nonogram: no block fits between two empty cells.
    GapTooSmall "gap-too-small",
    /// Nonogram: the marks leave a block so little room that it covers some cells.
    ConfinedBlock "confined-block",
    /// Nonogram: no block, or none of some colour, reaches a cell.
    OutOfReach "out-of-reach",
    /// Runs: every run has been found.
    AllRunsFound "all-runs-found",
    /// Runs: the clue needs every run that still fits.
    EveryRunNeeded "every-run-needed",
    /// Binary: the cells beside two equal ones take the other value.
    Pair "pair",
    /// Binary: the cell between two equal ones takes the other value.
    Sandwich "sandwich",
    /// Binary: a line has all its 0s or all its 1s.
    CountReached "count-reached",
    /// Binary: a line may not become a copy of a finished one.
    DistinctLines "distinct-lines",
    /// Kakuro, XOR Kakuro: a run has one cell left.
    LastCell "last-cell",
    /// Kakuro: the two runs through a cell have one digit in common.
    CrossingRuns "crossing-runs",
    /// Kakuro: only one set of digits makes a run's sum.
    OnlyDigitSet "only-digit-set",
    /// Kakuro: some digits are in no set that makes a run's sum, or are in the run already.
    UnusableDigits "unusable-digits",
    /// Kakuro: a run needs a digit that only one of its cells can take.
    HiddenDigit "hidden-digit",
    /// XOR Kakuro: an entry is the only link between two groups of runs.
    OnlyLink "only-link",
    /// Tour: a cell has no neighbour to spare.
    TwoNeighbours "two-neighbours",
    /// Tour: a cell has its steps and takes no more.
    FullCell "full-cell",
    /// Tour: a step would finish the tour too soon.
    NoEarlyLoop "no-early-loop",
    /// What all the ways of completing one line agree on.
    LineLogic "line-logic",
    /// A value is tried, and followed to a contradiction.
    Trial "trial",
    /// A search finds no solution with any other value.
    Search "search",
}

/// The reasoning that a puzzle with one solution takes. The first three are what each family's
/// generator means by that [`Difficulty`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Grade {
    /// The simplest rules are enough.
    Easy,
    /// It takes full reasoning about a line, one line at a time.
    Medium,
    /// Somewhere a value has to be tried and followed up.
    Hard,
    /// One trial at a time is not enough.
    Expert,
}

impl Grade {
    /// The name in JSON.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
            Self::Expert => "expert",
        }
    }
}

impl From<Difficulty> for Grade {
    fn from(difficulty: Difficulty) -> Self {
        match difficulty {
            Difficulty::Easy => Self::Easy,
            Difficulty::Medium => Self::Medium,
            Difficulty::Hard => Self::Hard,
        }
    }
}

impl fmt::Display for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// What a puzzle's solutions say about one cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Agreement {
    /// The cell has this value in every solution.
    Agreed(u64),
    /// Two solutions differ here.
    Varies,
    /// That has not been worked out.
    #[default]
    Unknown,
}
