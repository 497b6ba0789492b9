//! Watching the solver.

use egui::Key;

use crate::window::{Window, tap};

#[test]
fn solutions_are_stepped_through_to_the_last() {
    let mut window = Window::with("nonogram/size 2x2/rows/1/1/columns/1/1");
    window.enter("Solve").press(Key::End).wait_for("Solution 1");
    window.click("Next solution").wait_for("Solution 2");
    window.click("Next solution").wait_for("exactly 2 solutions");
    window.click("Previous solution").click("Previous solution");
    assert!(window.shows("Solution 1"));
}

#[test]
fn a_puzzle_with_no_solution_says_why() {
    let mut window = Window::with("nonogram/size 2x1/rows/3/columns/1/1");
    window.enter("Solve").press(Key::End).wait_for("no solution: the clue of row 1 is too long");
}

#[test]
fn a_hard_solve_is_cancelled() {
    // Random noise of this size is far beyond any solver.
    let mut state = 1_u64;
    let mut cell = |_| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        if state >> 62 == 0 { 'X' } else { '.' }
    };
    let rows: Vec<String> = (0..90).map(|_| (0..90).map(&mut cell).collect()).collect();
    let mut window = Window::with(&format!("nonogram/size 90x90/picture/{}", rows.join("/")));
    window.enter("Solve").press(Key::End).click("Cancel the solve");
    assert!(window.shows("Cancelled"));
    assert!(window.click("Solve again").shows("Solving"));
}

#[test]
fn a_window_with_nothing_to_do_asks_for_no_frame() {
    let is_idle = |window: &Window| {
        window
            .harness
            .output()
            .viewport_output
            .values()
            .all(|output| output.repaint_delay == std::time::Duration::MAX)
    };
    let mut window = Window::with("nonogram/size 2x2/picture/X./XX");
    for (mode, sign) in
        [(Key::Num1, "One solution"), (Key::Num2, "Start again"), (Key::Num3, "Solution 1")]
    {
        window.control(mode).see_the_answer().wait_for(sign).wait_until("rest", is_idle);
    }
}

#[test]
fn every_step_key_in_a_slow_frame_counts() {
    let mut window = Window::with("nonogram/size 3x3/picture/XXX/X../X.X");
    window.enter("Solve").press(Key::End).wait_for("Solution 1");
    let keys = [Key::Home, Key::ArrowLeft, Key::ArrowRight, Key::ArrowRight, Key::ArrowRight];
    assert!(window.send_at_once(keys.into_iter().flat_map(tap)).shows("Step 3 of"));
    assert!(
        window.send_at_once([tap(Key::ArrowLeft), tap(Key::ArrowLeft)].concat()).shows("Step 1 of")
    );
}
