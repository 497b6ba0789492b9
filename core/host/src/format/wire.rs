//! The core's packets, one after another in a file.

use gridwright_core::wire::{self, Packet};
use gridwright_core::words_for;

use super::limits::Allowance;
use super::spec::{Documents, Feature, Reader, Spec, Writer, Written};
use super::{ReadError, WriteError};
use crate::document::{Document, Kind};
use crate::families;

pub(super) const SPEC: Spec = Spec {
    name: "wire",
    description: "Compact packets for firmware",
    extensions: &["gwp"],
    kinds: Kind::ALL,
    holds: Feature::ALL,
    reader: Reader::Bytes { recognises, read },
    writer: Writer::Joined(write, ""),
};

pub(super) fn write(document: &Document) -> Written {
    let mut bytes = Vec::new();
    families::adapt(&document.puzzle)
        .pack(&mut |byte| bytes.push(byte))
        .map_err(WriteError::new)?;
    Ok(bytes)
}

fn recognises(bytes: &[u8]) -> bool {
    !bytes.is_empty() && Packet::length(bytes) != Err(wire::Error::NotAPacket)
}

fn read(mut bytes: &[u8]) -> Documents {
    let (allowance, mut documents) = (Allowance::default(), Vec::new());
    while !bytes.is_empty() {
        let number = documents.len() + 1;
        let located = |error| ReadError::new(format_args!("puzzle {number}: {error}"));
        let packet = Packet::open(bytes).map_err(located)?;
        let kind = families::kind_in(&packet).map_err(located)?;
        allowance.board(kind, packet.size().width(), packet.size().height())?;
        allowance.spend(packet.unpacked_bytes())?;
        let mut memory = vec![0; words_for(packet.unpacked_bytes())];
        let puzzle = (families::home(kind).unpack)(&packet, &mut memory).map_err(located)?;
        documents.push(Document::new(puzzle));
        bytes = &bytes[Packet::length(bytes).map_err(located)?..];
    }
    Ok(documents)
}
