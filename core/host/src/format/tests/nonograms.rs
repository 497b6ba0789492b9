//! The quirks of real nonogram files.

use gridwright_core::{Cell, Size};

use super::*;
use crate::document::{Colour, Grid, Nonogram};

#[track_caller]
fn nonogram(text: &str) -> Nonogram {
    let Puzzle::Nonogram(nonogram) = one(text).puzzle else { panic!("not a nonogram") };
    nonogram
}

#[test]
fn a_blank_line_is_a_clue_only_if_one_is_needed() {
    assert_eq!(id("width 1\nheight 2\nrows\n\n0\n\n1\n\ncolumns\n1\n"), "1x2:1//1");
    assert_eq!(id("columns 1\nrows 2\nrows\n\n1\n\ncolumns\n1\n"), "1x2:1//1");
    assert_eq!(id("2 2\n\n1\n#\n1"), "2x2:1///1");
    assert_eq!(id("2\n2\n1\n\n\n\n1\n"), "2x2:/1/1/");
    assert_refused("width 1\nheight 2\nrows\n1\n\ncolumns\n2\n", 3, "expected 2 lines");
}

#[test]
fn non_strings_goals_and_packs() {
    let text = "title \"\"And so\"\"\ncopyright &copy; A &unknown; &#66;\nmaxrule 3\n\
        width 2\nheight 2\ngoal\n10\n11\nsaved \"1??0\"\n";
    let document = one(text);
    assert_eq!(document.metadata.title, "\"And so\"");
    assert_eq!(document.metadata.copyright, "© A &unknown; B");
    assert_eq!(document.progress.unwrap()[Cell::new(1, 1)].value, Some(0));
    assert_eq!(id(&format!("{text}====\n{text}")), "2x2:2/1/1/2\n2x2:2/1/1/2");
    assert_refused(&text.replace("11\n", ""), 1, "not a picture of 2x2");
}

#[test]
fn undeclared_letters_get_colours_of_their_own() {
    let letters: String = ('a'..='z').collect();
    let mut palette = nonogram(&format!("width 26\nheight 1\ngoal {letters}\n")).palette;
    palette.sort();
    palette.dedup();
    assert_eq!(palette.len(), 27);
}

#[test]
fn xml_sets_share_metadata_and_images_give_clues_and_progress() {
    let text = "<!DOCTYPE pbn SYSTEM 'pbn-0.3.dtd'><puzzleset><title>Set</title>\
        <puzzle><title>A &amp; B&nosuch;</title><extra><b>x</b></extra>\
        <solution><image>\n|X.|\n|X X|</image></solution>\
        <solution type='saved'><image>|X?||[X.].|</image></solution></puzzle>\
        <puzzle><solution type='solution'><image>|X|</image></solution></puzzle></puzzleset>";
    let [first, second] = read(text).unwrap().try_into().unwrap();
    assert_eq!((&*first.metadata.title, &*second.metadata.title), ("A & B&nosuch;", "Set"));
    assert_eq!(first.progress.unwrap()[Cell::new(1, 0)].pencil.bits(), 0b11);
    assert_eq!(id(text), "2x2:2/1/1/2\n1x1:1/1");
}

#[test]
fn xml_faults_are_named_with_their_line() {
    let rows =
        |line| format!("<puzzle>\n<clues type='rows'>\n<line>{line}</line></clues></puzzle>");
    assert_refused(&rows("<count>-1</count>"), 3, "`-1`");
    assert_refused(&rows("<cont>1</cont>"), 3, "<cont>");
    assert_refused(&rows("1 2"), 3, "expected <count>");
    assert_refused(&rows("<count color=\"red\">1</count>"), 3, "`red` is not declared");
    assert_refused("<puzzleset>\n<puzzle type='triddler'/>", 2, "triddler");
    assert_refused("<puzzleset>\n<puzzle>", 2, "ends inside");
}

#[test]
fn olsak_has_x11_names_and_triangles_but_no_triddlers() {
    let file = |palette| format!("#d\n{palette}\n:\n1a\n:\n1a\n:\n");
    for (name, colour) in [("green", [0, 255, 0]), ("Gray20", [51; 3]), ("black/white", [127; 3])] {
        assert_eq!(nonogram(&file(format!("a:a {name}"))).palette[1], Colour(colour));
    }
    assert_refused(&file("a:a black/white > cap".into()), 2, "glued");
    assert_refused(&":\n1\n".repeat(7), 5, "triddler");
    assert_refused(":\n1\n1\n:\n1\n", 5, "ends before");
}

#[test]
fn a_listed_white_is_not_the_background() {
    let puzzle = nonogram("1 #ffffff 1 1 1 1 255 255 255 1 1 255 255 255");
    assert_eq!((puzzle.palette.len(), puzzle.rows[0][0].colour()), (2, 1));
    assert_refused("1\n#ff0000\n1 1\n1 1 0 0 0\n0\n", 4, "#000000 is not a listed");
}

#[test]
fn a_tournament_puzzle_may_lack_its_mark_but_not_its_end() {
    let mut lines = vec!["2"; 50];
    (lines[0], lines[49]) = ("", "");
    let bare = lines.join("\n");
    let expected = format!("25x25:{}", lines.join("/"));
    assert_eq!(id(&bare), expected);
    assert_eq!(id(&format!("$1\n{bare}\n$2\n{bare}\n\n\n")), format!("{expected}\n{expected}"));
    assert_refused(&format!("$1\n{bare}\n$2\n1\n3\n"), 52, "not the columns and rows");
}

#[test]
fn a_tournament_puzzle_with_no_solution_keeps_its_size() {
    assert_eq!(id("$1\n1\n1\n1\n3\n"), "2x2:1/1/1/3");
    // Less its blank lines, this would be a 2x2 puzzle that adds up.
    let lopsided = read("3x3:1/1/1/1//").unwrap();
    assert!(format::write(&lopsided, Format::Tournament).is_err());
    assert_eq!(id("$1\n1\n1\n1\n3\n$2\n1\n1\n1\n1\n"), "2x2:1/1/1/3\n2x2:1/1/1/1");
}

#[test]
fn pattern_ids_carry_given_cells() {
    let givens = nonogram("2x2:1/1/1/1,Ac").givens;
    assert_eq!(givens.items(), [Some(1), None, None, Some(0)]);
    assert_eq!(id("2x2:1/1/1/1,Bc"), "2x2:1/1/1/1,Bc");
    assert_refused("2x2:1/1/1", 1, "needs 4 clues");
    assert_refused("5x5#123", 1, "random seed");
}

#[test]
fn puzzlink_data_may_stop_early_but_not_hide_a_clue() {
    assert_eq!(id("https://puzz.link/p?nonogram/1/2/-10"), "1x2:16//");
    assert_refused("https://puzz.link/p?nonogram/1/1/.1", 1, "hidden");
    assert_refused("https://puzz.link/p?nonogram/1/1/111", 1, "nothing after");
}

#[test]
fn a_long_file_is_recognised_by_its_opening() {
    let picture = Grid::from_fn(Size::of::<700, 500>(), |it| ((it.row() + it.column()) % 2) as u8);
    let drawn = Nonogram::from_picture(picture, vec![Colour::WHITE, Colour::BLACK]);
    let documents = [Document::new(Puzzle::Nonogram(Nonogram { picture: None, ..drawn }))];
    for format in [Format::Mk, Format::Nin, Format::Cwd, Format::Olsak, Format::Pattern] {
        assert!(read(&written(&documents, format)).unwrap() == documents, "{format}");
    }
}
