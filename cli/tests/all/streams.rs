//! Colour, control characters, closed pipes and interruptions.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use crate::{Folder, Ran, UNIQUE, endless, gridwright};

fn spawn(folder: &Folder, arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gridwright"));
    command.args(arguments).current_dir(folder.path(""));
    command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn first_line(child: &mut Child) -> String {
    BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap()
}

#[test]
fn a_closed_pipe_ends_an_endless_list_quietly() {
    let folder = Folder::with(&[("endless", &endless())]);
    let mut child = spawn(&folder, &["solve", "endless", "--all"]);
    assert!(first_line(&mut child).contains("solution 1"));
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn an_answer_is_out_while_the_next_puzzle_is_still_at_work() {
    let folder = Folder::with(&[("quick", UNIQUE), ("endless", &endless())]);
    let mut child = spawn(&folder, &["count", "quick", "endless", "--json"]);
    let line = first_line(&mut child);
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(serde_json::from_str::<serde_json::Value>(&line).unwrap()["count"], "1");
}

#[test]
fn forced_colour_uses_the_palette_and_no_color_outranks_it() {
    let mut command = gridwright(&["solve", "-"]);
    command.write_stdin(UNIQUE).env("CLICOLOR_FORCE", "1").env("COLORTERM", "truecolor");
    assert!(Ran::of(&mut command).out.contains("\x1b[48;2;0;0;0m"));
    assert!(!Ran::of(command.env("NO_COLOR", "1")).out.contains('\x1b'));
}

#[cfg(unix)]
#[test]
fn control_characters_in_titles_names_and_arguments_never_come_out_raw() {
    let name = "a\x1b[2J\u{9b}.grid";
    let titled = UNIQUE.replace("size", "title T\u{9b}\x7f\u{202e}\nsize");
    let folder = Folder::with(&[(name, &titled), ("bad\x07/\x07.md", "@@")]);
    let flag = format!("--{name}");
    for arguments in [
        &["solve", name, "gone\x07", "bad\x07"][..],
        &["solve", name, "gone\x07", "--json"],
        &["bench", name],
        &["hint", name, "--json"],
        &["hint", "bad\x07"],
        &["man", name],
        &["import", name],
        &["render", name, "--frames", "-o", "f\x07.png"],
        &["convert", name, "\x07/out.grid"],
        &["solve", name, "--kind", name],
        &["solve", &flag],
    ] {
        let ran = folder.run(arguments);
        let is_raw = |c: char| (c.is_control() && c != '\n') || c == '\u{202e}';
        assert!(!(ran.out + &ran.err).contains(is_raw), "{arguments:?}");
    }
    assert_eq!(folder.run(&["solve", name, "--json"]).column("source"), [name]);
}

#[cfg(unix)]
#[test]
fn every_output_replaces_the_old_file_rather_than_writing_into_it() {
    let folder = Folder::with(&[("a.grid", UNIQUE), ("a.pbm", "P1 1 1 1"), ("old", "old")]);
    for (arguments, written) in [
        (&["convert", "a.grid", "b.non"][..], "b.non"),
        (&["generate", "binary", "-o", "c.grid"], "c.grid"),
        (&["import", "a.pbm", "-o", "d.grid"], "d.grid"),
        (&["repair", "a.grid", "-o", "e.grid"], "e.grid"),
        (&["render", "a.grid", "-o", "f.svg"], "f.svg"),
        (&["render", "a.grid", "-o", "g.gif"], "g.gif"),
        (&["render", "a.grid", "-o", "h.png", "--frames"], "h-001.png"),
        (&["man", "-o", "."], "gridwright.1"),
    ] {
        // A reader that has the old file open sees whatever is written in place.
        std::fs::copy(folder.path("old"), folder.path(written)).unwrap();
        let (mut reader, mut old) =
            (std::fs::File::open(folder.path(written)).unwrap(), Vec::new());
        assert_eq!(folder.run(arguments).status, 0);
        std::io::Read::read_to_end(&mut reader, &mut old).unwrap();
        let new = std::fs::read(folder.path(written)).unwrap();
        assert!(old == b"old" && new != old, "{arguments:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_and_a_tight_address_space_is_not() {
    let folder = Folder::with(&[("a", UNIQUE)]);
    let shell = |script: &str| {
        let mut shell = assert_cmd::Command::new("sh");
        shell.args(["-c", script, env!("CARGO_BIN_EXE_gridwright")]).current_dir(folder.path(""));
        Ran::of(&mut shell)
    };
    let full = shell("\"$0\" solve a > /dev/full");
    assert!(full.status == 2 && full.err.contains("cannot write"), "{}", full.err);
    assert_eq!(shell("ulimit -v 200000; \"$0\" solve a a a --jobs 2").status, 0);
}
