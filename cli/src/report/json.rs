//! JSON Lines: one object for each puzzle.

use gridwright_core::Candidates;
use gridwright_host::document::{Colour, Puzzle, Solution};
use gridwright_host::explain::Analysis;
use gridwright_host::format::printable;
use gridwright_host::solve::{Goal, Outcome, Verdict};
use serde::Serialize;

use super::{Report, analysis};
use crate::input::Entry;
use crate::status::Failure;

pub(crate) struct Json {
    pub(crate) goal: Goal,
}

impl Report for Json {
    fn listed(&self, entry: &Entry, number: u64, solution: &Solution) -> Vec<u8> {
        let mut record = if number == 1 { Record::open(entry) } else { Record::default() };
        record.solution(entry, number == 1, solution);
        record.0
    }

    fn answer(
        &self,
        entry: &Entry,
        listed: u64,
        result: &Result<Outcome, Failure>,
        analysis: &Analysis,
    ) -> Vec<u8> {
        let mut record = if listed == 0 { Record::open(entry) } else { Record::default() };
        let settled =
            result.iter().filter(|outcome| !matches!(outcome.verdict, Verdict::Unknown(_)));
        for (place, solution) in settled.flat_map(|outcome| &outcome.solutions).enumerate() {
            record.solution(entry, place == 0, solution);
        }
        record.0.push(b']');
        match result {
            Ok(outcome) => self.outcome(&mut record, outcome),
            Err(failure) => {
                record.field("verdict", "error");
                record.text("message", &failure.message);
                record.field("seconds", 0.0);
            }
        }
        if let Ok(document) = &entry.document {
            analysis::fields(&document.puzzle, analysis)
                .into_iter()
                .for_each(|(key, value)| record.field(key, value));
        }
        record.0.extend(b"}\n");
        record.0
    }
}

impl Json {
    fn outcome(&self, record: &mut Record, outcome: &Outcome) {
        record.field("verdict", outcome.verdict.name());
        if let (Goal::Check, Some(line_solvable)) = (self.goal, outcome.line_solvable) {
            record.field("line_solvable", line_solvable);
        }
        if let (Goal::Count | Goal::List(_), Some(count)) = (self.goal, &outcome.count) {
            record.field("count", count.to_string());
        }
        if let Some(board) = &outcome.stalled {
            let row = |row: &[Candidates]| row.iter().map(|cell| cell.single()).collect::<Vec<_>>();
            record.field("partial", board.rows().map(row).collect::<Vec<_>>());
        }
        if let Some(message) = &outcome.message {
            record.text("message", message);
        }
        record.field("seconds", outcome.time.as_secs_f64());
    }
}

/// Part of an object, written key by key so that its `solutions` can be streamed.
#[derive(Default)]
struct Record(Vec<u8>);

impl Record {
    /// What is known before solving, up to the opening of `solutions`.
    fn open(entry: &Entry) -> Self {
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
        record.0.extend(b",\"solutions\":[");
        record
    }

    fn solution(&mut self, entry: &Entry, is_first: bool, solution: &Solution) {
        self.0.extend((!is_first).then_some(b','));
        match entry.document.as_ref().map(|document| &document.puzzle) {
            Ok(Puzzle::Tour(tour)) => {
                let cells = tour.path(solution).into_iter();
                self.value(
                    cells.map(|cell| [cell.row() + 1, cell.column() + 1]).collect::<Vec<_>>(),
                );
            }
            // Many readers of JSON would round numbers of 60 bits.
            Ok(Puzzle::XorKakuro(_)) => {
                self.value(solution.map(u64::to_string).rows().collect::<Vec<_>>());
            }
            _ => self.value(solution.rows().collect::<Vec<_>>()),
        }
    }

    fn field(&mut self, key: &str, value: impl Serialize) {
        self.0.push(b',');
        self.value(key);
        self.0.push(b':');
        self.value(value);
    }

    /// A user's text. JSON lets some control characters stand, so those are escaped too.
    fn text(&mut self, key: &str, text: &str) {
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

    fn value(&mut self, value: impl Serialize) {
        serde_json::to_writer(&mut self.0, &value)
            .expect("numbers, texts and lists always serialise");
    }
}
