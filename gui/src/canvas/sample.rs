//! The marks of a solve, on the board and in its legend.

use egui::{Color32, Painter, Rect, StrokeKind, Vec2, vec2};

use super::{CENTRE, Pen};

#[derive(Clone, Copy)]
pub(crate) enum Sample {
    Deduced,
    Guessed,
    Retracted,
}

impl Sample {
    pub(crate) const ALL: [Self; 3] = [Self::Deduced, Self::Guessed, Self::Retracted];

    pub(crate) fn paint(self, painter: &Painter, rect: Rect) {
        let mut pen = Pen::new(painter, None);
        pen.rect = rect;
        pen.patch(CENTRE, Vec2::splat(1.0), pen.theme.tile);
        let mut edge = (1.0, pen.theme.border);
        match self {
            Self::Deduced => edge = (2.0, pen.theme.accent),
            Self::Guessed => guessed(&mut pen),
            Self::Retracted => retracted(&mut pen),
        }
        painter.rect_stroke(rect, 0, edge, StrokeKind::Inside);
    }
}

pub(super) fn guessed(pen: &mut Pen) {
    pen.triangle([Vec2::ZERO, vec2(0.42, 0.0), vec2(0.0, 0.42)], pen.theme.warning);
}

pub(super) fn retracted(pen: &mut Pen) {
    let colour: Color32 = pen.theme.bad;
    pen.patch(CENTRE, Vec2::splat(1.0), colour.gamma_multiply(0.35));
    if pen.side() >= super::board::SMALLEST_DETAIL {
        pen.line(vec2(0.15, 0.85), vec2(0.85, 0.15), 0.06, colour);
    }
}
