//! The formats that draw a board cell by cell.

pub(super) mod backslash;
pub(super) mod binary;
mod cells;
mod empty_squares;
pub(super) mod furniture;
pub(super) mod janko;
mod notation;
pub(super) mod one_line;
pub(super) mod pzprv3;
mod sheet;
mod spreadsheet;
pub(super) mod tour;
