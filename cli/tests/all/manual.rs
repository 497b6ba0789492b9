//! The help, the manual pages, the completions and the bundled examples.

use std::fs;

use crate::{Folder, IMPOSSIBLE, TWO_WAYS, UNIQUE, piped};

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
    assert!(piped(&["man", "import"], "").out.contains("Pixel art goes in exactly"));
}

#[test]
fn the_help_and_the_manual_name_every_key_that_is_printed() {
    for arguments in [
        &["solve", "--all"][..],
        &["solve", "--logic-only"],
        &["check"],
        &["check", "--explain"],
        &["count"],
        &["hint"],
    ] {
        let verb = arguments[0];
        let pages = [piped(&[verb, "--help"], "").out, piped(&["man", verb], "").out];
        let puzzles = [UNIQUE, UNIQUE, TWO_WAYS, IMPOSSIBLE].concat();
        let records = piped(&[arguments, &["-", "--json"]].concat(), &puzzles).records();
        assert_eq!(records.len(), 4);
        for page in pages {
            let table = &page[page.to_ascii_lowercase().find("json keys").unwrap()..];
            let heads = table.lines().filter_map(|line| line.trim().split("  ").next());
            let listed: Vec<_> = heads.flat_map(|head| head.split(", ")).collect();
            for key in records.iter().flat_map(|record| record.as_object().unwrap().keys()) {
                assert!(listed.contains(&key.as_str()), "{verb}: {key}");
            }
        }
    }
}

#[test]
fn bad_usage_is_status_2() {
    for arguments in [
        &[][..],
        &["solve"],
        &["solve", "-", "--memory", "lots"],
        &["solve", "-", "--memory", "2X"],
        &["solve", "-", "--memory=-1"],
        &["man", "nothing"],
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
