//! The three things to do with a puzzle: edit it, play it, and watch it solved.

mod clue_field;
mod edit;
mod hint;
mod play;
mod solve;
pub(crate) mod verdict;

use egui::{Response, Ui};
use gridwright_core::Cell;
use gridwright_host::document::{Document, Solution};

use crate::canvas::{Canvas, Content, Input, Overlay};
use crate::command::Actions;
use crate::families::Tools;
use crate::history::{History, Move};
use crate::look::Theme;

/// What every mode works on.
pub(crate) struct Desk {
    pub(crate) history: History,
    pub(crate) tools: Tools,
    pub(crate) canvas: Canvas,
    /// Plain keys are meant for the board: no field, menu or dialog wants them.
    pub(crate) takes_keys: bool,
}

impl Desk {
    /// Makes the move that an input calls for. A stroke replaces its own earlier, shorter form.
    fn make(&mut self, input: &Input, change: impl FnOnce(&Document, &mut Tools) -> Option<Move>) {
        if let Input::Stroke(stroke) = input {
            self.history.remake(stroke.id, |document| change(document, &mut self.tools));
        } else if let Some(change) = change(self.history.document(), &mut self.tools) {
            self.history.make(change);
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ModeName {
    Edit,
    Play,
    Solve,
}

impl ModeName {
    pub(crate) const ALL: [Self; 3] = [Self::Edit, Self::Play, Self::Solve];

    pub(crate) fn start(self) -> Box<dyn Mode> {
        match self {
            Self::Edit => Box::<edit::Editor>::default(),
            Self::Play => Box::<play::Player>::default(),
            Self::Solve => Box::<solve::Viewer>::default(),
        }
    }
}

/// Gives each cell's content.
pub(crate) type Contents<'a> = Box<dyn Fn(Cell) -> Content + 'a>;

pub(crate) trait Mode {
    /// Takes in what the background has done, and starts what the document now calls for. It is
    /// called before the panels and again before the board is painted.
    fn refresh(&mut self, context: &egui::Context, desk: &mut Desk);

    fn side_panel(&mut self, ui: &mut Ui, desk: &mut Desk, actions: &mut Actions);

    /// Controls under the board.
    fn lower_panel(&mut self, _: &mut Ui, _: &mut Desk) {}

    fn handle(&mut self, _: &Input, _: &mut Desk) {}

    /// Follows clicks on the board's surroundings.
    fn attend(&mut self, _: &Ui, _board: &Response, _: &mut Desk) {}

    fn contents<'a>(&'a self, document: &'a Document) -> Contents<'a>;

    fn overlay<'a>(&'a self, tools: &'a Tools, theme: &Theme) -> Overlay<'a>;

    /// The verified solution that is on show, if one is.
    fn solution(&self) -> Option<&Solution> {
        None
    }
}
