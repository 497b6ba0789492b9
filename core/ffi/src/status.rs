//! What a call came to.

use gridwright_core::play::{MoveError, RestoreError};
use gridwright_core::{GenerateError, MemoryError, Step, wire};

/// What a call came to. Every error is negative, and later versions may add more: test for `< 0`.
/// A function that succeeds gives `OK`, unless it lists other statuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum Status {
    /// The call did what was asked.
    Ok = 0,
    /// The budget is spent. Step again.
    Working = 1,
    /// The solver holds a new solution. Read it, or step again for the next.
    Solution = 2,
    /// There is no further solution, so the count is complete.
    Exhausted = 3,
    /// The method may not guess and can deduce no more. The decided cells can be read.
    Stalled = 4,
    /// There was nothing to do, so the game is as it was.
    Unchanged = 5,
    /// A pointer is null.
    Null = -1,
    /// A pointer is not aligned for its type, or the memory to 8 bytes.
    Misaligned = -2,
    /// The memory, or the room for a result, is too small.
    TooSmall = -3,
    /// The bytes do not start as a packet does.
    NotAPacket = -4,
    /// The packet or the save is of a version that came after this library.
    NewerVersion = -5,
    /// The bytes end before the packet or the save does.
    Truncated = -6,
    /// The checksum does not match, or the packet or the save cannot be as it says.
    Damaged = -7,
    /// The packet is whole, but what it holds is no puzzle.
    BadPuzzle = -8,
    /// The puzzle is of another family than the method, the rules or the hints.
    OtherFamily = -9,
    /// The pointer is not to a solver, game, hinter or generator that was started there.
    NotStarted = -10,
    /// The cell is off the board, or there is no such line, colour or item of a list.
    OutOfRange = -11,
    /// The cell's value, the count, the hint or the puzzle is not known yet.
    Undecided = -12,
    /// The board as it stands is no solution.
    NotSolved = -13,
    /// Something that the call reads or writes lies in the memory that is lent.
    Overlap = -14,
    /// The solver met an index out of range, and gives no verdict. Either something else has
    /// written to the lent memory, or this is a bug in Gridwright.
    Faulty = -15,
    /// The cell, or the other end of a step, is a given, a black square or a hole.
    Given = -16,
    /// The puzzle has no such value, or its family no such move.
    NoSuchMove = -17,
    /// The bytes do not start as a saved game does.
    NotASave = -18,
    /// The save is whole, but of another puzzle.
    OtherPuzzle = -19,
    /// The recipe asks for a size, colours, a difficulty or flags that the family cannot have.
    BadRecipe = -20,
}

impl Status {
    /// Runs the body of a call that has nothing to report but success.
    pub(crate) fn of(call: impl FnOnce() -> Result<(), Self>) -> Self {
        call().err().unwrap_or(Self::Ok)
    }
}

impl From<Step> for Status {
    fn from(step: Step) -> Self {
        match step {
            Step::Working => Self::Working,
            Step::Solution => Self::Solution,
            Step::Exhausted => Self::Exhausted,
            Step::Faulty => Self::Faulty,
            _ => Self::Stalled,
        }
    }
}

impl From<MemoryError> for Status {
    fn from(error: MemoryError) -> Self {
        if error.is_fault() { Self::Faulty } else { Self::TooSmall }
    }
}

impl From<wire::Error> for Status {
    fn from(error: wire::Error) -> Self {
        match error {
            wire::Error::NotAPacket => Self::NotAPacket,
            wire::Error::Version(_) => Self::NewerVersion,
            wire::Error::Truncated => Self::Truncated,
            wire::Error::Damaged => Self::Damaged,
            wire::Error::OtherFamily(_) => Self::OtherFamily,
            wire::Error::Memory(_) => Self::TooSmall,
            _ => Self::BadPuzzle,
        }
    }
}

impl From<MoveError> for Status {
    fn from(error: MoveError) -> Self {
        match error {
            MoveError::OffBoard => Self::OutOfRange,
            MoveError::Given => Self::Given,
            _ => Self::NoSuchMove,
        }
    }
}

impl From<RestoreError> for Status {
    fn from(error: RestoreError) -> Self {
        match error {
            RestoreError::NotASave => Self::NotASave,
            RestoreError::Version(_) => Self::NewerVersion,
            RestoreError::Truncated => Self::Truncated,
            RestoreError::OtherPuzzle => Self::OtherPuzzle,
            _ => Self::Damaged,
        }
    }
}

impl From<GenerateError> for Status {
    fn from(error: GenerateError) -> Self {
        if matches!(error, GenerateError::Memory(_)) { Self::TooSmall } else { Self::BadRecipe }
    }
}
