//! One bad puzzle does not cost the others of its file.

use super::*;

/// Whether each puzzle was read.
#[track_caller]
fn outcomes(bytes: impl AsRef<[u8]>) -> Vec<bool> {
    let contents = format::read_all(bytes.as_ref(), &ReadOptions::default()).unwrap();
    contents.puzzles.iter().map(Result::is_ok).collect()
}

#[test]
fn every_format_that_marks_off_its_puzzles_reads_past_a_bad_one() {
    let xml = "<puzzle><solution><image>|X|</image></solution></puzzle>\n";
    let grid = "gridwright 1\nkind binary\nsize 2x2\nboard\n0.\n..\n";
    let non = "width 1\nheight 1\ngoal 1\n====\n";
    for (before, good, bad, after) in [
        ("", grid, "gridwright 1\nkind binary\nsize 2x2\nboard\n0&\n..\n", ""),
        ("", grid, "gridwright 1\nkind binary\nsize 2x9\nboard\n0.\n", ""),
        ("", grid, "gridwright 99\n", ""),
        ("<puzzleset>", xml, "<puzzle type='triddler'><title/></puzzle>", "</puzzleset>"),
        ("<puzzleset>", xml, "<puzzle><title>a</titel><!-- <puzzle> --></puzzle>", "</puzzleset>"),
        ("<puzzleset>", xml, "<puzzle><title>a</title>", "</puzzleset>"),
        ("", non, "width 1\nheight 1\n7\n====\n", ""),
        ("", "$1\n1\n1\n", "$2\n1\n1?\n", ""),
        ("", "1x1:1/1\n", "2x2:1/1\n", ""),
        ("", "0--1------------\n", "0--1-----&------\n", ""),
        ("", "2 3\n0..\n...\n", "2 3\n0..\n", ""),
        ("", "rows\n2\n1\ncolumns\n1\n2\n", "rows\n2\n?1\ncolumns\n1\n2\n", ""),
    ] {
        assert_eq!(
            outcomes([before, good, bad, good, after].concat()),
            [true, false, true],
            "{bad}"
        );
        assert_eq!(
            outcomes([before, good, good, bad, after].concat()),
            [true, true, false],
            "{bad}"
        );
        assert!(read(&[before, good, bad, good, after].concat()).is_err(), "{bad}");
    }
    let collection = r#"{"name": "Binairo", "data": {"a": {"problem": "2 2\n1"}, "b": {"problem": "1 2\n1 -"}}}"#;
    assert_eq!(outcomes(collection), [false, true]);
    let mut packets = format::write(&read(&grid.repeat(3)).unwrap(), Format::Wire).unwrap();
    let middle = packets.len() / 2 + 2;
    packets[middle] ^= 1;
    assert_eq!(outcomes(packets), [true, false, true]);
}

#[test]
fn a_bad_puzzles_error_has_its_file_and_its_line() {
    let text = "<puzzleset>\n<puzzle type='a'/>\n<puzzle type='b'/>\n</puzzleset>";
    let puzzles = format::read_all(text.as_bytes(), &named("set.xml")).unwrap().puzzles;
    let errors = Vec::from_iter(puzzles.into_iter().map(|it| it.unwrap_err().to_string()));
    assert!(
        errors[0].starts_with("set.xml, line 2") && errors[1].starts_with("set.xml, line 3"),
        "{errors:?}"
    );
}

#[test]
fn a_file_of_endless_faults_is_one_error() {
    let text = "1x1:1/1\n".to_owned() + &"2x2:1\n".repeat(5000);
    assert_eq!(format::read_all(text.as_bytes(), &named("")).unwrap_err().line(), Some(2));
}
