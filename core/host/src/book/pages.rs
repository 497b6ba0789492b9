//! Drawing the pages of a plan, and listing them for a viewer.

use super::front::{Content, Example, RULES_HEADING, Row};
use super::plan::{ANSWERS_HEADING, Page, Part, Plan};
use super::spread::Spread;
use crate::document::Colour;
use crate::picture::draw::{Bookmark, Canvas, Font, Rect, clean};
use crate::picture::print::{Align, Paragraph, write};

/// Draws the page at this place, from 0.
pub(super) fn draw(plan: &Plan<'_>, page: usize, canvas: &mut dyn Canvas) {
    let body = plan.margins.body(page);
    let mut remark = String::new();
    match plan.pages.get(page) {
        None | Some(Page::Blank) => return,
        Some(Page::Title) => return draw_title(plan, canvas, body),
        Some(Page::Front(rows)) => draw_rows(plan, canvas, rows, body),
        Some(Page::Puzzles(rows, area)) => {
            draw_rows(plan, canvas, rows, body);
            let spread = spread_on(&plan.puzzles, page);
            spread.draw(canvas, &plan.puzzles.figures, (area.left, area.top));
            remark = where_answers_are(plan, spread).unwrap_or_default();
        }
        Some(Page::Answers(area)) => {
            draw_heading(canvas, "Answers", Font::bold(0.42 * ANSWERS_HEADING), body);
            let spread = spread_on(&plan.answers, page);
            spread.draw(canvas, &plan.answers.figures, (area.left, area.top));
        }
    }
    draw_footer(plan, canvas, page, &remark);
}

fn spread_on<'p>(part: &'p Part<'_>, page: usize) -> &'p Spread {
    &part.spreads[page - part.first_page]
}

fn where_answers_are(plan: &Plan<'_>, spread: &Spread) -> Option<String> {
    let number = |figure| Some(plan.answers.page_of(figure)? + 1);
    let (first, last) = (number(spread.figures.start)?, number(spread.figures.end - 1)?);
    let answers = if spread.figures.len() == 1 { "Answer" } else { "Answers" };
    Some(match last - first {
        0 => format!("{answers} on page {first}"),
        _ => format!("{answers} on pages {first}–{last}"),
    })
}

fn draw_title(plan: &Plan<'_>, canvas: &mut dyn Canvas, body: Rect) {
    let (middle, size) = (body.centre().0, body.width.min(body.height) / 11.0);
    let text =
        |text, font, share| Paragraph::shrunk(text, font, (0.9 * body.width, share * body.height));
    let title = text(&plan.options.title, Font::bold(size), 0.38);
    let line = body.at(0.0, 0.42).1;
    title.draw(canvas, (middle, line - 0.5 * size - title.height()), Align::Centre);
    let rule =
        Rect { left: middle - 1.5 * size, top: line, width: 3.0 * size, height: size / 20.0 };
    canvas.rule(rule, Colour::BLACK);

    let count = plan.entries.len();
    let count = format!("{count} puzzle{}", if count == 1 { "" } else { "s" });
    let small = |share: f32| Font::regular((share * size).max(7.0));
    text(&count, small(0.42), 0.1).draw(canvas, (middle, line + 0.7 * size), Align::Centre);
    let author = text(&plan.options.author, small(0.5), 0.2);
    author.draw(canvas, body.at(0.5, 0.78), Align::Centre);
}

fn draw_heading(canvas: &mut dyn Canvas, text: &str, font: Font, area: Rect) {
    write(canvas, text, (area.left, area.top + 0.8 * font.size), Align::Left, font);
    canvas.rule(Rect { top: area.top + 1.3 * font.size, height: 0.75, ..area }, Colour::BLACK);
}

fn draw_rows(plan: &Plan<'_>, canvas: &mut dyn Canvas, rows: &[Row], mut area: Rect) {
    for Row { height, content } in rows {
        let (left, right) = (area.left, area.left + area.width);
        match content {
            Content::Gap => {}
            Content::Heading(text, font) => draw_heading(canvas, text, *font, area),
            Content::Text(text, font) => {
                write(canvas, text, (left, area.top + font.size), Align::Left, *font);
            }
            Content::Part(text, font, first) => {
                let page = first.and_then(|entry| plan.puzzles.page_of(entry));
                let number = (page.unwrap_or(plan.answers.first_page) + 1).to_string();
                write(canvas, text, (left, area.top + font.size), Align::Left, *font);
                write(canvas, &number, (right, area.top + font.size), Align::Right, *font);
            }
            Content::Example(example) => draw_example(canvas, example, area),
        }
        area.top += height;
    }
}

fn draw_example(canvas: &mut dyn Canvas, example: &Example, area: Rect) {
    let ([blank, solved], (width, height)) = example.figures();
    let (middle, top) = (area.centre().0, area.top);
    for (figure, left) in
        [(blank, middle - Example::GAP / 2.0 - width), (solved, middle + Example::GAP / 2.0)]
    {
        figure.draw(canvas, Rect { left, top, width, height }, figure.measures);
    }
    write(canvas, "→", (middle, top + height / 2.0 + 5.0), Align::Centre, Font::regular(16.0));
}

/// From the outer edge: the page's number, the book's name and, at the inner edge, a remark.
fn draw_footer(plan: &Plan<'_>, canvas: &mut dyn Canvas, page: usize, remark: &str) {
    const GAP: f32 = 9.0;
    let (bold, small) = (Font::bold(8.5), Font::regular(7.5));
    let (body, y) = (plan.margins.body(page), plan.margins.footer());
    let (left, right) = ((body.left, Align::Left), (body.left + body.width, Align::Right));
    let (outer, inner, inwards) =
        if plan.margins.is_left_hand(page) { (left, right, 1.0) } else { (right, left, -1.0) };
    let number = (page + 1).to_string();
    let taken = bold.width(&number) + GAP;
    let mut room = body.width - taken;
    if small.width(remark) <= room {
        write(canvas, remark, (inner.0, y), inner.1, small);
        room -= small.width(remark) + GAP;
    }
    let names = [&plan.options.title, &plan.options.author].map(|text| clean(text));
    if let Some(name) = names.iter().find(|name| !name.is_empty() && room > 4.0 * small.size) {
        write(canvas, &small.one_line(name, room), (outer.0 + inwards * taken, y), outer.1, small);
    }
    write(canvas, &number, (outer.0, y), outer.1, bold);
}

/// None of them has a puzzle's title, since a viewer shows them beside the puzzles.
pub(super) fn bookmarks(plan: &Plan<'_>) -> Vec<Bookmark> {
    let mark =
        |text: &str, page, top| Bookmark { text: text.into(), page, top, children: Vec::new() };
    let is_rules = |row: &Row| matches!(row.content, Content::Heading(RULES_HEADING, _));
    let has_rules = |page: &Page| matches!(page, Page::Front(rows) if rows.iter().any(is_rules));
    let rules = mark(RULES_HEADING, plan.pages.iter().position(has_rules).unwrap_or(0), 0.0);
    let mut puzzles = mark("Puzzles", plan.puzzles.first_page, 0.0);
    let mut answers = mark("Answers", plan.answers.first_page, 0.0);
    for (page, content) in plan.pages.iter().enumerate() {
        let (part, area, parent, noun) = match content {
            Page::Puzzles(_, area) => (&plan.puzzles, area, &mut puzzles, "Puzzle"),
            Page::Answers(area) => (&plan.answers, area, &mut answers, "Answer"),
            _ => continue,
        };
        let spread = spread_on(part, page);
        for (place, figure) in spread.figures.clone().enumerate() {
            let text = format!("{noun} {}: {}", figure + 1, plan.entries[figure].label(true));
            parent.children.push(mark(&text, page, area.top + spread.space_of(place).top - 12.0));
        }
    }
    [rules, puzzles].into_iter().chain(plan.options.answers.then_some(answers)).collect()
}
