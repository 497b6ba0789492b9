//! The direct encoding of cells as variables, and the encoder that lends them to a family's rules.

use super::{Board, Clauses, Literal, Variables};
use crate::fault::tables_of;
use crate::memory::{Arena, bytes_of};
use crate::sat::{Engine, Formula};
use crate::table::Table;
use crate::{Candidates, Cell, Size};

/// An open cell with two candidates has one variable, true for the higher value. One with more has
/// a variable for each. Cells come in reading order, before all other variables.
pub(super) struct CellVariables<'m> {
    size: Size,
    /// By cell, its candidates when learning began.
    candidates: Table<'m, u64>,
    /// By cell, its first variable.
    first: Table<'m, u32>,
    /// The first variable that is not a cell's.
    end: usize,
}

tables_of!(for CellVariables<'_>: candidates, first);

impl<'m> CellVariables<'m> {
    pub(super) const fn memory_needed(size: Size) -> usize {
        bytes_of::<u64>(size.area()) + bytes_of::<u32>(size.area())
    }

    pub(super) fn new(board: &impl Board, arena: &mut Arena<'m>) -> Self {
        let size = board.size();
        let (candidates, first) = (arena.take(size.area()), arena.take(size.area()));
        let mut cells = Self { size, candidates, first, end: 1 };
        for (place, cell) in size.cells().enumerate() {
            let candidates = board.candidates(cell);
            (cells.candidates[place], cells.first[place]) = (candidates.bits(), cells.end as u32);
            cells.end += if candidates.len() > 2 { candidates.len() } else { candidates.len() / 2 };
        }
        cells
    }

    pub(super) fn count(&self) -> usize {
        self.end - 1
    }

    /// States that each cell of a row takes exactly one value.
    pub(super) fn encode_row(&self, row: usize, formula: &mut Formula<'_>) {
        for place in self.size.row(row).cells().map(|cell| self.size.index_of(cell)) {
            let count = self.candidates[place].count_ones() as usize;
            if count > 2 {
                let first = self.first[place] as usize;
                let values = (first..first + count).map(Literal::positive);
                formula.add(values.clone());
                for (nth, one) in values.clone().enumerate() {
                    values.clone().take(nth).for_each(|other| formula.add([!one, !other]));
                }
            }
        }
    }

    /// "The cell at this place in reading order has this value."
    #[inline]
    pub(super) fn has(&self, place: usize, value: u8) -> Literal {
        let (all, own) = (self.candidates[place], Candidates::only(value).bits());
        let (first, others) = (self.first[place] as usize, all & !own);
        match others {
            _ if all & own == 0 => Literal::FALSE,
            0 => Literal::TRUE,
            _ if !others.is_power_of_two() => {
                Literal::positive(first + (all & (own - 1)).count_ones() as usize)
            }
            _ if own > others => Literal::positive(first),
            _ => !Literal::positive(first),
        }
    }

    /// The literals that spell out a grid.
    pub(super) fn literals_of(&self, grid: &[u8]) -> impl Iterator<Item = Literal> {
        grid.iter().enumerate().map(|(place, &value)| self.has(place, value))
    }

    /// The literals that rule out what a board has lost since learning began.
    pub(super) fn exclusions(&self, board: &impl Board) -> impl Iterator<Item = Literal> {
        self.size.cells().enumerate().flat_map(move |(place, cell)| {
            let lost = self.candidates[place] & !board.candidates(cell).bits();
            Candidates::from_bits(lost).iter().map(move |value| !self.has(place, value))
        })
    }

    /// The values that the engine's assignment leaves to a cell.
    pub(super) fn candidates(&self, cell: Cell, engine: &Engine<'_>) -> Candidates {
        let place = self.size.index_of(cell);
        let all = Candidates::from_bits(self.candidates[place]);
        let mut left = all;
        for value in all.iter() {
            match engine.truth(self.has(place, value)) {
                Some(true) => return Candidates::only(value),
                Some(false) => left = left.without(value),
                None => {}
            }
        }
        left
    }

    /// Writes the engine's model as a grid.
    pub(super) fn read(&self, engine: &Engine<'_>, grid: &mut [u8]) {
        for (cell, value) in self.size.cells().zip(grid) {
            *value = self.candidates(cell, engine).single().unwrap_or(0);
        }
    }

    /// The cell that a literal speaks of, if any.
    pub(super) fn cell_of(&self, literal: Literal) -> Option<Cell> {
        let variable =
            Some(literal.variable()).filter(|variable| (1..self.end).contains(variable))?;
        let after = self.first.all().partition_point(|&first| first as usize <= variable);
        Some(self.size.cell_at(after - 1))
    }
}

pub(super) struct Encoder<'a, 'm> {
    pub(super) cells: &'a CellVariables<'m>,
    pub(super) formula: &'a mut Formula<'m>,
}

impl Clauses for Encoder<'_, '_> {
    #[inline]
    fn has(&self, cell: Cell, value: u8) -> Literal {
        self.cells.has(self.cells.size.index_of(cell), value)
    }

    fn variables(&mut self, count: usize) -> Variables {
        Variables { first: self.formula.variables(count) }
    }

    #[inline]
    fn add(&mut self, literals: &[Literal]) {
        self.formula.add(literals.iter().copied());
    }
}
