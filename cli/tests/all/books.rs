//! Books and single sheets.

use std::fs;

use crate::{Folder, IMPOSSIBLE, TWO_WAYS, UNIQUE};

fn solid(side: usize) -> String {
    let rows = ("X".repeat(side) + "\n").repeat(side);
    format!("gridwright 1\nkind nonogram\nsize {side}x{side}\npicture\n{rows}")
}

#[test]
fn a_book_is_the_same_on_any_number_of_threads() {
    let folder = Folder::with(&[("set/a.grid", &UNIQUE.repeat(5)), ("set/b.grid", TWO_WAYS)]);
    let made = |jobs| {
        let ran = folder.run(&["book", "set", "--allow-multiple", "--jobs", jobs, "-o", "b.pdf"]);
        assert_eq!((ran.status, ran.err.as_str()), (0, "6 puzzles on 2 pages of a4\n"));
        fs::read(folder.path("b.pdf")).unwrap()
    };
    assert!(made("1").starts_with(b"%PDF") && made("1") == made("3"));
}

#[test]
fn every_unfit_puzzle_is_named_and_nothing_is_written() {
    let folder = Folder::with(&[
        ("set.grid", &[UNIQUE, TWO_WAYS, IMPOSSIBLE].concat()),
        ("large.grid", &solid(60)),
        ("b.pdf", "as it was"),
    ]);
    let ran = folder.run(&["book", "set.grid", "-o", "b.pdf"]);
    assert_eq!(ran.status, 1);
    assert!(ran.err.contains("set.grid[1]: it has several solutions; --allow-multiple"));
    assert!(ran.err.contains("set.grid[2]: there is no solution") && !ran.err.contains("[0]"));
    assert_eq!(folder.run(&["book", "set.grid", "--allow-multiple", "-o", "b.pdf"]).status, 1);
    for verb in ["book", "render"] {
        let ran = folder.run(&[verb, "large.grid", "-o", "b.pdf"]);
        assert_eq!(ran.status, 2);
        assert!(ran.err.contains("large.grid: on a4 paper") && ran.err.contains("a3 would do"));
    }
    assert_eq!(fs::read_to_string(folder.path("b.pdf")).unwrap(), "as it was");
    assert_eq!(folder.run(&["render", "large.grid", "--paper", "A3", "-o", "b.pdf"]).status, 0);
}

#[test]
fn a_character_that_the_font_lacks_is_reported() {
    let folder = Folder::with(&[("cat.grid", &UNIQUE.replace("picture", "title 猫\npicture"))]);
    for verb in ["book", "render"] {
        let ran = folder.run(&[verb, "cat.grid", "-o", "b.pdf"]);
        assert_eq!(ran.status, 0);
        assert!(ran.err.contains("cat.grid: the font lacks 猫 (U+732B)"), "{}", ran.err);
    }
}

#[test]
fn bad_paper_and_flags_for_another_format_are_refused() {
    let folder = Folder::with(&[("a.grid", UNIQUE)]);
    for (arguments, cause) in [
        ("book a.grid -o b.pdf --paper 6x9", "with its unit"),
        ("book a.grid -o b.pdf --paper 0x9in", "each side"),
        ("book a.grid -o b.pdf --paper nanx9in", "each side"),
        ("book a.grid -o b.pdf --per-page 0", "--per-page"),
        ("book a.grid -o a.grid", "ends in .pdf"),
        ("render a.grid -o b.png --paper a4", "--paper needs a .pdf"),
        ("render a.grid -o b.pdf --scale 9", "no pixels"),
    ] {
        let ran = folder.run(&Vec::from_iter(arguments.split(' ')));
        assert!(ran.status == 2 && ran.err.contains(cause), "{arguments}: {}", ran.err);
    }
}
