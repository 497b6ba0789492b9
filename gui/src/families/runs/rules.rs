//! The rule of runs, on a board that is partly filled.

use gridwright_host::document::Runs;

use crate::review::{Review, Values, along, picture};

pub(super) fn review(runs: &Runs, values: &Values, review: &mut Review) {
    let drawn = Runs::from_picture(picture(values));
    let counts = runs.rows.iter().chain(&runs.columns);
    let drawn = drawn.rows.iter().chain(&drawn.columns);
    for (line, (&count, &drawn)) in values.size().lines().zip(counts.zip(drawn)) {
        // Bit n: the cells so far can hold n runs, and end in white, or in black.
        let (mut white, mut black) = (1_u64, 0);
        for value in along(values, line) {
            (white, black) = (
                if value == Some(1) { 0 } else { white | black },
                if value == Some(0) { 0 } else { white << 1 | black },
            );
        }
        let is_possible = (white | black).checked_shr(count.into()).is_some_and(|n| n & 1 == 1);
        review.rule(line, is_possible, drawn == count);
    }
}
