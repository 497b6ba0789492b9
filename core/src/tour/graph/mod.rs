//! The steps that a tour takes, cannot take and might take.
//!
//! Every kind of tour is made one cycle. A path's ends step off the board to a *hub* of the other
//! colour, and if both hubs are in use they are joined. The graph thus stays two-coloured.

mod decide;
mod edge;

use bytemuck::{Pod, Zeroable};
pub(super) use decide::Contradiction;
pub(super) use edge::{Edge, Vertex};

use super::survey::{colour_of, survey};
use super::{DOWN, Ends, LEFT, Puzzle, RIGHT, UP};
use crate::event::Unwatched;
use crate::fault::{Fault, tables_of};
use crate::memory::{Arena, bytes_of};
use crate::table::Table;
use crate::{Candidates, Cause, Cell, Refutation, Size};

/// Beside the four sides of a cell: the step to a hub, which makes the cell an end.
pub(super) const END: u8 = 16;

const BARRED: u8 = 0;
const UNDECIDED: u8 = 1;
const LINKED: u8 = 2;

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct Node {
    /// At the end of a linked stretch, the stretch's other end. Inside one it keeps its last
    /// value, which is what undoing needs.
    far_end: u16,
    undecided: u16,
    /// The steps still to be linked here: two at first, and none for a hole.
    missing: u8,
    colour: u8,
}

/// The state of every edge, with a trail for taking decisions back.
pub(super) struct Graph<'m> {
    size: Size,
    nodes: Table<'m, Node>,
    states: Table<'m, u8>,
    trail: Table<'m, Edge>,
    decided: usize,
    /// The vertices that the rules have yet to look at for the first time.
    unseen: usize,
    /// The rules have been applied round this much of the trail.
    followed: usize,
    /// The steps still to be linked.
    missing: usize,
    has_hubs: bool,
    bars_loops: bool,
    refutation: Option<Refutation>,
}

tables_of!(for Graph<'_>: nodes, states, trail);

impl<'m> Graph<'m> {
    pub(super) const fn vertices_of(size: Size) -> usize {
        size.area() + 2
    }

    pub(super) const fn memory_needed(size: Size) -> usize {
        let vertices = Self::vertices_of(size);
        bytes_of::<Node>(vertices) + bytes_of::<u8>(4 * vertices) + bytes_of::<Edge>(3 * vertices)
    }

    pub(super) fn new(puzzle: &Puzzle<'_>, arena: &mut Arena<'m>) -> Self {
        let size = puzzle.size();
        let fault = Fault::default();
        let ends = survey(puzzle, arena.reborrow(), &fault);
        let mut graph = Self::empty(size, arena);
        (graph.has_hubs, graph.refutation) = (puzzle.ends() != Ends::Closed, ends.err());
        graph.nodes.fault().inherit(&fault);
        // The tour of a lone cell has no steps, so it is complete already.
        if puzzle.free_cells().nth(1).is_some() {
            graph.lay_out(puzzle, ends.unwrap_or_default());
        }
        graph
    }

    /// A graph with no vertex in use.
    #[inline]
    pub(super) fn empty(size: Size, arena: &mut Arena<'m>) -> Self {
        let vertices = Self::vertices_of(size);
        Self {
            size,
            nodes: arena.filled(vertices, Node::default()),
            states: arena.filled(4 * vertices, BARRED),
            trail: arena.take(3 * vertices),
            decided: 0,
            unseen: vertices,
            followed: 0,
            missing: 0,
            has_hubs: false,
            bars_loops: true,
            refutation: None,
        }
    }

    /// Lays out another board for closed tours in a graph that began empty. It makes no survey: the
    /// caller keeps the colours in balance, and the rules or a search find whatever else is wrong.
    pub(super) fn reset(&mut self, puzzle: &Puzzle<'_>) {
        self.nodes.all_mut().fill(Node::default());
        self.states.all_mut().fill(BARRED);
        (self.decided, self.unseen, self.followed, self.missing) = (0, self.vertices(), 0, 0);
        self.bars_loops = true;
        self.lay_out(puzzle, [0; 2]);
    }

    fn lay_out(&mut self, puzzle: &Puzzle<'_>, [light_ends, dark_ends]: [u8; 2]) {
        let hub = self.size.area();
        for (colour, ends) in [(0, dark_ends), (1, light_ends)] {
            if ends > 0 {
                self.add_vertex(hub + colour, colour);
            }
        }
        if light_ends == 1 {
            self.add_edge(Edge::right_of(hub));
            let joined = self.link(Edge::right_of(hub), Cause::Forced, &mut Unwatched);
            debug_assert!(joined.is_ok(), "neither hub has a step yet");
        }
        for cell in puzzle.free_cells() {
            let (vertex, row, column) = (self.size.index_of(cell), cell.row(), cell.column());
            self.add_vertex(vertex, colour_of(cell));
            if puzzle.is_free(Cell::new(row, column + 1)) {
                self.add_edge(Edge::right_of(vertex));
            }
            if puzzle.is_free(Cell::new(row + 1, column)) {
                self.add_edge(Edge::below(vertex));
            }
            let may_end = match puzzle.ends() {
                Ends::Between(from, to) => cell == from || cell == to,
                _ => true,
            };
            if may_end && [light_ends, dark_ends].get(colour_of(cell)) > Some(&0) {
                self.add_edge(Edge::end_at(vertex));
            }
        }
    }

    fn add_vertex(&mut self, vertex: Vertex, colour: usize) {
        let node = &mut self.nodes[vertex];
        *node = Node { far_end: vertex as u16, missing: 2, colour: colour as u8, ..*node };
        self.missing += 1;
    }

    fn add_edge(&mut self, edge: Edge) {
        self.states[edge.index()] = UNDECIDED;
        for vertex in self.ends_of(edge) {
            self.nodes[vertex].undecided += 1;
        }
    }

    pub(super) fn size(&self) -> Size {
        self.size
    }

    /// The reason for having no tour that was plain from the start, if there is one.
    pub(super) fn refutation(&self) -> Option<Refutation> {
        self.refutation
    }

    pub(super) fn vertices(&self) -> usize {
        self.nodes.len()
    }

    /// Whether the linked steps are a tour.
    pub(super) fn is_complete(&self) -> bool {
        self.missing == 0
    }

    #[inline]
    pub(super) fn colour(&self, vertex: Vertex) -> u8 {
        self.nodes[vertex].colour
    }

    /// The steps still to be linked at a vertex.
    #[inline]
    pub(super) fn missing_at(&self, vertex: Vertex) -> u8 {
        self.nodes[vertex].missing
    }

    #[inline]
    pub(super) fn is_undecided(&self, edge: Edge) -> bool {
        self.states[edge.index()] == UNDECIDED
    }

    #[inline]
    pub(super) fn is_linked(&self, edge: Edge) -> bool {
        self.states[edge.index()] == LINKED
    }

    /// Every edge, barred ones included.
    pub(super) fn edges(&self) -> impl Iterator<Item = Edge> + use<> {
        (0..self.states.len()).map(Edge::at)
    }

    /// Whether each of the [`edges`](Self::edges) is linked.
    pub(super) fn links(&self) -> impl Iterator<Item = bool> {
        self.states.all().iter().map(|&state| state == LINKED)
    }

    #[inline]
    pub(super) fn ends_of(&self, edge: Edge) -> [Vertex; 2] {
        let first = edge.index() / 4;
        match edge.index() % 4 {
            0 => [first, first + 1],
            1 => [first, first + self.size.width()],
            _ => [first, self.size.area() + usize::from(self.colour(first) ^ 1)],
        }
    }

    #[inline]
    pub(super) fn across(&self, edge: Edge, from: Vertex) -> Vertex {
        let [one, other] = self.ends_of(edge);
        one + other - from
    }

    /// The edge in one of a vertex's places, or `None` past the last place.
    #[inline]
    pub(super) fn edge_at(&self, vertex: Vertex, place: usize) -> Option<Edge> {
        let (area, width) = (self.size.area(), self.size.width());
        if vertex >= area {
            return (self.has_hubs && place <= area).then(|| match place {
                _ if place == area => Edge::right_of(area),
                cell if self.colour(cell) != self.colour(vertex) => Edge::end_at(cell),
                _ => Edge::NOWHERE,
            });
        }
        match place {
            0 => Some(vertex.checked_sub(width).map_or(Edge::NOWHERE, Edge::below)),
            1 => Some(Edge::right_of(vertex)),
            2 => Some(Edge::below(vertex)),
            3 => Some(vertex.checked_sub(1).map_or(Edge::NOWHERE, Edge::right_of)),
            4 if self.has_hubs => Some(Edge::end_at(vertex)),
            _ => None,
        }
    }

    /// The edges of a vertex; a cell's come in the order of [`UP`] to [`LEFT`], then [`END`].
    #[inline]
    pub(super) fn edges_at(&self, vertex: Vertex) -> impl Iterator<Item = Edge> {
        (0..).map_while(move |place| self.edge_at(vertex, place))
    }

    /// The exits that a cell is sure to have, and those that it may have, [`END`] among them.
    pub(super) fn exits(&self, cell: Cell) -> (u8, u8) {
        let edges = self.edges_at(self.size.index_of(cell));
        edges.zip([UP, RIGHT, DOWN, LEFT, END]).fold((0, 0), |(sure, possible), (edge, exit)| {
            match self.states[edge.index()] {
                LINKED => (sure | exit, possible | exit),
                UNDECIDED => (sure, possible | exit),
                _ => (sure, possible),
            }
        })
    }

    /// The values that agree with what is decided round a cell.
    pub(super) fn candidates(&self, cell: Cell) -> Candidates {
        let (sure, possible) = self.exits(cell);
        if self.missing_at(self.size.index_of(cell)) == 0 {
            return Candidates::only(sure & !END);
        }
        let fits = |exits: &u8| exits & sure == sure && exits & !possible == 0;
        let pairs = (0..5).flat_map(|one| (0..one).map(move |other| 1 << one | 1 << other));
        Candidates::from_bits(pairs.filter(fits).fold(0, |set, exits| set | 1 << (exits & !END)))
    }
}
