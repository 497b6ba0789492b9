//! The search that nonograms, runs, binary puzzles and Kakuro share.

mod clauses;
mod planes;
mod rules;

pub(crate) use clauses::{Clauses, Literal, Variables};
pub(crate) use planes::Planes;
pub(crate) use rules::{Board, Log, Rules};
