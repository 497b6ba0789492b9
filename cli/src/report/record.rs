//! Writing one line of JSON.

use gridwright_core::Cell;
use gridwright_host::document::{Colour, Puzzle};
use gridwright_host::format::printable;
use serde::Serialize;

use crate::input::Entry;

/// Part of an object, written key by key so that its `solutions` can be streamed.
#[derive(Default)]
pub(super) struct Record(pub(super) Vec<u8>);

impl Record {
    /// The keys with which every record starts.
    pub(super) fn about(entry: &Entry) -> Self {
        let puzzle = entry.document.as_ref().ok().map(|document| &document.puzzle);
        let mut record = Self::default();
        record.text("source", &entry.source);
        record.0[0] = b'{';
        record.field("index", entry.index);
        record.field("kind", puzzle.map(|puzzle| puzzle.kind().name()));
        if let Some(Puzzle::Nonogram(nonogram)) = puzzle {
            record.field(
                "palette",
                nonogram.palette.iter().map(Colour::to_string).collect::<Vec<_>>(),
            );
        }
        if !entry.notes.is_empty() {
            record.field("notes", &entry.notes);
        }
        record
    }

    /// The finished line.
    pub(super) fn close(mut self) -> Vec<u8> {
        self.0.extend(b"}\n");
        self.0
    }

    pub(super) fn field(&mut self, key: &str, value: impl Serialize) {
        self.0.push(b',');
        self.value(key);
        self.0.push(b':');
        self.value(value);
    }

    /// A user's text. JSON lets some control characters stand, so those are escaped too.
    pub(super) fn text(&mut self, key: &str, text: &str) {
        let start = self.0.len();
        self.field(key, text);
        let field = self.0.split_off(start);
        for character in String::from_utf8_lossy(&field).chars() {
            let plain = character.to_string();
            let is_safe = printable(&plain) == plain;
            self.0.extend(
                if is_safe { plain } else { format!("\\u{:04x}", u32::from(character)) }.bytes(),
            );
        }
    }

    pub(super) fn value(&mut self, value: impl Serialize) {
        serde_json::to_writer(&mut self.0, &value)
            .expect("numbers, texts and lists always serialise");
    }
}

/// A cell in JSON: its row and column, from 1.
pub(super) fn address(cell: Cell) -> [usize; 2] {
    [cell.row() + 1, cell.column() + 1]
}
