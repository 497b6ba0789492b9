//! Bare boards: spreadsheets, and what is truly ambiguous.

use super::*;

#[track_caller]
fn board(text: &str, kind: Kind) -> String {
    let text = written(&format::read(text.as_bytes(), &of_kind(kind)).unwrap(), Format::Grid);
    text.split_once("board\n").unwrap().1.trim().replace("\n  ", "/")
}

#[track_caller]
fn refusal(text: &str, kind: Kind) -> String {
    format::read(text.as_bytes(), &of_kind(kind)).unwrap_err().to_string()
}

#[test]
fn a_spreadsheet_keeps_its_empty_cells_and_loses_its_margins() {
    for delimiter in ["\t", ",", ";"] {
        for (sheet, expected) in [
            (",,,\n,1,,\n,,,0\n,,,\n", "..../.1../...0/...."),
            ("My puzzle,,\n0,,\n,,1\n", "0../..1"),
            ("2,4,,\n,,0,\n,,,\n", "..0./...."),
            ("\"0\",\"\"\n\"\",\"1\"\n", "0./.1"),
            (",,,\n,0,.,\n,.,1,\n,,,\n", "0./.1"),
            ("1,,.,0\n,1,,\n", "1..0/.1.."),
            ("0,.,\n,.,1\n", "0../..1"),
        ] {
            assert_eq!(board(&sheet.replace(',', delimiter), Kind::Binary), expected, "{sheet:?}");
        }
    }
    assert_eq!(board("*,,\n,,\n,,\n", Kind::Tour), "*../.../...");
    assert_eq!(board("2,2\n-,\"4,\"\n\",4\",0\n", Kind::Kakuro), "\\  4\\/\\4 .");
}

#[test]
fn a_margin_that_may_be_a_row_is_not_guessed_at() {
    assert!(refusal(",,,,\n,0,,,\n,,,,\n,,,,\n,,,,1\n", Kind::Binary).contains("margin"));
    assert_eq!(board("Title,,\n,,\n\\,4\\,\n\\4,,\n,,\n", Kind::Kakuro), "\\  4\\/\\4 .");
    assert_refused("1,,1,\n,,0,\n0,,,\n", 1, "margin");
    assert!(refusal("Title,\n,\n0,\n,1\n", Kind::Binary).contains("margin"));
}

#[test]
fn a_first_row_is_told_from_a_size_line() {
    assert_eq!(board("10\n..\n", Kind::Binary), "10/..");
    assert_eq!(board("1 1\n0 .\n", Kind::Binary), "11/0.");
    let ten = format!("10\n{}", "_1________\n".repeat(10));
    assert_eq!(board(&ten, Kind::Binary).matches('/').count(), 9);
    assert_eq!(board("3x2\n#..\n...\n", Kind::Tour), "*../...");
}

#[test]
fn a_damaged_board_is_never_a_smaller_one() {
    assert!(
        refusal("0..1\n0.\n....\n....\n", Kind::Binary).starts_with("line 2: expected 4 cells")
    );
    assert!(refusal("3 3\n...\n...\n", Kind::Tour).contains("expected 3 rows"));
    assert!(refusal("O..1\n....\n", Kind::Binary).starts_with("line 1: expected 0, 1"));
    assert!(refusal("0..1\n....\n....\nab..\n", Kind::Binary).contains("mistyped row"));
    for first in ["#DIV/0!,,1", "about 1,0,", "no . 1"] {
        let rows = if first.contains(',') { "0,,\n,,1\n,1,\n" } else { "0 . .\n. . 1\n. 1 .\n" };
        assert!(refusal(&format!("{first}\n{rows}"), Kind::Binary).contains("mistyped row"));
    }
    for (noted, line) in [("0..1 easy\n....\n.1..\n....\n", 1), ("*..\n...\nLast: ...\n", 3)] {
        assert_refused(noted, line, "mistyped row");
    }
    assert_refused("\\ 3\\ 4\\\n\\4 . .\n\\3 . . hard\n", 3, "mistyped row");
    assert_eq!(board("1001 nights\n0..1\n....\n.1..\n....\n", Kind::Binary), "0..1/..../.1../....");
    assert_refused("1\t\t0\n\t1\n0\n", 2, "put the size above");
    assert_eq!(board("3 3\n1\t\t0\n\t1\n0\n", Kind::Binary), "1.0/.1./0..");
    assert_refused("NaN,,1,\n,,,0\n0,,,\n,0,0,\n", 1, "mistyped row");
    assert_refused("NaN,,0,\n,1,,\n1,,,\n,,,1\n0,,,\n", 1, "mistyped row");
    assert!(refusal("0.\n..\n\n.1\n..\n", Kind::Binary).contains("two boards"));
    assert_eq!(read("2 3\n0..\n...\n\nNext\n2 3\n.1.\n...\n").unwrap().len(), 2);
}

#[test]
fn lines_of_a_square_length_are_a_set_or_a_board_by_their_number() {
    let puzzles =
        |line: String, count| read(&format!("{line}\n").repeat(count)).map(|all| all.len());
    let line = |blank: &str, length: usize| format!("0{}", blank.repeat(length - 1));
    assert_eq!(puzzles(line(".", 16), 16), Ok(1));
    assert_eq!(puzzles(line(".", 16), 10), Ok(1));
    assert_eq!(puzzles(line(".", 36), 5), Ok(5));
    assert_eq!(puzzles(line("-", 36), 30), Ok(30));
    assert_eq!(puzzles(line("-", 16) + " 0101101001101001", 16), Ok(16));
    assert!(puzzles(line(".", 36), 30).unwrap_err().readings().any(|it| it.1 == Format::OneLine));
}

#[test]
fn game_ids_state_the_rule_and_must_cover_the_board() {
    let text = written(&read("2x2:aCa\n2x2udn:e\n").unwrap(), Format::Grid);
    assert!(text.contains("distinct-lines no\n\nboard\n  0.\n  .1\n"), "{text}");
    assert!(text.contains("distinct-lines yes\n"));
    assert_refused("2x2:e\n2x2:c\n", 2, "too few");
    assert_refused("8x8dn#12345", 1, "random seed");
    assert!(format::is_link("4x4:q") && !format::is_link("C:\\4x4.txt"));
}

#[test]
fn a_janko_kakuro_may_open_with_a_row_of_no_clues() {
    assert_eq!(one("3 2\n- -\n- 4,\n,4 0\n").puzzle.kind(), Kind::Kakuro);
}

#[test]
fn pzprv3_may_be_one_line_and_keeps_entered_digits() {
    let text = written(&[one("pzprv3/kakuro/1/2/0 1 2/3 . ./1 ./")], Format::Pzprv3);
    assert_eq!(text, "pzprv3\nkakuro\n1\n2\n0 1 2\n3 . .\n1 .\n");
    assert_refused("pzprv3\nslither\n", 2, "slither");
    assert_refused("https://puzz.link/p?kakuro/2/2/n46", 1, "ends before");
}

#[test]
fn a_field_is_one_cell() {
    let minus_ones = "1,-1,-1,0\n-1,1,0,-1\n1,-1,0,-1\n-1,-1,1,1\n";
    for delimiter in [",", ";", "\t"] {
        for (sheet, expected) in [
            ("1.0,,1.0,\n,0.0,,0.0\n0.0,,,1.0\n,0.0,0.0,\n", "1.1./.0.0/0..1/.00."),
            ("1.00,,\n,0.00,\n,,1.00\n", "1../.0./..1"),
            ("1.0,,\n0.0,,\n1.0,,\n", "1../0../1.."),
            ("1.0,.\n.,0.0\n", "1./.0"),
            ("1.1.,\n...0,\n", "1.1./...0"),
        ] {
            let sheet = sheet.replace(',', delimiter);
            assert_eq!(board(&sheet, Kind::Binary), expected, "{sheet:?}");
            assert_eq!(one(&sheet).puzzle.kind(), Kind::Binary);
        }
    }
    for separator in [",", ";", "\t", " "] {
        assert_refused(&minus_ones.replace(',', separator), 1, "found `-1`");
        assert!(refusal(&"**,.\n.,**\n".replace(',', separator), Kind::Tour).contains("`**`"));
    }
    assert_refused("1.0 . 1.0 .\n. 0.0 . 0.0\n", 1, "found `1.0`");
    assert_refused("1,0;;1,0;\n;0,0;;0,0\n", 1, "found `1,0`");
}

#[test]
fn an_empty_square_that_may_be_black_is_refused() {
    for delimiter in [",", ";", "\t"] {
        for (sheet, line, cause) in [
            (",3\\,4\\\n\\4,,\n\\3,,\n", 1, "cell 1 is empty, but no clue reaches it"),
            (",3\\,4\\\n\\4,,\n\\3,,?\n", 1, "cell 1 is empty, but no clue reaches it"),
            ("\\,3\\,\\\n\\3,,\\\n\\,\\,\n", 3, "cell 3 is empty, but no clue"),
            ("\\,9\\,8\\,\\\n\\9,,,\n\\8,,,\\\n", 2, "cell 4 is empty, but only one clue"),
            ("\\,9\\,2\\\n\\9,,\n\\8,,\n", 3, "cell 3 is empty, but its run is then too long"),
            ("\\,9\\,8\\\n\\9,.,.\n\\8,.,\n", 3, "cell 3 is empty, but other white squares"),
        ] {
            let sheet = sheet.replace(',', delimiter);
            assert_refused(&sheet, line, cause);
            let is_settled = read(&sheet).unwrap_err().remedies() == [Remedy::ConfirmWhite];
            let named = ReadOptions { format: Some(Format::Backslash), ..ReadOptions::default() };
            assert_eq!(format::read(sheet.as_bytes(), &named).is_ok(), is_settled, "{sheet}");
        }
    }
}

#[test]
fn empty_squares_are_black_where_the_white_ones_are_spelled() {
    // The rows of the second have equally many filled cells.
    for plain in ["@ 3\\ 4\\ @\n\\4 . . @\n\\3 . . @\n@ \\1 . \\\n", "@ 3\\ \\\n\\3 . @\n@ \\4 .\n"]
    {
        for delimiter in [",", ";", "\t"] {
            let sheet = plain.replace('@', "").replace(' ', delimiter);
            assert_eq!(one(&sheet), one(&plain.replace('@', "\\")), "{sheet}");
        }
    }
}

#[test]
fn a_rule_is_not_a_row() {
    let rows = "1.1.\n...0\n0...\n.00.\n";
    for rule in ["----\n", "- - - -\n", "----------------\n"] {
        for text in [[rows, rule, ""], [rule, rows, ""], [rule, rows, rule], ["4 4\n", rows, rule]]
        {
            assert_eq!(one(&text.concat()).puzzle, one(rows).puzzle, "{text:?}");
        }
    }
    assert_eq!(board("1,\n,0\n--\n", Kind::Binary), "1./.0");
    assert_eq!(board("*..\n...\n---\n", Kind::Tour), "*../...");
    assert_eq!(board("Cat\n---\n// easy\n1--\n--0\n", Kind::Binary), ".../1../..0");
    assert_eq!(board("1-\n-0\n--\n", Kind::Binary), "1./.0/..");
    assert_eq!(board("3 2\n1.\n.0\n--\n", Kind::Binary), "1./.0/..");
    assert_refused("1.\n.0\n--\n0.\n.1\n", 3, "a rule or a row");
}

#[test]
fn column_headings_are_named() {
    for headings in ["0,1,2,3", "1,2,3,4", "A,B,C,D"] {
        assert_refused(&format!("{headings}\n1,,1,\n,,,0\n0,,,\n,0,0,\n"), 1, "column headings");
    }
    assert_refused("1,2,3\n\\,3\\,4\\\n\\4,,\n\\3,,\n", 1, "column headings");
    for headings in ["0,1", "1,2", "A,B"] {
        for rows in ["1,\n,0\n", "1,\n,0\n0,\n,1\n", "*,.\n.,.\n", "\\,3\\\n\\3,\n"] {
            assert_refused(&format!("{headings}\n{rows}"), 1, "column headings");
        }
        assert_refused(&format!(",{headings}\n0,1,\n1,,0\n"), 1, "column headings");
    }
    assert_eq!(board("0,1\n1,\n", Kind::Binary), "01/1.");
    assert_eq!(board("3,2\n0,1\n1,\n,0\n", Kind::Binary), "01/1./.0");
}

#[test]
fn a_black_square_may_be_a_hash_or_an_x() {
    let plain = "@ @ 3\\ 4\\\n@ \\4 . .\n@ \\3 . .\n";
    let expected = one(&plain.replace('@', "\\")).puzzle;
    for (black, separator) in [("#", " "), ("#", ","), ("##", "\t"), ("X", " ")] {
        let text = plain.replace('@', black).replace(' ', separator);
        assert_eq!(one(&format!("# 2 stars\n{text}")).puzzle, expected, "{text}");
    }
    assert_refused("\\ 3\\ 4\\\n\\4 . .\n# 0 0\n", 3, "mistyped row");
}

#[test]
fn a_top_row_that_would_pass_for_a_size_is_not_written() {
    for (width, rows) in [(1, "1\n3\\"), (2, "1 2\n\\3 ."), (3, "1 2 3\n\\3 . .")] {
        let kakuro = read(&format!("gridwright 1\nkind kakuro\nsize {width}x2\nboard\n{rows}"));
        let error = format::write(&kakuro.unwrap(), Format::Backslash).unwrap_err();
        assert!(error.to_string().contains("top row"), "{error}");
    }
}
