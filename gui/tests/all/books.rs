//! Books, and a PDF of the open puzzle.

use egui::Key;

use crate::window::{Window, grid};

/// The number of pages of a PDF, and its text as far as that is not compressed.
fn read(window: &Window, name: &str) -> (usize, String) {
    let text = String::from_utf8_lossy(&std::fs::read(window.path(name)).unwrap()).into_owned();
    assert!(text.starts_with("%PDF"));
    (text.matches("/MediaBox").count(), text)
}

#[test]
fn the_open_puzzle_is_exported_on_the_chosen_paper() {
    let mut window = Window::with("nonogram/size 2x2/picture/X./XX");
    window.control(Key::E).click("PDF").click("Paper").click("Letter");
    window.click("Choose the file…").give_path("sheet").wait_for("Exported sheet.pdf");
    let (pages, text) = read(&window, "sheet.pdf");
    assert!(pages == 1 && text.contains("/MediaBox[0 0 612 792]"));
}

#[test]
fn a_book_is_made_of_the_puzzles_shown_and_names_those_left_out() {
    let mut window = Window::new();
    let pictures = ["X./XX", "XX/.X", "X./.X"];
    let set = pictures.map(|picture| grid(&format!("nonogram/size 2x2/picture/{picture}")));
    window.write("set.grid", set.concat());
    window
        .click("File")
        .click("Add a file of puzzles… ")
        .give_path("set.grid")
        .wait_for("3 puzzles");
    window.click("File").click("Make a book… ").wait_for("Page 1 of 2");
    assert!(window.shows("of the 3 shown") && window.shows("it has several solutions"));

    window.click("Admit puzzles with several solutions").fill_in("Title", "Three");
    window.wait_for("Page 3 of 4").click("Next page").wait_for("Page 4 of 4");
    assert!(!window.shows("it has several solutions"));
    window.click("Choose the file…").give_path("book").wait_for("Exported book.pdf");
    let (pages, text) = read(&window, "book.pdf");
    assert!(pages == 4 && text.contains("/Title(Three)") && text.contains("Answer 3"));
}

#[test]
fn a_book_is_made_of_new_puzzles() {
    let mut window = Window::with("tour/size 2x2/board/../..");
    window.click("File").click("Make a book… ").click("New puzzles");
    window.click("Puzzles to a page").click("6 to a page").click("Answers at the back");
    window.wait_for("Page 1 of 4").click("Choose the file…").give_path("new");
    window.wait_for("Exported new.pdf");
    let (_, text) = read(&window, "new.pdf");
    assert!(text.contains("Puzzle 24: Tour") && !text.contains("Answer 1"));
}
