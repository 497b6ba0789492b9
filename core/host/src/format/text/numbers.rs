//! Formats that are a stream of numbers, wherever the lines break.

use super::lines::is_separator;
use super::{Line, Lines};
use crate::format::ReadError;

pub(crate) struct Numbers<'t> {
    lines: Lines<'t>,
    /// The line of the last word taken.
    pub(crate) line: Line<'t>,
    rest: &'t str,
}

impl<'t> Numbers<'t> {
    pub(crate) fn new(mut lines: Lines<'t>) -> Result<Self, ReadError> {
        let line = lines.expect("the size")?;
        Ok(Self { lines, line, rest: line.text })
    }

    /// The next word; `what` names it for the error.
    pub(crate) fn word(&mut self, what: &str) -> Result<&'t str, ReadError> {
        self.rest = self.rest.trim_start_matches(is_separator);
        if self.rest.is_empty() {
            self.line = self.lines.expect(what)?;
            self.rest = self.line.text.trim_start_matches(is_separator);
        }
        let (word, rest) = self.rest.split_once(is_separator).unwrap_or((self.rest, ""));
        self.rest = rest.trim_start_matches(is_separator);
        Ok(word)
    }

    /// The next word as a number.
    #[inline]
    pub(crate) fn take<T: TryFrom<u64>>(&mut self, what: &str) -> Result<T, ReadError> {
        // Nearly every number is followed by one space.
        let (value, digits) = leading_number(self.rest.as_bytes());
        if digits > 0
            && self.rest.as_bytes().get(digits) == Some(&b' ')
            && let Ok(value) = T::try_from(value)
        {
            self.rest = &self.rest[digits + 1..];
            return Ok(value);
        }
        self.take_slowly(what)
    }

    #[inline(never)]
    fn take_slowly<T: TryFrom<u64>>(&mut self, what: &str) -> Result<T, ReadError> {
        let word = self.word(what)?;
        self.line.number(word, what)
    }

    /// Checks that no number is left.
    pub(crate) fn finish(self, after: &str) -> Result<(), ReadError> {
        match self.rest.trim_matches(is_separator) {
            "" => self.lines.finish(after),
            rest => Err(self.line.expected(format_args!("nothing after {after}"), rest)),
        }
    }
}

/// The value and the count of the digits that open `bytes`, as many as cannot overflow.
#[inline]
pub(crate) fn leading_number(bytes: &[u8]) -> (u64, usize) {
    const SAFE_DIGITS: usize = u64::MAX.ilog10() as usize;
    let (mut value, mut digits) = (0, 0);
    while let Some(digit @ b'0'..=b'9') = bytes.get(digits)
        && digits < SAFE_DIGITS
    {
        value = 10 * value + u64::from(digit - b'0');
        digits += 1;
    }
    (value, digits)
}
