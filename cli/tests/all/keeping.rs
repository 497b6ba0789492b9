//! No verb destroys what it was not asked to, and limits mean what they say.

use std::fs;

use crate::{Folder, Ran, TWO_WAYS, UNIQUE, gridwright, piped};

#[test]
fn one_puzzle_is_not_written_over_its_set() {
    let set = format!("{UNIQUE}{TWO_WAYS}");
    let folder = Folder::with(&[("set.grid", &set), ("copy.grid", &set), ("one.grid", TWO_WAYS)]);
    let from_pipe = ["repair", "-", "--index", "1", "-o", "set.grid"];
    let runs = [
        folder.run(&["repair", "set.grid", "--index", "1", "-o", "./set.grid"]),
        folder.run(&["convert", "set.grid", "--index", "0", "set.grid"]),
        Ran::of(gridwright(&from_pipe).current_dir(&folder.0).write_stdin(set.clone())),
    ];
    for ran in runs {
        assert!(ran.status == 2 && ran.err.contains("delete its 1 other puzzle"), "{}", ran.err);
    }
    assert_eq!(fs::read_to_string(folder.path("set.grid")).unwrap(), set);
    assert_eq!(folder.run(&["convert", "set.grid", "--index", "0", "copy.grid"]).status, 0);
    assert_eq!(folder.run(&["repair", "one.grid", "--index", "0", "-o", "one.grid"]).status, 0);
}

#[cfg(unix)]
#[test]
fn a_name_for_standard_output_adds_to_it() {
    let folder = Folder::with(&[("log", "earlier\n"), ("in.grid", TWO_WAYS)]);
    let log = fs::File::options().append(true).open(folder.path("log")).unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_gridwright"));
    command.args(["repair", "in.grid", "-o", "/dev/stdout"]).current_dir(&folder.0).stdout(log);
    assert!(command.output().unwrap().status.success());
    let puzzle = folder.run(&["repair", "in.grid"]).out;
    assert_eq!(fs::read_to_string(folder.path("log")).unwrap(), format!("earlier\n{puzzle}"));
}

#[test]
fn frames_of_an_earlier_run_are_named_and_kept() {
    let old = ["f-0001.png", "f-099.png"].map(|name| (name, "old"));
    let folder = Folder::with(&[("in.grid", UNIQUE), ("f-final.png", ""), old[0], old[1]]);
    let told = folder.run(&["render", "in.grid", "--frames", "-o", "f.png"]).err;
    assert!(told.contains("f-0001.png and 1 more") && folder.path("f-099.png").exists(), "{told}");
    assert!(!folder.run(&["render", "in.grid", "--frames", "-o", "g.png"]).err.contains("earlier"));
}

#[test]
fn a_time_limit_covers_repairs_and_the_pins_of_a_picture() {
    let diagonal = |symbols: [&str; 2]| -> String {
        let row =
            |row| (0..30).map(|column| symbols[usize::from(row == column)]).collect::<String>();
        (0..30).map(|at| row(at) + "\n").collect()
    };
    let folder = Folder::with(&[
        (
            "in.grid",
            &format!("gridwright 1\nkind nonogram\nsize 30x30\npicture\n{}", diagonal([".", "X"])),
        ),
        ("pictures/in.pbm", &format!("P1 30 30\n{}", diagonal(["0", "1"]))),
    ]);
    for arguments in [
        &["convert", "in.grid", "out.rofl"][..],
        &["import", "pictures/in.pbm", "-o", "out.rofl"],
        &["import", "pictures/in.pbm", "--repair", "-o", "out.grid"],
        &["import", "pictures", "-o", "out.grid"],
    ] {
        let ran = folder.run(&[arguments, &["--timeout", "0"]].concat());
        assert!(ran.status == 3 && ran.err.contains("out of time"), "{arguments:?}: {}", ran.err);
        assert!(!folder.path("out.rofl").exists() && !folder.path("out.grid").exists());
    }
}

#[test]
fn more_memory_than_there_is_means_all_that_there_is() {
    let runs =
        format!("gridwright 1\nkind runs\nsize 40x40\nrows {0}\ncolumns {0}\n", "0 ".repeat(40));
    let ring = (0..40)
        .map(|row| if row % 39 == 0 { ".".repeat(40) } else { format!(".{}.", "*".repeat(38)) });
    let ring = format!(
        "gridwright 1\nkind tour\nsize 40x40\nboard\n{}\n",
        Vec::from_iter(ring).join("\n")
    );
    for puzzle in [UNIQUE, &runs, &ring] {
        assert_eq!(
            piped(&["count", "-", "--json", "--memory", "16E"], puzzle).column("count"),
            ["1"]
        );
    }
}

#[test]
fn equal_ends_are_refused_for_what_they_are() {
    let ran = piped(
        &["solve", "-", "--from", "2,2", "--to", "2,2"],
        "gridwright 1\nkind tour\nsize 3x3\n",
    );
    assert!(ran.status == 1 && ran.out.contains("cannot both start and end"), "{}", ran.out);
}

#[test]
fn enlarged_pixel_art_is_offered_and_taken() {
    let doubled = "P1 4 4  1100 1100 1111 1111";
    let exact = piped(&["import", "-"], doubled);
    assert!(exact.out.contains("size 4x4") && exact.err.contains("2x2 cells"), "{}", exact.err);
    let found = piped(&["import", "-", "--size", "auto"], doubled);
    assert!(found.out.contains("size 2x2") && !found.err.contains("--size auto"));
    assert!(
        piped(&["import", "-", "--size", "auto"], "P1 2 2 1 0 1 1")
            .err
            .contains("No enlarged cells")
    );
}
