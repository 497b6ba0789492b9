//! A CDCL (conflict-driven clause learning) SAT solver in lent memory. It knows nothing of grids.
//!
//! A [`Formula`] collects clauses and turns into an [`Engine`], which lists the formula's models.

mod analysis;
mod assignment;
mod engine;
mod formula;
mod literal;
mod order;
mod restarts;
mod short;
mod store;
#[cfg(test)]
mod tests;
mod watches;

pub(crate) use engine::{Engine, Outcome};
pub(crate) use formula::Formula;
pub(crate) use literal::Literal;
