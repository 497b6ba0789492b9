//! Two lists of clues, however they are dressed.

use gridwright_core::Size;
use gridwright_core::nonogram::Block;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::document::{Colour, Grid, Nonogram};
use crate::edit::{Transform, transform};

/// `W` and `H` stand for the sides, and `<R>` and `<C>` for the lists. Then come what parts the
/// numbers of a clue, and the clue's own dress.
type Layout = (&'static str, &'static str, &'static str);

/// The layouts that say which list is which.
const NAMED: &[Layout] = &[
    ("rows\n<R>\ncolumns\n<C>", ",", "@\n"),
    ("A top hat\nW H\nCOLS:\n<C>Rows:\n<R>", " ", "[ @ ]\n"),
    ("# row clues, top to bottom\n<R># column clues, left to right\n<C>", "\t", "@\n"),
    ("// Top\n<C>// Left side\n<R>END\n", "-", "@\n"),
    ("width: W\nheight: H\nrows:\n<R>columns:\n<C>", ", ", "  - [@]\n"),
    ("width W\nheight H\nrow\n<R>col\n<C>", " ", "@ 0\n"),
    ("Spalten,,\n<C>,,\nZeilen,,\n<R>", ",", "@,,\n"),
    ("{\"colInfo\": [<C>], \"title\": \"[7]\", \"row-rules\": [<R>], \"width\": W}", ",", "[@],"),
    ("int[][] leftClues = new int[][]{<R>};\nint top[W][9] = {<C>};", ", ", "{@}, // 1\n"),
    ("let cols: Vec<Vec<u8>> = vec![<C>];\nlet rows = vec![<R>];", ",", "vec![@],"),
    ("rows: <R>\ncols: <C>\n", " ", "@|"),
];

const UNNAMED: &[Layout] = &[
    ("<R>\n<C>", " ", "@\n"),
    ("* comment\n<R>&\n<C>", " ", "@\n"),
    ("My cat\nHxW\n<R><C>", " ", "@\n"),
    ("W H\n<C><R>", " ", "@\n"),
    ("W\nH\n\n<R>-----\n<C>", ",", "@\n"),
    ("1\nH W\n<R><C>", " ", "@ -1\n"),
    ("Rivit\n<R>Sarakkeet\n<C>", " ", "@\n"),
    ("horizontal\n<C>vertical\n<R>", " ", "@\n"),
    ("[<C>]\n[<R>]\n", ", ", "[@], "),
    ("(nonogram '(<R>) '(<C>))", " ", "(@) "),
    ("<R>\n<C>\n", ".", "@/"),
];

fn dressed(nonogram: &Nonogram, (page, between, dress): Layout) -> String {
    let list = |clues: &[Vec<Block>]| -> String {
        let clue = |clue: &Vec<Block>| format::clue::spell(clue, between, |_| None);
        clues.iter().map(|it| dress.replace('@', &clue(it))).collect()
    };
    let (rows, columns) = (&nonogram.rows, &nonogram.columns);
    let page = page.replace('W', &columns.len().to_string());
    page.replace('H', &rows.len().to_string())
        .replace("<R>", &list(rows))
        .replace("<C>", &list(columns))
}

fn nonograms() -> impl Strategy<Value = Nonogram> {
    (5..13_usize, 5..13_usize).prop_flat_map(|(width, height)| {
        let size = Size::new(width, height).unwrap();
        prop::collection::vec(prop::bool::weighted(0.6), size.area()).prop_map(move |cells| {
            let picture = Grid::from_items(size, cells).map(|&cell| u8::from(cell));
            let drawn = Nonogram::from_picture(picture, vec![Colour::WHITE, Colour::BLACK]);
            Nonogram { picture: None, ..drawn }
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn named_lists_are_read_without_a_note(nonogram in nonograms()) {
        for &layout in NAMED {
            let text = dressed(&nonogram, layout);
            let Found { document, notes } = found(&text);
            prop_assert_eq!((document.puzzle, notes), (Puzzle::Nonogram(nonogram.clone()), vec![]), "{}", text);
        }
    }

    #[test]
    fn unnamed_lists_are_at_most_transposed_and_say_so(nonogram in nonograms()) {
        let meant = Document::new(Puzzle::Nonogram(nonogram.clone()));
        for &layout in UNNAMED {
            let text = dressed(&nonogram, layout);
            // An empty line where the lists meet may belong to either.
            if read(&text).is_err_and(|error| error.message().contains(" or as ")) {
                prop_assert!(nonogram.rows.iter().chain(&nonogram.columns).any(Vec::is_empty), "{}", text);
                continue;
            }
            let found = found(&text);
            prop_assert!([meant.clone(), transform(&meant, Transform::Transpose)].contains(&found.document), "{}", text);
            prop_assert_eq!(remedies(&found), [Some(Remedy::Transpose)], "{}", text);
        }
    }
}

#[test]
fn the_first_list_is_the_rows_unless_the_size_says_otherwise() {
    for text in
        ["2 3\n3\n1\n1\n2\n1\n", "3\n1\n1\n2\n1\n", "C A\nA B A\n", "[[[3],[1]],[[1],[2],[1]]]"]
    {
        assert_eq!(id(text), "3x2:1/2/1/3/1", "{text}");
    }
    let by_size = found("width=3\nheight=2\n1\n2\n1\n3\n1\n");
    assert_eq!((by_size.document, by_size.notes), (one("3x2:1/2/1/3/1"), vec![]));
}

#[test]
fn an_extension_or_a_symmetry_leaves_nothing_to_note() {
    let notes = |text: &str, name| {
        format::read_all(text.as_bytes(), &named(name))
            .unwrap()
            .puzzles
            .remove(0)
            .unwrap()
            .notes
            .len()
    };
    assert_eq!(
        [notes("3 2\n3\n1\n1\n2\n1\n", "a.nin"), notes("3 2\n3\n1\n1\n2\n1\n", "a.txt")],
        [0, 1]
    );
    assert_eq!(notes("2 2\n2\n1\n2\n1\n", "a.txt"), 0);
}

#[test]
fn fifty_bare_lines_are_a_tournaments_only_with_tabs() {
    let lines = format!("2 2\n{}{}", "3\n".repeat(24), "1 3\n".to_owned() + &"3\n".repeat(24));
    assert!(
        id(&lines).starts_with("25x25:1.3/")
            && id(&lines.replace(' ', "\t")).starts_with("25x25:2.2/")
    );
    assert_eq!(remedies(&found(&lines.replace(' ', "\t"))), [Some(Remedy::Transpose)]);
}

#[test]
fn counts_and_line_numbers_are_no_blocks() {
    let expected = "5x5:1.1/2/1/1/1/3/1/2/1/";
    for text in [
        "5 5\n1 3\n1 1\n1 2\n1 1\n0\n2 1 1\n1 2\n1 1\n1 1\n1 1\n",
        "5\n3\n1\n2\n1\n0\n5\n1 1\n2\n1\n1\n1\n",
        "R1: 3\nR2: 1\nR3: 2\nR4: 1\nR5:\nC1: 1 1\nC2: 2\nC3: 1\nC4: 1\nC5: 1\n",
        "rows\n1) 3\n2) 1\n3) 2\n4) 1\n5) 0\ncolumns\n1. 1 1\n2. 2\n3. 1\n4. 1\n5. 1\n",
    ] {
        assert_eq!(id(text), expected, "{text}");
    }
}

#[test]
fn two_readings_that_differ_are_both_named() {
    let error = read("4 3\n2\n2\n1\n0\n2\n2\n1\n").unwrap_err();
    assert!(error.message().contains("4 and 3 clues or as lists of 3 and 4"), "{error}");
    assert!(error.readings().eq([(Kind::Nonogram, Format::Nin)]));
    assert!(format::read(b"4 3\n2\n2\n1\n0\n2\n2\n1\n", &named("a.nin")).is_ok());
}

#[test]
fn a_slip_is_a_puzzle_with_no_solution_or_a_fault_on_its_line() {
    assert_eq!(id("rows\n2\n2\ncolumns\n2\n1\n"), "2x2:2/1/2/2");
    assert_eq!(id("3 4\n4\n4\n3\n3\n3\n3\n3\n"), "4x3:3/3/3/3/4/4/3");
    assert_refused("rows\n2\n1\n1\n1 ?\ncolumns\n2\n1\n", 5, "expected a clue");
}

#[test]
fn colours_and_other_lists_are_never_dropped_in_silence() {
    for text in [
        r#"{"rows": [[[1, 2]], [[1, 1]]], "cols": [[[1, 2]], [[1, 1]]]}"#,
        r#"{"rows": [[1, "red"], [1]], "cols": [[1, "red"], [1]]}"#,
        r#"{"rows": [[1], [1]], "cols": [[1], [1]], "rowInks": [[2], [1]], "colInks": [[2], [1]]}"#,
    ] {
        assert!(read(text).is_err(), "{text}");
    }
    let found = found(r#"{"rows": [[2], [1]], "cols": [[2], [1]], "givens": [[1, 0], [0, 0]]}"#);
    assert!(found.notes[0].message().contains("`givens` were left aside"));
}

#[test]
fn text_in_no_format_blames_none_and_shows_a_layout() {
    for (text, seen) in [
        (r#"{"name": "shopping", "items": [1, 2, 3]}"#, "JSON"),
        ("12 7\n3 9 4\n88 1\n5\n", "lines of numbers"),
        ("rows=5\ncolumns=6\n#,8,0\n", "no whole board"),
    ] {
        let error = read(text).unwrap_err();
        let says = |words| error.message().contains(words);
        assert!(says("not recognised") && says(seen) && says("`rows`, then a clue"), "{error}");
        assert!(error.line().is_none() && !says("read as"), "{error}");
    }
}

#[test]
fn the_lines_of_nested_lists_are_not_their_clues() {
    let json = |first: &str| {
        format!("{{\"rows\": [[{first},1],[3]],\"cols\": [[2],[1],[2]]}}")
            .replace(',', ",\n")
            .replace('[', "[\n")
    };
    assert_eq!(id(&json("1.0")), "3x2:2/1/2/1.1/3");
    assert!(["null", "1.5", "-1"].iter().all(|first| read(&json(first)).is_err()));
}
