//! The table of the core's hinters, and how a player's marks map to theirs.

use gridwright_core::hint::{Explain, Finding};
use gridwright_core::tour::{DOWN, LEFT, RIGHT, Sides, UP};
use gridwright_core::{Candidates, Cell, binary, kakuro, nonogram, runs, tour, xor_kakuro};

use crate::document::{Grid, Mark, Puzzle};
use crate::solve::{self, Error, Workspace};

/// Makes the puzzle's hinter for a position, and hands it to `work`.
pub(super) fn with_hinter<R>(
    workspace: &mut Workspace,
    puzzle: &Puzzle,
    marks: Option<&Grid<Mark>>,
    work: impl FnOnce(&mut dyn Explain) -> Result<R, Error>,
) -> Result<R, Error> {
    let mark = |cell| marks.and_then(|marks| marks.get(cell)).copied().unwrap_or_default();
    let (size, values) = (puzzle.size(), |cell| values_of(mark(cell)));
    macro_rules! work_with {
        ($hinter:ty, $view:expr, $marks:expr, $shape:tt) => {{
            let memory = workspace.lend_for_search(<$hinter>::memory_needed $shape)?;
            work(&mut <$hinter>::new($view, $marks, memory)?)
        }};
    }
    match puzzle {
        Puzzle::Nonogram(puzzle) => {
            let adapter = solve::nonogram::Adapter::new(puzzle);
            let view = adapter.view()?;
            work_with!(nonogram::Hinter, view, values, (size, view.colours()))
        }
        Puzzle::Runs(puzzle) => {
            let adapter = solve::runs::Adapter::new(puzzle);
            let view = adapter.view()?;
            work_with!(runs::Hinter, view, values, (size))
        }
        Puzzle::Binary(puzzle) => {
            let adapter = solve::binary::Adapter::new(puzzle);
            let view = adapter.view()?;
            work_with!(binary::Hinter, view, values, (size))
        }
        Puzzle::Kakuro(board) => {
            let adapter = solve::kakuro::Adapter::new(board);
            let view = adapter.view()?;
            work_with!(kakuro::Hinter, view, values, (size, view.white_cells(), view.run_count()))
        }
        Puzzle::XorKakuro(board) => {
            let adapter = solve::xor_kakuro::Adapter::new(board);
            let view = adapter.view()?;
            work_with!(xor_kakuro::Hinter, view, |cell| mark(cell).value, (size, view.clue_count()))
        }
        Puzzle::Tour(board) => {
            let view = board.view()?;
            work_with!(tour::Hinter, view, |cell| sides_of(mark(cell)), (size))
        }
    }
}

/// Several pencil marks list what a cell can still be. One alone is only a guess.
fn values_of(mark: Mark) -> Candidates {
    match mark.value {
        Some(value) => u8::try_from(value).map_or(Candidates::NONE, Candidates::only),
        None if mark.pencil.len() > 1 => mark.pencil,
        None => Candidates::NONE,
    }
}

/// On a tour, the value holds the sides drawn so far and the pencil's bits those crossed out.
fn sides_of(mark: Mark) -> Sides {
    Sides::new(mark.value.unwrap_or(0) as u8, mark.pencil.bits() as u8)
}

/// Writes a finding into a player's marks.
pub(super) fn enter(finding: Finding, marks: &mut Grid<Mark>) {
    let size = marks.size();
    let mut change = |cell: Cell, change: &dyn Fn(Mark) -> Mark| {
        if size.contains(cell) {
            marks[cell] = change(marks[cell]);
        }
    };
    match finding {
        Finding::Values { cell, values } => change(cell, &|_| match values.single() {
            Some(value) => Mark::entered(value.into()),
            None => Mark { value: None, pencil: values },
        }),
        Finding::Entry { cell, value } => change(cell, &|_| Mark::entered(value)),
        Finding::Step { from, to, is_taken } => {
            let sides = if from.row() == to.row() { [RIGHT, LEFT] } else { [DOWN, UP] };
            for (cell, side) in [from, to].into_iter().zip(sides.map(u64::from)) {
                change(cell, &|mark| match is_taken {
                    true => Mark { value: Some(mark.value.unwrap_or(0) | side), ..mark },
                    false => {
                        Mark { pencil: Candidates::from_bits(mark.pencil.bits() | side), ..mark }
                    }
                });
            }
        }
        _ => {}
    }
}
