//! Hinters in steps: neither the budgets nor interruptions change what they say.

use gridwright_core::hint::{Advice, Agreement, Explain, Grade, Progress};
use gridwright_core::nonogram::Hinter;
use gridwright_core::stages::{Backtracking, LineLogic};
use gridwright_core::{Candidates, Cell, Size};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::nonogram::Case;
use crate::support::used_memory;

/// All that a hinter says: each hint in turn, or its grade, or its agreed cells.
#[derive(Debug, PartialEq)]
pub(crate) enum Said {
    Hints(Vec<String>, Progress<Advice>),
    Grade(Progress<Grade>),
    Agreement(Progress<bool>, Vec<Agreement>),
}

fn finish<T: PartialEq + std::fmt::Debug>(mut step: impl FnMut() -> Progress<T>) -> Progress<T> {
    let result = std::iter::repeat_with(&mut step).find(|step| *step != Progress::Working).unwrap();
    assert_eq!(step(), result, "stepping again");
    result
}

/// Asks one of the three questions, with these budgets.
pub(crate) fn ask(
    question: usize,
    hinter: &mut dyn Explain,
    size: Size,
    budget: &mut dyn FnMut() -> u32,
) -> Said {
    let mut hints = Vec::new();
    match question % 3 {
        0 => loop {
            assert!(hinter.last_hint().is_none());
            let progress = finish(|| hinter.step(budget()));
            let Some(hint) = hinter.last_hint() else { return Said::Hints(hints, progress) };
            assert_eq!(progress, Progress::Done(hint.advice()));
            hints.push(format!("{hint:?} {:?}", Vec::from_iter(hint.findings())));
            if hint.findings().next().is_none() {
                return Said::Hints(hints, progress);
            }
            hinter.follow();
        },
        1 => Said::Grade(finish(|| hinter.step_grade(budget()))),
        _ => {
            let progress = finish(|| hinter.step_agreement(budget()));
            Said::Agreement(progress, size.cells().map(|cell| hinter.agreement(cell)).collect())
        }
    }
}

/// `with_hinter` lends a new hinter for one and the same position each time.
pub(crate) fn assert_steps_change_nothing(
    size: Size,
    random: &mut TestRng,
    mut with_hinter: impl FnMut(&mut dyn FnMut(&mut dyn Explain) -> Said) -> Said,
) {
    let question = random.random_range(0..3);
    let whole = with_hinter(&mut |hinter| ask(question, hinter, size, &mut || u32::MAX));
    for most in [0, 40] {
        let budget = &mut || random.random_range(0..=most);
        assert_eq!(with_hinter(&mut |hinter| ask(question, hinter, size, budget)), whole);
    }
    // Work that is dropped half done leaves nothing untrue behind.
    if let Said::Agreement(Progress::Done(true), _) = whole {
        let interrupted = with_hinter(&mut |hinter| {
            for _ in 0..6 {
                _ = hinter.step(random.random_range(0..300));
                _ = hinter.step_agreement(random.random_range(0..100));
            }
            ask(question, hinter, size, &mut || u32::MAX)
        });
        assert_eq!(interrupted, whole);
    }
}

fn no_marks(_: Cell) -> Candidates {
    Candidates::NONE
}

/// Learning answers all of a hinter's questions from one set of clauses, under assumptions.
#[test]
fn clause_learning_agrees_with_backtracking() {
    const SPARE: usize = 1 << 20;
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let (size, mut learned) = (Size::of::<14, 14>(), 0);
    for round in 0..16 {
        let picture = Vec::from_iter(size.cells().map(|_| u8::from(random.random_bool(0.28))));
        let case = Case::of_picture(size, &picture);
        // A few marks, of which the last may be wrong.
        let marked = [(); 3].map(|()| size.cell_at(random.random_range(0..size.area())));
        let marks = |cell| match marked.iter().take(round % 4).position(|&other| other == cell) {
            Some(nth) => Candidates::only(picture[size.index_of(cell)] ^ u8::from(nth == 2)),
            None => Candidates::NONE,
        };
        let needed = <Hinter>::memory_needed(size, 1);
        let mut memory = used_memory(needed);
        let hinter = &mut Hinter::<Backtracking>::new(case.puzzle(), marks, &mut memory).unwrap();
        let expected = ask(2, hinter, size, &mut || u32::MAX);
        // With little to spare the clauses do not fit.
        for (spare, budget) in [(SPARE, 0), (SPARE, u32::MAX), (6000, 7)] {
            let mut memory = used_memory(needed + spare);
            let hinter = &mut <Hinter>::new(case.puzzle(), marks, &mut memory).unwrap();
            for _ in 0..if budget == 0 { 20 } else { 0 } {
                _ = hinter.step(random.random_range(0..3000));
                _ = hinter.step_agreement(random.random_range(0..20_000));
            }
            match (ask(2, hinter, size, &mut || budget), &expected) {
                (Said::Agreement(found, _), Said::Agreement(Progress::Done(false), _)) => {
                    assert_eq!(found, Progress::Done(false), "round {round}");
                    assert_eq!(hinter.hint().unwrap().advice(), Advice::Mistake, "round {round}");
                }
                (found, _) => assert_eq!(&found, &expected, "round {round}"),
            }
            let has_learned = memory[needed / 8..] != used_memory(needed + spare)[needed / 8..];
            learned += usize::from(has_learned && budget == u32::MAX);
        }
    }
    assert!(learned >= 4, "only {learned} puzzles took clause learning");
}

/// The work is counted, not timed. A search for each cell would take several times as much.
#[test]
fn a_board_on_which_nothing_is_forced_takes_few_searches() {
    let size = Size::of::<40, 40>();
    let diagonal = Vec::from_iter(size.cells().map(|cell| u8::from(cell.row() == cell.column())));
    let case = Case::of_picture(size, &diagonal);
    let mut memory = used_memory(<Hinter>::memory_needed(size, 1));
    let mut hinter = <Hinter>::new(case.puzzle(), no_marks, &mut memory).unwrap();
    assert_eq!(hinter.step(1_000_000), Progress::Done(Advice::Choice));
    assert!(size.cells().all(|cell| hinter.agreement(cell) == Agreement::Varies));
}

#[test]
fn line_logic_alone_tells_of_a_broken_rule_once_the_marks_are_trusted() {
    let size = Size::of::<4, 4>();
    let diagonal = Vec::from_iter(size.cells().map(|cell| u8::from(cell.row() == cell.column())));
    let case = Case::of_picture(size, &diagonal);
    let marks = |cell: Cell| if cell.row() == 0 { Candidates::only(1) } else { Candidates::NONE };
    let mut memory = used_memory(Hinter::<LineLogic>::memory_needed(size, 1));
    let mut hinter = Hinter::<LineLogic>::new(case.puzzle(), marks, &mut memory).unwrap();
    assert_eq!(hinter.step(u32::MAX), Progress::Stalled);
    hinter.trust_marks();
    let text = hinter.hint().unwrap().to_string();
    assert_eq!(text, "Mistake: row 1 has 4 cells filled, but its clue only 1.");
}
