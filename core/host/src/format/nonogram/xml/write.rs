//! Writing webpbn XML.

use quick_xml::escape::escape;

use crate::document::{Colour, Document, Mark, Metadata, Nonogram};
use crate::format::spec::Written;
use crate::format::text::{Page, joined};
use crate::format::{clue, nonogram, printable};

pub(super) fn write(documents: &[Document]) -> Written {
    let mut page = Page::default();
    page.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<puzzleset>");
    for document in documents {
        puzzle(&mut page, document, nonogram::of(document)?);
    }
    page.line("</puzzleset>");
    Ok(page.into_bytes())
}

fn puzzle(page: &mut Page, document: &Document, nonogram: &Nonogram) {
    let palette = &nonogram.palette;
    let names: Vec<_> = (0..palette.len()).map(|place| name(place, palette)).collect();
    let symbol = |colour| clue::symbol(colour, palette);
    page.line(format_args!(
        "<puzzle type=\"grid\" defaultcolor=\"{}\" backgroundcolor=\"{}\">",
        names.get(1).unwrap_or(&names[0]),
        names[0]
    ));
    for (key, text) in Metadata::KEYS.into_iter().zip(document.metadata.fields()) {
        if !text.trim().is_empty() {
            let text = joined(text.trim().lines().map(printable), "\n");
            page.line(format_args!("<{key}>{}</{key}>", escape(text)));
        }
    }
    for (place, (name, colour)) in (0..).zip(names.iter().zip(palette)) {
        let (symbol, digits) = (symbol(place), &colour.to_string()[1..]);
        page.line(format_args!("<color name=\"{name}\" char=\"{symbol}\">{digits}</color>"));
    }
    for (axis, clues) in [("columns", &nonogram.columns), ("rows", &nonogram.rows)] {
        page.line(format_args!("<clues type=\"{axis}\">"));
        for clue in clues {
            let counts = clue.iter().map(|block| {
                match (
                    if block.is_blotted() { 0 } else { block.length() },
                    usize::from(block.colour()),
                ) {
                    (length, 1) => format!("<count>{length}</count>"),
                    (length, colour) => {
                        format!("<count color=\"{}\">{length}</count>", names[colour])
                    }
                }
            });
            page.line(format_args!("<line>{}</line>", joined(counts, "")));
        }
        page.line("</clues>");
    }
    if let Some(picture) = &nonogram.picture {
        solution(page, "goal", picture.spelled(|&colour| symbol(colour)));
    }
    if let Some(marks) = &document.progress {
        let cell = |mark: &Mark| {
            let pencilled =
                mark.pencil.iter().filter(|&colour| usize::from(colour) < palette.len());
            match (mark.value, pencilled.map(symbol).collect::<String>()) {
                (Some(colour), _) => symbol(colour as u8).to_string(),
                (None, listed) if listed.is_empty() => "?".to_owned(),
                (None, listed) => format!("[{listed}]"),
            }
        };
        solution(page, "saved", marks.rows().map(|row| row.iter().map(cell).collect()));
    }
    page.line("</puzzle>");
}

fn name(place: usize, palette: &[Colour]) -> String {
    match palette[place] {
        colour if palette[..place].contains(&colour) => format!("c{place}"),
        Colour::WHITE => "white".to_owned(),
        Colour::BLACK => "black".to_owned(),
        _ => format!("c{place}"),
    }
}

fn solution(page: &mut Page, kind: &str, rows: impl Iterator<Item = String>) {
    page.line(format_args!("<solution type=\"{kind}\"><image>"));
    page.lines(rows.map(|row| format!("|{row}|")));
    page.line("</image></solution>");
}
