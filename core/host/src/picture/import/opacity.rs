//! Laying partly transparent pixels on a colour.

use image::RgbaImage;

use crate::document::Colour;

/// Each channel times the opacity, so that averaging lets nothing of a hidden colour through.
pub(super) fn premultiplied(mut pixels: RgbaImage) -> RgbaImage {
    for pixel in pixels.pixels_mut().filter(|pixel| pixel[3] < u8::MAX) {
        pixel.0 = premultiply(pixel.0);
    }
    pixels
}

pub(super) fn premultiply([red, green, blue, opacity]: [u8; 4]) -> [u8; 4] {
    [share(red, opacity), share(green, opacity), share(blue, opacity), opacity]
}

/// A premultiplied pixel laid on a colour.
pub(super) fn laid_on(pixel: [u8; 4], under: Colour) -> Colour {
    Colour([0, 1, 2].map(|at| pixel[at].saturating_add(share(under.0[at], u8::MAX - pixel[3]))))
}

fn share(channel: u8, of_255: u8) -> u8 {
    ((u16::from(channel) * u16::from(of_255) + 127) / 255) as u8
}
