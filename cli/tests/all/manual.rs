//! The help, the manual pages, the completions and the bundled examples.

use std::fs;

use crate::{Folder, piped};

#[test]
fn every_verb_has_help_a_manual_page_and_completions() {
    let help = piped(&["--help"], "").out;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let verbs: Vec<_> = listed
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|verb| !["", "help"].contains(verb))
        .collect();
    assert!(verbs.contains(&"solve") && help.contains("Find a solution"), "{help}");

    let folder = Folder::with(&[]);
    assert_eq!(folder.run(&["man", "-o", "pages"]).status, 0);
    let completions = piped(&["completions", "bash"], "").out;
    for verb in verbs {
        assert!(piped(&[verb, "--help"], "").out.contains(&format!("Usage: gridwright {verb}")));
        assert!(completions.contains(&format!("gridwright,{verb})")), "{verb}");
        assert!(
            fs::read_to_string(folder.path(&format!("pages/gridwright-{verb}.1")))
                .unwrap()
                .contains(".SH SYNOPSIS")
        );
    }
    assert!(piped(&["man"], "").out.contains("EXIT STATUS"));
}

#[test]
fn bad_usage_is_status_2() {
    for arguments in [
        &[][..],
        &["solve"],
        &["solve", "-", "--memory", "lots"],
        &["solve", "-", "--timeout=-1"],
        &["solve", "-", "--jobs", "0"],
    ] {
        let ran = piped(arguments, "");
        assert_eq!((ran.status, ran.out.as_str()), (2, ""), "{arguments:?}");
    }
}

#[test]
fn every_listed_example_can_be_printed_and_solved() {
    let list = piped(&["examples"], "").out;
    let names: Vec<_> = list.lines().skip(1).filter_map(|line| line.split(' ').next()).collect();
    assert!(names.contains(&"cat"), "{list}");
    for name in names {
        assert_eq!(piped(&["solve", "-"], &piped(&["examples", name], "").out).status, 0, "{name}");
    }
}
