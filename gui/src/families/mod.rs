//! What differs from one family to the next: how a cell looks, and what an input does.
//!
//! To add a family, write a folder that implements [`Family`] and give it a row in [`of`].

mod binary;
mod nonogram;
mod painting;
mod runs;
mod sums;
mod tools;
mod tour;

use egui::Ui;
use gridwright_core::{Candidates, Cell, Size};
use gridwright_host::document::{Document, Grid, Kind, Mark, Puzzle, Solution};

use crate::canvas::{Content, Input, Origin, Overlay, Paint, Scene};
use crate::history::mark_at;
use crate::look::words::dimensions;
use crate::review::{Review, Values};
pub(crate) use tools::{Tool, Tools};
pub(crate) use tour::side_towards;

pub(crate) fn of(puzzle: &Puzzle) -> Box<dyn Family + '_> {
    match puzzle {
        Puzzle::Nonogram(nonogram) => Box::new(nonogram::painting(nonogram)),
        Puzzle::Runs(runs) => Box::new(runs::painting(runs)),
        Puzzle::Binary(binary) => Box::new(binary::Bits(binary)),
        Puzzle::Kakuro(board) => Box::new(sums::Sums { board, is_xor: false }),
        Puzzle::XorKakuro(board) => Box::new(sums::Sums { board, is_xor: true }),
        Puzzle::Tour(tour) => Box::new(tour::Tours(tour)),
        _ => unreachable!("{} has no row in the table of families", puzzle.kind()),
    }
}

pub(crate) fn facts(kind: Kind) -> &'static Facts {
    of(&Puzzle::blank(kind, Size::of::<1, 1>())).facts()
}

/// What the app says about a family.
pub(crate) struct Facts {
    pub(crate) name: &'static str,
    pub(crate) rules: &'static str,
    pub(crate) usual_size: Size,
    /// The editor's tools, the first being chosen at the start.
    pub(crate) tools: &'static [Tool],
    pub(crate) how_to_edit: &'static str,
    pub(crate) how_to_play: &'static str,
    /// Whether a player can pencil marks in.
    pub(crate) has_pencil: bool,
    /// What a solve's deduced, guessed and retracted cells are called.
    pub(crate) legend: &'static [&'static str],
}

const SEARCH_LEGEND: &[&str] = &["Just deduced", "Guessed", "Taken back"];

/// A player's marks so far.
pub(crate) type Marks<'a> = &'a dyn Fn(Cell) -> Mark;

/// A view of one puzzle. It changes nothing: an input gives the next puzzle, or the next marks.
pub(crate) trait Family: Paint + Edit + Play {
    fn facts(&self) -> &'static Facts;

    /// The number in a cell, for the clipboard.
    fn number(&self, _: Cell, _: Content, _: &Tools) -> Option<u64> {
        None
    }
}

/// What the editor needs of a family.
pub(crate) trait Edit {
    fn edit(&self, input: &Input, tools: &mut Tools) -> Option<Puzzle>;

    /// The editor's controls besides the tools. They may give the next puzzle.
    fn edit_controls(&self, ui: &mut Ui, cursor: Cell, tools: &mut Tools) -> Option<Puzzle>;

    /// Whether a player's marks mean the same in an edited form of this puzzle.
    fn shares_marks_with(&self, _edited: &Puzzle) -> bool {
        true
    }

    /// The author's picture.
    fn picture<'a>(&self) -> Option<&'a Grid<u8>>
    where
        Self: 'a,
    {
        None
    }

    /// The puzzle with this solution as its picture, in a family that has pictures.
    fn with_picture(&self, _: &Solution) -> Option<Puzzle> {
        None
    }
}

/// What a player needs of a family.
pub(crate) trait Play {
    fn play(&self, input: &Input, marks: Marks, tools: &mut Tools) -> Vec<(Cell, Mark)>;

    /// The player's controls. They may give an input, as a keypad does.
    fn play_controls(&self, ui: &mut Ui, cursor: Cell, _: Marks, _: &mut Tools) -> Option<Input>;

    /// The value that the puzzle itself puts in a cell, which then takes no entry from a player.
    fn given(&self, cell: Cell) -> Option<u64>;

    /// Applies the rules to a board that is partly filled.
    fn review(&self, values: &Values, review: &mut Review);
}

/// A new puzzle, ready to be drawn on.
pub(crate) fn blank(kind: Kind, size: Size) -> Document {
    let puzzle = Puzzle::blank(kind, size);
    let drawable = of(&puzzle).with_picture(&Grid::filled(size, 0));
    Document::new(drawable.unwrap_or(puzzle))
}

/// Paints a puzzle as its author sees it.
pub(crate) fn thumbnail(
    painter: &egui::Painter,
    view: egui::Rect,
    puzzle: &Puzzle,
    overlay: Overlay,
) {
    let family = of(puzzle);
    let picture = family.picture();
    let drawn = |cell| Content::new(picture.map(|picture| picture[cell].into()), Origin::Author);
    let scene = Scene { size: puzzle.size(), family: &*family, content: &drawn, overlay };
    crate::canvas::thumbnail(painter, view, &scene);
}

/// The mark after a value is entered or pencilled in, or rubbed out again.
fn marked(mut mark: Mark, value: u64, is_pencil: bool, is_on: bool) -> Mark {
    if is_pencil {
        let others = mark.pencil.without(value as u8).bits();
        mark.pencil = Candidates::from_bits(others | u64::from(is_on) << value);
    } else {
        mark.value = is_on.then_some(value);
    }
    mark
}

fn has_mark(mark: Mark, value: u64, is_pencil: bool) -> bool {
    if is_pencil { mark.pencil.contains(value as u8) } else { mark.value == Some(value) }
}

/// Enters or pencils in a value, or rubs it out if it is there.
fn toggled(mark: Mark, value: u64, is_pencil: bool) -> Mark {
    marked(mark, value, is_pencil, !has_mark(mark, value, is_pencil))
}

/// "Nonogram, 15 × 15"
pub(crate) fn summary_of(puzzle: &Puzzle) -> String {
    format!("{}, {}", of(puzzle).facts().name, dimensions(puzzle.size()))
}

/// Whether a board has too many lines to count at a glance.
fn is_large(size: Size) -> bool {
    size.width().max(size.height()) > 14
}

/// Given cells count as entered, whatever is marked there.
pub(crate) fn review(document: &Document) -> Review {
    let (puzzle, family) = (&document.puzzle, of(&document.puzzle));
    let values =
        Grid::from_fn(puzzle.size(), |cell| family.given(cell).or(mark_at(document, cell).value));
    Review::new(puzzle, &values, |review| family.review(&values, review))
}

#[cfg(test)]
mod tests {
    use gridwright_core::Axis;
    use gridwright_host::format::{self, ReadOptions};

    use super::*;
    use crate::review::Standing;

    /// Reviews a board given as `.grid` text from its kind on, with `/` for a line break.
    fn review(text: &str) -> Review {
        let text = format!("gridwright 1\nkind {}\n", text.replace('/', "\n"));
        let document = format::read(text.as_bytes(), &ReadOptions::default()).unwrap().remove(0);
        super::review(&document)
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
