//! Runs puzzles.

mod rules;

use egui::Color32;
use gridwright_core::{Axis, Cell, Line, Size};
use gridwright_host::document::{Colour, Grid, Mark, Puzzle, Runs, Solution};

use super::painting::{self, Painted, Painting, painted_family};
use super::{Clue, Facts, Family, Marks, Tools};
use crate::canvas::{Content, Input, Pen};
use crate::look::Theme;
use crate::review::{Review, Values};

const FACTS: Facts = Facts {
    name: "Runs",
    rules: "Each row and column says how many separate runs of filled cells it holds, \
            but not how long they are.",
    usual_size: Size::of::<8, 8>(),
    tools: painting::TOOLS,
    how_to_edit: painting::HOW_TO_EDIT,
    how_to_play: painting::HOW_TO_PLAY,
    has_pencil: true,
    legend: super::SEARCH_LEGEND,
};

pub(super) struct RunCounts<'a>(pub(super) &'a Runs);

impl RunCounts<'_> {
    fn painting(&self) -> Painting<'_> {
        let palette = &[Colour::WHITE, Colour::BLACK];
        Painting { palette, givens: &self.0.givens, picture: self.0.picture.as_ref() }
    }

    fn repainted(&self, painted: Painted) -> Puzzle {
        let mut next = painted.picture.map_or_else(|| self.0.clone(), Runs::from_picture);
        next.givens = painted.givens;
        Puzzle::Runs(next)
    }
}

impl Family for RunCounts<'_> {
    painted_family!();

    fn facts(&self) -> &'static Facts {
        &FACTS
    }

    fn review(&self, values: &Values, review: &mut Review) {
        rules::review(self.0, values, review);
    }

    fn clue(&self, line: Line) -> Vec<Clue> {
        let counts = if line.axis() == Axis::Row { &self.0.rows } else { &self.0.columns };
        vec![Clue { value: counts[line.index()].into(), colour: None }]
    }

    fn clue_room(&self, _: Axis) -> usize {
        1
    }
}
