//! The error for text in no format: what it holds, and the simplest layout that would do.

use super::text::{Text, quoted};
use super::{ReadError, Remedy};
use crate::document::Kind;

pub(super) fn unrecognised(text: &Text) -> ReadError {
    let filled = || text.head().filter(|line| !line.is_blank());
    let Some(first) = text.body().find(|line| !line.is_blank()).or_else(|| filled().next()) else {
        return ReadError::new("there is no puzzle in it");
    };
    let count = filled().filter(|line| !line.is_prose()).count();
    let numeric = filled().filter(|line| line.count_of_numbers() > 0).count();
    let (seen, likely) = match filled().next() {
        Some(line) if line.text.starts_with(['{', '[']) => {
            ("JSON or lists in brackets, but not two lists of clues".into(), Some(Kind::Nonogram))
        }
        _ if count > 1 && numeric == count => {
            let from = quoted(first.text);
            let seen =
                format!("lines of numbers from {from} on, but not two lists of clues that add up");
            (seen, Some(Kind::Nonogram))
        }
        _ => {
            (format!("text from {} on, but no clues and no whole board", quoted(first.text)), None)
        }
    };
    let layout = match text.kind.or(likely) {
        Some(kind) => layout(kind).to_owned(),
        None => [Kind::Nonogram, Kind::Binary, Kind::Kakuro].map(layout).join(". "),
    };
    ReadError::new(format_args!("the format was not recognised: it holds {seen}. {layout}"))
        .advising(Remedy::NameFormat)
}

fn layout(kind: Kind) -> &'static str {
    match kind {
        Kind::Nonogram => {
            "A nonogram can be `rows`, then a clue such as `3 1` on each line, then `columns` likewise"
        }
        Kind::Runs => {
            "A runs puzzle can be its size, its rows' counts and its columns', a line each"
        }
        Kind::Binary => "A binary puzzle can be rows such as `0..1`",
        Kind::Kakuro | Kind::XorKakuro => "A Kakuro can be rows such as `\\ 4\\ 6\\` and `\\3 . .`",
        Kind::Tour => "A tour can be rows such as `..*.`, with `*` for a hole",
    }
}
