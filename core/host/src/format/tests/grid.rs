//! `.grid`. Files of a released version must open for good: never edit those fixtures.

use gridwright_core::Cell;
use gridwright_core::nonogram::Block;

use super::*;
use crate::document::{Colour, Ends, Square};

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
                assert_eq!(metadata.description, "A red sail\nover a brown hull.");
                assert_eq!(progress.unwrap()[Cell::new(1, 3)].pencil.bits(), 0b11);
            }
            Puzzle::Runs(runs) => {
                assert_eq!((runs.rows, runs.columns), (vec![1, 2, 2], vec![1, 1, 1, 0]));
                assert_eq!(runs.givens[Cell::new(2, 0)], Some(1));
            }
            Puzzle::Binary(binary) => {
                assert_eq!(binary.givens.items()[8..12], [Some(0), None, None, Some(1)]);
                assert_eq!(binary.distinct_lines, Some(false));
            }
            Puzzle::Kakuro(board) => {
                assert_eq!(board.squares.items()[1], Square::Black { down: Some(4), across: None });
                assert_eq!(board.squares.items()[8], Square::White(Some(4)));
                assert_eq!(progress.unwrap()[Cell::new(1, 1)].value, Some(1));
            }
            Puzzle::XorKakuro(board) => {
                assert_eq!(board.squares.items()[7], Square::White(Some((1 << 60) - 1)));
            }
            Puzzle::Tour(tour) => {
                assert_eq!(tour.ends, Ends::Between(Cell::new(0, 0), Cell::new(2, 0)));
                assert!(tour.holes[Cell::new(1, 0)]);
            }
        }
    }
}

#[test]
fn clues_follow_from_a_picture_and_extensions_are_passed_over() {
    let typed = "# An L\ngridwright 1\nSize: 2 x 2\nKIND nonogram\nx-level 3\npicture\nX.\nX X\n";
    let text = written(&[one(typed)], Format::Grid);
    assert!(text.contains("rows\n  1\n  2\n\ncolumns\n  2\n  1\n"), "{text}");
}

#[test]
fn faults_are_named_with_their_line() {
    assert_refused("gridwright 2\nkind hexagon\n", 1, "version 2");
    assert_refused("gridwright 1\nkind tour\n", 1, "no `size`");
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
        ("diagonals yes\n", 4, "diagonals"),
        ("size 2x2\n", 4, "twice"),
    ] {
        assert_refused(&nonogram(rest), line, cause);
    }
}
