//! The line solver against the enumeration of every placement.

use gridwright_core::Candidates;
use gridwright_core::nonogram::{Block, line_memory_needed, solve_line};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::nonogram::{clue_of, for_each_placement};
use crate::support::{seeded, used_memory};

fn assert_exact(clue: &[Block], cells: &[Candidates]) {
    let mut expected = None;
    for_each_placement(clue, cells, &mut |line| {
        let seen = expected.get_or_insert_with(|| vec![0; line.len()]);
        seen.iter_mut().zip(line).for_each(|(seen, colour)| *seen |= 1 << colour);
    });

    let mut narrowed = cells.to_vec();
    let mut memory = used_memory(line_memory_needed(cells.len(), clue.len(), 63));
    let completes = solve_line(clue, &mut narrowed, &mut memory).unwrap();
    assert_eq!(completes.then(|| narrowed.iter().map(|cell| cell.bits()).collect()), expected);
}

/// Stretches of colours, of which `knowledge` rules some out: rarely, the true one.
fn known_line(
    stretches: &[(u8, usize)],
    knowledge: &[(usize, u64)],
) -> (Vec<Block>, Vec<Candidates>) {
    let line: Vec<u8> =
        stretches.iter().flat_map(|&(colour, length)| vec![colour; length]).collect();
    let mut cells = vec![Candidates::below(64); line.len()];
    for &(place, allowed) in knowledge {
        let place = place % line.len();
        let truth = if allowed % 29 == 0 { 0 } else { 1 << line[place] };
        cells[place] = Candidates::from_bits(allowed >> 8 | truth);
    }
    (clue_of(&line), cells)
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn short_lines(
        stretches in vec((0..4u8, 1..4usize), 1..9),
        knowledge in vec(any::<(usize, u64)>(), 0..10),
    ) {
        let (clue, cells) = known_line(&stretches, &knowledge);
        assert_exact(&clue, &cells);
    }

    #[test]
    fn long_blocks_and_gaps_across_words(
        stretches in vec((0..3u8, prop_oneof![1..4usize, 28..36usize, 61..68usize, 125..132usize]), 1..5),
        knowledge in vec(any::<(usize, u64)>(), 0..8),
    ) {
        let (clue, cells) = known_line(&stretches, &knowledge);
        assert_exact(&clue, &cells);
    }

    #[test]
    fn crowded_lines_across_words(
        colours in vec((prop_oneof![1..4u8, Just(63)], 1..6usize), 15..60),
        gaps in vec(any::<usize>(), 0..3),
        knowledge in vec(any::<(usize, u64)>(), 0..30),
    ) {
        let mut stretches = colours;
        for gap in gaps {
            stretches.insert(gap % stretches.len(), (0, 1));
        }
        let (clue, cells) = known_line(&stretches, &knowledge);
        assert_exact(&clue, &cells);
    }

    #[test]
    fn mostly_known_lines_with_much_slack(
        stretches in vec((prop_oneof![Just(0), 0..3u8], 1..14usize), 8..30),
        knowledge in vec(any::<(usize, u64)>(), 400),
    ) {
        let (clue, cells) = known_line(&stretches, &knowledge);
        let line = stretches.iter().flat_map(|&(colour, length)| vec![colour; length]);
        // Mending the false knowledge keeps these lines solvable.
        let cells: Vec<_> =
            cells.iter().zip(line).map(|(cell, colour)| Candidates::from_bits(cell.bits() | 1 << colour)).collect();
        assert_exact(&clue, &cells);
    }
}

#[test]
fn a_clue_longer_than_its_line_fails() {
    for length in [0, 1, 63, 64, 65, 200] {
        let open = vec![Candidates::below(2); length];
        assert_exact(&[Block::new(length + 1, 1)], &open);
        assert_exact(&[Block::new(Block::MAX_LENGTH, 1)], &open);
        assert_exact(&vec![Block::new(1, 1); length + 1], &open);
        assert_exact(&[], &open);
    }
}
