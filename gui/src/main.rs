//! The `gridwright-gui` program.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod menu_entry;

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use gridwright_gui::App;
use gridwright_host::format::printable;

/// Edit, play and solve nonograms, binary puzzles, Kakuro and tours in a window.
#[derive(Parser)]
#[command(
    version,
    after_help = "\
Examples:
  gridwright-gui              start with the library
  gridwright-gui cat.non      open a puzzle
  gridwright-gui photo.jpg    make a nonogram from a picture"
)]
struct Arguments {
    /// A puzzle file in any format, a picture, a game ID, a puzz.link URL, or a folder for the library
    file: Option<PathBuf>,

    /// Put this program and its icon in your applications menu (Linux, BSD), and exit
    #[arg(long, conflicts_with = "file")]
    add_to_menu: bool,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let result = if arguments.add_to_menu { add_to_menu() } else { run_window(arguments.file) };
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("gridwright-gui: {error}");
            ExitCode::FAILURE
        }
    }
}

fn add_to_menu() -> Result<(), Box<dyn Error>> {
    for file in menu_entry::install()? {
        eprintln!("wrote {}", printable(&file.to_string_lossy()));
    }
    Ok(())
}

fn run_window(file: Option<PathBuf>) -> Result<(), Box<dyn Error>> {
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../assets/gridwright.png"));
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("gridwright")
        .with_icon(icon.unwrap_or_default())
        .with_inner_size([1120.0, 780.0])
        .with_min_inner_size([640.0, 460.0]);
    let create: eframe::AppCreator = Box::new(|creation| {
        let folder = dirs::data_local_dir().map(|folder| folder.join("gridwright"));
        let mut app = App::new(&creation.egui_ctx, folder.as_deref());
        file.into_iter().for_each(|file| app.open(file));
        Ok(Box::new(app))
    });
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    eframe::run_native("Gridwright", options, create)
        .map_err(|error| format!("no window could be opened: {error}").into())
}
