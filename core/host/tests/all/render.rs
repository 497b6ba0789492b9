//! Pictures and animations out.

use std::collections::HashSet;
use std::io::Cursor;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use gridwright_core::{Cell, Size};
use gridwright_host::document::{Colour, Document, Grid, Nonogram, Puzzle};
use gridwright_host::gallery;
use gridwright_host::picture::{
    AnimateOptions, Pace, RenderError, RenderOptions, SolveOptions, Still, animate, animate_with,
    nonogram_to_png, render, solution_to_draw, symbol,
};
use gridwright_host::solve::{Hooks, Limit};
use image::codecs::gif::GifDecoder;
use image::{AnimationDecoder, Frame, RgbaImage};
use quick_xml::events::Event;

use crate::examples::{check, fixture};

fn options(scale: u32, plain: bool) -> RenderOptions {
    let mut options = RenderOptions::default();
    (options.scale, options.plain) = (Some(scale), plain);
    options
}

fn pixels(png: &[u8]) -> RgbaImage {
    image::load_from_memory(png).unwrap().into_rgba8()
}

fn solved(document: &Document, options: &RenderOptions) -> RgbaImage {
    let solution = check(&document.puzzle).solutions.remove(0);
    pixels(&render(document, Some(&solution), Still::Png, options).unwrap())
}

fn frames(document: &Document, change: impl FnOnce(&mut AnimateOptions)) -> Vec<Frame> {
    let mut animated = AnimateOptions::default();
    animated.render = options(1, true);
    change(&mut animated);
    let gif = animate(document, &animated).unwrap().to_gif().unwrap();
    GifDecoder::new(Cursor::new(gif)).unwrap().into_frames().collect_frames().unwrap()
}

/// The names of an SVG's elements, and the text of its `text` elements.
fn parsed(svg: &[u8]) -> (Vec<String>, Vec<String>) {
    let mut reader = quick_xml::Reader::from_str(str::from_utf8(svg).unwrap());
    let mut names = Vec::new();
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) | Event::Empty(tag) => {
                names.push(String::from_utf8_lossy(tag.name().as_ref().as_ref()).into_owned());
            }
            Event::Eof => break,
            _ => {}
        }
    }
    let lines = str::from_utf8(svg).unwrap().lines();
    let texts = lines.filter_map(|line| Some(line.strip_suffix("</text>")?.split_once('>')?.1));
    (names, texts.map(|text| quick_xml::escape::unescape(text).unwrap().into_owned()).collect())
}

#[test]
fn a_plain_solution_is_the_picture_at_the_chosen_scale() {
    let document = fixture("duck.grid");
    let Puzzle::Nonogram(duck) = &document.puzzle else { panic!() };
    let (picture, drawn) = (duck.picture.as_ref().unwrap(), solved(&document, &options(3, true)));
    assert_eq!(drawn.dimensions(), (60, 60));
    for (x, y, pixel) in drawn.enumerate_pixels() {
        let place = picture.items()[(y / 3 * 20 + x / 3) as usize];
        assert_eq!(pixel.0[..3], duck.palette[usize::from(place)].0);
    }
}

#[test]
fn a_blank_puzzle_has_every_clue_and_its_title_as_text() {
    let mut document = fixture("key.grid");
    document.metadata.title = "<b>&\u{1b}\"".into();
    document.metadata.author.clear();
    let Puzzle::Nonogram(key) = &document.puzzle else { panic!() };
    let (names, texts) = parsed(&render(&document, None, Still::Svg, &options(30, false)).unwrap());
    assert!(!names.contains(&"b".to_owned()));
    assert_eq!(texts[0], "<b>& \"");
    let clues = key.rows.iter().chain(&key.columns).flat_map(|clue| clue.iter().rev());
    assert_eq!(texts[1..], clues.map(|block| block.length().to_string()).collect::<Vec<_>>());
}

#[test]
fn every_family_is_drawn_blank_solved_and_moving() {
    for document in gallery::examples().iter().map(|example| example.document()) {
        let (title, small) = (&document.metadata.title, options(8, false));
        let blank = pixels(&render(&document, None, Still::Png, &small).unwrap());
        let solution = solved(&document, &small);
        assert_eq!(blank.dimensions(), solution.dimensions());
        assert!(blank != solution, "{title}");
        assert!(parsed(&render(&document, None, Still::Svg, &small).unwrap()).1.contains(title));

        let mut animated = AnimateOptions::default();
        (animated.render, animated.max_frames) = (small, Some(3));
        let animation = animate(&document, &animated).unwrap();
        let shown: Vec<_> = animation.to_pngs().map(|png| pixels(&png.unwrap())).collect();
        assert!(shown[0] != blank && shown[1] != shown[0], "{title}");
        assert!(shown[1] != solution && shown[2] == solution, "{title}");
    }
}

#[test]
fn line_logic_decides_one_line_a_frame_and_never_wrongly() {
    let document = fixture("duck.grid");
    let (frames, solution) = (frames(&document, |_| {}), solved(&document, &options(1, true)));
    let undecided = frames[0].buffer()[(0, 0)];
    assert!(frames[0].buffer().pixels().all(|&pixel| pixel == undecided));
    assert!(solution.pixels().all(|&pixel| pixel != undecided));
    for pair in frames.windows(2) {
        let (before, after) = (pair[0].buffer(), pair[1].buffer());
        let changed: Vec<_> =
            after.enumerate_pixels().filter(|&(x, y, &now)| now != before[(x, y)]).collect();
        assert!(changed.iter().all(|&(x, y, &now)| now == solution[(x, y)]));
        let (column, row, _) = changed[0];
        assert!(changed.iter().all(|at| at.0 == column) || changed.iter().all(|at| at.1 == row));
    }
    assert!(*frames.last().unwrap().buffer() == solution);
}

#[test]
fn each_colour_has_its_own_symbol_on_clues_and_cells() {
    assert_eq!(HashSet::<char>::from_iter((0..=u8::MAX).filter_map(symbol)).len(), 63);
    assert_eq!((symbol(0), symbol(64)), (None, None));

    let (document, mut marked) = (fixture("duck.grid"), options(20, false));
    marked.symbols = true;
    let Puzzle::Nonogram(duck) = &document.puzzle else { panic!() };
    let solution = check(&document.puzzle).solutions.remove(0);
    let texts = |solution| parsed(&render(&document, solution, Still::Svg, &marked).unwrap()).1;
    let (blank, filled) = (texts(None), texts(Some(&solution)));
    for place in 1..duck.palette.len() as u8 {
        let sign = symbol(place).unwrap().to_string();
        let count = |texts: &[String]| texts.iter().filter(|text| **text == sign).count();
        let blocks = duck.rows.iter().chain(&duck.columns).flatten();
        let blocks = blocks.filter(|block| block.colour() == place).count();
        let cells = solution.items().iter().filter(|&&value| value == u64::from(place)).count();
        assert_eq!((count(&blank), count(&filled)), (blocks, blocks + cells));
    }
    let key = fixture("key.grid");
    assert!(solved(&key, &marked) == solved(&key, &options(20, false)));
}

#[test]
fn an_animation_starts_as_the_blank_puzzle_and_crosses_out_empty_cells() {
    for name in ["key.grid", "duck.grid"] {
        let (document, mut animated) = (fixture(name), AnimateOptions::default());
        (animated.render, animated.max_frames) = (options(16, false), Some(4));
        let animation = animate(&document, &animated).unwrap();
        let shown: Vec<_> = animation.to_pngs().map(|png| pixels(&png.unwrap())).collect();
        let blank = pixels(&render(&document, None, Still::Png, &animated.render).unwrap());
        assert!(shown[0] == blank && shown[3] == solved(&document, &animated.render), "{name}");
        // Grey where both the puzzle and its solution have bare paper: only a cross is that.
        let is_cross = |(x, y, pixel): (u32, u32, &image::Rgba<u8>)| {
            let [red, _, blue, _] = pixel.0;
            blank[(x, y)].0 == [255; 4] && shown[3][(x, y)].0 == [255; 4] && red < 200 && blue > 99
        };
        assert!(shown[2].enumerate_pixels().any(is_cross), "{name}");
    }
}

#[test]
fn pace_delays_and_the_frame_limit_hold() {
    let (snail, flower) = (fixture("snail.grid"), fixture("flower.grid"));
    let by_pass = frames(&snail, |options| {
        (options.pace, options.frame_delay) = (Pace::Pass, Some(Duration::from_millis(250)));
        options.final_delay = Duration::from_secs(2);
    });
    assert!(by_pass.len() > 3 && 4 * by_pass.len() < frames(&snail, |_| {}).len());
    let delays: Vec<_> =
        by_pass.iter().map(|frame| Duration::from(frame.delay()).as_millis()).collect();
    assert_eq!(delays, [vec![250; delays.len() - 1], vec![2000]].concat());

    let searched = frames(&flower, |options| options.max_frames = Some(5));
    assert_eq!(searched.len(), 5);
    assert!(*searched[4].buffer() == solved(&flower, &options(1, true)));
}

#[test]
fn what_cannot_be_drawn_is_refused() {
    let snail = fixture("snail.grid");
    let still = |scale| render(&snail, None, Still::Png, &options(scale, false));
    assert_eq!(still(0), Err(RenderError::Scale));
    assert!(matches!(still(1000), Err(RenderError::TooManyPixels { .. })));
    let mut malformed = snail.clone();
    let Puzzle::Nonogram(nonogram) = &mut malformed.puzzle else { panic!() };
    nonogram.rows.clear();
    let refusal = render(&malformed, None, Still::Svg, &RenderOptions::default());
    assert!(matches!(refusal, Err(RenderError::Solver(_))));
    let impossible = fixture("no-solution.grid");
    let refusal = animate(&impossible, &AnimateOptions::default()).err();
    assert!(matches!(refusal, Some(RenderError::NoSolution(_))));
}

#[test]
fn the_solve_behind_a_picture_can_be_stopped() {
    let (mut flower, cancelled) = (fixture("flower.grid"), AtomicBool::new(true));
    // Scattered cells, so that the solve takes more than its first step.
    let scattered =
        |cell: Cell| u8::from((cell.row() * 31 + cell.column() * cell.column() * 7) % 11 < 2);
    let (picture, palette) =
        (Grid::from_fn(Size::of::<300, 300>(), scattered), vec![Colour::WHITE, Colour::BLACK]);
    let large = Document::new(Puzzle::Nonogram(Nonogram::from_picture(picture, palette)));
    let hooks = Hooks::new().cancel_on(&cancelled);
    let refusal = animate_with(&large, &AnimateOptions::default(), hooks).err();
    assert_eq!(refusal, Some(RenderError::Solver(Limit::Cancelled.into())));

    let mut no_time = SolveOptions::default();
    no_time.time_limit = Some(Duration::ZERO);
    let drawn = solution_to_draw(&flower.puzzle, &no_time, Hooks::new());
    assert_eq!(drawn.as_ref(), Ok(&check(&flower.puzzle).solutions[0]));
    let Puzzle::Nonogram(nonogram) = &mut flower.puzzle else { panic!() };
    nonogram.picture = None;
    assert_eq!(nonogram_to_png(&flower, &no_time), Err(RenderError::Solver(Limit::Time.into())));
}
