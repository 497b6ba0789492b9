//! Small random puzzles of every family, with all their solutions.

use gridwright_core::{Axis, Cell, Line, Size};
use gridwright_host::document::{
    Binary, Colour, Ends, Grid, Kind, Nonogram, Puzzle, Runs, Solution, Square, SumBoard, Tour,
};
use gridwright_host::solve::{Goal, Request, Workspace};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// The families whose solutions can be listed.
pub(super) const LISTABLE: [Kind; 5] =
    [Kind::Nonogram, Kind::Runs, Kind::Binary, Kind::Kakuro, Kind::Tour];

const MOST_SOLUTIONS: u64 = 400;

pub(super) struct Dice(TestRng);

impl Dice {
    pub(super) fn new() -> Self {
        Self(TestRng::deterministic_rng(RngAlgorithm::ChaCha))
    }

    pub(super) fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound)
    }

    pub(super) fn chance(&mut self, percent: usize) -> bool {
        self.below(100) < percent
    }

    pub(super) fn cell(&mut self, size: Size) -> Cell {
        size.cell_at(self.below(size.area()))
    }

    fn size(&mut self, least: usize, most: usize) -> Size {
        let [width, height] = [(); 2].map(|()| least + self.below(most + 1 - least));
        Size::new(width, height).unwrap()
    }

    /// A puzzle, which may have no solution, one or many.
    pub(super) fn puzzle(&mut self, kind: Kind) -> Puzzle {
        match kind {
            Kind::Nonogram => Puzzle::Nonogram(self.nonogram()),
            Kind::Runs => Puzzle::Runs(self.runs()),
            Kind::Binary => {
                let size = self.size(2, 7);
                let givens = Grid::from_fn(size, |_| self.chance(22).then(|| self.below(2) as u8));
                let mut binary = Binary::new(givens);
                binary.distinct_lines = Some(self.chance(70));
                Puzzle::Binary(binary)
            }
            Kind::Kakuro => Puzzle::Kakuro(self.sums(9, |sum, entry| sum + entry)),
            Kind::XorKakuro => Puzzle::XorKakuro(self.sums(200, |sum, entry| sum ^ entry)),
            _ => Puzzle::Tour(self.tour()),
        }
    }

    /// Some puzzles with all their solutions.
    pub(super) fn solved(&mut self, kind: Kind, count: usize) -> Vec<(Puzzle, Vec<Solution>)> {
        let (mut workspace, all) = (Workspace::new(), Request::new(Goal::List(MOST_SOLUTIONS)));
        let cases = std::iter::repeat_with(|| {
            let puzzle = self.puzzle(kind);
            let outcome = workspace.run(&puzzle, &all).unwrap();
            let is_wanted = !outcome.solutions.is_empty() || self.chance(25);
            outcome.count.filter(|_| is_wanted).map(|_| (puzzle, outcome.solutions))
        });
        cases.flatten().take(count).collect()
    }

    fn nonogram(&mut self) -> Nonogram {
        let (size, filled) = (self.size(1, 10), 25 + self.below(40));
        let colours = [1, 1, 2, 3][self.below(4)];
        let paint = |_| u8::from(self.chance(filled)) * (1 + self.below(colours) as u8);
        let picture = Grid::from_fn(size, paint);
        let inks = [[255; 3], [0; 3], [255, 0, 0], [0, 0, 255]].map(Colour);
        let mut nonogram = Nonogram::from_picture(picture, inks[..=colours].to_vec());
        if self.chance(25) {
            nonogram.columns.swap(self.below(size.width()), self.below(size.width()));
        }
        if self.chance(25) {
            nonogram.givens[self.cell(size)] = Some(self.below(colours + 1) as u8);
        }
        nonogram
    }

    fn runs(&mut self) -> Runs {
        let size = self.size(1, 6);
        let picture = Grid::from_fn(size, |_| self.below(2) as u8);
        let mut runs = Runs::from_picture(picture.clone());
        runs.givens =
            picture.map(|&value| self.chance(30).then(|| value ^ u8::from(self.chance(8))));
        runs
    }

    fn sums(&mut self, most: usize, add: fn(u64, u64) -> u64) -> SumBoard {
        let size = self.size(2, 6);
        let mut entries = Grid::filled(size, 0);
        for cell in size.cells().filter(|cell| cell.row() > 0 && cell.column() > 0) {
            let entry = 1 + self.below(most) as u64;
            let mut near = size.row(cell.row()).cells().chain(size.column(cell.column()).cells());
            if near.all(|other| entries[other] != entry) && self.chance(92) {
                entries[cell] = entry;
            }
        }
        SumBoard::new(Grid::from_fn(size, |cell| {
            let [down, across] = [Axis::Column, Axis::Row].map(|axis| {
                let after = Line::new(axis, cell, 9).cells().skip(1);
                let run =
                    after.map_while(|cell| entries.get(cell).copied().filter(|&entry| entry > 0));
                let clue = run.reduce(add).filter(|_| self.chance(95));
                clue.map(|clue| clue + u64::from(self.chance(2)))
            });
            match entries[cell] {
                0 => Square::Black { down, across },
                entry => Square::White(self.chance(10).then_some(entry)),
            }
        }))
    }

    fn tour(&mut self) -> Tour {
        let size = self.size(1, 7);
        let mut tour = Tour::new(Grid::from_fn(size, |_| self.chance(10)));
        let ends = [self.cell(size), self.cell(size)];
        tour.ends = [Ends::Closed, Ends::Between(ends[0], ends[1]), Ends::Open][self.below(3)];
        ends.into_iter().for_each(|end| tour.holes[end] = false);
        tour
    }
}
