//! One description of each family's looks, drawn on any [`Canvas`](canvas::Canvas).

mod binary;
mod board;
mod canvas;
mod font;
mod frame;
mod looks;
mod painted;
mod raster;
mod sheet;
mod sums;
mod svg;
mod symbol;
mod tour;

pub(super) use raster::{Raster, encode_png};
pub use sheet::RenderOptions;
pub(super) use sheet::Sheet;
pub(super) use svg::Svg;
pub use symbol::symbol;
