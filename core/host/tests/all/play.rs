//! Games of documents.

use gridwright_core::tour::{DOWN, LEFT, RIGHT, UP};
use gridwright_core::{Candidates, Cell, Size};
use gridwright_host::document::{Document, Grid, Kind, Mark, Puzzle};
use gridwright_host::gallery;
use gridwright_host::play::{Game, Move};
use gridwright_host::solve::{Goal, Request, Workspace};

#[test]
fn every_gallery_puzzle_is_won_by_its_solution_and_resumes_from_its_marks() {
    for mut document in gallery::examples().iter().map(gallery::Example::document) {
        let size = document.puzzle.size();
        let outcome = Workspace::new().run(&document.puzzle, &Request::new(Goal::Solve)).unwrap();
        let mut game = Game::new(&document).unwrap();
        assert!(!game.state().is_won() && !game.state().has_faults());

        let mut marks = Grid::filled(size, Mark::default());
        let moves = outcome.solutions[0].iter().map(|(cell, &value)| (cell, Move::Enter(value)));
        game.play(moves).into_iter().for_each(|(cell, mark)| marks[cell] = mark);
        assert!(game.state().is_won(), "{}", document.metadata.title);
        game.update(None, size.cells());
        assert!(!game.state().is_won());

        document.progress = Some(marks);
        let resumed = std::thread::spawn(move || Game::new(&document)).join().unwrap();
        assert!(resumed.unwrap().state().is_won());
    }
}

#[test]
fn a_step_that_is_marked_at_one_end_counts_at_both() {
    let size = Size::of::<2, 2>();
    let mut document = Document::new(Puzzle::blank(Kind::Tour, size));
    let marks = document.progress.insert(Grid::filled(size, Mark::default()));
    marks[Cell::new(0, 0)] = Mark::entered((RIGHT | UP).into());
    marks[Cell::new(1, 1)].pencil = Candidates::from_bits(UP.into());
    let mark = Game::new(&document).unwrap().mark(Cell::new(0, 1));
    assert_eq!((mark.value, mark.pencil.bits()), (Some(LEFT.into()), DOWN.into()));
}

#[test]
fn progress_that_does_not_fit_is_an_error() {
    let mut document = Document::new(Puzzle::blank(Kind::Binary, Size::of::<2, 2>()));
    document.progress = Some(Grid::filled(Size::of::<2, 2>(), Mark::entered(2)));
    assert!(Game::new(&document).is_err());
}
