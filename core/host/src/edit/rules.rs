//! Each family's rules, applied to a board that is only partly filled.

use std::collections::HashMap;
use std::hash::Hash;

use gridwright_core::nonogram::{Block, line_memory_needed, solve_line};
use gridwright_core::{Axis, Candidates, Cell, Line, words_for};

use super::side::{DOWN, LEFT, RIGHT, UP};
use super::{Review, Standing};
use crate::document::{Binary, Ends, Grid, Nonogram, Runs, Square, SumBoard, Tour};

type Values = Grid<Option<u64>>;

fn along(values: &Values, line: Line) -> Vec<Option<u64>> {
    line.cells().map(|cell| values[cell]).collect()
}

/// The values as a picture in which an untouched cell is background.
fn picture(values: &Values) -> Grid<u8> {
    values.map(|value| value.unwrap_or(0) as u8)
}

/// The items that share their key with another.
fn repeated<K: Hash + Eq, T>(keyed: impl Iterator<Item = (K, T)>) -> impl Iterator<Item = T> {
    let mut groups: HashMap<K, Vec<T>> = HashMap::new();
    keyed.for_each(|(key, item)| groups.entry(key).or_default().push(item));
    groups.into_values().filter(|group| group.len() > 1).flatten()
}

impl Review {
    fn rule(&mut self, line: Line, is_possible: bool, is_met: bool) {
        let standing = match (is_possible, is_met) {
            (false, _) => Standing::Broken,
            (true, true) => Standing::Finished,
            (true, false) => return,
        };
        self.lines.insert((line.axis(), line.cell(0)), standing);
    }
}

pub(super) fn nonogram(nonogram: &Nonogram, values: &Values, review: &mut Review) {
    let (picture, colours) = (picture(values), nonogram.palette.len());
    for line in values.size().lines() {
        let (clue, entered) = (nonogram.clue(line), along(values, line));
        let candidates = |value: &Option<u64>| {
            value.map_or(Candidates::below(colours), |value| Candidates::only(value as u8))
        };
        let mut cells: Vec<_> = entered.iter().map(candidates).collect();
        let mut memory = vec![0; words_for(line_memory_needed(cells.len(), clue.len(), colours))];
        let is_possible = solve_line(clue, &mut cells, &mut memory) != Ok(false);
        review.rule(line, is_possible, Nonogram::clue_in(&picture, line) == clue);

        let from_start = leading_blocks(clue.iter(), entered.iter());
        let from_end = leading_blocks(clue.iter().rev(), entered.iter().rev());
        review.blocks.insert((line.axis(), line.cell(0)), (from_start, from_end));
    }
}

/// The blocks that stand complete before the first untouched cell.
fn leading_blocks<'a>(
    clue: impl Iterator<Item = &'a Block>,
    entered: impl Iterator<Item = &'a Option<u64>>,
) -> usize {
    let known: Vec<u64> = entered.map_while(|&value| value).collect();
    let drawn = known.chunk_by(u64::eq).filter(|run| run[0] != 0);
    drawn
        .zip(clue)
        .take_while(|(run, block)| Block::new(run.len(), run[0] as u8) == **block)
        .count()
}

pub(super) fn runs(runs: &Runs, values: &Values, review: &mut Review) {
    let drawn = Runs::from_picture(picture(values));
    let counts = runs.rows.iter().chain(&runs.columns);
    let drawn = drawn.rows.iter().chain(&drawn.columns);
    for (line, (&count, &drawn)) in values.size().lines().zip(counts.zip(drawn)) {
        // Bit n: the cells so far can hold n runs, and end in white, or in black.
        let (mut white, mut black) = (1_u64, 0);
        for value in along(values, line) {
            (white, black) = (
                if value == Some(1) { 0 } else { white | black },
                if value == Some(0) { 0 } else { white << 1 | black },
            );
        }
        let is_possible = (white | black).checked_shr(count.into()).is_some_and(|n| n & 1 == 1);
        review.rule(line, is_possible, drawn == count);
    }
}

pub(super) fn binary(binary: &Binary, values: &Values, review: &mut Review) {
    let mut full_lines = Vec::new();
    for line in values.size().lines() {
        let entered = along(values, line);
        for (start, three) in entered.windows(3).enumerate() {
            if three[0].is_some() && three[0] == three[1] && three[0] == three[2] {
                review.cells.extend((start..start + 3).map(|offset| line.cell(offset)));
            }
        }
        let count = |bit| entered.iter().filter(|&&value| value == Some(bit)).count();
        let is_full = !entered.contains(&None);
        review.rule(line, count(0).max(count(1)) <= line.length().div_ceil(2), is_full);
        if is_full && binary.distinct_lines != Some(false) {
            full_lines.push(((line.axis(), entered), line));
        }
    }
    repeated(full_lines.into_iter()).for_each(|line| review.rule(line, false, false));
}

/// Each run of white squares with its clue.
fn sum_runs(board: &SumBoard) -> Vec<(Line, Option<u64>)> {
    let mut runs = Vec::new();
    for line in board.squares.size().lines() {
        let (mut start, mut clue) = (0, None);
        let squares = line.cells().map(|cell| board.squares[cell]).chain([Square::BLACK]);
        for (offset, square) in squares.enumerate() {
            let Square::Black { down, across } = square else { continue };
            if offset > start {
                runs.push((Line::new(line.axis(), line.cell(start), offset - start), clue));
            }
            (start, clue) = (offset + 1, if line.axis() == Axis::Row { across } else { down });
        }
    }
    runs
}

pub(super) fn kakuro(board: &SumBoard, values: &Values, review: &mut Review) {
    for (run, clue) in sum_runs(board) {
        review.cells.extend(repeated(run.cells().filter_map(|cell| Some((values[cell]?, cell)))));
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
    review.cells.extend(repeated(whites.filter_map(|(cell, _)| Some((values[cell]?, cell)))));
    for (run, clue) in sum_runs(board) {
        let xor = run.cells().try_fold(0, |xor, cell| Some(xor ^ values[cell]?));
        if let (Some(xor), Some(clue)) = (xor, clue) {
            review.rule(run, xor == clue, true);
        }
    }
}

pub(super) fn tour(tour: &Tour, values: &Values, review: &mut Review) {
    let sides = |cell| values.get(cell).copied().flatten().unwrap_or(0);
    let neighbours = |cell: Cell| {
        let steps = [(UP, -1, 0), (RIGHT, 0, 1), (DOWN, 1, 0), (LEFT, 0, -1)];
        steps.into_iter().filter(move |step| sides(cell) & step.0 != 0).map(
            move |(_, down, right)| {
                Cell::new(
                    cell.row().wrapping_add_signed(down),
                    cell.column().wrapping_add_signed(right),
                )
            },
        )
    };
    let is_end = |cell| matches!(tour.ends, Ends::Between(from, to) if cell == from || cell == to);
    let room = |cell| if is_end(cell) { 1 } else { 2 };
    let free_cells = tour.holes.items().iter().filter(|&&hole| !hole).count();

    let mut seen = tour.holes.clone();
    for start in values.size().cells() {
        if std::mem::replace(&mut seen[start], true) {
            continue;
        }
        let (mut piece, mut reached) = (vec![start], 0);
        while let Some(&cell) = piece.get(reached) {
            reached += 1;
            for next in neighbours(cell) {
                if seen.get(next) == Some(&false) {
                    seen[next] = true;
                    piece.push(next);
                }
            }
        }
        let steps = |cell| sides(cell).count_ones();
        let is_sealed = piece.iter().all(|&cell| steps(cell) == room(cell));
        let is_whole = piece.len() == free_cells && tour.ends != Ends::Open;
        let is_faulty = |&cell: &Cell| steps(cell) > room(cell) || (is_sealed && !is_whole);
        review.cells.extend(piece.into_iter().filter(is_faulty));
    }
}
