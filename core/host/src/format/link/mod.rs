//! Puzzles that fit on one line: game IDs and URLs. A file may list any number of them.

pub(super) mod puzzlink;
pub(super) mod saved;
pub(super) mod tatham;

use super::ReadError;
use super::found::{self, Found, Puzzles};
use super::spec::Likeness;
use super::text::{Line, Text, only_word};
use crate::document::Document;

/// Whether the text is a game ID or a puzz.link URL, and so is itself the content to [`read`].
///
/// ```
/// use gridwright_host::format::is_link;
///
/// assert!(is_link("3x2:1/2/1/3/1") && !is_link("3x2.txt"));
/// ```
///
/// [`read`]: super::read
pub fn is_link(text: &str) -> bool {
    let text = text.trim();
    tatham::is_pattern(text) || tatham::is_unruly(text) || puzzlink::is_url(text)
}

fn resembles(text: &Text, is_link: fn(&str) -> bool) -> Likeness {
    let first = text.head().find(|line| !is_title(line));
    Likeness::certain_if(first.is_some_and(|line| is_link(only_word(line.text))))
}

/// A link reads as prose too, so a title must not look like even a damaged one.
fn is_title(line: &Line) -> bool {
    let text = only_word(line.text);
    let is_plain_address = text.starts_with("http") && !text.contains(['?', '#']);
    let is_like_id = line.starts_with_digit() && text.contains(char::is_alphabetic);
    let is_like_link =
        !text.contains(' ') && (is_like_id || text.contains('/')) && !is_plain_address;
    line.is_blank() || line.is_comment() || (line.is_prose() && !is_like_link && !is_link(text))
}

/// The puzzle on each line. Kinds of link may be mixed.
fn read(text: &Text) -> Puzzles {
    let puzzle = |line: Line| -> Result<Found, ReadError> {
        let link = only_word(line.text);
        let read = match link {
            _ if tatham::is_pattern(link) => tatham::read_pattern,
            _ if tatham::is_unruly(link) => tatham::read_unruly,
            _ if puzzlink::is_url(link) => puzzlink::read,
            _ => return Err(line.expected("a game ID or a puzz.link URL", link)),
        };
        let puzzle = read(text, &line, link).map_err(|error| error.on_line(line.number))?;
        Ok(Found::new(Document::new(puzzle), puzzlink::variant(link)))
    };
    found::set(text.lines().filter(|line| !is_title(line)).map(puzzle))
}
