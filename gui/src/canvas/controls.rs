//! Turning the pointer and the keys into [`Input`], zoom and pan.

use egui::{
    Event, EventFilter, InputState, Key, MouseWheelUnit, PointerButton, Pos2, Rect, Response,
    Sense, Ui, Vec2,
};
use gridwright_core::{Axis, Cell};

use super::camera::Extents;
use super::{Canvas, Input, Stroke};
use crate::look::Theme;

/// What a notch of the wheel multiplies the size of a cell by, and the points that it pans.
const NOTCH_ZOOM: f32 = 1.07;
const NOTCH_PAN: f32 = 50.0;

/// The zoom and the pan of this frame. A wheel, which turns in notches, zooms; a touchpad pans.
fn wheel_and_pinch(input: &InputState) -> (f32, Vec2) {
    let touch = input.multi_touch().map(|touch| (touch.zoom_delta, touch.translation_delta));
    let (mut zoom, mut pan) = touch.unwrap_or((1.0, Vec2::ZERO));
    for event in &input.events {
        match *event {
            Event::Zoom(factor) => zoom *= factor,
            Event::MouseWheel { unit, delta, modifiers, .. } => {
                let is_wheel = unit != MouseWheelUnit::Point;
                let points = if is_wheel { delta * NOTCH_PAN } else { delta };
                if modifiers.shift {
                    pan.x += points.x + points.y;
                } else if modifiers.command || modifiers.ctrl || is_wheel && !modifiers.alt {
                    zoom *= NOTCH_ZOOM.powf(points.y / NOTCH_PAN);
                    pan.x += points.x;
                } else {
                    pan += points;
                }
            }
            _ => {}
        }
    }
    (zoom, pan)
}

impl Canvas {
    pub(super) fn navigate(&mut self, ui: &Ui, response: &Response, extents: &Extents) {
        if let Some(pointer) = response.hover_pos() {
            let (zoom, pan) = ui.input(wheel_and_pinch);
            if zoom != 1.0 {
                self.camera.zoom(extents, zoom, pointer);
            }
            self.camera.pan(pan);
        }
        // The pointer takes over from the keys as soon as it moves.
        self.shows_cursor &=
            !response.hovered() || ui.input(|input| input.pointer.delta()) == Vec2::ZERO;
        if response.dragged_by(PointerButton::Middle) {
            self.camera.pan(response.drag_delta());
        }
    }

    pub(super) fn scroll_bars(&mut self, ui: &Ui, extents: &Extents) {
        let projection = self.camera.project(extents);
        let (board, window) = (projection.board(), projection.window);
        for (along, across, name) in [(0, 1, "Scroll sideways"), (1, 0, "Scroll up and down")] {
            let share = window.size()[along] / board.size()[along];
            if share > 0.995 {
                continue;
            }
            let (mut bar, edge) = (window, window.max[across] + extents.rulers[across]);
            bar.min[along] += (window.min[along] - board.min[along]) * share;
            bar.max[along] -= (board.max[along] - window.max[along]) * share;
            (bar.min[across], bar.max[across]) = (edge + 4.0, edge + 10.0);
            let response = ui.interact(bar.expand(3.0), ui.scope_id().with(name), Sense::DRAG);
            response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::ScrollBar, true, name));
            let mut pan = Vec2::ZERO;
            pan[along] = -response.drag_delta()[along] / share;
            self.camera.pan(pan);
            let strength = if response.hovered() || response.dragged() { 0.9 } else { 0.45 };
            ui.painter().rect_filled(bar, 3, Theme::of(ui).weak.gamma_multiply(strength));
        }
    }

    /// Pressing on the map brings that place to the middle of the window.
    pub(super) fn follow_map(&mut self, ui: &Ui, extents: &Extents) {
        let projection = self.camera.project(extents);
        let Some(map) = projection.map else { return };
        let response = ui.interact(map, ui.scope_id().with("map"), Sense::DRAG);
        response
            .widget_info(|| egui::WidgetInfo::labeled(egui::Role::Image, true, "Map of the board"));
        if let Some(point) = response.interact_pointer_pos() {
            let wanted = projection.board().lerp_inside((point - map.min) / map.size());
            self.camera.pan(projection.window.center() - wanted);
        }
    }

    /// A drag past the edge scrolls the board, the faster the further out it is, and goes on.
    fn scroll_under_drag(&mut self, ui: &Ui, extents: &Extents) -> Option<Input> {
        let pointer =
            ui.input(|input| input.pointer.latest_pos()).filter(|_| self.is_dragging())?;
        let before = self.camera.project(extents);
        let edge = before.window.clamp(pointer);
        let speed = |past: f32| if past == 0.0 { 0.0 } else { past.signum() * 120.0 + past * 10.0 };
        let (past, time) = (pointer - edge, ui.input(|input| input.stable_dt).clamp(0.01, 0.1));
        self.camera.pan(-egui::vec2(speed(past.x), speed(past.y)) * time);
        let after = self.camera.project(extents);
        if after.origin == before.origin {
            return None;
        }
        ui.request_repaint();
        self.extend(after.nearest(edge))
    }

    /// Reads the events one by one and in order, so that none is lost or misplaced in a slow frame.
    pub(super) fn read_events(
        &mut self,
        ui: &Ui,
        response: &Response,
        extents: &Extents,
    ) -> Vec<Input> {
        let mut inputs = Vec::new();
        for event in ui.input(|input| input.events.clone()) {
            let input = match event {
                Event::Text(text) if response.has_focus() => {
                    let digits = text.chars().filter_map(|digit| digit.to_digit(10));
                    inputs.extend(digits.map(|digit| Input::Digit(self.cursor, digit as u8)));
                    None
                }
                Event::Key { .. } if response.has_focus() => self.read_key(&event, extents),
                _ => self.read_pointer(&event, ui, response, extents),
            };
            inputs.extend(input);
        }
        inputs.extend(self.scroll_under_drag(ui, extents));
        // Only the longest of one stroke's forms needs making.
        inputs.dedup_by(|later, earlier| match (later, earlier) {
            (Input::Stroke(later), Input::Stroke(earlier)) if later.id == earlier.id => {
                std::mem::swap(later, earlier);
                true
            }
            _ => false,
        });
        let is_held = match self.is_dragging() {
            true => ui.input(|input| input.pointer.any_down()),
            false => response.has_focus(),
        };
        self.stroke.take_if(|_| !is_held);
        inputs
    }

    fn read_pointer(
        &mut self,
        event: &Event,
        ui: &Ui,
        response: &Response,
        extents: &Extents,
    ) -> Option<Input> {
        let projection = self.camera.project(extents);
        match *event {
            Event::PointerButton { button: PointerButton::Middle, .. } => None,
            Event::PointerButton { pos, button, pressed: true, .. } => {
                let is_on_top = ui.layer_id_at(pos).is_none_or(|layer| layer == ui.layer_id());
                let cell = projection.cell_at(pos).filter(|_| is_on_top && !self.had_popup)?;
                response.request_focus();
                self.shows_cursor = false;
                let half = Some(half_of(projection.rect(cell), pos));
                Some(self.begin(cell, button == PointerButton::Secondary, half))
            }
            Event::PointerButton { pressed: false, .. } => {
                self.stroke = None;
                None
            }
            Event::PointerMoved(pos) if self.is_dragging() => {
                self.extend(projection.nearest(projection.window.clamp(pos)))
            }
            _ => None,
        }
    }

    /// While the board has the keyboard, arrows do not move it on to another control.
    pub(crate) fn hold_arrow_keys(&self, ui: &Ui) {
        let held = EventFilter {
            horizontal_arrows: true,
            vertical_arrows: true,
            escape: true,
            ..Default::default()
        };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(Self::id(), held));
    }

    fn read_key(&mut self, event: &Event, extents: &Extents) -> Option<Input> {
        let &Event::Key { key, pressed, repeat, modifiers, .. } = event else { return None };
        let input = match key {
            Key::Space | Key::Enter | Key::X if !pressed => {
                self.stroke = None;
                return None;
            }
            _ if !pressed || modifiers.command => return None,
            Key::Space | Key::Enter | Key::X => {
                (!repeat).then(|| self.begin(self.cursor, key == Key::X, None))
            }
            Key::Backspace => Some(Input::Backspace(self.cursor)),
            Key::Delete => Some(Input::Clear(self.cursor)),
            _ => {
                let next = neighbour(self.cursor, key)?;
                if extents.size.contains(next) {
                    self.cursor = next;
                    self.camera.reveal(extents, next);
                }
                self.extend(self.cursor)
            }
        };
        self.shows_cursor = true;
        input
    }

    fn is_dragging(&self) -> bool {
        self.stroke.as_ref().is_some_and(|stroke| stroke.half.is_some())
    }

    fn begin(&mut self, cell: Cell, is_secondary: bool, half: Option<Axis>) -> Input {
        self.strokes += 1;
        self.cursor = cell;
        let id = egui::Id::unique(("stroke", self.strokes));
        let stroke = Stroke { id, points: vec![cell], is_secondary, half };
        Input::Stroke(self.stroke.insert(stroke).clone())
    }

    fn extend(&mut self, cell: Cell) -> Option<Input> {
        let stroke = self.stroke.as_mut().filter(|stroke| stroke.last() != cell)?;
        stroke.points.push(cell);
        self.cursor = cell;
        Some(Input::Stroke(stroke.clone()))
    }
}

fn half_of(cell: Rect, point: Pos2) -> Axis {
    let within = point - cell.min;
    if within.x >= within.y { Axis::Row } else { Axis::Column }
}

/// The cell that an arrow key leads to. Past the top or the left it is off every board.
fn neighbour(cell: Cell, key: Key) -> Option<Cell> {
    let (row, column) = (cell.row(), cell.column());
    Some(match key {
        Key::ArrowUp => Cell::new(row.wrapping_sub(1), column),
        Key::ArrowDown => Cell::new(row + 1, column),
        Key::ArrowLeft => Cell::new(row, column.wrapping_sub(1)),
        Key::ArrowRight => Cell::new(row, column + 1),
        _ => return None,
    })
}
