//! Packets give back the puzzle that went in, or an error.

use std::fmt::Debug;

use crc::{CRC_32_ISO_HDLC, Crc};
use gridwright_core::nonogram::Block;
use gridwright_core::tour::Ends;
use gridwright_core::wire::{Error, Family, HEADER_BYTES, Packable, Packet, pack};
use gridwright_core::{Cell, Size, UNKNOWN, binary, kakuro, nonogram, runs, tour, xor_kakuro};
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;

use crate::support::{seeded, used_memory};

fn packed<'a>(puzzle: &impl Packable<'a>, palette: &[[u8; 3]]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let length = pack(puzzle, palette, |byte| bytes.push(byte));
    assert_eq!((length, Packet::length(&bytes[..HEADER_BYTES])), (bytes.len(), Ok(length)));
    bytes
}

/// Unpacks into exactly the memory that the packet asks for; a word less is an error.
fn assert_round_trip<'m, P: Packable<'m> + PartialEq + Debug>(puzzle: P) -> Packet<'static> {
    let packet = Packet::open(packed(&puzzle, &[]).leak()).unwrap();
    let needed = packet.unpacked_bytes();
    assert_eq!(packet.unpack(used_memory(needed).leak()), Ok((puzzle, &mut [][..])));
    if let Some(less) = needed.checked_sub(8) {
        let error = packet.unpack::<P>(used_memory(less).leak()).unwrap_err();
        assert!(matches!(error, Error::Memory(error) if error.needed() == needed));
    }
    packet
}

fn grid<T: Debug>(item: impl Strategy<Value = T> + Clone) -> impl Strategy<Value = (Size, Vec<T>)> {
    (1..14usize, 1..14usize).prop_flat_map(move |(width, height)| {
        (Just(Size::new(width, height).unwrap()), vec(item.clone(), width * height))
    })
}

fn given(values: u8) -> impl Strategy<Value = u8> + Clone {
    prop_oneof![Just(UNKNOWN), 0..values]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn nonograms_come_back(
        (size, givens) in grid(given(2)),
        colours in prop_oneof![Just(1u8), 1..=63u8],
        clues in vec(vec((1..=Block::MAX_LENGTH, 0..63u8), 0..9), 26),
    ) {
        let mut clue_store = nonogram::PuzzleBuf::<26, 256>::new(size, colours.into());
        for clue in &clues[..size.width() + size.height()] {
            let block = |&(length, colour)| Block::new(length, 1 + colour % colours);
            clue_store.push_clue(&clue.iter().map(block).collect::<Vec<_>>())?;
        }
        assert_round_trip(clue_store.view()?.with_givens(&givens)?);
        assert_eq!(assert_round_trip(clue_store.view()?).colours(), colours.into());
    }

    #[test]
    fn runs_and_binary_puzzles_come_back((size, givens) in grid(given(2)), counts: [u8; 26]) {
        let puzzle = runs::Puzzle::new(size, &counts[..size.width() + size.height()])?;
        assert_round_trip(puzzle);
        assert_round_trip(puzzle.with_givens(&givens)?);
        assert_round_trip(binary::Puzzle::new(size, &givens)?);
        assert_round_trip(binary::Puzzle::new(size, &givens)?.with_distinct_lines(false));
    }

    #[test]
    fn both_kinds_of_kakuro_come_back((size, squares) in grid(prop_oneof![
        option::of(1..10u8).prop_map(kakuro::Square::White),
        any::<[Option<u8>; 2]>().prop_map(|[down, across]| kakuro::Square::Black { down, across }),
    ]), wide: u64) {
        let bytes: Vec<_> = squares.iter().map(|square| square.to_bytes()).collect();
        let puzzle = kakuro::Puzzle::new(size, &bytes)?;
        let packet = assert_round_trip(puzzle);
        assert_eq!(packet.white_cells(), puzzle.white_cells());
        assert_eq!(packet.run_count(), puzzle.run_count());

        let mut board = xor_kakuro::PuzzleBuf::<169, 338>::new(size);
        board.push_square(xor_kakuro::Square::Black { down: Some(wide), across: None })?;
        squares[1..].iter().try_for_each(|&square| board.push_square(square.into()))?;
        assert_eq!(assert_round_trip(board.view()?).clue_count(), board.view()?.clue_count());
    }

    #[test]
    fn tours_come_back((size, mut holes) in grid(any::<bool>())) {
        holes[0] = true;
        let puzzle = tour::Puzzle::new(size, &holes)?;
        let free = puzzle.free_cells().next().zip(puzzle.free_cells().last());
        let between = free.map(|(from, to)| Ends::Between(from, to));
        for ends in [Ends::Closed, Ends::Open].into_iter().chain(between) {
            assert_eq!(assert_round_trip(puzzle.with_ends(ends)?).ends(), Some(ends));
        }
        assert_round_trip(tour::Puzzle::new(size, &[])?);
    }
}

const SIZE: Size = Size::of::<2, 2>();
const PALETTE: [[u8; 3]; 3] = [[255; 3], [1, 2, 3], [0; 3]];

fn small_nonogram() -> Vec<u8> {
    let blocks = [Block::new(2, 1), Block::new(1, 2), Block::new(1, 1)];
    let puzzle = nonogram::Puzzle::new(SIZE, 2, &blocks, &[1, 1, 2, 3]).unwrap();
    packed(&puzzle.with_givens(&[1, UNKNOWN, 0, 2]).unwrap(), &PALETTE)
}

#[test]
fn the_palette_comes_back_and_what_follows_a_packet_is_left_alone() {
    let bytes = [small_nonogram(), vec![1, 2, 3]].concat();
    assert!(Packet::open(&bytes).unwrap().palette().eq(PALETTE));
}

#[test]
fn every_cut_and_every_changed_byte_is_an_error() {
    let bytes = small_nonogram();
    for place in 0..bytes.len() {
        assert_eq!(Packet::open(&bytes[..place]), Err(Error::Truncated));
        for change in 1..=255 {
            let mut changed = bytes.clone();
            changed[place] ^= change;
            let error = Packet::open(&changed).unwrap_err();
            match place {
                0..=2 => assert_eq!(error, Error::NotAPacket),
                4..8 => assert!(matches!(error, Error::Truncated | Error::Damaged)),
                _ => assert_eq!(error, Error::Damaged),
            }
        }
    }
}

/// A packet of any version round some content, with the right length and checksum.
fn framed(version: u8, content: &[u8]) -> Vec<u8> {
    let length = (HEADER_BYTES + content.len() + 4) as u32;
    let mut bytes = [&[0x89, b'G', b'W', version], &length.to_le_bytes(), content].concat();
    bytes.extend(Crc::<u32>::new(&CRC_32_ISO_HDLC).checksum(&bytes).to_le_bytes());
    bytes
}

#[test]
fn a_later_version_is_refused_and_can_be_skipped() {
    let bytes = framed(3, b"laid out in some other way");
    assert_eq!(Packet::open(&bytes), Err(Error::Version(3)));
    assert_eq!(Packet::length(&bytes[..HEADER_BYTES]), Ok(bytes.len()));
}

#[test]
fn a_length_never_ends_within_the_header() {
    for length in 0..12 {
        assert_eq!(Packet::length(&[0x89, b'G', b'W', 1, length, 0, 0, 0]), Err(Error::Damaged));
    }
}

#[test]
fn what_version_1_does_not_define_is_refused() {
    let is_puzzle = |family: u8, options: &[u8], lines: &[u8], cells: &[u8]| {
        let content = [&[family, 1, 0, 1, 0], options, lines, &[0, 0], cells, &[0]].concat();
        Packet::open(&framed(1, &content)).is_ok_and(unpacks)
    };
    let (none, one, two) = (&[0][..], &[1, 1, 1][..], &[1, 2, 2][..]);
    assert!(is_puzzle(3, one, none, one) && is_puzzle(6, one, none, none));
    assert!(!is_puzzle(7, one, none, one), "a seventh family");
    assert!(!is_puzzle(3, &[2, 1, 3], none, one), "a second option");
    assert!(!is_puzzle(3, two, none, one), "a third setting of the option");
    assert!(!is_puzzle(3, none, none, one), "no option");
    assert!(!is_puzzle(3, one, one, one), "lines on a binary puzzle");
    assert!(!is_puzzle(6, two, none, none), "given ends that are not given");
}

#[test]
fn another_family_is_an_error() {
    let bytes = small_nonogram();
    let error = Packet::open(&bytes).unwrap().unpack::<runs::Puzzle>(&mut []).unwrap_err();
    assert_eq!(error, Error::OtherFamily(Family::Nonogram));
}

/// Debug builds stop on any index out of range, so getting through is the check.
#[test]
fn nonsense_under_a_good_checksum_is_a_puzzle_or_an_error() {
    let ends = Ends::Between(Cell::new(0, 1), Cell::new(1, 1));
    let squares = [[3, UNKNOWN], [7, 9], [254, UNKNOWN], [254, 4]];
    let holes = [true, false, false, false];
    let sound = [
        small_nonogram(),
        packed(&kakuro::Puzzle::new(SIZE, &squares).unwrap(), &[]),
        packed(&tour::Puzzle::new(SIZE, &holes).unwrap().with_ends(ends).unwrap(), &[]),
    ];
    let mut outcomes = [0; 2];
    for (bytes, family) in sound.iter().flat_map(|bytes| (1..=6).map(move |code| (bytes, code))) {
        let content = &bytes[HEADER_BYTES..bytes.len() - 4];
        for (place, byte) in (0..content.len()).flat_map(|at| (0..=255).map(move |byte| (at, byte)))
        {
            let mut forged = content.to_vec();
            (forged[0], forged[place]) = (family, byte);
            outcomes[usize::from(Packet::open(&framed(1, &forged)).is_ok_and(unpacks))] += 1;
        }
    }
    assert!(outcomes.iter().all(|&count| count > 1000), "{outcomes:?}");
}

fn unpacks(packet: Packet<'_>) -> bool {
    let memory = &mut used_memory(packet.unpacked_bytes());
    packet.unpack::<nonogram::Puzzle>(memory).is_ok()
        || packet.unpack::<runs::Puzzle>(memory).is_ok()
        || packet.unpack::<binary::Puzzle>(memory).is_ok()
        || packet.unpack::<kakuro::Puzzle>(memory).is_ok()
        || packet.unpack::<xor_kakuro::Puzzle>(memory).is_ok()
        || packet.unpack::<tour::Puzzle>(memory).is_ok()
}
