//! The numbers of a clue, each on a chip of its colour.

use std::ops::Range;

use egui::{Color32, Rect, Role, Sense, Ui, Vec2, WidgetInfo, vec2};
use gridwright_core::{Axis, Line};

use super::{CENTRE, ClueNumber, Pen, Scene};
use crate::look::widgets::note;
use crate::look::{Theme, legible_on};
use crate::review::Standing;

/// The height of a clue's digits, as a share of its slot.
const TEXT_SHARE: f32 = 0.72;

/// The numbers of one line's clue, and how they stand.
pub(super) struct Chips {
    pub(super) clue: Vec<ClueNumber>,
    /// The places of the numbers that are not finished.
    open: Range<usize>,
    pub(super) is_broken: bool,
    theme: &'static Theme,
}

impl Chips {
    pub(super) fn of(scene: &Scene, line: Line, theme: &'static Theme) -> Self {
        let (clue, review) = (scene.family.clue(line), scene.overlay.review);
        let standing = review.map(|review| review.standing(line.axis(), line.cell(0)));
        let (leading, trailing) = match (standing, review) {
            (Some(Standing::Finished), _) => (clue.len(), 0),
            (Some(Standing::Open), Some(review)) => {
                review.finished_blocks(line.axis(), line.cell(0))
            }
            _ => (0, 0),
        };
        let open = leading..clue.len().saturating_sub(trailing);
        Self { clue, open, is_broken: standing == Some(Standing::Broken), theme }
    }

    /// The colour of a number's chip, or of the number itself if it has no chip.
    #[inline]
    fn colour(&self, index: usize) -> Color32 {
        let plain = if self.is_broken { self.theme.bad } else { self.theme.text };
        let colour = self.clue[index].colour.map_or(plain, |colour| self.theme.shade(colour));
        if self.open.contains(&index) { colour } else { colour.gamma_multiply_u8(77) }
    }

    /// `height` is the share of the pen's rectangle that counts as the number's slot.
    pub(super) fn draw(&self, index: usize, height: f32, pen: &mut Pen) {
        let (ClueNumber { value, colour: chip }, colour) = (&self.clue[index], self.colour(index));
        // With no chip around it, a number needs a gap to set it apart from the next.
        let (width, text) = match chip {
            None => (0.84, colour),
            Some(_) => {
                let size = pen.rect.size();
                pen.patch(CENTRE, (size - Vec2::splat(1.0)) / size, colour);
                (
                    0.94,
                    if self.open.contains(&index) { legible_on(colour) } else { self.theme.weak },
                )
            }
        };
        pen.number(*value as u64, CENTRE, vec2(width, height * TEXT_SHARE), text);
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
    let chips = Chips::of(scene, line, Theme::of(ui));
    let is_long = chips.clue.iter().any(|number| number.value > 99);
    let chip = vec2(if is_long { 32.0 } else { 22.0 }, 18.0);
    let name = if line.axis() == Axis::Row { "Row" } else { "Column" };
    let name = format!("{name} {}", line.index() + 1);
    note(ui, &name);
    let across = ((ui.available_width() / chip.x) as usize).clamp(1, chips.clue.len().max(1));
    let size = chip * vec2(across as f32, chips.clue.len().div_ceil(across) as f32);
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    response.widget_info(|| {
        let numbers = Vec::from_iter(chips.clue.iter().map(|number| number.value.to_string()));
        WidgetInfo::labeled(Role::Label, true, format!("{name}: {}", numbers.join(" ")))
    });
    let mut pen = Pen::new(ui.painter(), None);
    for index in 0..chips.clue.len() {
        let place = vec2((index % across) as f32, (index / across) as f32);
        pen.rect = Rect::from_min_size(rect.min + place * chip, chip);
        chips.draw(index, 1.0, &mut pen);
    }
}
