//! Clues one to a line, or a whole list to a line, among headings, marks and comments.

use super::outline::{Entry, List, Outline, numbers};
use crate::format::text::{Label, Line, Text, Trust, is_digits, size_key};

pub(super) fn outlines(text: &Text) -> Vec<Outline> {
    vec![outline(text, None)]
}

/// One for each character that may part the clues on a line, as in `1 2|3` or `1,2 3`.
pub(super) fn inline_outlines(text: &Text) -> Vec<Outline> {
    const MOST_LINES: usize = 8;
    let has_digits = |line: &Line| line.text.contains(|c: char| c.is_ascii_digit());
    if text.lines().filter(has_digits).nth(MOST_LINES).is_some() {
        return Vec::new();
    }
    let is_inside = |&between: &char| {
        let mut lines = text.lines().filter(|line| !line.is_comment());
        lines.any(|line| {
            key_and_data(line.text).1.split(between).filter(|it| !it.is_empty()).count() > 2
        })
    };
    let betweens = match "])}|/;\t".chars().find(is_inside) {
        Some(between) => vec![between],
        None => ", ".chars().filter(is_inside).collect(),
    };
    // With one number to each clue, the lines may as well be two clues, or counts of runs.
    let has_long_clue = |it: &Outline| it.lists.iter().flat_map(List::clues).any(|it| it.len() > 1);
    betweens.into_iter().map(|between| outline(text, Some(between))).filter(has_long_clue).collect()
}

/// A line up to its last letter, and the rest. The `x` of a size is no letter.
fn key_and_data(text: &str) -> (&str, &str) {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_times = |place: usize| {
        text[place..].starts_with(['x', 'X'])
            && text[..place].trim_end().ends_with(is_digit)
            && text[place + 1..].trim_start().starts_with(is_digit)
    };
    let last = text.char_indices().rfind(|&(place, c)| c.is_alphabetic() && !is_times(place));
    text.split_at(last.map_or(0, |(place, letter)| place + letter.len_utf8()))
}

/// The data less the number of its line, as in `3: 1 2` or `3) 1 2`.
fn less_index(data: &str) -> &str {
    match data.split_once([':', ')', '.']) {
        Some((index, rest)) if is_digits(index.trim()) && rest.starts_with([' ', '\t']) => rest,
        Some((index, "")) if is_digits(index.trim()) && data.ends_with(':') => "",
        _ => data,
    }
}

fn less_comment(text: &str) -> &str {
    let start = [" #", "\t#", "//", " %"].iter().filter_map(|mark| text.find(mark)).min();
    let comment = start.filter(|&it| it > 0 && text[it..].contains(char::is_alphabetic));
    comment.map_or(text, |start| text[..start].trim_end())
}

/// The lists as far as they have been read.
struct Walk {
    outline: Outline,
    list: List,
    between: Option<char>,
    /// Whether each clue has a key of its own, as in `row 3: 1 2`.
    is_each_keyed: bool,
}

fn outline(text: &Text, between: Option<char>) -> Outline {
    let is_keyed = |line: &Line| {
        let (key, data) = key_and_data(less_comment(line.text));
        let is_short = key.len() <= "column".len() && data.contains(|c: char| c.is_ascii_digit());
        is_short && !line.is_comment() && Label::of(key).is_some()
    };
    let is_each_keyed = text.head().filter(is_keyed).count() > 4;
    let mut walk =
        Walk { outline: Outline::default(), list: List::default(), between, is_each_keyed };
    text.lines().for_each(|line| walk.take(&line));
    walk.open(List::default());
    walk.outline
}

impl Walk {
    fn take(&mut self, line: &Line) {
        let text = less_comment(line.text);
        let (key, data) = key_and_data(text);
        let has_digits = data.contains(|c: char| c.is_ascii_digit());
        let is_comment = text.starts_with(['#', '%', '*', ';', '!']) || text.starts_with("//");
        if line.is_blank() || text == "-" {
            self.list.entries.push(Entry::Gap);
        } else if is_comment && !key.is_empty() {
            self.take_comment(key);
        } else if key.is_empty() && (has_digits || is_empty_brackets(text)) {
            match text {
                "-1" => self.list.entries.push(Entry::Mark),
                _ if line.is_prose() => self.list.entries.push(Entry::Mark),
                _ => self.take_clues(line, less_index(data)),
            }
        } else if key.is_empty() {
            self.list.entries.push(Entry::Mark);
        } else {
            self.take_keyed(line, key, data);
        }
    }

    fn take_comment(&mut self, comment: &str) {
        match Label::of(comment) {
            Some(label) if Some(label) != self.list.label => self.open(List::named(comment)),
            _ => self.list.entries.push(Entry::Mark),
        }
    }

    fn take_keyed(&mut self, line: &Line, key: &str, data: &str) {
        let heading = List::named(key);
        let value = data.trim_matches([':', '=', '"', '\'', ' ', '\t']);
        let stated = numbers(value).unwrap_or_default();
        let is_named = heading.label.is_some_and(|label| label.trust == Trust::Name);
        let is_among_clues = || self.list.fault.is_some() || self.list.clues().nth(2).is_some();
        if line.starts_with_digit() && !is_named && is_among_clues() {
            self.blame(line);
        } else if self.is_each_keyed && heading.label.is_some() && !data.trim().is_empty() {
            if heading.label != self.list.label {
                self.open(heading);
            }
            self.take_clues(line, less_index(data.trim_start_matches([':', '=', ' '])));
        } else if let (Some(axis), 1) | (Some(axis @ None), 2) = (size_key(key), stated.len()) {
            self.outline.sides.extend(stated.iter().map(|&side| (axis, side)));
            self.open(heading);
        } else {
            // A title may end in a number, but a key is parted from its value.
            let has_clues = heading.label.is_some()
                && (stated.len() > 1 || (!stated.is_empty() && value.starts_with('[')));
            self.open(heading);
            if has_clues {
                self.take_clues(line, value);
            }
        }
    }

    fn take_clues(&mut self, line: &Line, data: &str) {
        let pieces: Vec<&str> = match self.between {
            Some(' ') => data.split_whitespace().collect(),
            Some(end @ (']' | ')' | '}')) if data.contains(end) => {
                data.split_inclusive(end).filter(|it| it.contains(['[', '(', '{'])).collect()
            }
            Some(between) => data.trim_end_matches([',', '"']).split_terminator(between).collect(),
            // A program may end each clue with -1.
            None => vec![data.strip_suffix(" -1").unwrap_or(data)],
        };
        for piece in pieces {
            match numbers(piece) {
                Some(clue) => self.list.entries.push(Entry::Clue(clue)),
                None => self.blame(line),
            }
        }
        self.list.entries.extend(self.between.map(|_| Entry::Mark));
    }

    fn blame(&mut self, line: &Line) {
        self.list.fault.get_or_insert_with(|| line.expected("a clue such as `3 1`", line.text));
    }

    fn open(&mut self, next: List) {
        let trust = |list: &List| list.label.map(|label| label.trust);
        if self.list.clues().next().is_some() || self.list.fault.is_some() {
            self.outline.lists.push(std::mem::replace(&mut self.list, next));
        } else if trust(&next) >= trust(&self.list) {
            self.list = next;
        } else {
            // A remark under a heading.
            self.list.entries.clear();
        }
    }
}

fn is_empty_brackets(text: &str) -> bool {
    let mut marks = text.bytes().filter(|byte| !b" ,-".contains(byte));
    matches!(
        [marks.next(), marks.next(), marks.next()],
        [Some(b'[' | b'(' | b'{'), Some(b']' | b')' | b'}'), None]
    )
}
