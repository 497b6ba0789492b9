//! Rows whose cells are parted by tabs, semicolons or commas, and may be empty.
//!
//! An empty row or column at the edge may then be part of the board or only a margin. A size line
//! or a square board settles that; otherwise it is an error.

use std::ops::Range;

use crate::format::text::{Line, is_separator};
use crate::format::{Note, ReadError};

pub(super) const DELIMITERS: [char; 3] = ['\t', ';', ','];

/// No row is split into more cells than this, which is past every limit.
pub(super) const MOST_CELLS: usize = 5000;

pub(super) fn is_delimited(line: &Line) -> bool {
    line.untrimmed.contains(DELIMITERS)
}

pub(super) fn has_empty_cell_inside(line: &Line) -> bool {
    let text = line.text.trim_matches(is_separator);
    ["\t\t", ",,", ";;"].iter().any(|pair| text.contains(pair))
}

/// The cells of a row, less their quotes.
pub(super) fn fields<'t>(
    row: &Line<'t>,
    delimiter: char,
) -> impl Iterator<Item = &'t str> + use<'t> {
    let mut in_quotes = false;
    let fields = row.untrimmed.split(move |c| {
        in_quotes ^= c == '"';
        c == delimiter && !in_quotes
    });
    fields.map(|field| field.trim().trim_matches('"').trim()).take(MOST_CELLS)
}

/// What is known of a board's extent.
#[derive(Clone, Copy)]
pub(super) enum Extent {
    /// Its rows and columns.
    Stated([usize; 2]),
    /// None of its lines is empty, as in a Kakuro with its border.
    Filled,
    Unknown,
}

/// The rows or the columns of a sheet.
#[derive(Default)]
struct Span {
    length: usize,
    /// From the first that holds something to the last.
    used: Range<usize>,
}

impl Span {
    fn mark_used(&mut self, place: usize) {
        let start = if self.used.is_empty() { place } else { self.used.start.min(place) };
        self.used = start..self.used.end.max(place + 1);
    }

    /// The `side` places that the board takes. If more are used, the caller reports the count.
    fn fitted(&self, side: usize) -> Option<Range<usize>> {
        if self.used.len() >= side {
            return Some(self.used.clone());
        }
        (self.used.start == 0 || self.length <= side).then_some(0..side)
    }
}

/// Drops the empty rows that are not part of the board, and gives the columns that are, with a
/// note if that took a guess.
pub(super) fn trim_margins(
    rows: &mut Vec<Line>,
    delimiter: char,
    extent: Extent,
) -> Result<(Range<usize>, Option<Note>), ReadError> {
    // An editor may strip the tabs at the end of a row; a size line makes up for them.
    let may_be_ragged = delimiter == '\t' && matches!(extent, Extent::Stated(_));
    let (mut down, mut across) = (Span { length: rows.len(), used: 0..0 }, Span::default());
    for (place, row) in rows.iter().enumerate() {
        let mut count = 0;
        for field in fields(row, delimiter) {
            if !field.is_empty() {
                down.mark_used(place);
                across.mark_used(count);
            }
            count += 1;
        }
        if place > 0 && count != across.length && !may_be_ragged {
            let wanted = across.length;
            let advice = match delimiter {
                '\t' => "; if rows have lost their last empty cells, put the size above the board",
                _ => "",
            };
            return Err(row.error(format_args!("expected {wanted} cells, found {count}{advice}")));
        }
        across.length = across.length.max(count);
    }
    let saved = rows.len();
    let (kept, columns) = board_within(down, across, extent).ok_or_else(|| {
        ReadError::new(
            "an empty row or column at the edge may be part of the board or a margin; \
             remove any margin and put the size above the board, as in `6 8` for 6 rows of 8",
        )
    })?;
    rows.truncate(kept.end);
    rows.drain(..kept.start);
    let note =
        Note::new("the empty rows at the end were taken for a margin, which leaves a square");
    // One more row would make a board with an odd side, which is rare.
    Ok((columns, (matches!(extent, Extent::Unknown) && saved > kept.end + 1).then_some(note)))
}

fn board_within(down: Span, across: Span, extent: Extent) -> Option<(Range<usize>, Range<usize>)> {
    /// What is used may be a board in its own right if it is a square of this side or more.
    const LEAST_SIDE: usize = 4;
    let (height, width) = (down.used.len(), across.used.len());
    match extent {
        Extent::Stated([rows, columns]) => down.fitted(rows).zip(across.fitted(columns)),
        Extent::Filled => Some((down.used, across.used)),
        Extent::Unknown => {
            let has_no_margin = (height, width) == (down.length, across.length);
            let holds_square = height == width && width >= LEAST_SIDE;
            let is_whole = has_no_margin || (down.length == across.length && !holds_square);
            // A separator may end each row, and rows of nothing else may end the file.
            let is_board = |&side: &usize| {
                side >= LEAST_SIDE
                    && across.used.end <= side
                    && (down.used.end..=down.length).contains(&side)
                    && down.used.start + across.used.start < 2
            };
            let mut sides = [across.length, across.length.saturating_sub(1)];
            sides.sort_by_key(|side| side % 2);
            let square = || sides.into_iter().find(is_board).map(|side| (0..side, 0..side));
            is_whole.then_some((0..down.length, 0..across.length)).or_else(square)
        }
    }
}

/// `1.0` is how a program that keeps its cells as fractions saves `1`.
pub(super) fn less_zero_fraction(field: &str) -> &str {
    match field.split_once('.') {
        Some((bit @ ("0" | "1"), zeros))
            if !zeros.is_empty() && zeros.bytes().all(|b| b == b'0') =>
        {
            bit
        }
        _ => field,
    }
}

/// The delimiter that parts cells, and does not just indent or end whole rows.
pub(super) fn parting_delimiter(rows: &[Line]) -> Option<char> {
    DELIMITERS.into_iter().find(|&delimiter| {
        let delimited = rows.iter().filter(|row| row.untrimmed.contains(delimiter));
        let mut filled = delimited
            .flat_map(|row| fields(row, delimiter).enumerate())
            .filter(|(_, field)| !field.is_empty());
        let is_number = |field: &str| field == "-1" || less_zero_fraction(field) != field;
        let Some((first, field)) = filled.next() else { return false };
        let mut are_numbers =
            is_number(field) && rows.iter().all(|row| row.untrimmed.contains(delimiter));
        filled.any(|(column, field)| {
            are_numbers &= is_number(field);
            column != first
        }) || are_numbers
    })
}
