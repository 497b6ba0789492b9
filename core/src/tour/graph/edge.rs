//! The numbering of vertices and edges.

use bytemuck::{Pod, Zeroable};

/// A cell's place in reading order; the light hub and the dark hub come after the cells.
pub(in crate::tour) type Vertex = usize;

/// A possible step: four times its first vertex, plus 0 for rightwards, 1 for downwards or 2 for
/// the step to a hub. The hubs are joined by the light one's rightward edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub(in crate::tour) struct Edge(u32);

impl Edge {
    /// Stands in for an edge that the board does not have. It is always barred.
    pub(in crate::tour) const NOWHERE: Self = Self(3);

    pub(in crate::tour) const fn right_of(vertex: Vertex) -> Self {
        Self(4 * vertex as u32)
    }

    pub(in crate::tour) const fn below(vertex: Vertex) -> Self {
        Self(4 * vertex as u32 + 1)
    }

    pub(super) const fn end_at(vertex: Vertex) -> Self {
        Self(4 * vertex as u32 + 2)
    }

    pub(in crate::tour) const fn at(index: usize) -> Self {
        Self(index as u32)
    }

    pub(in crate::tour) const fn index(self) -> usize {
        self.0 as usize
    }

    pub(in crate::tour) const fn is_end(self) -> bool {
        self.0 % 4 == 2
    }
}
