//! From a file's bytes to its pixels, whole and the right way up.

use std::io::Cursor;

use gridwright_core::Size;
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, Limits, RgbaImage};

use super::error::{ImportError, MAX_PIXELS};

pub(super) fn format_of(bytes: &[u8]) -> Option<ImageFormat> {
    // The marks of BMP and PBM are two letters, with which a text may well begin.
    let is_plausible = |format: &ImageFormat| match format {
        ImageFormat::Bmp => bytes.iter().take(18).any(|&byte| byte == 0),
        ImageFormat::Pnm => bytes.get(2).is_some_and(|next| b" \t\r\n\x0c#".contains(next)),
        ImageFormat::Png | ImageFormat::Jpeg | ImageFormat::Gif | ImageFormat::WebP => true,
        _ => false,
    };
    image::guess_format(bytes).ok().filter(is_plausible)
}

/// The pixels, and whether the format has blurred their colours.
pub(super) fn decode(bytes: &[u8]) -> Result<(RgbaImage, bool), ImportError> {
    let damaged = |error: image::ImageError| ImportError::Damaged(error.to_string());
    let format = format_of(bytes).ok_or(ImportError::NotAnImage)?;
    // These two decoders make up what is missing.
    let is_whole = match format {
        ImageFormat::Jpeg => jpeg_end(bytes).is_some(),
        ImageFormat::WebP => {
            word_at(bytes, 4).map(u32::from_le_bytes) < Some(bytes.len() as u32 - 7)
        }
        _ => true,
    };
    if !is_whole {
        return Err(ImportError::Damaged("the file is cut short".into()));
    }
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    reader.limits(room_for(MAX_PIXELS));
    let mut decoder = reader.into_decoder().map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    // A GIF's frame states a size of its own, which may be far over the picture's.
    decoder.set_limits(room_for(checked_size(width, height)?.area())).map_err(damaged)?;

    let orientation = match format {
        ImageFormat::Png => png_chunk(bytes, b"eXIf").and_then(Orientation::from_exif_chunk),
        _ => decoder.orientation().ok(),
    };
    let mut upright = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    upright.apply_orientation(orientation.unwrap_or(Orientation::NoTransforms));
    let is_lossy =
        format == ImageFormat::Jpeg || format == ImageFormat::WebP && is_lossy_webp(bytes);
    Ok((upright.into_rgba8(), is_lossy))
}

fn word_at(bytes: &[u8], place: usize) -> Option<[u8; 4]> {
    bytes.get(place..)?.first_chunk().copied()
}

/// The place of a JPEG's closing marker. Segments are stepped over, as one may hold a thumbnail.
fn jpeg_end(bytes: &[u8]) -> Option<usize> {
    let mut place = 2;
    loop {
        place += memchr::memchr(0xff, bytes.get(place..)?)?;
        place += match *bytes.get(place + 1)? {
            0xd9 => return Some(place),
            // Padding, an escaped byte of a scan, and the markers that have no content.
            0xff | 0x00 | 0x01 | 0xd0..=0xd8 => 1,
            _ => 2 + (u32::from_be_bytes(word_at(bytes, place)?) & 0xffff) as usize,
        };
    }
}

/// A PNG's chunk wherever it stands: the decoder sees only those before the pixels.
fn png_chunk<'a>(bytes: &'a [u8], name: &[u8; 4]) -> Option<&'a [u8]> {
    let mut rest = bytes.get(8..)?;
    loop {
        let length = u32::from_be_bytes(word_at(rest, 0)?) as usize;
        let (content, after) = rest.get(8..)?.split_at_checked(length)?;
        if word_at(rest, 4)? == *name {
            return Some(content);
        }
        rest = after.get(4..)?;
    }
}

fn is_lossy_webp(bytes: &[u8]) -> bool {
    image_webp::WebPDecoder::new(Cursor::new(bytes)).is_ok_and(|mut decoder| decoder.is_lossy())
}

/// What a decoder may allocate: so many pixels of four 16-bit channels, and some to spare.
fn room_for(pixels: usize) -> Limits {
    let mut limits = Limits::default();
    limits.max_alloc = Some(8 * pixels as u64 + (16 << 20));
    limits
}

pub(super) fn checked_size(width: u32, height: u32) -> Result<Size, ImportError> {
    if width == 0 || height == 0 {
        return Err(ImportError::Damaged("it has no pixels".to_owned()));
    }
    let size = Size::new(width as usize, height as usize);
    size.filter(|size| size.area() <= MAX_PIXELS)
        .ok_or(ImportError::ImageTooLarge { width, height })
}
