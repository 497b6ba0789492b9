//! Nothing gives the picture away, and a win shows it.

use egui::Key;

use crate::window::{Window, grid};

const CORNER: &str = "nonogram/size 2x2/title Corner/picture/X./XX";

#[test]
fn every_way_to_the_answer_asks_and_only_once() {
    let mut window = Window::with(CORNER);
    for key in [Key::Num1, Key::Num3, Key::T, Key::R] {
        assert!(window.control(key).shows("Show the answer?"), "{key:?}");
        assert!(window.click("Keep playing").shows("Hidden picture") && !window.shows("Corner"));
    }
    window.click("Solve").click("Show the answer").click("Play");
    assert!(!window.click("Edit").shows("Show the answer?"));
    assert!(!window.second().click("puzzle.grid").click("Solve").shows("Show the answer?"));
}

#[test]
fn a_win_gives_the_title_the_time_and_the_hints() {
    let mut window = Window::with(CORNER);
    window.pass(9).drag(&[(0, 0)]).pass(7).press(Key::H).wait_for("Next step").press(Key::Escape);
    window.drag(&[(1, 0), (1, 1)]).wait_for("Solved: Corner");
    assert!(window.shows("with 1 hint") && window.shows("in 0:"));
    let won = window.document();
    assert_eq!(window.drag(&[(0, 0)]).document(), won, "a stray click changes nothing");
    assert!(!window.click("Edit").shows("Show the answer?"));
    assert!(
        window
            .control(Key::W)
            .fill_in("Search", "corner")
            .wait_for("Corner: Nonogram, 2 × 2, Easy, Solved in 0:")
            .shows("1 puzzle")
    );
}

#[test]
fn the_timer_starts_with_the_first_move_pauses_with_the_window_and_can_be_hidden() {
    let mut window = Window::with(CORNER);
    assert!(window.pass(70).shows("Time 0:00"));
    assert!(window.drag(&[(0, 0)]).pass(60).shows("Time 1:0"));
    assert!(window.focus(false).pass(60).shows("Time 1:0"));
    assert!(window.second().click("puzzle.grid").shows("Time 1:0"));
    assert!(!window.click("Game").click("Show the timer").shows("Time 1:0"));
}

#[test]
fn a_set_s_chooser_hides_titles_too() {
    let mut window = Window::new();
    let file = window.write("set.grid", grid(CORNER) + &grid("tour/size 2x2"));
    assert!(!window.open(&file).shows("Corner"));
    assert!(!window.click("1. Hidden picture").shows("Corner"));
}
