//! Binary puzzles for the engine.

use std::collections::BTreeSet;
use std::iter;

use gridwright_core::binary::{self, Puzzle, Solver};
use gridwright_core::{Cell, PuzzleError, Size, Solve, Step, UNKNOWN};

use super::family::{Family, Method, Work, flat_givens, reader, work_by_search};
use super::job::Job;
use super::memory::Memory;
use super::{Count, Error, Outcome};
use crate::document::{Binary, Solution};

/// The given cells, a byte each.
#[derive(Clone)]
pub(crate) struct Adapter {
    size: Size,
    givens: Vec<u8>,
    distinct_lines: Option<bool>,
}

impl Adapter {
    pub(crate) fn new(binary: &Binary) -> Self {
        let (size, mut givens) = (binary.givens.size(), flat_givens(&binary.givens));
        givens.resize(size.area(), UNKNOWN);
        Self { size, givens, distinct_lines: binary.distinct_lines }
    }

    pub(crate) fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        let distinct_lines = self.distinct_lines.unwrap_or(true);
        Ok(Puzzle::new(self.size, &self.givens)?.with_distinct_lines(distinct_lines))
    }
}

impl Family for Adapter {
    fn with_solver(
        &self,
        method: Method,
        memory: &mut Memory,
        work: Work<'_>,
    ) -> Result<(), Error> {
        let puzzle = self.view()?;
        work_by_search!(Solver, puzzle, (self.size), method, memory, work)
    }

    fn has_variants(&self) -> bool {
        true
    }

    fn verify(&self, solution: &Solution) -> Result<(), Error> {
        Ok(binary::verify(&self.view()?, reader(solution))?)
    }

    /// On an empty board, mirroring and exchanging 0 with 1 map solutions to solutions. So of the
    /// ways to fill a few cells near the corners, those that map to each other are counted once.
    fn count(&self, memory: &mut Memory, job: &mut Job<'_>) -> Result<Option<Outcome>, Error> {
        let is_empty = self.givens.iter().all(|&given| given == UNKNOWN);
        if !is_empty || self.size.width().min(self.size.height()) < 4 || job.observer.is_some() {
            return Ok(None);
        }
        let (mut part, mut total) = (self.clone(), 0);
        for bits in 0..=u8::MAX {
            let alike = images_of(bits, self.size.width() == self.size.height());
            if alike.first() != Some(&bits) {
                continue;
            }
            for (place, cell) in corners(self.size).enumerate() {
                part.givens[self.size.index_of(cell)] = bits >> place & 1;
            }
            // With no room to learn, the solver lists solutions ten times as fast.
            let memory = memory.lend(<Solver>::memory_needed(self.size))?;
            let mut solver = <Solver>::new(part.view()?, memory)?;
            loop {
                match job.step(&mut solver) {
                    Step::Exhausted => break,
                    // Looking at the clock takes a good part of the time that a solution does.
                    Step::Solution if !solver.effort().solutions.is_multiple_of(64) => {}
                    _ => job.clock.tick(solver.effort(), None)?,
                }
            }
            total += u128::from(solver.effort().solutions) * alike.len() as u128;
        }
        // The search of the whole board says why there is no solution.
        Ok((total > 0).then(|| Outcome::counted(Count(total.into()))))
    }

    fn with_repeats(&self) -> Option<Box<dyn Family + '_>> {
        let relaxed = || Box::new(Self { distinct_lines: Some(false), ..self.clone() }) as _;
        self.distinct_lines.is_none().then(relaxed)
    }
}

/// The corners clockwise from the top left, then the cells diagonally inside them.
fn corners(size: Size) -> impl Iterator<Item = Cell> {
    (0..2).flat_map(move |inset| {
        let (bottom, right) = (size.height() - 1 - inset, size.width() - 1 - inset);
        [(inset, inset), (inset, right), (bottom, right), (bottom, inset)]
            .map(|(row, column)| Cell::new(row, column))
    })
}

/// What the board's symmetries make of the values at its [`corners`], a bit each.
fn images_of(bits: u8, is_square: bool) -> BTreeSet<u8> {
    let turned = |&bits: &u8| Some(bits << 1 & 0xee | bits >> 3 & 0x11);
    let mirrored = |bits: u8| bits << 1 & 0xaa | bits >> 1 & 0x55;
    let turns = iter::successors(Some(bits), turned).take(4).step_by(if is_square { 1 } else { 2 });
    turns.flat_map(|bits| [bits, !bits, mirrored(bits), !mirrored(bits)]).collect()
}
