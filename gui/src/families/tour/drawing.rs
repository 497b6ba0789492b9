//! Drawing a tour by hand. A mark's value holds the sides drawn, and its pencil those crossed out.

use std::collections::BTreeMap;

use egui::Vec2;
use gridwright_core::tour::{DOWN, LEFT, RIGHT, UP};
use gridwright_core::{Candidates, Cell};
use gridwright_host::document::{Mark, Tour};

use crate::canvas::Input;
use crate::families::Marks;

/// Clockwise, so that opposite sides are two apart.
pub(super) const SIDES: [(u64, Vec2); 4] = [
    (UP as u64, Vec2::UP),
    (RIGHT as u64, Vec2::RIGHT),
    (DOWN as u64, Vec2::DOWN),
    (LEFT as u64, Vec2::LEFT),
];

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Blank,
    Drawn,
    Crossed,
}

/// The marks so far, under the changes of one input.
struct PendingMarks<'a> {
    tour: &'a Tour,
    marks: Marks<'a>,
    changes: BTreeMap<Cell, Mark>,
}

pub(super) fn beside(cell: Cell, side: usize) -> Cell {
    let way = SIDES[side].1;
    let moved = |place: usize, by: f32| place.wrapping_add_signed(by as isize);
    Cell::new(moved(cell.row(), way.y), moved(cell.column(), way.x))
}

/// The side of a cell on which a neighbour lies.
pub(crate) fn side_towards(cell: Cell, neighbour: Cell) -> u64 {
    (0..4).find(|&side| beside(cell, side) == neighbour).map_or(0, |side| SIDES[side].0)
}

impl PendingMarks<'_> {
    fn step(&self, cell: Cell, side: usize) -> Step {
        let (mark, bit) = ((self.marks)(cell), SIDES[side].0);
        match (mark.value.unwrap_or(0) & bit, mark.pencil.bits() & bit) {
            (0, 0) => Step::Blank,
            (0, _) => Step::Crossed,
            _ => Step::Drawn,
        }
    }

    fn set(&mut self, cell: Cell, side: usize, step: Step) {
        let ends = [(cell, side), (beside(cell, side), (side + 2) % 4)];
        let is_free = ends.iter().all(|&(cell, _)| self.tour.holes.get(cell) == Some(&false));
        for (cell, side) in ends {
            // A step into a hole, left from before the hole was made, can still be erased.
            if is_free || step == Step::Blank && self.tour.holes.get(cell).is_some() {
                let mark = self.changes.entry(cell).or_insert_with(|| (self.marks)(cell));
                let with = |sides: u64, is_on| {
                    sides & !SIDES[side].0 | if is_on { SIDES[side].0 } else { 0 }
                };
                mark.value = Some(with(mark.value.unwrap_or(0), step == Step::Drawn))
                    .filter(|&sides| sides != 0);
                mark.pencil =
                    Candidates::from_bits(with(mark.pencil.bits(), step == Step::Crossed));
            }
        }
    }

    fn clear(&mut self, cell: Cell) {
        (0..4).for_each(|side| self.set(cell, side, Step::Blank));
    }
}

/// The steps along a trail, each a cell and a side. A diagonal move takes two.
fn steps(trail: &[Cell]) -> Vec<(Cell, usize)> {
    let corner = |leg: &[Cell]| [leg[0], Cell::new(leg[0].row(), leg[1].column()), leg[1]];
    let cells: Vec<Cell> = trail.windows(2).flat_map(corner).collect();
    let side = |leg: &[Cell]| Some((leg[0], (0..4).find(|&side| beside(leg[0], side) == leg[1])?));
    cells.windows(2).filter_map(side).collect()
}

pub(super) fn play(tour: &Tour, input: &Input, marks: Marks) -> Vec<(Cell, Mark)> {
    let mut pending = PendingMarks { tour, marks, changes: BTreeMap::new() };
    match input {
        Input::Stroke(stroke) => {
            let held = if stroke.is_secondary { Step::Crossed } else { Step::Drawn };
            let mut path: Vec<(Cell, usize)> = Vec::new();
            for (cell, side) in steps(&stroke.trail()) {
                // Going back takes the last step away.
                if path.pop_if(|last| last.0 == beside(cell, side)).is_none() {
                    path.push((cell, side));
                }
            }
            let erases = path.first().is_some_and(|&(cell, side)| pending.step(cell, side) == held);
            for (cell, side) in path {
                pending.set(cell, side, if erases { Step::Blank } else { held });
            }
        }
        Input::Backspace(cell) | Input::Clear(cell) => pending.clear(*cell),
        Input::Digit(..) | Input::Number(..) => {}
    }
    pending.changes.into_iter().collect()
}
