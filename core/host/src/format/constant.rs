//! Packets as source code, to compile into firmware.

use std::collections::HashSet;
use std::fmt::Write;

use super::spec::{Feature, Reader, Spec, Writer, Written};
use super::wire;
use crate::document::{Document, Kind};

pub(super) const RUST: Spec = Spec {
    name: "rust",
    description: "Packets as Rust constants",
    extensions: &["rs"],
    kinds: Kind::ALL,
    holds: Feature::ALL,
    reader: Reader::None,
    writer: Writer::Set(write_rust),
};

pub(super) const C: Spec = Spec {
    name: "c",
    description: "Packets as C constants",
    extensions: &["h", "c"],
    writer: Writer::Set(write_c),
    ..RUST
};

const NOTICE: &str = "Made by `gridwright convert`. Each constant is one puzzle's packet.";

fn write_rust(documents: &[Document]) -> Written {
    write(documents, format!("// {NOTICE}\n"), |Constant { name, summary, bytes }| {
        format!("/// {summary}\n#[rustfmt::skip]\npub const {name}: &[u8] = &[\n{bytes}];\n")
    })
}

fn write_c(documents: &[Document]) -> Written {
    let opening = format!("/* {NOTICE} */\n\n#include <stdint.h>\n");
    write(documents, opening, |Constant { name, summary, bytes }| {
        format!("/* {summary} */\nstatic const uint8_t {name}[] = {{\n{bytes}}};\n")
    })
}

/// The parts of a declaration. None holds a user's text as it was typed.
struct Constant {
    name: String,
    summary: String,
    bytes: String,
}

fn write(documents: &[Document], mut source: String, declare: fn(Constant) -> String) -> Written {
    let mut names = HashSet::new();
    for (place, document) in (1..).zip(documents) {
        let mut name = name_for(&document.metadata.title);
        while !names.insert(name.clone()) {
            name = format!("{name}_{place}");
        }
        let summary = format!("{}, {}", document.puzzle.kind(), document.puzzle.size());
        source.push('\n');
        source += &declare(Constant { name, summary, bytes: rows_of_hex(&wire::write(document)?) });
    }
    Ok(source.into_bytes())
}

/// `PUZZLE`, then the first words of the title.
fn name_for(title: &str) -> String {
    let words = title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.take(6).fold("PUZZLE".to_owned(), |name, word| name + "_" + &word.to_ascii_uppercase())
}

fn rows_of_hex(bytes: &[u8]) -> String {
    let mut text = String::new();
    for row in bytes.chunks(16) {
        text += "   ";
        row.iter().for_each(|byte| _ = write!(text, " {byte:#04x},"));
        text.push('\n');
    }
    text
}
