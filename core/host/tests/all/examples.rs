//! The bundled puzzles and the nonogram fixtures are what they claim to be.

use std::collections::BTreeSet;
use std::fs;

use gridwright_host::document::{Document, Kind, Puzzle};
use gridwright_host::explain::{Limits, analyse};
use gridwright_host::format::ReadOptions;
use gridwright_host::solve::{Goal, Outcome, Request, Verdict, Workspace};
use gridwright_host::{author, files, gallery};

pub(crate) const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../fixtures/nonogram");

pub(crate) fn check(puzzle: &Puzzle) -> Outcome {
    Workspace::new().run(puzzle, &Request::new(Goal::Check)).unwrap()
}

pub(crate) fn fixture(name: &str) -> Document {
    files::load(format!("{FIXTURES}/{name}"), &ReadOptions::default()).unwrap().remove(0)
}

fn grid_files(folder: &str) -> BTreeSet<String> {
    let names = fs::read_dir(folder).unwrap().map(|file| file.unwrap().file_name());
    names.filter_map(|name| Some(name.to_str()?.strip_suffix(".grid")?.to_owned())).collect()
}

#[test]
fn the_gallery_lists_every_file_and_every_family() {
    let listed = gallery::examples().iter().map(|example| example.name().to_owned()).collect();
    assert_eq!(grid_files(concat!(env!("CARGO_MANIFEST_DIR"), "/gallery")), listed);
    let kinds: Vec<_> =
        gallery::examples().iter().map(|example| example.document().puzzle.kind()).collect();
    assert!(Kind::ALL.iter().all(|kind| kinds.contains(kind)));
}

#[test]
fn every_example_has_a_title_and_one_solution() {
    for example in gallery::examples() {
        let (name, document) = (example.name(), example.document());
        let outcome = check(&document.puzzle);
        assert!(!document.metadata.title.is_empty(), "{name}");
        match document.puzzle.kind() {
            Kind::XorKakuro => assert!(!outcome.solutions.is_empty(), "{name}"),
            Kind::Nonogram => {
                assert_eq!((outcome.verdict, outcome.line_solvable), (Verdict::Unique, Some(true)));
                assert_eq!(
                    author::drawn_solution(&document.puzzle).as_ref(),
                    outcome.solutions.first()
                );
            }
            _ => assert_eq!(outcome.verdict, Verdict::Unique, "{name}"),
        }
    }
}

#[test]
fn every_example_has_the_grade_that_it_claims() {
    // This one shows that an XOR Kakuro may have many solutions, and so has no grade to work out.
    for example in gallery::examples().iter().filter(|example| example.name() != "exclusive-or") {
        let puzzle = example.document().puzzle;
        let analysis = analyse(&mut Workspace::new(), &puzzle, &check(&puzzle), Limits::new());
        let claimed = example.grade()..=example.grade();
        assert_eq!(analysis.unwrap().grade, Some(claimed), "{}", example.name());
    }
}

#[test]
fn every_nonogram_fixture_has_its_verdict() {
    let names = grid_files(FIXTURES);
    assert!(names.contains("snail"));
    for name in names {
        let expected = match name.as_str() {
            "no-solution" => (Verdict::None, Some(false)),
            "several-solutions" => (Verdict::Multiple, Some(false)),
            "flower" => (Verdict::Unique, Some(false)),
            _ => (Verdict::Unique, Some(true)),
        };
        let outcome = check(&fixture(&format!("{name}.grid")).puzzle);
        assert_eq!((outcome.verdict, outcome.line_solvable), expected, "{name}");
    }
}
