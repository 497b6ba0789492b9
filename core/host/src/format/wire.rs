//! The core's packets, one after another in a file.

use gridwright_core::wire::{self, Packet};
use gridwright_core::words_for;

use super::found::{self, Found, Puzzles};
use super::limits::Allowance;
use super::meaning::meaning;
use super::spec::{Feature, Reader, Spec, Writer, Written};
use super::{ReadError, WriteError};
use crate::document::{Document, Kind, Puzzle};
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
    // The core narrows a clue that nothing can meet to another such clue.
    match unpack(&bytes, &Allowance::default()).map(meaning) {
        Ok(back) if back != meaning(document.puzzle.clone()) => {
            Err(WriteError::no_room("so large a clue"))
        }
        _ => Ok(bytes),
    }
}

fn recognises(bytes: &[u8]) -> bool {
    !bytes.is_empty() && Packet::length(bytes) != Err(wire::Error::NotAPacket)
}

fn read(mut bytes: &[u8]) -> Puzzles {
    let allowance = Allowance::default();
    let packets = std::iter::from_fn(|| {
        let packet = Some(bytes).filter(|bytes| !bytes.is_empty())?;
        // A packet with no sound length takes the rest of the file with it.
        let rest = Packet::length(packet).ok().and_then(|length| packet.get(length..));
        let is_marked = |rest: &&[u8]| recognises(rest) || Packet::open(packet).is_ok();
        bytes = rest.filter(is_marked).unwrap_or_default();
        Some(packet)
    });
    found::set(packets.zip(1..).map(|(packet, number)| {
        let puzzle =
            unpack(packet, &allowance).map_err(|it| it.within(format_args!("puzzle {number}")))?;
        Ok(Found::plain(Document::new(puzzle)))
    }))
}

fn unpack(bytes: &[u8], allowance: &Allowance) -> Result<Puzzle, ReadError> {
    let packet = Packet::open(bytes).map_err(ReadError::new)?;
    let kind = families::kind_in(&packet).map_err(ReadError::new)?;
    allowance.board(kind, packet.size().width(), packet.size().height())?;
    allowance.spend(packet.unpacked_bytes())?;
    let mut memory = vec![0; words_for(packet.unpacked_bytes())];
    (families::home(kind).unpack)(&packet, &mut memory).map_err(ReadError::new)
}
