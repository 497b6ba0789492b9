//! Olšák's `.g`: free comment, a palette under `#d`, then the rows and the columns between three
//! lines that start with `:`. A blank line there is an empty clue.

use super::stretch::Stretch;
use super::{Clues, KINDS, colours, document, totals_agree};
use crate::document::{Colour, Document, Metadata, Nonogram};
use crate::format::clue::{self, Symbols};
use crate::format::found::{self, Note, Puzzles};
use crate::format::spec::{Feature, Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Lines, Page, Text, words};
use crate::format::{ReadError, printable};

pub(crate) const SPEC: Spec = Spec {
    name: "g",
    description: "Olšák's colour nonogram",
    extensions: &["g"],
    kinds: KINDS,
    holds: &[Feature::Colours],
    reader: Reader::Text { resembles, read },
    writer: Writer::One(write),
};

/// The symbols that the palette gives to the background and to numbers with no symbol.
const BACKGROUND: char = '0';
const UNMARKED: char = '1';

fn is_divider(line: &Line) -> bool {
    line.text.starts_with(':')
}

fn opens_palette(line: &Line) -> bool {
    line.text.starts_with("#d") || line.text.starts_with("#D")
}

fn resembles(text: &Text) -> Likeness {
    let mut lines = text.lines();
    let opens = lines.by_ref().take(Text::HEAD_LINES).any(|line| is_divider(&line));
    let first_clue = lines.find(|line| !line.is_blank());
    Likeness::keyed_if(opens && first_clue.is_some_and(|l| l.starts_with_digit() || is_divider(&l)))
}

fn read(text: &Text) -> Puzzles {
    let mut lines = text.lines();
    let mut metadata = Metadata::default();
    while let Some(line) = lines.next_if(|line| !is_divider(line) && !opens_palette(line)) {
        let (key, value) = line.key_and_value();
        if ["#t", "#triddler"].iter().any(|mark| mark.eq_ignore_ascii_case(key)) {
            return Err(line.error(super::TRIDDLER));
        }
        if line.text.strip_prefix(key).is_some_and(|rest| rest.starts_with(':')) {
            metadata.add(key, line.as_typed(value));
        }
    }
    let mut palette = Palette { colours: vec![Colour::WHITE], symbols: Symbols::of([]) };
    if lines.next_if(opens_palette).is_some() {
        while let Some(line) = lines.next_if(|line| !is_divider(line)) {
            palette.declare(&line).map_err(|error| error.on_line(line.number))?;
        }
    }
    let opening = lines.clone().expect("the `:` that opens the rows")?;
    let rows = palette.clues(&mut lines, "the `:` that opens the rows")?;
    let columns = palette.clues(&mut lines, "the `:` that opens the columns")?;
    // Nonny writes no last `:`, so only the totals show that the file is whole.
    let end = lines.next().ok_or_else(|| lines.ended_before("the `:` that ends the columns"));
    let (end, note) = match end {
        Ok(end) => (end, None),
        Err(_) if totals_agree(&rows, &columns) && !columns.is_empty() => {
            let note = Note::new("the blank lines at the end were taken for empty columns");
            let last = text.lines().last().filter(Line::is_blank);
            (opening, last.map(|_| note))
        }
        Err(error) => return Err(error),
    };
    // A triddler has six groups of clues.
    if lines.filter(is_divider).count() >= 4 {
        return Err(end.error(super::TRIDDLER));
    }
    if palette.colours.len() == 1 {
        palette.colours.push(Colour::BLACK);
    }
    let nonogram = super::assemble(text, rows, columns).map_err(|e| e.on_line(end.number))?;
    let nonogram = Nonogram { palette: palette.colours, ..nonogram };
    found::one(Document { metadata, ..document(nonogram) }, note)
}

struct Palette {
    colours: Vec<Colour>,
    symbols: Symbols,
}

impl Palette {
    /// `a:* red comment`: the symbol in clues, one to draw with (perhaps a space), the colour.
    fn declare(&mut self, line: &Line) -> Result<(), ReadError> {
        let mut characters = line.text.chars();
        let (Some(symbol), Some(':'), Some(_)) =
            (characters.next(), characters.next(), characters.next())
        else {
            let fault = || line.expected("a colour such as `a:* #ff8000`", line.text);
            return (line.is_blank() || line.text.starts_with('#')).then_some(()).ok_or_else(fault);
        };
        let mut words = words(characters.as_str());
        let name = words.next().unwrap_or("");
        let colour = match name.split_once(['/', '\\']) {
            Some(_) if words.next().is_some_and(|word| word.starts_with(['<', '>'])) => {
                return Err(line.error("triangles glued to their blocks are not supported"));
            }
            Some(halves) => triangle(halves).map(|mixed| colours::apart_from(&self.colours, mixed)),
            None => colours::named(name),
        };
        let colour = colour.ok_or_else(|| line.expected("an X11 colour or #rrggbb", name))?;
        if symbol == BACKGROUND {
            self.colours[0] = colour;
            return Ok(());
        }
        if self.symbols.get(symbol).is_some() {
            return Err(line.error(format_args!("two colours have the symbol `{symbol}`")));
        }
        self.add(symbol, colour).map(drop)
    }

    fn add(&mut self, symbol: char, colour: Colour) -> Result<u8, ReadError> {
        colours::add(&mut self.colours, colour).inspect(|&place| self.symbols.insert(symbol, place))
    }

    fn clues(&mut self, lines: &mut Lines, opening: &str) -> Result<Clues, ReadError> {
        let stretch = Stretch::take(lines.expect(opening)?, lines, |line| !is_divider(line))?;
        let mut colour_of = |symbol| match symbol {
            Some(symbol) => self.symbols.of_block(symbol),
            None => {
                self.symbols.get(UNMARKED).map_or_else(|| self.add(UNMARKED, Colour::BLACK), Ok)
            }
        };
        stretch.lines.iter().map(|line| clue::parse(line, &mut colour_of)).collect()
    }
}

/// A cell of two triangles is one colour to the solver. It is shown as their mixture, or near it
/// if the same two colours lie another way round too.
fn triangle((one, other): (&str, &str)) -> Option<Colour> {
    let (one, other) = (colours::named(one)?.0, colours::named(other)?.0);
    Some(Colour([0, 1, 2].map(|channel| one[channel].midpoint(other[channel]))))
}

fn write(document: &Document) -> Written {
    let Nonogram { palette, rows, columns, .. } = super::of(document)?;
    let mut page = Page::default();
    page.lines(document.metadata.lines().map(|(key, line)| format!("{key}: {}", printable(line))));
    let suffix = |colour| clue::suffix(colour, palette);
    page.line("#d");
    for (place, colour) in (0..).zip(palette) {
        let symbol = if place == 0 { BACKGROUND } else { suffix(place).unwrap_or(UNMARKED) };
        page.line(format_args!("   {symbol}:{}  {colour}", clue::symbol(place, palette)));
    }
    for (heading, clues) in [(": rows", rows), (": columns", columns)] {
        page.line(heading);
        // pbnsolve refuses a clue of 0.
        let spell = |clue: &Vec<_>| {
            if clue.is_empty() { String::new() } else { clue::spell(clue, " ", suffix) }
        };
        page.lines(clues.iter().map(spell));
    }
    page.line(": end");
    Ok(page.into_bytes())
}
