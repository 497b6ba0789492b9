//! Each family's rules as clauses.

use std::ops::Range;

use gridwright_core::nonogram::Block;
use gridwright_core::{Axis, Cell, Line};

use super::automaton::require;
use super::formula::{FALSE, Formula, Literal, TRUE};
use crate::document::{Binary, Document, Grid, Nonogram, Puzzle, Runs, Square, SumBoard};
use crate::format::WriteError;

type Encoded = Result<Formula, WriteError>;

pub(super) fn of(document: &Document) -> Encoded {
    match &document.puzzle {
        Puzzle::Nonogram(puzzle) => nonogram(puzzle),
        Puzzle::Runs(puzzle) => runs(puzzle),
        Puzzle::Binary(puzzle) => binary(puzzle),
        Puzzle::Kakuro(board) => kakuro(board),
        _ => Err(WriteError::wrong_kind(document)),
    }
}

/// A board on which every cell is to be filled.
fn painted(givens: &Grid<Option<u8>>, values: Range<u64>) -> Encoded {
    let mut formula = Formula::new(&givens.map(|_| true), values)?;
    for (cell, given) in givens.iter().filter_map(|(cell, &given)| Some((cell, given?))) {
        formula.add([formula.holds(cell, given.into())]);
    }
    Ok(formula)
}

fn nonogram(puzzle: &Nonogram) -> Encoded {
    let mut formula = painted(&puzzle.givens, 0..puzzle.palette.len() as u64)?;
    for line in puzzle.givens.size().lines() {
        match puzzle.clue(line) {
            clue if clue.iter().any(|block| block.is_blotted()) => {
                read_blocks(&mut formula, line, clue)?;
            }
            clue => place_blocks(&mut formula, line, clue),
        }
        formula.check_length()?;
    }
    Ok(formula)
}

/// A line with blots. The state is the blocks begun and the cells read of the last, or 0 after it.
fn read_blocks(formula: &mut Formula, line: Line, clue: &[Block]) -> Result<(), WriteError> {
    let current = |(begun, read): (usize, usize)| (read > 0).then(|| clue[begun - 1]);
    let may_end =
        |state: (usize, usize)| current(state).is_none_or(|block| state.1 == block.length());
    let next = |state @ (begun, read), value| match current(state) {
        Some(block) if value == u64::from(block.colour()) => match block.is_blotted() {
            true => Some(state),
            false => (read < block.length()).then_some((begun, read + 1)),
        },
        _ if !may_end(state) => None,
        _ if value == 0 => Some((begun, 0)),
        _ => (u64::from(clue.get(begun)?.colour()) == value).then_some((begun + 1, 1)),
    };
    require(formula, &cells_of(line), (0, 0), next, |state| state.0 == clue.len() && may_end(state))
}

/// Each block is shifted from its earliest place, by no less than the block before it. The shifts
/// then say of every cell which block or which gap it lies in.
fn place_blocks(formula: &mut Formula, line: Line, clue: &[Block]) {
    let (mut places, mut end, mut colour) = (Vec::new(), 0, 0);
    for block in clue {
        let start = end + usize::from(block.colour() == colour);
        (end, colour) = (start + block.length(), block.colour());
        places.push(start..end);
    }
    let Some(slack) = line.length().checked_sub(end) else { return formula.add([]) };

    // "The edge that lies at `earliest` when unshifted is at or before this offset."
    let is_by = |shifts: Literal, earliest: usize, offset: usize| match offset.checked_sub(earliest)
    {
        None => FALSE,
        Some(shift) if shift >= slack => TRUE,
        Some(shift) => shifts + shift as Literal,
    };
    let mut previous: Option<(Literal, usize)> = None;
    let after =
        |previous: Option<_>, offset| previous.map_or(TRUE, |(by, end)| is_by(by, end, offset));
    for (block, place) in clue.iter().zip(places) {
        let shifts = formula.variables(slack);
        for shift in 0..slack {
            formula.add([-is_by(shifts, 0, shift), is_by(shifts, 0, shift + 1)]);
            if let Some((earlier, _)) = previous {
                formula.add([-is_by(shifts, 0, shift), is_by(earlier, 0, shift)]);
            }
        }
        for offset in previous.map_or(0, |(_, end)| end)..place.end + slack {
            let cell = line.cell(offset);
            let [has_begun, has_ended] =
                [place.start, place.end].map(|at| is_by(shifts, at, offset));
            formula.add([-after(previous, offset), has_begun, formula.holds(cell, 0)]);
            formula.add([-has_begun, has_ended, formula.holds(cell, block.colour().into())]);
        }
        previous = Some((shifts, place.end));
    }
    for offset in end..line.length() {
        formula.add([-after(previous, offset), formula.holds(line.cell(offset), 0)]);
    }
}

fn runs(puzzle: &Runs) -> Encoded {
    let mut formula = painted(&puzzle.givens, 0..2)?;
    let clues = puzzle.rows.iter().chain(&puzzle.columns);
    for (line, &clue) in puzzle.givens.size().lines().zip(clues) {
        // The state is the runs begun and the last value.
        let next = |(runs, last), value| Some((runs + u16::from(value > last), value));
        require(&mut formula, &cells_of(line), (0, 0), next, |(runs, _)| runs == clue)?;
    }
    Ok(formula)
}

fn binary(puzzle: &Binary) -> Encoded {
    let (mut formula, size) = (painted(&puzzle.givens, 0..2)?, puzzle.givens.size());
    for line in size.lines() {
        // The state is the ones less the zeros, the last value, and how many of that are together.
        let next = |(excess, last, together): (i32, u64, u8), value| {
            let together = if value == last { together + 1 } else { 1 };
            (together < 3).then_some((excess + if value == 1 { 1 } else { -1 }, value, together))
        };
        require(&mut formula, &cells_of(line), (0, 0, 0), next, |(excess, ..)| excess.abs() <= 1)?;
    }
    if puzzle.distinct_lines != Some(false) {
        for line in size.lines() {
            let is_earlier = |it: &Line| it.axis() == line.axis() && it.index() < line.index();
            size.lines().filter(is_earlier).for_each(|other| differ(&mut formula, line, other));
        }
    }
    Ok(formula)
}

/// Says that two lines of zeros and ones differ somewhere.
fn differ(formula: &mut Formula, one: Line, other: Line) {
    let first = formula.variables(one.length());
    for ((one, other), differs) in one.cells().zip(other.cells()).zip(first..) {
        for value in 0..2 {
            formula.add([-differs, formula.holds(one, value), formula.holds(other, value)]);
        }
    }
    formula.add((first..).take(one.length()));
}

fn kakuro(SumBoard { squares }: &SumBoard) -> Encoded {
    let is_white = squares.map(|square| matches!(square, Square::White(_)));
    let mut formula = Formula::new(&is_white, 1..10)?;
    for line in squares.size().lines() {
        let (mut clue, mut run) = (None, Vec::new());
        for cell in line.cells() {
            match squares[cell] {
                Square::White(given) => {
                    formula.add([given.map_or(TRUE, |given| formula.holds(cell, given))]);
                    run.push(cell);
                }
                Square::Black { down, across } => {
                    add_up(&mut formula, &std::mem::take(&mut run), clue)?;
                    clue = if line.axis() == Axis::Row { across } else { down };
                }
            }
        }
        add_up(&mut formula, &run, clue)?;
    }
    Ok(formula)
}

/// The state has a bit for each digit used.
fn add_up(formula: &mut Formula, run: &[Cell], clue: Option<u64>) -> Result<(), WriteError> {
    let next = |used: u16, digit: u64| (used >> digit & 1 == 0).then_some(used | 1 << digit);
    let sum = |used: u16| (1..10).filter(|digit| used >> digit & 1 == 1).sum::<u64>();
    require(formula, run, 0, next, |used| clue.is_none_or(|clue| sum(used) == clue))
}

fn cells_of(line: Line) -> Vec<Cell> {
    line.cells().collect()
}
