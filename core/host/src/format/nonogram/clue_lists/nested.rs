//! Lists of lists in JSON or a programming language. Any bracket opens a list, and no language's
//! grammar is assumed.

use super::outline::{Entry, List, Outline, numbers};
use crate::format::text::{Label, Text, size_key};

/// The deepest nesting that is read.
const MAX_DEPTH: usize = 64;

/// What has been met since a bracket opened.
#[derive(Default)]
struct Bracket<'t> {
    key: Key<'t>,
    /// A clue for each inner bracket, and for each bare number.
    items: Vec<Vec<u16>>,
    has_brackets: bool,
    has_keys: bool,
    has_words: bool,
    /// Whether it holds what neither a clue nor a list of clues can.
    is_spoiled: bool,
}

#[derive(Clone, Copy, Default)]
struct Key<'t> {
    text: &'t str,
    label: Option<Label>,
}

#[derive(Default)]
struct Walk<'t> {
    outline: Outline,
    outer: Vec<Bracket<'t>>,
    inner: Bracket<'t>,
    /// The most telling word since the last bracket or value.
    key: Key<'t>,
    /// The last word, which is the key of a value that follows `:` or `=`.
    word: &'t str,
    is_value: bool,
}

pub(super) fn outlines(text: &Text) -> Vec<Outline> {
    let (mut walk, mut rest) = (Walk::default(), text.plain());
    while !rest.is_empty() {
        if walk.outer.len() > MAX_DEPTH {
            return Vec::new();
        }
        rest = &rest[walk.take(rest)..];
    }
    let heading = text.body().filter(|line| !line.is_blank()).take(2);
    let sides = heading.take_while(|line| (1..=2).contains(&line.count_of_numbers()));
    let sides = sides.flat_map(|line| numbers(line.text).unwrap_or_default());
    walk.outline.sides.extend(sides.map(|side| (None, side)));
    Vec::from_iter((walk.outline.lists.len() > 1).then_some(walk.outline))
}

/// The length of the `[5][3]` or `[][]` that declares an array.
fn subscripts(text: &str) -> usize {
    let mut rest = text;
    while let Some(inside) = rest.strip_prefix('[')
        && let Some(after) = inside.trim_start_matches(is_in_word).strip_prefix(']')
    {
        rest = after;
    }
    text.len() - rest.len()
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

impl<'t> Walk<'t> {
    /// Takes what opens the text, and gives its length.
    fn take(&mut self, text: &'t str) -> usize {
        let until = |end: fn(char) -> bool| &text[..text.find(end).unwrap_or(text.len())];
        let first = text.chars().next().unwrap_or(' ');
        let rest = &text[first.len_utf8()..];
        match first {
            '#' | '%' | '/' if first != '/' || rest.starts_with('/') => {
                let comment = until(|c| c == '\n');
                self.name(comment);
                return comment.len();
            }
            // Lisp's quote is never closed.
            '"' | '\'' if first == '"' || !rest.starts_with('(') => {
                if let Some(end) =
                    rest.find([first, '\n']).filter(|&it| rest[it..].starts_with(first))
                {
                    self.string(&rest[..end], rest[end + 1..].trim_start().starts_with(':'));
                    return end + 2;
                }
            }
            '0'..='9' => {
                let digits = until(|c| !c.is_ascii_digit());
                self.number(digits);
                // Some programs write every number as a fraction.
                let fraction = text[digits.len()..]
                    .strip_prefix(".0")
                    .filter(|it| !it.starts_with(|c: char| c.is_ascii_digit()));
                return fraction.map_or(digits.len(), |rest| text.len() - rest.len());
            }
            _ if is_in_word(first) => {
                let word = until(|c| !is_in_word(c));
                self.name(word);
                (self.word, self.is_value, self.inner.has_words) = (word, false, true);
                return word.len() + subscripts(&text[word.len()..]);
            }
            '[' | '(' | '{' => self.open(),
            ']' | ')' | '}' => self.close(),
            ':' | '=' => (self.is_value, self.inner.has_keys) = (true, true),
            '-' | '?' | '.' if first == '?' || rest.starts_with(|c: char| c.is_ascii_digit()) => {
                self.inner.is_spoiled = true;
            }
            _ => {}
        }
        first.len_utf8()
    }

    fn name(&mut self, text: &'t str) {
        let label = Label::of(text);
        if label.map(|it| it.trust) >= self.key.label.map(|it| it.trust) {
            self.key = Key { text, label };
        }
    }

    fn string(&mut self, text: &'t str, is_key: bool) {
        if is_key {
            (self.key, self.word) = (Key { text, label: Label::of(text) }, text);
        } else if std::mem::take(&mut self.is_value) {
            let field = if self.word == "name" { "title" } else { self.word };
            if let Some(field) = self.outline.metadata.field_mut(field).filter(|it| it.is_empty()) {
                field.push_str(text);
            }
            self.key = Key::default();
        } else if let Some(clue) = numbers(text).filter(|_| !text.contains(['x', 'X'])) {
            self.inner.has_brackets |= clue.len() != 1;
            self.inner.items.push(clue);
        } else {
            self.inner.has_words = true;
        }
    }

    fn number(&mut self, digits: &str) {
        match (numbers(digits), std::mem::take(&mut self.is_value)) {
            (Some(side), true) => {
                self.outline.sides.extend(size_key(self.word).map(|axis| (axis, side[0])));
                self.key = Key::default();
            }
            (Some(length), false) if !self.outer.is_empty() => self.inner.items.push(length),
            _ => self.inner.is_spoiled = true,
        }
    }

    fn open(&mut self) {
        let own = std::mem::take(&mut self.key);
        let key = if own.label.is_none() && self.inner.key.label.is_some() {
            self.inner.key
        } else {
            own
        };
        self.outer.push(std::mem::replace(&mut self.inner, Bracket { key, ..Bracket::default() }));
        self.is_value = false;
    }

    fn close(&mut self) {
        let Some(outer) = self.outer.pop() else { return };
        let Bracket { key, items, has_brackets, has_keys, has_words, is_spoiled } =
            std::mem::replace(&mut self.inner, outer);
        (self.key, self.is_value) = (Key::default(), false);
        // A clue may be the one list in an object.
        let is_clue = if has_keys { items.len() == 1 } else { !has_brackets && !has_words };
        if is_clue && !is_spoiled {
            self.inner.items.push(items.concat());
            self.inner.has_brackets = true;
            return;
        }
        self.inner.is_spoiled = true;
        if has_brackets && !is_spoiled && items.iter().any(|clue| !clue.is_empty()) {
            let entries = items.into_iter().map(Entry::Clue).collect();
            let name = key.text[..key.text.floor_char_boundary(40)].into();
            self.outline.lists.push(List { name, label: key.label, entries, fault: None });
        }
    }
}
