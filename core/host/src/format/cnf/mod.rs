//! A puzzle as a formula in DIMACS CNF, so that any SAT solver can check a verdict.
//!
//! It is made from the document alone. To be evidence, it must share no code with the solvers.

mod automaton;
mod formula;
mod rules;

use super::WriteError;
use super::spec::{Feature, Reader, Spec, Writer};
use crate::document::{Document, Kind, Solution};

pub(super) const SPEC: Spec = Spec {
    name: "cnf",
    description: "A formula for SAT solvers, in DIMACS",
    extensions: &["cnf", "dimacs"],
    kinds: &[Kind::Nonogram, Kind::Runs, Kind::Binary, Kind::Kakuro],
    holds: Feature::ALL,
    reader: Reader::None,
    writer: Writer::One(|document| Ok(rules::of(document)?.into_dimacs())),
};

/// The puzzle as [CNF](super::Format::Cnf), with one of its solutions forbidden. If nothing
/// satisfies that, there is no other.
pub fn write_cnf_without(document: &Document, solution: &Solution) -> Result<Vec<u8>, WriteError> {
    SPEC.admit(document)?;
    let mut formula = rules::of(document)?;
    formula.forbid(solution)?;
    Ok(formula.into_dimacs())
}
