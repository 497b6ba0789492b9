//! A saved game of Simon Tatham's collection: lines of `KEY     :length:value`.

use super::tatham;
use crate::document::{Document, Kind};
use crate::format::ReadError;
use crate::format::found::{Note, Puzzles, one};
use crate::format::spec::{Likeness, Reader, Spec, Writer};
use crate::format::text::{Line, Text, number, quoted};

pub(crate) const SPEC: Spec = Spec {
    name: "saved-game",
    description: "saved game of Pattern or Unruly",
    extensions: &[],
    kinds: &[Kind::Nonogram, Kind::Binary],
    holds: &[],
    reader: Reader::Text {
        resembles: |text| Likeness::certain_if(text.head().any(|it| has_key(&it, "SAVEFILE"))),
        read,
    },
    writer: Writer::None,
};

fn has_key(line: &Line, key: &str) -> bool {
    line.text.split_once(':').is_some_and(|(own, _)| own.trim().eq_ignore_ascii_case(key))
}

fn value<'t>(text: &'t Text, key: &str) -> Result<(Line<'t>, &'t str), ReadError> {
    let line = text.lines().find(|line| has_key(line, key));
    let line = line.ok_or_else(|| ReadError::new(format_args!("this saved game has no {key}")))?;
    match line.text.splitn(3, ':').collect::<Vec<_>>()[..] {
        [_, length, value] if number(length) == Some(value.len()) => Ok((line, value)),
        _ => Err(line.expected("a length and a value of that length", line.text)),
    }
}

fn read(text: &Text) -> Puzzles {
    let read = match value(text, "GAME")? {
        (_, game) if game.eq_ignore_ascii_case("Pattern") => tatham::read_pattern,
        (_, game) if game.eq_ignore_ascii_case("Unruly") => tatham::read_unruly,
        (line, game) => {
            let game = quoted(game);
            return Err(line.error(format_args!(
                "this is a game of {game}; Pattern and Unruly are supported"
            )));
        }
    };
    let ((_, size), (line, description)) = (value(text, "CPARAMS")?, value(text, "DESC")?);
    let puzzle = read(text, &line, &format!("{size}:{description}"))?;
    let has_moves = text.lines().any(|line| has_key(&line, "MOVE"));
    one(Document::new(puzzle), has_moves.then(|| Note::new("the player's moves were left aside")))
}
