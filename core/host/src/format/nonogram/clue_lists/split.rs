//! The ways to part entries into a size and two lists, ranked by arithmetic: every clue fits its
//! line, and the two totals agree.

use std::cmp::Reverse;

use gridwright_core::nonogram::MAX_SIDE;

use super::outline::Entry;

type Clues<'e> = Vec<&'e [u16]>;

pub(super) struct Split<'e> {
    pub(super) lists: [Clues<'e>; 2],
    pub(super) rank: Rank,
    /// What else had to be assumed.
    pub(super) assumed: Option<&'static str>,
}

impl Split<'_> {
    pub(super) fn adds_up(&self) -> bool {
        self.rank.adds_up
    }
}

/// The evidence for a split, the strongest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    adds_up: bool,
    /// A stated size counts both lists.
    is_sized: bool,
    divider: Divider,
    /// Blank lines that have no use, or cells by which the totals differ.
    slack: Reverse<usize>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Divider {
    #[default]
    None,
    Gap,
    Mark,
}

const BLANKS: &str = "blank lines were taken for empty clues";
const COUNTS: &str = "the first line of each list was taken for its number of clues";

/// Every split that adds up, or that nearly does and that the layout supports.
///
/// `second` is where the second list starts, if that is known. Lists that are `named` leave no
/// room for a size line.
pub(super) fn all<'e>(
    entries: &'e [Entry],
    stated: &[usize],
    second: Option<usize>,
    is_named: bool,
) -> Vec<Split<'e>> {
    // Rows and columns, double-spaced.
    if entries.len() > 4 * MAX_SIDE + 8 {
        return Vec::new();
    }
    let mut splits = Body::new(entries, second, is_named).splits(stated);
    let mut heading = Vec::new();
    let clues = entries.iter().enumerate().filter_map(|(place, it)| Some((place + 1, it.clue()?)));
    for (end, numbers) in clues.take(if stated.is_empty() && !is_named { 3 } else { 0 }) {
        heading.extend(numbers.iter().map(|&number| usize::from(number)));
        // A contest's input may open with its number of puzzles.
        if let ([1, size @ ..], 3) | (size, 1 | 2) = (&heading[..], heading.len())
            && second.is_none_or(|second| second > end)
        {
            splits
                .extend(Body::new(&entries[end..], second.map(|it| it - end), false).splits(size));
        }
    }
    splits
}

/// The entries after any size line.
struct Body<'e> {
    entries: &'e [Entry],
    second: Option<usize>,
    is_named: bool,
    /// Whether each clue opens with its number of blocks.
    is_counted: bool,
}

impl<'e> Body<'e> {
    fn new(entries: &'e [Entry], second: Option<usize>, is_named: bool) -> Self {
        let mut clues = entries.iter().filter_map(Entry::clue);
        let counts =
            |clue: &[u16]| clue.first().is_some_and(|&it| usize::from(it) + 1 == clue.len());
        let is_counted =
            clues.clone().all(counts) && clues.any(|clue| !matches!(clue, [0] | [1, 1]));
        Self { entries, second, is_named, is_counted }
    }

    /// An entry's blocks, less its count or the zeros that pad or end it.
    fn blocks(&self, entry: &'e Entry) -> &'e [u16] {
        let mut blocks = entry.clue().map_or(&[][..], |it| &it[usize::from(self.is_counted)..]);
        while let [0, rest @ ..] | [rest @ .., 0] = blocks {
            blocks = rest;
        }
        blocks
    }

    fn splits(&self, stated: &[usize]) -> Vec<Split<'e>> {
        if self.entries.iter().any(|entry| self.blocks(entry).contains(&0)) {
            return Vec::new();
        }
        let mut splits = match *stated {
            [one, other] => self.sized([one, other]).chain(self.sized([other, one])).collect(),
            [side] => self.sized([side; 2]).collect(),
            _ => self.counted_lists().into_iter().chain(self.square()).collect::<Vec<_>>(),
        };
        if stated.len() < 2 {
            let has_side = |split: &Split| {
                stated.iter().all(|side| split.lists.iter().any(|it| it.len() == *side))
            };
            splits.extend(self.without_size().filter(has_side));
        }
        splits
    }

    /// The places where the second list may start: after `count` clues, or where the totals agree.
    fn places(&self, count: Option<usize>) -> Vec<usize> {
        const MOST: usize = 8;
        if let Some(second) = self.second {
            return vec![second];
        }
        let (half, mut sum) = (total(self.entries.iter().map(|it| self.blocks(it))), 0);
        let balances = |(_, entry): &(usize, &'e Entry)| {
            sum += 2 * total([self.blocks(entry)]);
            sum == half
        };
        let balanced = (1..).zip(self.entries).filter(balances).map(|(place, _)| place).take(MOST);
        let mut ends = (1..).zip(self.entries).filter(|(_, it)| it.clue().is_some()).map(|it| it.0);
        let mut places: Vec<_> =
            balanced.chain(count.and_then(|it| ends.nth(it.checked_sub(1)?))).collect();
        places.sort_unstable();
        places.dedup();
        places
    }

    fn divider(&self, place: usize) -> Divider {
        let (before, after) = self.entries.split_at(place);
        let is_no_clue = |entry: &&Entry| entry.clue().is_none();
        let run =
            before.iter().rev().take_while(is_no_clue).chain(after.iter().take_while(is_no_clue));
        let dividers = run.map(|it| if *it == Entry::Mark { Divider::Mark } else { Divider::Gap });
        dividers.chain(self.second.map(|_| Divider::Mark)).max().unwrap_or_default()
    }

    /// The clues alone.
    fn spaced(&self, entries: &'e [Entry]) -> Clues<'e> {
        entries.iter().filter(|it| it.clue().is_some()).map(|it| self.blocks(it)).collect()
    }

    /// The clues, with an empty one for each blank line.
    fn unspaced(&self, entries: &'e [Entry]) -> Clues<'e> {
        entries.iter().filter(|it| **it != Entry::Mark).map(|it| self.blocks(it)).collect()
    }

    /// The ways to find `count` clues, each with the blank lines that it has no use for.
    fn fillings(&self, entries: &'e [Entry], count: usize) -> Vec<(Clues<'e>, usize)> {
        let spaced = self.spaced(entries);
        if spaced.len() >= count {
            return Vec::from_iter((spaced.len() == count).then_some((spaced, 0)));
        }
        let all = self.unspaced(entries);
        let window = |start: usize| {
            let clues = all.get(start..start + count)?;
            let holds_all = total(clues.iter().copied()) == total(all.iter().copied());
            holds_all.then(|| (clues.to_vec(), all.len() - count))
        };
        [0, 1].into_iter().filter_map(window).collect()
    }

    fn sized(&self, counts: [usize; 2]) -> impl Iterator<Item = Split<'e>> + use<'e> {
        let mut splits = Vec::new();
        for place in self.places(Some(counts[0])) {
            let (before, after) = self.entries.split_at(place);
            let is_spaced = self.spaced(self.entries).len() == counts[0] + counts[1];
            for (first, spare) in self.fillings(before, counts[0]) {
                for (second, more) in self.fillings(after, counts[1]) {
                    let rank =
                        Rank { is_sized: true, slack: Reverse(spare + more), ..self.rank(place) };
                    splits.extend(self.judged(
                        [first.clone(), second],
                        rank,
                        (!is_spaced).then_some(BLANKS),
                    ));
                }
            }
        }
        splits.into_iter()
    }

    fn rank(&self, place: usize) -> Rank {
        Rank { divider: self.divider(place), ..Rank::default() }
    }

    fn without_size(&self) -> impl Iterator<Item = Split<'e>> + use<'e> {
        let inner = trimmed(self.entries);
        let blocks =
            Vec::from_iter(inner.split(|it| it.clue().is_none()).filter(|it| !it.is_empty()));
        let spells_empty = inner.iter().any(|it| it.clue().is_some() && self.blocks(it).is_empty());
        let mut splits = Vec::new();
        for place in
            self.places(Some(blocks.first().map_or(0, |it| it.len())).filter(|_| blocks.len() == 2))
        {
            let rank = self.rank(place);
            if blocks.len() > 1 && rank.divider == Divider::None {
                continue;
            }
            let halves = <[_; 2]>::from(self.entries.split_at(place)).map(trimmed);
            splits.extend(self.judged(halves.map(|it| self.spaced(it)), rank, None));
            if !spells_empty && !halves.into_iter().all(is_evenly_spaced) {
                splits.extend(self.judged(halves.map(|it| self.unspaced(it)), rank, Some(BLANKS)));
            }
        }
        splits.into_iter()
    }

    /// A square board with nothing between its lists, and blank lines for its empty clues.
    fn square(&self) -> Option<Split<'e>> {
        let inner = trimmed(self.entries);
        let is_bare = self.second.is_none() && !inner.contains(&Entry::Mark);
        let halves = <[_; 2]>::from(inner.split_at(inner.len() / 2)).map(|it| self.unspaced(it));
        (is_bare && inner.len().is_multiple_of(2) && inner.contains(&Entry::Gap))
            .then(|| self.judged(halves, Rank::default(), Some(BLANKS)))?
    }

    /// Two lists that each open with their number of clues. In short ones that is mere chance.
    fn counted_lists(&self) -> Option<Split<'e>> {
        const LEAST: usize = 5;
        let clues = self.spaced(self.entries);
        let (&&[count], rest) = clues.split_first()? else { return None };
        let (first, [[other], second @ ..]) = rest.split_at_checked(count.into())? else {
            return None;
        };
        let is_counted =
            second.len() == usize::from(*other) && first.len().min(second.len()) >= LEAST;
        let rank = Rank { is_sized: true, ..Rank::default() };
        is_counted.then(|| self.judged([first.into(), second.into()], rank, Some(COUNTS)))?
    }

    fn judged(
        &self,
        lists: [Clues<'e>; 2],
        rank: Rank,
        assumed: Option<&'static str>,
    ) -> Option<Split<'e>> {
        let [first, second] = &lists;
        let misfits = |clues: &Clues, room| {
            clues.iter().filter(|it| total([**it]) + it.len() > room + 1).count()
        };
        let misfits = misfits(first, second.len()) + misfits(second, first.len());
        let [one, other] = [first, second].map(|clues| total(clues.iter().copied()));
        let (lines, excess) = (first.len() + second.len(), one.abs_diff(other));
        // Lines of nothing but 0 and 1 are likelier to be a board.
        let is_bits = || {
            rank.divider == Divider::None
                && lists.iter().flatten().all(|it| it.iter().all(|&n| n == 1))
        };
        let is_slight = first.len().min(second.len()) < 2 || (!rank.is_sized && is_bits());
        if one.min(other) == 0 || (is_slight && !self.is_named) {
            return None;
        }
        if misfits == 0 && excess == 0 {
            return Some(Split { lists, rank: Rank { adds_up: true, ..rank }, assumed });
        }
        // Clues with a slip in them are still a puzzle, but any other numbers are not.
        let is_near = misfits == 0
            && lines >= 6
            && 8 * excess <= one
            && (rank.is_sized || rank.divider > Divider::None);
        let is_meant = is_near || (self.is_named && 4 * misfits <= lines);
        let rank = Rank { slack: Reverse(excess), ..rank };
        (is_meant && assumed.is_none()).then_some(Split { lists, rank, assumed })
    }
}

fn total<'e>(clues: impl IntoIterator<Item = &'e [u16]>) -> usize {
    clues.into_iter().flatten().map(|&length| usize::from(length)).sum()
}

/// From the first clue to the last.
fn trimmed(entries: &[Entry]) -> &[Entry] {
    let is_clue = |entry: &Entry| entry.clue().is_some();
    let ends = entries.iter().position(is_clue).zip(entries.iter().rposition(is_clue));
    ends.map_or(&[], |(first, last)| &entries[first..=last])
}

/// Whether any blank lines come after every clue, or after every five or ten.
fn is_evenly_spaced(entries: &[Entry]) -> bool {
    let groups = Vec::from_iter(entries.split(|entry| *entry == Entry::Gap).map(<[_]>::len));
    let Some((last, others)) = groups.split_last() else { return true };
    others.is_empty()
        || [1, 5, 10].iter().any(|size| last <= size && others.iter().all(|it| it == size))
}
