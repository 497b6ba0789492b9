//! Putting the program in the desktop's applications menu, wherever it was installed.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use gridwright_host::files::write_atomically;

const ENTRY: &str = include_str!("../assets/gridwright.desktop");
const ICON: &str = include_str!("../assets/gridwright.svg");

/// Writes the entry and its icon to the user's data folder, and returns the two paths.
pub(crate) fn install() -> Result<Vec<PathBuf>, Box<dyn Error>> {
    if cfg!(any(windows, target_os = "macos")) {
        return Err("this system has no freedesktop.org menu".into());
    }
    let data = dirs::data_dir().ok_or("there is no home folder")?;
    let program = env::current_exe()?;
    let program = program.to_str().filter(|path| !path.contains(char::is_control));
    let entry = entry_for(program.ok_or("a menu entry cannot hold the program's path")?);
    let files = [
        ("icons/hicolor/scalable/apps", "gridwright.svg", ICON),
        ("applications", "gridwright.desktop", &entry),
    ];
    let mut written = Vec::new();
    for (folder, name, text) in files {
        let folder = data.join(folder);
        fs::create_dir_all(&folder).map_err(|error| format!("cannot make {folder:?}: {error}"))?;
        write_atomically(folder.join(name), text.as_bytes())?;
        written.push(folder.join(name));
    }
    Ok(written)
}

/// The entry names the program in full, since a desktop's `PATH` often lacks Cargo's folder.
fn entry_for(program: &str) -> String {
    // An argument is escaped once for its quotes, and then again like any other value.
    let as_value = |text: &str| text.replace('\\', r"\\");
    let quoted = ['\\', '"', '`', '$']
        .iter()
        .fold(program.replace('%', "%%"), |text, &sign| text.replace(sign, &format!("\\{sign}")));
    let line = |line: &str| match line.split_once('=') {
        Some(("Exec", _)) => format!("Exec=\"{}\" %f\n", as_value(&quoted)),
        Some(("TryExec", _)) => format!("TryExec={}\n", as_value(program)),
        _ => format!("{line}\n"),
    };
    ENTRY.lines().map(line).collect()
}
