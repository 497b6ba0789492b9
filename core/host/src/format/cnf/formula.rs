//! Variables for a board's cells, and clauses as the text that they will be written as.

use std::io::Write;
use std::ops::Range;

use gridwright_core::Cell;

use crate::document::{Grid, Solution};
use crate::format::WriteError;

/// A variable's number, or the negative of that for "not".
pub(super) type Literal = i32;

/// The first variable always holds.
pub(super) const TRUE: Literal = 1;
pub(super) const FALSE: Literal = -TRUE;

const MAX_BYTES: usize = 1 << 30;

/// The fewest bytes of the comment that names a cell's literal for one value.
const COMMENT_BYTES: usize = "c cell 1 1 1 1\n".len();

pub(super) struct Formula {
    values: Range<u64>,
    /// The first variable of each cell that is to be filled.
    cells: Grid<Option<Literal>>,
    variables: Literal,
    clauses: usize,
    comments: Vec<u8>,
    text: Vec<u8>,
}

impl Formula {
    /// Says that each cell to be filled holds exactly one of the values.
    pub(super) fn new(is_filled: &Grid<bool>, values: Range<u64>) -> Result<Self, WriteError> {
        let filled = is_filled.items().iter().filter(|&&is_filled| is_filled).count();
        check_length((COMMENT_BYTES * values.clone().count()).saturating_mul(filled))?;
        let mut formula = Self {
            values,
            cells: is_filled.map(|_| None),
            variables: TRUE,
            clauses: 1,
            comments: b"c Each `cell` line gives a row, a column, a value and its literal.\n"
                .into(),
            text: b"1 0\n".into(),
        };
        for (cell, _) in is_filled.iter().filter(|&(_, &is_filled)| is_filled) {
            formula.declare(cell);
            formula.check_length()?;
        }
        Ok(formula)
    }

    fn declare(&mut self, cell: Cell) {
        let count = if self.is_two_valued() { 1 } else { self.values().count() };
        self.cells[cell] = Some(self.variables(count));
        let literals: Vec<_> = self.values().map(|value| self.holds(cell, value)).collect();
        let (row, column) = (cell.row() + 1, cell.column() + 1);
        for (value, literal) in self.values().zip(&literals) {
            _ = writeln!(self.comments, "c cell {row} {column} {value} {literal}");
        }
        if self.is_two_valued() {
            return;
        }
        self.add(literals.iter().copied());
        // A ladder: `so_far` holds if this value or an earlier one does.
        let mut earlier = FALSE;
        for literal in literals {
            let so_far = self.variables(1);
            self.add([-earlier, -literal]);
            self.add([-earlier, so_far]);
            self.add([-literal, so_far]);
            earlier = so_far;
        }
    }

    fn is_two_valued(&self) -> bool {
        self.values == (0..2)
    }

    pub(super) fn values(&self) -> Range<u64> {
        self.values.clone()
    }

    /// "The cell holds this value."
    pub(super) fn holds(&self, cell: Cell, value: u64) -> Literal {
        match self.cells[cell].filter(|_| self.values.contains(&value)) {
            None => FALSE,
            Some(variable) if self.is_two_valued() && value == 0 => -variable,
            Some(variable) if self.is_two_valued() => variable,
            Some(first) => first + (value - self.values.start) as Literal,
        }
    }

    /// Makes `count` variables, and gives the first.
    pub(super) fn variables(&mut self, count: usize) -> Literal {
        let first = self.variables + 1;
        self.variables += count as Literal;
        first
    }

    /// Says that at least one of the literals holds.
    pub(super) fn add(&mut self, literals: impl IntoIterator<Item = Literal>) {
        let start = self.text.len();
        for literal in literals.into_iter().filter(|&literal| literal != FALSE) {
            if literal == TRUE {
                return self.text.truncate(start);
            }
            self.text.extend(itoa::Buffer::new().format(literal).bytes().chain([b' ']));
        }
        // Some solvers do not read an empty clause.
        let end = if self.text.len() == start { "-1 0\n" } else { "0\n" };
        self.text.extend(end.bytes());
        self.clauses += 1;
    }

    /// Says that some cell differs from this solution.
    pub(super) fn forbid(&mut self, solution: &Solution) -> Result<(), WriteError> {
        let misfit = || WriteError::new("the solution to forbid does not fit the board");
        if solution.size() != self.cells.size() {
            return Err(misfit());
        }
        let filled = solution.iter().filter(|&(cell, _)| self.cells[cell].is_some());
        let differences: Vec<_> = filled.map(|(cell, &value)| -self.holds(cell, value)).collect();
        if differences.contains(&TRUE) {
            return Err(misfit());
        }
        self.comments.extend(b"c The last clause forbids one solution.\n");
        self.add(differences);
        Ok(())
    }

    /// To be called after each line of the board, which also keeps the variables within 32 bits.
    pub(super) fn check_length(&self) -> Result<(), WriteError> {
        check_length(self.comments.len() + self.text.len())
    }

    pub(super) fn into_dimacs(mut self) -> Vec<u8> {
        _ = writeln!(self.comments, "p cnf {} {}", self.variables, self.clauses);
        self.comments.append(&mut self.text);
        self.comments
    }
}

fn check_length(bytes: usize) -> Result<(), WriteError> {
    let too_long = || WriteError::new(format_args!("it would be over {} GiB", MAX_BYTES >> 30));
    (bytes <= MAX_BYTES).then_some(()).ok_or_else(too_long)
}
