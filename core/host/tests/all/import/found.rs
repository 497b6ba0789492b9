//! Images as people have them: enlarged, ruled, compressed, smoothed, cut out and cut short.

use gridwright_core::Size;
use gridwright_host::document::{Colour, Nonogram};
use gridwright_host::picture::{Background, Image, ImportOptions, import};
use image::codecs::jpeg::JpegEncoder;
use image::imageops::{self, FilterType};
use image::{DynamicImage, ImageFormat, Rgba, RgbaImage};

use super::{encoded, options};

const WHITE: [u8; 4] = [255; 4];
const BLACK: [u8; 4] = [0, 0, 0, 255];
const INKS: [[u8; 4]; 4] = [WHITE, [200, 30, 30, 255], [20, 60, 170, 255], [240, 200, 40, 255]];
const CLEAR: [u8; 4] = [0; 4];

fn sprite(width: u32, height: u32, seed: u32, colours: &[[u8; 4]]) -> RgbaImage {
    let mut state = seed;
    RgbaImage::from_fn(width, height, |_, _| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        Rgba(colours[(state >> 20) as usize % colours.len()])
    })
}

fn enlarged(art: &RgbaImage, factor: f32, filter: FilterType) -> RgbaImage {
    let [width, height] =
        [art.width(), art.height()].map(|side| (side as f32 * factor).round() as u32);
    imageops::resize(art, width, height, filter)
}

fn ruled(art: &RgbaImage, cell: u32, line: u32, colour: [u8; 4]) -> RgbaImage {
    let period = cell + line;
    RgbaImage::from_fn(art.width() * period + line, art.height() * period + line, |x, y| {
        if x % period < line || y % period < line {
            Rgba(colour)
        } else {
            art[(x / period, y / period)]
        }
    })
}

fn framed(art: &RgbaImage, margin: u32) -> RgbaImage {
    let mut page =
        RgbaImage::from_pixel(art.width() + 2 * margin, art.height() + 2 * margin, Rgba(WHITE));
    imageops::replace(&mut page, art, margin.into(), margin.into());
    page
}

fn png(pixels: &RgbaImage) -> Vec<u8> {
    encoded(pixels, ImageFormat::Png)
}

fn jpeg(pixels: &RgbaImage, quality: u8) -> Vec<u8> {
    let (mut bytes, opaque) = (Vec::new(), DynamicImage::from(pixels.clone()).into_rgb8());
    opaque.write_with_encoder(JpegEncoder::new_with_quality(&mut bytes, quality)).unwrap();
    bytes
}

fn by_default(bytes: &[u8]) -> Nonogram {
    import(bytes, &ImportOptions::default()).unwrap()
}

fn shrunk(bytes: &[u8]) -> Option<Nonogram> {
    Some(Image::decode(bytes).unwrap().before_enlarging()?.to_exact_nonogram().unwrap())
}

fn has_near(palette: &[Colour], wanted: [u8; 4]) -> bool {
    palette.iter().any(|colour| (0..3).all(|at| colour.0[at].abs_diff(wanted[at]) <= 12))
}

#[test]
fn the_cells_of_enlarged_art_are_found() {
    for seed in 0..6 {
        let art = sprite(7 + seed, 13 - seed, seed, &INKS[..2 + seed as usize % 3]);
        let wanted = Some(by_default(&png(&art)));
        assert_eq!(shrunk(&png(&art)), None, "art {seed} is not enlarged");
        for factor in [2.0, 2.5, 3.0, 7.3, 16.0] {
            let large = enlarged(&art, factor, FilterType::Nearest);
            assert_eq!(shrunk(&png(&large)), wanted, "art {seed} times {factor}");
        }
        for (cell, line, colour) in [(3, 1, BLACK), (8, 2, [210, 210, 210, 255]), (14, 3, INKS[1])]
        {
            let chart = ruled(&art, cell, line, colour);
            assert_eq!(shrunk(&png(&chart)), wanted, "art {seed} with lines of {line}");
            assert_eq!(shrunk(&png(&framed(&chart, 31))), wanted, "art {seed} with a margin");
        }
    }
}

#[test]
fn sparse_art_keeps_its_empty_cells() {
    for inked in [&[(2, 1)][..], &[(1, 1), (2, 1), (5, 4)], &[(0, 5), (5, 5), (5, 0), (6, 6)]] {
        let art = RgbaImage::from_fn(8, 7, |x, y| {
            Rgba(if inked.contains(&(x, y)) { BLACK } else { WHITE })
        });
        assert_eq!(
            shrunk(&png(&enlarged(&art, 10.0, FilterType::Nearest))),
            Some(by_default(&png(&art)))
        );
    }
}

#[test]
fn the_cells_are_found_under_noise_and_blur() {
    for seed in 0..4 {
        let art = sprite(9 + seed, 8, seed, &INKS);
        let wanted = by_default(&png(&art));
        let sharp = enlarged(&art, 10.0, FilterType::Nearest);
        let files = [
            ("compressed", jpeg(&sharp, 75)),
            ("ruled", jpeg(&ruled(&art, 13, 1, [90, 90, 90, 255]), 85)),
            ("resampled", png(&enlarged(&sharp, 1.17, FilterType::Triangle))),
        ];
        for (how, bytes) in files {
            let found = shrunk(&bytes).unwrap_or_else(|| panic!("no cells in {seed}, {how}"));
            assert_eq!(found.picture, wanted.picture, "{seed}, {how}");
            assert!(INKS.iter().all(|&ink| has_near(&found.palette, ink)), "{:?}", found.palette);
        }
    }
}

/// A black ring beside a grey block, with smooth edges.
fn logo(ground: [u8; 4], ink: [u8; 4], block: [u8; 4]) -> RgbaImage {
    let large = RgbaImage::from_fn(240, 240, |x, y| {
        let is_ring = (45.0..85.0).contains(&(x as f32 - 100.0).hypot(y as f32 - 120.0));
        Rgba(if is_ring {
            ink
        } else if x >= 201 && y >= 99 {
            block
        } else {
            ground
        })
    });
    imageops::thumbnail(&large, 80, 80)
}

#[test]
fn noise_and_smoothed_edges_are_not_colours() {
    let art = enlarged(&sprite(9, 8, 1, &[WHITE, BLACK]), 10.0, FilterType::Nearest);
    assert_eq!(by_default(&jpeg(&art, 92)), by_default(&png(&art)));

    let grey = [128, 128, 128, 255];
    let smooth = png(&logo(WHITE, BLACK, grey));
    let found = by_default(&smooth);
    assert_eq!(found.palette.len(), 3, "{:?}", found.palette);
    let picture = found.picture.unwrap();
    let mut greys =
        picture.iter().filter(|(_, place)| found.palette[usize::from(**place)].0 == grey[..3]);
    assert!(greys.all(|(cell, _)| cell.column() >= 67), "the ring has no grey halo");
    let every_shade = import(&smooth, &options(|options| options.colours = Some(63))).unwrap();
    assert_eq!(Ok(every_shade), Image::decode(&smooth).unwrap().to_exact_nonogram());

    let colourful = jpeg(&logo(INKS[3], INKS[1], INKS[2]), 80);
    let found = import(&colourful, &options(|options| options.colours = Some(8))).unwrap();
    assert_eq!(found.palette.len(), 4, "{:?}", found.palette);
    assert!(INKS.iter().all(|&ink| has_near(&found.palette, ink)), "{:?}", found.palette);
}

#[test]
fn shades_that_were_drawn_stay() {
    let greys = Vec::from_iter((0..8).map(|step| [30 * step, 30 * step, 30 * step, 255]));
    let dots = sprite(70, 70, 3, &greys);
    for art in [enlarged(&sprite(20, 20, 3, &greys), 4.0, FilterType::Nearest), dots] {
        assert_eq!(by_default(&png(&art)).palette.len(), 9);
    }
}

#[test]
fn a_shape_in_the_colour_of_the_paper_is_still_a_picture() {
    let outline = |nonogram: Nonogram| nonogram.picture.unwrap().map(|&place| place != 0);
    let wanted = outline(by_default(&png(&sprite(9, 8, 2, &[WHITE, BLACK]))));
    let ghost = png(&sprite(9, 8, 2, &[CLEAR, WHITE]));
    assert_eq!(outline(by_default(&ghost)), wanted);
    assert_eq!(outline(Image::decode(&ghost).unwrap().to_exact_nonogram().unwrap()), wanted);
    let on_black = options(|options| options.background = Background::Nearest(Colour::BLACK));
    let shadow = png(&sprite(9, 8, 2, &[CLEAR, BLACK]));
    assert_eq!(outline(import(&shadow, &on_black).unwrap()), wanted);

    let mut card = framed(&sprite(9, 8, 2, &[WHITE, BLACK]), 2);
    let square = by_default(&png(&card));
    [(0, 0), (12, 0), (0, 11), (12, 11)].into_iter().for_each(|corner| card[corner] = Rgba(CLEAR));
    assert_eq!(by_default(&png(&card)), square);
}

/// A shaded ground with a small white highlight and a larger red patch.
fn scene(ground: [u8; 3]) -> Vec<u8> {
    png(&RgbaImage::from_fn(200, 200, |x, y| {
        let [red, green, blue] = match (x / 20, y / 20) {
            (2, 2) => [235; 3],
            (5..9, 6..9) => [150, 20, 20],
            _ => ground.map(|level| level + (y / 6) as u8),
        };
        Rgba([red + (x % 7) as u8, green + (y % 5) as u8, blue + (x * y % 11) as u8, 255])
    }))
}

#[test]
fn a_highlight_survives_a_dark_or_a_sky_background() {
    for (ground, colours) in [([5, 5, 20], 2), ([100, 160, 205], 2), ([100, 160, 205], 1)] {
        let options = options(|options| {
            (options.size, options.colours) = (Size::new(10, 10), Some(colours));
            options.background = Background::Edges;
        });
        let picture = import(&scene(ground), &options).unwrap().picture.unwrap();
        let inked = picture.items().iter().filter(|&&place| place != 0).count();
        assert_eq!((inked, picture.items()[22] != 0), (13, true), "{ground:?} in {colours}");
    }
}

#[test]
fn fewer_colours_are_some_of_those_that_there_were() {
    let colours = [&INKS[..], &[BLACK, [30, 150, 60, 255], [250, 150, 200, 255]]].concat();
    let art = png(&enlarged(&sprite(12, 12, 5, &colours), 3.0, FilterType::Nearest));
    let options = options(|options| (options.size, options.colours) = (Size::new(15, 15), Some(3)));
    let palette = import(&art, &options).unwrap().palette;
    assert_eq!(palette.len(), 4);
    assert!(palette.iter().all(|kept| colours.iter().any(|own| own[..3] == kept.0)), "{palette:?}");
}

#[test]
fn a_file_that_is_cut_short_never_gives_another_picture() {
    let art = sprite(12, 10, 4, &INKS);
    let formats =
        [ImageFormat::Png, ImageFormat::Gif, ImageFormat::Bmp, ImageFormat::Pnm, ImageFormat::WebP];
    for bytes in formats.map(|format| encoded(&art, format)).into_iter().chain([jpeg(&art, 80)]) {
        let whole = by_default(&bytes);
        for length in 0..bytes.len() {
            let part = import(&bytes[..length], &ImportOptions::default());
            assert!(part.is_err() || part.as_ref() == Ok(&whole), "{length} of {:?}", &bytes[..4]);
        }
    }
    assert_eq!(by_default(&encoded(&art, ImageFormat::WebP)), by_default(&png(&art)));
}

#[test]
fn a_comment_may_follow_the_mark_and_an_orientation_the_pixels() {
    assert_eq!(by_default(b"P1# a comment\n2 1\n1 0\n"), by_default(b"P1 2 1 1 0"));

    let art = sprite(3, 2, 1, &INKS);
    let mut turned = png(&art);
    let chunk = b"\0\0\0\x1aeXIfMM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0\xd6\x67\x4b\x69";
    let before_end = turned.len() - 12;
    turned.splice(before_end..before_end, chunk.iter().copied());
    assert_eq!(by_default(&turned), by_default(&png(&imageops::rotate90(&art))));
}
