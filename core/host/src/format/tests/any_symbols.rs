//! Pictures, binary puzzles and Kakuro in the symbols that people choose.

use super::*;

const CAT: &str = "10001\n11111\n10101\n11111\n01110\n";
const FINISHED: &str = "101100\n110010\n010101\n101010\n001101\n010011\n";
const OPEN: &str = "1..1.0\n.1..1.\n0..1..\n..1..0\n0..1.1\n.1..1.\n";

fn spelled(board: &str, [zero, one, blank]: [&str; 3], between: &str) -> String {
    let symbol = |cell| match cell {
        '0' => zero,
        '1' => one,
        _ => blank,
    };
    board.lines().map(|row| Vec::from_iter(row.chars().map(symbol)).join(between) + "\n").collect()
}

#[test]
fn a_full_grid_of_two_symbols_is_a_picture() {
    let expected = "5x5:4/1.2/4/1.2/4/1.1/5/1.1.1/5/3";
    for (zero, one) in [("0", "1"), (".", "#"), ("-", "#"), (".", "1"), ("o", "X"), ("□", "■")]
    {
        for (above, between) in [("", ""), ("Cat\n5 5\n", " "), ("", ",")] {
            let text = above.to_owned() + &spelled(CAT, [zero, one, ""], between);
            assert_eq!(id(&text), expected, "{text}");
            assert!(matches!(remedies(&found(&text))[..], [Some(Remedy::ReadAs(_))]), "{text}");
        }
    }
    assert_eq!(id("#   #\n#####\n# # #\n#####\n ###\n"), expected);
    let lists = spelled(CAT, ["0", "1", ""], ",\n").replace("0\n", "0],[").replace("1\n", "1],[");
    assert_eq!(id(&format!("{{\"grid\": [\n[{}]}}", lists.trim_end_matches(",["))), expected);
}

#[test]
fn a_finished_binary_puzzle_and_a_named_kind_are_no_picture() {
    let kind = |text: &str| one(text).puzzle.kind();
    let slipped = FINISHED.replacen('0', "1", 1);
    assert_eq!([kind(FINISHED), kind(&slipped)], [Kind::Binary; 2]);
    assert_eq!(one(&spelled(FINISHED, ["O", "X", ""], "")), one(FINISHED));
    assert_eq!([kind("#...\n....\n....\n...#\n"), kind("3 3\n*.*\n***\n*.*\n")], [Kind::Tour; 2]);
    let hashes = spelled(CAT, [".", "#", ""], "");
    for (text, kind) in [(CAT, Kind::Binary), (FINISHED, Kind::Nonogram), (&hashes, Kind::Tour)] {
        assert_eq!(format::read(text.as_bytes(), &of_kind(kind)).unwrap()[0].puzzle.kind(), kind);
    }
    assert_eq!(
        remedies(&found("....\n.##.\n.##.\n....\n")),
        [Some(Remedy::ReadAs(Kind::Nonogram))]
    );
}

#[test]
fn a_binary_puzzle_may_have_any_two_symbols_and_a_blank() {
    for symbols in
        [["0", "1", "*"], ["O", "X", "."], ["W", "B", "e"], ["1", "2", "0"], ["0", "1", "x"]]
    {
        for (above, between) in [("", ""), ("6\n6\n", " "), ("Monday\n", "|")] {
            let found = found(&(above.to_owned() + &spelled(OPEN, symbols, between)));
            assert_eq!(found.document, one(OPEN), "{symbols:?}");
            assert_eq!(found.notes.len(), usize::from(symbols[0] != "0"), "{symbols:?}");
        }
    }
}

#[test]
fn a_damaged_grid_of_symbols_is_never_a_smaller_one() {
    let board = spelled(OPEN, ["W", "B", "."], "");
    let two = format!("{board}\n{board}");
    for text in [
        &board[1..],
        &board[..board.len() - 2],
        &format!("7 6\n{board}"),
        &two,
        "[[1,1,1],[1,0,1],[1,1,1]] [[1,1,1],[1,0,1],[1,1,1]]",
    ] {
        assert!(read(text).is_err(), "{text}");
    }
}

#[test]
fn a_kakuro_may_be_spelled_in_any_way() {
    let expected = one("\\ 4\\ 7\\ \\\n\\3 . . 3\\\n\\9 . . .\n\\ \\3 . 2\n");
    for text in [
        "4,4\n*,C4,C7,*\nF3,?,?,C3\nF9,?,?,?\n*,F3,?,2\n",
        "4\n4\n\\ 4\\ 7\\ \\\n\\3 . . 3\\\n\\9 . . .\n\\ \\3 . 2\n",
        "-1 4: 7: -1\n:3 0 0 3:\n:9 0 0 0\n-1 :3 0 2\n",
        "B 0/4 0/7 B\n3/0 W W 0/3\n9/0 W W W\nB 3/0 W 2\n",
        "x,4-,7-,x,\n-3,,,3-,\n-9,,,,\nx,-3,,2,\n",
        "| x | 4\\ | 7\\ | x |\n| \\3 | - | - | 3\\ |\n| \\9 | - | - | - |\n| x | \\3 | - | 2 |\n",
        "# 4d 7d #\n3a _ _ 3d\n9a _ _ _\n# 3a _ 2\n",
    ] {
        assert_eq!(one(text), expected, "{text}");
    }
    assert_eq!(one("*,*,C4\n*,C2F1,?\nF5,?,?\n"), one("\\ \\ 4\\\n\\ 2\\1 .\n\\5 . .\n"));
    assert!(read("*,C4,C6\nF3,?,?\nF7,?,?\nF3,?\n").is_err());
}

#[test]
fn a_spreadsheet_may_add_exponents_separators_and_empty_rows() {
    let sheet = spelled(OPEN, ["0", "1", ""], ",");
    for text in [
        spelled(OPEN, ["0E+00", "1.00e+00", ""], ","),
        sheet.replace('\n', ",\n"),
        format!("{sheet},,,,,\n"),
        format!("{sheet},,,,,\n,,,,,\n").replace('\n', ",\n"),
    ] {
        assert_eq!(one(&text), one(OPEN), "{text}");
    }
    assert_eq!(found(&format!("{sheet},,,,,\n,,,,,\n")).notes.len(), 1);
}
