//! The board on the screen. It knows no family: it paints a [`Scene`] and gives back [`Input`].

mod board;
mod camera;
mod chips;
mod controls;
mod input;
mod lettering;
mod margins;
mod pen;
mod raster;
mod sample;
mod scene;

use egui::{Painter, Rect, Response, Role, Sense, StrokeKind, Ui, Vec2, WidgetInfo, vec2};
use gridwright_core::{Axis, Cell, Line, Size};

use crate::families::Family;
use crate::look::Theme;
pub(crate) use board::Samples;
use camera::{Camera, Projection, Stage};
pub(crate) use chips::spell_out;
pub(crate) use input::{Input, Stroke};
pub(crate) use pen::{Pen, SMALLEST_TEXT};
pub(crate) use sample::Sample;
pub(crate) use scene::{Content, Highlight, Origin, Overlay, Scene};

/// The middle of a cell, for a [`Pen`].
pub(crate) const CENTRE: Vec2 = vec2(0.5, 0.5);

#[derive(Default)]
pub(crate) struct Canvas {
    camera: Camera,
    /// As last laid out.
    stage: Option<Stage>,
    cursor: Cell,
    /// The cursor hides while the mouse is in use, unless typing needs it.
    shows_cursor: bool,
    hovered: Option<Cell>,
    stroke: Option<Stroke>,
    strokes: u64,
    /// A click that closes a menu does not also paint.
    had_popup: bool,
}

impl Canvas {
    pub(crate) fn id() -> egui::Id {
        egui::Id::unique("board")
    }

    /// Takes up the rest of the `ui`, and follows zooming and panning.
    pub(crate) fn lay_out(&mut self, ui: &mut Ui, size: Size, family: &dyn Family) -> Response {
        let view = ui.available_rect_before_wrap();
        ui.advance_cursor_after_rect(view);
        let response = ui.interact(view, Self::id(), Sense::click_and_drag());
        let mut stage = Stage {
            view,
            size,
            clue_room: vec2(
                family.clue_room(Axis::Row) as f32,
                family.clue_room(Axis::Column) as f32,
            ),
            clue_width: family.clue_width(),
            pixels_per_point: ui.pixels_per_point(),
        };
        match self.stage {
            Some(old) if old.size != size => {
                *self = Self { strokes: self.strokes, ..Self::default() }
            }
            // The board must not move under a stroke, nor twitch as clues come and go.
            Some(old) if self.stroke.is_some() => {
                (stage.clue_room, stage.clue_width) = (old.clue_room, old.clue_width);
            }
            Some(old) => {
                stage.clue_room = stage.clue_room.max(old.clue_room);
                stage.clue_width = stage.clue_width.max(old.clue_width);
            }
            None => {}
        }
        self.stage = Some(stage);
        self.navigate(ui, &response, &stage);
        self.scroll_bars(ui, &stage);
        response
    }

    /// What the user did to the board in this frame.
    pub(crate) fn read(&mut self, ui: &Ui, response: &Response) -> Vec<Input> {
        let Some(stage) = self.stage else { return Vec::new() };
        let inputs = self.read_events(ui, response, &stage);
        self.had_popup = ui.any_popup_open();
        inputs
    }

    pub(crate) fn paint(&mut self, ui: &Ui, response: &Response, scene: &Scene, takes_input: bool) {
        let Some(projection) = self.projection() else { return };
        let (painter, theme) = (ui.painter_at(response.rect), Theme::of(ui));
        self.hovered = response.hover_pos().and_then(|point| projection.cell_at(point));
        let is_live = takes_input && !scene.overlay.is_finished;
        let shows_cursor = is_live && (self.shows_cursor || scene.family.is_typed());
        let pointed = self.pointed().filter(|_| is_live);
        let lines =
            pointed.map(|cell| [scene.size.row(cell.row()), scene.size.column(cell.column())]);

        board::paint(&painter, &projection, scene);
        margins::paint(&painter, &projection, scene, lines.as_ref().map_or(&[], |lines| lines));
        let on_board = painter.with_clip_rect(projection.window.expand(2.0));
        if let Some(cell) = self.hovered.filter(|_| is_live) {
            on_board.rect_filled(projection.rect(cell), 0, theme.accent.gamma_multiply(0.18));
        }
        if shows_cursor {
            let rect = projection.rect(self.cursor);
            if let Some(tools) = scene.overlay.tools {
                let mut pen = Pen::new(&on_board, None);
                pen.rect = rect;
                scene.family.draw_cursor(self.cursor, tools, &mut pen);
            }
            on_board.rect_stroke(rect, 2, (2.5, theme.accent), StrokeKind::Middle);
        }

        let describe = |cell| scene.family.describe(cell, (scene.content)(cell));
        response.widget_info(|| {
            let label = format!("Board, {}: {}", self.cursor, describe(self.cursor));
            WidgetInfo::labeled(Role::Canvas, true, label)
        });
        let is_shortened = |digits: &str| digits.len() as f32 > projection.cell / 14.0;
        let clue = response.hover_pos().and_then(|point| projection.clue_at(point));
        if let Some(line) = clue.filter(|&line| self.is_hard_to_read(scene.family, line)) {
            response.clone().on_hover_ui_at_pointer(|ui| spell_out(ui, scene, line));
        } else if let Some(cell) = self.hovered
            && scene.family.is_typed()
            && describe(cell).split(|letter: char| !letter.is_ascii_digit()).any(is_shortened)
        {
            response.clone().on_hover_text_at_pointer(describe(cell));
        }
    }

    fn projection(&self) -> Option<Projection> {
        let mut camera = self.camera;
        self.stage.map(|stage| camera.project(&stage))
    }

    /// The cursor, on a board that may have been resized since it was last laid out.
    pub(crate) fn cursor(&self, size: Size) -> Cell {
        if size.contains(self.cursor) { self.cursor } else { Cell::default() }
    }

    /// The cell that the user is looking at: the cursor's while the keys are in use.
    pub(crate) fn pointed(&self) -> Option<Cell> {
        if self.shows_cursor { Some(self.cursor) } else { self.hovered }
    }

    pub(crate) fn move_cursor(&mut self, cell: Cell) {
        self.cursor = cell;
    }

    pub(crate) fn stroke(&self) -> Option<&Stroke> {
        self.stroke.as_ref()
    }

    pub(crate) fn cell_rect(&self, cell: Cell) -> Option<Rect> {
        self.projection().map(|projection| projection.rect(cell))
    }

    /// The line whose clue was just clicked.
    pub(crate) fn clicked_clue(&self, response: &Response) -> Option<Line> {
        let point = response.interact_pointer_pos().filter(|_| response.clicked())?;
        let projection = self.projection().filter(|projection| projection.margins != Vec2::ZERO)?;
        projection.clue_at(point)
    }

    pub(crate) fn clue_rect(&self, line: Line) -> Option<Rect> {
        self.projection().map(|projection| margins::strip(&projection, line))
    }

    pub(crate) fn is_hard_to_read(&self, family: &dyn Family, line: Line) -> bool {
        self.projection()
            .is_some_and(|projection| margins::is_hard_to_read(&projection, family, line))
    }

    pub(crate) fn zoom(&mut self, factor: f32) {
        if let Some(stage) = &self.stage {
            self.camera.zoom(stage, factor, stage.view.center());
        }
    }

    pub(crate) fn fit(&mut self) {
        self.camera = Camera::default();
    }

    pub(crate) fn reveal(&mut self, cell: Cell) {
        if let Some(stage) = &self.stage {
            self.camera.reveal(stage, cell);
        }
    }
}

/// Paints a board with no clues beside it, as large as fits.
pub(crate) fn thumbnail(painter: &Painter, view: Rect, scene: &Scene) {
    let pixels_per_point = painter.pixels_per_point();
    let stage =
        Stage { view, size: scene.size, clue_room: Vec2::ZERO, clue_width: 1.0, pixels_per_point };
    board::paint(painter, &Camera::default().project(&stage), scene);
}
