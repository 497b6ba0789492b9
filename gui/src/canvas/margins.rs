//! The clues beside and above the board. They stay in view, and squeeze where room is short.

use egui::{Color32, Painter, Rect, RichText, Ui, Vec2, vec2};
use gridwright_core::{Axis, Line};

use super::camera::{Projection, clue_slot};
use super::{CENTRE, Highlight, Pen, Scene};
use crate::families::{Clue, Family};
use crate::look::{Theme, bold, legible_on};
use crate::review::Standing;

/// The height of a clue's digits, as a share of its slot.
const TEXT_SHARE: f32 = 0.72;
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

fn slot(projection: &Projection, axis: Axis, numbers: usize) -> f32 {
    let depth = if axis == Axis::Row { projection.margins.x } else { projection.margins.y };
    clue_slot(projection.cell).min(depth / numbers as f32)
}

pub(super) fn is_hard_to_read(projection: &Projection, family: &dyn Family, line: Line) -> bool {
    let numbers = family.clue(line).len();
    numbers > 0 && slot(projection, line.axis(), numbers) < COMFORTABLE_SLOT
}

/// Paints every visible clue. The `pointed` lines are those of the pointer or the cursor.
pub(super) fn paint(painter: &Painter, projection: &Projection, scene: &Scene, pointed: &[Line]) {
    if projection.margins == Vec2::ZERO {
        return;
    }
    let theme = Theme::of(painter.ctx());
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
        let painter = painter.with_clip_rect(area);
        let mut pen = Pen::new(&painter, scene.overlay.review);
        for index in indices.step_by(projection.stride()) {
            let line =
                if axis == Axis::Row { scene.size.row(index) } else { scene.size.column(index) };
            let tint = lit.iter().rfind(|(lit, _)| *lit == line).map(|&(_, colour)| colour);
            paint_clue(&mut pen, projection, line, &scene.family.clue(line), tint);
        }
    }
}

fn paint_clue(
    pen: &mut Pen,
    projection: &Projection,
    line: Line,
    clue: &[Clue],
    tint: Option<Color32>,
) {
    let (theme, axis) = (pen.theme, line.axis());
    let standing = pen.review.map_or(Standing::Open, |review| review.standing(axis, line.cell(0)));
    let (leading, trailing) = match (standing, pen.review) {
        (Standing::Finished, _) => (clue.len(), 0),
        (Standing::Open, Some(review)) => review.finished_blocks(axis, line.cell(0)),
        _ => (0, 0),
    };
    let strip = strip(projection, line);
    let tint = if standing == Standing::Broken { Some(theme.bad) } else { tint };
    let stripe = line.index().is_multiple_of(2).then(|| theme.weak.gamma_multiply(0.09));
    if let Some(ground) = tint.map(|tint| tint.gamma_multiply(0.22)).or(stripe) {
        pen.rect = strip;
        pen.patch(CENTRE, Vec2::splat(1.0), ground);
    }

    let slot = slot(projection, axis, clue.len());
    let breadth = projection.cell * projection.stride() as f32;
    let (step, size) = match axis {
        Axis::Row => (vec2(slot, 0.0), vec2(slot, breadth)),
        Axis::Column => (vec2(0.0, slot), vec2(breadth, slot)),
    };
    let has_numbers = size.min_elem() >= SMALLEST_SLOT;
    let chip = if has_numbers { (size - Vec2::splat(1.0)) / size } else { Vec2::splat(1.0) };
    for (place, number) in clue.iter().enumerate() {
        let corner = strip.max - size - step * (clue.len() - 1 - place) as f32;
        pen.rect = Rect::from_min_size(corner, size);
        let is_finished = place < leading || place + trailing >= clue.len();
        let dimmed = |colour: Color32| colour.gamma_multiply(if is_finished { 0.3 } else { 1.0 });
        let text = match number.colour.map(|colour| theme.shade(colour)) {
            Some(colour) => {
                pen.patch(CENTRE, chip, dimmed(colour));
                if is_finished { theme.weak } else { legible_on(colour) }
            }
            None if standing == Standing::Broken => theme.bad,
            None => dimmed(theme.text),
        };
        if has_numbers {
            pen.number(number.value as u64, CENTRE, vec2(0.94, TEXT_SHARE), text);
        } else if number.colour.is_none() {
            pen.patch(CENTRE, Vec2::splat(0.5), text.gamma_multiply(0.6));
        }
    }
}

/// A line's clue in full, at a size that can be read.
pub(crate) fn spell_out(ui: &mut Ui, family: &dyn Family, line: Line) {
    let theme = Theme::of(ui);
    let name = if line.axis() == Axis::Row { "Row" } else { "Column" };
    ui.label(RichText::new(format!("{name} {}", line.index() + 1)).small().weak());
    let mut text = egui::text::LayoutJob::default();
    for number in family.clue(line) {
        let ground = number.colour.map(|colour| theme.shade(colour));
        let format = egui::TextFormat {
            background: ground.unwrap_or(Color32::TRANSPARENT),
            line_height: Some(19.0),
            ..egui::TextFormat::simple(bold(13.0), ground.map_or(theme.text, legible_on))
        };
        // The spaces inside a number's ground do not break.
        text.append(&format!("\u{a0}{}\u{a0}", number.value), 0.0, format);
        text.append(" ", 0.0, egui::TextFormat::simple(bold(13.0), theme.text));
    }
    ui.add(egui::Label::new(text).wrap());
}
