//! Finding a board in an unknown notation: the one rectangle of cells among a text's lines.

use gridwright_core::Size;
use gridwright_core::nonogram::MAX_SIDE;

use crate::document::Grid;
use crate::format::text::{Line, Text, number, size_key};

pub(super) struct Drawn<'t, T> {
    pub(super) cells: Grid<T>,
    /// The numbers above it.
    pub(super) stated: Vec<usize>,
    /// The titles and comments around it.
    pub(super) remarks: Vec<Line<'t>>,
}

impl<'t, T> Drawn<'t, T> {
    /// `cut` gives a line's cells, and none for a blank line. Any line but the board's must be a
    /// size or a remark.
    pub(super) fn find(text: &'t Text, cut: impl Fn(&Line<'t>) -> Option<Vec<T>>) -> Option<Self> {
        const MOST_LINES: usize = 2 * (MAX_SIDE + Text::HEAD_LINES);
        let lines = lines(text).filter(|line| !is_rule(line));
        let cut = |line: Line<'t>| (line, cut(&line).filter(|_| !line.text.starts_with("//")));
        let mut lines: Vec<_> = lines.take(MOST_LINES).map(cut).enumerate().collect();
        if lines.len() == MOST_LINES {
            return None;
        }
        lines.retain(|(_, (line, cells))| {
            cells.as_ref().map_or(!line.is_blank(), |it| !it.is_empty())
        });
        let widths =
            Vec::from_iter(lines.iter().map(|(_, (_, cells))| cells.as_ref().map_or(0, Vec::len)));
        let runs = widths.chunk_by(usize::eq).scan(0, |end, run| {
            *end += run.len();
            Some((*end - run.len()..*end, run[0]))
        });
        let (rows, width) = runs.max_by_key(|(rows, width)| rows.len() * width)?;
        let (size, above) = (Size::new(width, rows.len())?, rows.start);
        let (places, rows): (Vec<_>, Vec<_>) = lines.drain(rows).unzip();

        let (mut stated, mut remarks) = (Vec::new(), Vec::new());
        for (place, (_, (line, _))) in lines.into_iter().enumerate() {
            let (key, value) = line.key_and_value();
            let numbers = |text: &'t str| {
                text.split(|c: char| !c.is_ascii_digit()).filter_map(number::<usize>)
            };
            match line.count_of_numbers() {
                1..=4 if place < above => stated.extend(numbers(line.text)),
                _ if size_key(key).is_some() => stated.extend(numbers(value)),
                _ if line.is_prose() || !line.text.contains(char::is_alphanumeric) => {
                    remarks.push(line);
                }
                _ => return None,
            }
        }
        // With no size to go by, a blank line in the middle may part two boards.
        if stated.len() < 2 && places.windows(2).any(|two| two[1] - two[0] != places[1] - places[0])
        {
            return None;
        }
        let cells = rows.into_iter().flat_map(|(_, cells)| cells).flatten().collect();
        Some(Self { cells: Grid::from_items(size, cells), stated, remarks })
    }

    /// Whether any numbers above the board give these sides. A lone 1 counts the boards.
    pub(super) fn states(&self, sides: [usize; 2]) -> bool {
        match self.stated[..] {
            [] | [1] => true,
            [side] | [1, side] => sides.contains(&side),
            _ => self.stated.windows(2).any(|two| two == sides || two == [sides[1], sides[0]]),
        }
    }
}

/// The text's lines, or if it holds a list of lists, what stands in each innermost pair of square
/// brackets. A blank line then ends each outer list.
fn lines<'t>(text: &'t Text) -> Box<dyn Iterator<Item = Line<'t>> + 't> {
    let Some(line) = text.lines().next().filter(|_| text.nests('[')) else {
        return Box::new(text.lines());
    };
    let rows = text.plain().split(']').map(|piece| piece.rsplit_once('[').map_or("", |it| it.1));
    Box::new(rows.map(move |row| line.part(row)))
}

/// A line of a table's frame, such as `+---+---+`.
fn is_rule(line: &Line) -> bool {
    line.text.contains("--")
        && line.text.contains('+')
        && line.text.bytes().all(|it| b"+- ".contains(&it))
}

/// A row less the bars that frame it.
pub(super) fn unframed<'t>(line: &Line<'t>) -> &'t str {
    let inside = line.text.strip_prefix('|').and_then(|rest| rest.strip_suffix('|'));
    inside.unwrap_or(line.untrimmed)
}
