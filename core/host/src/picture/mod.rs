//! Pictures in and out: an image becomes a nonogram, and any puzzle becomes a PNG, an SVG or an
//! animation of its solve.

mod draw;
mod import;
mod render;

pub use import::{Background, Image, ImportError, ImportOptions, import};
pub use render::{RenderError, RenderOptions, Still, render};
