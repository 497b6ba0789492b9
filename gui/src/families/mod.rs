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

use egui::{Color32, Ui};
use gridwright_core::{Axis, Candidates, Cell, Line, Size};
use gridwright_host::document::{Colour, Document, Grid, Kind, Mark, Puzzle, Solution};

use crate::canvas::{Content, Input, Origin, Overlay, Pen, Samples, Scene};
use crate::look::Theme;
use crate::review::{Review, Values};
pub(crate) use tools::{Tool, Tools};
pub(crate) use tour::side_towards;

pub(crate) fn of(puzzle: &Puzzle) -> Box<dyn Family + '_> {
    match puzzle {
        Puzzle::Nonogram(nonogram) => Box::new(nonogram::Nonograms(nonogram)),
        Puzzle::Runs(runs) => Box::new(runs::RunCounts(runs)),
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

/// One number of a clue beside the board.
pub(crate) struct Clue {
    pub(crate) value: usize,
    pub(crate) colour: Option<Colour>,
}

/// A player's marks so far.
pub(crate) type Marks<'a> = &'a dyn Fn(Cell) -> Mark;

/// A view of one puzzle. It changes nothing: an input gives the next puzzle, or the next marks.
pub(crate) trait Family {
    fn facts(&self) -> &'static Facts;

    /// The cell's colour, which is all that shows of a tiny cell.
    fn fill(&self, cell: Cell, content: Content, theme: &Theme) -> Color32;

    /// Many fills at once. Each family gets its own copy of the loop, with its `fill` inlined.
    fn fills(&self, samples: &Samples) -> Vec<Color32> {
        samples.colours(|cell, content, theme| self.fill(cell, content, theme))
    }

    /// Draws what lies on the fill.
    fn draw(&self, cell: Cell, content: Content, pen: &mut Pen);

    /// Draws more on the editor's cursor, where a cell has several parts.
    fn draw_cursor(&self, _: Cell, _: &Tools, _: &mut Pen) {}

    /// The cell in words, with any number whole.
    fn describe(&self, cell: Cell, content: Content) -> String;

    fn edit(&self, input: &Input, tools: &mut Tools) -> Option<Puzzle>;

    /// The editor's controls besides the tools. They may give the next puzzle.
    fn edit_controls(&self, _: &mut Ui, _cursor: Cell, _: &mut Tools) -> Option<Puzzle> {
        None
    }

    fn play(&self, input: &Input, marks: Marks, tools: &mut Tools) -> Vec<(Cell, Mark)>;

    /// The player's controls. They may give an input, as a keypad does.
    fn play_controls(&self, _: &mut Ui, _cursor: Cell, _: Marks, _: &mut Tools) -> Option<Input> {
        None
    }

    /// The value that the puzzle itself puts in a cell, which then takes no entry from a player.
    fn given(&self, cell: Cell) -> Option<u64>;

    /// Applies the rules to a board that is partly filled.
    fn review(&self, values: &Values, review: &mut Review);

    /// Whether a player's marks mean the same in an edited form of this puzzle.
    fn shares_marks_with(&self, _edited: &Puzzle) -> bool {
        true
    }

    /// Whether puzzles are drawn as pictures, with clues beside the board.
    fn has_pictures(&self) -> bool {
        false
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

    /// The clue beside a row or above a column.
    fn clue(&self, _: Line) -> Vec<Clue> {
        Vec::new()
    }

    /// The numbers to leave room for beside the rows, or above the columns.
    fn clue_room(&self, _: Axis) -> usize {
        0
    }

    /// How many times the usual width a number of a row's clue needs.
    fn clue_width(&self) -> f32 {
        1.0
    }

    /// Whether every fifth line of the grid is heavier.
    fn counts_in_fives(&self) -> bool {
        true
    }

    /// Whether a broken line is framed, for want of a clue to colour.
    fn frames_broken_lines(&self) -> bool {
        false
    }

    /// Whether cells are chosen and then typed into, so that the cursor always shows.
    fn is_typed(&self) -> bool {
        false
    }

    /// The number in a cell, for the clipboard.
    fn number(&self, _: Cell, _: Content, _: &Tools) -> Option<u64> {
        None
    }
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
