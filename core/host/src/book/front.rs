//! The pages before the puzzles: the contents and the rules.

use super::entry::Entry;
use super::options::BookOptions;
use super::rules;
use crate::document::{Kind, Puzzle, Solution};
use crate::picture::draw::{Detail, Font, Point, Style};
use crate::picture::print::{Caption, Figure, Paragraph};
use crate::solve::{Goal, Request, Workspace};

pub(super) const RULES_HEADING: &str = "How to solve";

/// With more parts than this, the puzzles are in no order that is worth listing.
const MOST_PARTS: usize = 24;

/// One row of a page of text.
pub(super) struct Row {
    pub(super) height: f32,
    pub(super) content: Content,
}

pub(super) enum Content {
    Gap,
    /// With a line under it.
    Heading(&'static str, Font),
    Text(String, Font),
    /// A line of the contents, for the part that starts with this entry, or for the answers.
    Part(String, Font, Option<usize>),
    Example(Box<Example>),
}

impl Row {
    pub(super) fn height_of(rows: &[Self]) -> f32 {
        rows.iter().map(|row| row.height).sum()
    }

    fn gap(height: f32) -> Self {
        Self { height, content: Content::Gap }
    }
}

/// A small puzzle beside its solution.
pub(super) struct Example {
    puzzle: Puzzle,
    solution: Solution,
}

impl Example {
    /// Between the two boards.
    pub(super) const GAP: f32 = 36.0;

    fn of(kind: Kind) -> Option<Self> {
        let puzzle = rules::example(kind)?;
        let mut outcome = Workspace::new().run(&puzzle, &Request::new(Goal::Solve)).ok()?;
        Some(Self { solution: outcome.solutions.pop()?, puzzle })
    }

    /// The two figures, and the size of each.
    pub(super) fn figures(&self) -> ([Figure<'_>; 2], Point) {
        const USUAL_CELL: f32 = 13.0;
        let style = Style { detail: Detail::Full, symbols: false };
        let figure = |solution| Figure::new(&self.puzzle, solution, style, Caption::default());
        let figures = [None, Some(&self.solution)].map(figure);
        let solved = figures[1].measures;
        (figures, solved.extent(USUAL_CELL.max(1.1 * solved.least_cell)))
    }
}

pub(super) struct Front<'a> {
    pub(super) entries: &'a [Entry],
    pub(super) options: &'a BookOptions,
    /// Of a page's body.
    pub(super) size: Point,
}

impl Front<'_> {
    /// The rules alone, in small type.
    pub(super) fn brief_rules(&self) -> Vec<Row> {
        let size = 0.85 * self.type_size();
        let spaced = |kind| self.rules(kind, size).into_iter().chain([Row::gap(0.6 * size)]);
        self.kinds().into_iter().flat_map(spaced).chain([Row::gap(size)]).collect()
    }

    /// The rules with their examples, after the contents if those are wanted.
    pub(super) fn pages(&self, with_contents: bool) -> Vec<Vec<Row>> {
        let size = self.type_size();
        let mut sections = Vec::from_iter(self.contents().filter(|_| with_contents));
        for (place, kind) in self.kinds().into_iter().enumerate() {
            let mut rows = Vec::from_iter((place == 0).then(|| self.heading(RULES_HEADING)));
            rows.extend(self.rules(kind, size));
            rows.extend(self.example(kind).into_iter().flat_map(|row| [Row::gap(0.7 * size), row]));
            sections.push(rows);
        }
        // A section starts a new page rather than be split, and is split only if it is longer.
        let mut pages: Vec<Vec<Row>> = Vec::new();
        for section in sections {
            let gap = Row::gap(1.8 * size);
            let mut needed = gap.height + Row::height_of(&section);
            let mut gap = Some(gap);
            for row in section {
                let has_room = |page: &&mut Vec<Row>| {
                    Row::height_of(page) + needed.max(row.height) <= self.size.1
                };
                match pages.last_mut().filter(has_room) {
                    Some(page) => page.extend(gap.into_iter().chain([row])),
                    None => pages.push(vec![row]),
                }
                (gap, needed) = (None, 0.0);
            }
        }
        pages
    }

    fn type_size(&self) -> f32 {
        (self.size.0 / 38.0).clamp(7.5, 11.0)
    }

    /// The families, in the order in which they first appear.
    fn kinds(&self) -> Vec<Kind> {
        let first =
            |kind| self.entries.iter().position(|entry| entry.document.puzzle.kind() == kind);
        let mut kinds: Vec<_> =
            Kind::ALL.iter().copied().filter(|&kind| first(kind).is_some()).collect();
        kinds.sort_by_key(|&kind| first(kind));
        kinds
    }

    fn heading(&self, text: &'static str) -> Row {
        let size = (1.6 * self.type_size()).min(self.size.0 / Font::bold(1.0).width(text));
        Row { height: 2.3 * size, content: Content::Heading(text, Font::bold(size)) }
    }

    fn rules(&self, kind: Kind, size: f32) -> Vec<Row> {
        let puzzles = self.entries.iter().map(|entry| &entry.document.puzzle);
        let text =
            rules::text(puzzles.filter(|puzzle| puzzle.kind() == kind), self.options.symbols);
        let rows = |(text, font): (&str, Font)| {
            let lines = Paragraph::new(text, font, self.size.0, usize::MAX).lines.into_iter();
            lines.map(move |line| Row {
                height: Paragraph::leading(font),
                content: Content::Text(line, font),
            })
        };
        let paragraphs =
            [(rules::name(kind), Font::bold(1.15 * size)), (&text, Font::regular(size))];
        paragraphs.into_iter().flat_map(rows).collect()
    }

    fn example(&self, kind: Kind) -> Option<Row> {
        let example = Example::of(kind)?;
        let (_, (width, height)) = example.figures();
        let fits = 2.0 * width + Example::GAP <= self.size.0 && height <= self.size.1;
        fits.then(|| Row { height, content: Content::Example(Box::new(example)) })
    }

    /// A line for each stretch of one family and grade, or if those are many, of one family.
    fn contents(&self) -> Option<Vec<Row>> {
        let kind = |entry: &Entry| entry.document.puzzle.kind();
        let by_grade = self.entries.chunk_by(|a, b| (kind(a), a.grade) == (kind(b), b.grade));
        let by_grade = Vec::from_iter(by_grade.map(|part| (part[0].label(true), part.len())));
        let by_family = self.entries.chunk_by(|a, b| kind(a) == kind(b));
        let by_family =
            Vec::from_iter(by_family.map(|part| (rules::name(kind(&part[0])).into(), part.len())));
        let most = MOST_PARTS.min(self.entries.len() / 2);
        let parts =
            [by_grade, by_family].into_iter().find(|parts| (2..=most).contains(&parts.len()))?;

        let font = Font::regular(self.type_size());
        let row = |text: &str, target| {
            let text = font.one_line(text, self.size.0 - 3.0 * font.size);
            Row { height: 1.7 * font.size, content: Content::Part(text, font, target) }
        };
        let (mut rows, mut first) = (vec![self.heading("Contents")], 0);
        for (name, count) in parts {
            let last = if count > 1 { format!("–{}", first + count) } else { String::new() };
            rows.push(row(&format!("{name} ({}{last})", first + 1), Some(first)));
            first += count;
        }
        rows.extend(self.options.answers.then(|| row("Answers", None)));
        Some(rows)
    }
}
