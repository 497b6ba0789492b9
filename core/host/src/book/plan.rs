//! What goes on which page.

use super::entry::{self, Entry};
use super::front::{Front, Row};
use super::margins::Margins;
use super::options::BookOptions;
use super::rules;
use super::spread::{self, Room, Spread};
use crate::picture::RenderError;
use crate::picture::draw::{Rect, clean};
use crate::picture::paper::MM;
use crate::picture::print::Figure;

/// The numbers to a page that divide it well.
const PUZZLE_COUNTS: [usize; 3] = [6, 4, 2];
const ANSWER_COUNTS: [usize; 6] = [20, 12, 9, 6, 4, 2];

/// More would be illegible on any paper that is bound into books, and slow to arrange.
const MOST_PER_PAGE: usize = 100;

/// The room that the heading takes on each page of answers.
pub(super) const ANSWERS_HEADING: f32 = 30.0;

/// The puzzles, or their answers.
#[derive(Default)]
pub(super) struct Part<'a> {
    pub(super) figures: Vec<Figure<'a>>,
    pub(super) spreads: Vec<Spread>,
    pub(super) first_page: usize,
}

impl Part<'_> {
    pub(super) fn page_of(&self, figure: usize) -> Option<usize> {
        let place = self.spreads.partition_point(|spread| spread.figures.end <= figure);
        (place < self.spreads.len()).then_some(self.first_page + place)
    }
}

pub(super) enum Page {
    Title,
    Blank,
    Front(Vec<Row>),
    /// Rows of front matter, if any, and below them the next spread of puzzles in this area.
    Puzzles(Vec<Row>, Rect),
    /// The next spread of answers, in this area.
    Answers(Rect),
}

pub(super) struct Plan<'a> {
    pub(super) entries: &'a [Entry],
    pub(super) options: &'a BookOptions,
    pub(super) margins: Margins,
    pub(super) pages: Vec<Page>,
    pub(super) puzzles: Part<'a>,
    pub(super) answers: Part<'a>,
    /// The entries that could not share a page as asked.
    pub(super) crowded: Vec<usize>,
}

impl<'a> Plan<'a> {
    /// Fails with the place of an entry that is too large.
    pub(super) fn new(
        entries: &'a [Entry],
        options: &'a BookOptions,
    ) -> Result<Self, (usize, Box<RenderError>)> {
        let kind = |entry: &Entry| entry.document.puzzle.kind();
        let is_mixed = entries.windows(2).any(|pair| kind(&pair[0]) != kind(&pair[1]));
        let (mut puzzles, mut answers) = (Part::default(), Part::default());
        for (entry, number) in entries.iter().zip(1..) {
            let label = entry.label(is_mixed);
            puzzles.figures.push(entry::blank(&entry.document, number, label, options));
            answers.figures.extend(options.answers.then(|| entry.answer(number, options)));
        }
        let (margins, pages, crowded) = (Margins::thinnest(options), Vec::new(), Vec::new());
        let mut plan = Self { entries, options, margins, pages, puzzles, answers, crowded };
        // A wider margin may add pages, and those may call for a wider margin still.
        loop {
            for (place, figure) in plan.puzzles.figures.iter().enumerate() {
                plan.margins.check(figure.measures).map_err(|error| (place, error.into()))?;
            }
            plan.fill_pages();
            match plan.margins.widened_for(plan.pages.len()) {
                Some(wider) => plan.margins = wider,
                None => return Ok(plan),
            }
        }
    }

    fn fill_pages(&mut self) {
        self.pages.clear();
        self.spread_puzzles();
        let rules = self.add_front_matter();
        self.add_puzzles(rules);
        self.add_answers();
        if self.options.bound && self.pages.len() % 2 == 1 {
            self.pages.push(Page::Blank);
        }
    }

    fn spread_puzzles(&mut self) {
        let (figures, room) = (&self.puzzles.figures, puzzle_room(self.margins.body(0)));
        let mut shares = match self.options.per_page {
            Some(count) => vec![count.get().min(MOST_PER_PAGE).min(figures.len()); figures.len()],
            None => spread::comfortable_shares(figures, &PUZZLE_COUNTS, room, |figure| {
                // Shading takes less room than writing or drawing.
                let usual = if rules::is_picture(figure.puzzle.kind()) { 4.6 } else { 7.0 } * MM;
                usual.max(1.3 * figure.measures.least_cell).min(figure.measures.most_cell)
            }),
        };
        self.crowded = spread::make_legible(figures, &mut shares, room);
        self.crowded.retain(|_| self.options.per_page.is_some());
        self.puzzles.spreads = spread::paginate(figures, &shares, room);
        self.puzzles.spreads.iter_mut().for_each(|spread| spread::loosen(figures, spread, room));
    }

    /// Returns the rules if they are to stand above the first puzzles, as on a worksheet.
    fn add_front_matter(&mut self) -> Vec<Row> {
        let body = self.margins.body(0);
        let front = Front { entries: self.entries, options: self.options, size: body.size() };
        let has_title = !clean(&self.options.title).is_empty();
        if has_title {
            self.pages.push(Page::Title);
            self.pages.extend(self.options.bound.then_some(Page::Blank));
        } else {
            let (rules, first) = (front.brief_rules(), &mut self.puzzles.spreads[0]);
            let room = puzzle_room(below(body, Row::height_of(&rules)));
            let squeezed =
                Spread::new(&self.puzzles.figures, first.figures.clone(), first.places(), room);
            let is_nearly_as_large =
                squeezed.cells().zip(first.cells()).all(|(new, old)| new >= 0.8 * old);
            if squeezed.is_legible() && is_nearly_as_large {
                *first = squeezed;
                return rules;
            }
        }
        self.pages.extend(front.pages(has_title).into_iter().map(Page::Front));
        Vec::new()
    }

    fn add_puzzles(&mut self, mut rules: Vec<Row>) {
        self.puzzles.first_page = self.pages.len();
        for spread in &mut self.puzzles.spreads {
            let (page, rules) = (self.pages.len(), std::mem::take(&mut rules));
            let mut area = below(self.margins.body(page), Row::height_of(&rules));
            if !spread.is_legible() {
                area = self.margins.widest_body(page);
                *spread = Spread::new(
                    &self.puzzles.figures,
                    spread.figures.clone(),
                    1,
                    puzzle_room(area),
                );
            }
            self.pages.push(Page::Puzzles(rules, area));
        }
    }

    fn add_answers(&mut self) {
        const LARGEST_CELL: f32 = 5.5 * MM;
        let figures = &mut self.answers.figures;
        let puzzle_cells = self.puzzles.spreads.iter().flat_map(Spread::cells);
        for (Figure { measures, .. }, cell) in figures.iter_mut().zip(puzzle_cells) {
            measures.most_cell = (0.7 * cell).min(LARGEST_CELL).max(measures.least_cell);
        }
        let area = |page| below(self.margins.body(page), ANSWERS_HEADING);
        let room = Room { size: area(0).size(), gap: 14.0 };
        let mut shares = spread::comfortable_shares(figures, &ANSWER_COUNTS, room, |figure| {
            (2.2 * MM).max(1.1 * figure.measures.least_cell).min(figure.measures.most_cell)
        });
        spread::make_legible(figures, &mut shares, room);
        self.answers.spreads = spread::paginate(figures, &shares, room);
        self.answers.first_page = self.pages.len();
        for _ in &self.answers.spreads {
            self.pages.push(Page::Answers(area(self.pages.len())));
        }
    }
}

fn puzzle_room(area: Rect) -> Room {
    Room { size: area.size(), gap: (area.width / 18.0).clamp(12.0, 26.0) }
}

/// What is left of an area below this much of it.
fn below(area: Rect, height: f32) -> Rect {
    Rect { top: area.top + height, height: area.height - height, ..area }
}
