//! A saved game as text: a version, a checksum, the record as entries, an empty line, and then as
//! `.grid` the puzzle with its marks, once for the game and once for each checkpoint.

use gridwright_core::{Axis, Cell, Line};
use gridwright_host::document::{Grid, Mark};
use gridwright_host::format::{self, Format, ReadOptions, WriteError};

use super::entries::Entries;
use crate::model::{Fingerprint, PlayRecord, SavedGame, Tick, Win};

const SIGNATURE: &str = "gridwright-game ";
const VERSION: u32 = 1;

pub(super) enum Unreadable {
    Damaged,
    /// It is whole, for all that this version can tell.
    FromLaterVersion,
}

pub(super) fn write(SavedGame { document, record }: &SavedGame) -> Result<Vec<u8>, WriteError> {
    let mut entries = Entries::default();
    entries.set("name", [&record.name]);
    entries.set("seconds", [record.seconds]);
    entries.set("hints", [record.hints]);
    entries.set("won-seconds", record.win.map(|win| win.seconds));
    entries.set("won-hints", record.win.map(|win| win.hints));
    entries.set("revealed", record.is_revealed.then_some(true));
    entries.set("tick", record.ticks.iter().map(spell_tick));
    entries.set("seen", &record.seen);
    let mut documents = vec![document.clone(); 1 + record.checkpoints.len()];
    for (document, marks) in documents[1..].iter_mut().zip(&record.checkpoints) {
        document.progress = Some(Grid::clone(marks));
    }
    let body =
        [(entries.text() + "\n").into_bytes(), format::write(&documents, Format::Grid)?].concat();
    let head = format!("{SIGNATURE}{VERSION}\ncheck {}\n", Fingerprint::of_bytes(&body));
    Ok([head.into_bytes(), body].concat())
}

pub(super) fn read(bytes: &[u8]) -> Result<SavedGame, Unreadable> {
    let text = String::from_utf8_lossy(bytes);
    let (first, rest) = text.split_once('\n').ok_or(Unreadable::Damaged)?;
    match first.strip_prefix(SIGNATURE).and_then(|version| version.parse::<u32>().ok()) {
        Some(VERSION) => {}
        Some(version) if version > VERSION => return Err(Unreadable::FromLaterVersion),
        _ => return Err(Unreadable::Damaged),
    }
    let (check, body) = rest.split_once('\n').ok_or(Unreadable::Damaged)?;
    if check != format!("check {}", Fingerprint::of_bytes(body.as_bytes())) {
        return Err(Unreadable::Damaged);
    }
    read_body(body).ok_or(Unreadable::FromLaterVersion)
}

fn read_body(body: &str) -> Option<SavedGame> {
    let (entries, grids) = body.split_once("\n\n")?;
    let entries = Entries::parse(entries);
    let mut documents = format::read(grids.as_bytes(), &ReadOptions::default()).ok()?.into_iter();
    let document = documents.next()?;
    let blank = || Grid::filled(document.puzzle.size(), Mark::default());
    let win = entries.value("won-seconds").zip(entries.value("won-hints"));
    let record = PlayRecord {
        name: format::printable(entries.values("name").last().unwrap_or_default()).into(),
        seconds: entries.value("seconds")?,
        hints: entries.value("hints")?,
        win: win.map(|(seconds, hints)| Win { seconds, hints }),
        is_revealed: entries.value("revealed").unwrap_or(false),
        ticks: entries.values("tick").filter_map(read_tick).collect(),
        checkpoints: documents.map(|kept| kept.progress.unwrap_or_else(blank).into()).collect(),
        seen: entries.values("seen").filter_map(Fingerprint::parse).collect(),
    };
    Some(SavedGame { document, record })
}

/// The line's way, the row and column of its first cell, its length, and the number's place.
fn spell_tick(&(line, place): &Tick) -> String {
    let (way, first) = (if line.axis() == Axis::Row { "across" } else { "down" }, line.cell(0));
    format!("{way} {} {} {} {place}", first.row(), first.column(), line.length())
}

fn read_tick(text: &str) -> Option<Tick> {
    let (way, numbers) = text.split_once(' ')?;
    let numbers: Option<Vec<usize>> =
        numbers.split(' ').map(|number| number.parse().ok()).collect();
    let [row, column, length, place] = numbers?.try_into().ok()?;
    let axis = if way == "across" { Axis::Row } else { Axis::Column };
    Some((Line::new(axis, Cell::new(row, column), length), place))
}
