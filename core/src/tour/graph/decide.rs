//! Deciding edges and taking that back, and the two rules that force decisions: every vertex has
//! two steps, and no loop closes early.

use super::{BARRED, Edge, Graph, LINKED, Node, Vertex};
use crate::event::{Unwatched, Watcher};
use crate::{Cause, Event};

/// What was decided cannot be part of a tour.
pub(in crate::tour) struct Contradiction;

impl Graph<'_> {
    /// Drops the rule that no loop closes early, as a beginner would. Nothing can then be undone.
    pub(in crate::tour) fn overlook_loops(&mut self) {
        self.bars_loops = false;
    }

    /// The length of the trail, to [`undo`](Self::undo) back to.
    pub(in crate::tour) fn decided(&self) -> usize {
        self.decided
    }

    pub(in crate::tour) fn decision(&self, place: usize) -> Edge {
        self.trail[place]
    }

    /// Rules out an undecided edge.
    #[inline]
    pub(in crate::tour) fn bar(&mut self, edge: Edge, cause: Cause, watcher: &mut impl Watcher) {
        self.record(edge, BARRED);
        self.report(edge, false, cause, watcher);
    }

    /// Takes an undecided edge into the tour, and bars the edge that would close a loop too soon.
    pub(in crate::tour) fn link(
        &mut self,
        edge: Edge,
        cause: Cause,
        watcher: &mut impl Watcher,
    ) -> Result<(), Contradiction> {
        let [one, other] = self.ends_of(edge);
        if self.missing_at(one) == 0 || self.missing_at(other) == 0 {
            return Err(Contradiction);
        }
        let (head, tail) = (self.nodes[one].far_end, self.nodes[other].far_end);
        self.nodes[head.into()].far_end = tail;
        self.nodes[tail.into()].far_end = head;
        self.nodes[one].missing -= 1;
        self.nodes[other].missing -= 1;
        self.missing -= 1;
        self.record(edge, LINKED);
        self.report(edge, true, cause, watcher);
        let closing = self.edge_between(head.into(), tail.into());
        if self.bars_loops && self.missing > 1 && closing != Edge::NOWHERE {
            self.bar(closing, Cause::Forced, watcher);
        }
        Ok(())
    }

    fn edge_between(&self, one: Vertex, other: Vertex) -> Edge {
        let cell = one.min(other);
        let leads_there = |&edge: &Edge| self.across(edge, cell) == one.max(other);
        [Edge::right_of(cell), Edge::below(cell), Edge::end_at(cell)]
            .into_iter()
            .find(|edge| self.is_undecided(*edge) && leads_there(edge))
            .unwrap_or(Edge::NOWHERE)
    }

    #[inline]
    fn record(&mut self, edge: Edge, state: u8) {
        self.states[edge.index()] = state;
        for vertex in self.ends_of(edge) {
            self.nodes[vertex].undecided -= 1;
        }
        self.trail[self.decided] = edge;
        self.decided += 1;
    }

    /// Takes back every decision after the first `decided`.
    pub(in crate::tour) fn undo(&mut self, decided: usize, watcher: &mut impl Watcher) {
        while self.decided > decided {
            self.decided -= 1;
            let edge = self.trail[self.decided];
            let was_linked = self.is_linked(edge);
            self.add_edge(edge);
            if was_linked {
                self.missing += 1;
                for vertex in self.ends_of(edge) {
                    let node = &mut self.nodes[vertex];
                    node.missing += 1;
                    let far_end = if node.missing == 2 { vertex } else { node.far_end.into() };
                    self.nodes[far_end].far_end = vertex as u16;
                }
            }
            self.report(edge, was_linked, Cause::Retreat, watcher);
        }
        self.followed = self.followed.min(decided);
    }

    /// The same, where the rules had not been applied to what is left.
    pub(in crate::tour) fn start_over(&mut self, decided: usize) {
        self.undo(decided, &mut Unwatched);
        (self.followed, self.unseen) = (0, self.vertices());
    }

    #[inline]
    fn report<W: Watcher>(&self, edge: Edge, is_link: bool, cause: Cause, watcher: &mut W) {
        if !W::WATCHING {
            return;
        }
        let cells = self.ends_of(edge).map(|vertex| self.size.cell_at(vertex));
        let [from, to] = cells;
        if is_link && self.size.contains(to) {
            watcher.see(|| Event::Linked { from, to, cause });
        }
        for cell in cells.into_iter().filter(|&cell| self.size.contains(cell)) {
            watcher.see(|| Event::Changed { cell, candidates: self.candidates(cell), cause });
        }
    }

    /// Applies the rules in one more place. False if they have nothing left to show.
    #[inline]
    pub(in crate::tour) fn deduce(
        &mut self,
        watcher: &mut impl Watcher,
    ) -> Result<bool, Contradiction> {
        if self.followed < self.decided {
            self.followed += 1;
            let [one, other] = self.ends_of(self.trail[self.followed - 1]);
            self.keep_two_steps(one, watcher)?;
            self.keep_two_steps(other, watcher)?;
        } else if self.unseen > 0 {
            self.unseen -= 1;
            self.keep_two_steps(self.vertices() - 1 - self.unseen, watcher)?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// Applies the rules until they have nothing left to show.
    pub(in crate::tour) fn settle(
        &mut self,
        watcher: &mut impl Watcher,
    ) -> Result<(), Contradiction> {
        while self.deduce(watcher)? {}
        Ok(())
    }

    /// A vertex with its two steps takes no more, and one with no edges to spare takes them all.
    #[inline]
    fn keep_two_steps(
        &mut self,
        vertex: Vertex,
        watcher: &mut impl Watcher,
    ) -> Result<(), Contradiction> {
        let Node { undecided, missing, .. } = self.nodes[vertex];
        if undecided < missing.into() {
            return Err(Contradiction);
        }
        if undecided == 0 || missing > 0 && undecided > missing.into() {
            return Ok(());
        }
        let mut place = 0;
        while let Some(edge) = self.edge_at(vertex, place) {
            match self.is_undecided(edge) {
                true if missing == 0 => self.bar(edge, Cause::Forced, watcher),
                true => self.link(edge, Cause::Forced, watcher)?,
                false => {}
            }
            place += 1;
        }
        Ok(())
    }
}
