//! Hints for the families whose rules are about lines: nonograms, runs, binary puzzles and Kakuro.

mod family;
mod reasoner;
mod trial;
mod view;

pub(crate) use family::{Extent, LineFamily, Rule, given_in, line_hinter};
pub(crate) use reasoner::LineReasoner;
pub(crate) use view::LineView;
