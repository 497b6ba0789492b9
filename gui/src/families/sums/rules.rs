//! The rules of Kakuro and XOR Kakuro, on a board that is partly filled.

use gridwright_core::{Axis, Line};
use gridwright_host::document::{Square, SumBoard};

use crate::review::{Review, Values, along, repeated};

/// Each run of white squares in a row or a column, with its clue.
pub(super) fn runs_in(board: &SumBoard, line: Line) -> Vec<(Line, Option<u64>)> {
    let (mut runs, mut start, mut clue) = (Vec::new(), 0, None);
    let squares = line.cells().map(|cell| board.squares[cell]).chain([Square::BLACK]);
    for (offset, square) in squares.enumerate() {
        let Square::Black { down, across } = square else { continue };
        if offset > start {
            runs.push((Line::new(line.axis(), line.cell(start), offset - start), clue));
        }
        (start, clue) = (offset + 1, if line.axis() == Axis::Row { across } else { down });
    }
    runs
}

fn sum_runs(board: &SumBoard) -> impl Iterator<Item = (Line, Option<u64>)> {
    board.squares.size().lines().flat_map(|line| runs_in(board, line))
}

pub(super) fn kakuro(board: &SumBoard, values: &Values, review: &mut Review) {
    for (run, clue) in sum_runs(board) {
        review.blame(repeated(run.cells().filter_map(|cell| Some((values[cell]?, cell)))));
        let Some(clue) = clue else { continue };
        let digits: Vec<u64> = along(values, run).into_iter().flatten().collect();
        let (sum, missing) = (digits.iter().sum::<u64>(), run.length() - digits.len());
        let unused = (1..=9).filter(|digit| !digits.contains(digit));
        let least = sum + unused.clone().take(missing).sum::<u64>();
        let most = sum + unused.rev().take(missing).sum::<u64>();
        review.rule(run, (least..=most).contains(&clue), missing == 0);
    }
}

pub(super) fn xor_kakuro(board: &SumBoard, values: &Values, review: &mut Review) {
    let whites = board.squares.iter().filter(|(_, square)| matches!(square, Square::White(_)));
    review.blame(repeated(whites.filter_map(|(cell, _)| Some((values[cell]?, cell)))));
    for (run, clue) in sum_runs(board) {
        let xor = run.cells().try_fold(0, |xor, cell| Some(xor ^ values[cell]?));
        if let (Some(xor), Some(clue)) = (xor, clue) {
            review.rule(run, xor == clue, true);
        }
    }
}
