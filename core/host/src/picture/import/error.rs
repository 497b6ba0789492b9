//! Why an image is refused.

use gridwright_core::Size;
use gridwright_core::nonogram::{MAX_COLOURS, MAX_SIDE};

use crate::solve::Limit;

pub(super) const MAX_PIXELS: usize = 120_000_000;

/// Why an image cannot become a nonogram.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ImportError {
    /// The bytes are in no format that can be imported.
    #[error("this is not a PNG, JPEG, GIF, WebP, BMP or PBM image")]
    NotAnImage,
    /// The image is damaged, or uses a feature that cannot be decoded.
    #[error("the image cannot be decoded: {0}")]
    Damaged(String),
    /// The image has more than [`Image::MAX_PIXELS`](super::Image::MAX_PIXELS) pixels or too long a side.
    #[error(
        "the image is {width}x{height}; the limits are {} megapixels and {} pixels a side",
        MAX_PIXELS / 1_000_000,
        Size::MAX_SIDE
    )]
    #[non_exhaustive]
    ImageTooLarge {
        /// The width that the file states.
        width: u32,
        /// The height that the file states.
        height: u32,
    },
    /// The size asked for is over a nonogram's limit.
    #[error("a nonogram of {0} is too large: a side can be at most {MAX_SIDE} cells")]
    PuzzleTooLarge(Size),
    /// The number of colours asked for is out of range.
    #[error("a nonogram has from 1 to {MAX_COLOURS} colours besides the background, not {0}")]
    Colours(usize),
    /// The image cannot be a nonogram as it is.
    #[error(
        "a nonogram cannot hold this image exactly: the limits are {MAX_SIDE} pixels a side and \
         {MAX_COLOURS} colours besides the background"
    )]
    NotPixelArt,
    /// The time ran out before the cells to give were found.
    #[error("{0}")]
    Limit(Limit),
}
