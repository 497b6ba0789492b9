//! Input that is too large, damaged, or meant to do harm.

use super::*;

#[test]
fn sizes_over_the_limits_are_refused() {
    for text in [
        "2000000000 2000000000\n1\n",
        "width 4097\nheight 1\n",
        "gridwright 1\nkind xor-kakuro\nsize 60000x60000\n",
        "1\n60000 60000\n",
        "65x65:z",
        "https://puzz.link/p?kakuro/18446744073709551615/1/",
        &format!("{}\n", "*".repeat(70)),
        &format!(":\n{}", "1\n".repeat(20_000)),
        &format!("<puzzle><clues type='rows'>{}", "<line/>".repeat(5000)),
        &format!("<puzzleset>{}", "<a>".repeat(100_000)),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.message().contains("over the limit") && error.line().is_some(), "{error}");
    }
}

#[test]
fn a_short_file_cannot_ask_for_unbounded_memory() {
    let allowance = format::limits::Allowance::default();
    let boards = (0..100).take_while(|_| allowance.board(Kind::Nonogram, 4096, 4096).is_ok());
    assert_eq!(boards.count(), 15);
}

#[test]
fn a_players_marks_count_towards_the_memory_of_a_file() {
    let puzzle =
        format!("width 4096\nheight 4096\nrows\n{0}columns\n{0}saved 0\n", "0\n".repeat(4096));
    assert!(read(&puzzle).is_ok());
    let error = read(&format!("{puzzle}====\n{puzzle}")).unwrap_err();
    assert!(error.message().contains("512 MiB"), "{error}");
}

#[test]
fn declared_entities_are_never_expanded() {
    let text = "<!DOCTYPE p [<!ENTITY a 'ha'><!ENTITY b '&a;&a;'><!ENTITY c SYSTEM 'secret.txt'>]>\
        <puzzle><title>&b;&c;</title><solution><image>|X|</image></solution></puzzle>";
    assert_eq!(one(text).metadata.title, "&b;&c;");
}

#[test]
fn a_title_stays_text_in_every_format() {
    let mut document = one(&fixture("samples/flag/puzzle.grid"));
    document.metadata.title = "</title>\x1b[2J &amp; \"a\"\n: rows\n====\ngridwright 1".to_owned();
    for format in [Format::Grid, Format::Xml, Format::Non, Format::Olsak] {
        let back = one(&written(std::slice::from_ref(&document), format));
        assert_eq!(back.puzzle, document.puzzle);
        assert_eq!(back.metadata.title, document.metadata.title.replace('\x1b', "�"), "{format}");
    }
    let error = format::read(b"width 1\x1b[2J\nheight 1\n", &named("\x1b.non")).unwrap_err();
    assert!(!error.to_string().contains('\x1b'));
}

#[test]
fn whatever_a_damaged_sample_is_read_as_can_be_saved() {
    const STRAYS: [&str; 9] = ["", "0", "99", "\n", "\t", ",", "é", "#", "\\"];
    for Sample { path, text, .. } in samples() {
        for (at, lost) in text.char_indices() {
            let (before, after) = (&text[..at], &text[at + lost.len_utf8()..]);
            let stray = |turn| format!("{before}{}{after}", STRAYS[(at + turn) % STRAYS.len()]);
            for damaged in [before.to_owned(), stray(0), stray(4)] {
                if let Ok(documents) = format::read(damaged.as_bytes(), &named(&path)) {
                    let saved = written(&documents, Format::Grid);
                    assert_eq!(read(&saved).unwrap()[0].puzzle, documents[0].puzzle, "{damaged}");
                }
            }
        }
    }
}
