//! How a partly filled board stands against the rules.

use std::collections::HashMap;
use std::hash::Hash;

use gridwright_core::{Axis, Cell, Line};
use gridwright_host::document::{Grid, Kind, Puzzle};
use gridwright_host::solve::verify;

/// What is given or entered in each cell.
pub(crate) type Values = Grid<Option<u64>>;

/// How one clue or line stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Standing {
    /// It is not met yet.
    #[default]
    Open,
    /// What is entered meets it.
    Finished,
    /// What is entered breaks it.
    Broken,
}

/// The broken rules and the finished clues of a player's board. It is made from the rules alone,
/// so it gives nothing away, and any solution wins.
#[derive(Default)]
pub(crate) struct Review {
    lines: HashMap<(Axis, Cell), Standing>,
    /// How many blocks of a nonogram's line are finished at its start, and how many at its end.
    blocks: HashMap<(Axis, Cell), (usize, usize)>,
    blamed: Vec<Cell>,
    /// The same cells, if there are any, for looking up.
    broken: Option<Grid<bool>>,
    has_faults: bool,
    is_solved: bool,
}

impl Review {
    /// Applies a family's `rules` to the values on its board.
    pub(crate) fn new(puzzle: &Puzzle, values: &Values, rules: impl FnOnce(&mut Self)) -> Self {
        let mut review = Self::default();
        rules(&mut review);
        for cell in std::mem::take(&mut review.blamed) {
            review.broken.get_or_insert_with(|| Grid::filled(puzzle.size(), false))[cell] = true;
            review.has_faults = true;
        }
        // Nobody has to cross out every empty cell of a picture, but 0 is a binary puzzle's entry.
        let is_filled = puzzle.kind() != Kind::Binary || !values.items().contains(&None);
        review.is_solved =
            is_filled && verify(puzzle, &values.map(|value| value.unwrap_or(0))).is_ok();
        review
    }

    /// Notes whether a line's rule can still be met, and whether it is.
    pub(crate) fn rule(&mut self, line: Line, is_possible: bool, is_met: bool) {
        let standing = match (is_possible, is_met) {
            (false, _) => Standing::Broken,
            (true, true) => Standing::Finished,
            (true, false) => return,
        };
        self.has_faults |= !is_possible;
        self.lines.insert((line.axis(), line.cell(0)), standing);
    }

    /// Notes cells that break a rule together.
    pub(crate) fn blame(&mut self, cells: impl Iterator<Item = Cell>) {
        self.blamed.extend(cells);
    }

    pub(crate) fn finish_blocks(&mut self, line: Line, from_start: usize, from_end: usize) {
        self.blocks.insert((line.axis(), line.cell(0)), (from_start, from_end));
    }

    pub(crate) fn is_solved(&self) -> bool {
        self.is_solved
    }

    /// True where a cell takes part in breaking a rule; `None` if none does.
    pub(crate) fn broken_cells(&self) -> Option<&Grid<bool>> {
        self.broken.as_ref()
    }

    pub(crate) fn has_faults(&self) -> bool {
        self.has_faults
    }

    /// The standing of the row, column or Kakuro run that starts at `first`.
    pub(crate) fn standing(&self, axis: Axis, first: Cell) -> Standing {
        self.lines.get(&(axis, first)).copied().unwrap_or_default()
    }

    /// How many blocks of a nonogram's open line are finished at its start, and at its end.
    pub(crate) fn finished_blocks(&self, axis: Axis, first: Cell) -> (usize, usize) {
        self.blocks.get(&(axis, first)).copied().unwrap_or_default()
    }
}

pub(crate) fn along(values: &Values, line: Line) -> Vec<Option<u64>> {
    line.cells().map(|cell| values[cell]).collect()
}

/// The values as a picture in which an untouched cell is background.
pub(crate) fn picture(values: &Values) -> Grid<u8> {
    values.map(|value| value.unwrap_or(0) as u8)
}

/// The items that share their key with another.
pub(crate) fn repeated<K: Hash + Eq, T>(
    keyed: impl Iterator<Item = (K, T)>,
) -> impl Iterator<Item = T> {
    let mut groups: HashMap<K, Vec<T>> = HashMap::new();
    keyed.for_each(|(key, item)| groups.entry(key).or_default().push(item));
    groups.into_values().filter(|group| group.len() > 1).flatten()
}
