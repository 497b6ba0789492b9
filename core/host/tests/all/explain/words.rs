//! What hints say.

use gridwright_host::explain::{Limits, hint};
use gridwright_host::format::{ReadOptions, read};
use gridwright_host::solve::Workspace;

/// The hint for `.grid` text from its kind on, with `/` for a line break.
fn said(text: &str) -> String {
    let text = format!("gridwright 1\nkind {}\n", text.replace('/', "\n"));
    let document = read(text.as_bytes(), &ReadOptions::default()).unwrap().remove(0);
    hint(&mut Workspace::new(), &document, Limits::new()).unwrap().text
}

#[test]
fn a_block_overlaps_itself() {
    let row = |row| match row {
        3 => "XXXXXXX...".into(),
        _ => format!("{:.<10}", ".".repeat(row) + "X"),
    };
    let picture = Vec::from_iter((0..10).map(row)).join("/");
    assert_eq!(
        said(&format!("nonogram/size 10x10/picture/{picture}")),
        "Row 4: the block of 7 covers columns 4 to 7 wherever it starts."
    );
}

#[test]
fn any_solution_is_right_and_two_are_not() {
    let diagonal = "nonogram/size 5x5/picture/X..../.X.../...XX/...../...../progress";
    let rest = "?????/?????/?????";
    assert!(!said(&format!("{diagonal}/?X???/X????/{rest}")).starts_with("Mistake"));
    assert_eq!(
        said(&format!("{diagonal}/X????/?.???/{rest}")),
        "Mistake: your marks belong to different solutions. In some, row 2, column 2 is empty, \
         but in none that keeps the marks before it in reading order."
    );
}

#[test]
fn a_broken_rule_is_named_with_the_wrong_cell() {
    assert_eq!(
        said("kakuro/size 3x2/board/\\ 1\\ 3\\/\\4 . ./progress/. . ./. 3 3"),
        "Mistake: the 4 across (row 2, columns 2 and 3) has the digit 3 more than once. \
         There is no solution in which row 2, column 2 is 3."
    );
    assert_eq!(
        said("xor-kakuro/size 3x1/board/\\6 . ./progress/. 6 ."),
        "Mistake: your entries leave only 0 for row 1, column 3."
    );
}
