//! Hints for the families whose rules are about lines: nonograms, runs, binary puzzles and Kakuro.

mod family;
mod study;
mod trial;
mod tutor;

pub(crate) use family::{LineFamily, Rule, Shape, line_hinter};
pub(crate) use study::Study;
pub(crate) use tutor::LineTutor;
