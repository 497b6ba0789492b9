//! Clues as they are typed into an editor: one line each, spelled as in `.grid`.

use gridwright_core::nonogram::Block;

use super::ReadError;
use super::clue::{self, Symbols};
use super::text::{Text, number, words};
use crate::document::Colour;

/// The letter that follows a block's length to name its colour, if the palette needs letters.
pub(crate) fn symbol(colour: u8, palette: &[Colour]) -> Option<char> {
    (palette.len() > 2 && colour > 0).then(|| clue::symbol(colour, palette))
}

pub(crate) fn spell(blocks: &[Block], palette: &[Colour]) -> String {
    clue::spell(blocks, " ", |colour| symbol(colour, palette))
}

/// One clue for each line that is not blank. A length with no letter has the first colour.
pub(crate) fn blocks(text: &str, palette: &[Colour]) -> Result<Vec<Vec<Block>>, ReadError> {
    let symbols = (1..palette.len() as u8).map(|colour| (clue::symbol(colour, palette), colour));
    let symbols = Symbols::of(symbols);
    let colour_of = |symbol: Option<char>| symbol.map_or(Ok(1), |symbol| symbols.of_block(symbol));
    let text = Text::decode(text.as_bytes())?;
    text.lines().filter(|line| !line.is_blank()).map(|line| clue::parse(&line, colour_of)).collect()
}

/// Every number in the text, on one line or on many.
pub(crate) fn counts(text: &str) -> Result<Vec<u16>, ReadError> {
    let mut counts = Vec::new();
    for line in Text::decode(text.as_bytes())?.lines() {
        for word in words(line.text) {
            counts.push(number(word).ok_or_else(|| line.expected("a number of runs", word))?);
        }
    }
    Ok(counts)
}
