//! Colours by name. A name may be used before it is declared, so each gets a number when it is
//! first met, and its place in the palette only at the end.

use gridwright_core::PuzzleError;
use gridwright_core::nonogram::MAX_COLOURS;

use crate::document::Colour;
use crate::format::ReadError;
use crate::format::clue::Symbols;
use crate::format::text::quoted;

/// The number of the background, which is also its place.
pub(super) const BACKGROUND: u8 = 0;

const RECENT: usize = 1024;

struct Entry {
    name: Vec<u8>,
    colour: Option<Colour>,
    symbol: Option<char>,
}

pub(super) struct Names {
    entries: Vec<Entry>,
    /// For each hash, the number of the last name that had it. Every block looks its colour up.
    recent: [u8; RECENT],
    declared: Vec<u8>,
}

/// What the names came to.
pub(super) struct Palette {
    pub(super) colours: Vec<Colour>,
    /// The place of each name's number.
    pub(super) places: Vec<u8>,
    pub(super) symbols: Symbols,
}

impl Names {
    pub(super) fn new(background: &str) -> Result<Self, ReadError> {
        let mut names =
            Self { entries: Vec::new(), recent: [BACKGROUND; RECENT], declared: Vec::new() };
        names.number(background.as_bytes())?;
        Ok(names)
    }

    #[inline]
    pub(super) fn number(&mut self, name: &[u8]) -> Result<u8, ReadError> {
        let hash = name.iter().fold(0, |hash, &byte| (hash * 31 + usize::from(byte)) % RECENT);
        let likely = self.entries.get(usize::from(self.recent[hash]));
        // Names are short, and a call to compare memory would cost more than this loop.
        if !likely.is_some_and(|entry| entry.name.iter().eq(name)) {
            self.recent[hash] = self.find_or_add(name)?;
        }
        Ok(self.recent[hash])
    }

    #[cold]
    fn find_or_add(&mut self, name: &[u8]) -> Result<u8, ReadError> {
        if let Some(number) = self.entries.iter().position(|entry| entry.name == name) {
            return Ok(number as u8);
        }
        if self.entries.len() > MAX_COLOURS {
            return Err(ReadError::new(PuzzleError::TooManyColours));
        }
        self.entries.push(Entry { name: name.to_vec(), colour: None, symbol: None });

        Ok(self.entries.len() as u8 - 1)
    }

    pub(super) fn declare(
        &mut self,
        name: &str,
        symbol: Option<char>,
        value: &str,
    ) -> Result<(), ReadError> {
        let fault =
            || ReadError::new(format_args!("{} is not a colour such as FF8000", quoted(value)));
        let (number, colour) =
            (self.number(name.as_bytes())?, Colour::from_hex(value).ok_or_else(fault)?);
        let entry = &mut self.entries[usize::from(number)];
        if entry.colour.replace(colour).is_some() {
            return Err(ReadError::new(format_args!("two colours are named {}", quoted(name))));
        }
        entry.symbol = symbol;
        self.declared.push(number);
        Ok(())
    }

    /// The background, the declared colours in order, then black and white if they were only used.
    pub(super) fn resolve(mut self, goal: Option<&str>) -> Result<Palette, ReadError> {
        let has_x = self.entries.iter().any(|entry| entry.symbol == Some('X'));
        if self.entries.len() == 1 || (goal.is_some_and(|goal| goal.contains('X')) && !has_x) {
            self.number(b"black")?;
        }
        let count = self.entries.len();
        let mut order: Vec<u8> = (0..count as u8).collect();
        let rank =
            |number| self.declared.iter().position(|&other| other == number).unwrap_or(count);
        order[1..].sort_by_key(|&number| rank(number));
        let mut palette =
            Palette { colours: Vec::new(), places: vec![0; count], symbols: Symbols::of([]) };
        for (place, number) in (0..).zip(order) {
            let Entry { name, colour, symbol } = &self.entries[usize::from(number)];
            let (known, usual) = match name.to_ascii_lowercase().as_slice() {
                b"white" => Some((Colour::WHITE, '.')),
                b"black" => Some((Colour::BLACK, 'X')),
                _ => None,
            }
            .unzip();
            palette.colours.push(colour.or(known).ok_or_else(|| {
                let name = quoted(&String::from_utf8_lossy(name));
                ReadError::new(format_args!("the colour {name} is not declared"))
            })?);
            palette.places[usize::from(number)] = place;
            if let Some(symbol) = symbol.or(usual).filter(|&s| palette.symbols.get(s).is_none()) {
                palette.symbols.insert(symbol, place);
            }
        }
        Ok(palette)
    }
}
