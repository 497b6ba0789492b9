//! What a call came to.

use gridwright_core::{MemoryError, Step, wire};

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
    /// A pointer is null.
    Null = -1,
    /// A pointer is not aligned for its type, or the memory to 8 bytes.
    Misaligned = -2,
    /// The memory, or the room for a result, is too small.
    TooSmall = -3,
    /// The bytes do not start as a packet does.
    NotAPacket = -4,
    /// The packet is of a version that came after this library.
    NewerVersion = -5,
    /// The bytes end before the packet does.
    Truncated = -6,
    /// The packet's checksum does not match, or its length is one that no packet has.
    Damaged = -7,
    /// The packet is whole, but what it holds is no puzzle.
    BadPuzzle = -8,
    /// The packet holds a puzzle of another family than the method's.
    OtherFamily = -9,
    /// The pointer is not to a solver that was started there.
    NotStarted = -10,
    /// The cell is off the board, or the palette has no such colour.
    OutOfRange = -11,
    /// The cell's value or the count is not known yet.
    Undecided = -12,
    /// The board as it stands is no solution.
    NotSolved = -13,
    /// The packet, or the room for the solver's pointer, lies in the memory that is lent.
    Overlap = -14,
    /// The solver met an index out of range, and gives no verdict. Either something else has
    /// written to the lent memory, or this is a bug in Gridwright.
    Faulty = -15,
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
