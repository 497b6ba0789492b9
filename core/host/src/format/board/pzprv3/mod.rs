//! The file that puzz.link saves: `pzprv3`, the family, the rows, the columns, the family's own
//! lines, and perhaps `info:` with JSON. `/` may stand for a line end.

mod kakuro;
mod nonogram;
mod rows;

use serde_json::{Map, Value, json};

use crate::document::{Document, Kind, Metadata, Puzzle};
use crate::format::found::{self, Note, Puzzles};
use crate::format::spec::{Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Page, Text, only_word, quoted};
use crate::format::{ReadError, WriteError};
pub(crate) use kakuro::{check_bordered, stated};
use rows::Rows;

pub(crate) const SPEC: Spec = Spec {
    name: "pzprv3",
    description: "puzz.link file",
    extensions: &["pzprv3"],
    kinds: &[Kind::Kakuro, Kind::Nonogram],
    holds: &[],
    reader: Reader::Text { resembles, read },
    writer: Writer::One(write),
};

const MARK: &str = "pzprv3";

/// The keys of the metadata under `info:`, and ours for them.
const KEYS: [(&str, &str); 3] =
    [("author", "author"), ("source", "source"), ("comment", "description")];

fn is_mark(line: &Line) -> bool {
    let text = line.text.trim_start_matches('"');
    text.split_at_checked(MARK.len()).is_some_and(|(word, rest)| {
        word.eq_ignore_ascii_case(MARK) && !rest.starts_with([' ', ':'])
    })
}

fn resembles(text: &Text) -> Likeness {
    Likeness::certain_if(text.head().any(|line| is_mark(&line)))
}

/// The note for a `v:`, which marks a puzzle with rules of its own that it does not state.
pub(crate) fn variant(part: &str) -> Option<Note> {
    part.starts_with("v:").then(|| {
        Note::new(
            "this is marked as a variant whose rules are not given; the plain rules were used",
        )
    })
}

fn read(text: &Text) -> Puzzles {
    let lines = text.lines().skip_while(|line| !is_mark(line));
    let parts = lines.flat_map(|line| line.text.split('/').map(move |part| line.part(part)));
    let mut parts = parts.filter(|line| !line.is_blank());
    let last = parts.next().ok_or_else(|| ReadError::new("expected `pzprv3`").on_line(1))?;
    let mut rows = Rows { parts: &mut parts, last };
    let name = rows.next("the puzzle's type")?;
    let read = match only_word(name.text).to_ascii_lowercase().as_str() {
        "kakuro" => kakuro::read,
        "nonogram" => nonogram::read,
        _ => {
            let found = quoted(name.text);
            return Err(name.error(format_args!(
                "this is a file for {found}; kakuro and nonogram are supported"
            )));
        }
    };
    let mut side = || rows.next("the size").and_then(|line| line.numbers(line.text, "a side"));
    let ([height], [width]) = (side()?, side()?);
    let mut document = read(text, &mut rows, [width, height])?;
    document.progress.take_if(|marks| marks.items().iter().all(|mark| *mark == Default::default()));
    document.metadata = metadata(text);
    found::one(
        document,
        text.head().take_while(|line| !is_mark(line)).find_map(|line| variant(line.text)),
    )
}

fn metadata(text: &Text) -> Metadata {
    const LONGEST: usize = 1 << 20;
    let info = text.typed().split_once("info:{").map_or("", |(_, rest)| rest);
    // The history of moves comes after the metadata, and may be long.
    let fields = info
        .split_once("\"metadata\":")
        .map_or("", |(_, rest)| &rest[..rest.floor_char_boundary(LONGEST)]);
    let fields = serde_json::Deserializer::from_str(fields).into_iter::<Value>().next();
    let (fields, mut metadata) =
        (fields.and_then(Result::ok).unwrap_or_default(), Metadata::default());
    for (theirs, ours) in KEYS {
        metadata.add(ours, fields[theirs].as_str().unwrap_or(""));
    }
    metadata
}

fn write(document: &Document) -> Written {
    let mut page = Page::default();
    page.line(MARK);
    match &document.puzzle {
        Puzzle::Kakuro(board) => kakuro::write(&mut page, board, document.progress.as_ref())?,
        Puzzle::Nonogram(it) => nonogram::write(&mut page, it, document.progress.as_ref())?,
        _ => return Err(WriteError::wrong_kind(document)),
    }
    let mut own = document.metadata.clone();
    let field = |(theirs, ours): (&str, &str)| {
        let text = own.field_mut(ours).filter(|text| !text.is_empty())?;
        Some((theirs.to_owned(), Value::from(text.as_str())))
    };
    let fields: Map<_, _> = KEYS.into_iter().filter_map(field).collect();
    if !fields.is_empty() {
        page.line(format_args!("info:{}", json!({ "metadata": fields })));
    }
    Ok(page.into_bytes())
}
