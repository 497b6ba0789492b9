//! The clues beside and above the board. They stay in view, and squeeze where room is short.

use egui::{Align2, Color32, ColorImage, FontId, Painter, Pos2, Rect, Vec2, vec2};
use gridwright_core::{Axis, Line};

use super::camera::Projection;
use super::chips::Chips;
use super::{CENTRE, Content, Highlight, Paint, Pen, Scene, raster};
use crate::look::Theme;

/// A slot smaller than this is hard to read, and its clue is also spelled out on request.
const COMFORTABLE_SLOT: f32 = 12.0;
/// A slot smaller than this holds no number.
const SMALLEST_SLOT: f32 = 8.0;

/// The strip that holds a line's clue.
pub(super) fn strip(projection: &Projection, line: Line) -> Rect {
    let cell = projection.rect(line.cell(0));
    match line.axis() {
        Axis::Row => Rect::from_x_y_ranges(projection.row_clues().x_range(), cell.y_range()),
        Axis::Column => Rect::from_x_y_ranges(cell.x_range(), projection.column_clues().y_range()),
    }
}

/// The part of a pair of lengths that lies along an axis.
fn along(axis: Axis, lengths: Vec2) -> f32 {
    if axis == Axis::Row { lengths.x } else { lengths.y }
}

fn slot(projection: &Projection, axis: Axis, numbers: usize) -> f32 {
    along(axis, projection.slots).min(along(axis, projection.margins) / numbers as f32)
}

pub(super) fn is_hard_to_read(projection: &Projection, family: &dyn Paint, line: Line) -> bool {
    let numbers = family.clue(line, &|_| Content::default()).len();
    numbers > 0 && slot(projection, line.axis(), numbers).min(projection.cell) < COMFORTABLE_SLOT
}

/// Paints every visible clue. The `pointed` lines are those of the pointer or the cursor.
pub(super) fn paint(painter: &Painter, projection: &Projection, scene: &Scene, pointed: &[Line]) {
    if projection.margins == Vec2::ZERO {
        return;
    }
    let theme = Theme::of_board(painter.ctx());
    for area in [projection.row_clues(), projection.column_clues()] {
        painter.rect_filled(area, 0, theme.backdrop);
    }
    if scene.family.style().counts_bits {
        name_the_counts(painter, projection);
    }
    let pointed = pointed.iter().map(|&line| (line, theme.accent));
    let lit = scene.overlay.highlights.iter().filter_map(|highlight| match *highlight {
        Highlight::Line(line, colour) => Some((line, colour)),
        _ => None,
    });
    let lit: Vec<_> = pointed.chain(lit).collect();
    let (rows, columns) = projection.visible();
    for (axis, indices, area) in [
        (Axis::Row, rows, projection.row_clues()),
        (Axis::Column, columns, projection.column_clues()),
    ] {
        let line = |index| match axis {
            Axis::Row => scene.size.row(index),
            Axis::Column => scene.size.column(index),
        };
        let lines: Vec<Line> = indices.step_by(projection.stride()).map(line).collect();
        paint_margin(&painter.with_clip_rect(area), projection, scene, &lines, &lit);
    }
}

/// The corner's diagonal heads both the rows' counts and the columns'.
fn name_the_counts(painter: &Painter, projection: &Projection) {
    let (slot, colour) = (projection.margins / 2.0, Theme::of(painter.ctx()).weak);
    if slot.min_elem() >= SMALLEST_SLOT {
        for (text, back) in [("0s", 1.5), ("1s", 0.5)] {
            let font = FontId::proportional((slot.min_elem() * 0.6).round().min(13.0));
            painter.text(
                projection.window.min - slot * back,
                Align2::CENTER_CENTER,
                text,
                font,
                colour,
            );
        }
    }
}

/// The place in a line's clue of the number that lies under a point.
pub(super) fn number_at(
    projection: &Projection,
    family: &dyn Paint,
    line: Line,
    point: Pos2,
) -> Option<usize> {
    let (axis, numbers) = (line.axis(), family.clue(line, &|_| Content::default()).len());
    let back = along(axis, strip(projection, line).max - point) / slot(projection, axis, numbers);
    numbers.checked_sub(back as usize + 1)
}

/// Paints the clues of neighbouring lines.
fn paint_margin(
    painter: &Painter,
    projection: &Projection,
    scene: &Scene,
    lines: &[Line],
    lit: &[(Line, Color32)],
) {
    let mut pen = Pen::new(painter, scene.overlay.judgement);
    pen.has_symbols &= scene.family.style().has_colours;
    let (theme, axis) = (pen.theme, lines[0].axis());
    let (depth, breadth) =
        (along(axis, projection.margins), projection.cell * projection.stride() as f32);
    let oriented =
        |along, across| if axis == Axis::Row { vec2(along, across) } else { vec2(across, along) };
    // Clues with no room for their numbers can be tens of thousands of chips, so they are an image.
    let pixels = (depth.ceil() as usize).max(1);
    let mut squeezed = None;
    let clues = Vec::from_iter(lines.iter().map(|&line| Chips::of(scene, line, theme)));
    if breadth >= SMALLEST_SLOT {
        pen.reserve(clues.iter().map(|chips| chips.clue.len() + 1).sum());
    }
    for (place, (&line, chips)) in lines.iter().zip(clues).enumerate() {
        let tint = lit.iter().rfind(|(lit, _)| *lit == line).map(|&(_, colour)| colour);
        let tint = if chips.is_broken { Some(theme.bad) } else { tint };
        let is_striped = breadth >= SMALLEST_SLOT && line.index().is_multiple_of(2);
        let stripe = is_striped.then(|| theme.weak.gamma_multiply(0.09));
        let strip = strip(projection, line);
        if let Some(ground) = tint.map(|tint| tint.gamma_multiply(0.22)).or(stripe) {
            pen.rect = strip;
            pen.patch(CENTRE, Vec2::splat(1.0), ground);
        }
        let slot = slot(projection, axis, chips.clue.len());
        if slot.min(breadth) >= SMALLEST_SLOT {
            let size = oriented(slot, breadth);
            for index in 0..chips.clue.len() {
                let before_the_last = oriented(slot, 0.0) * (chips.clue.len() - 1 - index) as f32;
                pen.rect = Rect::from_min_size(strip.max - size - before_the_last, size);
                chips.draw(index, projection.plain_slot, axis, &mut pen);
            }
        } else {
            let blank = || ColorImage::filled([pixels, lines.len()], Color32::TRANSPARENT);
            let image: &mut ColorImage = squeezed.get_or_insert_with(blank);
            let row = &mut image.pixels[place * pixels..][..pixels];
            chips.squeeze(row, slot * pixels as f32 / depth);
        }
        if chips.is_broken && breadth >= SMALLEST_SLOT {
            pen.rect = strip;
            pen.frame(2.0, 1, theme.bad);
        }
    }
    if let Some(image) = squeezed {
        let size = oriented(depth, breadth * lines.len() as f32);
        let rect = Rect::from_min_size(strip(projection, lines[0]).min, size);
        raster::paint(painter, rect, axis, image);
    }
}
