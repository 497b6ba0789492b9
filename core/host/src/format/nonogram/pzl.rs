//! Izaron's `.pzl`: the colours, the height and width, then each line's count of blocks and its
//! blocks as `length red green blue`. The black-and-white variant has no colours at all.
//!
//! The background is white, and a listed `#ffffff` is another colour than the background.

use gridwright_core::Axis;
use gridwright_core::nonogram::Block;

use super::{KINDS, by_convention, colours, document};
use crate::document::{Colour, Document, Kind, Nonogram};
use crate::format::found::{self, Puzzles};
use crate::format::spec::{Feature, Likeness, Reader, Spec, Writer, Written};
use crate::format::text::{Line, Lines, Numbers, Page, Text, is_digits, joined};
use crate::format::{ReadError, WriteError, clue};

pub(crate) const SPEC: Spec = Spec {
    name: "pzl",
    description: "Izaron's nonogram",
    extensions: &["pzl"],
    kinds: KINDS,
    holds: &[Feature::Colours],
    reader: Reader::Text { resembles, read },
    writer: Writer::One(write),
};

/// The lines from the count of colours, if there is one.
fn coloured<'t>(text: &'t Text) -> Option<Lines<'t>> {
    let is_colour = |word: &str| word.starts_with('#') && Colour::from_hex(word).is_some();
    let opens = |line: &Line| line.words().nth(1).is_some_and(is_colour);
    let mut lines = text.lines();
    lines.pass(|line| line.is_blank() || (line.is_prose() && !opens(line)));
    let mut words = lines.clone().flat_map(|line| line.words());
    (is_digits(words.next()?) && is_colour(words.next()?)).then_some(lines)
}

fn resembles(text: &Text) -> Likeness {
    match (coloured(text), text.opening_numbers()) {
        (Some(_), _) => Likeness::Certain,
        (None, [size, first]) => Likeness::possible_if(size > 2 || (size == 2 && first > 0)),
    }
}

fn read(text: &Text) -> Puzzles {
    let (mut numbers, palette) = match coloured(text) {
        Some(lines) => {
            let mut numbers = Numbers::new(lines)?;
            let palette = palette(&mut numbers)?;
            (numbers, Some(palette))
        }
        None => (Numbers::new(text.body())?, None),
    };
    let (height, width) = (numbers.take("the height")?, numbers.take("the width")?);
    let mut nonogram =
        Nonogram::blank(text.board(&numbers.line, Kind::Nonogram, [width, height])?);
    let listed: Vec<u32> = palette.iter().flat_map(|all| &all[1..]).map(|c| packed(c.0)).collect();
    let mut blocks = Vec::new();
    for clue in nonogram.rows.iter_mut().chain(&mut nonogram.columns) {
        blocks.clear();
        for _ in 0..numbers.take::<usize>("a count of blocks")? {
            let length = numbers.take(clue::LENGTH)?;
            let length = clue::check_length(length).map_err(|e| e.on_line(numbers.line.number))?;
            let colour = if palette.is_some() { colour(&mut numbers, &listed)? } else { 1 };
            blocks.push(Block::new(length, colour));
        }
        clue.clone_from(&blocks);
    }
    numbers.finish("the columns")?;
    let note = by_convention(text, SPEC.name, &nonogram, Axis::Row).filter(|_| palette.is_none());
    nonogram.palette = palette.unwrap_or(nonogram.palette);
    found::one(document(nonogram), note)
}

fn palette(numbers: &mut Numbers) -> Result<Vec<Colour>, ReadError> {
    const WANTED: &str = "a colour such as #ff8000";
    let mut palette = vec![Colour::WHITE];
    for _ in 0..numbers.take::<usize>("the count of colours")? {
        let word = numbers.word(WANTED)?;
        let colour = Colour::from_hex(word).filter(|_| word.starts_with('#'));
        let colour = colour.ok_or_else(|| numbers.line.expected(WANTED, word))?;
        colours::add(&mut palette, colour).map_err(|error| error.on_line(numbers.line.number))?;
    }
    Ok(palette)
}

fn packed([red, green, blue]: [u8; 3]) -> u32 {
    u32::from_le_bytes([red, green, blue, 0])
}

#[inline]
fn colour(numbers: &mut Numbers, listed: &[u32]) -> Result<u8, ReadError> {
    const WANTED: &str = "a part of a colour, from 0 to 255";
    let channels = [numbers.take(WANTED)?, numbers.take(WANTED)?, numbers.take(WANTED)?];
    match listed.iter().position(|&colour| colour == packed(channels)) {
        Some(place) => Ok(place as u8 + 1),
        None => {
            Err(numbers.line.error(format_args!("{} is not a listed colour", Colour(channels))))
        }
    }
}

fn write(document: &Document) -> Written {
    let nonogram = super::of(document)?;
    let palette = &nonogram.palette;
    let used: Vec<_> = nonogram.colours_used().iter().map(|c| palette[usize::from(c)]).collect();
    if (1..used.len()).any(|place| used[..place].contains(&used[place])) {
        return Err(WriteError::no_room("two colours that look the same"));
    }
    // With no colour listed, the file would be taken for the black-and-white variant.
    let listed = if palette.len() > 1 { &palette[1..] } else { &[Colour::BLACK] };
    let mut page = Page::default();
    page.line(format_args!("{}\n{}\n", listed.len(), joined(listed, "\n")));
    page.line(format_args!("{} {}", nonogram.rows.len(), nonogram.columns.len()));
    let block = |block: &Block| {
        let [red, green, blue] = palette[usize::from(block.colour())].0;
        format!(" {} {red} {green} {blue}", block.length())
    };
    for clues in [&nonogram.rows, &nonogram.columns] {
        page.line("");
        page.lines(clues.iter().map(|c| format!("{}{}", c.len(), joined(c.iter().map(block), ""))));
    }
    Ok(page.into_bytes())
}
