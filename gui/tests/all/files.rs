//! Ways in and out, none of which may lose work.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::{Event, Key, ViewportCommand, ViewportEvent, ViewportId};
use gridwright_host::gallery;

use crate::window::{Window, grid};

const PUZZLE: &str = "binary/size 2x2/board/1./..";

fn with_unsaved_work() -> Window {
    let mut window = Window::with(PUZZLE);
    window.enter("Edit").drag(&[(1, 1)]);
    window
}

#[test]
fn the_gallery_opens_an_example() {
    let example = gallery::examples()[0].document();
    assert_eq!(
        Window::new()
            .fill_in("Search", "10x10 nonogram")
            .click_first("Nonogram, 10 × 10")
            .document(),
        example
    );
}

#[test]
fn a_bad_file_shows_its_message_and_leaves_the_puzzle_alone() {
    let mut window = with_unsaved_work();
    let before = window.document();
    window.write("bad.grid", grid("binary/size 2x2/board/1./.7"));
    window.control(Key::O);
    assert!(window.shows("no file dialog"));
    window.give_path("bad.grid");
    assert!(window.shows("bad.grid") && window.shows("`7`"));
    assert_eq!(window.click("Close").document(), before);
}

#[test]
fn a_file_of_many_puzzles_gets_a_chooser_and_is_not_saved_over() {
    let mut window = Window::new();
    let both = grid(PUZZLE) + &grid("tour/size 2x2/title Square/board/../..");
    let file = window.write("both.grid", &both);
    window.open(&file).click("2. Square").assert_holds("kind tour");
    window.control(Key::S).give_path("both.grid");
    assert!(window.shows("This file exists"));
    window.give_path("one");
    assert_eq!(window.app().title(), "one.grid - Gridwright");
    assert_eq!(std::fs::read_to_string(file).unwrap(), both);
}

#[test]
fn puzzles_are_pasted_and_dropped() {
    #[derive(Debug)]
    struct Dropped(PathBuf);
    impl egui::DroppedFile for Dropped {
        fn path(&self) -> &Path {
            &self.0
        }
        fn bytes(&self) -> Result<Vec<u8>, String> {
            std::fs::read(&self.0).map_err(|error| error.to_string())
        }
    }
    let mut window = Window::new();
    window.send(Event::Paste("2x2:2/1/1/2".into())).assert_holds("rows/1/2/columns/2/1");
    let file = window.write("dropped.grid", grid(PUZZLE));
    window.harness.input_mut().dropped_files.push(Arc::new(Dropped(file)));
    assert_eq!(window.settle().app().title(), "dropped.grid - Gridwright");
}

#[test]
fn replacing_unsaved_work_asks_first() {
    let mut window = with_unsaved_work();
    let work = window.document();
    let other = Event::Paste(grid("tour/size 2x2/board/../.."));
    assert_eq!(window.send(other.clone()).click("Cancel").document(), work);
    window.send(other).click("Save").assert_holds("kind tour");
    let file = window.path("puzzle.grid");
    assert_eq!(window.open(&file).document(), work);
    window.enter("Edit").drag(&[(0, 1)]).control(Key::W).click("Don't save");
    assert_eq!(window.open(&file).document(), work);
}

#[test]
fn closing_the_window_asks_first() {
    let mut window = with_unsaved_work();
    window
        .harness
        .input_mut()
        .viewports
        .entry(ViewportId::ROOT)
        .or_default()
        .events
        .push(ViewportEvent::Close);
    window.harness.step();
    assert!(
        window.harness.output().viewport_output[&ViewportId::ROOT]
            .commands
            .contains(&ViewportCommand::CancelClose)
    );
    assert!(window.settle().shows("Save your changes?"));
}

#[test]
fn a_failed_save_says_so_and_the_work_stays_unsaved() {
    let mut window = with_unsaved_work();
    window.click("File").click("Save as… Ctrl+Shift+S").give_path("puzzle.grid/inside.grid");
    assert!(window.shows("The puzzle was not saved"));
    assert_eq!(window.app().title(), "*puzzle.grid - Gridwright");
}

#[test]
fn the_puzzle_is_copied_as_text_that_pastes_back() {
    let mut window = with_unsaved_work();
    let copied = Event::Paste(window.copy());
    assert_eq!(window.second().send(copied).document(), window.document());
}

#[test]
fn a_bare_grid_is_read_as_the_family_that_the_user_names() {
    let mut window = Window::new();
    window.send(Event::Paste("....\n....\n....\n....".into()));
    assert!(window.shows("more than one puzzle") && !window.shows("--kind"));
    window.click("Read as Tour").assert_holds("kind tour/size 4x4");
}

#[test]
fn a_choice_in_reading_is_shown_with_a_button_for_the_other() {
    let mut window = Window::new();
    window.send(Event::Paste("3\n1\n\n1\n2\n1\n".into())).wait_for("taken for the rows");
    window.assert_holds("kind nonogram/size 3x2");
    window.click("Swap rows and columns").assert_holds("kind nonogram/size 2x3");
    assert!(!window.shows("taken for the rows"));

    let file = window.write("picture.txt", "#####\n#...#\n#####\n#...#\n");
    window.open(&file).wait_for("nonogram's picture");
    window.click("Read as Tour").assert_holds("kind tour/size 5x4");
}

#[test]
fn a_bad_puzzle_is_named_and_the_rest_of_its_set_is_offered() {
    let mut window = Window::new();
    let file = window.write("set.grid", grid(PUZZLE) + "\ngridwright 1\nkind chess\n");
    window.open(&file).wait_for("Puzzle 2 was left out");
    assert!(window.shows("Add them all to the library"));
}
