//! The files that the app keeps for itself. What is written here must be read by every later version.

use egui::Key;

use crate::window::{Window, grid};

#[test]
fn work_is_recovered_after_a_crash() {
    let mut window = Window::with("binary/size 2x2/board/1./..");
    let work = window.enter("Edit").drag(&[(1, 1)]).document();
    window.wait_until("a recovery copy", |window| {
        let entries =
            std::fs::read_dir(window.path("state/recovery")).into_iter().flatten().flatten();
        entries
            .map(|entry| entry.path())
            .any(|file| file.extension().is_some_and(|end| end == "grid"))
    });
    assert!(!window.second().shows("Unsaved work"), "a running window's work is its own");

    let mut window = window.crash();
    assert_eq!(window.click("Recover").document(), work);
    assert_eq!(window.app().title(), "*puzzle.grid - Gridwright");
    window.control(Key::S);
    assert!(!window.crash().shows("Unsaved work"));
}

#[test]
fn the_theme_is_remembered() {
    let mut window = Window::new();
    window.click("View").click("Light theme");
    assert_eq!(window.second().harness.ctx.theme(), egui::Theme::Light);
    window.click("View").click("Dark theme");
    assert_eq!(window.second().harness.ctx.theme(), egui::Theme::Dark);
}

#[test]
fn settings_keep_unknown_keys_and_those_of_another_window() {
    let first = Window::new();
    std::fs::create_dir(first.path("state")).unwrap();
    first.write("state/settings.txt", "sound off\ntheme light\nrecent /old/cat.grid\nflag\n");
    let mut window = first.second();
    assert!(window.shows("cat.grid") && window.harness.ctx.theme() == egui::Theme::Light);

    let file = first.write("new.grid", grid("tour/size 2x2"));
    first.second().open(&file);
    window.click("View").click("Dark theme");
    assert_eq!(
        std::fs::read_to_string(window.path("state/settings.txt")).unwrap(),
        format!("sound off\nflag\nrecent {}\nrecent /old/cat.grid\ntheme dark\n", file.display())
    );
}

#[test]
fn a_later_version_s_copy_is_recovered_if_it_can_be_read_and_else_left_alone() {
    let first = Window::new();
    std::fs::create_dir_all(first.path("state/recovery")).unwrap();
    let notes = format!("zoom 3\nfile {}\nmode play\n", first.path("walk.grid").display());
    for (name, content) in [
        ("a.lock", ""),
        ("a.grid", &grid("tour/size 2x2")),
        ("a.txt", &notes),
        ("b.lock", ""),
        ("b.grid", "gridwright 99\n"),
    ] {
        first.write(&format!("state/recovery/{name}"), content);
    }
    let mut window = first.second();
    assert!(window.click("Recover").shows("Hint") && !window.shows("Unsaved work"));
    window.control(Key::S);
    assert!(window.path("walk.grid").exists() && !window.path("state/recovery/a.grid").exists());
    assert!(window.path("state/recovery/b.grid").exists());
}
