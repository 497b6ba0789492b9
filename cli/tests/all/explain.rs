//! Hints, and what `check` adds to a verdict.

use serde_json::json;

use crate::{IMPOSSIBLE, TWO_WAYS, UNIQUE, endless, piped};

#[test]
fn a_hint_starts_from_the_saved_progress() {
    let first = piped(&["hint", "-"], UNIQUE);
    assert_eq!(first.out, "Row 1: the clue takes up all 3 cells, so columns 1 to 3 are filled.\n");
    let later = piped(&["hint", "-", "--json"], &format!("{UNIQUE}progress\nXXX\n.?.\n"));
    let hint = &later.column("hints")[0][0];
    assert_eq!(hint["findings"], json!([{ "cell": [2, 2], "values": [1] }]));
    assert_eq!(later.column("palette"), [json!(["#ffffff", "#000000"])]);
    assert_eq!((first.status, later.status), (0, 0));
}

#[test]
fn the_whole_solve_ends_solved_or_says_why_not() {
    let ending = |puzzle: &str| {
        let ran = piped(&["hint", "-", "--all", "--json"], puzzle);
        (ran.column("hints")[0].as_array().unwrap().last().unwrap()["advice"].clone(), ran.status)
    };
    assert_eq!(ending(UNIQUE), (json!("solved"), 0));
    assert_eq!(ending(TWO_WAYS), (json!("choice"), 0));
    assert_eq!(ending(IMPOSSIBLE), (json!("unsolvable"), 1));
    assert_eq!(ending(&format!("{UNIQUE}progress\n???\nX??\n")), (json!("mistake"), 1));
}

#[test]
fn a_hint_keeps_to_its_limits_and_refuses_bad_input() {
    let late = piped(&["hint", "-", "--json", "--timeout", "0.000001"], &endless());
    assert_eq!((late.status, late.column("verdict")), (3, vec![json!("unknown")]));
    assert_eq!(piped(&["hint", "-", "--memory", "64"], UNIQUE).status, 3);
    assert_eq!(piped(&["hint", "-"], "gridwright 1\nkind nothing\n").status, 2);
}

#[test]
fn check_explains_each_verdict() {
    let field = |puzzle, key| piped(&["check", "-", "--json", "--explain"], puzzle).column(key);
    assert_eq!(field(UNIQUE, "grade"), [json!("easy")]);
    assert_eq!(field(TWO_WAYS, "agreed"), [json!([[null, null, 0], [null, null, 0]])]);
    let clues = json!([{ "row": 1 }, { "column": 2 }]);
    let conflict = json!({ "clues": clues, "suspects": clues, "minimal": true });
    assert_eq!(field(IMPOSSIBLE, "conflict"), [conflict]);

    let text = |puzzle| piped(&["check", "-", "--explain"], puzzle).out;
    assert!(
        text(TWO_WAYS).contains("4 cells in doubt; all solutions agree on the rest:\n??.\n??.\n")
    );
    assert!(text(IMPOSSIBLE).contains("these 2 clues cannot hold together: row 1; column 2\n"));
}

#[test]
fn a_puzzle_that_no_single_trial_settles_is_for_experts() {
    let puzzle = "gridwright 1\nkind runs\nsize 8x8\nrows 1 1 4 1 2 3 2 4\ncolumns 1 1 2 1 2 2 2 3\n\
        givens\nX??????X\n????.???\n????????\n????????\n???.????\n????????\n????????\n??????XX\n";
    assert_eq!(piped(&["check", "-", "--json", "--explain"], puzzle).column("grade"), ["expert"]);
    assert!(piped(&["check", "-", "--explain"], puzzle).out.contains(": unique, expert ("));
    assert!(
        piped(&["hint", "-", "--all", "--json"], puzzle).out.contains(r#""technique":"search""#)
    );
}

#[test]
fn a_batch_gets_only_what_is_nearly_free_and_says_so() {
    let ran = piped(&["check", "-", "--json"], &UNIQUE.repeat(2));
    assert_eq!(ran.column("grade"), [json!("easy"), json!(null)]);
    assert_eq!(ran.column("grade_between")[1], json!(["easy", "medium"]));
    assert_eq!(ran.column("partly_explained"), [json!(null), json!(true)]);
}
