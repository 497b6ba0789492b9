//! A hint as data, for firmware to word in its own language.

use gridwright_core::hint::{self, Finding};
use gridwright_core::tour::{DOWN, RIGHT};

use crate::Action;

/// The kinds of hint. Later versions may add more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Advice {
    /// The moves hold in every solution that keeps the player's marks.
    Deduction = 1,
    /// Nothing more is forced. The moves hold in some solutions and not in others.
    Choice = 2,
    /// The puzzle has a solution, but none that keeps the player's marks.
    Mistake = 3,
    /// The board is a solution.
    Solved = 4,
    /// The puzzle has no solution, whatever the player does.
    Unsolvable = 5,
}

/// The rule behind a deduction. Later versions may add more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Technique {
    /// The hint is no deduction.
    None = 0,
    /// Nonogram, runs: the clue asks for nothing.
    EmptyLine = 1,
    /// Nonogram: every block is in place, so the rest is empty.
    FinishedLine = 2,
    /// Nonogram, runs: the clue takes the whole line.
    FullLine = 3,
    /// Nonogram: a block covers some cells wherever it starts.
    Overlap = 4,
    /// Nonogram: a cell's row and column have no colour in common.
    NoSharedColour = 5,
    /// Nonogram: a block is as long as it can be, so it ends there.
    CompleteBlock = 6,
    /// Nonogram: no block fits between two empty cells.
    GapTooSmall = 7,
    /// Nonogram: the marks leave a block so little room that it covers some cells.
    ConfinedBlock = 8,
    /// Nonogram: no block, or none of some colour, reaches a cell.
    OutOfReach = 9,
    /// Runs: every run has been found.
    AllRunsFound = 10,
    /// Runs: the clue needs every run that still fits.
    EveryRunNeeded = 11,
    /// Binary: the cells beside two equal ones take the other value.
    Pair = 12,
    /// Binary: the cell between two equal ones takes the other value.
    Sandwich = 13,
    /// Binary: a line has all its 0s or all its 1s.
    CountReached = 14,
    /// Binary: a line may not become a copy of a finished one.
    DistinctLines = 15,
    /// Kakuro, XOR Kakuro: a run has one cell left.
    LastCell = 16,
    /// Kakuro: the two runs through a cell have one digit in common.
    CrossingRuns = 17,
    /// Kakuro: only one set of digits makes a run's sum.
    OnlyDigitSet = 18,
    /// Kakuro: some digits are in no set that makes a run's sum, or are in the run already.
    UnusableDigits = 19,
    /// Kakuro: a run needs a digit that only one of its cells can take.
    HiddenDigit = 20,
    /// XOR Kakuro: an entry is the only link between two groups of runs.
    OnlyLink = 21,
    /// Tour: a cell has no neighbour to spare.
    TwoNeighbours = 22,
    /// Tour: a cell has its steps and takes no more.
    FullCell = 23,
    /// Tour: a step would finish the tour too soon.
    NoEarlyLoop = 24,
    /// What all the ways of completing one line agree on.
    LineLogic = 25,
    /// A value is tried, and followed to a contradiction.
    Trial = 26,
    /// A search finds no solution with any other value.
    Search = 27,
}

/// What a hint says. This struct never grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Hint {
    /// The kind of hint.
    pub advice: Advice,
    /// The rule behind it.
    pub technique: Technique,
}

/// The arguments of a `gridwright_game_move`. This struct never grows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Move {
    /// The value to enter, the values that are left to pencil in, or the side of a step.
    pub value: u64,
    /// The cell's row.
    pub row: u32,
    /// The cell's column.
    pub column: u32,
    /// A `GridwrightAction`: `ENTER`, `SET_PENCIL`, `DRAW_STEP` or `CROSS_OUT_STEP`.
    pub action: u32,
}

impl Hint {
    pub(super) fn of(advice: hint::Advice) -> Option<Self> {
        let (advice, technique) = match advice {
            hint::Advice::Deduction(technique) => (Advice::Deduction, Technique::of(technique)?),
            hint::Advice::Choice => (Advice::Choice, Technique::None),
            hint::Advice::Mistake => (Advice::Mistake, Technique::None),
            hint::Advice::Solved => (Advice::Solved, Technique::None),
            hint::Advice::Unsolvable => (Advice::Unsolvable, Technique::None),
            _ => return None,
        };
        Some(Self { advice, technique })
    }
}

impl Technique {
    fn of(technique: hint::Technique) -> Option<Self> {
        macro_rules! by_name {
            ($($name:ident)*) => {
                match technique {
                    $(hint::Technique::$name => Some(Self::$name),)*
                    _ => None,
                }
            };
        }
        by_name! {
            EmptyLine FinishedLine FullLine Overlap NoSharedColour CompleteBlock GapTooSmall
            ConfinedBlock OutOfReach AllRunsFound EveryRunNeeded Pair Sandwich CountReached
            DistinctLines LastCell CrossingRuns OnlyDigitSet UnusableDigits HiddenDigit OnlyLink
            TwoNeighbours FullCell NoEarlyLoop LineLogic Trial Search
        }
    }
}

impl Move {
    pub(super) fn following(finding: Finding) -> Option<Self> {
        let (cell, action, value) = match finding {
            Finding::Entry { cell, value } => (cell, Action::Enter, value),
            Finding::Values { cell, values } => match values.single() {
                Some(value) => (cell, Action::Enter, value.into()),
                None => (cell, Action::SetPencil, values.bits()),
            },
            Finding::Step { from, to, is_taken } => {
                let action = if is_taken { Action::DrawStep } else { Action::CrossOutStep };
                (from, action, if from.row() == to.row() { RIGHT } else { DOWN }.into())
            }
            _ => return None,
        };
        Some(Self {
            value,
            row: cell.row() as u32,
            column: cell.column() as u32,
            action: action as u32,
        })
    }
}
