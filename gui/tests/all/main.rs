//! The app as a user meets it, with no display.

mod editing;
mod families;
mod files;
mod making;
mod watching;
mod window;
