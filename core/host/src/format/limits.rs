//! How much one file may ask for. Each limit is checked before the memory is taken.

use std::cell::Cell;

use gridwright_core::Size;

use super::ReadError;
use crate::document::{Document, Kind, Mark, Square};

/// The longest file that is read.
pub(crate) const MAX_FILE_BYTES: usize = 256 << 20;

/// The most that the boards of one file may take in memory. A game ID of a few bytes can state a
/// board of many megabytes, so the file's length does not bound this.
const MAX_BOARD_BYTES: usize = 512 << 20;

pub(crate) fn check_length(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_FILE_BYTES {
        let limit = MAX_FILE_BYTES >> 20;
        return Err(ReadError::new(format_args!("the input is over the limit of {limit} MiB")));
    }
    Ok(())
}

/// A general reader holds all the lines of a text at once, and may cut them in several ways.
pub(super) fn check_loose_length(bytes: usize) -> Result<(), ReadError> {
    const MIB: usize = 8;
    if bytes > MIB << 20 {
        return Err(ReadError::new(format_args!("a free layout is over the limit of {MIB} MiB")));
    }
    Ok(())
}

/// The size of a board, if the family allows it.
pub(crate) fn size(kind: Kind, width: usize, height: usize) -> Result<Size, ReadError> {
    let limit = kind.max_side();
    if width.max(height) > limit {
        return Err(ReadError::new(format_args!(
            "a board of {width}x{height} is over the limit of {limit}x{limit} for {kind}"
        ))
        .over_limit());
    }
    Size::new(width, height)
        .ok_or_else(|| ReadError::new(format_args!("a board of {width}x{height} has no cells")))
}

/// The error for a board whose size is not yet known, but too large already.
pub(crate) fn side_too_long(kind: Kind) -> ReadError {
    let limit = kind.max_side();
    ReadError::new(format_args!("the board is over the limit of {limit}x{limit} for {kind}"))
        .over_limit()
}

/// The memory that a file's boards have taken so far.
#[derive(Default)]
pub(crate) struct Allowance {
    spent: Cell<usize>,
}

impl Allowance {
    /// The size of one more board, if it is within the limits.
    pub(crate) fn board(&self, kind: Kind, width: usize, height: usize) -> Result<Size, ReadError> {
        let size = size(kind, width, height)?;
        let (cell, line) = match kind {
            Kind::Kakuro | Kind::XorKakuro => (size_of::<Square>(), 0),
            Kind::Nonogram => (size_of::<Option<u8>>(), size_of::<Vec<u8>>()),
            _ => (size_of::<Option<u8>>(), 0),
        };
        self.spend(size_of::<Document>() + size.area() * cell + (width + height) * line)?;
        Ok(size)
    }

    /// Makes room for a player's marks on a board.
    pub(crate) fn marks(&self, size: Size) -> Result<(), ReadError> {
        self.spend(size.area() * size_of::<Mark>())
    }

    pub(crate) fn spend(&self, bytes: usize) -> Result<(), ReadError> {
        self.spent.set(self.spent.get().saturating_add(bytes));
        if self.spent.get() > MAX_BOARD_BYTES {
            return Err(ReadError::new(format_args!(
                "the puzzles together are over the limit of {} MiB in memory; split the file",
                MAX_BOARD_BYTES >> 20
            )));
        }
        Ok(())
    }

    pub(super) fn spent(&self) -> usize {
        self.spent.get()
    }

    /// Forgets a reading that was given up.
    pub(super) fn reset(&self) {
        self.spent.set(0);
    }
}
