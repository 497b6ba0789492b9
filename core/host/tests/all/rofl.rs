//! ROFL files: lossless, stable, and safe to open.

use std::fs;

use gridwright_core::{Cell, Size};
use gridwright_host::document::{Colour, Document, Grid, Nonogram, Puzzle};
use gridwright_host::format::{self, Format, ReadError, ReadOptions};
use gridwright_host::picture::{Image, SolveOptions, image_to_rofl, rofl_to_png};
use image::{ImageFormat, Rgba, RgbaImage};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::examples::{FIXTURES, check, fixture};
use crate::import::encoded;

/// A 2x1 picture with its left cell black.
const SMALLEST: &[u8] = b"ROFL\x02\x01\x02\xff\xff\xff\0\0\0\x01\x01\x01\x01\x01\x01\0";

fn read(bytes: &[u8]) -> Result<Document, ReadError> {
    let mut options = ReadOptions::default();
    options.format = Some(Format::Rofl);
    format::read(bytes, &options).map(|mut documents| documents.remove(0))
}

fn write(document: &Document) -> Vec<u8> {
    format::write(std::slice::from_ref(document), Format::Rofl).unwrap()
}

fn black_and_white(size: Size, is_black: impl Fn(Cell) -> bool) -> Document {
    let picture = Grid::from_fn(size, |cell| u8::from(is_black(cell)));
    Document::new(Puzzle::Nonogram(Nonogram::from_picture(
        picture,
        vec![Colour::WHITE, Colour::BLACK],
    )))
}

/// Noise, and so mostly ambiguous; some of it wider than 255 and some of it transparent.
fn noise() -> impl Strategy<Value = RgbaImage> {
    const COLOURS: [[u8; 4]; 5] =
        [[255; 4], [0, 0, 0, 255], [255, 255, 255, 0], [200, 0, 9, 255], [3, 90, 200, 77]];
    let sizes = prop_oneof![4 => (1..14_u32, 1..14_u32), 1 => (250..270_u32, 1..4_u32)];
    (sizes, 1..=COLOURS.len()).prop_flat_map(|((width, height), colours)| {
        let pixels = prop::collection::vec(0..colours, (width * height) as usize);
        pixels.prop_map(move |at| {
            RgbaImage::from_fn(width, height, |x, y| Rgba(COLOURS[at[(y * width + x) as usize]]))
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn a_picture_comes_back_with_the_same_pixels(pixels in noise()) {
        let image = Image::decode(&encoded(&pixels, ImageFormat::Png)).unwrap();
        let options = SolveOptions::default();
        let rofl = image_to_rofl(&image, &options).unwrap();
        let back = image::load_from_memory(&rofl_to_png(&rofl, &options).unwrap()).unwrap();
        prop_assert_eq!(back.into_rgba8(), pixels);
        prop_assert_eq!(check(&read(&rofl).unwrap().puzzle).line_solvable, Some(true));
    }

    #[test]
    fn a_damaged_file_is_refused_or_is_a_well_formed_puzzle(at in 4..200_usize, byte: u8) {
        let mut rofl = write(&fixture("several-solutions.grid"));
        rofl[at] = byte;
        if let Ok(document) = read(&rofl) {
            prop_assert!(format::write(&[document], Format::Grid).is_ok());
        }
    }
}

#[test]
fn a_puzzle_comes_back_whole_even_if_it_is_ambiguous_slow_or_impossible() {
    for name in ["duck", "several-solutions", "flower", "no-solution"] {
        let document = fixture(&format!("{name}.grid"));
        assert_eq!(read(&write(&document)).unwrap(), document, "{name}");
    }
}

#[test]
fn a_plain_picture_has_exactly_the_original_layout() {
    let document = black_and_white(Size::of::<2, 1>(), |cell| cell.column() == 0);
    assert_eq!(write(&document), SMALLEST);
    let without_background =
        |colour: u8| [b"ROFL\x02\x01\x01\0\0\0\x01\x01", &[colour, 1, 1, colour, 0][..]].concat();
    for bytes in [SMALLEST.to_vec(), without_background(0), without_background(1)] {
        assert_eq!(read(&bytes).unwrap(), document);
    }
}

#[test]
fn a_file_of_each_version_opens_for_good() {
    let diamond = |cell: Cell| cell.row().abs_diff(3) + cell.column().abs_diff(3) <= 3;
    assert_eq!(fixture("version-1.rofl"), black_and_white(Size::of::<7, 7>(), diamond));

    let zigzag = |cell: Cell| (cell.column() % 6).abs_diff(3) == cell.row();
    let mut wide = black_and_white(Size::of::<300, 4>(), zigzag);
    wide.metadata.title = "Zigzag".into();
    let Puzzle::Nonogram(nonogram) = &mut wide.puzzle else { panic!() };
    nonogram.givens[Cell::new(3, 294)] = Some(1);
    assert_eq!(fixture("version-2.rofl"), wide);
    assert!(fs::read(format!("{FIXTURES}/version-2.rofl")).unwrap().starts_with(b"ROFL\0\x02"));
}

#[test]
fn hostile_files_are_refused_with_the_cause() {
    let with = |more: &[u8]| [SMALLEST, more].concat();
    for (bytes, cause) in [
        (b"ROFL\xff\xff\xff".to_vec(), "255 colours"),
        (b"ROFL\0\x02\xff\xff\x7f\x01\x02".to_vec(), "over the limit"),
        (b"ROFL\0\x02\xff\xff\xff\xff\x01".to_vec(), "too large"),
        (b"ROFL\0\x02\x80\x20\x80\x20\x01abc\xff\xff\x7f".to_vec(), "ends within the clues"),
        (b"ROFL\0\x03".to_vec(), "version 3"),
        (with(b"G\x02\x02\x01"), "off the board"),
        (with(b"G\xff\xff\xff\x7f"), "ends within a section"),
        (with(b"p\x02\0\0"), "do not settle"),
        (with(b"Q\0"), "newer"),
        (with(b"\0\0"), "stray bytes"),
    ] {
        let error = read(&bytes).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    assert!((0..SMALLEST.len()).all(|length| read(&SMALLEST[..length]).is_err()));
    assert_eq!(read(&with(b"q\x01!")), read(SMALLEST));
}
