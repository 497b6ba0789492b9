//! The editor's tools.

use egui::{Key, PointerButton, vec2};
use gridwright_core::Cell;

use crate::window::Window;

#[test]
fn each_painting_tool_makes_one_move() {
    let mut window = Window::with("nonogram/size 4x3/picture/..../..../....");
    window.enter("Edit").click("Line").drag(&[(0, 0), (0, 3), (2, 2)]);
    window.assert_holds("picture/X.../.X../..X.");
    window.click("Add a colour").click("Fill").drag(&[(0, 3)]);
    window.assert_holds("picture/abbb/.abb/..ab");
    window.press(Key::R).drag_with(PointerButton::Secondary, &[(0, 2), (1, 3)]);
    window.assert_holds("rows/1a 1b/1a/1a 1b");
    window.control(Key::Z).click("Colour 1").click("Remove the colour");
    window.assert_holds("picture/.XXX/..XX/...X");
    window.click("Given cells").drag(&[(0, 0), (0, 1)]).assert_holds("givens/.X??");
}

#[test]
fn a_held_key_drags() {
    let mut window = Window::with("runs/size 3x2/picture/.../...");
    window.enter("Edit").harness.key_down(Key::Space);
    window.press(Key::ArrowRight).press(Key::ArrowDown).harness.key_up(Key::Space);
    window.press(Key::ArrowRight).assert_holds("picture/XX./.X.");
    window.control(Key::Z).assert_holds("picture/.../...");
}

#[test]
fn clues_are_typed_with_no_picture() {
    let mut window = Window::new();
    window.click("Make your own…").click("Create").click("Type the clues…");
    window.fill_in("Rows, from the top", "1 1\n3").fill_in("Columns, from the left", "2\nx\n2");
    assert!(window.shows("line 2"));
    window
        .fill_in("Columns, from the left", "2\n1\n2")
        .click("Use these clues")
        .wait_for("One solution");
    window.click("Keep the solution as the picture").assert_holds("picture/X.X/XXX");

    let first_row = window.app().cell_rect(Cell::new(0, 0)).unwrap().left_center() - vec2(8.0, 0.0);
    window.drag_points(PointerButton::Primary, &[first_row]).type_text("4").press(Key::Enter);
    window.type_text("2").press(Key::Enter).assert_holds("rows/4/2");
    window.wait_for("too long");
}

#[test]
fn the_board_is_reshaped_and_titled() {
    let mut window = Window::with("binary/size 3x2/board/10./...");
    window.enter("Edit").click("Flip left to right").assert_holds("board/.01/...");
    window.click("Transpose").click("Flip top to bottom").assert_holds("board/1./0./..");
    window
        .click("Resize…")
        .fill_in("Width", "4")
        .press(Key::Enter)
        .assert_holds("board/1.../0.../....");
    window.click("No two rows or columns alike").assert_holds("distinct-lines no");
    window.click("Title").type_text("Ste").type_text("ps").assert_holds("title Steps");
    assert_eq!(window.click("Undo").document().metadata.title, "");
}

#[test]
fn a_tour_gets_its_ends_and_its_count() {
    let mut window = Window::with("tour/size 3x3/board/.../.../...");
    window.enter("Edit").wait_for("No solution").click("A path with any ends").wait_for("20 tours");
    window.click("A path from A to B").drag_with(PointerButton::Secondary, &[(2, 0)]);
    window.wait_for("2 tours").assert_holds("ends 1,1 3,1");
}

#[test]
fn a_long_number_is_whole_in_words_and_on_the_clipboard() {
    const LARGEST: &str = "1152921504606846975";
    let mut window = Window::with(r"xor-kakuro/size 3x1/board/\ . .");
    window.enter("Edit").drag(&[(0, 0)]).type_text(LARGEST);
    assert!(window.shows(&format!("across {LARGEST}")));
    assert_eq!(window.copy(), LARGEST);
    window.drag_with(PointerButton::Secondary, &[(0, 2)]).assert_holds(&format!(r"\{LARGEST} . \"));
}

#[test]
fn removing_a_colour_takes_the_marks_that_it_would_renumber() {
    let mut window = Window::with("nonogram/size 2x1/palette/a #f00/b #00f/picture/ab/progress/?b");
    let before = window.document();
    window.enter("Edit").click("Remove the colour").control(Key::S);
    assert_eq!(window.app().title(), "puzzle.grid - Gridwright");
    assert_eq!(window.document().progress, None);
    assert_eq!(window.click("Undo").document(), before);
}

#[test]
fn a_colour_is_changed_by_its_code_or_from_the_chart() {
    let mut window = Window::with("nonogram/size 1x1/picture/X");
    let before = window.document();
    window.enter("Edit").click("Change the colour").fill_in("Code", "#123").type_text("4");
    window.type_text("56").assert_holds("X #123456");
    assert_eq!(window.click("Undo").document(), before);
    window.click("Change the colour").click("#787878").assert_holds("X #787878");
}

#[test]
fn a_binary_puzzle_that_needs_equal_lines_is_told_so() {
    let mut window = Window::with("binary/size 4x4/board/0101/0101/..../....");
    window.enter("Edit").wait_for("untick the rule below");
    window.click("No two rows or columns alike").wait_for("One solution");
}

#[test]
fn a_blot_is_typed_as_a_question_mark() {
    let mut window = Window::new();
    window.click("Make your own…").click("Create").click("Type the clues…");
    window.fill_in("Rows, from the top", "? 1\n?").fill_in("Columns, from the left", "2\n1\n2");
    window.click("Use these clues").wait_for("One solution").assert_holds("rows/? 1/?");
}
