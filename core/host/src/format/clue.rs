//! A nonogram's clue and colours as most text formats spell them: `3b 1y 5`, `#ff0000`.

use gridwright_core::nonogram::{Block, MAX_SIDE};

use super::ReadError;
use super::text::{Line, is_separator, joined, leading_number};
use crate::document::Colour;

/// A symbol for each colour after the background. None is a digit, a separator or a comment mark.
const SYMBOLS: &[u8; 63] = b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@$%+=~^!()/";

/// The symbol written for a colour: `.` for the background, and `X` if there is one other colour.
pub(crate) fn symbol(colour: u8, palette: &[Colour]) -> char {
    match colour {
        0 => '.',
        _ if palette.len() <= 2 => 'X',
        _ => SYMBOLS.get(usize::from(colour - 1)).map_or('?', |&symbol| symbol.into()),
    }
}

/// The symbol written after a length, if there is more than one colour to tell apart.
pub(crate) fn suffix(colour: u8, palette: &[Colour]) -> Option<char> {
    (palette.len() > 2).then(|| symbol(colour, palette))
}

/// The blocks on a line. Nothing, `0` or `-` is an empty clue.
///
/// `colour_of` is given the symbol that follows each length, if one does.
pub(crate) fn parse(
    line: &Line,
    colour_of: impl FnMut(Option<char>) -> Result<u8, ReadError>,
) -> Result<Vec<Block>, ReadError> {
    blocks::<false>(line, colour_of)
}

/// The same as [`parse`], where `?` may stand for a length that is hidden.
pub(crate) fn parse_with_blots(
    line: &Line,
    colour_of: impl FnMut(Option<char>) -> Result<u8, ReadError>,
) -> Result<Vec<Block>, ReadError> {
    blocks::<true>(line, colour_of)
}

fn blocks<const TAKES_BLOTS: bool>(
    line: &Line,
    mut colour_of: impl FnMut(Option<char>) -> Result<u8, ReadError>,
) -> Result<Vec<Block>, ReadError> {
    let mut rest = line.text.trim_start_matches(is_separator);
    if matches!(rest.trim_end_matches(is_separator), "0" | "-") {
        return Ok(Vec::new());
    }
    // A block takes at least two characters, and few take more than four.
    let mut blocks = Vec::with_capacity(rest.len().min(2 * MAX_SIDE) / 3 + 1);
    while !rest.is_empty() {
        let is_blot = TAKES_BLOTS && rest.starts_with('?');
        let (length, digits) = if is_blot { (1, 1) } else { leading_number(rest.as_bytes()) };
        let mut after = rest[digits..].chars();
        let symbol = after.next().filter(|&symbol| !is_separator(symbol));
        if digits == 0 || (symbol.is_some() && after.next().is_some_and(|c| !is_separator(c))) {
            let word = rest.split(is_separator).next().unwrap_or(rest);
            return parse_length(line, word).and(Err(line.expected(LENGTH, word)));
        }
        let block =
            check_length(length).and_then(|length| Ok(Block::new(length, colour_of(symbol)?)));
        let block = block.map_err(|error| error.on_line(line.number))?;
        blocks.push(if is_blot { Block::blotted(block.colour()) } else { block });
        rest = after.as_str().trim_start_matches(is_separator);
    }
    Ok(blocks)
}

/// What a length is called in errors.
pub(super) const LENGTH: &str = "the length of a block";

pub(super) fn parse_length(line: &Line, word: &str) -> Result<usize, ReadError> {
    check_length(line.number(word, LENGTH)?).map_err(|error| error.on_line(line.number))
}

#[inline]
pub(super) fn check_length(length: u64) -> Result<usize, ReadError> {
    match usize::try_from(length) {
        Ok(length @ 1..=Block::MAX_LENGTH) => Ok(length),
        _ => Err(ReadError::new(format_args!("{length} cannot be {LENGTH}"))),
    }
}

/// The lengths with `between` between them, each followed by its colour's symbol if it has one.
pub(crate) fn spell(clue: &[Block], between: &str, symbol: impl Fn(u8) -> Option<char>) -> String {
    if clue.is_empty() {
        return "0".to_owned();
    }
    let block = |block: &Block| {
        let (block, symbol) = (*block, symbol(block.colour()));
        std::fmt::from_fn(move |f| match symbol {
            Some(symbol) => write!(f, "{block}{symbol}"),
            None => write!(f, "{block}"),
        })
    };
    joined(clue.iter().map(block), between)
}

/// The colour that each of a file's symbols stands for.
#[derive(Clone)]
pub(crate) struct Symbols {
    ascii: [Option<u8>; 128],
    others: Vec<(char, u8)>,
}

impl Symbols {
    pub(crate) fn of(pairs: impl IntoIterator<Item = (char, u8)>) -> Self {
        let mut symbols = Self { ascii: [None; 128], others: Vec::new() };
        pairs.into_iter().for_each(|(symbol, colour)| symbols.insert(symbol, colour));
        symbols
    }

    pub(super) fn insert(&mut self, symbol: char, colour: u8) {
        match self.ascii.get_mut(symbol as usize) {
            Some(entry) => *entry = Some(colour),
            None => self.others.push((symbol, colour)),
        }
    }

    #[inline]
    pub(super) fn get(&self, symbol: char) -> Option<u8> {
        match self.ascii.get(symbol as usize) {
            Some(&entry) => entry,
            None => self.others.iter().find(|pair| pair.0 == symbol).map(|pair| pair.1),
        }
    }

    /// The colour of a block that is marked with this symbol.
    #[inline]
    pub(crate) fn of_block(&self, symbol: char) -> Result<u8, ReadError> {
        match self.get(symbol) {
            Some(0) => Err(ReadError::new("a block cannot have the background's colour")),
            Some(colour) => Ok(colour),
            None => Err(ReadError::new(format_args!("no colour has the symbol `{symbol}`"))),
        }
    }
}
