//! Playing by hand.

use egui::{Event, Key, PointerButton, vec2};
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
    let (button, modifiers) = (PointerButton::Primary, egui::Modifiers::NONE);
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

#[test]
fn what_cannot_be_completed_is_red_unless_that_is_switched_off() {
    for puzzle in [
        r"kakuro/size 3x1/board/\4 . ./progress/. 2 .",
        r"kakuro/size 3x1/board/\4 . ./progress/. 2 2",
        "binary/size 6x1/distinct-lines no/board/00...0",
        "runs/size 5x1/rows 2/columns 1 0 1 0 0/progress/X.X.X",
        "tour/size 3x2/board/.../.../progress/6 12 ./3 9 .",
    ] {
        let mut window = Window::with(puzzle);
        assert!(window.shows("breaks a rule") && !window.shows("Every rule is met"), "{puzzle}");
        assert!(!window.click("Game").click("Mark broken rules in red").shows("breaks a rule"));
    }
}

#[test]
fn enter_accepts_a_hint_even_before_it_has_come() {
    let mut window = Window::with("binary/size 4x1/distinct-lines no/board/.11.");
    window.press(Key::ArrowRight).send_at_once([tap(Key::H), tap(Key::Enter)].concat());
    window
        .wait_until("the hint", |window| window.document().progress.is_some())
        .assert_holds("progress/0..");

    let mut window = Window::with("binary/size 4x1/distinct-lines no/board/11../progress/..1.");
    window.press(Key::H).wait_for("Rub it out");
    assert_eq!(window.press(Key::Enter).document().progress, None);
}

#[test]
fn checkpoints_nest_and_going_back_can_be_undone() {
    let mut window = Window::with("binary/size 6x1/board/......");
    window.press(Key::C).drag(&[(0, 0)]).click("Set a checkpoint").drag(&[(0, 2)]);
    window.click("Back to the checkpoint").assert_holds("progress/1.....");
    window.control(Key::Z).assert_holds("progress/1.1...");
    assert_eq!(window.press(Key::B).document().progress, None);
    window
        .press(Key::C)
        .drag(&[(0, 1)])
        .press(Key::K)
        .press(Key::B)
        .assert_holds("progress/.1....");
}

#[test]
fn a_drag_keeps_to_its_line_and_shows_its_length() {
    let mut window = Window::with(&format!("nonogram/size 5x5/picture{}", "/XXXXX".repeat(5)));
    let path = [(0, 1), (0, 3), (4, 3)].map(|(row, column)| window.centre_of(row, column));
    window.drag(&[(0, 0)]).hold_button(path[0], true);
    window.send(Event::PointerMoved(path[1])).send(Event::PointerMoved(path[2]));
    assert!(window.shows("Dragged 3 of 4"));
    window.hold_button(path[2], false).assert_holds("progress/XXXX?/?????");
}

#[test]
fn a_finished_line_crosses_out_its_rest_if_asked_to_and_in_the_same_step() {
    let mut window = Window::with("nonogram/size 3x2/picture/X../XXX");
    window.drag(&[(0, 0)]).assert_holds("progress/X??/???");
    window.control(Key::Z).click("Game").click("Cross out the rest of a finished line");
    window.drag(&[(0, 0)]).assert_holds("progress/X../???");
    assert_eq!(window.control(Key::Z).document().progress, None);
}

#[test]
fn a_click_ticks_one_number_of_a_clue_and_the_tick_is_kept() {
    let mut window = Window::with("nonogram/size 4x1/picture/X.XX");
    let last = window.app().cell_rect(gridwright_core::Cell::new(0, 0)).unwrap().left_center()
        - vec2(8.0, 0.0);
    let ticks = |window: &Window| {
        let text = std::fs::read_to_string(&window.game_files()[0]).unwrap();
        Vec::from_iter(text.lines().filter(|line| line.starts_with("tick")).map(String::from))
    };
    assert_eq!(ticks(window.drag_points(PointerButton::Primary, &[last])), ["tick across 0 0 4 1"]);
    assert!(ticks(window.drag_points(PointerButton::Primary, &[last])).is_empty());
}

#[test]
fn a_kakuro_s_pencil_marks_and_combinations_follow_its_entries() {
    let mut window = Window::with(r"kakuro/size 4x1/board/\8 . . .");
    let pencil = |window: &Window, column| {
        let marks = window.document().progress.unwrap();
        Vec::from_iter(marks[gridwright_core::Cell::new(0, column)].pencil.iter())
    };
    window.drag_with(PointerButton::Secondary, &[(0, 3)]).type_text("154");
    assert_eq!(pencil(&window, 3), [1, 4, 5]);
    assert_eq!(pencil(window.press(Key::F), 2), [1, 2, 3, 4, 5]);
    window.drag(&[(0, 1)]).type_text("2");
    assert_eq!([pencil(&window, 2), pencil(&window, 3)], [[1, 5], [1, 5]]);
    assert!(window.shows("8 in 3:  125") && !window.shows("134"));
    assert_eq!(pencil(window.control(Key::Z), 3), [1, 4, 5]);
}
