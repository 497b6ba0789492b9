//! How a partly filled board stands against the rules.

use std::collections::HashMap;
use std::hash::Hash;

use gridwright_core::{Axis, Cell, Line};
use gridwright_host::document::{Document, Grid, Kind};
use gridwright_host::solve::verify;

use crate::families;
use crate::history::mark_at;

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
    /// Given cells count as entered, whatever is marked there.
    pub(crate) fn new(document: &Document) -> Self {
        let (puzzle, family) = (&document.puzzle, families::of(&document.puzzle));
        let entered = |cell| family.given(cell).or(mark_at(document, cell).value);
        let values = Grid::from_fn(puzzle.size(), entered);

        let mut review = Self::default();
        family.review(&values, &mut review);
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

#[cfg(test)]
mod tests {
    use gridwright_host::format::{self, ReadOptions};

    use super::*;

    /// Reviews a board given as `.grid` text from its kind on, with `/` for a line break.
    fn review(text: &str) -> Review {
        let text = format!("gridwright 1\nkind {}\n", text.replace('/', "\n"));
        let document = format::read(text.as_bytes(), &ReadOptions::default()).unwrap().remove(0);
        Review::new(&document)
    }

    fn first_row(review: &Review) -> Standing {
        review.standing(Axis::Row, Cell::new(0, 0))
    }

    #[test]
    fn any_solution_of_a_nonogram_wins() {
        let diagonal = "nonogram/size 2x2/picture/X./.X/progress";
        assert!(review(&format!("{diagonal}/?X/X?")).is_solved());
        let wrong = review(&format!("{diagonal}/XX/??"));
        assert_eq!((first_row(&wrong), wrong.is_solved()), (Standing::Broken, false));
    }

    #[test]
    fn blocks_finish_from_either_end() {
        let row = "nonogram/size 7x1/picture/XX.X.XX/progress";
        let finished =
            |marks| review(&format!("{row}/{marks}")).finished_blocks(Axis::Row, Cell::new(0, 0));
        assert_eq!(finished("XX.X???"), (2, 0));
        assert_eq!(finished("X????XX"), (0, 1));
    }

    #[test]
    fn runs_break_only_when_no_filling_mends_them() {
        let row = "runs/size 5x1/rows 2/columns 1 0 1 0 0/progress";
        assert_eq!(first_row(&review(&format!("{row}/X?X?X"))), Standing::Open);
        assert_eq!(first_row(&review(&format!("{row}/X.X.X"))), Standing::Broken);
        assert_eq!(first_row(&review(&format!("{row}/??..."))), Standing::Broken);
        assert_eq!(first_row(&review(&format!("{row}/X?X??"))), Standing::Finished);
    }

    #[test]
    fn binary_lines_may_not_repeat_unless_the_puzzle_says_so() {
        let rows = "board/..../..../progress/0101/0101";
        let review_with = |rule| review(&format!("binary/size 4x2/distinct-lines {rule}/{rows}"));
        assert_eq!(first_row(&review_with("yes")), Standing::Broken);
        assert_eq!(first_row(&review_with("no")), Standing::Finished);
    }

    #[test]
    fn a_kakuro_run_breaks_when_its_sum_is_out_of_reach() {
        let run = |entries| {
            let review = review(&format!("kakuro/size 4x1/board/\\7 . . ./progress/. {entries}"));
            (review.standing(Axis::Row, Cell::new(0, 1)), review.broken_cells().is_some())
        };
        assert_eq!(run("4 . ."), (Standing::Open, false));
        assert_eq!(run("5 . ."), (Standing::Broken, false));
        assert!(run("1 1 .").1);
        assert_eq!(run("4 2 1"), (Standing::Finished, false));
    }

    #[test]
    fn a_short_loop_breaks_a_tour() {
        let board = "tour/size 3x2/board/.../.../progress";
        assert!(review(&format!("{board}/6 12 ./3 9 .")).broken_cells().unwrap()[Cell::new(1, 1)]);
        assert!(!review(&format!("{board}/6 10 12/3 10 9")).has_faults());
    }
}
