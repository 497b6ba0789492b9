//! Painting very many plain rectangles as one texture.

use egui::cache::FramePublisher;
use egui::epaint::Vertex;
use egui::{Color32, ColorImage, Mesh, Painter, Rect, TextureHandle, TextureOptions, pos2};
use gridwright_core::Axis;

/// The textures of the last frame by their content, so that none can be stale and an image that has
/// not changed is not sent to the graphics card again.
type Textures = FramePublisher<u64, TextureHandle>;

/// Stretches an image over `rect`, with each of its rows lying along `axis`.
pub(super) fn paint(painter: &Painter, rect: Rect, axis: Axis, image: ColorImage) {
    let (context, key) = (painter.ctx(), egui::util::hash((image.size, image.as_raw())));
    let kept = context.memory_mut(|memory| memory.caches.cache::<Textures>().get(&key).cloned());
    let texture =
        kept.unwrap_or_else(|| context.load_texture("board", image, TextureOptions::NEAREST));

    let mut mesh = Mesh::with_texture(texture.id());
    for (x, y) in [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0), (1.0, 1.0)] {
        let uv = if axis == Axis::Row { pos2(x, y) } else { pos2(y, x) };
        mesh.vertices.push(Vertex { pos: rect.lerp_inside([x, y]), uv, color: Color32::WHITE });
    }
    mesh.indices.extend([0, 1, 2, 2, 1, 3]);
    painter.add(mesh);
    context.memory_mut(|memory| memory.caches.cache::<Textures>().set(key, texture));
}
