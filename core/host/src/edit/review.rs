//! How a partly filled board stands against the rules.

use std::collections::{HashMap, HashSet};

use gridwright_core::{Axis, Cell};

use super::rules;
use crate::document::{Grid, Mark, Puzzle, Square};
use crate::solve::verify;

/// How one clue or line stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standing {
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
///
/// ```
/// # use gridwright_core::{Cell, Size};
/// # use gridwright_host::document::{Grid, Kind, Mark, Puzzle};
/// # use gridwright_host::edit::Review;
/// let size = Size::of::<4, 4>();
/// let review = Review::new(&Puzzle::blank(Kind::Binary, size), &Grid::filled(size, Mark::entered(1)));
/// assert!(review.is_broken(Cell::new(0, 0)) && !review.is_solved());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Review {
    pub(super) lines: HashMap<(Axis, Cell), Standing>,
    /// How many blocks of a nonogram's line are finished at its start, and how many at its end.
    pub(super) blocks: HashMap<(Axis, Cell), (usize, usize)>,
    pub(super) cells: HashSet<Cell>,
    solved: bool,
}

impl Review {
    /// Reviews the marks. Given cells count as entered, whatever is marked there.
    pub fn new(puzzle: &Puzzle, marks: &Grid<Mark>) -> Self {
        let given = |cell| match puzzle {
            Puzzle::Nonogram(nonogram) => nonogram.givens[cell].map(u64::from),
            Puzzle::Runs(runs) => runs.givens[cell].map(u64::from),
            Puzzle::Binary(binary) => binary.givens[cell].map(u64::from),
            Puzzle::Kakuro(board) | Puzzle::XorKakuro(board) => match board.squares[cell] {
                Square::White(given) => given,
                Square::Black { .. } => Some(0),
            },
            Puzzle::Tour(tour) => tour.holes[cell].then_some(0),
        };
        let entered = |cell| given(cell).or(marks.get(cell).and_then(|mark| mark.value));
        let values = Grid::from_fn(puzzle.size(), entered);

        let mut review = Self::default();
        match puzzle {
            Puzzle::Nonogram(nonogram) => rules::nonogram(nonogram, &values, &mut review),
            Puzzle::Runs(runs) => rules::runs(runs, &values, &mut review),
            Puzzle::Binary(binary) => rules::binary(binary, &values, &mut review),
            Puzzle::Kakuro(board) => rules::kakuro(board, &values, &mut review),
            Puzzle::XorKakuro(board) => rules::xor_kakuro(board, &values, &mut review),
            Puzzle::Tour(tour) => rules::tour(tour, &values, &mut review),
        }
        // Nobody has to cross out every empty cell of a picture, but 0 is a binary puzzle's entry.
        let is_filled = !matches!(puzzle, Puzzle::Binary(_)) || !values.items().contains(&None);
        review.solved =
            is_filled && verify(puzzle, &values.map(|value| value.unwrap_or(0))).is_ok();
        review
    }

    /// Whether the board is a solution.
    pub fn is_solved(&self) -> bool {
        self.solved
    }

    /// Whether this cell takes part in breaking a rule.
    pub fn is_broken(&self, cell: Cell) -> bool {
        self.cells.contains(&cell)
    }

    /// Whether any rule is broken.
    pub fn has_faults(&self) -> bool {
        !self.cells.is_empty() || self.lines.values().any(|&line| line == Standing::Broken)
    }

    /// The standing of the row, column or Kakuro run that starts at `first`.
    pub fn standing(&self, axis: Axis, first: Cell) -> Standing {
        self.lines.get(&(axis, first)).copied().unwrap_or_default()
    }

    /// How many blocks of a nonogram's open line are finished at its start, and at its end.
    pub fn finished_blocks(&self, axis: Axis, first: Cell) -> (usize, usize) {
        self.blocks.get(&(axis, first)).copied().unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::{self, ReadOptions};

    /// Reviews a board given as `.grid` text from its kind on, with `/` for a line break.
    fn review(text: &str) -> Review {
        let text = format!("gridwright 1\nkind {}\n", text.replace('/', "\n"));
        let document = format::read(text.as_bytes(), &ReadOptions::default()).unwrap().remove(0);
        Review::new(&document.puzzle, &document.progress.unwrap())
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
            (review.standing(Axis::Row, Cell::new(0, 1)), review.is_broken(Cell::new(0, 1)))
        };
        assert_eq!(run("4 . ."), (Standing::Open, false));
        assert_eq!(run("5 . ."), (Standing::Broken, false));
        assert!(run("1 1 .").1);
        assert_eq!(run("4 2 1"), (Standing::Finished, false));
    }

    #[test]
    fn a_short_loop_breaks_a_tour() {
        let board = "tour/size 3x2/board/.../.../progress";
        assert!(review(&format!("{board}/6 12 ./3 9 .")).is_broken(Cell::new(1, 1)));
        assert!(!review(&format!("{board}/6 10 12/3 10 9")).has_faults());
    }
}
