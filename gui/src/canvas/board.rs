//! Painting the cells, the grid and the highlights.

use egui::{Color32, Mesh, Painter, Rect, StrokeKind};
use gridwright_core::{Axis, Cell, Line};

use super::camera::Projection;
use super::{CENTRE, Highlight, Origin, Pen, Scene, sample};
use crate::look::Theme;
use crate::review::Standing;

/// In smaller cells only the colour is drawn.
pub(super) const SMALLEST_DETAIL: f32 = 9.0;

pub(super) fn paint(painter: &Painter, projection: &Projection, scene: &Scene) {
    let inside = painter.with_clip_rect(projection.window);
    fills(&inside, projection, scene);
    grid(&inside, projection, scene);
    if projection.cell >= SMALLEST_DETAIL {
        details(&inside, projection, scene);
    }
    let edge = (1.0, Theme::of(painter.ctx()).weak);
    painter.rect_stroke(projection.window, 0, edge, StrokeKind::Outside);
    highlights(&painter.with_clip_rect(projection.window.expand(2.0)), projection, scene);
}

/// One rectangle for each stretch of a row that has one colour.
fn fills(painter: &Painter, projection: &Projection, scene: &Scene) {
    let theme = Theme::of(painter.ctx());
    let is_tiny = projection.cell < SMALLEST_DETAIL;
    let broken = scene.overlay.review.and_then(|review| review.broken_cells());
    let fill = |cell| {
        let content = (scene.content)(cell);
        let fill = scene.family.fill(cell, content, theme);
        match scene.overlay.badges {
            Some((badges, colour)) if is_tiny && badges.get(cell) == Some(&true) => {
                fill.lerp_to_gamma(colour, 0.7)
            }
            _ if is_tiny && content.origin == Origin::Guessed => theme.warning,
            _ if broken.is_some_and(|broken| broken.get(cell) == Some(&true)) => {
                fill.lerp_to_gamma(theme.bad, 0.4)
            }
            _ => fill,
        }
    };
    let ((rows, columns), stride) = (projection.visible(), projection.stride());
    let mut mesh = Mesh::default();
    for row in rows.step_by(stride) {
        let mut close = |(start, colour), end| {
            let corners = [projection.corner(row, start), projection.corner(row + stride, end)];
            mesh.add_colored_rect(Rect::from_min_max(corners[0], corners[1]), colour);
        };
        let mut stretch = (columns.start, fill(Cell::new(row, columns.start)));
        for column in columns.clone().step_by(stride).skip(1) {
            let colour = fill(Cell::new(row, column));
            if colour != stretch.1 {
                close(stretch, column);
                stretch = (column, colour);
            }
        }
        close(stretch, columns.end);
    }
    painter.add(mesh);
}

fn grid(painter: &Painter, projection: &Projection, scene: &Scene) {
    let (rows, columns) = projection.visible();
    let (window, cell) = (projection.window, projection.cell);
    let counts_in_fives = scene.family.counts_in_fives();
    // Lines must not drown a picture, and must show on a dark tile.
    let light_strength = if scene.family.has_pictures() { 0.36 } else { 0.6 };
    let stroke = |index: usize| {
        let is_heavy = counts_in_fives && index.is_multiple_of(5);
        // A grey that shows on any colour, and fades as the cells shrink.
        let (width, strength) = match is_heavy {
            true => (if cell >= 18.0 { 2.0 } else { 1.0 }, ((cell - 3.0) / 8.0).min(0.9)),
            false => (1.0, ((cell - 5.0) / 20.0).min(light_strength)),
        };
        let strength = if scene.overlay.is_finished { strength.min(0.25) } else { strength };
        (strength > 0.0).then(|| (width, Color32::from_rgb(112, 118, 130).gamma_multiply(strength)))
    };
    for (row, stroke) in rows.filter(|&row| row > 0).filter_map(|row| Some((row, stroke(row)?))) {
        painter.hline(window.x_range(), projection.corner(row, 0).y, stroke);
    }
    for column in columns.filter(|&column| column > 0) {
        if let Some(stroke) = stroke(column) {
            painter.vline(projection.corner(0, column).x, window.y_range(), stroke);
        }
    }
}

fn details(painter: &Painter, projection: &Projection, scene: &Scene) {
    let mut pen = Pen::new(painter, scene.overlay.review);
    pen.is_finished = scene.overlay.is_finished;
    let (rows, columns) = projection.visible();
    for cell in rows.flat_map(|row| columns.clone().map(move |column| Cell::new(row, column))) {
        let content = (scene.content)(cell);
        pen.rect = projection.rect(cell);
        scene.family.draw(cell, content, &mut pen);
        if content.origin == Origin::Guessed {
            sample::guessed(&mut pen);
        }
        if let Some((badges, colour)) = scene.overlay.badges
            && badges.get(cell) == Some(&true)
        {
            let radius = (5.0 / projection.cell).min(0.22);
            pen.disc(CENTRE, radius * 1.3, Color32::WHITE);
            pen.disc(CENTRE, radius, colour);
        }
    }
}

fn highlights(painter: &Painter, projection: &Projection, scene: &Scene) {
    let theme = Theme::of(painter.ctx());
    let width = (projection.cell / 6.0).clamp(1.0, 2.0);
    let frame = |rect: Rect, colour| {
        painter.rect_stroke(rect, 2, (width, colour), StrokeKind::Middle);
    };
    // A family with clues shows a broken line in its clue.
    if let Some(review) = scene.overlay.review.filter(|_| scene.family.frames_broken_lines()) {
        let is_broken =
            |line: &Line| review.standing(line.axis(), line.cell(0)) == Standing::Broken;
        let broken = scene.size.lines().filter(is_broken);
        broken.for_each(|line| frame(projection.line_rect(line), theme.bad));
    }
    let mut pen = Pen::new(painter, None);
    for &highlight in &scene.overlay.highlights {
        match highlight {
            Highlight::Line(line, colour) => {
                painter.rect_filled(projection.line_rect(line), 0, colour.gamma_multiply(0.1));
                frame(projection.line_rect(line), colour);
            }
            Highlight::Cell(cell, colour) if projection.cell >= SMALLEST_DETAIL => {
                frame(projection.rect(cell).shrink(width), colour);
            }
            Highlight::Cell(..) => {}
            Highlight::Retracted(cell) => {
                pen.rect = projection.rect(cell);
                sample::retracted(&mut pen);
            }
            Highlight::Frontier(swept) => frontier(painter, projection, swept),
        }
    }
}

/// The stepped edge between the cells that a sweep has passed and the rest.
fn frontier(painter: &Painter, projection: &Projection, swept: Line) {
    let accent = Theme::of(painter.ctx()).accent;
    let (board, done) = (projection.board(), projection.line_rect(swept));
    // The sweep advances along `across`, one line after another.
    let (along, across) = if swept.axis() == Axis::Row { (0, 1) } else { (1, 0) };
    let point = |on_line: f32, depth: f32| {
        let mut point = board.min;
        (point[along], point[across]) = (on_line, depth);
        point
    };
    let behind = Rect::from_min_max(board.min, point(board.max[along], done.min[across]));
    for rect in [behind, done] {
        painter.rect_filled(rect, 0, accent.gamma_multiply(0.18));
    }
    let mut edge = vec![
        point(board.min[along], done.min[across]),
        done.min,
        point(done.min[along], done.max[across]),
        done.max,
        point(done.max[along], done.min[across]),
        point(board.max[along], done.min[across]),
    ];
    edge.dedup();
    painter.line(edge, (3.0, accent));
}
