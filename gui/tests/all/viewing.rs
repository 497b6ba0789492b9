//! Looking at a large board.

use egui::{Event, Key, Modifiers, MouseWheelUnit, PointerButton, TouchPhase, vec2};
use egui_kittest::kittest::Queryable;
use gridwright_core::Cell;

use crate::window::{Window, tap};

#[test]
fn zooming_keeps_the_cursor_reachable_and_fit_undoes_it() {
    let mut window = Window::with(&format!("binary/size 12x1/board/{}", ".".repeat(12)));
    let last = |window: &Window| window.app().cell_rect(Cell::new(0, 11)).unwrap();
    let fitted = last(&window);
    window.click("Zoom in").click("Zoom in");
    assert!(last(&window).width() > fitted.width() && last(&window).left() > fitted.right());
    (0..11).for_each(|_| window.harness.key_press(Key::ArrowRight));
    assert!(last(window.settle()).right() < fitted.right() + 10.0);
    assert_eq!(last(window.click("Fit")), fitted);
}

#[test]
fn a_clue_with_no_room_is_spelled_out_for_the_pointed_cell() {
    let mut window = Window::with(&format!("nonogram/size 400x1/picture/{}", "XX.X.".repeat(80)));
    let whole = format!("Row 1:{}", " 2 1".repeat(80));
    assert!(!window.shows(&whole));
    assert!(window.press(Key::ArrowRight).shows(&whole));
}

#[test]
fn the_board_is_sent_to_be_drawn_again_only_when_it_changes() {
    let mut window = Window::with("nonogram/size 2x1/palette/a #f00/picture/..");
    let mut images_after = |key| {
        window.harness.input_mut().events.extend(tap(key));
        let textures = window.harness.ctx.tex_manager();
        let boards = || {
            let textures = textures.read();
            Vec::from_iter(
                textures.allocated().filter(|(_, meta)| meta.size == [2, 1]).map(|(&id, _)| id),
            )
        };
        let before = boards();
        window.settle();
        (before.len(), boards().len(), boards() != before)
    };
    assert_eq!(images_after(Key::ArrowRight), (1, 1, false));
    assert_eq!(images_after(Key::Space), (1, 1, true));
}

/// A row of 56 cells, of which some 20 are in view.
fn zoomed_in() -> Window {
    let mut window = Window::with(&format!("nonogram/size 56x2/picture/{0}/{0}", "X".repeat(56)));
    for _ in 0..4 {
        window.control(Key::Plus);
    }
    window.press(Key::ArrowDown).press(Key::ArrowUp);
    window
}

#[test]
fn a_drag_past_the_edge_scrolls_on() {
    let mut window = zoomed_in();
    let (start, outside) = (window.centre_of(0, 0), egui::pos2(1090.0, window.centre_of(0, 0).y));
    assert!(window.centre_of(0, 55).x > 1100.0);
    window.hold_button(start, true).send(Event::PointerMoved(outside)).wait_for("Dragged 56");
    window.hold_button(outside, false).assert_holds(&format!("progress/{}/?", "X".repeat(56)));
}

#[test]
fn the_map_shows_while_the_board_does_not_fit_and_a_press_on_it_goes_there() {
    let mut window = zoomed_in();
    let end =
        window.harness.get_by_label("Map of the board").rect().right_center() - vec2(2.0, 0.0);
    assert!(window.drag_points(PointerButton::Primary, &[end, end]).centre_of(0, 55).x < 830.0);
    assert!(!window.click("Fit").shows("Map of the board"));
}

#[test]
fn a_notch_of_the_wheel_zooms_gently() {
    let mut window = Window::with("tour/size 12x12");
    let width = |window: &Window| window.app().cell_rect(Cell::new(0, 0)).unwrap().width();
    let (before, middle) = (width(&window), window.centre_of(6, 6));
    let (unit, delta, phase) = (MouseWheelUnit::Line, vec2(0.0, 1.0), TouchPhase::Move);
    window.send(Event::PointerMoved(middle)).send(Event::MouseWheel {
        unit,
        source: egui::MouseWheelSource::Wheel,
        delta,
        phase,
        modifiers: Modifiers::NONE,
    });
    assert!((1.04..1.1).contains(&(width(&window) / before)));
}

#[test]
fn with_the_side_panel_hidden_the_board_grows_and_hints_still_show() {
    let mut window = Window::with(&format!("nonogram/size 30x2/picture/{0}/{0}", "X".repeat(30)));
    let before = window.centre_of(0, 29).x;
    assert!(
        window.control(Key::B).centre_of(0, 29).x > before + 200.0 && !window.shows("How to play")
    );
    window.press(Key::H).wait_for("Enter it for me");
    assert!(!window.second().click("puzzle.grid").shows("How to play"));
}

#[test]
fn menus_open_from_the_keyboard_and_from_each_other() {
    let mut window = Window::with("binary/size 2x2/board/../..");
    assert!(window.press(Key::F10).shows("Open by path"));
    assert!(window.press(Key::ArrowRight).shows("Show the timer") && !window.shows("Open by path"));
    window.press(Key::Escape).harness.key_press_modifiers(Modifiers::ALT, Key::H);
    assert!(window.settle().press(Key::ArrowDown).press(Key::Enter).shows("Looking around"));
    window.press(Key::Escape).press(Key::Space).assert_holds("progress/1./..");

    assert!(window.click("File").click("View").shows("Dark theme"));
    assert!(window.click("File").shows("Open by path") && !window.shows("Dark theme"));
    assert!(!window.click("File").shows("Open by path"));
}
