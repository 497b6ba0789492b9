//! A binary puzzle's rules, on a board that is partly filled.

use gridwright_host::document::Binary;

use crate::review::{Review, Values, along, repeated};

pub(super) fn review(binary: &Binary, values: &Values, review: &mut Review) {
    let mut full_lines = Vec::new();
    for line in values.size().lines() {
        let entered = along(values, line);
        for (start, three) in entered.windows(3).enumerate() {
            if three[0].is_some() && three[0] == three[1] && three[0] == three[2] {
                review.blame((start..start + 3).map(|offset| line.cell(offset)));
            }
        }
        let count = |bit| entered.iter().filter(|&&value| value == Some(bit)).count();
        let is_full = !entered.contains(&None);
        review.rule(line, count(0).max(count(1)) <= line.length().div_ceil(2), is_full);
        if is_full && binary.distinct_lines != Some(false) {
            full_lines.push(((line.axis(), entered), line));
        }
    }
    repeated(full_lines.into_iter()).for_each(|line| review.rule(line, false, false));
}
