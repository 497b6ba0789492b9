//! Reading webpbn XML.

use gridwright_core::Candidates;
use gridwright_core::nonogram::{Block, MAX_SIDE};

use super::elements::{Element, Elements};
use super::palette::{BACKGROUND, Names};
use crate::document::{Document, Grid, Kind, Mark, Metadata, Nonogram};
use crate::format::clue::{self, Symbols};
use crate::format::found::{self, Found, Puzzles};
use crate::format::nonogram::{Clues, TRIDDLER, assemble, document};
use crate::format::text::{Text, leading_number, number, plain, quoted};
use crate::format::{ReadError, limits};

pub(super) fn read(text: &Text) -> Puzzles {
    let mut elements = Elements::new(text.typed());
    roots(text, &mut elements).map_err(|error| error.on_line(elements.line()))
}

fn roots(text: &Text, elements: &mut Elements) -> Puzzles {
    let mut puzzles = Vec::new();
    while let Some(root) = elements.child()? {
        match root.name().as_str() {
            "puzzleset" => puzzles.extend(set(text, elements)?),
            "puzzle" => puzzles.push(Ok(Found::plain(puzzle(text, elements, &root)?))),
            other => {
                let found = quoted(&format!("<{other}>"));
                return Err(ReadError::new(format_args!(
                    "the format was not recognised: it is XML, but its root is {found} and not webpbn's <puzzleset>"
                )));
            }
        }
    }
    Ok(puzzles)
}

fn set(text: &Text, elements: &mut Elements) -> Puzzles {
    let mut shared = Metadata::default();
    let mut next = |elements: &mut Elements| {
        while let Some(child) = elements.child()? {
            match child.name().as_str() {
                "puzzle" => {
                    elements.forget_last_tag();
                    return puzzle(text, elements, &child).map(Some);
                }
                name => shared.add(name, &elements.text()?),
            }
        }
        Ok(None)
    };
    let mut puzzles = found::set(std::iter::from_fn(|| {
        Some(next(elements).transpose()?.map(Found::plain).map_err(|error| {
            let error = error.on_line(elements.line());
            elements.resume_at("puzzle");
            error
        }))
    }))?;
    for Found { document: Document { metadata, .. }, .. } in puzzles.iter_mut().flatten() {
        let inherited = Metadata::KEYS.into_iter().zip(shared.fields());
        for (key, value) in inherited {
            if let Some(field) = metadata.field_mut(key).filter(|field| field.is_empty()) {
                text.allowance.spend(value.len())?;
                field.push_str(value);
            }
        }
    }
    Ok(puzzles)
}

/// A puzzle's parts, which may come in any order. Blocks hold their colours' numbers in `names`.
struct XmlParts {
    names: Names,
    default_colour: String,
    metadata: Metadata,
    rows: Option<Clues>,
    columns: Option<Clues>,
    goal: Option<String>,
    saved: Option<String>,
}

fn puzzle(text: &Text, elements: &mut Elements, puzzle: &Element) -> Result<Document, ReadError> {
    match puzzle.attribute("type")?.map(|kind| kind.to_ascii_lowercase()).as_deref() {
        None | Some("grid") => {}
        Some("triddler") => return Err(ReadError::new(TRIDDLER)),
        Some(other) => {
            return Err(ReadError::new(format_args!(
                "puzzles of type {} are not supported",
                quoted(other)
            )));
        }
    }
    let mut parts = XmlParts {
        names: Names::new(puzzle.attribute("backgroundcolor")?.as_deref().unwrap_or("white"))?,
        default_colour: puzzle.attribute("defaultcolor")?.unwrap_or_else(|| "black".to_owned()),
        metadata: Metadata::default(),
        rows: None,
        columns: None,
        goal: None,
        saved: None,
    };
    while let Some(child) = elements.child()? {
        parts.take(elements, &child)?;
    }
    parts.finish(text)
}

impl XmlParts {
    fn take(&mut self, elements: &mut Elements, element: &Element) -> Result<(), ReadError> {
        let kind = element.attribute("type")?.unwrap_or_default().to_ascii_lowercase();
        match (element.name().as_str(), kind.as_str()) {
            ("color", _) => {
                let name = element.attribute("name")?;
                let name = name.ok_or_else(|| ReadError::new("this <color> has no name"))?;
                let symbol = element.attribute("char")?.and_then(|symbol| symbol.chars().next());
                self.names.declare(&name, symbol, &plain_text(elements)?)?;
            }
            ("clues", "rows") if self.rows.is_none() => self.rows = Some(self.clues(elements)?),
            ("clues", "columns") if self.columns.is_none() => {
                self.columns = Some(self.clues(elements)?);
            }
            ("clues", _) => {
                return Err(ReadError::new(
                    "expected <clues> of type rows and of type columns, once each",
                ));
            }
            ("solution", "saved") => self.saved = image(elements)?,
            ("solution", "" | "goal") => self.goal = image(elements)?,
            ("solution", _) => self.goal = self.goal.take().or(image(elements)?),
            ("puzzle", _) => {
                return Err(ReadError::new("a <puzzle> opens before the last has ended"));
            }
            (name, _) => self.metadata.add(name, &elements.text()?),
        }
        Ok(())
    }

    fn clues(&mut self, elements: &mut Elements) -> Result<Clues, ReadError> {
        let (mut clues, mut blocks) = (Vec::new(), Vec::new());
        while elements.child_named("line")?.is_some() {
            if clues.len() == MAX_SIDE {
                return Err(limits::side_too_long(Kind::Nonogram));
            }
            blocks.clear();
            if let Some(content) = elements.content() {
                while let Some((name, length)) = take_usual_count(content) {
                    blocks.push(self.block(name, length)?);
                }
            }
            while let Some(count) = elements.child_named("count")? {
                let (name, length) = (count.attribute("color")?, plain_text(elements)?);
                let fault =
                    || ReadError::new(format_args!("{} is not {}", quoted(&length), clue::LENGTH));
                let length = number(&length).ok_or_else(fault)?;
                blocks.push(self.block(name.as_ref().map(String::as_bytes), length)?);
            }
            clues.push(blocks.clone());
        }
        Ok(clues)
    }

    #[inline]
    fn block(&mut self, name: Option<&[u8]>, length: u64) -> Result<Block, ReadError> {
        match self.names.number(name.unwrap_or(self.default_colour.as_bytes()))? {
            BACKGROUND => Err(ReadError::new("a block cannot have the background's colour")),
            colour if length == 0 => Ok(Block::blotted(colour)),
            colour => Ok(Block::new(clue::check_length(length)?, colour)),
        }
    }

    fn finish(self, text: &Text) -> Result<Document, ReadError> {
        let palette = self.names.resolve(self.goal.as_deref())?;
        let colour = |mark: Mark| mark.value.map(|colour| colour as u8);
        let picture = self.goal.map(|goal| cells(&goal, &palette.symbols, colour));
        let mut nonogram = match (self.rows, self.columns, picture) {
            (Some(mut rows), Some(mut columns), picture) => {
                for block in rows.iter_mut().chain(&mut columns).flatten() {
                    *block = block.with_colour(palette.places[usize::from(block.colour())]);
                }
                let nonogram = assemble(text, rows, columns)?;
                // The clues are the puzzle, so a goal that does not fit them is left aside.
                let fits = |picture: &Grid<u8>| picture.size() == nonogram.givens.size();
                Nonogram { picture: picture.and_then(Result::ok).filter(fits), ..nonogram }
            }
            (None, None, Some(picture)) => {
                let picture = picture?;
                text.allowance.board(
                    Kind::Nonogram,
                    picture.size().width(),
                    picture.size().height(),
                )?;
                Nonogram::from_picture(picture, Vec::new())
            }
            _ => {
                return Err(ReadError::new(
                    "a puzzle needs <clues> for its rows and its columns, or a goal",
                ));
            }
        };
        let size = nonogram.givens.size();
        if self.saved.is_some() {
            text.allowance.marks(size)?;
        }
        let saved = self.saved.and_then(|saved| cells(&saved, &palette.symbols, Some).ok());
        let progress = saved.filter(|saved| saved.size() == size);
        nonogram.palette = palette.colours;
        Ok(Document { metadata: self.metadata, progress, ..document(nonogram) })
    }
}

fn plain_text(elements: &mut Elements) -> Result<String, ReadError> {
    Ok(elements.text()?.trim().chars().map(plain).collect())
}

/// Takes `<count>3</count>` or `<count color="red">3</count>` off the front. A large puzzle is
/// almost nothing else, and this is several times faster than the general parser.
#[inline]
fn take_usual_count<'t>(content: &mut &'t [u8]) -> Option<(Option<&'t [u8]>, u64)> {
    let rest = content.trim_ascii_start().strip_prefix(b"<count")?;
    let (name, rest) = match rest.strip_prefix(b" color=\"") {
        Some(rest) => {
            let (name, rest) = rest.split_at(rest.iter().position(|&b| b == b'"' || b == b'&')?);
            (Some(name), rest.strip_prefix(b"\">")?)
        }
        None => (None, rest.strip_prefix(b">")?),
    };
    let (length, digits @ 1..) = leading_number(rest) else { return None };
    *content = rest[digits..].strip_prefix(b"</count>")?;
    Some((name, length))
}

/// The text of the `<image>` in a `<solution>`.
fn image(elements: &mut Elements) -> Result<Option<String>, ReadError> {
    let mut image = None;
    while let Some(child) = elements.child()? {
        image = Some(elements.text()?).filter(|_| child.name() == "image").or(image);
    }
    Ok(image)
}

/// The rows between bars. `cell` is given each cell's mark: `?` is empty, and `[ab]` is pencilled.
fn cells<T>(
    image: &str,
    symbols: &Symbols,
    cell: impl Fn(Mark) -> Option<T>,
) -> Result<Grid<T>, ReadError> {
    let fault =
        || ReadError::new("the <image> is not a rectangle of declared symbols between bars");
    let (mut cells, mut width, mut height) = (Vec::new(), 0, 0);
    for row in image.split('|').skip(1).step_by(2) {
        let mut listed = None;
        height += 1;
        for symbol in row.chars() {
            let mark = match (symbols.get(symbol), symbol, listed) {
                (Some(colour), _, None) => Mark::entered(colour.into()),
                (None, '?', None) => Mark::default(),
                (None, ']', Some(bits)) => {
                    Mark { value: None, pencil: Candidates::from_bits(bits) }
                }
                (Some(colour), _, Some(bits)) => {
                    listed = Some(bits | 1 << colour);
                    continue;
                }
                (None, '[', None) => {
                    listed = Some(0);
                    continue;
                }
                _ if symbol.is_whitespace() => continue,
                _ => return Err(fault()),
            };
            listed = None;
            cells.push(cell(mark).ok_or_else(fault)?);
            if height > MAX_SIDE || cells.len() > MAX_SIDE * height {
                return Err(limits::side_too_long(Kind::Nonogram));
            }
        }
        width = if height == 1 { cells.len() } else { width };
        if cells.len() != width * height {
            return Err(fault());
        }
    }
    Ok(Grid::from_items(limits::size(Kind::Nonogram, width, height)?, cells))
}
