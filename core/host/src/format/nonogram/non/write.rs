//! Writing `.non`: plain if it can be, with letters for up to 26 colours, and with names past that.

use gridwright_core::nonogram::Block;

use crate::document::{Colour, Document, Nonogram};
use crate::format::spec::Written;
use crate::format::text::{Page, joined, unescape};
use crate::format::{clue, nonogram, printable};

#[derive(Clone, Copy, PartialEq)]
enum Dialect {
    Plain,
    Letters,
    Names,
}

impl Dialect {
    fn of(nonogram: &Nonogram) -> Self {
        let used = nonogram.colours_used();
        let is_black = |colour| nonogram.palette[usize::from(colour)] == Colour::BLACK;
        match nonogram.palette.len() - 1 {
            _ if used.len() <= 1 && used.iter().all(is_black) => Self::Plain,
            ..=26 => Self::Letters,
            _ => Self::Names,
        }
    }

    fn clue(self, clue: &[Block]) -> String {
        if self == Self::Names && !clue.is_empty() {
            let block = |block: &Block| format!("colour{} {}", block.colour(), block.length());
            return joined(clue.iter().map(block), " ");
        }
        clue::spell(clue, ",", |colour| (self == Self::Letters).then(|| self.cell(Some(colour))))
    }

    fn cell(self, colour: Option<u8>) -> char {
        match colour {
            None => '?',
            Some(0) => '0',
            Some(colour) if self == Self::Letters => char::from(b'a' + colour - 1),
            Some(_) => '1',
        }
    }
}

pub(super) fn write(document: &Document) -> Written {
    let nonogram = nonogram::of(document)?;
    let dialect = Dialect::of(nonogram);
    let mut page = Page::default();
    for (key, line) in document.metadata.lines() {
        let key = match key {
            "author" => "by",
            "source" => "catalogue",
            other => other,
        };
        let escaped = if unescape(line) == line { line.into() } else { line.replace('&', "&amp;") };
        page.line(format_args!("{key} \"{}\"", printable(&escaped)));
    }
    page.line(format_args!("width {}\nheight {}", nonogram.columns.len(), nonogram.rows.len()));
    if nonogram.palette[0] != Colour::WHITE {
        page.line(format_args!("color background {}", &nonogram.palette[0].to_string()[1..]));
    }
    for (place, colour) in (0..).zip(&nonogram.palette).skip(1) {
        match dialect {
            Dialect::Plain => {}
            Dialect::Letters => {
                page.line(format_args!("color {} {colour}", dialect.cell(Some(place))));
            }
            Dialect::Names => {
                let symbol = clue::symbol(place, &nonogram.palette);
                page.line(format_args!(
                    "color colour{place} {} {symbol}",
                    &colour.to_string()[1..]
                ));
            }
        }
    }
    for (heading, clues) in [("\nrows", &nonogram.rows), ("\ncolumns", &nonogram.columns)] {
        page.line(heading);
        page.lines(clues.iter().map(|clue| dialect.clue(clue)));
    }
    if dialect != Dialect::Names {
        if let Some(picture) = &nonogram.picture {
            let cells = picture.spelled(|&colour| dialect.cell(Some(colour)));
            page.line(format_args!("\ngoal \"{}\"", joined(cells, "")));
        }
        if let Some(marks) = &document.progress {
            let cells = marks.spelled(|mark| dialect.cell(mark.value.map(|colour| colour as u8)));
            page.line(format_args!("\nsaved \"{}\"", joined(cells, "")));
        }
    }
    Ok(page.into_bytes())
}
