//! A nonogram's picture, as large and as complete as the screen allows.

use anstyle::Style;
use gridwright_core::nonogram::Block;
use gridwright_core::{Cell, Size};
use gridwright_host::document::{Colour, Grid, Nonogram};

use super::{Canvas, Values};
use crate::console::{DIM, Screen};

/// The background, then a character for each other colour. A black-and-white picture has `.`, `#`.
const SYMBOLS: &[u8; 64] = b".#ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

const UNDECIDED: Colour = Colour([150, 160, 185]);
const MARKED: Colour = Colour([255, 40, 160]);

/// Column clues taller than this would push the picture off the screen.
const TALLEST_CLUES: usize = 14;

pub(super) fn nonogram(nonogram: &Nonogram, values: Values<'_>, screen: Screen) -> Canvas {
    let width = 2 * values.size().width();
    if !screen.has_colour {
        return plain(&nonogram.palette, values, screen);
    }
    if width > screen.width {
        return compact(&nonogram.palette, values, screen);
    }
    let has_room = |clue: &Vec<Block>| {
        clue.len() <= TALLEST_CLUES && clue.iter().all(|block| block.length() < 100)
    };
    // Two solutions are easier to compare side by side than under their clues.
    let wants_clues =
        !matches!(values, Values::Compared(..)) && nonogram.columns.iter().all(has_room);
    let with_clues = wants_clues.then(|| full(nonogram, true, values, screen));
    with_clues
        .filter(|canvas| canvas.width() <= screen.width)
        .unwrap_or_else(|| full(nonogram, false, values, screen))
}

/// One character for each cell, and a second for the mark if solutions are compared.
fn plain(palette: &[Colour], values: Values<'_>, screen: Screen) -> Canvas {
    let symbol = |value: u64| char::from(SYMBOLS[value as usize % SYMBOLS.len()]);
    let (size, mut canvas) = (values.size(), Canvas::new(screen, "marked *"));
    let mut text = String::new();
    for row in 0..size.height() {
        text.clear();
        for cell in size.row(row).cells() {
            text.push(values.at(cell).map_or('?', symbol));
            if let Values::Compared(..) = values {
                text.push(if values.is_marked(cell) { '*' } else { ' ' });
            }
        }
        canvas.put_plain(&text);
        canvas.end_line();
    }
    if palette.len() > 2 {
        let key: Vec<_> = palette
            .iter()
            .zip(0..)
            .map(|(colour, value)| format!("{} = {colour}", symbol(value)))
            .collect();
        key.chunks(6).for_each(|line| canvas.add_key(line.join("  ")));
    }
    canvas
}

/// Two columns for each cell, which makes it about square.
fn full(nonogram: &Nonogram, with_clues: bool, values: Values<'_>, screen: Screen) -> Canvas {
    let styles: Vec<Style> = nonogram.palette.iter().map(|&colour| screen.on(colour)).collect();
    let in_colour = styles.len() > 2;
    // Neighbouring numbers of two digits touch, so every other one is told apart by its style.
    let clue_style = |block: &Block, is_other: bool| match (in_colour, is_other) {
        (true, false) => styles[usize::from(block.colour())],
        (true, true) => styles[usize::from(block.colour())].italic(),
        (false, false) => Style::new(),
        (false, true) => DIM,
    };
    let (size, mut canvas) = (values.size(), Canvas::new(screen, "marked <>"));
    let tallest = nonogram.columns.iter().map(Vec::len).max().filter(|_| with_clues).unwrap_or(0);
    for from_foot in (0..tallest).rev() {
        for (column, clue) in nonogram.columns.iter().enumerate() {
            match clue.iter().rev().nth(from_foot) {
                Some(block) => {
                    canvas.put(clue_style(block, column % 2 == 1), &format!("{block:>2}"));
                }
                None => canvas.put_plain("  "),
            }
        }
        canvas.end_line();
    }
    if tallest > 0 && in_colour {
        canvas.end_line();
    }
    let (undecided, marked) = (screen.on(UNDECIDED), screen.nearest(MARKED));
    for (row, clue) in nonogram.rows.iter().enumerate() {
        for cell in size.row(row).cells() {
            match values.at(cell) {
                None => canvas.put(undecided, " ?"),
                Some(value) if values.is_marked(cell) => {
                    canvas.put(styles[value as usize].fg_color(Some(marked)).bold(), "<>");
                }
                Some(value) => canvas.put(styles[value as usize], "  "),
            }
        }
        if with_clues {
            canvas.put_plain(if in_colour { "  " } else { "" });
            for block in clue {
                canvas.put(clue_style(block, false), &format!(" {block}"));
            }
        }
        canvas.end_line();
    }
    canvas
}

/// One column and half a line for each cell, or for each square of cells if even that is too wide.
fn compact(palette: &[Colour], values: Values<'_>, screen: Screen) -> Canvas {
    let size = values.size();
    let scale = size.width().div_ceil(screen.width.max(1));
    let small =
        Size::new(size.width().div_ceil(scale), size.height().div_ceil(scale)).unwrap_or(size);
    let pixels = Grid::from_fn(small, |pixel| {
        let (top, left) = (pixel.row() * scale, pixel.column() * scale);
        let cells = (0..scale * scale).map(|at| Cell::new(top + at / scale, left + at % scale));
        screen.nearest(blend(palette, values, cells.filter(|&cell| size.contains(cell))))
    });
    let mut canvas = Canvas::new(screen, "shown in pink");
    for row in (0..small.height()).step_by(2) {
        for cell in small.row(row).cells() {
            let below = pixels.get(Cell::new(row + 1, cell.column())).copied();
            canvas.put(pixels[cell].on_default().bg_color(below), "▀");
        }
        canvas.end_line();
    }
    if let Values::Partial(_) = values {
        canvas.add_key(screen.styled(screen.on(UNDECIDED), "  ") + " undecided");
    }
    if scale > 1 {
        let note = format!("shown at 1:{scale} to fit; pipe the output to get every cell");
        canvas.add_key(screen.styled(DIM, note));
    }
    canvas
}

/// The mean colour of some cells. One that is marked or undecided outweighs the rest.
fn blend(palette: &[Colour], values: Values<'_>, cells: impl Iterator<Item = Cell>) -> Colour {
    let (mut sums, mut count) = ([0; 3], 0);
    for cell in cells {
        let Some(value) = values.at(cell) else { return UNDECIDED };
        if values.is_marked(cell) {
            return MARKED;
        }
        let Colour(channels) = palette[value as usize];
        sums = std::array::from_fn(|channel| sums[channel] + usize::from(channels[channel]));
        count += 1;
    }
    Colour(sums.map(|sum| (sum / count.max(1)) as u8))
}
