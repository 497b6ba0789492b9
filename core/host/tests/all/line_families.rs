//! Binary puzzles, Kakuro and run-count nonograms through the engine.

use std::path::Path;

use gridwright_core::{Size, Stage};
use gridwright_host::document::{Kind, Puzzle};
use gridwright_host::files;
use gridwright_host::format::ReadOptions;
use gridwright_host::solve::{Goal, Outcome, Request, Verdict, Workspace};

fn run(puzzle: &Puzzle, goal: Goal) -> Outcome {
    Workspace::new().run(puzzle, &Request::new(goal)).unwrap()
}

fn assert_count_equals_list(puzzle: &Puzzle) {
    let listed = run(puzzle, Goal::List(u64::MAX)).solutions.len();
    assert_eq!(run(puzzle, Goal::Count).count, Some((listed as u64).into()));
}

#[test]
fn every_fixture_has_the_verdict_that_its_name_says() {
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../fixtures");
    for file in
        ["binary", "kakuro", "runs"].iter().flat_map(|kind| fixtures.join(kind).read_dir().unwrap())
    {
        let path = file.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let puzzle = files::load(&path, &ReadOptions::default()).unwrap().remove(0).puzzle;
        let outcome = run(&puzzle, Goal::Check);
        let expected = match name {
            "no-solution" => Verdict::None,
            "several-solutions" | "contest" | "large" => Verdict::Multiple,
            _ => Verdict::Unique,
        };
        assert_eq!(outcome.verdict, expected, "{path:?}");
        if let "easy" | "medium" | "hard" = name {
            assert_eq!(
                outcome.effort.deepest == Some(Stage::LineLogic),
                name != "hard",
                "{path:?}"
            );
        }
        if !matches!(name, "contest" | "large") {
            assert_count_equals_list(&puzzle);
        }
    }
}

#[test]
fn symmetry_does_not_change_the_count_of_an_empty_binary_board() {
    for (width, height) in [(4, 4), (5, 4), (4, 6), (4, 7), (6, 6), (3, 5)] {
        assert_count_equals_list(&Puzzle::blank(Kind::Binary, Size::new(width, height).unwrap()));
    }
}

#[test]
fn there_are_4111116_binary_grids_of_eight_by_eight() {
    let empty = Puzzle::blank(Kind::Binary, Size::of::<8, 8>());
    assert_eq!(run(&empty, Goal::Count).count, Some(4_111_116.into()));
}
