//! A run as clauses.

use super::digit_sets::{MOST_SETS, adding_up};
use super::line::Remainder;
use super::matching::arrangeable;
use crate::Line;
use crate::bits::ones;
use crate::search::{Clauses, Literal, Variables};
use crate::table::Access;

/// States the rule for the open cells of a run that line logic has finished with.
pub(super) fn run(line: Line, rest: &Remainder, clauses: &mut impl Clauses) {
    let mut run = RunEncoder { line, rest, clauses };
    match (rest.count, rest.sum) {
        (0 | 1, _) => {}
        (2, Some(sum)) => run.pair(sum),
        (_, Some(sum)) => {
            run.no_repeats();
            run.digit_sets(sum);
            if rest.count == 3 {
                run.triple(sum);
            }
        }
        (_, None) => run.no_repeats(),
    }
}

struct RunEncoder<'a, C> {
    line: Line,
    rest: &'a Remainder,
    clauses: &'a mut C,
}

impl<C: Clauses> RunEncoder<'_, C> {
    fn has(&self, open: usize, digit: usize) -> Literal {
        self.clauses.has(self.line.cell(self.rest.offsets.at(open).into()), digit as u8)
    }

    /// Each digit of one cell goes with exactly one of the other.
    fn pair(&mut self, sum: usize) {
        for digit in ones(self.rest.cells[0].into()) {
            let (one, other) = (self.has(0, digit), self.has(1, sum.saturating_sub(digit)));
            self.clauses.add(&[!one, other]);
            self.clauses.add(&[one, !other]);
        }
    }

    /// Any two digits give the third. That follows from the digit sets, but stated it lets the other
    /// two cells narrow each other once one is decided, which spares most conflicts on a loose board.
    fn triple(&mut self, sum: usize) {
        for [one, other, last] in [[0, 1, 2], [0, 2, 1], [1, 2, 0]] {
            for digit in ones(self.rest.cells.at(one).into()) {
                for second in ones((self.rest.cells.at(other) & !(1 << digit)).into()) {
                    let third = match sum.saturating_sub(digit + second) {
                        third if third == digit || third == second => Literal::FALSE,
                        third => self.has(last, third),
                    };
                    self.clauses.add(&[!self.has(one, digit), !self.has(other, second), third]);
                }
            }
        }
    }

    fn no_repeats(&mut self) {
        for later in 1..self.rest.count {
            for earlier in 0..later {
                for digit in ones((self.rest.cells.at(earlier) & self.rest.cells.at(later)).into())
                {
                    self.clauses.add(&[!self.has(earlier, digit), !self.has(later, digit)]);
                }
            }
        }
    }

    /// One variable for "the run uses this digit", and one for "it uses exactly this set".
    fn digit_sets(&mut self, sum: usize) {
        let (rest, available) = (self.rest, self.rest.available());
        let mut sets = [0; MOST_SETS];
        let fits = |&&set: &&u16| {
            set & !available == 0
                && arrangeable(&rest.cells.map(|digits| digits & set), rest.count).is_some()
        };
        let fitting = adding_up(rest.count, sum).iter().filter(fits);
        let count = sets.iter_mut().zip(fitting).map(|(slot, set)| *slot = *set).count();
        let (sets, chosen) = (sets.part(0..count), self.clauses.variables(count));

        self.one_of(Literal::TRUE, chosen, sets, |_| true);
        for digit in ones(available.into()) {
            let used = self.used(digit);
            let has_digit = |set: u16| set >> digit & 1 == 1;
            for (number, &set) in sets.iter().enumerate() {
                self.clauses.add(&[!chosen.nth(number), if has_digit(set) { used } else { !used }]);
            }
            self.one_of(used, chosen, sets, has_digit);
            self.one_of(!used, chosen, sets, |set| !has_digit(set));
        }
    }

    /// A new variable that holds exactly if an open cell has the digit.
    fn used(&mut self, digit: usize) -> Literal {
        let used = self.clauses.variables(1).nth(0);
        let mut somewhere = [!used; 10];
        for open in 0..self.rest.count {
            somewhere.put(open, self.has(open, digit));
            self.clauses.add(&[!self.has(open, digit), used]);
        }
        self.clauses.add(somewhere.part(0..self.rest.count + 1));
        used
    }

    /// If the condition holds, one of the sets that pass the test is chosen.
    fn one_of(
        &mut self,
        condition: Literal,
        chosen: Variables,
        sets: &[u16],
        test: impl Fn(u16) -> bool,
    ) {
        let mut clause = [!condition; MOST_SETS + 1];
        for (number, (literal, &set)) in clause.iter_mut().zip(sets).enumerate() {
            *literal = if test(set) { chosen.nth(number) } else { Literal::FALSE };
        }
        self.clauses.add(clause.part(0..sets.len() + 1));
    }
}
