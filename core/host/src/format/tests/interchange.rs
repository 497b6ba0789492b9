//! Known formats, as their own programs write them and read them.

use gridwright_core::Cell;

use super::*;
use crate::document::{Colour, Nonogram};

const RED: Colour = Colour([255, 0, 0]);

#[track_caller]
fn nonogram(text: &str) -> Nonogram {
    format::nonogram::of(&one(text)).unwrap().clone()
}

fn losses(document: Document, format: Format) -> Vec<String> {
    let documents = [document];
    let notes = format::losses(&documents, format, &format::write(&documents, format).unwrap());
    notes.iter().map(|note| note.message().to_owned()).collect()
}

#[test]
fn nonny_puts_a_colon_after_a_name_and_declares_no_black() {
    for row in ["red: 1, black: 2", "red 1 black 2", "red:1 black:2"] {
        let text = format!(
            "width 3\nheight 1\ncolor red FF0000 #\nrows\n{row}\ncolumns\nred: 1\n1\nblack 1\n"
        );
        let Nonogram { palette, rows, columns, .. } = nonogram(&text);
        let blocks = rows.iter().chain(&columns).flatten();
        let inks = blocks.map(|block| palette[usize::from(block.colour())]);
        assert!(inks.eq([RED, Colour::BLACK, RED, Colour::BLACK, Colour::BLACK]), "{row}");
    }
}

#[test]
fn a_background_is_kept_or_its_loss_is_told() {
    let dark =
        one("gridwright 1\nkind nonogram\nsize 2x1\npalette\n. #000000\na #ff0000\npicture\na.\n");
    assert_eq!(
        nonogram(&written(std::slice::from_ref(&dark), Format::Non)).palette,
        [Colour::BLACK, RED]
    );
    assert!(losses(dark.clone(), Format::Non).is_empty());
    assert_eq!(
        losses(dark.clone(), Format::Pzl),
        ["the pzl format does not keep the background's colour"]
    );
    assert_eq!(losses(dark, Format::Mk).len(), 2);
}

#[test]
fn olsak_files_pass_between_nonny_pbnsolve_and_us() {
    assert_eq!(id("Boat\n#d\n b:X #000000\n: rows\n2b\n1b\n: columns\n2b\n1b\n"), "2x2:2/1/2/1");
    let file = |palette| nonogram(&format!("#d\n{palette}\n:\n1a\n:\n1a\n:\n")).palette;
    assert_eq!(
        file("a:a NavyBlue\nb:b LightGoldenrod")[1..],
        [Colour([0, 0, 128]), Colour([238, 221, 130])]
    );
    let triangles = file("a:a white/black\nb:b black\\white\nc:c black/white");
    assert!((1..triangles.len()).all(|place| !triangles[..place].contains(&triangles[place])));
    assert!(written(&read("1x2:1//1").unwrap(), Format::Olsak).contains(": rows\n\n1\n: columns"));
}

#[test]
fn a_url_may_have_a_tail_and_its_variant_is_noted() {
    let url = |middle, tail| found(&format!("https://puzz.link/p?kakuro/{middle}2/2/n4637{tail}"));
    assert_eq!(url("", "&fbclid=a/b"), url("", ""));
    for variant in ["v:/", "v:sums/"] {
        assert_eq!(url(variant, "").document, url("", "").document);
        assert!(url(variant, "").notes[0].message().contains("variant"));
    }
}

#[test]
fn pzprv3_keeps_pencil_marks_the_author_and_a_nonograms_progress() {
    let kakuro = "pzprv3\nkakuro\n1\n2\n0 1 2\n3 . .\n1 .[2,7,,]\ninfo:{\"metadata\":{\"author\":\"A/B\"}}\n";
    let document = one(kakuro);
    assert_eq!(document.progress.as_ref().unwrap()[Cell::new(1, 2)].pencil.bits(), 1 << 2 | 1 << 7);
    assert_eq!(
        (&*document.metadata.author, &*written(std::slice::from_ref(&document), Format::Pzprv3)),
        ("A/B", kakuro)
    );

    let nonogram = "pzprv3\nnonogram\n2\n3\n. . 1 2 1\n. 3 # + .\n. 1 . . .\n";
    assert_eq!(id(nonogram), "3x2:1/2/1/3/1");
    assert_eq!(written(&[one(&nonogram.replace(" 3 ", " c3 "))], Format::Pzprv3), nonogram);
}

#[test]
fn jankos_binairo_allows_equal_lines() {
    let janko = found("2 2\n1 2\n- -\n");
    assert!(
        matches!(&janko.document.puzzle, Puzzle::Binary(it) if it.distinct_lines == Some(false))
    );
    assert!(janko.notes[0].message().contains("may repeat"));
    assert!(losses(janko.document, Format::JankoBinairo).is_empty());
    assert!(losses(one("01\n..\n"), Format::JankoBinairo)[0].contains("lines must differ"));
}

#[test]
fn tathams_ids_may_be_square_and_his_games_saved() {
    assert_eq!(id("2:2/1/2/1"), "2x2:2/1/2/1");
    assert_eq!(one("4u:ABeaeab"), one("4x4u:ABeaeab"));
    assert!(!format::is_link("12:30") && !format::is_link("4:Intro"));
    let saved = fixture("as-kept/pattern.sav");
    assert_eq!(id(&saved), "3x2:1/2/1/3/1");
    assert!(found(&saved).notes[0].message().contains("moves"));
    assert_refused(&saved.replace("7:Pattern", "5:Mines"), 3, "`Mines`");
}

#[test]
fn gnonograms_keeps_its_title_picture_and_progress() {
    let text = fixture("as-kept/tee.gno");
    assert_eq!(id(&text), "3x2:1/2/1/3/1");
    assert_eq!(nonogram(&text).picture.unwrap().items(), [1, 1, 1, 0, 1, 0]);
    let Document { metadata, progress, .. } = one(&text);
    assert_eq!((&*metadata.title, progress.unwrap()[Cell::new(1, 0)].value), ("Tee", Some(0)));
}

#[test]
fn each_sample_of_a_free_layout_is_read() {
    for entry in fs::read_dir(fixtures().join("as-kept")).unwrap() {
        let path = entry.unwrap().path();
        let puzzle = one(&fs::read_to_string(&path).unwrap()).puzzle;
        let name = path.file_stem().unwrap().to_str().unwrap();
        assert_eq!(puzzle.kind(), Kind::from_name(name).unwrap_or(Kind::Nonogram), "{name}");
    }
}
