//! A line's rule as a finite automaton, unrolled into clauses: the "regular" constraint.

use std::collections::{BTreeMap, BTreeSet};

use gridwright_core::Cell;

use super::formula::{Formula, Literal};
use crate::format::WriteError;

/// Reading one cell: the state before, the cell's value and the state after.
type Transition<S> = (S, u64, S);

/// Says that the cells, read in order, lead from `start` to a state that `accepts`. `next` gives
/// `None` for a value that may not follow.
pub(super) fn require<S: Copy + Ord>(
    formula: &mut Formula,
    cells: &[Cell],
    start: S,
    next: impl Fn(S, u64) -> Option<S>,
    accepts: impl Fn(S) -> bool,
) -> Result<(), WriteError> {
    // Forwards, the transitions that can be reached. Backwards, those of them that lead on.
    let (mut layers, mut states) = (Vec::<Vec<Transition<S>>>::new(), BTreeSet::from([start]));
    for _ in cells {
        let tries = states.iter().flat_map(|&from| formula.values().map(move |it| (from, it)));
        let layer: Vec<_> =
            tries.filter_map(|(from, value)| Some((from, value, next(from, value)?))).collect();
        states = layer.iter().map(|&(_, _, to)| to).collect();
        layers.push(layer);
    }
    states.retain(|&state| accepts(state));
    for layer in layers.iter_mut().rev() {
        layer.retain(|(_, _, to)| states.contains(to));
        states = layer.iter().map(|&(from, _, _)| from).collect();
    }
    if states.is_empty() {
        formula.add([]);
    }

    // Each transition has a variable. A cell's value needs one, and one needs its value, one before
    // it and one after it.
    let mut arrivals = BTreeMap::<S, Vec<Literal>>::new();
    for (&cell, layer) in cells.iter().zip(&layers) {
        let first = formula.variables(layer.len());
        let numbered = || layer.iter().copied().zip(first..);
        for value in formula.values() {
            let holds = formula.holds(cell, value);
            let readers = numbered().filter(|&((_, read, _), _)| read == value).map(|(_, it)| it);
            formula.add(readers.clone().chain([-holds]));
            readers.for_each(|reader| formula.add([-reader, holds]));
        }
        let departures = grouped(numbered().map(|((from, _, _), it)| (from, it)));
        // Both maps have the same states, but for the first cell, which nothing comes before.
        for (into, out_of) in arrivals.values().zip(departures.values()) {
            let passes = formula.variables(1);
            for side in [into, out_of] {
                formula.add(side.iter().copied().chain([-passes]));
                side.iter().for_each(|&transition| formula.add([-transition, passes]));
            }
        }
        arrivals = grouped(numbered().map(|((_, _, to), it)| (to, it)));
    }
    formula.check_length()
}

fn grouped<S: Ord>(items: impl Iterator<Item = (S, Literal)>) -> BTreeMap<S, Vec<Literal>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    items.for_each(|(state, literal)| groups.entry(state).or_default().push(literal));
    groups
}
