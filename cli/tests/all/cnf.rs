//! Puzzles as formulas for SAT solvers.

use crate::{IMPOSSIBLE, UNIQUE, piped};

const TO_CNF: [&str; 5] = ["convert", "-", "-", "--to", "cnf"];

fn with_other(input: &str) -> crate::Ran {
    piped(&[&TO_CNF[..], &["--other"]].concat(), input)
}

#[test]
fn other_adds_the_one_clause_that_forbids_the_solution() {
    let (plain, other) = (piped(&TO_CNF, UNIQUE), with_other(UNIQUE));
    assert_eq!((plain.status, other.status), (0, 0));
    let clauses = |text: &str| -> Vec<String> {
        text.lines().filter(|line| !line.starts_with(['c', 'p'])).map(str::to_owned).collect()
    };
    // With two values, "it is not this one" is the other value's literal.
    let differences = ["1 1 0", "1 2 0", "1 3 0", "2 1 1", "2 2 0", "2 3 1"].map(|cell| {
        let comment = format!("c cell {cell} ");
        plain.out.lines().find_map(|line| line.strip_prefix(&comment)).unwrap()
    });
    let expected = [clauses(&plain.out), vec![differences.join(" ") + " 0"]].concat();
    assert_eq!(clauses(&other.out), expected);
}

#[test]
fn other_with_no_solution_writes_the_plain_formula_and_says_so() {
    let ran = with_other(IMPOSSIBLE);
    assert_eq!((ran.status, ran.out), (0, piped(&TO_CNF, IMPOSSIBLE).out));
    assert!(ran.err.contains("no solution"), "{}", ran.err);
}

#[test]
fn other_is_refused_where_it_means_nothing() {
    for (ran, cause) in [
        (piped(&["convert", "-", "-", "--other"], UNIQUE), "cnf format only"),
        (with_other(&UNIQUE.repeat(2)), "2 puzzles"),
        (with_other(&piped(&["examples", "garden-walk"], "").out), "tour puzzles"),
    ] {
        assert_eq!((ran.status, ran.out.as_str()), (2, ""));
        assert!(ran.err.contains(cause), "{}", ran.err);
    }
}
