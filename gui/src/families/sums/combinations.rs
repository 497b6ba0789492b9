//! The sets of digits that make a Kakuro's sums, which players otherwise look up in a table.

use egui::Ui;
use gridwright_core::play::Play;
use gridwright_core::{Axis, Candidates, Cell};

use crate::look::widgets::note;

/// Lists those that fit what is entered, for the two runs through a cell.
pub(super) fn show(ui: &mut Ui, game: &dyn Play, cell: Cell) {
    let top = ui.cursor().top();
    for (axis, way) in [(Axis::Row, "Across"), (Axis::Column, "Down")] {
        let Some(run) = game.line_through(cell, axis) else { continue };
        let Some(sum) = game.clue(run, 0) else { continue };
        let spell = |set: Candidates| set.iter().map(|digit| char::from(b'0' + digit)).collect();
        let mut sets: Vec<String> =
            (0..).map_while(|place| game.combination(run, place)).map(spell).collect();
        sets.sort();
        let sets = if sets.is_empty() { "none fits".into() } else { sets.join("  ") };
        note(ui, format!("{way}, {} in {}:  {sets}", sum.number, run.length()));
    }
    // The rest of the panel seldom moves with the cursor.
    ui.add_space((top + 58.0 - ui.cursor().top()).max(0.0));
}
