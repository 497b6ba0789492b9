//! Games: standings against full enumeration, and the history and the saves against plain models.

mod history;
mod lines;
mod saves;
mod sums;
mod tour;

use std::collections::HashSet;

use gridwright_core::play::{Changed, Entry, Move, Play, Standing};
use gridwright_core::{Axis, Cell, Line};
use rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro128StarStar;

struct Dice(Xoshiro128StarStar);

impl Dice {
    fn new(seed: u64) -> Self {
        Self(Xoshiro128StarStar::seed_from_u64(seed))
    }

    fn below(&mut self, bound: usize) -> usize {
        self.0.next_u32() as usize % bound
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    fn cell(&mut self, game: &dyn Play) -> Cell {
        game.size().cell_at(self.below(game.size().area()))
    }

    /// Any move with one of these values, and mostly an entry.
    fn action(&mut self, values: &[u64]) -> Move {
        match self.below(8) {
            0 => Move::Clear,
            1 => Move::Pencil(self.pick(values)),
            _ => Move::Enter(self.pick(values)),
        }
    }
}

/// All that a display shows.
#[derive(Clone, Debug, PartialEq)]
struct View {
    cells: Vec<(Cell, Entry, bool)>,
    lines: Vec<(Line, Standing, Vec<bool>)>,
    is_won: bool,
}

fn lines_of(game: &dyn Play) -> Vec<Line> {
    let through = |cell| [Axis::Row, Axis::Column].map(|axis| game.line_through(cell, axis));
    let mut lines: Vec<Line> = game.size().cells().flat_map(through).flatten().collect();
    lines.sort();
    lines.dedup();
    lines
}

fn settled(game: &dyn Play, line: Line) -> Vec<bool> {
    (0..).map_while(|place| game.clue(line, place).map(|_| game.is_settled(line, place))).collect()
}

fn view(game: &dyn Play) -> View {
    let cells = game.size().cells().map(|cell| (cell, game.entry(cell), game.is_at_fault(cell)));
    let lines =
        lines_of(game).into_iter().map(|line| (line, game.standing(line), settled(game, line)));
    View { cells: cells.collect(), lines: lines.collect(), is_won: game.is_won() }
}

/// Makes a move, and checks that the game reports all that it changes on a display.
fn watched(game: &mut dyn Play, cell: Cell, action: Move) {
    let before = view(game);
    let made = game.apply(cell, action);
    let (after, told) =
        (view(game), HashSet::<Changed>::from_iter(std::iter::from_fn(|| game.take_changed())));
    assert_eq!(made == Ok(true), before != after, "{action:?} at {cell}");
    assert_eq!(told.is_empty(), before == after);
    for (old, new) in before.cells.iter().zip(&after.cells) {
        assert!(old == new || told.contains(&Changed::Cell(new.0)), "{} is not told", new.0);
    }
    for (old, new) in before.lines.iter().zip(&after.lines) {
        assert_eq!(old != new, told.contains(&Changed::Line(new.0)), "{}", new.0);
    }
    let is_broken = after.lines.iter().any(|line| line.1 == Standing::Broken);
    assert_eq!(game.has_faults(), is_broken || after.cells.iter().any(|cell| cell.2));
}

fn entered(game: &dyn Play, line: Line) -> Vec<Option<u64>> {
    line.cells().map(|cell| game.entry(cell).value).collect()
}

/// Every way to fill the untouched cells with these values.
fn completions(entered: &[Option<u64>], values: &[u64]) -> Vec<Vec<u64>> {
    entered.iter().fold(vec![Vec::new()], |starts, entry| {
        let choices = if entry.is_some() { entry.as_slice() } else { values };
        let grown = |start: &Vec<u64>| {
            Vec::from_iter(choices.iter().map(|&value| [&start[..], &[value]].concat()))
        };
        starts.iter().flat_map(grown).collect()
    })
}

/// Enters a row's values from its text, in which `.` is untouched.
fn enter_row(game: &mut dyn Play, row: usize, text: &str) {
    for (column, symbol) in text.chars().enumerate() {
        if let Some(value) = symbol.to_digit(10) {
            game.apply(Cell::new(row, column), Move::Enter(value.into())).unwrap();
        }
    }
}
