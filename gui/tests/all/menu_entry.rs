//! `--add-to-menu`

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

fn add_to_menu(program: &Path, data: &Path) -> Output {
    Command::new(program).arg("--add-to-menu").env("XDG_DATA_HOME", data).output().unwrap()
}

#[test]
fn the_entry_names_the_program_wherever_it_is() {
    // A hard link must stay on the program's own file system.
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let (program, data) = (folder.path().join("50% of $5"), folder.path().join("data"));
    fs::hard_link(env!("CARGO_BIN_EXE_gridwright-gui"), &program).unwrap();

    assert!(add_to_menu(&program, &data).status.success());
    let entry = fs::read_to_string(data.join("applications/gridwright.desktop")).unwrap();
    let value = |key| entry.lines().find_map(|line| line.strip_prefix(key)).unwrap();
    assert!(value("Exec=\"/").ends_with(r#"/50%% of \\$5" %f"#), "{entry}");
    assert!(value("TryExec=/").ends_with("/50% of $5"), "{entry}");
    let icon = format!("icons/hicolor/scalable/apps/{}.svg", value("Icon="));
    assert!(fs::read_to_string(data.join(icon)).unwrap().contains("<svg"));
}

#[test]
fn a_folder_that_cannot_be_made_is_named() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let output = add_to_menu(env!("CARGO_BIN_EXE_gridwright-gui").as_ref(), file.path());
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains(file.path().to_str().unwrap()));
}
