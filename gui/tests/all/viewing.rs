//! Looking at a large board.

use egui::Key;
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
