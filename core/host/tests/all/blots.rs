//! Clues whose length is hidden, against exhaustive search.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use gridwright_core::hint::{Advice, Finding};
use gridwright_core::nonogram::{self, Block, Solver, line_memory_needed, solve_line};
use gridwright_core::{Candidates, Cell, Size, Solve, Stage, Step, words_for};
use gridwright_host::author::{self, Remedy, RepairOptions};
use gridwright_host::document::{Colour, Document, Grid, Nonogram, Puzzle};
use gridwright_host::edit::clues::{clue_text, with_clue};
use gridwright_host::explain::{Limits, walk_through};
use gridwright_host::format::{self, Format, ReadOptions};
use gridwright_host::picture::{RenderOptions, Still, render};
use gridwright_host::solve::{Goal, Request, Verdict, Workspace};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};

const STORED: &str = include_str!("../../../../fixtures/formats/version-2/blots.grid");

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Every way to lay the clue on the cells.
fn layouts(clue: &[Block], cells: &[Candidates]) -> Vec<Vec<u8>> {
    let (mut found, mut unfinished) = (Vec::new(), vec![(Vec::new(), clue)]);
    while let Some((line, rest)) = unfinished.pop() {
        let room = |colour| cells[line.len()..].iter().take_while(|it| it.contains(colour)).count();
        let longer = |colour, length| [&line[..], &vec![colour; length]].concat();
        if room(0) > 0 {
            unfinished.push((longer(0, 1), rest));
        }
        match rest.split_first() {
            None if line.len() == cells.len() => found.push(line),
            Some((block, rest)) if line.last() != Some(&block.colour()) => {
                let lengths = (1..=room(block.colour()))
                    .filter(|&length| block.is_blotted() || length == block.length());
                unfinished.extend(lengths.map(|length| (longer(block.colour(), length), rest)));
            }
            _ => {}
        }
    }
    found
}

fn solutions(nonogram: &Nonogram) -> BTreeSet<Vec<u64>> {
    let size = nonogram.givens.size();
    let all = |clues: &[Vec<Block>], length| {
        Vec::from_iter(clues.iter().map(|clue| layouts(clue, &vec![Candidates::below(3); length])))
    };
    let columns = all(&nonogram.columns, size.height());
    let fits = |grid: &Vec<u8>| {
        columns.iter().enumerate().all(|(column, layouts)| {
            let so_far = Vec::from_iter(grid.iter().copied().skip(column).step_by(size.width()));
            layouts.iter().any(|layout| layout.starts_with(&so_far))
        })
    };
    let grids = all(&nonogram.rows, size.width()).iter().fold(vec![Vec::new()], |grids, rows| {
        let longer =
            grids.iter().flat_map(|grid| rows.iter().map(move |row| [&grid[..], row].concat()));
        longer.filter(fits).collect()
    });
    grids.iter().map(|grid| grid.iter().map(|&colour| colour.into()).collect()).collect()
}

/// A random picture's clues with some blotted, and at times two columns exchanged.
fn blotted_nonogram() -> impl Strategy<Value = Nonogram> {
    (2..=5usize, 2..=4usize, 1..=2u8, vec(0..6u8, 20), any::<u64>()).prop_map(
        |(width, height, colours, cells, mut bits)| {
            let size = Size::new(width, height).unwrap();
            let picture = Grid::from_fn(size, |cell| cells[size.index_of(cell)] % (colours + 1));
            let palette = [Colour::WHITE, Colour::BLACK, Colour([200, 0, 0])];
            let mut nonogram = Nonogram::from_picture(picture, palette[..=colours.into()].to_vec());
            nonogram.picture = None;
            if bits % 5 == 0 {
                nonogram.columns.swap(0, 1);
            }
            for block in nonogram.rows.iter_mut().chain(&mut nonogram.columns).flatten() {
                bits = bits.rotate_right(1);
                *block = if bits & 1 == 1 { Block::blotted(block.colour()) } else { *block };
            }
            nonogram
        },
    )
}

/// What a solver that learns from the start finds, and whether it did learn.
fn by_learning(nonogram: &Nonogram) -> (Vec<Vec<u64>>, bool) {
    let (size, clues) = (nonogram.givens.size(), [&nonogram.rows[..], &nonogram.columns].concat());
    let ends = Vec::from_iter((1..=clues.len()).map(|count| clues[..count].concat().len() as u32));
    let (blocks, mut memory) = (clues.concat(), vec![0; 1 << 15]);
    let puzzle = nonogram::Puzzle::new(size, nonogram.palette.len() - 1, &blocks, &ends).unwrap();
    let (mut solver, mut found) = (<Solver>::new(puzzle, &mut memory).unwrap(), Vec::new());
    solver.vary(1);
    while solver.advance() == Step::Solution {
        found.push(size.cells().map(|cell| solver.value(cell).unwrap()).collect());
    }
    found.sort();
    (found, solver.effort().deepest == Some(Stage::Learning))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_line_is_narrowed_exactly(
        stretches in prop_oneof![
            vec((0..3u8, 1..3usize, any::<bool>()), 1..8),
            vec((0..3u8, prop_oneof![1..3usize, 30..34usize], any::<bool>()), 3..5),
        ],
        knowledge in vec(any::<(usize, u64)>(), 0..12),
    ) {
        let line = Vec::from_iter(stretches.iter().flat_map(|&(colour, length, _)| vec![colour; length]));
        let runs = line.chunk_by(u8::eq).filter(|run| run[0] != 0).zip(&stretches);
        let clue = Vec::from_iter(runs.map(|(run, &(.., is_blotted))| match is_blotted {
            true => Block::blotted(run[0]),
            false => Block::new(run.len(), run[0]),
        }));
        // Far from the ends of its stretches a long line is known, to keep its layouts few.
        let is_inside = |at: usize| at > 1 && line.get(at - 2..at + 3).is_some_and(|near| near.iter().all(|&it| it == line[at]));
        let known = |at: usize| if is_inside(at) { Candidates::only(line[at]) } else { Candidates::below(3) };
        let mut cells = Vec::from_iter((0..line.len()).map(known));
        for (at, bits) in knowledge {
            let truth = u64::from(bits % 23 != 0) << line[at % line.len()];
            cells[at % line.len()] = Candidates::from_bits(bits >> 8 & 7 | truth);
        }
        let expected = layouts(&clue, &cells).into_iter().fold(None, |seen: Option<Vec<u64>>, layout| {
            let seen = seen.unwrap_or(vec![0; layout.len()]);
            Some(seen.iter().zip(layout).map(|(seen, colour)| seen | 1 << colour).collect())
        });
        let mut memory = vec![!0; words_for(line_memory_needed(cells.len(), clue.len(), 2))];
        let completes = solve_line(&clue, &mut cells, &mut memory).unwrap();
        prop_assert_eq!(completes.then(|| cells.iter().map(|cell| cell.bits()).collect()), expected);
    }
}

#[test]
fn solving_learning_and_hinting_agree_with_exhaustive_search() {
    let (mut runner, mut learned) = (TestRunner::new(seeded(0)), 0);
    let mut workspace = Workspace::new();
    for _ in 0..200 {
        let nonogram = blotted_nonogram().new_tree(&mut runner).unwrap().current();
        let expected = solutions(&nonogram);
        let (found, did_learn) = by_learning(&nonogram);
        assert_eq!(found, Vec::from_iter(expected.iter().cloned()), "{nonogram:?}");
        learned += usize::from(did_learn);

        let (size, document) = (nonogram.givens.size(), Document::new(Puzzle::Nonogram(nonogram)));
        let counted = workspace.run(&document.puzzle, &Request::new(Goal::Count)).unwrap();
        assert_eq!(counted.count, Some((expected.len() as u64).into()), "{document:?}");
        let mut last = None;
        let check = |hint: gridwright_host::explain::Hint| {
            for finding in
                hint.findings.iter().filter(|_| matches!(hint.advice, Advice::Deduction(_)))
            {
                let Finding::Values { cell, values } = *finding else { unreachable!() };
                let holds = |grid: &Vec<u64>| values.contains(grid[size.index_of(cell)] as u8);
                assert!(expected.iter().all(holds), "{}: {document:?}", hint.text);
            }
            last = Some(hint.advice);
            ControlFlow::Continue(())
        };
        walk_through(&mut workspace, &document, Limits::new(), check).unwrap();
        let ending = [Advice::Unsolvable, Advice::Solved, Advice::Choice][expected.len().min(2)];
        assert_eq!(last, Some(ending), "{document:?}");
    }
    assert!(learned > 10, "only {learned} searches learned");
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_format_keeps_blots_or_refuses_them(nonogram in blotted_nonogram()) {
        let has_blots = nonogram.rows.iter().chain(&nonogram.columns).flatten().any(|it| it.is_blotted());
        let documents = [Document::new(Puzzle::Nonogram(nonogram))];
        let text = format::write(&documents, Format::Grid).unwrap();
        prop_assert_eq!(text.starts_with(b"gridwright 2\n"), has_blots);
        for &format in Format::ALL.iter().filter(|format| has_blots && format.can_read()) {
            let read = format::write(&documents, format).map(|bytes| format::read(&bytes, &ReadOptions::default()));
            let keeps = [Format::Grid, Format::Xml, Format::Wire].contains(&format);
            prop_assert_eq!(read.ok(), keeps.then(|| Ok(documents.to_vec())), "{}", format);
        }
    }
}

#[test]
fn a_stored_puzzle_is_solved_drawn_and_retyped() {
    let document = format::read(STORED.as_bytes(), &ReadOptions::default()).unwrap().remove(0);
    let packet = include_bytes!("../../../../fixtures/wire/version-2.gwp");
    assert_eq!(format::read(packet, &ReadOptions::default()).unwrap()[0].puzzle, document.puzzle);
    let outcome = Workspace::new().run(&document.puzzle, &Request::new(Goal::Check)).unwrap();
    assert_eq!((outcome.verdict, outcome.solutions[0][Cell::new(0, 2)]), (Verdict::Unique, 1));

    let svg = render(&document, None, Still::Svg, &RenderOptions::default()).unwrap();
    assert_eq!(String::from_utf8(svg).unwrap().matches(">?<").count(), STORED.matches('?').count());

    let row = document.puzzle.size().row(0);
    let typed = with_clue(&document, row, "? 1").unwrap();
    assert_eq!(clue_text(&typed.puzzle, row).unwrap(), "? 1");

    let Puzzle::Nonogram(mut nonogram) = document.puzzle else { unreachable!() };
    nonogram.picture = Some(outcome.solutions[0].map(|&colour| colour as u8));
    let repair = author::repair(&nonogram, &RepairOptions::new(Remedy::Givens));
    assert_eq!(repair, Err(author::Error::Blotted));
}

#[test]
fn blotted_lines_of_a_game_match_enumeration() {
    use gridwright_core::nonogram::{Block, Game, Puzzle};
    use gridwright_core::play::{Move, Play, Standing};

    const SIZE: gridwright_core::Size = gridwright_core::Size::of::<6, 1>();
    let blocks_in = |line: &[u8]| {
        let mut end = 0;
        let stretches = line.chunk_by(u8::eq).map(|stretch| {
            end += stretch.len();
            (stretch[0], end - stretch.len()..end)
        });
        Vec::from_iter(stretches.filter(|(colour, _)| *colour != 0))
    };
    let lines = Vec::from_iter(
        (0..729u32).map(|code| [0, 1, 2, 3, 4, 5].map(|place| (code / 3u32.pow(place) % 3) as u8)),
    );
    let (mut dice, row) = (fastrand::Rng::with_seed(1), SIZE.row(0));
    for _ in 0..1500 {
        let planted = lines[dice.usize(..lines.len())];
        let mut blocks = Vec::from_iter(blocks_in(&planted).into_iter().map(|(colour, cells)| {
            if dice.bool() { Block::blotted(colour) } else { Block::new(cells.len(), colour) }
        }));
        let clue = blocks.clone();
        let entered = planted.map(|value| {
            dice.bool().then(|| if dice.u8(..10) == 0 { dice.u8(..3) } else { value })
        });
        // The columns ask for what is entered, so that the row alone decides the win.
        let (drawn, mut ends) = (entered.map(|value| value.unwrap_or(0)), vec![clue.len() as u32]);
        for colour in drawn {
            blocks.extend((colour != 0).then(|| Block::new(1, colour)));
            ends.push(blocks.len() as u32);
        }
        let mut memory = [0; 128];
        let mut game =
            Game::new(Puzzle::new(SIZE, 2, &blocks, &ends).unwrap(), 0, &mut memory).unwrap();
        let moves = SIZE
            .cells()
            .zip(entered)
            .filter_map(|(cell, value)| Some((cell, Move::Enter(value?.into()))));
        game.apply_all(&mut { moves });

        let is_valid = |line: &&[u8; 6]| {
            line.iter().zip(entered).all(|(&value, entry)| entry.is_none_or(|entry| entry == value))
                && {
                    let found = blocks_in(*line);
                    found.len() == clue.len()
                        && found.iter().zip(&clue).all(|((colour, cells), block)| {
                            *colour == block.colour()
                                && (block.is_blotted() || cells.len() == block.length())
                        })
                }
        };
        let valid = Vec::from_iter(lines.iter().filter(is_valid));
        let standing = match valid[..] {
            [] => Standing::Broken,
            [&only] if only == drawn => Standing::Met,
            _ => Standing::Open,
        };
        assert_eq!(
            (game.standing(row), game.is_won()),
            (standing, valid.contains(&&drawn)),
            "{clue:?} {entered:?}"
        );
        for place in 0..clue.len() {
            let cells = Vec::from_iter(valid.iter().map(|line| blocks_in(*line)[place].1.clone()));
            let is_settled = cells.first().is_some_and(|first| {
                cells.iter().all(|other| other == first)
                    && entered[first.clone()].iter().all(Option::is_some)
            });
            assert_eq!(game.is_settled(row, place), is_settled, "{clue:?} {entered:?}");
        }
    }
}
