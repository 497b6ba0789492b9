//! Drawing a tour by hand. A mark's value holds the sides drawn, and its pencil those crossed out.

use egui::Vec2;
use gridwright_core::Cell;
use gridwright_core::play::Move;
use gridwright_core::tour::{DOWN, LEFT, RIGHT, UP};

use crate::canvas::Input;
use crate::families::{Marks, Moves};

pub(super) const SIDES: [(u64, Vec2); 4] = [
    (UP as u64, Vec2::UP),
    (RIGHT as u64, Vec2::RIGHT),
    (DOWN as u64, Vec2::DOWN),
    (LEFT as u64, Vec2::LEFT),
];

fn beside(cell: Cell, side: usize) -> Cell {
    let way = SIDES[side].1;
    let moved = |place: usize, by: f32| place.wrapping_add_signed(by as isize);
    Cell::new(moved(cell.row(), way.y), moved(cell.column(), way.x))
}

/// The side of a cell on which a neighbour lies.
pub(crate) fn side_towards(cell: Cell, neighbour: Cell) -> u64 {
    (0..4).find(|&side| beside(cell, side) == neighbour).map_or(0, |side| SIDES[side].0)
}

/// The steps along a trail, each a cell and a side. A diagonal move takes two.
fn steps(trail: &[Cell]) -> Vec<(Cell, usize)> {
    let corner = |leg: &[Cell]| [leg[0], Cell::new(leg[0].row(), leg[1].column()), leg[1]];
    let cells: Vec<Cell> = trail.windows(2).flat_map(corner).collect();
    let side = |leg: &[Cell]| Some((leg[0], (0..4).find(|&side| beside(leg[0], side) == leg[1])?));
    cells.windows(2).filter_map(side).collect()
}

pub(super) fn play(input: &Input, marks: Marks) -> Moves {
    let stroke = match input {
        Input::Stroke(stroke) => stroke,
        Input::Backspace(cell) | Input::Clear(cell) => return vec![(*cell, Move::Clear)],
        _ => return Vec::new(),
    };
    let mut path: Vec<(Cell, usize)> = Vec::new();
    for (cell, side) in steps(&stroke.trail()) {
        // Going back takes the last step away.
        if path.pop_if(|last| last.0 == beside(cell, side)).is_none() {
            path.push((cell, side));
        }
    }
    let held_sides = |cell| {
        if stroke.is_secondary { marks(cell).pencil.bits() } else { marks(cell).value.unwrap_or(0) }
    };
    let action = match path.first() {
        Some(&(cell, side)) if held_sides(cell) & SIDES[side].0 != 0 => Move::EraseStep,
        _ if stroke.is_secondary => Move::CrossOutStep,
        _ => Move::DrawStep,
    };
    path.into_iter().map(|(cell, side)| (cell, action(beside(cell, side)))).collect()
}
