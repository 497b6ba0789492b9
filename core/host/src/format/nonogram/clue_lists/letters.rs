//! Clues as letters, where A is 1: a line of words for each list, as in `C BA CB`.

use super::outline::{Entry, List, Outline};
use crate::format::text::{Line, Text};

pub(super) fn outlines(text: &Text) -> Vec<Outline> {
    let lines: Vec<_> = text.head().map(list).collect();
    let mut lists = Vec::new();
    // A title may be spelled in letters too, so each run of such lines ends with its two lists.
    for run in lines.split(Option::is_none) {
        if let [.., Some(first), Some(second)] = run
            && total(first) == total(second)
        {
            for (name, entries) in [("x", first), ("y", second)] {
                lists.push(List { entries: entries.clone(), ..List::named(name) });
            }
        } else if run.len() > 1 && !lists.is_empty() {
            return Vec::new();
        }
    }
    let is_whole = text.lines().nth(Text::HEAD_LINES).is_none();
    Vec::from_iter(is_whole.then(|| Outline { lists, ..Outline::default() }))
}

fn total(entries: &[Entry]) -> usize {
    entries.iter().filter_map(Entry::clue).flatten().map(|&length| usize::from(length)).sum()
}

fn list(line: Line) -> Option<Vec<Entry>> {
    let is_upper = !line.text.contains(|c: char| c.is_ascii_lowercase());
    let length = |letter: u8| match letter {
        b'A'..=b'Z' if is_upper => Some(u16::from(letter - b'A') + 1),
        b'a'..=b'z' => Some(u16::from(letter - b'a') + 1),
        _ => None,
    };
    let clue = |word: &str| match word {
        "0" | "-" => Some(Entry::Clue(Vec::new())),
        _ => word.bytes().map(length).collect::<Option<_>>().map(Entry::Clue),
    };
    line.words().map(clue).collect::<Option<Vec<_>>>().filter(|clues| clues.len() > 1)
}
