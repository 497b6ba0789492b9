//! The contests about one line of a nonogram, answered by the core's line solver.

use std::io::Write;

use gridwright_core::Candidates;
use gridwright_core::nonogram::{Block, line_memory_needed, solve_line};

use super::Error;
use crate::format::{Numbers, ReadError, Text};
use crate::solve::{self, Workspace};

/// The characters for a white cell, a black cell and one that may be either.
type Symbols = [u8; 3];

pub(super) fn timus1508(input: &[u8], output: &mut dyn Write) -> Result<(), Error> {
    let text = Text::decode(input)?;
    let mut words = Numbers::new(text.lines())?;
    let length: usize = words.take("the length of the line")?;
    let clue = read_clue(&mut words)?;
    let cells = read_cells(&mut words, *b".X?")?;
    if cells.len() != length {
        return Err(words
            .line
            .error(format_args!("expected {length} cells, found {}", cells.len()))
            .into());
    }
    words.finish("the cells")?;
    answer(&clue, cells, *b".X?", output)
}

pub(super) fn paint(input: &[u8], output: &mut dyn Write) -> Result<(), Error> {
    let text = Text::decode(input)?;
    let mut words = Numbers::new(text.lines())?;
    let cells = read_cells(&mut words, *b"_X.")?;
    let clue = read_clue(&mut words)?;
    words.finish("the blocks")?;
    answer(&clue, cells, *b"_X?", output)
}

fn read_clue(words: &mut Numbers<'_>) -> Result<Vec<Block>, ReadError> {
    let count: usize = words.take("the number of blocks")?;
    let block = |_| match words.take("the length of a block")? {
        0 => Err(words.line.error("a block's length must be at least 1")),
        length => Ok(Block::new(length, 1)),
    };
    (0..count).map(block).collect()
}

fn read_cells(words: &mut Numbers<'_>, symbols: Symbols) -> Result<Vec<Candidates>, ReadError> {
    let (word, line) = (words.word("the line's cells")?, words.line);
    // A block too long to state then still counts as too long for the line.
    if word.len() >= Block::MAX_LENGTH {
        return Err(line.error(format_args!("a line must be shorter than {}", Block::MAX_LENGTH)));
    }
    let place = |byte: u8| symbols.iter().position(|&symbol| symbol == byte.to_ascii_uppercase());
    if let Some(start) = word.bytes().position(|byte| place(byte).is_none()) {
        let [white, black, unknown] = symbols.map(char::from);
        let wanted = format_args!("`{white}`, `{black}` or `{unknown}` as cell {}", start + 1);
        return Err(line.expected(wanted, &word[start..word.ceil_char_boundary(start + 1)]));
    }
    // As bits, white is 1, black 2 and either 3.
    let cell = |byte| Candidates::from_bits(place(byte).map_or(0, |place| place as u64 + 1));
    Ok(word.bytes().map(cell).collect())
}

fn answer(
    clue: &[Block],
    mut cells: Vec<Candidates>,
    symbols: Symbols,
    output: &mut dyn Write,
) -> Result<(), Error> {
    let mut workspace = Workspace::new();
    let memory = workspace
        .lend_for_search(line_memory_needed(cells.len(), clue.len(), 1))
        .map_err(solve::Error::from)?;
    if !solve_line(clue, &mut cells, memory).map_err(solve::Error::from)? {
        return Ok(output.write_all(b"Impossible\n")?);
    }
    let symbol = |cell: &Candidates| symbols[cell.single().map_or(2, usize::from)];
    Ok(output.write_all(&cells.iter().map(symbol).chain([b'\n']).collect::<Vec<_>>())?)
}
