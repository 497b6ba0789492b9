//! Thousands of short texts as one shape, which costs far less than a shape for each.

use std::sync::Arc;

use egui::epaint::Vertex;
use egui::{Color32, Galley, Mesh, Pos2, Shape};

#[derive(Default)]
pub(super) struct Lettering {
    glyphs: Mesh,
    /// Any one of the texts. Glyphs can be placed in the font's texture only at the end of the frame,
    /// and only those of a galley are, so a copy of this one carries them all.
    carrier: Option<Arc<Galley>>,
}

impl Lettering {
    /// Adds a text of one row, on whole pixels so that it is sharp.
    pub(super) fn add(&mut self, text: &Arc<Galley>, centre: Pos2, colour: Color32) {
        let Some(row) = text.rows.first() else { return };
        self.carrier.get_or_insert_with(|| text.clone());
        let (scale, corner) = (text.pixels_per_point, centre - row.visuals.mesh_bounds.center());
        let snapped = |place: f32| (place * scale + 0.5) as i32 as f32 / scale;
        let shift = egui::vec2(snapped(corner.x), snapped(corner.y));
        let (mesh, first) = (&row.visuals.mesh, self.glyphs.vertices.len() as u32);
        let placed = |vertex: &Vertex| Vertex { pos: vertex.pos + shift, color: colour, ..*vertex };
        self.glyphs.vertices.extend(mesh.vertices.iter().map(placed));
        self.glyphs.indices.extend(mesh.indices.iter().map(|index| first + index));
    }

    pub(super) fn into_shape(self) -> Shape {
        let Some(mut galley) = self.carrier.map(Arc::unwrap_or_clone) else { return Shape::Noop };
        let bounds = self.glyphs.calc_bounds();
        (galley.rect, galley.mesh_bounds) = (bounds, bounds);
        (galley.num_vertices, galley.num_indices) =
            (self.glyphs.vertices.len(), self.glyphs.indices.len());
        galley.rows.truncate(1);
        galley.rows[0].pos = Pos2::ZERO;
        let visuals = &mut Arc::make_mut(&mut galley.rows[0].row).visuals;
        (visuals.mesh, visuals.mesh_bounds) = (self.glyphs, bounds);
        Shape::galley(Pos2::ZERO, galley.into(), Color32::WHITE)
    }
}
