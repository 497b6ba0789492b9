//! Reading `.grid`.

use gridwright_core::Size;
use gridwright_core::nonogram::{Block, MAX_COLOURS};

use super::section::{KEYS, Section, cell, is_filler};
use super::{MARK, VERSION, opens_puzzle, pencil};
use crate::document::{
    Colour, Document, Ends, Grid, Kind, Mark, Metadata, Nonogram, Puzzle, Runs, Square,
};
use crate::format::clue::{self, Symbols};
use crate::format::found::{self, Found, Puzzles};
use crate::format::text::{Line, Lines, Text, joined, only_word, quoted, words};
use crate::format::{ReadError, square};

pub(super) fn read(text: &Text) -> Puzzles {
    let mut lines = super::body(text);
    found::set(std::iter::from_fn(|| {
        let opening = lines.next()?;
        let mut ahead = lines.clone();
        let document = puzzle(text, &opening, &mut ahead);
        match document {
            Ok(_) => lines = ahead,
            // A section that is too short has run on into the next puzzle.
            Err(_) => lines.pass(|line| !opens_puzzle(line)),
        }
        Some(document.map(Found::plain))
    }))
}

fn puzzle<'t>(
    text: &'t Text,
    opening: &Line,
    lines: &mut Lines<'t>,
) -> Result<Document, ReadError> {
    check_version(opening)?;
    let mut parts = GridParts::new(text);
    while let Some(line) = lines.next_if(|line| !opens_puzzle(line)) {
        if !is_filler(&line) {
            parts.take(line, lines)?;
        }
    }
    parts.finish().map_err(|error| error.on_line(opening.number))
}

fn check_version(line: &Line) -> Result<(), ReadError> {
    if !opens_puzzle(line) {
        return Err(line.expected(format_args!("`{MARK} {VERSION}`"), line.text));
    }
    match line.numbers(line.key_and_value().1, "a version")?.map(|version| version as u64) {
        [1..=VERSION] => Ok(()),
        [0] => Err(line.error("the grid format has no version 0")),
        [version] => Err(line.error(format_args!(
            "this is version {version} of the grid format, and this Gridwright reads up to \
             version {VERSION}; a newer Gridwright will open it"
        ))),
    }
}

/// A puzzle as far as it has been read.
struct GridParts<'t> {
    text: &'t Text<'t>,
    seen: Vec<&'static str>,
    kind: Option<Kind>,
    size: Option<[usize; 2]>,
    /// There once the kind and the size are known.
    puzzle: Option<Puzzle>,
    symbols: Symbols,
    metadata: Metadata,
    progress: Option<Grid<Mark>>,
}

impl<'t> GridParts<'t> {
    fn new(text: &'t Text) -> Self {
        Self {
            text,
            seen: Vec::new(),
            kind: None,
            size: None,
            puzzle: None,
            symbols: Symbols::of([('.', 0), ('X', 1), ('x', 1)]),
            metadata: Metadata::default(),
            progress: None,
        }
    }

    fn has(&self, key: &str) -> bool {
        self.seen.contains(&key)
    }

    fn take(&mut self, line: Line<'t>, lines: &mut Lines<'t>) -> Result<(), ReadError> {
        let (key, value) = line.key_and_value();
        if self.metadata.field_mut(key).is_some() {
            self.metadata.add(key, line.as_typed(value));
            return Ok(());
        }
        if key.starts_with(['x', 'X']) && key[1..].starts_with('-') {
            return Ok(());
        }
        let known = KEYS.iter().find(|known| known.eq_ignore_ascii_case(key));
        let &key = known.ok_or_else(|| line.expected("a key of the grid format", line.text))?;
        if self.has(key) {
            return Err(line.error(format_args!("`{key}` comes twice")));
        }
        match key {
            "kind" => {
                let wanted = || line.expected(joined(Kind::ALL, " or "), value);
                self.kind = Some(Kind::from_name(only_word(value)).ok_or_else(wanted)?);
            }
            "size" => self.size = Some(line.numbers(value, "a size such as 15x10")?),
            _ => self.take_part(key, line, lines)?,
        }
        self.seen.push(key);
        if let (None, Some(kind), Some(size)) = (&self.puzzle, self.kind, self.size) {
            self.puzzle = Some(Puzzle::blank(kind, self.text.board(&line, kind, size)?));
        }
        Ok(())
    }

    fn take_part(
        &mut self,
        key: &str,
        line: Line<'t>,
        lines: &mut Lines<'t>,
    ) -> Result<(), ReadError> {
        let Some(puzzle) = &mut self.puzzle else {
            return Err(line.error(format_args!("`kind` and `size` must come before `{key}`")));
        };
        let (kind, size, value) = (puzzle.kind(), puzzle.size(), line.key_and_value().1);
        let mut section = Section { heading: line, lines, size };
        let symbols = &self.symbols;
        let given = |symbol| match (kind, symbol) {
            (Kind::Binary, '0' | '1') => Some(Some(symbol as u8 - b'0')),
            (Kind::Binary, '.') | (_, '?') => Some(None),
            (Kind::Binary, _) => None,
            _ => symbols.get(symbol).map(Some),
        };
        match (key, puzzle) {
            ("palette", Puzzle::Nonogram(nonogram)) => {
                if let Some(early) = self.seen.iter().find(|key| !["kind", "size"].contains(key)) {
                    return Err(line.error(format_args!("`palette` must come before `{early}`")));
                }
                (nonogram.palette, self.symbols) = palette(&mut section)?;
            }
            ("rows", Puzzle::Nonogram(Nonogram { rows: clues, palette, .. }))
            | ("columns", Puzzle::Nonogram(Nonogram { columns: clues, palette, .. })) => {
                *clues = blocks(&mut section, clues.len(), palette, symbols)?;
            }
            ("rows", Puzzle::Runs(Runs { rows: counts, .. }))
            | ("columns", Puzzle::Runs(Runs { columns: counts, .. })) => {
                *counts = run_counts(&line, value, counts.len())?;
            }
            ("givens", Puzzle::Nonogram(Nonogram { givens, .. }))
            | ("givens", Puzzle::Runs(Runs { givens, .. })) => {
                *givens = section.characters(given)?;
            }
            ("picture", Puzzle::Nonogram(Nonogram { picture, .. }))
            | ("picture", Puzzle::Runs(Runs { picture, .. })) => {
                *picture = Some(section.characters(|symbol| symbols.get(symbol))?);
            }
            ("board", Puzzle::Binary(binary)) => binary.givens = section.characters(given)?,
            ("board", Puzzle::Kakuro(board) | Puzzle::XorKakuro(board)) => {
                // The blank board goes first, since a large one takes over 100 MB.
                board.squares = Grid::filled(Size::of::<1, 1>(), Square::BLACK);
                board.squares = section.words(|line, word| match word.split_once('\\') {
                    Some(clues) => square::parse_clues(line, clues),
                    None if word == "." => Ok(Square::White(None)),
                    None => square::parse_given(line, word, kind),
                })?;
            }
            ("board", Puzzle::Tour(tour)) => {
                tour.holes = section.characters(|c| matches!(c, '.' | '*').then_some(c == '*'))?;
            }
            ("distinct-lines", Puzzle::Binary(binary)) => {
                binary.distinct_lines = match only_word(value).to_ascii_lowercase().as_str() {
                    "yes" => Some(true),
                    "no" => Some(false),
                    _ => return Err(line.expected("`yes` or `no`", value)),
                };
            }
            ("ends", Puzzle::Tour(tour)) => tour.ends = ends(&line, value, size)?,
            ("progress", _) => {
                let marks = marks(&mut self.progress, self.text, &line, size)?;
                let values = match kind {
                    Kind::Nonogram | Kind::Runs | Kind::Binary => {
                        section.characters(|symbol| Some(given(symbol)?.map(u64::from)))?
                    }
                    _ => section.words(|line, word| entry(line, word, kind))?,
                };
                values.iter().for_each(|(cell, &value)| marks[cell].value = value);
            }
            ("pencil", puzzle) => {
                let marks = marks(&mut self.progress, self.text, &line, size)?;
                pencil::read(&mut section, puzzle, marks)?;
            }
            _ => return Err(line.error(format_args!("a {kind} puzzle has no `{key}`"))),
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Document, ReadError> {
        let missing = |key| ReadError::new(format_args!("this puzzle has no `{key}`"));
        let absent = if self.kind.is_none() { "kind" } else { "size" };
        let mut puzzle = self.puzzle.take().ok_or_else(|| missing(absent))?;
        let only_picture = self.has("picture") && !self.has("rows") && !self.has("columns");
        let needed: &[&str] = match &mut puzzle {
            Puzzle::Nonogram(nonogram) if only_picture => {
                nonogram.follow_picture();
                &[]
            }
            Puzzle::Runs(runs) if only_picture => {
                if let Some(drawn) = runs.picture.take().map(Runs::from_picture) {
                    *runs = Runs { givens: runs.givens.clone(), ..drawn };
                }
                &[]
            }
            Puzzle::Nonogram(_) | Puzzle::Runs(_) => &["rows", "columns"],
            Puzzle::Kakuro(_) | Puzzle::XorKakuro(_) => &["board"],
            Puzzle::Binary(_) | Puzzle::Tour(_) => &[],
        };
        match needed.iter().find(|key| !self.has(key)) {
            Some(key) => Err(missing(key)),
            None => Ok(Document { puzzle, metadata: self.metadata, progress: self.progress }),
        }
    }
}

fn palette(section: &mut Section) -> Result<(Vec<Colour>, Symbols), ReadError> {
    let (mut palette, mut symbols) = (vec![Colour::WHITE], Symbols::of([('.', 0)]));
    let is_entry = |line: &Line| line.words().next().is_some_and(|word| word.chars().count() == 1);
    section.each_while(is_entry, |line| {
        let mut characters = only_word(line.text).chars();
        let (symbol, value) = (characters.next().unwrap_or('.'), only_word(characters.as_str()));
        let colour = Colour::from_hex(value);
        let colour = colour.ok_or_else(|| line.expected("a colour such as #ff8000", value))?;
        if symbol == '.' {
            palette[0] = colour;
        } else if symbol.is_ascii_digit() || "?-#".contains(symbol) {
            return Err(line.error(format_args!("`{symbol}` cannot be a colour's symbol")));
        } else if symbols.get(symbol).is_some() {
            return Err(line.error(format_args!("two colours have the symbol `{symbol}`")));
        } else if palette.len() > MAX_COLOURS {
            return Err(line.error(gridwright_core::PuzzleError::TooManyColours));
        } else {
            symbols.insert(symbol, palette.len() as u8);
            palette.push(colour);
        }
        Ok(())
    })?;
    Ok((palette, symbols))
}

fn blocks(
    section: &mut Section,
    count: usize,
    palette: &[Colour],
    symbols: &Symbols,
) -> Result<Vec<Vec<Block>>, ReadError> {
    let colour_of = |symbol| match symbol {
        Some(symbol) => symbols.of_block(symbol),
        None if palette.len() == 2 => Ok(1),
        None => Err(ReadError::new("each block needs its colour's symbol, as in `3a`")),
    };
    let mut clues = Vec::with_capacity(count);
    section
        .each(count, |line| clue::parse_with_blots(line, colour_of).map(|clue| clues.push(clue)))?;
    Ok(clues)
}

fn run_counts(line: &Line, value: &str, wanted: usize) -> Result<Vec<u16>, ReadError> {
    let found = words(value).count();
    if found != wanted {
        return Err(line.error(format_args!("expected {wanted} counts, found {found}")));
    }
    words(value).map(|word| line.number(word, "a count of runs")).collect()
}

fn ends(line: &Line, value: &str, size: Size) -> Result<Ends, ReadError> {
    match only_word(value).to_ascii_lowercase().as_str() {
        "closed" => Ok(Ends::Closed),
        "open" => Ok(Ends::Open),
        _ => {
            let [a, b, c, d] =
                line.numbers(value, "`closed`, `open` or two cells as in `1,1 5,1`")?;
            Ok(Ends::Between(cell(line, [a, b], size)?, cell(line, [c, d], size)?))
        }
    }
}

/// The player's marks, made when they are first needed.
fn marks<'m>(
    progress: &'m mut Option<Grid<Mark>>,
    text: &Text,
    line: &Line,
    size: Size,
) -> Result<&'m mut Grid<Mark>, ReadError> {
    if progress.is_none() {
        text.allowance.marks(size).map_err(|error| error.on_line(line.number))?;
    }
    Ok(progress.get_or_insert_with(|| Grid::filled(size, Mark::default())))
}

fn entry(line: &Line, word: &str, kind: Kind) -> Result<Option<u64>, ReadError> {
    match (word != ".").then(|| line.number(word, "a number or `.`")).transpose()? {
        Some(value) if !kind.values().contains(&value) => {
            Err(line.error(format_args!("a cell of a {kind} puzzle cannot hold {}", quoted(word))))
        }
        value => Ok(value),
    }
}
