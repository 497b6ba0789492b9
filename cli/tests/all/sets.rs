//! Sets of puzzles: `generate --count` and `import FOLDER`.

use std::fs;

use crate::{Folder, piped};

fn words(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

#[test]
fn a_set_is_the_same_for_any_jobs_and_each_puzzle_notes_the_command_that_makes_it() {
    let command = "generate nonogram --size 8 --colors 2 --symmetry half-turn --seed 3 --count 5";
    let set = piped(&words(&format!("{command} --jobs 1")), "");
    assert_eq!((set.status, set.err.as_str()), (0, ""));
    assert_eq!(piped(&words(&format!("{command} --jobs 3")), "").out, set.out);
    let checked = piped(&["check", "-", "--json"], &set.out);
    assert_eq!(checked.column("verdict"), ["unique"; 5]);
    let noted: Vec<_> =
        set.out.lines().filter_map(|line| line.strip_prefix("source gridwright ")).collect();
    assert_eq!(noted.len(), 5);
    for command in noted {
        let alone = piped(&words(command), "");
        assert!(alone.status == 0 && set.out.contains(&alone.out), "{command}");
    }
}

#[test]
fn a_set_that_cannot_be_made_writes_nothing() {
    let folder = Folder::with(&[]);
    for (command, status, cause) in [
        ("generate tour --size 2x2 --difficulty easy --count 2 -o a.grid", 3, "only 1 of the 2"),
        ("generate tour --count 2 --timeout 0 -o a.grid", 3, "out of time"),
        ("generate nonogram --count 2 -o a.rofl", 2, "holds one puzzle"),
        ("generate nonogram --count 0 -o a.grid", 2, "--count"),
        ("generate nonogram --size 9x8 --symmetry quarter-turn --count 2 -o a.grid", 2, "square"),
        ("generate binary --symmetry mirror -o a.grid", 2, "for nonograms"),
    ] {
        let ran = folder.run(&words(command));
        assert!(ran.status == status && ran.err.contains(cause), "{command}: {}", ran.err);
        assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 0);
    }
}

#[test]
fn a_set_says_how_many_fell_short_of_its_grade() {
    let ran = piped(&words("generate nonogram --size 2 --difficulty hard --count 2 --seed 1"), "");
    assert!(ran.status == 0 && ran.err.contains("2 of 2 fell short"), "{}", ran.err);
}

#[test]
fn a_folder_of_pictures_becomes_one_repaired_set_with_the_easiest_first() {
    let folder = Folder::with(&[]);
    fs::create_dir_all(folder.path("in/more")).unwrap();
    for (name, content) in [
        ("in/a-cross.pbm", "P1 3 3  0 1 0  1 1 1  0 1 0"),
        ("in/more/diagonal.PBM", "P1 2 2  1 0  0 1"),
        ("in/notes.txt", "not a picture"),
    ] {
        fs::write(folder.path(name), content).unwrap();
    }
    let ran = folder.run(&["import", "in", "-o", "set.grid"]);
    assert!(ran.status == 0 && ran.err.contains("skipped") && ran.err.contains("notes.txt"));
    assert!(
        ran.out.contains("diagonal.PBM: 2x2 in 1 colour, easy, changed 1 pixel"),
        "{}",
        ran.out
    );
    let set = fs::read_to_string(folder.path("set.grid")).unwrap();
    let titles: Vec<_> = set.lines().filter_map(|line| line.strip_prefix("title ")).collect();
    assert_eq!(titles, ["diagonal", "a-cross"]);
    assert_eq!(folder.run(&["check", "set.grid", "--json"]).column("line_solvable"), [true; 2]);
    assert!(folder.run(&["import", "in", "--repair=givens"]).err.contains("gave 1 cell"));

    fs::write(folder.path("in/broken.png"), "not a picture either").unwrap();
    let ran = folder.run(&["import", "in"]);
    assert!(ran.status == 2 && ran.err.contains("broken.png") && ran.out == set, "{}", ran.err);
    fs::create_dir(folder.path("empty")).unwrap();
    assert_eq!(folder.run(&["import", "empty", "-o", "none.grid"]).status, 2);
    assert!(!folder.path("none.grid").exists());
}
