//! The core's packets, one after another in a file.

use gridwright_core::wire::{self, Family, Packet, pack};
use gridwright_core::{Size, UNKNOWN, binary, kakuro, nonogram, runs, tour, words_for, xor_kakuro};

use super::limits::Allowance;
use super::spec::{Documents, Feature, Reader, Spec, Writer, Written};
use super::{ReadError, WriteError};
use crate::document::{
    Binary, Colour, Document, Grid, Kind, Nonogram, Puzzle, Runs, SumBoard, Tour,
};
use crate::solve;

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
    let send = |byte| bytes.push(byte);
    match &document.puzzle {
        Puzzle::Nonogram(nonogram) => {
            let palette: Vec<_> = nonogram.palette.iter().map(|colour| colour.0).collect();
            solve::nonogram::Adapter::new(nonogram).view().map(|view| pack(&view, &palette, send))
        }
        Puzzle::Runs(runs) => {
            solve::runs::Adapter::new(runs).view().map(|view| pack(&view, &[], send))
        }
        Puzzle::Binary(binary) => {
            solve::binary::Adapter::new(binary).view().map(|view| pack(&view, &[], send))
        }
        Puzzle::Kakuro(board) => {
            solve::kakuro::Adapter::new(board).view().map(|view| pack(&view, &[], send))
        }
        Puzzle::XorKakuro(board) => {
            solve::xor_kakuro::Adapter::new(board).view().map(|view| pack(&view, &[], send))
        }
        Puzzle::Tour(tour) => tour.view().map(|view| pack(&view, &[], send)),
    }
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
        let (kind, unpack) = reader_of(packet.family());
        allowance.board(kind, packet.size().width(), packet.size().height())?;
        allowance.spend(packet.unpacked_bytes())?;
        let mut memory = vec![0; words_for(packet.unpacked_bytes())];
        documents.push(Document::new(unpack(&packet, &mut memory).map_err(located)?));
        bytes = &bytes[Packet::length(bytes).map_err(located)?..];
    }
    Ok(documents)
}

type Unpacked = Result<Puzzle, wire::Error>;
type Unpacker = fn(&Packet<'_>, &mut [u64]) -> Unpacked;

fn reader_of(family: Family) -> (Kind, Unpacker) {
    match family {
        Family::Runs => (Kind::Runs, read_runs),
        Family::Binary => (Kind::Binary, read_binary),
        Family::Kakuro => (Kind::Kakuro, read_kakuro),
        Family::XorKakuro => (Kind::XorKakuro, read_xor_kakuro),
        Family::Tour => (Kind::Tour, read_tour),
        // A family that is missing above is refused as another family's.
        _ => (Kind::Nonogram, read_nonogram),
    }
}

fn read_nonogram(packet: &Packet<'_>, memory: &mut [u64]) -> Unpacked {
    let (view, _) = packet.unpack::<nonogram::Puzzle>(memory)?;
    let size = view.size();
    let mut rows: Vec<_> = size.lines().map(|line| view.clue(line).to_vec()).collect();
    let columns = rows.split_off(size.height());
    // Firmware may pack a puzzle with no palette: greys from white to black stand in.
    let grey = |value: usize| [(255 - 255 * value / view.colours().max(1)) as u8; 3];
    let mut packed = packet.palette();
    let palette = (0..=view.colours()).map(|value| Colour(packed.next().unwrap_or(grey(value))));
    let (palette, givens) = (palette.collect(), givens(size, view.givens()));
    Ok(Puzzle::Nonogram(Nonogram { palette, rows, columns, givens, picture: None }))
}

fn read_runs(packet: &Packet<'_>, memory: &mut [u64]) -> Unpacked {
    let (view, _) = packet.unpack::<runs::Puzzle>(memory)?;
    let mut rows: Vec<_> = view.counts().iter().map(|&count| count.into()).collect();
    let (columns, givens) = (rows.split_off(view.size().height()), view.givens());
    let givens = self::givens(view.size(), givens);
    Ok(Puzzle::Runs(Runs { rows, columns, givens, picture: None }))
}

fn read_binary(packet: &Packet<'_>, memory: &mut [u64]) -> Unpacked {
    let (view, _) = packet.unpack::<binary::Puzzle>(memory)?;
    let givens = givens(view.size(), view.givens());
    Ok(Puzzle::Binary(Binary { givens, distinct_lines: Some(view.distinct_lines()) }))
}

fn read_kakuro(packet: &Packet<'_>, memory: &mut [u64]) -> Unpacked {
    let (view, _) = packet.unpack::<kakuro::Puzzle>(memory)?;
    let squares = Grid::from_fn(view.size(), |cell| view.square(cell).into());
    Ok(Puzzle::Kakuro(SumBoard::new(squares)))
}

fn read_xor_kakuro(packet: &Packet<'_>, memory: &mut [u64]) -> Unpacked {
    let (view, _) = packet.unpack::<xor_kakuro::Puzzle>(memory)?;
    let squares = Grid::from_vec(view.size(), view.squares().collect());
    Ok(Puzzle::XorKakuro(SumBoard::new(squares.ok_or(wire::Error::Malformed)?)))
}

fn read_tour(packet: &Packet<'_>, memory: &mut [u64]) -> Unpacked {
    let (view, _) = packet.unpack::<tour::Puzzle>(memory)?;
    let holes = Grid::from_fn(view.size(), |cell| !view.is_free(cell));
    Ok(Puzzle::Tour(Tour { holes, ends: view.ends() }))
}

fn givens(size: Size, flat: &[u8]) -> Grid<Option<u8>> {
    Grid::from_fn(size, |cell| flat.get(size.index_of(cell)).copied().filter(|&v| v != UNKNOWN))
}
