//! Verdicts, as text and as JSON, and their exit statuses.

use serde_json::json;

use crate::{Folder, IMPOSSIBLE, TWO_WAYS, UNIQUE, endless, piped};

#[test]
fn a_solution_is_plain_text_in_a_pipe() {
    let ran = piped(&["solve", "-"], UNIQUE);
    assert_eq!(ran.out, "standard input: solved (nonogram 3x2)\n###\n.#.\n\n");
    assert_eq!((ran.status, ran.err.as_str()), (0, ""));
}

#[test]
fn a_record_has_the_documented_keys() {
    let mut record = piped(&["check", "-", "--json"], UNIQUE).records().remove(0);
    assert!(record.as_object_mut().unwrap().remove("seconds").unwrap().is_f64());
    let expected = json!({
        "source": "-", "index": 0, "kind": "nonogram", "verdict": "unique", "line_solvable": true,
        "palette": ["#ffffff", "#000000"], "solutions": [[[1, 1, 1], [0, 1, 0]]], "grade": "easy",
    });
    assert_eq!(record, expected);
}

#[test]
fn two_solutions_are_marked_where_they_differ() {
    let ran = piped(&["check", "-"], TWO_WAYS);
    let lines: Vec<_> = ran.out.lines().collect();
    assert_eq!((ran.status, lines[0]), (1, "standard input: multiple (nonogram 3x2)"));
    assert!(lines[1..3].contains(&"#*.*.     .*#*.") && lines[1..3].contains(&".*#*.     #*.*."));
    assert_eq!(lines[3], "they differ in 4 cells, marked *");
}

#[test]
fn no_solution_comes_with_its_reason() {
    let ran = piped(&["solve", "-", "--json"], IMPOSSIBLE);
    assert_eq!((ran.status, ran.column("verdict")), (1, vec![json!("none")]));
    assert_eq!(ran.column("message"), ["the row clues fill 2 cells, but the column clues fill 1"]);
    let counted = piped(&["count", "-", "--json"], IMPOSSIBLE);
    assert_eq!((counted.status, counted.column("count")), (0, vec![json!("0")]));
}

#[test]
fn a_stall_shows_the_undecided_cells() {
    let ran = piped(&["solve", "-", "--logic-only"], TWO_WAYS);
    assert!(
        ran.out.contains("4 of 6 cells undecided") && ran.out.contains("\n??.\n??.\n"),
        "{}",
        ran.out
    );
    let ran = piped(&["solve", "-", "--logic-only", "--json"], TWO_WAYS);
    assert_eq!(
        (ran.status, ran.column("partial")),
        (3, vec![json!([[null, null, 0], [null, null, 0]])])
    );
}

#[test]
fn lists_say_whether_they_are_complete() {
    let all = piped(&["solve", "-", "--all", "--json"], TWO_WAYS).records().remove(0);
    assert_eq!((all["solutions"].as_array().unwrap().len(), &all["count"]), (2, &json!("2")));
    let some = piped(&["solve", "-", "--max", "3", "--json"], &endless()).records().remove(0);
    assert_eq!((some["solutions"].as_array().unwrap().len(), some.get("count")), (3, None));
    let text = piped(&["solve", "-", "--all"], TWO_WAYS).out;
    assert!(text.contains(": solution 2\n") && text.contains(": 2 solutions in all"), "{text}");
}

#[test]
fn limits_say_which_was_reached_and_what_is_enough() {
    let late = piped(&["count", "-", "--timeout", "0.01"], &endless());
    assert!(
        late.status == 3 && late.out.contains("unknown: out of time after 0.01 s"),
        "{}",
        late.out
    );

    let small = piped(&["check", "-", "--memory", "100", "--json"], &endless());
    let message = small.column("message")[0].as_str().unwrap().to_owned();
    let enough = message.strip_prefix("out of memory: ").unwrap().split(' ').next().unwrap();
    assert_eq!(small.status, 3);
    assert_eq!(piped(&["check", "-", "--memory", enough], &endless()).status, 1);
    assert_eq!(piped(&["check", "-", "--memory", " 1.5 mib"], &endless()).status, 1);
}

#[test]
fn across_a_batch_errors_outrank_limits_and_limits_outrank_verdicts() {
    let endless = endless();
    let folder =
        Folder::with(&[("ok", UNIQUE), ("none", IMPOSSIBLE), ("endless", &endless), ("bad", "@@")]);
    let status = |files: &[&str]| {
        folder.run(&[&["solve", "--all", "--quiet", "--timeout", "0.2"], files].concat()).status
    };
    assert_eq!(status(&["none", "ok"]), 1);
    assert_eq!(status(&["endless", "none", "ok"]), 3);
    assert_eq!(status(&["bad", "endless", "none"]), 2);
}

#[test]
fn bench_names_the_slowest_puzzle() {
    let endless = endless();
    let folder = Folder::with(&[("a.grid", UNIQUE), ("b.grid", &endless), ("c.grid", TWO_WAYS)]);
    let ran =
        folder.run(&["bench", "a.grid", "b.grid", "c.grid", "--goal", "count", "--timeout", "0.2"]);
    let labels: Vec<_> = ran.out.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(labels[..6], ["3", "total", "mean", "median", "maximum", "slowest"]);
    assert!(ran.out.lines().nth(5).unwrap().ends_with("unknown   b.grid"), "{}", ran.out);
    assert_eq!(folder.run(&["bench", "c.grid", "--goal", "check"]).status, 0);
}
