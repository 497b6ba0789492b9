//! From an image file to a nonogram.

mod opacity;
mod palette;
mod photo;
mod pixel_art;
mod quantise;

use std::borrow::Cow;
use std::fmt;
use std::io::Cursor;
use std::sync::OnceLock;

use gridwright_core::Size;
use gridwright_core::nonogram::{MAX_COLOURS, MAX_SIDE};
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, Limits, RgbaImage, imageops};

use crate::document::{Colour, Nonogram};
use crate::solve::Limit;
use opacity::premultiplied;
use palette::without_unused_colours;
use pixel_art::PixelArt;

const FORMATS: [ImageFormat; 5] =
    [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Gif, ImageFormat::Bmp, ImageFormat::Pnm];

/// The longer side of a puzzle made from a photo when no size is asked for.
const DEFAULT_SIDE: usize = 40;

/// An image no longer than this keeps its size even if it has too many colours to be pixel art.
const ICON_SIDE: usize = 64;

/// The longer side of the copy from which small puzzles are made.
const REDUCED_SIDE: usize = 1024;

/// How an image becomes a nonogram. With the defaults, pixel art goes in exactly and a photo
/// becomes a black-and-white puzzle 40 cells long.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ImportOptions {
    /// The puzzle's size. An image of another shape is cropped about its centre;
    /// [`Image::size_with_longer_side`] gives a size that keeps all of it.
    pub size: Option<Size>,
    /// The most colours besides the background, from 1 to 63.
    pub colours: Option<usize>,
    /// The brightness that parts the background from the rest, from 0 (black) to 255 (white).
    pub threshold: Option<u8>,
    /// The colour that needs no clue. Transparent pixels always take it.
    pub background: Background,
}

/// Which of an image's colours is the background.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Background {
    /// White; in a photo, the colour nearest to white.
    #[default]
    White,
    /// The colour nearest to this one.
    Nearest(Colour),
    /// The commonest colour along the image's edges.
    Edges,
}

/// Why an image cannot become a nonogram.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ImportError {
    /// The bytes are in no format that can be imported.
    #[error("this is not a PNG, JPEG, GIF, BMP or PBM image")]
    NotAnImage,
    /// The image is damaged, or uses a feature that cannot be decoded.
    #[error("the image cannot be decoded: {0}")]
    Damaged(String),
    /// The image has more than [`Image::MAX_PIXELS`] pixels or too long a side.
    #[error(
        "the image is {width}x{height}; the limits are {} megapixels and {} pixels a side",
        Image::MAX_PIXELS / 1_000_000,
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

/// Decodes an image and turns it into a nonogram, which need not be unique.
///
/// ```
/// use gridwright_host::picture::{ImportOptions, import};
///
/// let nonogram = import(b"P1 3 2  1 1 0  0 1 0", &ImportOptions::default())?;
/// assert_eq!(nonogram.rows[0][0].length(), 2);
/// # Ok::<(), gridwright_host::picture::ImportError>(())
/// ```
pub fn import(bytes: &[u8], options: &ImportOptions) -> Result<Nonogram, ImportError> {
    Image::decode(bytes)?.to_nonogram(options)
}

/// A decoded image, the right way up. Decode once, then convert as often as the options change.
pub struct Image {
    size: Size,
    pixels: RgbaImage,
    pixel_art: Option<PixelArt>,
    reduced: OnceLock<RgbaImage>,
}

impl fmt::Debug for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Image").field("size", &self.size).finish_non_exhaustive()
    }
}

impl Image {
    /// The most pixels that an image may have.
    pub const MAX_PIXELS: usize = 120_000_000;

    /// The usual extensions of the formats that can be decoded.
    pub const EXTENSIONS: &[&str] = &["png", "jpg", "jpeg", "gif", "bmp", "pbm", "pgm", "ppm"];

    /// Whether the bytes start as an image that can be decoded does.
    pub fn is_recognised(bytes: &[u8]) -> bool {
        format_of(bytes).is_some()
    }

    /// Decodes a PNG, JPEG, BMP or PBM, or the first frame of a GIF. The size is checked first.
    pub fn decode(bytes: &[u8]) -> Result<Self, ImportError> {
        let damaged = |error: image::ImageError| ImportError::Damaged(error.to_string());
        let format = format_of(bytes).ok_or(ImportError::NotAnImage)?;
        let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
        reader.limits(room_for(Self::MAX_PIXELS));
        let mut decoder = reader.into_decoder().map_err(damaged)?;
        let (width, height) = decoder.dimensions();
        // A GIF's frame states a size of its own, which may be far over the picture's.
        decoder.set_limits(room_for(checked_size(width, height)?.area())).map_err(damaged)?;

        let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
        let mut upright = DynamicImage::from_decoder(decoder).map_err(damaged)?;
        upright.apply_orientation(orientation);
        let pixels = upright.into_rgba8();
        let size = checked_size(pixels.width(), pixels.height())?;
        Ok(Self { size, pixel_art: PixelArt::of(&pixels), pixels, reduced: OnceLock::new() })
    }

    /// The size in pixels.
    pub fn size(&self) -> Size {
        self.size
    }

    /// Whether the image is within a nonogram's limits of size and colours, and so can go in
    /// exactly.
    pub fn is_pixel_art(&self) -> bool {
        self.pixel_art.is_some()
    }

    /// The size that has the image's shape and this many cells along its longer side.
    pub fn size_with_longer_side(&self, cells: usize) -> Size {
        let cells = cells.clamp(1, Size::MAX_SIDE);
        let longer = longer_side(self.size);
        let scaled = |side: usize| ((side * cells + longer / 2) / longer).max(1);
        Size::new(scaled(self.size.width()), scaled(self.size.height())).unwrap_or(self.size)
    }

    /// The nonogram with one cell for each pixel, or an error where that would lose anything.
    pub fn to_exact_nonogram(&self) -> Result<Nonogram, ImportError> {
        match self.pixel_art {
            Some(_) => self.to_nonogram(&ImportOptions::default()),
            None => Err(ImportError::NotPixelArt),
        }
    }

    /// The nonogram that shows the image. It has its picture, and need not be unique.
    pub fn to_nonogram(&self, options: &ImportOptions) -> Result<Nonogram, ImportError> {
        let size = options.size.unwrap_or_else(|| self.default_size());
        if longer_side(size) > MAX_SIDE {
            return Err(ImportError::PuzzleTooLarge(size));
        }
        if let Some(count) = options.colours.filter(|count| !(1..=MAX_COLOURS).contains(count)) {
            return Err(ImportError::Colours(count));
        }
        let allowed = options.colours.unwrap_or(MAX_COLOURS);
        let exact = self.pixel_art.as_ref().filter(|_| options.threshold.is_none());
        let exact = exact.map(|art| art.resized(size, options.background));
        let (picture, palette) = match exact {
            Some((picture, palette)) if palette.len() - 1 <= allowed => (picture, palette),
            _ => photo::simplify(&self.pixels_for(size), size, options),
        };
        Ok(without_unused_colours(&picture, &palette))
    }

    /// The exact nonogram in which transparency is a colour, and the opacities of its palette.
    pub(super) fn with_opacities(&self) -> Option<(Nonogram, Vec<u8>)> {
        let ((picture, palette), opacities) = self.pixel_art.as_ref()?.with_opacities()?;
        Some((Nonogram::from_picture(picture, palette), opacities))
    }

    fn default_size(&self) -> Size {
        if self.is_pixel_art() || longer_side(self.size) <= ICON_SIDE {
            self.size
        } else {
            self.size_with_longer_side(DEFAULT_SIDE)
        }
    }

    /// The pixels, or a smaller copy if that still has several for each cell of the puzzle.
    fn pixels_for(&self, puzzle: Size) -> Cow<'_, RgbaImage> {
        let small = self.size_with_longer_side(REDUCED_SIDE);
        let is_enough =
            small.width() >= 2 * puzzle.width() && small.height() >= 2 * puzzle.height();
        if longer_side(self.size) <= REDUCED_SIDE || !is_enough {
            return Cow::Owned(premultiplied(self.pixels.clone()));
        }
        Cow::Borrowed(self.reduced.get_or_init(|| {
            let pixels = premultiplied(self.pixels.clone());
            imageops::thumbnail(&pixels, small.width() as u32, small.height() as u32)
        }))
    }
}

fn format_of(bytes: &[u8]) -> Option<ImageFormat> {
    // The marks of BMP and PBM are two letters, with which a text may well begin.
    let is_plausible = |format: &ImageFormat| match format {
        ImageFormat::Bmp => bytes.iter().take(18).any(|&byte| byte == 0),
        ImageFormat::Pnm => bytes.get(2).is_some_and(u8::is_ascii_whitespace),
        other => FORMATS.contains(other),
    };
    image::guess_format(bytes).ok().filter(is_plausible)
}

/// What a decoder may allocate: so many pixels of four 16-bit channels, and some to spare.
fn room_for(pixels: usize) -> Limits {
    let mut limits = Limits::default();
    limits.max_alloc = Some(8 * pixels as u64 + (16 << 20));
    limits
}

fn checked_size(width: u32, height: u32) -> Result<Size, ImportError> {
    if width == 0 || height == 0 {
        return Err(ImportError::Damaged("it has no pixels".to_owned()));
    }
    let size = Size::new(width as usize, height as usize);
    size.filter(|size| size.area() <= Image::MAX_PIXELS)
        .ok_or(ImportError::ImageTooLarge { width, height })
}

fn longer_side(size: Size) -> usize {
    size.width().max(size.height())
}

/// The middle part of an image that has a puzzle's shape: left, top, width and height.
fn crop(width: usize, height: usize, puzzle: Size) -> [usize; 4] {
    let kept_width = (height * puzzle.width()).div_ceil(puzzle.height()).min(width);
    let kept_height = (width * puzzle.height()).div_ceil(puzzle.width()).min(height);
    // Less than a cell comes of rounding the puzzle's size, and is squeezed in rather than lost.
    let kept = |kept, whole, cells| if (whole - kept) * cells < whole { whole } else { kept };
    let kept_width = kept(kept_width, width, puzzle.width());
    let kept_height = kept(kept_height, height, puzzle.height());
    [(width - kept_width) / 2, (height - kept_height) / 2, kept_width, kept_height]
}
