//! The library as C calls it.

#![allow(clippy::undocumented_unsafe_blocks, reason = "each call passes live locals, or null")]

mod game;
mod hint;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::{null, null_mut};

use gridwright_core::nonogram::{self, Block};
use gridwright_core::wire::{Packable, pack};
use gridwright_core::{Difficulty, Recipe, Size, binary, kakuro, runs, tour, xor_kakuro};

use crate::*;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

const RUBBISH: u64 = 0xa5a5_5a5a_c3c3_3c3c;

fn packed<'a>(puzzle: impl Packable<'a>) -> Vec<u8> {
    let mut bytes = Vec::new();
    pack(&puzzle, &[[255; 3], [1, 2, 3]], |byte| bytes.push(byte));
    bytes
}

/// One black cell in each row and column, so one solution for each permutation.
fn rooks<const SIDE: usize>() -> Vec<u8> {
    let ends: Vec<_> = (1..=2 * SIDE as u32).collect();
    let blocks = vec![Block::new(1, 1); ends.len()];
    packed(nonogram::Puzzle::new(Size::of::<SIDE, SIDE>(), 1, &blocks, &ends).unwrap())
}

fn empty_board<const SIDE: usize>() -> Vec<u8> {
    packed(tour::Puzzle::new(Size::of::<SIDE, SIDE>(), &[]).unwrap())
}

/// Every method, with a puzzle and its number of solutions.
fn cases() -> Vec<(&'static Method, Vec<u8>, u64)> {
    let (size, memory) = (Size::of::<6, 6>(), &mut vec![0; 1 << 16]);
    let (mut counts, mut cells, mut squares) = ([0; 12], [0; 36], [[0; 2]; 36]);
    let mut cases = vec![(&GRIDWRIGHT_NONOGRAM_LOGIC, rooks::<1>(), 1)];
    cases.extend([&GRIDWRIGHT_NONOGRAM, &GRIDWRIGHT_NONOGRAM_FULL].map(|m| (m, rooks::<4>(), 24)));
    for (level, [for_runs, for_binary, for_kakuro]) in [
        (
            Difficulty::Easy,
            [&GRIDWRIGHT_RUNS_LOGIC, &GRIDWRIGHT_BINARY_LOGIC, &GRIDWRIGHT_KAKURO_LOGIC],
        ),
        (Difficulty::Hard, [&GRIDWRIGHT_RUNS, &GRIDWRIGHT_BINARY, &GRIDWRIGHT_KAKURO]),
        (
            Difficulty::Hard,
            [&GRIDWRIGHT_RUNS_FULL, &GRIDWRIGHT_BINARY_FULL, &GRIDWRIGHT_KAKURO_FULL],
        ),
    ] {
        let puzzle = runs::generate(size, Recipe::new(level, 1), &mut counts, &mut cells, memory);
        cases.push((for_runs, packed(puzzle.unwrap()), 1));
        let puzzle = binary::generate(size, true, Recipe::new(level, 1), &mut cells, memory);
        cases.push((for_binary, packed(puzzle.unwrap()), 1));
        let puzzle = kakuro::generate(size, Recipe::new(Difficulty::Easy, 1), &mut squares, memory);
        cases.push((for_kakuro, packed(puzzle.unwrap()), 1));
    }
    // Every 2x2 board with no empty line: the full one, four of three cells and two diagonals.
    let narrow = packed(runs::Puzzle::new(Size::of::<2, 2>(), &[1; 4]).unwrap());
    cases.extend([&GRIDWRIGHT_RUNS_FULL, &GRIDWRIGHT_RUNS_COUNT].map(|m| (m, narrow.clone(), 7)));

    let roles = [xor_kakuro::Role::Across, xor_kakuro::Role::Given, xor_kakuro::Role::Entry];
    let forced = xor_kakuro::Puzzle::new(Size::of::<3, 1>(), &roles, &[6, 2]).unwrap();
    cases.push((&GRIDWRIGHT_XOR_KAKURO, packed(forced), 1));
    cases.extend([&GRIDWRIGHT_TOUR, &GRIDWRIGHT_TOUR_FULL].map(|m| (m, empty_board::<4>(), 6)));
    let counters = [&GRIDWRIGHT_TOUR_COUNT, &GRIDWRIGHT_TOUR_COUNT_FULL];
    cases.extend(counters.map(|method| (method, empty_board::<6>(), 1072)));
    cases
}

/// The result of a call that writes it through a pointer.
fn read<T: Default>(call: impl FnOnce(*mut T) -> Status) -> Result<T, Status> {
    let mut result = T::default();
    match call(&raw mut result) {
        Status::Ok => Ok(result),
        error => Err(error),
    }
}

fn needed(method: *const Method, packet: &[u8]) -> Result<usize, Status> {
    read(|out| unsafe { gridwright_memory_needed(method, packet.as_ptr(), packet.len(), out) })
}

fn start(method: *const Method, packet: &[u8], memory: *mut u64, bytes: usize) -> Started {
    let (packet, length) = (packet.as_ptr(), packet.len());
    read(|out| unsafe { gridwright_start(method, packet, length, memory.cast(), bytes, out) })
}

type Started = Result<*mut Solver, Status>;

/// Steps through every solution, verifying each, and reads their number.
fn count(solver: *mut Solver) -> Result<u64, Status> {
    loop {
        match unsafe { gridwright_step(solver, 50) } {
            Status::Working => {}
            Status::Solution => assert_eq!(unsafe { gridwright_verify(solver) }, Status::Ok),
            Status::Exhausted => return read(|out| unsafe { gridwright_count(solver, out) }),
            other => return Err(other),
        }
    }
}

#[test]
fn every_buffer_size_gives_the_right_answer_or_too_small() {
    for (case, (method, packet, solutions)) in cases().into_iter().enumerate() {
        let needed = needed(method, &packet).unwrap();
        // Memory is used in whole words: sevens meet every number of words, and every remainder.
        for bytes in (0..needed + 64).step_by(7).chain((needed..needed + 16_384).step_by(1000)) {
            let mut memory = vec![RUBBISH; bytes / 8 + 2];
            let answer = start(method, &packet, memory.as_mut_ptr(), bytes).and_then(count);
            if bytes >= needed || answer != Err(Status::TooSmall) {
                assert_eq!(answer, Ok(solutions), "case {case} in {bytes} bytes");
            }
            assert_eq!(memory[bytes / 8..], [RUBBISH; 2], "case {case} wrote past {bytes} bytes");
        }
    }
}

#[test]
fn memory_that_is_not_used_is_not_touched() {
    for (case, (method, packet, solutions)) in cases().into_iter().enumerate() {
        let mut memory = vec![RUBBISH; 1 << 17];
        let solver = start(method, &packet, memory.as_mut_ptr(), 8 * memory.len());
        assert_eq!(solver.and_then(count), Ok(solutions));
        let touched = memory.iter().filter(|&&word| word != RUBBISH).count();
        assert!(touched < memory.len() / 16, "case {case} wrote {touched} words");
    }
}

#[test]
fn solving_allocates_nothing() {
    let (cases, mut memory) = (cases(), vec![RUBBISH; 1 << 17]);
    let before = ALLOCATIONS.get();
    assert!(before > 0, "the allocator is not counting");
    for (method, packet, solutions) in &cases {
        let solver = start(*method, packet, memory.as_mut_ptr(), 8 * memory.len());
        assert_eq!(solver.and_then(count), Ok(*solutions));
    }
    assert_eq!(ALLOCATIONS.get(), before);
}

#[test]
fn null_and_misaligned_pointers_are_errors() {
    let (method, packet, mut memory) = (&GRIDWRIGHT_NONOGRAM, rooks::<2>(), [0u64; 512]);
    let (bytes, length, memory) = (packet.as_ptr(), packet.len(), memory.as_mut_ptr());
    assert_eq!(needed(null(), &packet), Err(Status::Null));
    assert_eq!(start(null(), &packet, memory, 4096), Err(Status::Null));
    assert_eq!(start(method, &packet, null_mut(), 4096), Err(Status::Null));
    for offset in 1..8 {
        let memory = memory.wrapping_byte_add(offset);
        assert_eq!(start(method, &packet, memory, 4000), Err(Status::Misaligned));
    }
    let solver = start(method, &packet, memory, 4096).unwrap();
    let mut spare = [0u64; 4];
    let out = spare.as_mut_ptr();
    unsafe {
        let with_null = [
            gridwright_packet_length(null(), length, out.cast()),
            gridwright_packet_length(bytes, length, null_mut()),
            gridwright_describe(null(), length, out.cast()),
            gridwright_describe(bytes, length, null_mut()),
            gridwright_colour(bytes, length, 0, null_mut()),
            gridwright_memory_needed(method, null(), length, out.cast()),
            gridwright_memory_needed(method, bytes, length, null_mut()),
            gridwright_start(method, null(), length, out.cast(), 8, out.add(1).cast()),
            gridwright_start(method, bytes, length, out.cast(), 8, null_mut()),
            gridwright_step(null_mut(), 0),
            gridwright_value(null(), 0, 0, out),
            gridwright_value(solver, 0, 0, null_mut()),
            gridwright_verify(null()),
            gridwright_count(null(), out),
            gridwright_count(solver, null_mut()),
            gridwright_count_words(solver, null_mut(), 2),
        ];
        assert_eq!(with_null, [Status::Null; 16]);
        assert_eq!(gridwright_value(solver, 0, 0, out.byte_add(1)), Status::Misaligned);
        assert_eq!(gridwright_step(solver.byte_add(1), 0), Status::Misaligned);
        assert_eq!(gridwright_step(out.cast(), 0), Status::NotStarted);
    }
}

#[test]
fn a_bad_packet_says_what_is_wrong_with_it() {
    let packet = rooks::<2>();
    let changed = |place: usize| {
        let mut packet = packet.clone();
        packet[place] ^= 2;
        needed(&GRIDWRIGHT_NONOGRAM, &packet)
    };
    assert_eq!(changed(0), Err(Status::NotAPacket));
    assert_eq!(changed(3), Err(Status::Damaged));
    let empty_version_3 = [0x89, b'G', b'W', 3, 12, 0, 0, 0, 0x48, 0xf7, 0x07, 0xb4];
    assert_eq!(needed(&GRIDWRIGHT_NONOGRAM, &empty_version_3), Err(Status::NewerVersion));
    assert_eq!(changed(15), Err(Status::Damaged));
    assert_eq!(needed(&GRIDWRIGHT_NONOGRAM, &packet[..20]), Err(Status::Truncated));
    assert_eq!(needed(&GRIDWRIGHT_BINARY, &packet), Err(Status::OtherFamily));
}

#[test]
fn a_packet_is_described_without_memory() {
    let packet = rooks::<3>();
    let (bytes, length) = (packet.as_ptr(), packet.len());
    let mut info = Info { family: Family::Tour, width: 0, height: 0, colours: 0 };
    unsafe {
        let header = GRIDWRIGHT_HEADER_BYTES;
        assert_eq!(read(|out| gridwright_packet_length(bytes, header, out)), Ok(length));
        assert_eq!(gridwright_describe(bytes, length, &raw mut info), Status::Ok);
        assert_eq!(read(|out| gridwright_colour(bytes, length, 1, out)), Ok(0x010203));
        assert_eq!(read(|out| gridwright_colour(bytes, length, 2, out)), Err(Status::OutOfRange));
    }
    assert_eq!(info, Info { family: Family::Nonogram, width: 3, height: 3, colours: 1 });
}

#[test]
fn a_stalled_board_is_undecided_and_a_failed_start_ends_the_old_solver() {
    let mut memory = [0u64; 512];
    let memory = memory.as_mut_ptr();
    let solver = start(&GRIDWRIGHT_NONOGRAM_LOGIC, &rooks::<2>(), memory, 4096).unwrap();
    assert_eq!(count(solver), Err(Status::Stalled));
    unsafe {
        assert_eq!(read(|out| gridwright_value(solver, 1, 1, out)), Err(Status::Undecided));
        assert_eq!(read(|out| gridwright_value(solver, 1 << 16, 0, out)), Err(Status::OutOfRange));
        assert_eq!(gridwright_verify(solver), Status::NotSolved);
    }
    assert_eq!(start(&GRIDWRIGHT_BINARY, &rooks::<2>(), memory, 4096), Err(Status::OtherFamily));
    assert_eq!(count(solver), Err(Status::NotStarted));
}

#[test]
fn a_copy_of_a_solver_is_not_started() {
    let mut memory = [0u64; 512];
    start(&GRIDWRIGHT_NONOGRAM, &rooks::<2>(), memory.as_mut_ptr(), 4096).unwrap();
    let mut copy = memory;
    assert_eq!(count(copy.as_mut_ptr().cast()), Err(Status::NotStarted));
}

#[test]
fn the_packet_and_the_result_may_lie_beside_the_memory_but_not_in_it() {
    let (packet, mut buffer) = (rooks::<2>(), [0u64; 600]);
    let (length, memory) = (packet.len(), buffer.as_mut_ptr().wrapping_add(40).cast::<u8>());
    let start_with = |packet_at: isize, result_at: isize| unsafe {
        let (copy, result) = (memory.offset(packet_at), memory.offset(result_at).cast());
        copy.copy_from(packet.as_ptr(), length);
        gridwright_start(&GRIDWRIGHT_NONOGRAM, copy, length, memory.cast(), 4096, result)
    };
    let before = -(length as isize);
    assert_eq!([start_with(before, 4096), start_with(4096, -8)], [Status::Ok; 2]);
    for (packet_at, result_at) in [(before + 1, 4096), (4095, -8), (4096, 0), (before, 4088)] {
        assert_eq!(start_with(packet_at, result_at), Status::Overlap);
    }
}

#[test]
fn the_version_is_the_crates() {
    let parts = env!("CARGO_PKG_VERSION").split(['.', '-']).take(3);
    let number = parts.fold(0, |number, part| 100 * number + part.parse::<u32>().unwrap());
    assert_eq!(gridwright_version(), number, "bring version.rs and the header up to date");
}

#[test]
fn a_count_past_64_bits_is_read_in_words() {
    // A band four cells wide has about 2.5 times as many tours for each further column.
    let packet = packed(tour::Puzzle::new(Size::of::<60, 4>(), &[]).unwrap());
    let mut memory = vec![0; 4096];
    let solver = start(&GRIDWRIGHT_TOUR_COUNT, &packet, memory.as_mut_ptr(), 8 * 4096).unwrap();
    assert_eq!(read(|out| unsafe { gridwright_count(solver, out) }), Err(Status::Undecided));
    assert_eq!(count(solver), Err(Status::TooSmall));

    let recur = |[a, b, c, d]: [u128; 4], _| [b, c, d, 2 * d + 2 * c - 2 * b + a];
    let [.., expected] = (4..60).fold([0, 1, 2, 6], recur);
    let words = read::<[u32; 4]>(|out| unsafe { gridwright_count_words(solver, out.cast(), 4) });
    assert_eq!(words, Ok([0, 32, 64, 96].map(|shift| (expected >> shift) as u32)));
}

/// `UPDATE_HEADER=1 cargo test -p gridwright-ffi` writes it.
#[test]
fn the_header_is_current() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(folder.join("cbindgen.toml")).unwrap();
    let builder = cbindgen::Builder::new().with_config(config).with_src(folder.join("src/lib.rs"));
    let mut made = Vec::new();
    builder.generate().unwrap().write(&mut made);
    let header = folder.join("include/gridwright.h");
    if std::env::var_os("UPDATE_HEADER").is_some() {
        std::fs::write(&header, &made).unwrap();
    }
    let kept = std::fs::read_to_string(header).unwrap();
    assert!(kept.lines().eq(str::from_utf8(&made).unwrap().lines()), "run with UPDATE_HEADER=1");
}
