//! What is typed or pasted as one argument or into one field: a game ID, a URL, or clues. Each
//! line is tried as a link, and the halves of the text as the clues of the rows and the columns.

#![no_main]

use gridwright_core::Size;
use gridwright_host::document::{Colour, Document, Kind, Puzzle};
use gridwright_host::edit::clues::{clue_text, with_clue, with_clues};
use gridwright_host::format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    for link in text.lines().filter(|line| format::is_link(line)).take(2) {
        gridwright_fuzz::solve_and_save(link.as_bytes());
    }
    let (rows, columns) = text.split_at(text.floor_char_boundary(text.len() / 2));
    for (kind, colours) in [(Kind::Runs, 2), (Kind::Nonogram, 2), (Kind::Nonogram, 64)] {
        let mut puzzle = Puzzle::blank(kind, Size::of::<2, 2>());
        if let Puzzle::Nonogram(nonogram) = &mut puzzle {
            nonogram.palette.resize(colours, Colour::BLACK);
        }
        let Ok(typed) = with_clues(&Document::new(puzzle), rows, columns) else { continue };
        typed.validate().expect("typed clues are well formed");
        let line = typed.puzzle.size().row(0);
        let shown = clue_text(&typed.puzzle, line).expect("the family has clues");
        assert_eq!(with_clue(&typed, line, &shown), Ok(typed));
    }
});
