//! A document's fields are free to edit. However it is spoilt, nothing that takes one panics.

use std::panic::{AssertUnwindSafe, catch_unwind};

use gridwright_core::nonogram::Block;
use gridwright_core::{Cell, Size};
use gridwright_host::author::{self, RepairOptions};
use gridwright_host::document::{Colour, Document, Ends, Grid, Kind, Mark, Puzzle, Square};
use gridwright_host::edit::{self, Transform};
use gridwright_host::explain::{self, Limits};
use gridwright_host::format::{self, Format};
use gridwright_host::gallery;
use gridwright_host::picture::{self, RenderOptions, Still};
use gridwright_host::solve::{self, Goal, Request, Workspace};

const CORNER: Cell = Cell::new(0, 0);
const TINY: Size = Size::of::<1, 2>();

/// One way to spoil a puzzle for each number, and then `None`.
fn spoil(puzzle: &mut Puzzle, way: usize) -> Option<()> {
    match (puzzle, way) {
        (Puzzle::Nonogram(it), 0) => it.palette.clear(),
        (Puzzle::Nonogram(it), 1) => it.palette.resize(300, Colour::BLACK),
        (Puzzle::Nonogram(it), 2) => it.rows.truncate(1),
        (Puzzle::Nonogram(it), 3) => it.columns.push(Vec::new()),
        (Puzzle::Nonogram(it), 4) => it.rows[0].push(Block::new(1, 200)),
        (Puzzle::Nonogram(it), 5) => it.rows[0].push(Block::new(1, 0)),
        (Puzzle::Nonogram(it), 6) => it.rows[0].push(Block::new(0, 1)),
        (Puzzle::Nonogram(it), 7) => it.givens[CORNER] = Some(200),
        (Puzzle::Nonogram(it), 8) => it.givens = Grid::filled(TINY, None),
        (Puzzle::Nonogram(it), 9) => it.picture = Some(Grid::filled(TINY, 1)),
        (Puzzle::Nonogram(it), 10) => it.picture = Some(it.givens.map(|_| 200)),
        (Puzzle::Runs(it), 0) => it.rows.clear(),
        (Puzzle::Runs(it), 1) => it.givens[CORNER] = Some(200),
        (Puzzle::Runs(it), 2) => it.picture = Some(Grid::filled(TINY, 200)),
        (Puzzle::Binary(it), 0) => it.givens[CORNER] = Some(200),
        (Puzzle::Binary(it), 1) => it.givens = Grid::filled(Size::of::<65, 1>(), None),
        (Puzzle::Kakuro(it) | Puzzle::XorKakuro(it), 0 | 1) => {
            it.squares[CORNER] = Square::White(Some([0, u64::MAX][way]));
        }
        (Puzzle::Tour(it), 0) => it.ends = Ends::Between(CORNER, Cell::new(999, 999)),
        (Puzzle::Tour(it), 1) => it.holes = Grid::filled(Size::of::<300, 1>(), false),
        _ => return None,
    }
    Some(())
}

fn spoilt() -> Vec<(String, Document)> {
    let mut all = Vec::new();
    for &kind in Kind::ALL {
        let mut examples = gallery::examples().iter().map(|example| example.document());
        let sound = examples.find(|document| document.puzzle.kind() == kind).unwrap();
        all.extend((0..).map_while(|way| {
            let mut document = sound.clone();
            spoil(&mut document.puzzle, way).map(|()| (format!("{kind} {way}"), document))
        }));
        for size in [TINY, sound.puzzle.size()] {
            let mut document = sound.clone();
            document.progress = Some(Grid::filled(size, Mark::entered(u64::MAX)));
            all.push((format!("{kind} with progress of {size}"), document));
        }
    }
    all
}

#[test]
fn a_malformed_document_is_never_written() {
    for (name, document) in spoilt() {
        assert!(document.validate().is_err(), "{name}");
        let is_written = |&format| format::write(std::slice::from_ref(&document), format).is_ok();
        assert!(!Format::ALL.iter().any(is_written), "{name}");
    }
}

#[test]
fn nothing_panics_on_a_malformed_document() {
    type Use = fn(&Document);
    let uses: [(&str, Use); 8] = [
        ("solve", |it| _ = Workspace::new().run(&it.puzzle, &Request::new(Goal::Check))),
        ("verify", |it| _ = solve::verify(&it.puzzle, &Grid::filled(it.puzzle.size(), 0))),
        ("hint", |it| _ = explain::hint(&mut Workspace::new(), it, Limits::new())),
        ("render", |it| _ = picture::render(it, None, Still::Svg, &RenderOptions::default())),
        ("to PNG", |it| _ = picture::nonogram_to_png(it, &Default::default())),
        ("repair", |it| {
            if let Puzzle::Nonogram(nonogram) = &it.puzzle {
                _ = author::repair(nonogram, &RepairOptions::default());
            }
        }),
        ("flip", |it| _ = edit::transform(it, Transform::FlipVertically)),
        ("resize", |it| _ = edit::transform(it, Transform::Resize(TINY))),
    ];
    let mut panics = Vec::new();
    for (name, document) in spoilt() {
        for (what, apply) in uses {
            if catch_unwind(AssertUnwindSafe(|| apply(&document))).is_err() {
                panics.push(format!("{what}: {name}"));
            }
        }
    }
    assert!(panics.is_empty(), "{panics:#?}");
}
