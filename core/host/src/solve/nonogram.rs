//! Nonograms for the engine.

use gridwright_core::nonogram::{self, Block, Puzzle, Solver};
use gridwright_core::{PuzzleError, Refutation};

use super::Error;
use super::family::{Family, Method, Work, flat_givens, reader, work_by_search};
use super::memory::Memory;
use crate::document::{Nonogram, Solution};

/// A nonogram's clues, laid end to end.
pub(crate) struct Adapter<'a> {
    nonogram: &'a Nonogram,
    blocks: Vec<Block>,
    clue_ends: Vec<u32>,
    givens: Vec<u8>,
}

impl<'a> Adapter<'a> {
    pub(crate) fn new(nonogram: &'a Nonogram) -> Self {
        let clues = nonogram.rows.iter().chain(&nonogram.columns);
        let mut blocks = Vec::with_capacity(clues.clone().map(Vec::len).sum());
        let append = |clue: &Vec<Block>| {
            blocks.extend_from_slice(clue);
            blocks.len() as u32
        };
        let clue_ends = clues.map(append).collect();
        Self { nonogram, blocks, clue_ends, givens: flat_givens(&nonogram.givens) }
    }

    pub(crate) fn view(&self) -> Result<Puzzle<'_>, PuzzleError> {
        let size = self.nonogram.givens.size();
        if self.nonogram.rows.len() != size.height() {
            return Err(PuzzleError::WrongLength);
        }
        let colours = self.nonogram.palette.len().saturating_sub(1);
        Puzzle::new(size, colours, &self.blocks, &self.clue_ends)?.with_givens(&self.givens)
    }
}

impl Family for Adapter<'_> {
    fn with_solver(
        &self,
        method: Method,
        memory: &mut Memory,
        work: Work<'_>,
    ) -> Result<(), Error> {
        let puzzle = self.view()?;
        work_by_search!(Solver, puzzle, (puzzle.size(), puzzle.colours()), method, memory, work)
    }

    fn has_variants(&self) -> bool {
        true
    }

    fn verify(&self, solution: &Solution) -> Result<(), Error> {
        Ok(nonogram::verify(&self.view()?, reader(solution))?)
    }

    fn explain(&self, refutation: Refutation) -> String {
        let Refutation::TotalsDiffer { colour, rows, columns } = refutation else {
            return refutation.to_string();
        };
        let cells = if rows == 1 { "cell" } else { "cells" };
        let palette = &self.nonogram.palette;
        let shade = palette.get(usize::from(colour)).filter(|_| palette.len() > 2);
        let shade = shade.map(|shade| format!(" with {shade}")).unwrap_or_default();
        format!("the row clues fill {rows} {cells}{shade}, but the column clues fill {columns}")
    }
}
