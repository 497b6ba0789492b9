//! Numbered lines, and the numbers in them.

use std::fmt::Display;

use crate::format::error::{ReadError, quoted};

/// One line of a text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line<'t> {
    /// Counted from 1.
    pub(crate) number: usize,
    /// With no white space at either end.
    pub(crate) text: &'t str,
    /// With its white space, which is how a spreadsheet writes empty cells.
    pub(crate) untrimmed: &'t str,
    /// As typed, before look-alikes became ASCII one for one.
    typed: &'t str,
}

impl<'t> Line<'t> {
    #[cold]
    pub(crate) fn error(&self, message: impl Display) -> ReadError {
        ReadError::new(message).on_line(self.number)
    }

    /// An error for finding `found` on this line in the place of `wanted`.
    #[cold]
    pub(crate) fn expected(&self, wanted: impl Display, found: &str) -> ReadError {
        self.error(format_args!("expected {wanted}, found {}", quoted(found)))
    }

    /// Whether it holds nothing, or only a spreadsheet's empty cells.
    pub(crate) fn is_blank(&self) -> bool {
        self.text.chars().all(is_separator)
    }

    /// Whether it is a title or a comment: no row of any board, even with a slip of the finger.
    pub(crate) fn is_prose(&self) -> bool {
        let is_word = |letters: &str| {
            let is_no_symbol = |letter| !"xXoOlI".contains(letter);
            !letters.is_ascii() || (letters.len() > 1 && letters.chars().any(is_no_symbol))
        };
        let has_letters =
            || self.text.bytes().any(|byte| byte.is_ascii_alphabetic() || !byte.is_ascii());
        self.is_comment()
            || self.is_underline_or_date()
            || (has_letters() && self.text.split(|c: char| !c.is_alphabetic()).any(is_word))
    }

    fn is_underline_or_date(&self) -> bool {
        let digits = |part: &str| part.len() * usize::from(is_digits(part));
        (self.text.starts_with("===") && self.text.bytes().all(|byte| byte == b'='))
            || (self.text.len() == "2000-01-01".len()
                && self.text.starts_with('2')
                && self.text.split('-').map(digits).eq([4, 2, 2]))
    }

    /// `#` is also a hole and a divider, so a comment must hold something that those lines do not.
    pub(crate) fn is_comment(&self) -> bool {
        let is_no_square = |c: char| !is_separator(c) && !"#*xX._".contains(c);
        self.text.starts_with("//")
            || (self.text.starts_with(['#', '%']) && self.text.contains(is_no_square))
    }

    pub(crate) fn starts_with_digit(&self) -> bool {
        self.text.trim_start_matches(is_separator).starts_with(|c: char| c.is_ascii_digit())
    }

    /// How many numbers it holds; 0 if it holds anything else.
    pub(crate) fn count_of_numbers(&self) -> usize {
        // Empty cells between the numbers make it a row of a spreadsheet's board.
        if [",,", ";;"].iter().any(|pair| only_word(self.text).contains(pair)) {
            return 0;
        }
        size_words(self.text)
            .try_fold(0, |count, word| is_digits(word).then_some(count + 1))
            .unwrap_or(0)
    }

    /// A part of this line, as a line with the same number.
    pub(crate) fn part(&self, text: &'t str) -> Self {
        Self { number: self.number, text: text.trim(), untrimmed: text, typed: text }
    }

    /// What stands between spaces, commas and the like.
    pub(crate) fn words(&self) -> impl Iterator<Item = &'t str> + Clone + use<'t> {
        words(self.text)
    }

    /// The first word, less a colon or an equals sign, and the rest.
    pub(crate) fn key_and_value(&self) -> (&'t str, &'t str) {
        let ends_key = |c| is_separator(c) || c == ':' || c == '=';
        // A spreadsheet may have put the key in quotes.
        let text = self.text.trim_start_matches('"');
        let (key, rest) = text.split_at(text.find(ends_key).unwrap_or(text.len()));
        let rest = rest.strip_prefix('"').filter(|_| text != self.text).unwrap_or(rest);
        (key, rest.strip_prefix([':', '=', ',', ';']).unwrap_or(rest).trim_start())
    }

    /// The end of this line as it was typed, for a title. `tail` is the end of `text`.
    pub(crate) fn as_typed(&self, tail: &str) -> &'t str {
        let typed = self.typed.trim_end();
        let start = typed.char_indices().rev().take(tail.chars().count()).last();
        start.map_or("", |(start, _)| &typed[start..])
    }

    /// A word of this line as a number; `what` names it for the error.
    #[inline]
    pub(crate) fn number<T: TryFrom<u64>>(&self, word: &str, what: &str) -> Result<T, ReadError> {
        number(word).ok_or_else(|| {
            if is_digits(word) {
                self.error(format_args!("{} is too large for {what}", quoted(word)))
            } else {
                self.expected(what, word)
            }
        })
    }

    /// Exactly `N` numbers, which may also be joined by `x` as in a size.
    pub(crate) fn numbers<const N: usize>(
        &self,
        text: &str,
        what: &str,
    ) -> Result<[usize; N], ReadError> {
        let mut words = size_words(text);
        let mut numbers = [0; N];
        for number in &mut numbers {
            *number = self.number(words.next().ok_or_else(|| self.expected(what, text))?, what)?;
        }
        words.next().map_or(Ok(numbers), |_| Err(self.expected(what, text)))
    }
}

/// Whether it parts numbers: white space, or what a spreadsheet puts between and around cells.
#[inline]
pub(crate) fn is_separator(character: char) -> bool {
    matches!(character, ' ' | '\t' | ',' | ';' | '"')
}

pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(is_separator).filter(|word| !word.is_empty())
}

fn size_words(text: &str) -> impl Iterator<Item = &str> {
    let is_size = text.starts_with(|c: char| c.is_ascii_digit() || c == '"');
    let parts = text.split(move |c| is_separator(c) || (is_size && (c == 'x' || c == 'X')));
    parts.filter(|word| !word.is_empty())
}

/// A value of one word, less any quotes and empty cells that a spreadsheet added.
pub(crate) fn only_word(value: &str) -> &str {
    value.trim_matches(is_separator)
}

pub(crate) fn is_digits(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// Decimal digits alone, with no sign.
#[inline]
pub(crate) fn number<T: TryFrom<u64>>(word: &str) -> Option<T> {
    let value = word.parse::<u64>().ok().filter(|_| !word.starts_with('+'))?;
    T::try_from(value).ok()
}

/// A place in a text. Clone it to look ahead.
#[derive(Clone, Debug)]
pub(crate) struct Lines<'t> {
    rest: &'t str,
    /// The same lines as typed, if they differ.
    typed: Option<&'t str>,
    taken: usize,
}

impl<'t> Lines<'t> {
    pub(super) fn new(plain: &'t str, typed: Option<&'t str>) -> Self {
        Self { rest: plain, typed, taken: 0 }
    }

    pub(crate) fn peek(&self) -> Option<Line<'t>> {
        self.clone().next()
    }

    pub(crate) fn next_if(&mut self, wanted: impl FnOnce(&Line<'t>) -> bool) -> Option<Line<'t>> {
        let mut ahead = self.clone();
        ahead.next().filter(wanted).inspect(|_| *self = ahead)
    }

    /// Moves past the lines that are `unwanted`.
    pub(crate) fn pass(&mut self, unwanted: impl Fn(&Line<'t>) -> bool) {
        while self.next_if(&unwanted).is_some() {}
    }

    /// The next line that is not blank; `what` says what it should hold.
    pub(crate) fn expect(&mut self, what: impl Display) -> Result<Line<'t>, ReadError> {
        self.find(|line| !line.is_blank()).ok_or_else(|| self.ended_before(what))
    }

    #[cold]
    pub(crate) fn ended_before(&self, what: impl Display) -> ReadError {
        ReadError::new(format_args!("the text ends before {what}")).on_line(self.taken.max(1))
    }

    /// Checks that nothing is left but blank lines and remarks.
    pub(crate) fn finish(mut self, after: &str) -> Result<(), ReadError> {
        let extra = self.find(|line| !line.is_blank() && !line.is_prose());
        extra.map_or(Ok(()), |line| {
            Err(line.expected(format_args!("nothing after {after}"), line.text))
        })
    }
}

fn take_line<'t>(rest: &mut &'t str) -> &'t str {
    let end = memchr::memchr(b'\n', rest.as_bytes()).unwrap_or(rest.len());
    let line = &rest[..end];
    *rest = rest.get(end + 1..).unwrap_or("");
    line
}

impl<'t> Iterator for Lines<'t> {
    type Item = Line<'t>;

    fn next(&mut self) -> Option<Line<'t>> {
        if self.rest.is_empty() {
            return None;
        }
        let untrimmed = take_line(&mut self.rest);
        let typed = self.typed.as_mut().map_or(untrimmed, take_line);
        self.taken += 1;
        Some(Line { number: self.taken, text: untrimmed.trim(), untrimmed, typed })
    }
}
