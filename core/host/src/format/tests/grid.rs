//! `.grid`. Files of a released version must open for good: never edit those fixtures.

use gridwright_core::nonogram::Block;
use gridwright_core::tour::{DOWN, LEFT, RIGHT};
use gridwright_core::{Candidates, Cell};

use super::*;
use crate::document::{Colour, Ends, Mark, Square};

const BOAT_TEXTS: [&str; 6] = [
    "Boat",
    "Gridwright",
    "© Gridwright",
    "MIT OR Apache-2.0",
    "Gridwright's fixtures",
    "A red sail\nover a brown hull.",
];

fn version_1(kind: Kind) -> String {
    fixture(&format!("version-1/{kind}.grid"))
}

#[test]
fn version_1_is_written_back_byte_for_byte_alone_and_in_a_set() {
    let texts: Vec<_> = Kind::ALL.iter().map(|&kind| version_1(kind)).collect();
    for text in texts.iter().chain([&texts.join("\n")]) {
        assert_eq!(&written(&read(text).unwrap(), Format::Grid), text);
    }
}

#[test]
fn version_1_means_what_it_always_did() {
    for &kind in Kind::ALL {
        let Document { puzzle, metadata, progress } = one(&version_1(kind));
        assert_eq!(puzzle.kind(), kind);
        match puzzle {
            Puzzle::Nonogram(nonogram) => {
                assert_eq!(nonogram.palette[2], Colour([0x80, 0x40, 0]));
                assert_eq!(nonogram.columns[2], [Block::new(2, 1), Block::new(2, 2)]);
                assert_eq!(nonogram.givens[Cell::new(3, 0)], Some(0));
                assert_eq!(nonogram.palette[0], Colour([0xe0, 0xf0, 0xff]));
                assert_eq!(nonogram.rows[1], [Block::new(2, 1)]);
                assert_eq!(nonogram.picture.unwrap().items()[5..11], [0, 0, 1, 1, 0, 2]);
                assert_eq!(metadata.fields(), BOAT_TEXTS);
                let marks = progress.unwrap();
                assert_eq!(marks.items()[..2], [Mark::entered(0), Mark::default()]);
                assert_eq!(marks[Cell::new(2, 4)], Mark::entered(2));
                assert!(marks[Cell::new(1, 3)].pencil.iter().eq([0, 1]));
            }
            Puzzle::Runs(runs) => {
                assert_eq!((runs.rows, runs.columns), (vec![1, 2, 2], vec![1, 1, 1, 0]));
                assert_eq!(runs.givens[Cell::new(2, 0)], Some(1));
                assert_eq!(runs.picture.unwrap().items()[4..8], [1, 0, 1, 0]);
                let marks = progress.unwrap();
                assert_eq!(marks.items()[10..], [1, 0].map(Mark::entered));
                assert!(marks[Cell::new(0, 0)].pencil.iter().eq([0, 1]));
            }
            Puzzle::Binary(binary) => {
                assert_eq!(binary.givens.items()[8..12], [Some(0), None, None, Some(1)]);
                assert_eq!(binary.distinct_lines, Some(false));
                let marks = progress.unwrap();
                assert_eq!(marks[Cell::new(0, 2)], Mark::entered(1));
                assert!(marks[Cell::new(1, 0)].pencil.iter().eq([1]));
            }
            Puzzle::Kakuro(board) => {
                assert_eq!(board.squares.items()[1], Square::Black { down: Some(4), across: None });
                assert_eq!(board.squares.items()[8], Square::White(Some(4)));
                let marks = progress.unwrap();
                assert_eq!(marks[Cell::new(1, 1)], Mark::entered(1));
                assert!(marks[Cell::new(2, 1)].pencil.iter().eq([1, 3, 9]));
            }
            Puzzle::XorKakuro(board) => {
                assert_eq!(board.squares.items()[7], Square::White(Some((1 << 60) - 1)));
                let marks = progress.unwrap();
                assert_eq!(marks[Cell::new(1, 1)], Mark::entered(1));
                assert_eq!(marks[Cell::new(1, 2)].pencilled_entry(), Some(1 << 59));
            }
            Puzzle::Tour(tour) => {
                assert_eq!(tour.ends, Ends::Between(Cell::new(0, 0), Cell::new(2, 0)));
                assert!(tour.holes[Cell::new(1, 0)]);
                let mark = progress.unwrap()[Cell::new(0, 1)];
                assert_eq!(mark.value, Some((LEFT | RIGHT).into()));
                assert_eq!(mark.pencil.bits(), u64::from(DOWN));
            }
        }
    }
}

#[test]
fn version_1_may_be_typed_more_freely_than_it_is_written() {
    let tidy = |document: &Document| {
        let text = written(std::slice::from_ref(document), Format::Grid);
        text.split_whitespace().skip(3).collect::<Vec<_>>().join(" ")
    };
    let documents = read(&fixture("version-1/typed.grid")).unwrap();
    let expected = [
        "nonogram size 2x2 title An L rows 1 2 columns 2 1 picture X. XX",
        "nonogram size 2x2 palette . #ffffff X #ff0000 rows 1 1 columns 2 0",
        "runs size 3x1 rows 2 columns 1 0 1 picture X.X",
        "binary size 2x2 board .. ..",
        "binary size 2x1 distinct-lines yes board 1. progress .. pencil 1,2 0",
        "xor-kakuro size 2x1 board \\0 .",
        "tour size 2x2 board .. ..",
        "tour size 2x2 board .. ..",
        "tour size 2x2 ends open board .. ..",
    ];
    assert_eq!(documents.iter().map(tidy).collect::<Vec<_>>(), expected);
}

#[test]
fn a_pencil_mark_that_outlived_its_colour_does_not_spoil_the_file() {
    let mut document = one(&version_1(Kind::Nonogram));
    let before = document.clone();
    document.progress.as_mut().unwrap()[Cell::new(0, 1)].pencil = Candidates::only(3);
    assert_eq!(one(&written(&[document], Format::Grid)), before);
}

#[test]
fn faults_are_named_with_their_line() {
    assert_refused("gridwright 3\nkind hexagon\n", 1, "version 3");
    assert_refused("gridwright 1\nkind tour\n", 1, "no `size`");
    assert_refused("gridwright 1\nkind tour\nsize 2x2\npencil\n1,1 2 4\n", 5, "one pencil mark");
    let nonogram = |rest| format!("gridwright 1\nkind nonogram\nsize 1x2\n{rest}");
    for (rest, line, cause) in [
        ("rows\n1\ncolumns\n1\n", 4, "needs 2 lines"),
        ("rows\n1\n1\n", 1, "no `columns`"),
        ("rows\n1\n1q\n", 6, "symbol `q`"),
        ("palette\na #f00\nb #00f\nrows\n1\n", 8, "colour's symbol"),
        ("picture\nX\nXX\n", 6, "too many"),
        ("picture\nX\nX\npalette\n", 7, "must come before"),
        ("ends open\n", 4, "has no `ends`"),
        ("pencil\n3,1 1\n", 5, "off a board"),
        ("pencil\n1,1 2\n", 5, "cannot hold `2`"),
        ("diagonals yes\n", 4, "diagonals"),
        ("size 2x2\n", 4, "twice"),
    ] {
        assert_refused(&nonogram(rest), line, cause);
    }
}
