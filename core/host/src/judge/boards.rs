//! The contests whose input is one ordinary puzzle.

use std::io::Write;

use gridwright_core::{Cell, Size};

use super::Error;
use crate::document::{Ends, Grid, Kind, Puzzle, Tour};
use crate::format::{self, Format, Numbers, ReadOptions, Text};
use crate::solve::{self, Goal, Outcome, Request, Verdict, Workspace};

pub(super) fn cf534f(input: &[u8], output: &mut dyn Write) -> Result<(), Error> {
    read(input, Format::Cf534f)?.try_for_each(|puzzle| fill(&puzzle, *b".*", output))
}

pub(super) fn p10419(input: &[u8], output: &mut dyn Write) -> Result<(), Error> {
    read(input, Format::P10419)?.try_for_each(|puzzle| fill(&puzzle, *b"01", output))
}

pub(super) fn ural1519(input: &[u8], output: &mut dyn Write) -> Result<(), Error> {
    read(input, Format::Ural1519)?.try_for_each(|puzzle| count(&puzzle, output))
}

pub(super) fn betsy(input: &[u8], output: &mut dyn Write) -> Result<(), Error> {
    let text = Text::decode(input)?;
    let mut words = Numbers::new(text.body())?;
    let (side, limit) = (words.take("the side of the board")?, Kind::Tour.max_side());
    let size = Size::new(side, side).filter(|_| side <= limit);
    let size =
        size.ok_or_else(|| words.line.error(format_args!("the side must be from 1 to {limit}")))?;
    words.finish("the side")?;
    let ends = Ends::Between(Cell::new(0, 0), Cell::new(side - 1, 0));
    count(&Puzzle::Tour(Tour { holes: Grid::filled(size, false), ends }), output)
}

fn read(input: &[u8], format: Format) -> Result<impl Iterator<Item = Puzzle>, Error> {
    let options = ReadOptions { format: Some(format), ..ReadOptions::default() };
    Ok(format::read(input, &options)?.into_iter().map(|document| document.puzzle))
}

fn fill(puzzle: &Puzzle, symbols: [u8; 2], output: &mut dyn Write) -> Result<(), Error> {
    let outcome = settle(puzzle, Goal::Solve)?;
    let Some(solution) = outcome.solutions.first() else { return Ok(output.write_all(b"-1\n")?) };
    let mut text = Vec::new();
    for row in solution.rows() {
        text.extend(row.iter().map(|&value| symbols[usize::from(value != 0)]).chain([b'\n']));
    }
    Ok(output.write_all(&text)?)
}

fn count(puzzle: &Puzzle, output: &mut dyn Write) -> Result<(), Error> {
    let outcome = settle(puzzle, Goal::Count)?;
    Ok(output.write_all(format!("{}\n", outcome.count.unwrap_or_default()).as_bytes())?)
}

/// The outcome, if it is an answer. One thread, as on a judge, so an input has one answer.
fn settle(puzzle: &Puzzle, goal: Goal) -> Result<Outcome, solve::Error> {
    let outcome = Workspace::new().run(puzzle, &Request::new(goal))?;
    match outcome.verdict {
        Verdict::Unknown(limit) => Err(limit.into()),
        _ => Ok(outcome),
    }
}
