//! Nonograms.

mod mixer;
mod palette;
mod rules;

use egui::{Color32, Ui};
use gridwright_core::nonogram::Block;
use gridwright_core::{Axis, Cell, Line, Size};
use gridwright_host::document::{Colour, Grid, Mark, Nonogram, Puzzle, Solution};

use super::painting::{self, Painted, Painting, painted_family};
use super::{Clue, Facts, Family, Marks, Tools};
use crate::canvas::{Content, Input, Pen};
use crate::look::Theme;
use crate::review::{Review, Values};

const FACTS: Facts = Facts {
    name: "Nonogram",
    rules: "Each row and column lists its blocks of filled cells, in order. \
            Blocks of one colour have a gap between them.",
    usual_size: Size::of::<15, 15>(),
    tools: painting::TOOLS,
    how_to_edit: painting::HOW_TO_EDIT,
    how_to_play: painting::HOW_TO_PLAY,
    has_pencil: true,
    legend: super::SEARCH_LEGEND,
};

pub(super) struct Nonograms<'a>(pub(super) &'a Nonogram);

impl Nonograms<'_> {
    fn painting(&self) -> Painting<'_> {
        Painting {
            palette: &self.0.palette,
            givens: &self.0.givens,
            picture: self.0.picture.as_ref(),
        }
    }

    /// Whether clues are bare numbers, with no chips of colour.
    fn is_plain(&self) -> bool {
        self.0.palette[1..] == [Colour::BLACK]
    }

    fn repainted(&self, painted: Painted) -> Puzzle {
        let mut next = self.0.clone();
        if let Some(picture) = painted.picture {
            for line in lines_that_differ(&picture, self.0.picture.as_ref()) {
                let clues =
                    if line.axis() == Axis::Row { &mut next.rows } else { &mut next.columns };
                clues[line.index()] = Nonogram::clue_in(&picture, line);
            }
            next.picture = Some(picture);
        }
        next.givens = painted.givens;
        Puzzle::Nonogram(next)
    }
}

/// The lines whose clues a stroke may have changed. They are usually few among hundreds.
fn lines_that_differ(new: &Grid<u8>, old: Option<&Grid<u8>>) -> Vec<Line> {
    let size = new.size();
    let Some(old) = old else { return size.lines().collect() };
    let (mut lines, mut columns) = (Vec::new(), vec![false; size.width()]);
    for (row, (new, old)) in
        new.rows().zip(old.rows()).enumerate().filter(|(_, (new, old))| new != old)
    {
        lines.push(size.row(row));
        columns
            .iter_mut()
            .zip(new.iter().zip(old))
            .for_each(|(differs, (new, old))| *differs |= new != old);
    }
    lines.extend(
        (0..size.width()).filter(|&column| columns[column]).map(|column| size.column(column)),
    );
    lines
}

impl Family for Nonograms<'_> {
    painted_family!();

    fn facts(&self) -> &'static Facts {
        &FACTS
    }

    fn edit_controls(&self, ui: &mut Ui, _: Cell, tools: &mut Tools) -> Option<Puzzle> {
        palette::choose(ui, &self.0.palette, tools);
        palette::edit(ui, self.0, tools).map(Puzzle::Nonogram)
    }

    fn play_controls(&self, ui: &mut Ui, _: Cell, _: Marks, tools: &mut Tools) -> Option<Input> {
        if self.0.palette.len() > 2 {
            palette::choose(ui, &self.0.palette, tools);
        }
        None
    }

    fn review(&self, values: &Values, review: &mut Review) {
        rules::review(self.0, values, review);
    }

    /// Taking a colour away renumbers those after it.
    fn shares_marks_with(&self, edited: &Puzzle) -> bool {
        matches!(edited, Puzzle::Nonogram(edited) if edited.palette.len() >= self.0.palette.len())
    }

    fn clue(&self, line: Line) -> Vec<Clue> {
        let palette = &self.0.palette;
        let is_plain = self.is_plain();
        let number = |block: &Block| Clue {
            value: block.length(),
            colour: palette.get(usize::from(block.colour())).copied().filter(|_| !is_plain),
        };
        match self.0.clue(line) {
            [] => vec![Clue { value: 0, colour: None }],
            blocks => blocks.iter().map(number).collect(),
        }
    }

    fn clue_width(&self) -> f32 {
        // An empty board is about to be drawn on, and should not move when a block reaches ten.
        let longest = self.0.rows.iter().flatten().map(|block| block.length()).max();
        let longest = longest.or(Some(self.0.columns.len().min(10)));
        let digits = longest.and_then(usize::checked_ilog10).unwrap_or(0) + 1;
        let gap = if self.is_plain() { 0.3 } else { 0.0 };
        (0.5 * digits as f32 + gap).max(1.0)
    }

    fn clue_room(&self, axis: Axis) -> usize {
        let (clues, crossing) = match axis {
            Axis::Row => (&self.0.rows, &self.0.columns),
            Axis::Column => (&self.0.columns, &self.0.rows),
        };
        match clues.iter().map(Vec::len).max() {
            // An empty board is about to be drawn on.
            None | Some(0) => crossing.len().div_ceil(3).min(8),
            Some(longest) => longest,
        }
    }
}
