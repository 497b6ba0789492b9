//! What hints have in common: finding mistakes, and falling back on search.

use super::{Advice, Agreement, Answer, Grade, Halt, Hint, Progress, Query, Record, Sentence};
use super::{Technique, Witness};
use crate::budget::Budget;
use crate::{Candidates, Cell, Difficulty, Size};

/// The places that are read or passed over as one piece of work, and its cost.
const PLACES_AT_ONCE: usize = 16;
const READING: usize = 2;

/// A position in one family, and that family's techniques. A position is a row of *places*, cells
/// or steps, each with the values that it has left.
///
/// A method that takes a budget is called again after a pause, until it answers or is given up.
/// Then [`rewind`](Self::rewind) is called. At every pause the position holds only what is true.
pub(crate) trait Reasoner {
    fn places(&self) -> usize;

    fn values(&self, place: usize) -> Candidates;

    /// Leaves a place only these values, which it has.
    fn narrow(&mut self, place: usize, values: Candidates);

    /// The places that make up a cell's value, each with its weight in that.
    fn parts_of(&self, cell: Cell) -> impl Iterator<Item = (usize, u8)>;

    /// Whether nothing is left to do. No rule is broken.
    fn is_finished(&self) -> bool;

    /// Forgets how far the last piece of work got.
    fn rewind(&mut self);

    /// Looks for a rule that the position plainly breaks, and notes it.
    fn find_fault(&mut self, record: &mut Record<'_>, budget: &mut Budget) -> Answer;

    /// Notes the easiest deduction by a technique, if there is one. No rule is broken.
    fn deduce(&mut self, record: &mut Record<'_>, budget: &mut Budget) -> Answer;

    /// Notes the trial that fails soonest, if any fails. No technique finds anything.
    fn try_values(
        &mut self,
        witness: &Witness<'_>,
        record: &mut Record<'_>,
        budget: &mut Budget,
    ) -> Answer;

    /// Makes the deductions of a difficulty, and says whether they finish the puzzle. The hard ones
    /// come after the medium ones, and need not be kept. `record` is scratch.
    fn settle(&mut self, level: Difficulty, record: &mut Record<'_>, budget: &mut Budget)
    -> Answer;

    /// Says whether the query has a solution.
    fn solve(&mut self, query: &Query, witness: &Witness<'_>, budget: &mut Budget) -> Answer;

    /// A place's value in the solution just found.
    fn solved_value(&self, place: usize) -> u8;
}

/// The caller's question, and how far the answer has got.
#[derive(Clone, Copy)]
enum Task {
    None,
    Hint(Hinting),
    Grade(Grading),
    Agreement(Agreeing),
}

#[derive(Clone, Copy)]
enum Hinting {
    FindFault,
    CheckMarks,
    Deduce,
    Try,
    /// Marks that were trusted have to be checked before a search can say more.
    CheckMarksAfterAll,
    FindForced,
    /// No solution keeps the marks. These three find out why.
    SolveBare,
    BlameOneMark,
    BlameMixture,
    Done,
    Stalled,
}

#[derive(Clone, Copy)]
enum Grading {
    Settle(Difficulty),
    Done(Grade),
}

#[derive(Clone, Copy)]
enum Agreeing {
    Settle,
    CheckMarks,
    FindForced,
    Done(bool),
    Stalled,
}

/// Turns a [`Reasoner`] into hints.
pub(crate) struct Explainer<'m, T> {
    reasoner: T,
    record: Record<'m>,
    witness: Witness<'m>,
    trusts_marks: bool,
    /// Whether the record holds a whole hint.
    has_hint: bool,
    task: Task,
    /// The place that a search for a forced or a wrong value has come to.
    cursor: usize,
    /// The search under way, and once it has a solution, how many pieces of that have been read.
    query: Option<Query>,
    read: Option<usize>,
}

impl<'m, T: Reasoner> Explainer<'m, T> {
    #[inline(always)] // A copy of the reasoner would stay on the stack.
    pub(crate) fn new(record: Record<'m>, witness: Witness<'m>, reasoner: T) -> Self {
        Self {
            reasoner,
            record,
            witness,
            trusts_marks: false,
            has_hint: false,
            task: Task::None,
            cursor: 0,
            query: None,
            read: None,
        }
    }

    pub(crate) fn size(&self) -> Size {
        self.record.size
    }

    pub(crate) fn step(&mut self, budget: u32) -> Progress<Advice> {
        let budget = &mut Budget::new(budget);
        loop {
            let next = match self.task {
                Task::Hint(Hinting::Done) => return Progress::Done(self.record.advice),
                Task::Hint(Hinting::Stalled) => return Progress::Stalled,
                Task::Hint(stage) => match self.advise(stage, budget) {
                    Ok(next) => next,
                    Err(Halt::Paused) => return Progress::Working,
                    // A broken rule is worth telling, although the wrong mark cannot be traced.
                    Err(_) if self.trusts_marks && self.record.has_sentence() => Hinting::Done,
                    Err(Halt::Stalled) => Hinting::Stalled,
                },
                _ => {
                    self.record.clear();
                    if self.witness.is_known { Hinting::Deduce } else { Hinting::FindFault }
                }
            };
            self.turn_to(Task::Hint(next), 0);
        }
    }

    pub(crate) fn last_hint(&self) -> Option<Hint<'_>> {
        self.has_hint.then(|| self.record.hint())
    }

    pub(crate) fn follow(&mut self) {
        if !self.has_hint {
            return;
        }
        for (place, values) in self.record.to_follow() {
            self.reasoner.narrow(place, Candidates::from_bits(values));
        }
        if self.record.advice == Advice::Choice {
            self.witness.forget_others();
        }
        self.turn_to(Task::None, 0);
    }

    pub(crate) fn trust_marks(&mut self) {
        if !core::mem::replace(&mut self.trusts_marks, true) {
            self.task = Task::None;
        }
    }

    pub(crate) fn step_grade(&mut self, budget: u32) -> Progress<Grade> {
        let budget = &mut Budget::new(budget);
        loop {
            let next = match self.task {
                Task::Grade(Grading::Done(grade)) => return Progress::Done(grade),
                Task::Grade(Grading::Settle(level)) => {
                    match (self.reasoner.settle(level, &mut self.record, budget), level) {
                        (Err(halt), _) => return Progress::of(Err(halt)),
                        (Ok(true), _) => Grading::Done(level.into()),
                        (_, Difficulty::Easy) => Grading::Settle(Difficulty::Medium),
                        (_, Difficulty::Medium) => Grading::Settle(Difficulty::Hard),
                        (_, Difficulty::Hard) => Grading::Done(Grade::Expert),
                    }
                }
                _ => Grading::Settle(Difficulty::Easy),
            };
            self.turn_to(Task::Grade(next), 0);
        }
    }

    pub(crate) fn step_agreement(&mut self, budget: u32) -> Progress<bool> {
        let budget = &mut Budget::new(budget);
        loop {
            match self.task {
                Task::Agreement(Agreeing::Done(is_solvable)) => return Progress::Done(is_solvable),
                Task::Agreement(Agreeing::Stalled) => return Progress::Stalled,
                Task::Agreement(stage) => {
                    let next = match self.agree(stage, budget) {
                        Ok(next) => next,
                        Err(Halt::Paused) => return Progress::Working,
                        Err(Halt::Stalled) => Agreeing::Stalled,
                    };
                    self.turn_to(Task::Agreement(next), self.cursor);
                }
                _ => self.turn_to(Task::Agreement(Agreeing::Settle), 0),
            }
        }
    }

    pub(crate) fn agreement(&self, cell: Cell) -> Agreement {
        if !self.size().contains(cell) {
            return Agreement::Unknown;
        }
        let mut sum = Some(0);
        for (place, weight) in self.reasoner.parts_of(cell) {
            if self.witness.varies(place) {
                return Agreement::Varies;
            }
            let value = self.reasoner.values(place).single();
            sum = sum.zip(value).map(|(sum, value)| sum + u64::from(value) * u64::from(weight));
        }
        sum.map_or(Agreement::Unknown, Agreement::Agreed)
    }

    fn turn_to(&mut self, task: Task, cursor: usize) {
        (self.task, self.cursor, self.query, self.read) = (task, cursor, None, None);
        self.has_hint = matches!(task, Task::Hint(Hinting::Done));
        self.reasoner.rewind();
    }

    /// Does one stage of a hint, and gives the next.
    fn advise(&mut self, stage: Hinting, budget: &mut Budget) -> Result<Hinting, Halt> {
        let Self { reasoner, record, witness, .. } = self;
        Ok(match stage {
            Hinting::FindFault if reasoner.find_fault(record, budget)? => Hinting::SolveBare,
            Hinting::FindFault if self.trusts_marks => Hinting::Deduce,
            Hinting::FindFault => Hinting::CheckMarks,
            Hinting::Deduce if reasoner.is_finished() => {
                record.solved();
                Hinting::Done
            }
            Hinting::Deduce if reasoner.deduce(record, budget)? => Hinting::Done,
            Hinting::Deduce => Hinting::Try,
            Hinting::Try if reasoner.try_values(witness, record, budget)? => Hinting::Done,
            Hinting::Try => Hinting::CheckMarksAfterAll,
            Hinting::CheckMarks | Hinting::CheckMarksAfterAll => {
                match (self.check_marks(budget)?, stage) {
                    (false, _) => Hinting::SolveBare,
                    (true, Hinting::CheckMarks) => Hinting::Deduce,
                    (true, _) => Hinting::FindForced,
                }
            }
            Hinting::FindForced => {
                let forced = self.first_refuted(Self::doubt, budget)?;
                self.note_search(forced);
                Hinting::Done
            }
            Hinting::SolveBare => {
                if self.answer(Query::Keeping(0..0), budget)? {
                    return Ok(Hinting::BlameOneMark);
                }
                self.record.unsolvable();
                Hinting::Done
            }
            Hinting::BlameOneMark => {
                match (self.first_refuted(Self::keep_alone, budget)?, self.record.has_sentence()) {
                    (None, false) => return Ok(Hinting::BlameMixture),
                    (None, true) => {}
                    (Some(place), false) => self.blame(place, Sentence::WrongMark),
                    (Some(place), true) => self.blame(place, Sentence::AlsoWrongMark),
                }
                Hinting::Done
            }
            Hinting::BlameMixture => {
                if let Some(place) = self.first_refuted(Self::keep_up_to, budget)? {
                    self.blame(place, Sentence::MixedMarks);
                }
                Hinting::Done
            }
            Hinting::Done | Hinting::Stalled => stage,
        })
    }

    /// Does one stage of finding the agreed cells, and gives the next.
    fn agree(&mut self, stage: Agreeing, budget: &mut Budget) -> Result<Agreeing, Halt> {
        Ok(match stage {
            Agreeing::Settle => {
                self.reasoner.settle(Difficulty::Medium, &mut self.record, budget)?;
                Agreeing::CheckMarks
            }
            Agreeing::CheckMarks if self.check_marks(budget)? => Agreeing::FindForced,
            Agreeing::CheckMarks => Agreeing::Done(false),
            Agreeing::FindForced => match self.first_refuted(Self::doubt, budget)? {
                Some(place) => {
                    self.reasoner.narrow(place, Candidates::only(self.witness.value(place)));
                    Agreeing::Settle
                }
                None => Agreeing::Done(true),
            },
            Agreeing::Done(_) | Agreeing::Stalled => stage,
        })
    }

    /// Notes the value that a search has shown to be forced, or else a choice.
    fn note_search(&mut self, forced: Option<usize>) {
        let Some(place) = forced.or_else(|| self.witness.first_varying()) else { return };
        self.record.find(place, Candidates::only(self.witness.value(place)).bits());
        match forced {
            Some(_) => self.record.say(Advice::Deduction(Technique::Search), Sentence::Search, &[]),
            None => self.record.say(Advice::Choice, Sentence::Choice, &[]),
        }
    }

    fn blame(&mut self, place: usize, sentence: Sentence) {
        self.record.blame(place, self.reasoner.values(place), sentence);
    }

    /// Whether some solution keeps the marks. If so, the witness does.
    fn check_marks(&mut self, budget: &mut Budget) -> Answer {
        if !self.witness.is_known {
            self.witness.is_known =
                self.answer(Query::Keeping(0..self.reasoner.places()), budget)?;
        }
        Ok(self.witness.is_known)
    }

    /// Whether a query has a solution, which the witness takes in.
    fn answer(&mut self, query: Query, budget: &mut Budget) -> Answer {
        let query = self.query.insert(query);
        let is_solved = self.read.is_some() || self.reasoner.solve(query, &self.witness, budget)?;
        let places = if is_solved { self.reasoner.places() } else { 0 };
        budget.repeat(
            self.read.get_or_insert(0),
            places.div_ceil(PLACES_AT_ONCE),
            READING,
            |piece| {
                for place in (piece * PLACES_AT_ONCE..places).take(PLACES_AT_ONCE) {
                    self.witness.note(query, place, self.reasoner.solved_value(place));
                }
            },
        )?;
        self.turn_to(self.task, self.cursor);
        Ok(is_solved)
    }

    /// The first place, from the cursor on, for which `ask` has a query that has no solution.
    fn first_refuted(
        &mut self,
        ask: fn(&Self, usize) -> Option<Query>,
        budget: &mut Budget,
    ) -> Result<Option<usize>, Halt> {
        while self.cursor < self.reasoner.places() {
            if self.query.is_none() && self.cursor.is_multiple_of(PLACES_AT_ONCE) {
                budget.spend(READING)?;
            }
            if let Some(query) = self.query.take().or_else(|| ask(self, self.cursor))
                && !self.answer(query, budget)?
            {
                return Ok(Some(self.cursor));
            }
            self.cursor += 1;
        }
        Ok(None)
    }

    /// Can an open place have another value than the witness's?
    fn doubt(&self, place: usize) -> Option<Query> {
        let is_doubted =
            !self.witness.varies(place) && self.reasoner.values(place).single().is_none();
        is_doubted.then_some(Query::Doubting(place))
    }

    /// Is a mark right taken alone? One that is not disagrees with whichever witness is current.
    fn keep_alone(&self, place: usize) -> Option<Query> {
        let is_suspect = self.disagrees(place) && self.record.concerns(place);
        is_suspect.then_some(Query::Keeping(place..place + 1))
    }

    /// Does a mark go with those before it? The witness keeps all of those.
    fn keep_up_to(&self, place: usize) -> Option<Query> {
        self.disagrees(place).then_some(Query::Keeping(0..place + 1))
    }

    fn disagrees(&self, place: usize) -> bool {
        !self.reasoner.values(place).contains(self.witness.value(place))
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
            fn step(&mut self, budget: u32) -> $crate::hint::Progress<$crate::hint::Advice> {
                self.explainer.step(budget)
            }

            fn last_hint(&self) -> Option<$crate::hint::Hint<'_>> {
                self.explainer.last_hint()
            }

            fn follow(&mut self) {
                self.explainer.follow();
            }

            fn trust_marks(&mut self) {
                self.explainer.trust_marks();
            }

            fn step_grade(&mut self, budget: u32) -> $crate::hint::Progress<$crate::hint::Grade> {
                self.explainer.step_grade(budget)
            }

            fn step_agreement(&mut self, budget: u32) -> $crate::hint::Progress<bool> {
                self.explainer.step_agreement(budget)
            }

            fn agreement(&self, cell: $crate::Cell) -> $crate::hint::Agreement {
                self.explainer.agreement(cell)
            }
        }
    };
}

pub(crate) use impl_explain;
