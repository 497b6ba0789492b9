//! Which of an outline's lists are the rows and the columns.

use gridwright_core::Axis;
use gridwright_core::nonogram::Block;

use super::outline::{Entry, List, Outline};
use super::split::{self, Split};
use crate::document::Document;
use crate::format::ReadError;
use crate::format::found::{self, Found, Note, Puzzles};
use crate::format::nonogram::{assemble, document, first_list};
use crate::format::text::{Label, Text, Trust, quoted};

/// The lists of one puzzle, as one run of entries.
struct Pair<'o> {
    outline: &'o Outline,
    entries: Vec<Entry>,
    /// Where the second list starts, if the text shows that.
    second: Option<usize>,
    /// What the first list is called.
    first: Option<Label>,
    sides: Vec<(Option<Axis>, u16)>,
    left_aside: Option<&'o List>,
    fault: Option<&'o ReadError>,
}

/// The puzzles in whichever of these outlines has the best reading.
pub(super) fn read(text: &Text, outlines: &[Outline]) -> Option<Puzzles> {
    let puzzles: Vec<Vec<Pair>> = outlines.iter().map(pairs).filter(|it| !it.is_empty()).collect();
    if let [set] = &puzzles[..]
        && set.len() > 1
    {
        let unread = || Err(ReadError::new("these two lists are not the clues of a nonogram"));
        let all = found::set(set.iter().map(|pair| choose(text, &[pair]).unwrap_or_else(unread)));
        return Some(all).filter(|all| all.iter().flatten().any(Result::is_ok));
    }
    let rivals = Vec::from_iter(puzzles.iter().filter(|it| it.len() == 1).flatten());
    Some(choose(text, &rivals)?.map(|found| vec![Ok(found)]))
}

fn pairs(outline: &Outline) -> Vec<Pair<'_>> {
    let (mut lists, mut sides) = (&outline.lists[..], outline.sides.clone());
    while let [size, rest @ ..] = lists
        && is_size_of(size, rest)
    {
        sides.extend(size.clues().flatten().map(|&side| (None, side)));
        lists = rest;
    }
    let named = named_lists(lists);
    let is_named = !named.is_empty();
    let chosen = if is_named { named } else { lists.iter().filter(|it| !is_picture(it)).collect() };
    if !is_named && chosen.len() > 2 {
        return Vec::new();
    }
    let is_chosen = |list: &List| chosen.iter().any(|&other| std::ptr::eq(list, other));
    let is_alone = chosen.len() <= 2;
    let left_aside = lists.iter().take_while(|_| is_alone).find(|list| !is_chosen(list));
    let pair = |two: &[&'_ List]| {
        let (first, second) = (two[0], two.get(1));
        let label = match (first.label, second.and_then(|second| second.label)) {
            (Some(a), Some(b)) if is_named => Some(Label { trust: a.trust.min(b.trust), ..a }),
            // One name alone may be a word of a title.
            (_, Some(Label { axis, trust: Trust::Name })) => Some(guess(other(axis))),
            (Some(Label { axis, trust: Trust::Name }), _) => Some(guess(axis)),
            _ => None,
        };
        let entries = two.iter().flat_map(|list| list.entries.iter().cloned()).collect();
        (entries, second.map(|_| first.entries.len()), label)
    };
    let pairs = chosen.chunks(2).map(|two| {
        let (entries, second, first) = pair(two);
        let fault = two.iter().find_map(|&list| list.fault.as_ref());
        let sides = if is_alone { sides.clone() } else { Vec::new() };
        Pair { outline, entries, second, first, sides, left_aside, fault }
    });
    pairs.filter(|pair| is_named || pair.fault.is_none()).collect()
}

/// Whether a list is only the number of clues in the next two, or in the next as a whole.
fn is_size_of(list: &List, rest: &[List]) -> bool {
    let sides = Vec::from_iter(list.clues().flatten().take(3).map(|&side| usize::from(side)));
    let counts = Vec::from_iter(rest.iter().take(3).map(|list| list.clues().count()));
    match (&sides[..], &counts[..]) {
        ([one, other], [all]) => one + other == *all,
        ([side], [all]) => 2 * side == *all && list.label.is_none(),
        // The next puzzle of a set has the same heading.
        ([_] | [_, _], [_, _, ..]) if list.label.is_none() || rest[1].name != list.name => {
            sides.iter().all(|side| counts.contains(side))
        }
        _ => false,
    }
}

fn other(axis: Axis) -> Axis {
    if axis == Axis::Row { Axis::Column } else { Axis::Row }
}

fn guess(axis: Axis) -> Label {
    Label { axis, trust: Trust::Direction }
}

/// The lists with the most telling names, if they are rows and columns by turns.
fn named_lists(lists: &[List]) -> Vec<&List> {
    let labels = || lists.iter().filter_map(|list| list.label);
    let best = [Axis::Row, Axis::Column]
        .map(|axis| labels().filter(|it| it.axis == axis).max_by_key(|it| it.trust));
    let named =
        Vec::from_iter(lists.iter().filter(|it| it.label.is_some() && best.contains(&it.label)));
    let is_like_first = |two: &[&List]| matches!(two, [a, b] if a.label != b.label && a.name == named[0].name && b.name == named[1].name);
    if named.chunks(2).all(is_like_first) { named } else { Vec::new() }
}

/// Whether a list is a board of 0 and 1, such as the solution.
fn is_picture(list: &List) -> bool {
    let mut numbers = list.clues().flatten();
    list.clues().any(|clue| clue.len() > 1 && clue.contains(&0)) && numbers.all(|&it| it <= 1)
}

impl Pair<'_> {
    fn side(&self, axis: Axis) -> Option<usize> {
        self.sides.iter().find(|side| side.0 == Some(axis)).map(|side| side.1.into())
    }

    fn splits(&self) -> Vec<Split<'_>> {
        let stated = match (self.side(Axis::Row), self.side(Axis::Column)) {
            (Some(height), Some(width)) => vec![height, width],
            _ => self.sides.iter().take(2).map(|side| side.1.into()).collect(),
        };
        let is_named = self.first.is_some() && self.second.is_some();
        let mut splits = split::all(&self.entries, &stated, self.second, is_named);
        // What was left aside may be the rest of a list.
        splits.retain(|split| split.adds_up() || self.left_aside.is_none());
        splits
    }

    fn found(&self, text: &Text, split: &Split) -> Result<Found, ReadError> {
        let [first, second] = split.lists.each_ref().map(Vec::len);
        let by_size = [Axis::Row, Axis::Column].into_iter().find(|&axis| {
            first != second
                && (self.side(axis) == Some(first) || self.side(other(axis)) == Some(second))
        });
        let sure =
            self.first.filter(|it| it.trust > Trust::Direction).map(|it| it.axis).or(by_size);
        let axis = sure.or(self.first.map(|label| label.axis)).unwrap_or(Axis::Row);
        let blocks = |clue: &&[u16]| clue.iter().map(|&it| Block::new(it.into(), 1)).collect();
        let [mut rows, mut columns] =
            split.lists.each_ref().map(|it| Vec::from_iter(it.iter().map(blocks)));
        if axis == Axis::Column {
            std::mem::swap(&mut rows, &mut columns);
        }
        let nonogram = assemble(text, rows, columns)?;
        let mut notes =
            Vec::from_iter(sure.is_none().then(|| first_list(&nonogram, axis)).flatten());
        notes.extend(split.assumed.map(Note::new));
        notes.extend(self.left_aside.map(|list| {
            let place = if list.name.is_empty() {
                "outside the lists".into()
            } else {
                format!("under {}", quoted(&list.name))
            };
            Note::new(format_args!("the numbers {place} were left aside"))
        }));
        let is_alone = self.outline.lists.len() <= 3;
        let metadata = if is_alone { self.outline.metadata.clone() } else { Default::default() };
        Ok(Found::new(Document { metadata, ..document(nonogram) }, notes))
    }
}

/// The one best reading of these rivals, or an error that names two.
fn choose(text: &Text, rivals: &[&Pair]) -> Option<Result<Found, ReadError>> {
    let whole = rivals.iter().filter(|pair| pair.fault.is_none());
    let mut splits =
        Vec::from_iter(whole.flat_map(|&pair| pair.splits().into_iter().map(move |it| (pair, it))));
    let Some(best) = splits.iter().map(|(_, split)| split.rank).max() else {
        let is_named = |pair: &&&Pair| pair.first.is_some_and(|it| it.trust == Trust::Name);
        return rivals
            .iter()
            .filter(is_named)
            .find_map(|pair| Some(Err(pair.fault?.clone().decisive())));
    };
    splits.retain(|(_, split)| split.rank == best);
    let (pair, split) = &splits[0];
    Some(match splits.iter().find(|(_, other)| other.lists != split.lists) {
        None => pair.found(text, split),
        Some((_, other)) => Err(ambiguous(split, other)),
    })
}

fn ambiguous(one: &Split, other: &Split) -> ReadError {
    let [one, other] = [one, other].map(|Split { lists: [first, second], .. }| {
        format!("lists of {} and {} clues", first.len(), second.len())
    });
    let other = if one == other { "other lists of the same lengths".into() } else { other };
    ReadError::new(format_args!(
        "this can be read as {one} or as {other}; put `rows` and `columns` above the lists, with \
         one clue on each line and 0 for an empty one"
    ))
    .decisive()
}
