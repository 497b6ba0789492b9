//! Pictures in and out: an image becomes a nonogram, and any puzzle becomes a PNG, an SVG or an
//! animation of its solve.

mod animate;
mod draw;
mod import;
mod lossless;
mod render;

pub use animate::{AnimateOptions, Animation, Pace, animate};
pub use import::{Background, Image, ImportError, ImportOptions, import};
pub use lossless::{image_to_rofl, nonogram_to_png, rofl_to_png};
pub use render::{RenderError, RenderOptions, Still, render};
