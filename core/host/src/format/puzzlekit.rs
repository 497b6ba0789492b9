//! puzzlekit's collections of janko.at puzzles:
//! `{"name": "Kakuro", "data": {"1_10x12": {"problem": "..", "source": ".."}, ..}}`.

use std::mem::swap;

use serde_json::Value;

use super::board::janko;
use super::found::{self, Found, Puzzles};
use super::nonogram::lists;
use super::spec::{Likeness, Reader, Spec, Writer};
use super::text::{Line, Text, quoted};
use super::{ReadError, Remedy};
use crate::document::{Grid, Kind, Puzzle};

pub(super) const SPEC: Spec = Spec {
    name: "puzzlekit",
    description: "puzzlekit JSON collection",
    extensions: &[],
    kinds: &[Kind::Nonogram, Kind::Binary, Kind::Kakuro, Kind::Tour],
    holds: &[],
    reader: Reader::Text { resembles, read },
    writer: Writer::None,
};

/// A tree of JSON values takes many times the room of its text.
const MAX_BYTES: usize = 32 << 20;

const FAMILIES: [(&str, &Spec); 4] = [
    ("Nonogram", &lists::NIN),
    ("Binairo", &janko::BINAIRO),
    ("Kakuro", &janko::KAKURO),
    ("SimpleLoop", &janko::SIMPLE_LOOP),
];

/// How many lines of titles there are, and what follows them.
fn below_titles<'t>(text: &'t Text) -> (usize, &'t str) {
    let is_title =
        |line: &Line| line.is_blank() || (!line.text.starts_with('{') && line.is_prose());
    let titles = text.head().take_while(is_title).count();
    (titles, text.typed().splitn(titles + 1, '\n').nth(titles).unwrap_or(""))
}

fn resembles(text: &Text) -> Likeness {
    let json = below_titles(text).1.trim_start();
    let has_keys = ["\"data\"", "\"problem\""].iter().all(|key| json.contains(key));
    Likeness::certain_if(json.starts_with('{') && has_keys)
}

fn read(text: &Text) -> Puzzles {
    if text.typed().len() > MAX_BYTES {
        return Err(ReadError::new(format_args!(
            "JSON is over the limit of {} MiB",
            MAX_BYTES >> 20
        )));
    }
    let (titles, json) = below_titles(text);
    // Blank lines stand in for the titles, so that errors count lines as the file does.
    let root: Value = serde_json::from_str(&("\n".repeat(titles) + json))
        .map_err(|error| ReadError::new(&error).on_line(error.line()))?;
    let entries = root["data"].as_object();
    let entries =
        entries.ok_or_else(|| ReadError::new("this JSON has no puzzles under \"data\""))?;
    let name = root["name"].as_str().map(str::trim).filter(|name| !name.is_empty());
    let is_it = |family: &&(&str, &Spec)| match name {
        Some(name) => family.0.eq_ignore_ascii_case(name),
        None => text.kind == Some(family.1.kinds[0]),
    };
    let (_, spec) = FAMILIES.iter().find(is_it).ok_or_else(|| match name {
        Some(name) => ReadError::new(format_args!("{} puzzles are not supported", quoted(name))),
        None => {
            ReadError::new("this collection does not name its family").advising(Remedy::NameKind)
        }
    })?;
    found::set(entries.iter().map(|(id, entry)| {
        let problem = (entry["problem"].as_str().unwrap_or(""), spec.name);
        let first = |part: &Text| {
            spec.read(part)?
                .into_iter()
                .next()
                .unwrap_or_else(|| Err(ReadError::new("it is empty")))
        };
        let located = |error| ReadError::new(format_args!("{}: {error}", quoted(id)));
        let Found { mut document, .. } = text.read_part(problem, first).map_err(located)?;
        text.allowance.spend(id.len())?;
        document.metadata.add("title", id);
        document.metadata.add("source", entry["source"].as_str().unwrap_or(""));
        // The height comes first and so do the columns, which is `.nin` transposed.
        if let Puzzle::Nonogram(nonogram) = &mut document.puzzle {
            swap(&mut nonogram.rows, &mut nonogram.columns);
            nonogram.givens = Grid::filled(nonogram.givens.size().transposed(), None);
        }
        Ok(Found::plain(document))
    }))
}
