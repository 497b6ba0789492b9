//! The app's appearance: colours, type, icons, wording and the few widgets of its own.

pub(crate) mod icons;
mod theme;
pub(crate) mod widgets;
pub(crate) mod words;

pub(crate) use theme::{
    Theme, bold, colour, install, legible_on, set_symbols, shows_symbols, typewriter,
};
