//! Playing by hand.

use egui::{Event, Key, vec2};
use egui_kittest::kittest::Queryable;

use crate::window::{Window, tap};

#[test]
fn play_flags_a_broken_rule_and_accepts_any_solution() {
    let mut window = Window::with("nonogram/size 2x2/picture/X./.X");
    window.drag(&[(0, 0), (0, 1)]).wait_for("breaks a rule").click("Start again");
    assert_eq!(window.document().progress, None);
    window.click("Pencil marks").drag(&[(0, 0)]).assert_holds("pencil/1,1 1");
    window.press(Key::P).drag(&[(0, 1)]).drag(&[(1, 0)]).wait_for("Every rule is met");
}

#[test]
fn an_xor_kakuro_takes_a_pencilled_number_of_any_size() {
    const LARGE: &str = "1152921504606846975";
    let mut window = Window::with(&format!(r"xor-kakuro/size 2x1/board/\{LARGE} ."));
    window.press(Key::P).type_text(LARGE).assert_holds(&format!("pencil/1,2 {LARGE}"));
    assert!(window.shows(&format!("{LARGE}, pencilled")) && !window.shows("Every rule is met"));
    let pencilled = window.control(Key::S).document();
    assert_eq!(window.second().click("puzzle.grid").document(), pencilled);

    let copied = window.copy();
    window.press(Key::P).send(Event::Paste(copied)).wait_for("Every rule is met");
    assert!(window.send(Event::Paste("0".into())).shows("Pasting 0 here changes nothing"));
    assert_eq!(window.press(Key::Delete).document(), pencilled);
    assert_eq!(window.press(Key::Delete).document().progress, None);
}

#[test]
fn a_kakuro_lists_the_digits_that_make_the_sums_at_the_cursor() {
    let window = Window::with(r"kakuro/size 4x3/board/\ 4\ \ \/\8 . . ./\ . \ \");
    assert!(window.shows("Across, 8 in 3:  125  134") && window.shows("Down, 4 in 2:  13"));
}

#[test]
fn keys_and_clicks_in_one_frame_keep_their_order() {
    let mut window = Window::with("binary/size 4x1/board/....");
    let pos = window.app().cell_rect(gridwright_core::Cell::new(0, 3)).unwrap().center();
    let (button, modifiers) = (egui::PointerButton::Primary, egui::Modifiers::NONE);
    let click =
        [true, false].map(|pressed| Event::PointerButton { pos, button, pressed, modifiers });
    let typed = || [Event::Text("0".into())];
    window.send_at_once([&typed()[..], &tap(Key::ArrowRight), &typed(), &click].concat());
    window.assert_holds("progress/00.1");
}

#[test]
fn a_hint_scrolls_into_view_in_a_small_window() {
    let mut window = Window::with(r"kakuro/size 3x3/board/\ 4\ 3\/\3 . ./\4 . .");
    window.harness.set_size(vec2(640.0, 460.0));
    window.settle().press(Key::H).wait_for("Enter it for me").harness.run_steps(30);
    assert!(window.harness.get_by_label("Enter it for me").rect().bottom() < 430.0);
}
