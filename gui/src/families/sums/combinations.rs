//! The sets of digits that make a Kakuro's sums, which players otherwise look up in a table.

use egui::Ui;
use gridwright_core::{Axis, Candidates, Cell};
use gridwright_host::document::{Square, SumBoard};

use super::rules::runs_in;
use crate::look::widgets::note;

/// Each set of `length` digits with this sum, as in "124".
fn combinations(sum: u64, length: usize) -> Vec<String> {
    let sets = (0..1 << 9).map(|bits| Candidates::from_bits(bits << 1));
    let fits =
        |set: &Candidates| set.len() == length && set.iter().map(u64::from).sum::<u64>() == sum;
    let spell = |set: Candidates| set.iter().map(|digit| char::from(b'0' + digit)).collect();
    let mut spelled: Vec<String> = sets.filter(fits).map(spell).collect();
    spelled.sort();
    spelled
}

/// Lists them for the two runs through a cell.
pub(super) fn show(ui: &mut Ui, board: &SumBoard, cell: Cell) {
    let (size, top) = (board.squares.size(), ui.cursor().top());
    if matches!(board.squares[cell], Square::White(_)) {
        for line in [size.row(cell.row()), size.column(cell.column())] {
            let run =
                runs_in(board, line).into_iter().find(|(run, _)| run.cells().any(|it| it == cell));
            let Some((run, Some(sum))) = run else { continue };
            let way = if line.axis() == Axis::Row { "Across" } else { "Down" };
            let sets = combinations(sum, run.length());
            let sets = if sets.is_empty() { "impossible".into() } else { sets.join("  ") };
            note(ui, format!("{way}, {sum} in {}:  {sets}", run.length()));
        }
    }
    // The rest of the panel seldom moves with the cursor.
    ui.add_space((top + 58.0 - ui.cursor().top()).max(0.0));
}
