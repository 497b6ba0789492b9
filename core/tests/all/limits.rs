//! Absurd arguments neither panic nor wrap round.

use gridwright_core::stages::{Full, LineLogic};
use gridwright_core::{Size, binary, kakuro, nonogram, runs};

const HUGE: Size = Size::of::<65535, 65535>();

#[test]
fn a_need_past_the_address_space_is_the_largest_number() {
    let most = usize::MAX;
    let needs = [
        nonogram::Solver::<Full>::memory_needed(HUGE, most),
        nonogram::Solver::<LineLogic>::memory_needed(HUGE, most),
        nonogram::generator_memory_needed(HUGE, most),
        nonogram::repair_memory_needed(HUGE, most),
        nonogram::line_memory_needed(most, most, most),
        kakuro::Solver::<Full>::memory_needed(HUGE, most, most),
        runs::Counter::memory_needed(HUGE),
    ];
    assert_eq!(needs, [most; 7]);
}

#[test]
fn the_largest_size_needs_more_than_a_byte_a_cell() {
    let needs = [
        binary::Solver::<Full>::memory_needed(HUGE),
        binary::generator_memory_needed(HUGE),
        runs::Solver::<Full>::memory_needed(HUGE),
        runs::generator_memory_needed(HUGE),
        kakuro::generator_memory_needed(HUGE),
    ];
    assert!(needs.iter().all(|&need| need > HUGE.area()), "{needs:?}");
}

#[test]
fn a_cell_far_along_a_line_is_off_the_board() {
    assert!(HUGE.lines().all(|line| !HUGE.contains(line.cell(usize::MAX))));
}
