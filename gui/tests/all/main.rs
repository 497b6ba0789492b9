//! The app as a user meets it, with no display.

mod editing;
mod families;
mod files;
mod making;
#[cfg(target_os = "linux")]
mod menu_entry;
mod playing;
#[cfg(unix)]
mod slow_files;
mod stored;
mod viewing;
mod watching;
mod window;
