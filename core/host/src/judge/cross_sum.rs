//! Cross Sum: the entries of several XOR Kakuro boards.

use std::io::Write;

use super::boards::read;
use super::{Error, settled};
use crate::format::Format;
use crate::solve::{Goal, Request, Workspace};

/// The output is megabytes long; in pieces of this size it stays in the processor's cache.
const PIECE: usize = 60 << 10;

pub(super) fn answer(input: &[u8], output: &mut dyn Write) -> Result<(), Error> {
    let (mut workspace, mut text, mut digits) = (Workspace::new(), Vec::new(), itoa::Buffer::new());
    for puzzle in read(input, Format::CrossSum)? {
        let outcome = settled(workspace.run(&puzzle, &Request::new(Goal::Solve))?)?;
        let Some(solution) = outcome.solutions.first() else {
            text.extend(b"-1\n");
            continue;
        };
        for row in solution.rows() {
            // Only a black square is 0.
            for &entry in row.iter().filter(|&&entry| entry != 0) {
                text.extend(digits.format(entry).as_bytes());
                text.push(b' ');
            }
            text.pop_if(|last| *last == b' ');
            text.push(b'\n');
            if text.len() >= PIECE {
                output.write_all(&text)?;
                text.clear();
            }
        }
    }
    Ok(output.write_all(&text)?)
}
