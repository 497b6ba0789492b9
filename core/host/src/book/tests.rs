//! Books, read back from a canvas that records what is drawn on it.

use std::num::NonZeroUsize;

use gridwright_core::Size;

use super::{Book, BookOptions, Entry, Error, Note, pages, rules};
use crate::document::{Colour, Document, Grid, Kind, Nonogram, Puzzle};
use crate::picture::draw::{Canvas, Font, Point, Rect};
use crate::picture::{Paper, RenderError, SolveOptions, missing_characters, symbol};
use crate::solve::{Hooks, Workspace};

#[derive(Default)]
struct Printed {
    /// Each with its size.
    texts: Vec<(String, f32)>,
    corners: Vec<Point>,
    colours: Vec<Colour>,
    /// The position of each level line.
    rules: Vec<f32>,
}

impl Canvas for Printed {
    fn fill(&mut self, area: Rect, colour: Colour) {
        self.corners.extend([area.at(0.0, 0.0), area.at(1.0, 1.0)]);
        self.colours.push(colour);
    }

    fn rule(&mut self, area: Rect, colour: Colour) {
        self.rules.extend((area.width > area.height).then_some(area.centre().1));
        self.fill(area, colour);
    }

    fn stroke(&mut self, from: Point, to: Point, width: f32, colour: Colour) {
        [from, to].into_iter().for_each(|end| self.disc(end, width / 2.0, colour));
    }

    fn disc(&mut self, (x, y): Point, radius: f32, colour: Colour) {
        let side = 2.0 * radius;
        self.fill(Rect { left: x - radius, top: y - radius, width: side, height: side }, colour);
    }

    fn text(&mut self, text: &str, (x, y): Point, font: Font, colour: Colour) {
        let (width, height) = (font.width(text), font.size);
        self.fill(Rect { left: x - width / 2.0, top: y - 0.77 * height, width, height }, colour);
        self.texts.push((text.into(), font.size));
    }
}

impl Printed {
    fn words(&self) -> String {
        Vec::from_iter(self.texts.iter().map(|(text, _)| text.as_str())).join(" ")
    }

    /// The numbers that head figures, which alone have this size.
    fn numbers(&self, size: f32) -> Vec<usize> {
        let headings = self.texts.iter().filter(|(_, own)| *own == size);
        headings.filter_map(|(text, _)| text.parse().ok()).collect()
    }

    /// The inches left free at the left, the right, the top and the bottom.
    fn margins(&self, paper: Paper) -> [f32; 4] {
        let (width, height) = paper.points();
        let gaps = self.corners.iter().map(|&(x, y)| [x, width - x, y, height - y]);
        gaps.fold([f32::MAX; 4], |least, gaps| {
            [0, 1, 2, 3].map(|at| least[at].min(gaps[at] / 72.0))
        })
    }
}

fn printed(entries: &[Entry], options: &BookOptions) -> Vec<Printed> {
    let book = Book::new(entries, options).unwrap();
    let page = |number| {
        let mut page = Printed::default();
        pages::draw(&book.plan, number, &mut page);
        page
    };
    (0..book.page_count()).map(page).collect()
}

fn entry(puzzle: Puzzle, title: &str) -> Entry {
    let mut document = Document::new(puzzle);
    document.metadata.title = title.into();
    Entry::check(document, &mut Workspace::new(), &SolveOptions::default(), Hooks::new()).unwrap()
}

/// A nonogram that is all black.
fn solid(width: usize, height: usize) -> Entry {
    let picture = Grid::filled(Size::new(width, height).unwrap(), 1);
    entry(Puzzle::Nonogram(Nonogram::from_picture(picture, vec![Colour::WHITE, Colour::BLACK])), "")
}

fn one_of_each() -> Vec<Entry> {
    Kind::ALL.iter().map(|&kind| entry(rules::example(kind).unwrap(), "")).collect()
}

fn options(paper: &str, per_page: usize) -> BookOptions {
    let (paper, per_page) = (paper.parse().unwrap(), NonZeroUsize::new(per_page));
    BookOptions { paper, per_page, ..BookOptions::default() }
}

#[test]
fn any_mix_keeps_its_order_its_margins_and_its_least_sizes() {
    let mut entries =
        [one_of_each(), vec![solid(15, 15); 5], vec![solid(19, 4), solid(3, 22)]].concat();
    entries.extend(one_of_each());
    entries[0].document.metadata.author = "A very long name ".repeat(12);
    for (paper, counts) in
        [("a4", [0, 6]), ("6x9in", [2, 3]), ("4x5in", [1, 4]), ("11x5in", [0, 50])]
    {
        for per_page in counts {
            let mut options = options(paper, per_page);
            options.bound = per_page % 2 == 0;
            options.title = if per_page < 3 { "W".repeat(60) } else { String::new() };
            let (pages, case) = (printed(&entries, &options), format!("{paper}, {per_page}"));
            for (place, page) in pages.iter().enumerate() {
                let margins = page.margins(options.paper);
                assert!(margins.iter().all(|&gap| gap >= 0.25), "{case}, {place}: {margins:?}");
                assert!(!options.bound || margins[place % 2] >= 0.375, "{case}");
                assert!(page.texts.iter().all(|(_, size)| *size >= 5.999), "{case}");
                assert!(
                    page.colours.iter().all(|ink| [Colour::BLACK, Colour::WHITE].contains(ink))
                );
                assert!(per_page == 0 || page.numbers(14.0).len() <= per_page, "{case}");
            }
            for size in [14.0, 9.0] {
                let numbers = pages.iter().flat_map(|page| page.numbers(size));
                assert!(numbers.eq(1..=entries.len()), "{case}");
            }
        }
    }
}

#[test]
fn the_inner_margin_widens_with_the_pages() {
    let entries = vec![solid(1, 1); 702];
    let options = BookOptions { bound: true, answers: false, ..options("4x6in", 1) };
    let inner = |count: usize| {
        let book = Book::new(&entries[..count], &options).unwrap();
        let (right_hand, left_hand) =
            (book.plan.margins.widest_body(0), book.plan.margins.widest_body(1));
        assert_eq!(book.page_count(), count);
        assert!((288.0 - left_hand.at(1.0, 0.0).0 - right_hand.left).abs() < 0.01);
        right_hand.left / 72.0
    };
    let required = [
        (150, 0.375),
        (152, 0.5),
        (300, 0.5),
        (302, 0.625),
        (500, 0.625),
        (502, 0.75),
        (700, 0.75),
        (702, 0.875),
    ];
    for (pages, inches) in required {
        assert!((inches..inches + 0.05).contains(&inner(pages)), "{pages}");
    }
}

#[test]
fn a_large_puzzle_gets_a_page_of_its_own_or_advice_that_holds() {
    let entries = [solid(5, 5), solid(5, 5), solid(33, 33), solid(5, 5)];
    let four = options("6x9in", 4);
    let pages = printed(&entries, &four);
    let numbers = Vec::from_iter(pages.iter().map(|page| page.numbers(14.0)));
    assert_eq!(numbers[..3], [vec![1, 2], vec![3], vec![4]]);
    assert!(pages[1].rules[1] - pages[1].rules[0] >= 3.5 / 25.4 * 72.0);
    assert_eq!(Book::new(&entries, &four).unwrap().notes(), [Note::PageOfItsOwn(2)]);

    for (width, height, advice) in
        [(45, 45, "letter"), (90, 20, "420x297mm"), (150, 150, "800x800mm")]
    {
        let entries = [solid(5, 5), solid(width, height)];
        let refusal = Book::new(&entries, &four).unwrap_err();
        let Error::Unprintable(1, cause) = refusal else { panic!("{refusal}") };
        let cause = *cause;
        assert_eq!(four.check_size(&entries[1].document), Err(cause.clone()));
        let RenderError::PaperTooSmall { enough: Some(paper), .. } = cause else {
            panic!("{cause}")
        };
        assert_eq!(paper.to_string(), advice);
        assert!(Book::new(&entries, &options(advice, 4)).is_ok());
    }
}

#[test]
fn a_picture_is_named_only_with_its_answer() {
    let titled = |kind, title| entry(rules::example(kind).unwrap(), title);
    let entries = [titled(Kind::Nonogram, "Heart"), titled(Kind::Kakuro, "Warm-up")];
    let options = options("a4", 0);
    let pages = printed(&entries, &options);
    let has = |word| Vec::from_iter(pages.iter().map(|page| page.words().contains(word)));
    assert_eq!((has("Heart"), has("Warm-up")), (vec![false, true], vec![true, false]));
    assert!(pages[0].words().contains("Answers on page 2"));
    let book = Book::new(&entries, &options).unwrap();
    let marks = pages::bookmarks(&book.plan).into_iter().flat_map(|mark| mark.children);
    assert_eq!(Vec::from_iter(marks.map(|mark| mark.page)), [0, 0, 1, 1]);
}

#[test]
fn the_rules_come_once_and_cover_the_variants_that_are_there() {
    let mut entries = [one_of_each(), one_of_each()].concat();
    let words = |entries: &[Entry], title: &str| {
        let options = BookOptions { title: title.into(), ..options("a4", 2) };
        Vec::from_iter(printed(entries, &options).iter().map(Printed::words)).join(" ")
    };
    for text in [words(&entries, ""), words(&entries, "Title")] {
        assert_eq!(text.matches("No digit appears twice").count(), 1);
        assert!(!text.contains("may repeat") && !text.contains("colour"));
    }
    let Puzzle::Binary(binary) = &mut entries[2].document.puzzle else { panic!() };
    binary.distinct_lines = Some(false);
    assert_eq!(words(&entries, "").matches("Lines may repeat").count(), 2);
}

#[test]
fn several_solutions_need_leave_and_are_marked() {
    let blank = Puzzle::blank(Kind::Binary, Size::of::<4, 4>());
    let entries = [solid(2, 2), entry(blank, "")];
    let mut options = options("a4", 0);
    assert_eq!(Book::new(&entries, &options).err(), Some(Error::SeveralSolutions(1)));
    assert_eq!(Book::new(&[], &options).err(), Some(Error::Empty));
    options.allow_multiple = true;
    assert!(printed(&entries, &options)[0].words().contains("Binary, several solutions"));
}

#[test]
fn missing_characters_are_reported_where_they_are_printed() {
    let entries = [solid(2, 2), entry(rules::example(Kind::Nonogram).unwrap(), "猫 and Ω")];
    let mut options = BookOptions { title: "שלום\u{200d} 犬\n".into(), ..options("a4", 0) };
    let in_title = Note::MissingCharacters(None, vec!['犬']);
    let in_answer = Note::MissingCharacters(Some(1), vec!['猫']);
    assert_eq!(Book::new(&entries, &options).unwrap().notes(), [in_title.clone(), in_answer]);
    options.answers = false;
    assert_eq!(Book::new(&entries, &options).unwrap().notes(), [in_title]);
    assert_eq!(missing_characters(&String::from_iter((1..64).filter_map(symbol))), []);
}

#[test]
fn the_pdf_is_vector_with_subset_fonts_and_always_the_same() {
    let (entries, options) =
        (one_of_each(), BookOptions { title: "a) \\ <b>".into(), ..options("6x9in", 2) });
    let book = Book::new(&entries, &options).unwrap();
    let pdf = book.to_pdf().unwrap();
    assert!(pdf == Book::new(&entries, &options).unwrap().to_pdf().unwrap());
    let text = String::from_utf8_lossy(&pdf);
    assert_eq!(text.matches("/MediaBox[0 0 432 648]").count(), book.page_count());
    assert_eq!(text.matches("/FontFile2").count(), 2);
    assert!(text.contains("/Outlines") && !text.contains("/Subtype/Image") && pdf.len() < 100_000);
}
