//! Paths, folders, bad input and conversion.

use std::fs;

use crate::{Folder, TWO_WAYS, UNIQUE, piped};

#[test]
fn a_bad_file_is_named_with_its_line_and_does_not_stop_the_batch() {
    let bad = UNIQUE.replace("3x2", "3xq");
    let folder = Folder::with(&[("a.grid", UNIQUE), ("bad.grid", &bad)]);
    let ran = folder.run(&["solve", "a.grid", "bad.grid", "gone.grid", "a.grid", "--json"]);
    assert_eq!(ran.column("verdict"), ["solved", "error", "error", "solved"]);
    assert!(ran.err.contains("bad.grid, line 3: ") && ran.err.contains("gone.grid"), "{}", ran.err);
    assert_eq!(ran.status, 2);
}

#[test]
fn a_folder_is_walked_in_order_and_its_paperwork_is_passed_over() {
    let folder = Folder::with(&[
        ("set/b.grid", UNIQUE),
        ("set/a/deep.txt", TWO_WAYS),
        ("set/README.txt", "Some puzzles."),
        ("set/notes.md", "More about them."),
        ("set/.hidden.grid", "@@"),
        ("empty/notes.md", "Nothing yet."),
    ]);
    let ran = folder.run(&["count", "set", "--json"]);
    assert_eq!((ran.status, ran.column("count")), (0, vec!["2".into(), "1".into()]));
    assert_eq!(ran.err.matches("skipped").count(), 2, "{}", ran.err);
    assert_eq!(folder.run(&["count", "empty"]).status, 2);
    fs::write(folder.path("set/broken.txt"), "@@").unwrap();
    assert_eq!(folder.run(&["count", "set"]).status, 2);
}

#[cfg(unix)]
#[test]
fn what_cannot_be_opened_in_a_folder_is_named_with_the_cause() {
    let folder = Folder::with(&[("set/c.grid", UNIQUE)]);
    for link in ["set/.#c.grid", "set/b.grid"] {
        std::os::unix::fs::symlink("gone", folder.path(link)).unwrap();
    }
    let ran = folder.run(&["count", "set", "--json"]);
    assert_eq!(ran.column("verdict"), ["error", "counted"]);
    assert!(ran.err.contains("b.grid: No such file"), "{}", ran.err);
}

#[test]
fn many_puzzles_on_many_threads_stay_in_order() {
    let input = [UNIQUE, TWO_WAYS, UNIQUE].concat().repeat(50);
    let ran = piped(&["check", "-", "--json", "--jobs", "4"], &input);
    assert_eq!(ran.column("index"), (0..150).collect::<Vec<_>>());
    assert_eq!(ran.column("verdict"), ["unique", "multiple", "unique"].repeat(50));
}

#[test]
fn an_index_picks_one_puzzle_and_keeps_its_place() {
    let three = [UNIQUE, TWO_WAYS, UNIQUE].concat();
    for verb in ["solve", "check", "count", "hint"] {
        assert_eq!(piped(&[verb, "-", "--index", "1", "--json"], &three).column("index"), [1]);
        assert_eq!(piped(&[verb, "-", "--index", "3"], &three).status, 2, "{verb}");
    }
    let counted = piped(&["count", "-", "--index", "1"], &three).out;
    assert_eq!(counted, "standard input[1]: 2 solutions (nonogram 3x2)\n");
}

#[test]
fn a_named_encoding_settles_how_a_title_is_read() {
    let folder = Folder::with(&[]);
    fs::write(folder.path("a.non"), b"title Ko\xe8ka\nwidth 1\nheight 1\ngoal 1\n").unwrap();
    for (encoding, title) in [("latin2", "Kočka"), ("latin1", "Koèka")] {
        assert!(folder.run(&["solve", "a.non", "--encoding", encoding]).out.contains(title));
    }
    assert_eq!(folder.run(&["solve", "a.non", "--encoding", "morse"]).status, 2);
}

#[test]
fn a_path_that_is_no_file_is_told_what_it_may_have_meant() {
    let folder = Folder::with(&[]);
    assert!(folder.run(&["solve", "cat"]).err.contains("`gridwright examples cat`"));
    assert!(folder.run(&["convert", ".", "-"]).err.contains("this is a folder"));
    assert!(folder.run(&["solve", "https://example.com/a.non"]).err.contains("downloaded"));
}

#[test]
fn convert_picks_one_puzzle_and_keeps_the_old_file_on_failure() {
    let folder = Folder::with(&[("two.grid", &[UNIQUE, TWO_WAYS].concat()), ("old.grid", "old")]);
    assert_eq!(folder.run(&["convert", "two.grid", "one.GRID", "--index", "1"]).status, 0);
    assert_eq!(folder.run(&["count", "one.GRID", "--json"]).column("count"), ["2"]);
    assert_eq!(folder.run(&["convert", "two.grid", "old.grid", "--index", "2"]).status, 2);
    assert_eq!(fs::read_to_string(folder.path("old.grid")).unwrap(), "old");
    let unnamed = folder.run(&["convert", "two.grid", "out.what"]);
    assert!(unnamed.status == 2 && unnamed.err.contains("--to"), "{}", unnamed.err);
}

#[test]
fn convert_takes_a_format_and_a_tours_end_from_the_same_flag() {
    let board = "gridwright 1\nkind tour\nsize 3x3\n";
    let ran = piped(&["convert", "-", "-", "--to", "grid", "--from", "1,1", "--to", "3,3"], board);
    assert!(ran.out.contains("ends 1,1 3,3"), "{}{}", ran.out, ran.err);
    for flags in
        [&["--from", "1,1", "--to", "4,3"][..], &["--to", "1,1"], &["--from", "0,1", "--to", "1,1"]]
    {
        assert_eq!(piped(&[&["convert", "-", "-"], flags].concat(), board).status, 2, "{flags:?}");
    }
}

#[test]
fn a_game_id_or_a_url_is_its_own_puzzle() {
    let url = piped(&["convert", "-", "-", "--to", "puzzlink"], UNIQUE).out;
    let ran = piped(&["solve", "3x2:1/2/1/3/1", url.trim(), "--json"], "");
    assert_eq!(ran.column("source"), ["3x2:1/2/1/3/1", url.trim()]);
    assert_eq!(ran.column("solutions"), vec![serde_json::json!([[[1, 1, 1], [0, 1, 0]]]); 2]);
    let cut_short = piped(&["solve", "3x2:1/2"], "");
    assert!(cut_short.status == 2 && cut_short.err.contains("3x2:1/2"), "{}", cut_short.err);
}

#[test]
fn convert_refuses_to_lose_a_puzzles_meaning() {
    let in_colour = piped(&["examples", "toadstool"], "").out;
    let ran = piped(&["convert", "-", "-", "--to", "nin"], &in_colour);
    assert!(ran.status == 2 && ran.out.is_empty() && ran.err.contains("colour"), "{}", ran.err);
}

#[test]
fn ambiguity_names_the_flag_that_settles_it() {
    let says = |text, words| piped(&["solve", "-"], text).err.contains(words);
    assert!(says("....\n....\n", "--kind binary or --kind tour\n"));
    assert!(says("2 3\n1 - -\n- - -\n", "--format binary or --format janko-binairo\n"));
    assert!(says("\\ 123456\\\n\\ .\n", "--kind xor-kakuro"));
    assert!(says("\\,9\\,2\\\n\\9,,\n\\8,,\n", "--format backslash"));
    let other = piped(&["solve", "4x4:q", "--kind", "tour"], "").err;
    assert!(other.contains("binary puzzle, but --kind says tour"));
}

#[test]
fn a_choice_in_reading_is_noted_and_can_be_undone() {
    let lists = "3\n1\n\n1\n2\n1\n";
    let ran = piped(&["solve", "-", "--json"], lists);
    assert!(
        ran.column("notes")[0][0].as_str().unwrap().contains("--transpose") && ran.err.is_empty()
    );
    assert_eq!(ran.column("solutions"), [serde_json::json!([[[1, 1, 1], [0, 1, 0]]])]);
    let turned = piped(&["solve", "-", "--json", "--transpose"], lists);
    assert_eq!(turned.column("solutions"), [serde_json::json!([[[1, 0], [1, 1], [1, 0]]])]);
    for verb in [&["check", "-"][..], &["hint", "-"], &["convert", "-", "-"]] {
        let ran = piped(verb, lists);
        assert!(ran.err.contains("--transpose") && !ran.out.contains("--transpose"), "{verb:?}");
    }
    assert!(!piped(&["solve", "-", "--json"], UNIQUE).out.contains("notes"));
}

#[test]
fn a_bad_puzzle_spares_the_rest_of_its_file() {
    let set = [UNIQUE, "gridwright 1\nkind chess\n", TWO_WAYS].concat();
    let ran = piped(&["check", "-", "--json"], &set);
    assert_eq!(ran.column("verdict"), ["unique", "error", "multiple"]);
    assert_eq!((ran.status, ran.column("index")), (2, vec![0.into(), 1.into(), 2.into()]));
    assert_eq!(piped(&["convert", "-", "-", "--index", "2"], &set).status, 0);
    assert_eq!(piped(&["convert", "-", "-"], &set).status, 2);
}

#[test]
fn convert_says_what_a_format_does_not_keep() {
    let dark =
        "gridwright 1\nkind nonogram\nsize 2x1\npalette\n. #000000\na #ffffff\npicture\na.\n";
    let ran = piped(&["convert", "-", "-", "--to", "pzl"], dark);
    assert!(ran.status == 0 && ran.err.contains("background"), "{}", ran.err);
    let bare =
        piped(&["convert", "-", "-", "--to", "binary"], "gridwright 1\nkind binary\nsize 4x4\n");
    assert!(bare.err.contains("--format binary"), "{}", bare.err);
}
