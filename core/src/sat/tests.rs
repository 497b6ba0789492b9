//! The engine against truth tables, in memory so tight that it has to shed clauses or do without.

use std::collections::BTreeSet;

use super::{Engine, Formula, Literal, Outcome};
use crate::memory::Arena;
use crate::random::Random;

fn engine<'m>(
    variables: usize,
    clauses: &[Vec<Literal>],
    memory: &'m mut [u64],
) -> Option<Engine<'m>> {
    let mut formula = Formula::new(Arena::new(memory, 0).unwrap());
    formula.variables(variables);
    clauses.iter().for_each(|clause| formula.add(clause.iter().copied()));
    formula.into_engine(variables, 1.05)
}

/// Every model as a mask of variables, and the number of conflicts met.
fn models(variables: usize, clauses: &[Vec<Literal>], spare_words: usize) -> (Vec<u64>, usize) {
    let fits = |&words: &usize| engine(variables, clauses, &mut vec![0; words]).is_some();
    let least = (0..100_000).collect::<Vec<_>>().partition_point(|words| !fits(words));
    let mut memory = vec![0xa5a5_a5a5_a5a5_a5a5; least + spare_words];
    let mut engine = engine(variables, clauses, &mut memory).unwrap();
    let (mut found, mut conflicts, mut advised_at) = (Vec::new(), 0, 0);
    loop {
        match engine.advance() {
            Outcome::Moved => {}
            Outcome::Conflict => conflicts += 1,
            // Advice, however bad, changes nothing but the order.
            Outcome::Quiet if conflicts >= advised_at => {
                advised_at = 2 * conflicts + 1;
                engine.adopt(
                    (1..=variables)
                        .map(|variable| Literal((2 * variable + conflicts / variable % 2) as u32)),
                );
            }
            Outcome::Quiet => _ = engine.decide_freely(),
            Outcome::Exhausted => return (found, conflicts),
            Outcome::Model => {
                let model = engine.trail().to_vec();
                found.push(
                    model.iter().map(|held| u64::from(held.is_positive()) << held.variable()).sum(),
                );
                if found.len() == 1 {
                    engine.forbid(model.into_iter());
                } else {
                    engine.skip_model();
                }
            }
        }
    }
}

/// Sets the variables in order, and turns back at a false clause.
fn extend(model: u64, set: usize, by_last: &[Vec<&[Literal]>], found: &mut BTreeSet<u64>) {
    let holds = |literal: &Literal| (model >> literal.variable() & 1 == 1) == literal.is_positive();
    if !by_last[set].iter().all(|clause| clause.iter().any(holds)) {
        return;
    }
    if set + 1 == by_last.len() {
        found.insert(model);
        return;
    }
    (0..2).for_each(|bit| extend(model | bit << (set + 1), set + 1, by_last, found));
}

#[test]
fn random_formulas_have_the_models_of_their_truth_tables() {
    let mut random = Random::new(1);
    let (mut satisfiable, mut conflicts) = (0, 0);
    for case in 0..300 {
        let variables = 4 + random.below(23);
        let (lengths, per_variable) =
            [(2..6, 5), (3..4, 4), (4..5, 9), (5..6, 20)][case % 4].clone();
        let clauses: Vec<Vec<_>> = (0..variables * per_variable + random.below(9))
            .map(|_| {
                let length = lengths.start + random.below(lengths.len());
                (0..length).map(|_| Literal(2 + random.below(2 * variables) as u32)).collect()
            })
            .collect();
        let mut by_last = vec![Vec::new(); variables + 1];
        for clause in &clauses {
            by_last[clause.iter().map(|literal| literal.variable()).max().unwrap()]
                .push(&clause[..]);
        }
        let mut expected = BTreeSet::new();
        extend(1, 0, &by_last, &mut expected);
        satisfiable += usize::from(!expected.is_empty());

        for spare_words in [0, 1 + random.below(300), 20_000] {
            let (mut found, met) = models(variables, &clauses, spare_words);
            found.sort_unstable();
            assert!(found.iter().eq(&expected), "case {case} with {spare_words} spare words");
            conflicts += met;
        }
    }
    assert!((50..280).contains(&satisfiable) && conflicts > 20_000, "{satisfiable}, {conflicts}");
}

/// No more pigeons than holes fit; the proof takes enough conflicts for every kind of restart.
#[test]
fn pigeons_fit_their_holes_in_the_known_number_of_ways() {
    for (pigeons, holes, ways) in [(9, 8, 0), (7, 7, 5040)] {
        let sits = |pigeon, hole| Literal::positive(1 + pigeon * (holes - 1) + hole);
        // The last hole is where a pigeon sits if it sits nowhere else.
        let elsewhere = |pigeon| (0..holes - 1).map(move |hole| sits(pigeon, hole));
        let mut clauses: Vec<Vec<_>> = Vec::new();
        for one in 0..pigeons {
            for other in 0..one {
                clauses
                    .extend((0..holes - 1).map(|hole| vec![!sits(one, hole), !sits(other, hole)]));
                clauses.push(elsewhere(one).chain(elsewhere(other)).collect());
            }
        }
        for spare_words in [100, 50_000] {
            let (found, conflicts) = models(pigeons * (holes - 1), &clauses, spare_words);
            assert_eq!((found.len(), BTreeSet::from_iter(found).len()), (ways, ways));
            assert!(ways > 0 || conflicts > 3000, "{conflicts}");
        }
    }
}
