//! Laying puzzles out on paper. Lengths are in points, 72 to the inch.

mod figure;
mod preview;
mod sheet;
mod text;

pub(crate) use figure::{Caption, Figure, Measures};
pub(crate) use preview::preview;
pub(super) use sheet::sheet;
pub(crate) use text::{Align, Paragraph, credits, write};
