//! The numbers of a clue, each on a chip of its colour.

use egui::{Color32, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};
use gridwright_core::{Axis, Line};

use super::{CENTRE, ClueNumber, Judgement, Pen, Scene};
use crate::look::widgets::note;
use crate::look::{Theme, legible_on};

/// The height of a clue's digits, as a share of its slot.
const TEXT_SHARE: f32 = 0.72;
/// What a symbol adds to the length of a chip, as a share of the usual length.
pub(super) const SYMBOL_ROOM: f32 = 0.65;

/// The numbers of one line's clue, and how they stand.
pub(super) struct Chips<'a> {
    pub(super) clue: Vec<ClueNumber>,
    pub(super) is_broken: bool,
    /// The colour of a number that has no chip.
    plain: Color32,
    line: Line,
    judgement: Option<Judgement<'a>>,
    theme: &'static Theme,
}

impl<'a> Chips<'a> {
    pub(super) fn of(scene: &Scene<'a>, line: Line, theme: &'static Theme) -> Self {
        let (clue, judgement) = (scene.family.clue(line, scene.content), scene.overlay.judgement);
        let is_broken = judgement.is_some_and(|judgement| judgement.is_broken(line));
        let plain = match (is_broken, scene.family.style().counts_bits) {
            (true, _) => theme.bad,
            // Counts must not be taken for clues, or for cells.
            (false, true) => theme.weak.gamma_multiply(0.85),
            (false, false) => theme.text,
        };
        Self { clue, is_broken, plain, line, judgement, theme }
    }

    fn is_done(&self, index: usize) -> bool {
        self.judgement.is_some_and(|judgement| judgement.is_done(self.line, index))
    }

    /// The colour of a number's chip, or of the number itself if it has no chip.
    #[inline]
    fn colour(&self, index: usize) -> Color32 {
        let colour =
            self.clue[index].colour.map_or(self.plain, |(colour, _)| self.theme.shade(colour));
        if self.is_done(index) { colour.gamma_multiply_u8(70) } else { colour }
    }

    /// Fills the pen's rectangle, which lies along `axis`, with text for a slot of `slot` points.
    pub(super) fn draw(&self, index: usize, slot: f32, axis: Axis, pen: &mut Pen) {
        let (ClueNumber { value, colour: chip }, colour) = (&self.clue[index], self.colour(index));
        // With no chip around it, a number needs a gap to set it apart from the next.
        let (mut width, mut text) = (0.84, colour);
        if let &Some((_, place)) = chip {
            let size = pen.rect.size();
            pen.patch(CENTRE, (size - Vec2::splat(1.0)) / size, colour);
            (width, text) =
                (0.94, if self.is_done(index) { self.theme.weak } else { legible_on(colour) });
            if let Some(symbol) =
                gridwright_host::picture::symbol(place).filter(|_| pen.has_symbols)
            {
                let (first, rest) = match axis {
                    Axis::Row => pen.rect.split_left_right_at_fraction(0.42),
                    Axis::Column => pen.rect.split_top_bottom_at_fraction(0.42),
                };
                pen.rect = first;
                pen.letter(symbol, CENTRE, (0.55 * slot / pen.side()).min(0.9), text);
                pen.rect = rest;
            }
        }
        let room = vec2(width, (slot / pen.side()).min(1.0) * TEXT_SHARE);
        match value {
            Some(value) => pen.number(*value as u64, CENTRE, room, text),
            None => pen.letter('?', CENTRE, room.y, text),
        }
        if self.judgement.is_some_and(|judgement| judgement.is_ticked(self.line, index)) {
            pen.line(vec2(0.2, 0.8), vec2(0.8, 0.2), 0.06, self.theme.weak);
        }
    }

    /// Paints the clue with no numbers at the end of a row of pixels, `slot` pixels to a number.
    pub(super) fn squeeze(&self, row: &mut [Color32], slot: f32) {
        // Places are counted in small parts of a pixel.
        const PARTS: usize = 1 << 12;
        let slot = (slot * PARTS as f32) as usize;
        let first = (row.len() * PARTS + PARTS / 2).saturating_sub(slot * self.clue.len());
        for (index, number) in self.clue.iter().enumerate() {
            let (colour, length) = match number.colour {
                Some(_) => (self.colour(index), slot),
                None => (self.colour(index).gamma_multiply_u8(90), slot * 3 / 5),
            };
            let start = first + index * slot;
            if let Some(chip) = row.get_mut(start / PARTS..(start + length) / PARTS) {
                chip.fill(colour);
            }
        }
    }
}

/// A line's clue in full, at a size that can be read.
pub(crate) fn spell_out(ui: &mut Ui, scene: &Scene, line: Line) {
    let chips = Chips::of(scene, line, Theme::of_board(ui));
    let has_symbols = crate::look::shows_symbols(ui) && scene.family.style().has_colours;
    let is_long = chips.clue.iter().any(|number| number.value > Some(99));
    let chip = vec2(if is_long { 32.0 } else { 22.0 } + if has_symbols { 14.0 } else { 0.0 }, 18.0);
    let name = if line.axis() == Axis::Row { "Row" } else { "Column" };
    let name = format!("{name} {}", line.index() + 1);
    note(ui, &name);
    let across = ((ui.available_width() / chip.x) as usize).clamp(1, chips.clue.len().max(1));
    let size = chip * vec2(across as f32, chips.clue.len().div_ceil(across) as f32);
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    response.widget_info(|| {
        let numbers = Vec::from_iter(
            chips
                .clue
                .iter()
                .map(|number| number.value.map_or("?".into(), |value| value.to_string())),
        );
        WidgetInfo::labeled(Role::Label, true, format!("{name}: {}", numbers.join(" ")))
    });
    ui.painter().rect_filled(rect, 2, chips.theme.backdrop);
    let mut pen = Pen::new(ui.painter(), None);
    pen.has_symbols = has_symbols;
    for index in 0..chips.clue.len() {
        let place = vec2((index % across) as f32, (index / across) as f32);
        pen.rect = Rect::from_min_size(rect.min + place * chip, chip);
        chips.draw(index, chip.y, Axis::Row, &mut pen);
    }
}
