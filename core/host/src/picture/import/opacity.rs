//! Laying partly transparent pixels on a colour.

use image::{Rgba, RgbaImage};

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

pub(super) fn unmultiply([red, green, blue, opacity]: [u8; 4]) -> [u8; 4] {
    let whole = |channel| (u16::from(channel) * 255 / u16::from(opacity.max(1))).min(255) as u8;
    [whole(red), whole(green), whole(blue), opacity]
}

/// Whether a shape on a transparent ground would be lost on this paper: most of it, and most of its
/// outline, has the paper's colour. A drawing on a card with rounded corners is no such shape.
pub(super) fn vanishes_on(pixels: &RgbaImage, paper: Colour) -> bool {
    let is_clear = |pixel: &Rgba<u8>| pixel[3] < 128;
    let clear = pixels.pixels().filter(|pixel| is_clear(pixel)).count();
    if clear == 0 {
        return false;
    }
    // Of the shape and of its outline: the pixels that show on the paper, and those that do not.
    let (mut shape, mut outline) = ([0; 2], [0; 2]);
    for (x, y, pixel) in pixels.enumerate_pixels().filter(|(_, _, pixel)| !is_clear(pixel)) {
        let is_lost = (0..3).all(|at| pixel[at].abs_diff(paper.0[at]) <= 16);
        shape[usize::from(is_lost)] += 1;
        let around = [(x.wrapping_sub(1), y), (x + 1, y), (x, y.wrapping_sub(1)), (x, y + 1)];
        if around.iter().any(|&(x, y)| pixels.get_pixel_checked(x, y).is_some_and(is_clear)) {
            outline[usize::from(is_lost)] += 1;
        }
    }
    let ([shown, lost], [outline_shown, outline_lost]) = (shape, outline);
    lost > shown && outline_lost > outline_shown && (shown == 0 || 6 * clear >= shown + lost)
}

/// A premultiplied pixel laid on a colour.
pub(super) fn laid_on(pixel: [u8; 4], under: Colour) -> Colour {
    Colour([0, 1, 2].map(|at| pixel[at].saturating_add(share(under.0[at], u8::MAX - pixel[3]))))
}

fn share(channel: u8, of_255: u8) -> u8 {
    ((u16::from(channel) * u16::from(of_255) + 127) / 255) as u8
}
