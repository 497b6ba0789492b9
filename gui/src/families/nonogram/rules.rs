//! A nonogram's rules, on a board that is partly filled.

use gridwright_core::nonogram::{Block, line_memory_needed, solve_line};
use gridwright_core::{Candidates, words_for};
use gridwright_host::document::Nonogram;

use crate::review::{Review, Values, along, picture};

pub(super) fn review(nonogram: &Nonogram, values: &Values, review: &mut Review) {
    let (picture, colours) = (picture(values), nonogram.palette.len());
    for line in values.size().lines() {
        let (clue, entered) = (nonogram.clue(line), along(values, line));
        let candidates = |value: &Option<u64>| {
            value.map_or(Candidates::below(colours), |value| Candidates::only(value as u8))
        };
        let mut cells: Vec<_> = entered.iter().map(candidates).collect();
        let mut memory = vec![0; words_for(line_memory_needed(cells.len(), clue.len(), colours))];
        let is_possible = solve_line(clue, &mut cells, &mut memory) != Ok(false);
        review.rule(line, is_possible, Nonogram::clue_in(&picture, line) == clue);

        let from_start = leading_blocks(clue.iter(), entered.iter());
        let from_end = leading_blocks(clue.iter().rev(), entered.iter().rev());
        review.finish_blocks(line, from_start, from_end);
    }
}

/// The blocks that stand complete before the first untouched cell.
fn leading_blocks<'a>(
    clue: impl Iterator<Item = &'a Block>,
    entered: impl Iterator<Item = &'a Option<u64>>,
) -> usize {
    let known: Vec<u64> = entered.map_while(|&value| value).collect();
    let drawn = known.chunk_by(u64::eq).filter(|run| run[0] != 0);
    drawn
        .zip(clue)
        .take_while(|(run, block)| Block::new(run.len(), run[0] as u8) == **block)
        .count()
}
