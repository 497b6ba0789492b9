//! Telling where one is: the numbers of the rows and columns, the map, and the length of a drag.

use egui::{Align2, ColorImage, FontId, Painter, Pos2, Rect, StrokeKind, Vec2, pos2, vec2};
use gridwright_core::{Axis, Cell, Size};

use super::camera::Projection;
use super::{Measure, Samples, Scene, Stroke, raster};
use crate::look::{Theme, bold};

const RULER_TEXT: f32 = 11.0;

fn width_of(number: usize) -> f32 {
    (number.ilog10() + 1) as f32 * 7.0 + 5.0
}

/// The room that the rows' numbers take on the right, and the columns' below.
pub(super) fn ruler_room(size: Size) -> Vec2 {
    vec2(width_of(size.height()), RULER_TEXT + 5.0)
}

/// Numbers every line if there is room, or else every 5th, 10th, 50th and so on. The lines of the
/// `pointed` cell are always numbered.
pub(super) fn rulers(painter: &Painter, projection: &Projection, pointed: Option<Cell>) {
    let (theme, window) = (Theme::of(painter.ctx()), projection.window);
    let (rows, columns) = projection.visible();
    for (axis, indices, room, pointed) in [
        (Axis::Row, rows, RULER_TEXT + 1.0, pointed.map(Cell::row)),
        (Axis::Column, columns, width_of(projection.size.width()) - 3.0, pointed.map(Cell::column)),
    ] {
        let has_room = |lines: usize| lines as f32 * projection.cell >= room;
        let step =
            [1, 5, 10, 50, 100, 500].into_iter().find(|&step| has_room(step)).unwrap_or(1000);
        for index in indices {
            let (font, colour) = match pointed {
                Some(pointed) if pointed == index => (bold(RULER_TEXT), theme.text),
                Some(pointed) if !has_room(pointed.abs_diff(index)) => continue,
                _ if (index + 1).is_multiple_of(step) => {
                    (FontId::proportional(RULER_TEXT), theme.weak)
                }
                _ => continue,
            };
            let centre = projection.rect(Cell::new(index, index)).center();
            let (place, anchor) = match axis {
                Axis::Row => (pos2(window.right() + 5.0, centre.y), Align2::LEFT_CENTER),
                Axis::Column => (pos2(centre.x, window.bottom() + 3.0), Align2::CENTER_TOP),
            };
            if window.expand(5.5).contains(place) {
                painter.text(place, anchor, index + 1, font, colour);
            }
        }
    }
}

/// The whole board, with a frame around the part that is in the window.
pub(super) fn map(painter: &Painter, projection: &Projection, scene: &Scene) {
    let Some(map) = projection.map else { return };
    let (theme, board, size) = (Theme::of_board(painter.ctx()), projection.board(), scene.size);
    let stride = (size.width() as f32 / map.width()).max(size.height() as f32 / map.height());
    let samples =
        Samples::new(scene, (0..size.height(), 0..size.width()), stride.ceil() as usize, theme);
    raster::paint(
        painter,
        map,
        Axis::Row,
        ColorImage::new(samples.size(), scene.family.fills(&samples)),
    );
    painter.rect_stroke(map, 0, (1.0, Theme::of(painter.ctx()).weak), StrokeKind::Outside);
    let seen = egui::emath::RectTransform::from_to(board, map).transform_rect(projection.window);
    painter.rect(
        seen,
        0,
        theme.accent.gamma_multiply(0.2),
        (2.0, theme.accent),
        StrokeKind::Middle,
    );
}

/// "7", or "7 of 12" where the drag adds to a longer block.
pub(super) fn reach(stroke: &Stroke, scene: &Scene) -> Option<String> {
    if let Measure::Span = scene.overlay.measure.filter(|_| !stroke.is_click())? {
        let span =
            |place: fn(Cell) -> usize| place(stroke.first()).abs_diff(place(stroke.last())) + 1;
        return Some(format!("{} × {}", span(Cell::column), span(Cell::row)));
    }
    let (cells, first) = (stroke.level_line(), stroke.first());
    let (line, start) = match cells.get(1)?.row() == first.row() {
        true => (scene.size.row(first.row()), first.column()),
        false => (scene.size.column(first.column()), first.row()),
    };
    let value = |offset| (scene.content)(line.cell(offset)).value;
    let painted = value(start).filter(|&value| value != 0);
    let is_alike = |&offset: &usize| painted.is_some() && value(offset) == painted;
    let block = (0..start).rev().take_while(is_alike).count()
        + (start..line.length()).take_while(is_alike).count();
    Some(match cells.len() {
        length if block > length => format!("{length} of {block}"),
        length => length.to_string(),
    })
}

/// A label beside a point, kept in view.
pub(super) fn flag(painter: &Painter, point: Pos2, text: String) {
    let theme = Theme::of_board(painter.ctx());
    let galley = painter.layout_no_wrap(text, bold(14.0), theme.panel);
    let size = galley.size() + vec2(12.0, 6.0);
    let corner = (point + vec2(14.0, -14.0 - size.y))
        .min(painter.clip_rect().max - size)
        .max(painter.clip_rect().min);
    painter.rect_filled(Rect::from_min_size(corner, size), 5, theme.text);
    painter.galley(corner + vec2(6.0, 3.0), galley, theme.panel);
}
