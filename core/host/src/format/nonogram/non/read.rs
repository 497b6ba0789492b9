//! Reading `.non`.

use gridwright_core::Size;
use gridwright_core::nonogram::Block;

use crate::document::{Colour, Document, Grid, Kind, Mark, Metadata, Nonogram};
use crate::format::ReadError;
use crate::format::clue::{self, Symbols};
use crate::format::found::{self, Found, Puzzles};
use crate::format::nonogram::stretch::Stretch;
use crate::format::nonogram::{colours, document};
use crate::format::text::{Line, Lines, Text, is_separator, only_word, quoted, unescape, words};

fn is_joint(line: &Line) -> bool {
    line.text.starts_with("====")
}

pub(super) fn read(text: &Text) -> Puzzles {
    let mut lines = text.lines();
    let mut is_first = true;
    found::set(std::iter::from_fn(|| {
        loop {
            lines.pass(|line| line.is_blank() || is_joint(line));
            let opening = lines.peek()?;
            let parts = NonParts::take_all(&mut lines);
            lines.pass(|line| !is_joint(line));
            // A joint may also underline a title.
            if !(is_first
                && lines.peek().is_some()
                && parts.as_ref().is_ok_and(NonParts::is_only_text))
            {
                is_first = false;
                let document = parts.and_then(|parts| parts.finish(text));
                return Some(
                    document.map(Found::plain).map_err(|error| error.on_line(opening.number)),
                );
            }
        }
    }))
}

/// A puzzle's parts, which may come in any order.
#[derive(Default)]
struct NonParts<'t> {
    metadata: Metadata,
    palette: Palette<'t>,
    rows: Side<'t>,
    columns: Side<'t>,
    goal: Option<String>,
    saved: Option<String>,
}

#[derive(Default)]
struct Side<'t> {
    count: Option<usize>,
    clues: Option<Stretch<'t>>,
}

impl<'t> NonParts<'t> {
    fn take_all(lines: &mut Lines<'t>) -> Result<Self, ReadError> {
        let mut parts = Self::default();
        while let Some(line) = lines.next_if(|line| !is_joint(line)) {
            parts.take(line, lines).map_err(|error| error.on_line(line.number))?;
        }
        Ok(parts)
    }

    fn take(&mut self, line: Line<'t>, lines: &mut Lines<'t>) -> Result<(), ReadError> {
        let (key, value) = line.key_and_value();
        match key.to_ascii_lowercase().as_str() {
            // A title that happens to start with a key.
            "height" | "width" | "rows" | "columns"
                if only_word(value).starts_with(char::is_alphabetic) => {}
            "height" => self.rows.set_count(&line)?,
            "width" => self.columns.set_count(&line)?,
            "rows" => self.rows.take(line, lines, &self.palette)?,
            "columns" => self.columns.take(line, lines, &self.palette)?,
            "color" | "colour" => self.palette.declare(&line, value)?,
            "goal" => self.goal = Some(image(value, lines)),
            "saved" => self.saved = Some(image(value, lines)),
            _ if line.starts_with_digit() && !line.is_prose() => {
                return Err(line.error("these numbers are under neither `rows` nor `columns`"));
            }
            "by" => self.metadata.add("author", &string(&line, value)),
            "catalogue" => self.metadata.add("source", &string(&line, value)),
            key => self.metadata.add(key, &string(&line, value)),
        }
        Ok(())
    }

    fn is_only_text(&self) -> bool {
        let is_absent = |side: &Side| side.count.is_none() && side.clues.is_none();
        is_absent(&self.rows) && is_absent(&self.columns) && self.goal.is_none()
    }

    fn finish(mut self, text: &Text) -> Result<Document, ReadError> {
        let missing = |key| ReadError::new(format_args!("this puzzle has no `{key}`"));
        let width = self.columns.count.ok_or_else(|| missing("width"))?;
        let height = self.rows.count.ok_or_else(|| missing("height"))?;
        let size = text.allowance.board(Kind::Nonogram, width, height)?;
        let mut nonogram = Nonogram::blank(size);
        let palette = &mut self.palette;
        match (&self.rows.clues, &self.columns.clues, &self.goal) {
            (Some(rows), Some(columns), _) => {
                let rows = rows.clues(height, |line| palette.clue(line))?;
                let columns = columns.clues(width, |line| palette.clue(line))?;
                (nonogram.rows, nonogram.columns) = rows.with_columns(columns)?;
                // The clues are the puzzle, so a goal in some other notation is left aside.
                nonogram.picture = self.goal.and_then(|goal| palette.picture(&goal, size));
            }
            (None, None, Some(goal)) => {
                for symbol in goal.chars().filter(char::is_ascii_alphabetic) {
                    palette.of_suffix(symbol)?;
                }
                if goal.contains(UNMARKED) {
                    palette.unmarked()?;
                }
                let fault = || ReadError::new(format_args!("the goal is not a picture of {size}"));
                nonogram.picture = Some(palette.picture(goal, size).ok_or_else(fault)?);
                nonogram.follow_picture();
            }
            (None, ..) => return Err(missing("rows")),
            (_, None, _) => return Err(missing("columns")),
        }
        if self.saved.is_some() {
            text.allowance.marks(size)?;
        }
        let progress = self.saved.and_then(|saved| palette.marks(&saved, size));
        match palette.colours[..] {
            [background] => nonogram.palette[0] = background,
            _ => nonogram.palette = self.palette.colours,
        }
        Ok(Document { metadata: self.metadata, progress, ..document(nonogram) })
    }
}

impl<'t> Side<'t> {
    fn set_count(&mut self, line: &Line) -> Result<(), ReadError> {
        let (key, value) = line.key_and_value();
        let [count] = line.numbers(value, &format!("a number after `{key}`"))?;
        match self.count.replace(count) {
            Some(old) if old != count => Err(line.error(format_args!("`{key}` was {old} before"))),
            _ => Ok(()),
        }
    }

    /// `rows` opens the clues; `rows 5` states their number, and may open them too.
    fn take(
        &mut self,
        line: Line<'t>,
        lines: &mut Lines<'t>,
        palette: &Palette,
    ) -> Result<(), ReadError> {
        let (key, value) = line.key_and_value();
        let is_clue = |line: &Line| {
            let first = names_and_lengths(line).next().unwrap_or("");
            (!first.starts_with(char::is_alphabetic) && !is_joint(line)) || palette.has(first)
        };
        let has_count = !only_word(value).is_empty();
        if has_count {
            self.set_count(&line)?;
        }
        let stretch = Stretch::take(line, lines, is_clue)?;
        if has_count && stretch.filled() == 0 {
            return Ok(());
        }
        match self.clues.replace(stretch) {
            Some(_) => {
                Err(line.error(format_args!("`{key}` comes twice; join puzzles with `====`")))
            }
            None => Ok(()),
        }
    }
}

/// Only the outer pair of quotes is markup.
fn string(line: &Line, value: &str) -> String {
    let typed = line.as_typed(value);
    let in_quotes = typed.trim_end_matches([',', ';', '\t']).strip_prefix(['"', '“']);
    unescape(in_quotes.and_then(|rest| rest.strip_suffix(['"', '”'])).unwrap_or(typed))
}

/// The cells after `goal` or `saved`, on that line or on those under it.
fn image(value: &str, lines: &mut Lines) -> String {
    let is_row = |line: &Line| line.text.chars().all(|c| "01?".contains(c) || is_separator(c));
    let rows = std::iter::from_fn(|| lines.next_if(is_row)).map(|line| line.text);
    [value].into_iter().chain(rows).flat_map(words).collect()
}

/// The words of a clue in Nonny's dialect, where a colon may follow a name.
fn names_and_lengths<'t>(line: &Line<'t>) -> impl Iterator<Item = &'t str> + use<'t> {
    line.words().flat_map(|word| word.split(':')).filter(|word| !word.is_empty())
}

/// The symbol in a goal for the colour of lengths that have no letter or name.
const UNMARKED: char = '1';

struct Palette<'t> {
    colours: Vec<Colour>,
    names: Vec<(&'t str, u8)>,
    symbols: Symbols,
}

impl Default for Palette<'_> {
    fn default() -> Self {
        Self { colours: vec![Colour::WHITE], names: Vec::new(), symbols: Symbols::of([('0', 0)]) }
    }
}

impl<'t> Palette<'t> {
    /// `color a #ff0000` or `color red FF0000 #`.
    fn declare(&mut self, line: &Line, value: &'t str) -> Result<(), ReadError> {
        let mut words = words(value);
        let (name, colour) = (words.next().unwrap_or(""), words.next().and_then(Colour::from_hex));
        let Some(colour) = colour else {
            // A title such as "Colour puzzle" declares nothing, and clues that need it will say so.
            let fault = || line.expected("a name and a colour such as #ff8000", value);
            return (!value.contains(|c: char| c.is_ascii_digit())).then_some(()).ok_or_else(fault);
        };
        if name.eq_ignore_ascii_case("background") {
            self.colours[0] = colour;
            return Ok(());
        }
        if self.named(name).is_some() {
            return Err(line.error(format_args!("two colours are named {}", quoted(name))));
        }
        let place = colours::add(&mut self.colours, colour)?;
        self.names.push((name, place));
        match name.parse::<char>() {
            Ok(letter) if letter != '0' => self.symbols.insert(letter, place),
            _ if name.eq_ignore_ascii_case("black") => self.symbols.insert(UNMARKED, place),
            _ => {}
        }
        Ok(())
    }

    fn named(&self, name: &str) -> Option<u8> {
        self.names.iter().find(|known| known.0 == name).map(|known| known.1)
    }

    /// Black needs no declaration.
    fn has(&self, name: &str) -> bool {
        self.named(name).is_some() || name.eq_ignore_ascii_case("black")
    }

    #[inline]
    fn or_add(&mut self, symbol: char, colour: fn(char) -> Colour) -> Result<u8, ReadError> {
        self.symbols.get(symbol).map(Ok).unwrap_or_else(|| {
            let place = colours::add(&mut self.colours, colour(symbol))?;
            self.symbols.insert(symbol, place);
            Ok(place)
        })
    }

    fn unmarked(&mut self) -> Result<u8, ReadError> {
        self.or_add(UNMARKED, |_| Colour::BLACK)
    }

    #[inline]
    fn of_suffix(&mut self, symbol: char) -> Result<u8, ReadError> {
        if symbol.is_ascii_alphabetic() {
            return self.or_add(symbol, colours::for_letter);
        }
        self.symbols.of_block(symbol)
    }

    fn clue(&mut self, line: &Line) -> Result<Vec<Block>, ReadError> {
        let suffixed = clue::parse(line, |symbol| match symbol {
            Some(symbol) => self.of_suffix(symbol),
            None => self.unmarked(),
        });
        if suffixed.is_ok() || !names_and_lengths(line).any(|word| self.has(word)) {
            return suffixed;
        }
        let (mut blocks, mut named) = (Vec::new(), None);
        for word in names_and_lengths(line) {
            if word.starts_with(|c: char| c.is_ascii_digit()) {
                let colour = named.map_or_else(|| self.unmarked(), Ok)?;
                blocks.push(Block::new(clue::parse_length(line, word)?, colour));
            } else if self.has(word) {
                named = self.named(word);
            } else {
                return Err(line.expected("a colour", word));
            }
        }
        Ok(blocks)
    }

    fn picture(&self, cells: &str, size: Size) -> Option<Grid<u8>> {
        Grid::from_vec(
            size,
            cells.chars().map(|symbol| self.symbols.get(symbol)).collect::<Option<_>>()?,
        )
    }

    fn marks(&self, cells: &str, size: Size) -> Option<Grid<Mark>> {
        let mark = |symbol| match symbol {
            '?' => Some(Mark::default()),
            _ => self.symbols.get(symbol).map(|colour| Mark::entered(colour.into())),
        };
        let fits = cells.chars().count() == size.area();
        Grid::from_vec(size, fits.then(|| cells.chars().map(mark).collect::<Option<_>>())??)
    }
}
