//! Filling the blanks of a hint's sentence.

use core::fmt::{self, Write};

use super::{Finding, Hint, Noun, Term, Wording};
use crate::geometry::{DOWN, LEFT, RIGHT, UP};
use crate::{Axis, Candidates, Cell, Line};

impl fmt::Display for Hint<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut writer = Phraser { hint: *self, out: f, starts_sentence: true };
        let mut text = self.record.sentences.iter().flat_map(|sentence| sentence.text().chars());
        while let Some(character) = text.next() {
            match character {
                '$' => writer.blank(text.next().unwrap_or_default())?,
                _ => writer.write_char(character)?,
            }
            writer.starts_sentence |= character == '.';
        }
        Ok(())
    }
}

struct Phraser<'a> {
    hint: Hint<'a>,
    out: &'a mut dyn Write,
    /// Whether the next word takes a capital.
    starts_sentence: bool,
}

impl Write for Phraser<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|character| {
            let is_first = character != ' ' && core::mem::take(&mut self.starts_sentence);
            self.out.write_char(if is_first { character.to_ascii_uppercase() } else { character })
        })
    }
}

impl Phraser<'_> {
    fn blank(&mut self, name: char) -> fmt::Result {
        let record = self.hint.record;
        match name {
            'C' => self.offsets(None).map(drop),
            'R' => self.results(),
            'F' => record.findings().next().map_or(Ok(()), |finding| self.fact(finding)),
            'L' => record.line.map_or(Ok(()), |line| self.term(line)),
            '*' => self.list(record.terms().iter().copied().skip(3), " and ", Self::term),
            '>' => record.terms().iter().skip(3).enumerate().try_for_each(|(nth, &term)| {
                self.write_str(if nth > 0 { ", then " } else { "" })?;
                self.term(term)
            }),
            _ => {
                let term = record.terms().get((name as usize).wrapping_sub('0' as usize));
                term.map_or(Ok(()), |&term| self.term(term))
            }
        }
    }

    /// "a", "a and b", "a, b and c"
    fn list<T>(
        &mut self,
        items: impl Iterator<Item = T>,
        last_joint: &str,
        write: fn(&mut Self, T) -> fmt::Result,
    ) -> fmt::Result {
        let (mut items, mut is_first) = (items.peekable(), true);
        while let Some(item) = items.next() {
            if !core::mem::take(&mut is_first) {
                self.write_str(if items.peek().is_some() { ", " } else { last_joint })?;
            }
            write(self, item)?;
        }
        Ok(())
    }

    fn term(&mut self, term: Term) -> fmt::Result {
        match term {
            Term::Number(number) => write!(self, "{number}"),
            Term::Count(count, noun) => {
                write!(self, "{count} {}{}", word_for(noun), if count == 1 { "" } else { "s" })
            }
            Term::Value(value) => self.value(value),
            Term::AnyOf(values) => self.any_of(values.into()),
            Term::Sum(digits) => {
                let mut digits = Candidates::from_bits(digits.into()).iter();
                self.value(digits.next().unwrap_or_default())?;
                digits.try_for_each(|digit| write!(self, " + {digit}"))
            }
            Term::Line(line) => write!(self, "{line}"),
            Term::Run(run, clue) => write!(self, "the {clue} ").and_then(|()| self.place_of(run)),
            Term::BareRun(run) => self.write_str("the run ").and_then(|()| self.place_of(run)),
            Term::WideClue(clue) => write!(self, "the {} ", u64::from_le_bytes(clue)),
            Term::Whereabouts(run) => self.place_of(run),
            Term::Cell(cell) => write!(self, "{cell}"),
            Term::Span(start, end) => {
                self.crossing_name(end > start + 1)?;
                let origin = along(self.line(), self.line().cell(0));
                self.span(origin + start, origin + end)
            }
            Term::Block { nth, length, colour } => self.block(nth, length, colour),
            Term::Ways(sides) => self.ways(sides, " and "),
            Term::AnyWay(sides) => self.ways(sides, " or "),
            Term::Fact(place, value) => {
                self.fact(self.hint.record.finding(place, Candidates::only(value).bits()))
            }
        }
    }

    /// "across (row 2, columns 3 to 5)"
    fn place_of(&mut self, run: Line) -> fmt::Result {
        let way = if run.axis() == Axis::Row { "across" } else { "down" };
        let (own, crossing) = names(run.axis());
        let start = along(run, run.cell(0));
        let plural = if run.length() > 1 { "s" } else { "" };
        write!(self, "{way} ({own} {}, {crossing}{plural} ", run.index() + 1)?;
        self.span(start, start + run.length())?;
        self.write_char(')')
    }

    fn value(&mut self, value: u8) -> fmt::Result {
        match (self.hint.record.wording, self.hint.colour_names.get(usize::from(value))) {
            (Wording::Picture | Wording::Colours, _) if value == 0 => self.write_str("empty"),
            (Wording::Picture, _) => self.write_str("filled"),
            (Wording::Colours, Some(name)) => self.write_str(name),
            (Wording::Colours, None) => write!(self, "colour {value}"),
            _ => write!(self, "{value}"),
        }
    }

    fn ways(&mut self, sides: u8, last_joint: &str) -> fmt::Result {
        let names = [(UP, "up"), (LEFT, "left"), (RIGHT, "right"), (DOWN, "down")];
        let ways = names.into_iter().filter(|(side, _)| sides & side != 0);
        self.list(ways, last_joint, |writer, (_, name)| writer.write_str(name))
    }

    fn any_of(&mut self, values: u64) -> fmt::Result {
        self.list(Candidates::from_bits(values).iter(), " or ", Self::value)
    }

    fn block(&mut self, nth: u16, length: u16, colour: u8) -> fmt::Result {
        self.write_str("the ")?;
        if nth > 0 {
            let ending = match (nth % 100, nth % 10) {
                (11..=13, _) | (_, 0 | 4..) => "th",
                (_, 1) => "st",
                (_, 2) => "nd",
                _ => "rd",
            };
            write!(self, "{nth}{ending} ")?;
        }
        if self.hint.record.wording == Wording::Colours {
            self.value(colour)?;
            self.write_char(' ')?;
        }
        write!(self, "block of {length}")
    }

    fn fact(&mut self, finding: Finding) -> fmt::Result {
        match finding {
            Finding::Values { cell, values } => {
                write!(self, "{cell} is ")?;
                self.any_of(values.bits())
            }
            Finding::Entry { cell, value } => write!(self, "{cell} is {value}"),
            Finding::Step { from, to, is_taken } => {
                let steps = if is_taken { "steps" } else { "does not step" };
                let way = if from.row() == to.row() { "right" } else { "down" };
                write!(self, "the tour {steps} {way} from {from}")
            }
        }
    }

    fn line(&self) -> Line {
        self.hint.record.line.and_then(Term::line).unwrap_or(self.hint.record.size.row(0))
    }

    fn crossing_name(&mut self, is_plural: bool) -> fmt::Result {
        self.write_str(names(self.line().axis()).1)?;
        self.write_str(if is_plural { "s " } else { " " })
    }

    /// "4", "4 and 5", "4 to 7"
    fn span(&mut self, start: usize, end: usize) -> fmt::Result {
        let joint = if end == start + 2 { " and " } else { " to " };
        write!(self, "{}", start + 1)?;
        if end > start + 1 { write!(self, "{joint}{end}") } else { Ok(()) }
    }

    /// Names the findings' cells, or only those left with `values`. Returns whether they are several.
    fn offsets(&mut self, values: Option<u64>) -> Result<bool, fmt::Error> {
        let (record, line) = (self.hint.record, self.line());
        let found = record.found().filter(|found| values.is_none_or(|values| values == found.1));
        let cells = found.map(|(place, _)| record.size.cell_at(place));
        let mut offsets = cells.map(|cell| along(line, cell));
        let is_plural = offsets.clone().nth(1).is_some();
        self.crossing_name(is_plural)?;
        // Three or more neighbours are named by their ends.
        let ranges = core::iter::from_fn(|| {
            let start = offsets.next()?;
            let more = offsets.clone().zip(start + 1..).take_while(|(one, other)| one == other);
            let more = Some(more.count()).filter(|&more| more > 1).unwrap_or(0);
            offsets.by_ref().take(more).for_each(drop);
            Some((start, start + 1 + more))
        });
        self.list(ranges, " and ", |writer, (start, end)| writer.span(start, end))?;
        Ok(is_plural)
    }

    fn results(&mut self) -> fmt::Result {
        let values = self.hint.record.found().map(|(_, values)| values);
        let is_new = |&(nth, set): &(usize, u64)| values.clone().take(nth).all(|seen| seen != set);
        let sets = values.clone().enumerate().filter(is_new).map(|(_, set)| set);
        self.list(sets, ", and ", |writer, set| {
            let is_plural = writer.offsets(Some(set))?;
            let verb = if is_plural { " are " } else { " is " };
            writer.write_str(if set.is_power_of_two() { verb } else { " can only be " })?;
            writer.any_of(set)
        })
    }
}

fn word_for(noun: Noun) -> &'static str {
    match noun {
        Noun::Cell => "cell",
        Noun::OpenCell => "open cell",
        Noun::MoreCell => "more cell",
        Noun::Run => "run",
        Noun::Zero => "zero",
        Noun::One => "one",
    }
}

/// What a line along an axis is called, and what those that cross it are.
fn names(axis: Axis) -> (&'static str, &'static str) {
    if axis == Axis::Row { ("row", "column") } else { ("column", "row") }
}

/// The column of a cell in a row, or the row of a cell in a column.
fn along(line: Line, cell: Cell) -> usize {
    if line.axis() == Axis::Row { cell.column() } else { cell.row() }
}
