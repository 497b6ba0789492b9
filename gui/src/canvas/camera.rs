//! Where the board lies on the screen: the one transform between cells and points.

use std::ops::Range;

use egui::emath::GuiRounding;
use egui::{Pos2, Rect, Vec2, pos2, vec2};
use gridwright_core::{Cell, Line, Size};

const PADDING: f32 = 18.0;
const LARGEST_FITTED_CELL: f32 = 72.0;
const LARGEST_CELL: f32 = 160.0;
/// The share of the view that clues may take. Longer clues are squeezed, never cut.
const CLUE_SHARE: f32 = 0.4;
/// The side of the map where it takes room from the board, and the least that will do in the
/// corner between the clues.
const MAP_SIDE: f32 = 96.0;
const SMALLEST_MAP: f32 = 64.0;

/// What has to be placed.
#[derive(Clone, Copy)]
pub(super) struct Extents {
    pub(super) view: Rect,
    pub(super) size: Size,
    /// The most numbers in a row's clue, and in a column's.
    pub(super) clue_room: Vec2,
    /// How many times as wide as usual a number in a row's clue is.
    pub(super) clue_width: f32,
    /// Each number of a clue has a symbol before it.
    pub(super) has_symbols: bool,
    /// The room for the rows' numbers on the right, and for the columns' below.
    pub(super) rulers: Vec2,
    pub(super) pixels_per_point: f32,
}

impl Extents {
    fn room(&self) -> Rect {
        let padded = self.view.shrink(PADDING.min(self.view.size().min_elem() / 20.0));
        Rect::from_min_max(padded.min, padded.max - self.rulers)
    }

    fn sides(&self) -> Vec2 {
        vec2(self.size.width() as f32, self.size.height() as f32)
    }

    fn slots(&self, cell: f32) -> Vec2 {
        let symbol = Vec2::splat(if self.has_symbols { super::chips::SYMBOL_ROOM } else { 0.0 });
        (vec2(self.clue_width, 1.0) + symbol) * plain_slot(cell)
    }

    fn margins(&self, cell: f32) -> Vec2 {
        (self.clue_room * self.slots(cell)).min(self.room().size() * CLUE_SHARE)
    }

    fn fitting_cell(&self) -> f32 {
        let (mut fits, mut too_large) = (0.01, LARGEST_FITTED_CELL + 0.1);
        for _ in 0..20 {
            let cell = (fits + too_large) / 2.0;
            let spare = self.room().size() - self.margins(cell) - self.sides() * cell;
            *(if spare.min_elem() >= 0.0 { &mut fits } else { &mut too_large }) = cell;
        }
        fits
    }
}

fn plain_slot(cell: f32) -> f32 {
    (cell * 0.8).clamp(cell.min(14.0), 30.0)
}

/// The user's zoom and pan.
#[derive(Clone, Copy, Default)]
pub(super) struct Camera {
    /// The side of a cell; `None` while the board is fitted to the view.
    cell: Option<f32>,
    /// The board's top left corner.
    origin: Pos2,
}

impl Camera {
    pub(super) fn zoom(&mut self, extents: &Extents, factor: f32, anchor: Pos2) {
        let (before, fitting) = (self.project(extents), extents.fitting_cell());
        let cell = (self.cell.unwrap_or(fitting) * factor).clamp(fitting / 2.0, LARGEST_CELL);
        self.cell = Some(cell);
        let scale = self.project(extents).cell / before.cell;
        self.origin = anchor + (before.origin - anchor) * scale;
    }

    pub(super) fn pan(&mut self, by: Vec2) {
        self.origin += by;
    }

    /// Pans just enough to show a cell.
    pub(super) fn reveal(&mut self, extents: &Extents, cell: Cell) {
        let projection = self.project(extents);
        let (wanted, window) = (projection.rect(cell), projection.window);
        self.pan(
            (window.min - wanted.min).max(Vec2::ZERO) + (window.max - wanted.max).min(Vec2::ZERO),
        );
    }

    /// Keeps the board in view, centred where it fits, and says where it lies.
    pub(super) fn project(&mut self, extents: &Extents) -> Projection {
        let (mut room, scale) = (extents.room(), extents.pixels_per_point);
        let mut cell = self.cell.unwrap_or_else(|| extents.fitting_cell());
        // Whole pixels keep the grid even; tiny cells cannot spare the loss.
        if cell * scale >= 6.0 {
            cell = (cell * scale).floor() / scale;
        }
        let (margins, extent) = (extents.margins(cell), extents.sides() * cell);
        let overflows = (room.size() - margins - extent).min_elem() < -0.5;
        let beside = (overflows && margins.min_elem() < SMALLEST_MAP).then(|| {
            room.max.x -= MAP_SIDE + PADDING;
            Rect::from_min_size(
                room.right_top() + vec2(extents.rulers.x + PADDING, 0.0),
                Vec2::splat(MAP_SIDE),
            )
        });
        let (first, last) = (room.min + margins, room.max - extent);
        for axis in 0..2 {
            self.origin[axis] = if first[axis] <= last[axis] {
                (first[axis] + last[axis]) / 2.0
            } else {
                self.origin[axis].clamp(last[axis], first[axis])
            };
        }
        let origin = self.origin.round_to_pixels(scale);
        let within = Rect::from_min_max(first, room.max).round_to_pixels(scale);
        let window = Rect::from_min_size(origin, extent).intersect(within);
        let corner = Rect::from_min_size(window.min - margins, margins - Vec2::splat(8.0));
        let map = overflows.then(|| {
            let area = beside.unwrap_or(corner);
            let size = extent * (area.size().min(Vec2::splat(2.0 * MAP_SIDE)) / extent).min_elem();
            Rect::from_center_size(area.center(), size.max(Vec2::splat(8.0))).round_to_pixels(scale)
        });
        let (slots, plain_slot) = (extents.slots(cell), plain_slot(cell));
        Projection { size: extents.size, origin, cell, slots, plain_slot, margins, window, map }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Projection {
    pub(super) size: Size,
    pub(super) origin: Pos2,
    pub(super) cell: f32,
    /// The room for one number along a row's clue, and along a column's.
    pub(super) slots: Vec2,
    /// The room for a short number with no symbol, which sets the size of all.
    pub(super) plain_slot: f32,
    /// The depth of the row clues to the left of the window, and of the column clues above it.
    pub(super) margins: Vec2,
    /// The part of the board that shows.
    pub(super) window: Rect,
    /// Where the whole board is shown small, if only a part of it is in the window.
    pub(super) map: Option<Rect>,
}

impl Projection {
    pub(super) fn corner(&self, row: usize, column: usize) -> Pos2 {
        self.origin + vec2(column as f32, row as f32) * self.cell
    }

    pub(super) fn board(&self) -> Rect {
        Rect::from_min_max(self.origin, self.corner(self.size.height(), self.size.width()))
    }

    pub(super) fn rect(&self, cell: Cell) -> Rect {
        Rect::from_min_size(self.corner(cell.row(), cell.column()), Vec2::splat(self.cell))
    }

    pub(super) fn line_rect(&self, line: Line) -> Rect {
        self.rect(line.cell(0)).union(self.rect(line.cell(line.length().saturating_sub(1))))
    }

    /// The cell of the board that is nearest to a point.
    pub(super) fn nearest(&self, point: Pos2) -> Cell {
        let place = (point - self.origin) / self.cell;
        let (row, column) = (place.y as usize, place.x as usize);
        Cell::new(row.min(self.size.height() - 1), column.min(self.size.width() - 1))
    }

    pub(super) fn cell_at(&self, point: Pos2) -> Option<Cell> {
        self.window.contains(point).then(|| self.nearest(point))
    }

    pub(super) fn row_clues(&self) -> Rect {
        Rect::from_min_max(self.window.min - vec2(self.margins.x, 0.0), self.window.left_bottom())
    }

    pub(super) fn column_clues(&self) -> Rect {
        let top_left = pos2(self.window.left(), self.window.top() - self.margins.y);
        Rect::from_min_max(top_left, self.window.right_top())
    }

    /// The line whose clue lies under a point.
    pub(super) fn clue_at(&self, point: Pos2) -> Option<Line> {
        let cell = self.nearest(point);
        let row = self.row_clues().contains(point).then(|| self.size.row(cell.row()));
        row.or(self.column_clues().contains(point).then(|| self.size.column(cell.column())))
    }

    /// The rows and the columns that show.
    pub(super) fn visible(&self) -> (Range<usize>, Range<usize>) {
        let (first, last) = (self.nearest(self.window.min), self.nearest(self.window.max));
        (first.row()..last.row() + 1, first.column()..last.column() + 1)
    }

    /// How many cells one sample stands for, where cells are smaller than can be seen.
    pub(super) fn stride(&self) -> usize {
        (1.0 / self.cell).ceil() as usize
    }
}
