//! Games save themselves.

use std::fs;

use egui::{Event, Key};

use crate::window::{Window, grid};

const PUZZLE: &str = "binary/size 4x1/distinct-lines no/board/....";

#[test]
fn a_game_resumes_with_no_question_and_its_file_untouched_even_if_renamed() {
    let mut window = Window::with(PUZZLE);
    let played = window.drag(&[(0, 0)]).press(Key::C).drag(&[(0, 2)]).document();
    assert_eq!(window.app().title(), "puzzle.grid - Gridwright");
    assert_eq!(fs::read_to_string(window.path("puzzle.grid")).unwrap(), grid(PUZZLE));

    // The first window still runs, so this is what a kill would leave.
    let renamed = window.path("renamed.grid");
    fs::rename(window.path("puzzle.grid"), &renamed).unwrap();
    let mut later = window.second();
    assert_eq!(later.open(&renamed).document(), played);
    later.press(Key::B).assert_holds("progress/1...");
    assert_eq!(later.control(Key::W).app().document(), None);
    later.click_first("In progress").assert_holds("progress/1...");
}

#[test]
fn two_windows_on_one_puzzle_lose_none_of_each_other_s_moves() {
    let mut first = Window::with(PUZZLE);
    let mut second = first.second();
    second.click("puzzle.grid").drag(&[(0, 3)]);
    first.drag(&[(0, 0)]);
    second.pass(12).control(Key::W);
    first.focus(true).assert_holds("progress/1..1");
    first.drag(&[(0, 3)]).second().click("puzzle.grid").assert_holds("progress/1..0");
}

#[test]
fn a_game_cut_or_changed_anywhere_is_set_aside_and_the_rest_opens() {
    let mut window = Window::with(PUZZLE);
    let file = window.drag(&[(0, 0)]).game_files().remove(0);
    window
        .send(Event::Paste(grid("tour/size 2x2/title Square")))
        .drag(&[(0, 0), (0, 1)])
        .control(Key::W);
    let whole = fs::read_to_string(&file).unwrap();
    let damages = [String::new(), whole[..whole.len() - 3].into(), whole.replace("1...", "0...")];
    for (number, damaged) in (1..).zip(damages) {
        fs::write(&file, &damaged).unwrap();
        let mut later = window.second();
        assert!(later.shows("A saved game was damaged") && later.shows("Square: Tour"));
        assert_eq!(
            fs::read_to_string(file.with_extension(format!("damaged-{number}"))).unwrap(),
            damaged
        );
        assert_eq!(later.click("Dismiss").click("puzzle.grid").document().progress, None);
    }
}

#[test]
fn a_later_version_s_game_is_left_alone_and_the_player_is_told() {
    let mut window = Window::with(PUZZLE);
    let file = window.drag(&[(0, 0)]).control(Key::W).game_files().remove(0);
    fs::write(&file, "gridwright-game 2\nsomething new\n").unwrap();
    window
        .click("puzzle.grid")
        .click("Dismiss")
        .drag(&[(0, 1)])
        .wait_for("not being saved: a later version");
    assert_eq!(fs::read_to_string(file).unwrap(), "gridwright-game 2\nsomething new\n");
}

#[test]
fn a_file_s_marks_count_once_and_cost_the_player_nothing() {
    let mut window = Window::with(PUZZLE);
    window.drag(&[(0, 0)]).control(Key::S).drag(&[(0, 2)]).control(Key::W);
    window.click("puzzle.grid").assert_holds("progress/1.1.");
    window
        .send(Event::Paste(grid(&format!("{PUZZLE}/progress/...0"))))
        .assert_holds("progress/...0");
    window.press(Key::B).assert_holds("progress/1.1.");
}

#[test]
fn games_of_version_1_open_in_every_family() {
    let first = Window::new();
    fs::create_dir_all(first.path("state/games")).unwrap();
    for file in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/games-1")).unwrap() {
        let file = file.unwrap();
        fs::copy(file.path(), first.path("state/games").join(file.file_name())).unwrap();
    }
    let mut window = first.second();
    assert!(window.fill_in("Search", "kept").shows("6 puzzles") && !window.shows("damaged"));
    assert!(window.shows("Solved in 1:01"));
    window.click_first("Kept nonogram").assert_holds("progress/X?/?X");
    assert!(window.shows("Time 2:0") && !window.shows("Corner"));
    window.press(Key::B).assert_holds("progress/X?/??");
}
