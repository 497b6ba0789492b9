//! Packets, and packets as constants.

use super::{fixture, one, written};
use crate::document::{Document, Kind, Puzzle};
use crate::format::{self, Format, ReadOptions};

/// One puzzle of each family, less what a packet has no room for.
fn every_family() -> Vec<Document> {
    let bare = |kind: &Kind| {
        let mut puzzle = one(&fixture(&format!("version-1/{kind}.grid"))).puzzle;
        match &mut puzzle {
            Puzzle::Nonogram(nonogram) => nonogram.picture = None,
            Puzzle::Runs(runs) => runs.picture = None,
            _ => {}
        }
        Document::new(puzzle)
    };
    Kind::ALL.iter().map(bare).collect()
}

fn version_1() -> Vec<u8> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../fixtures/wire");
    std::fs::read(format!("{folder}/version-1.gwp")).unwrap()
}

#[test]
fn version_1_opens_for_good() {
    assert_eq!(format::read(&version_1(), &ReadOptions::default()).unwrap(), every_family());
}

#[test]
fn version_1_is_what_is_written() {
    assert_eq!(format::write(&every_family(), Format::Wire).unwrap(), version_1());
}

#[test]
fn a_damaged_file_says_which_puzzle() {
    let mut bytes = version_1();
    bytes.pop();
    let error = format::read(&bytes, &ReadOptions::default()).unwrap_err();
    assert_eq!(error.message(), "puzzle 6: the packet is cut short");
}

#[test]
fn constants_hold_the_packets_under_names_that_compile() {
    let mut documents = every_family();
    for (document, title) in documents.iter_mut().zip(["*/ 3 owls!", "3 Owls", "猫", "4"]) {
        document.metadata.title = title.to_owned();
    }
    for language in [Format::RustConstants, Format::CConstants] {
        let source = written(&documents, language);
        let words = source.split(|c: char| !c.is_alphanumeric() && c != '_');
        let bytes = words.clone().filter_map(|word| word.strip_prefix("0x"));
        assert!(bytes.map(|hex| u8::from_str_radix(hex, 16).unwrap()).eq(version_1()));
        let names: Vec<_> = words.filter_map(|word| word.strip_prefix("PUZZLE")).collect();
        assert_eq!(names, ["_3_OWLS", "_3_OWLS_2", "", "_4", "_5", "_6"]);
    }
}

#[test]
fn the_firmware_examples_hold_the_current_constants() {
    let documents = super::read(&fixture("../firmware/puzzles.grid")).unwrap();
    let rust = fixture("../../core/firmware/src/puzzles.rs");
    assert_eq!(written(&documents, Format::RustConstants), rust);
    let c = fixture("../../core/ffi/example/puzzles.h");
    assert_eq!(written(&documents, Format::CConstants), c);
}
