//! Two lists of nonogram clues, however they are dressed.
//!
//! `nested`, `lines` and `letters` each draw an `Outline` of the text: its lists of numbers, what
//! they are called, and any size. `pair` picks the two lists, and `split` lets arithmetic choose
//! among the ways to read them.

mod letters;
mod lines;
mod nested;
mod outline;
mod pair;
mod split;

use super::KINDS;
use crate::format::ReadError;
use crate::format::found::{Found, Puzzles};
use crate::format::spec::{Reader, Spec, Writer};
use crate::format::text::Text;

pub(crate) const SPEC: Spec = Spec {
    name: "clues",
    description: "two lists of clues, in any layout",
    extensions: &[],
    kinds: KINDS,
    holds: &[],
    reader: Reader::General(read),
    writer: Writer::None,
};

fn read(text: &Text) -> Puzzles {
    let outlines: [fn(&Text) -> Vec<outline::Outline>; 4] =
        [nested::outlines, lines::outlines, lines::inline_outlines, letters::outlines];
    let mut second_best = None;
    // A list of lists may break its lines anywhere, so they are not its clues.
    let is_nested = text.nests('[') || text.nests('{');
    for outlines in &outlines[..if is_nested { 1 } else { outlines.len() }] {
        match pair::read(text, &outlines(text)) {
            Some(Ok(puzzles)) if puzzles.iter().flatten().any(adds_up) => return Ok(puzzles),
            other => second_best = second_best.or(other),
        }
    }
    second_best
        .unwrap_or_else(|| Err(ReadError::new("it does not hold two lists of clues that add up")))
}

fn adds_up(found: &Found) -> bool {
    super::of(&found.document).is_ok_and(|it| super::adds_up(&it.rows, &it.columns))
}
