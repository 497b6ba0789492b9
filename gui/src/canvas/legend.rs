//! The marks that catch the eye, on the board and in a solve's legend. Each has a shape of its own,
//! so that none is told by its hue alone.

use egui::{Color32, Painter, Rect, StrokeKind, Vec2, vec2};

use super::board::SMALLEST_DETAIL;
use super::{CENTRE, Pen};

#[derive(Clone, Copy)]
pub(crate) enum LegendMark {
    Deduced,
    Guessed,
    Retracted,
}

impl LegendMark {
    pub(crate) const ALL: [Self; 3] = [Self::Deduced, Self::Guessed, Self::Retracted];

    pub(crate) fn paint(self, painter: &Painter, rect: Rect) {
        let mut pen = Pen::new(painter, None);
        pen.rect = rect;
        let theme = pen.theme;
        pen.patch(CENTRE, Vec2::splat(1.0), theme.paper);
        match self {
            Self::Deduced => framed(&mut pen, theme.accent),
            Self::Guessed => guessed(&mut pen),
            Self::Retracted => retracted(&mut pen),
        }
        painter.rect_stroke(rect, 0, (1.0, theme.border), StrokeKind::Inside);
    }
}

/// A tiny cell has no room for a frame, and is tinted instead.
pub(super) fn framed(pen: &mut Pen, colour: Color32) {
    if pen.side() < SMALLEST_DETAIL {
        return pen.patch(CENTRE, Vec2::splat(1.0), colour.gamma_multiply(0.5));
    }
    let width = if pen.side() < 12.0 { 1.0 } else { 2.0 };
    pen.rect = pen.rect.shrink(1.0);
    // Here and in a hint, the paper under the colour shows on a dark cell.
    pen.frame(width * 1.5, 1, pen.theme.paper);
    pen.frame(width, 1, colour);
}

pub(super) fn hinted(pen: &mut Pen, colour: Color32) {
    let width = (pen.side() * 0.07).clamp(1.0, 3.0);
    pen.patch(CENTRE, Vec2::splat(1.0), colour.gamma_multiply(0.2));
    pen.rect = pen.rect.shrink(pen.side() * 0.1);
    pen.frame(width, 1, pen.theme.paper);
    pen.frame(width, 3, colour);
}

pub(super) fn at_fault(pen: &mut Pen) {
    pen.triangle([vec2(0.62, 0.0), vec2(1.0, 0.0), vec2(1.0, 0.38)], pen.theme.bad);
}

pub(super) fn guessed(pen: &mut Pen) {
    pen.triangle([Vec2::ZERO, vec2(0.42, 0.0), vec2(0.0, 0.42)], pen.theme.warning);
}

pub(super) fn retracted(pen: &mut Pen) {
    let colour = pen.theme.bad;
    pen.patch(CENTRE, Vec2::splat(1.0), colour.gamma_multiply(0.35));
    if pen.side() >= SMALLEST_DETAIL {
        pen.line(vec2(0.15, 0.85), vec2(0.85, 0.15), 0.06, colour);
    }
}
