//! A file that takes as long as the test likes: a named pipe.

use std::path::PathBuf;

use egui::Key;

use crate::window::{Window, grid};

const PUZZLE: &str = "binary/size 2x2/board/1./..";

fn pipe(window: &mut Window, name: &str) -> PathBuf {
    let path = window.path(name);
    let _ = std::fs::remove_file(&path);
    assert!(std::process::Command::new("mkfifo").arg(&path).status().unwrap().success());
    window.minds_files = false;
    path
}

#[test]
fn the_window_works_while_a_file_is_read() {
    let mut window = Window::with(PUZZLE);
    let slow = pipe(window.enter("Edit"), "slow.grid");
    window.open(&slow).wait_for("Opening slow.grid").drag(&[(1, 1)]).assert_holds("board/1./.1");
    std::fs::write(&slow, grid("tour/size 2x2")).unwrap();
    window
        .wait_for("Save your changes?")
        .click("Don't save")
        .wait_for("Hint")
        .assert_holds("kind tour");

    window.open(&slow).wait_for("Opening slow.grid").click("Stop waiting");
    std::fs::write(&slow, grid(PUZZLE)).unwrap();
    window.minds_files = true;
    window.settle().assert_holds("kind tour");
}

#[test]
fn what_is_done_during_a_save_is_still_unsaved_and_closing_waits() {
    let mut window = Window::with(PUZZLE);
    let slow = pipe(window.enter("Edit"), "puzzle.grid");
    window.drag(&[(1, 1)]).control(Key::S).wait_for("Saving puzzle.grid");
    window.drag(&[(0, 1)]).control(Key::W).assert_holds("board/11/.1");
    assert!(!window.shows("Save your changes?"));
    assert!(std::fs::read_to_string(slow).unwrap().ends_with("board\n  1.\n  .1\n"));
    window.wait_for("Save your changes?").click("Cancel").click("Undo");
    assert_eq!(window.app().title(), "puzzle.grid - Gridwright");
}
