//! puzzlekit's collections of janko.at puzzles:
//! `{"name": "Kakuro", "data": {"1_10x12": {"problem": "..", "source": ".."}, ..}}`.

use std::mem::swap;

use serde_json::Value;

use super::board::janko;
use super::nonogram::lists;
use super::spec::{Documents, Likeness, Reader, Spec, Writer};
use super::text::{Line, Text, quoted};
use super::{ReadError, Remedy};
use crate::document::{Document, Grid, Kind, Puzzle};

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

type Read = fn(&Text) -> Documents;

const FAMILIES: [(&str, Kind, Read); 4] = [
    ("Nonogram", Kind::Nonogram, read_nonogram),
    ("Binairo", Kind::Binary, |text| janko::BINAIRO.read(text)),
    ("Kakuro", Kind::Kakuro, |text| janko::KAKURO.read(text)),
    ("SimpleLoop", Kind::Tour, |text| janko::SIMPLE_LOOP.read(text)),
];

/// How many lines of titles there are, and what follows them.
fn below_titles<'t>(text: &'t Text) -> (usize, &'t str) {
    let is_title =
        |line: &Line| line.is_blank() || (!line.text.starts_with('{') && line.is_prose());
    let titles = text.head().take_while(is_title).count();
    (titles, text.typed().splitn(titles + 1, '\n').nth(titles).unwrap_or(""))
}

fn resembles(text: &Text) -> Likeness {
    let inside = below_titles(text).1.trim_start().strip_prefix('{');
    Likeness::certain_if(inside.is_some_and(|inside| inside.trim_start().starts_with('"')))
}

fn read(text: &Text) -> Documents {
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
    let is_it = |family: &&(&str, Kind, Read)| match name {
        Some(name) => family.0.eq_ignore_ascii_case(name),
        None => text.kind == Some(family.1),
    };
    let (.., read) = FAMILIES.iter().find(is_it).ok_or_else(|| match name {
        Some(name) => ReadError::new(format_args!("{} puzzles are not supported", quoted(name))),
        None => {
            ReadError::new("this collection does not name its family").advising(Remedy::NameKind)
        }
    })?;
    let mut documents = Vec::new();
    for (id, entry) in entries {
        let problem = entry["problem"].as_str().unwrap_or("");
        let found = text.read_part(problem, *read);
        for mut document in
            found.map_err(|e| ReadError::new(format_args!("{}: {e}", quoted(id))))?
        {
            text.allowance.spend(id.len())?;
            document.metadata.add("title", id);
            document.metadata.add("source", entry["source"].as_str().unwrap_or(""));
            documents.push(document);
        }
    }
    Ok(documents)
}

/// The height comes first and so do the columns, which is `.nin` transposed.
fn read_nonogram(text: &Text) -> Documents {
    let mut documents = lists::NIN.read(text)?;
    for Document { puzzle, .. } in &mut documents {
        if let Puzzle::Nonogram(nonogram) = puzzle {
            swap(&mut nonogram.rows, &mut nonogram.columns);
            nonogram.givens = Grid::filled(nonogram.givens.size().transposed(), None);
        }
    }
    Ok(documents)
}
