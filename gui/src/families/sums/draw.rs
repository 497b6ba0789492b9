//! How a Kakuro's squares look.

use egui::{Color32, Vec2, vec2};
use gridwright_core::{Axis, Cell};
use gridwright_host::document::Square;

use super::Sums;
use crate::canvas::{CENTRE, Content, Origin, Pen, SMALLEST_TEXT};
use crate::look::Theme;

// A black square is dark in both themes, so what lies on it needs no theme.
const CLUE: Color32 = Color32::from_gray(240);
const BROKEN_GROUND: Color32 = Color32::from_rgb(255, 150, 150);
const DIAGONAL: Color32 = Color32::from_rgb(112, 118, 130);

pub(super) fn fill(sums: &Sums, cell: Cell, theme: &Theme) -> Color32 {
    match sums.board.squares[cell] {
        Square::Black { .. } => theme.block,
        Square::White(Some(_)) => theme.given(),
        Square::White(None) => theme.paper,
    }
}

pub(super) fn square(sums: &Sums, cell: Cell, content: Content, pen: &mut Pen) {
    let entry = vec2(0.88, if sums.is_xor { 0.36 } else { 0.54 });
    if let Some(number) = sums.pencilled(content).filter(|_| sums.is_white(cell)) {
        pen.number(number, vec2(0.5, 0.17), vec2(0.88, legible(0.22, 0.3, pen)), pen.theme.weak);
    }
    match (sums.board.squares[cell], content.value) {
        (Square::Black { down, across }, _) => clues(sums, cell, [across, down], pen),
        (Square::White(Some(given)), _) => pen.number(given, CENTRE, entry, pen.theme.text),
        (_, Some(value)) => pen.number(value, CENTRE, entry, pen.entry_colour(content.origin)),
        (_, None) if sums.is_xor => {}
        // Nine digits in every square would say nothing.
        (_, None) if content.candidates.len() == 9 && content.origin != Origin::Player => {}
        (_, None) => {
            for digit in content.candidates.iter().filter(|digit| (1..=9).contains(digit)) {
                let place = vec2(f32::from((digit - 1) % 3), f32::from((digit - 1) / 3));
                let centre = Vec2::splat(0.22) + place * 0.28;
                if pen.side() * 0.28 >= SMALLEST_TEXT {
                    pen.number(
                        digit.into(),
                        centre,
                        Vec2::splat(legible(0.24, 0.28, pen)),
                        pen.theme.weak,
                    );
                } else {
                    pen.patch(centre, Vec2::splat(0.12), pen.theme.weak);
                }
            }
        }
    }
}

/// The height of some text as a share of the cell: `usual`, or up to `most` in a small cell.
fn legible(usual: f32, most: f32, pen: &Pen) -> f32 {
    (10.0 / pen.side()).clamp(usual, most)
}

fn clues(sums: &Sums, cell: Cell, clues: [Option<u64>; 2], pen: &mut Pen) {
    let starts = [Axis::Row, Axis::Column].map(|axis| (axis, Sums::run_start(cell, axis)));
    if clues != [None; 2] || starts.iter().any(|&(_, start)| sums.is_white(start)) {
        pen.line(Vec2::ZERO, Vec2::splat(1.0), 0.02, DIAGONAL);
    }
    for ((axis, _), clue) in starts.into_iter().zip(clues) {
        let Some(clue) = clue else { continue };
        let judged = pen
            .judgement
            .and_then(|judgement| Some((judgement, judgement.game.line_through(cell, axis)?)));
        let colour = match judged {
            // Dark on light, where the others are light on dark.
            Some((judgement, run)) if judgement.is_broken(run) => {
                shade_half(axis, BROKEN_GROUND, pen);
                Color32::BLACK
            }
            Some((judgement, run)) if judgement.is_done(run, 0) && !pen.is_finished => {
                CLUE.gamma_multiply(0.35)
            }
            _ => CLUE,
        };
        // A long clue lies along the edge, where its corner is widest.
        let (across, room) = match clue {
            ..100 => (vec2(0.7, 0.27), vec2(0.56, legible(0.31, 0.42, pen))),
            _ => (vec2(0.62, 0.15), vec2(0.7, legible(0.2, 0.31, pen))),
        };
        let centre = if axis == Axis::Row { across } else { Vec2::splat(1.0) - across };
        pen.number(clue, centre, room, colour);
        if judged.is_some_and(|(judgement, run)| judgement.is_ticked(run, 0)) {
            pen.line(centre + vec2(-0.16, 0.14), centre + vec2(0.16, -0.14), 0.03, CLUE);
        }
    }
}

/// Lights the corner whose clue the next digit goes to.
pub(super) fn chosen_half(half: Axis, pen: &mut Pen) {
    shade_half(half, Color32::from_rgb(110, 163, 255).gamma_multiply(0.45), pen);
}

fn shade_half(half: Axis, colour: Color32, pen: &mut Pen) {
    let corner = if half == Axis::Row { vec2(1.0, 0.0) } else { vec2(0.0, 1.0) };
    pen.triangle([Vec2::ZERO, corner, Vec2::splat(1.0)], colour);
}
