//! What hints have in common: finding mistakes, and falling back on search.

use super::{Advice, Agreement, Answer, Grade, Hint, Patience, Record, Stopped, Technique};
use crate::memory::{Arena, bytes_of};
use crate::table::{Access, Table};
use crate::{Candidates, Cell, Difficulty, Size};

/// In the witness, beside a place's value: another solution has been seen to differ here.
const VARIES: u8 = 1 << 7;

/// A position in one family, and that family's techniques. A position is a row of *places*, cells
/// or steps, each with the values that it has left.
pub(crate) trait Reasoner {
    fn places(&self) -> usize;

    fn values(&self, place: usize) -> Candidates;

    /// Leaves a place only these values, which it has.
    fn narrow(&mut self, place: usize, values: Candidates);

    /// The places that make up a cell's value, each with its weight in that.
    fn parts_of(&self, cell: Cell) -> impl Iterator<Item = (usize, u8)>;

    /// Whether nothing is left to do. No rule is broken.
    fn is_finished(&self) -> bool {
        (0..self.places()).all(|place| self.values(place).single().is_some())
    }

    /// Looks for a rule that the position plainly breaks, and notes it.
    fn find_fault(&mut self, record: &mut Record<'_>, work: Loan<'_, '_>) -> Answer;

    /// Notes the easiest deduction short of a search, if there is one. No rule is broken.
    fn deduce(&mut self, record: &mut Record<'_>, work: Loan<'_, '_>) -> Answer;

    /// Makes the deductions of a difficulty. False if that difficulty's patience ran out before
    /// they did. `record` is scratch.
    fn settle(&mut self, level: Difficulty, record: &mut Record<'_>, work: Loan<'_, '_>) -> Answer;

    /// Searches the puzzle, without the position, and says whether the query has a solution.
    fn solve(&self, query: Query<'_>, work: Loan<'_, '_>) -> Answer;
}

/// Memory for a short while, and the caller's patience.
pub(crate) type Loan<'w, 'p> = (Arena<'w>, &'w mut Patience<'p>);

/// A search for one solution.
pub(crate) struct Query<'q> {
    /// The values to which each place is held.
    pub(crate) allowed: &'q dyn Fn(usize) -> Candidates,
    /// Is told each place's value in the solution.
    pub(crate) found: &'q mut dyn FnMut(usize, u8),
}

const ANY: Candidates = Candidates::below(64);

/// Turns a [`Reasoner`] into hints.
pub(crate) struct Explainer<'m, T> {
    reasoner: T,
    record: Record<'m>,
    /// A solution, place by place.
    witness: Table<'m, u8>,
    /// Whether the witness is known to agree with the position.
    has_witness: bool,
    trusts_marks: bool,
    spare: Arena<'m>,
}

impl<'m, T: Reasoner> Explainer<'m, T> {
    /// The memory beyond the reasoner's own, the record, and what the reasoner works in.
    pub(crate) const fn memory_needed(places: usize) -> usize {
        bytes_of::<u8>(places)
    }

    #[inline]
    pub(crate) fn new(reasoner: T, record: Record<'m>, mut spare: Arena<'m>) -> Self {
        let witness = spare.take(reasoner.places());
        Self { reasoner, record, witness, has_witness: false, trusts_marks: false, spare }
    }

    pub(crate) fn size(&self) -> Size {
        self.record.size
    }

    pub(crate) fn hint(&mut self, patience: &mut Patience<'_>) -> Option<Hint<'_>> {
        self.record.clear();
        if self.advise(patience).is_err() {
            self.record.clear();
            return None;
        }
        Some(self.record.hint())
    }

    fn advise(&mut self, patience: &mut Patience<'_>) -> Result<(), Stopped> {
        if !self.has_witness
            && (self.reasoner.find_fault(&mut self.record, (self.spare.reborrow(), patience))?
                || !self.trusts_marks && !self.find_witness(patience)?)
        {
            return self.find_mistake(patience);
        }
        if self.reasoner.is_finished() {
            self.record.solved();
            return Ok(());
        }
        if self.reasoner.deduce(&mut self.record, (self.spare.reborrow(), patience))? {
            return Ok(());
        }
        if !self.has_witness && !self.find_witness(patience)? {
            return self.find_mistake(patience);
        }
        if let Some(place) = self.next_forced(0, patience)? {
            self.record.find(place, self.witnessed(place).bits());
            let sentence = "No short argument settles anything here, \
                            but a full search shows that $F.";
            self.record.deduce(Technique::Search, sentence, &[]);
        } else if let Some(place) = (0..self.reasoner.places()).find(|&place| self.is_open(place)) {
            self.record.find(place, self.witnessed(place).bits());
            let sentence = "Nothing more is forced: there are several solutions from here. \
                            In one of them, $F.";
            self.record.say(Advice::Choice, sentence, &[]);
        }
        Ok(())
    }

    pub(crate) fn follow(&mut self) {
        for (place, values) in self.record.to_follow() {
            self.reasoner.narrow(place, Candidates::from_bits(values));
        }
        if self.record.advice == Advice::Choice {
            // The solutions that differed from the witness may not have made this choice.
            self.witness.all_mut().iter_mut().for_each(|value| *value &= !VARIES);
        }
        self.record.clear();
    }

    pub(crate) fn trust_marks(&mut self) {
        self.trusts_marks = true;
    }

    pub(crate) fn grade(&mut self, patience: &mut Patience<'_>) -> Result<Grade, Stopped> {
        for level in [Difficulty::Easy, Difficulty::Medium, Difficulty::Hard] {
            if self.settle(level, patience)? && self.reasoner.is_finished() {
                return Ok(level.into());
            }
        }
        Ok(Grade::Expert)
    }

    pub(crate) fn agree(&mut self, patience: &mut Patience<'_>) -> Answer {
        self.settle(Difficulty::Medium, patience)?;
        if !self.has_witness && !self.find_witness(patience)? {
            return Ok(false);
        }
        let mut from = 0;
        while let Some(place) = self.next_forced(from, patience)? {
            self.reasoner.narrow(place, self.witnessed(place));
            self.settle(Difficulty::Medium, patience)?;
            from = place;
        }
        Ok(true)
    }

    pub(crate) fn agreement(&self, cell: Cell) -> Agreement {
        if !self.size().contains(cell) {
            return Agreement::Unknown;
        }
        let mut sum = Some(0);
        for (place, weight) in self.reasoner.parts_of(cell) {
            if self.has_witness && self.witness[place] & VARIES != 0 {
                return Agreement::Varies;
            }
            let value = self.reasoner.values(place).single();
            sum = sum.zip(value).map(|(sum, value)| sum + u64::from(value) * u64::from(weight));
        }
        sum.map_or(Agreement::Unknown, Agreement::Agreed)
    }

    fn settle(&mut self, level: Difficulty, patience: &mut Patience<'_>) -> Answer {
        let settled =
            self.reasoner.settle(level, &mut self.record, (self.spare.reborrow(), patience));
        self.record.clear();
        settled
    }

    fn is_open(&self, place: usize) -> bool {
        self.reasoner.values(place).len() > 1
    }

    fn witnessed(&self, place: usize) -> Candidates {
        Candidates::only(self.witness[place] & !VARIES)
    }

    fn find_witness(&mut self, patience: &mut Patience<'_>) -> Answer {
        self.has_witness = self.replace_witness(0..self.reasoner.places(), patience)?;
        Ok(self.has_witness)
    }

    /// Looks for a solution that keeps the marks of some places, and makes it the witness.
    fn replace_witness(
        &mut self,
        kept: core::ops::Range<usize>,
        patience: &mut Patience<'_>,
    ) -> Answer {
        let Self { reasoner, witness, spare, .. } = self;
        let allowed = &|place| if kept.contains(&place) { reasoner.values(place) } else { ANY };
        let found = &mut |place, value| witness[place] = value;
        patience.read(8 * reasoner.places())?;
        reasoner.solve(Query { allowed, found }, (spare.reborrow(), patience))
    }

    /// The first open place from `from` on at which every solution has the witness's value.
    fn next_forced(
        &mut self,
        from: usize,
        patience: &mut Patience<'_>,
    ) -> Result<Option<usize>, Stopped> {
        for doubted in from..self.reasoner.places() {
            let value = self.witness[doubted];
            if value & VARIES != 0 || !self.is_open(doubted) {
                continue;
            }
            let Self { reasoner, witness, spare, .. } = self;
            let allowed = &|place| {
                let values = reasoner.values(place);
                if place == doubted { values.without(value) } else { values }
            };
            let found = &mut |place, value| {
                witness
                    .all_mut()
                    .update(place, |own| if own == value { own } else { own | VARIES });
            };
            patience.read(8 * reasoner.places())?;
            if !reasoner.solve(Query { allowed, found }, (spare.reborrow(), patience))? {
                return Ok(Some(doubted));
            }
        }
        Ok(None)
    }

    /// Says what is wrong with a position that no solution keeps. A broken rule may have been
    /// noted already.
    fn find_mistake(&mut self, patience: &mut Patience<'_>) -> Result<(), Stopped> {
        if !self.replace_witness(0..0, patience)? {
            self.record.unsolvable();
            return Ok(());
        }
        let is_fault_noted = !self.record.sentences[0].is_empty();
        let disagrees = |explainer: &Self, place| {
            explainer.reasoner.values(place).bits() & explainer.witnessed(place).bits() == 0
        };
        // A mark that no solution has disagrees with whichever witness is current.
        for place in 0..self.reasoner.places() {
            if disagrees(self, place)
                && self.record.concerns(place)
                && !self.replace_witness(place..place + 1, patience)?
            {
                if is_fault_noted {
                    self.record.sentences[1] = " There is no solution in which $F.";
                } else {
                    self.record.mistake("Mistake: there is no solution in which $F.", &[]);
                }
                self.record.blame(place, self.reasoner.values(place));
                return Ok(());
            }
        }
        // Each mark is fine alone. The witness keeps all those before `place`.
        for place in 0..if is_fault_noted { 0 } else { self.reasoner.places() } {
            if disagrees(self, place) && !self.replace_witness(0..place + 1, patience)? {
                let sentence = "Mistake: your marks belong to different solutions. In some, $F, \
                                but in none that keeps the marks before it in reading order.";
                self.record.mistake(sentence, &[]);
                self.record.blame(place, self.reasoner.values(place));
                break;
            }
        }
        Ok(())
    }
}

/// Implements [`Explain`](super::Explain) for a family's `Hinter<'a, S>`, whose field `explainer` is a
/// [`Explainer`].
macro_rules! impl_explain {
    ($hinter:ident) => {
        impl<S: $crate::stages::Stages> core::fmt::Debug for $hinter<'_, S> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct("Hinter")
                    .field("size", &self.explainer.size())
                    .finish_non_exhaustive()
            }
        }

        impl<S: $crate::stages::Stages> $crate::solve::sealed::Sealed for $hinter<'_, S> {}

        impl<S: $crate::stages::Stages> $crate::hint::Explain for $hinter<'_, S> {
            fn hint_while(
                &mut self,
                go_on: &mut dyn FnMut(u32) -> bool,
            ) -> Option<$crate::hint::Hint<'_>> {
                self.explainer.hint(&mut $crate::hint::Patience(go_on))
            }

            fn follow(&mut self) {
                self.explainer.follow();
            }

            fn trust_marks(&mut self) {
                self.explainer.trust_marks();
            }

            fn grade_while(
                &mut self,
                go_on: &mut dyn FnMut(u32) -> bool,
            ) -> Option<$crate::hint::Grade> {
                self.explainer.grade(&mut $crate::hint::Patience(go_on)).ok()
            }

            fn agree_while(&mut self, go_on: &mut dyn FnMut(u32) -> bool) -> bool {
                self.explainer.agree(&mut $crate::hint::Patience(go_on)).unwrap_or(false)
            }

            fn agreement(&self, cell: $crate::Cell) -> $crate::hint::Agreement {
                self.explainer.agreement(cell)
            }
        }
    };
}

pub(crate) use impl_explain;
