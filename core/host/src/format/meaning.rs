//! What two copies of a puzzle must agree in.

use gridwright_core::nonogram::Block;

use crate::document::Puzzle;

/// The puzzle less what has no bearing on its solutions. Colours are numbered as they are met.
pub(super) fn meaning(mut puzzle: Puzzle) -> Puzzle {
    match &mut puzzle {
        Puzzle::Nonogram(nonogram) => {
            let mut met = vec![0];
            let mut renumber = |colour| {
                let place = met.iter().position(|&other| other == colour).unwrap_or(met.len());
                met.extend((place == met.len()).then_some(colour));
                place as u8
            };
            for block in nonogram.rows.iter_mut().chain(&mut nonogram.columns).flatten() {
                *block = Block::new(block.length(), renumber(block.colour()));
            }
            nonogram.givens = nonogram.givens.map(|given| given.map(&mut renumber));
            (nonogram.palette, nonogram.picture) = (Vec::new(), None);
        }
        Puzzle::Runs(runs) => runs.picture = None,
        Puzzle::Binary(binary) => binary.distinct_lines = binary.distinct_lines.or(Some(true)),
        _ => {}
    }
    puzzle
}
