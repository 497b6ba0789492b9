//! A writer either refuses a puzzle or writes one that reads back with the same meaning.

use gridwright_core::{Cell, Size};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::document::{Binary, Colour, Ends, Grid, Nonogram, Runs, Square, SumBoard, Tour};
use crate::format::meaning::meaning;

/// A puzzle made from one random number for each cell. The bits of `extras` add what only some
/// formats hold.
fn puzzle(kind: Kind, noise: &Grid<u8>, extras: u8) -> Puzzle {
    let givens = noise.map(|&n| (n > 200).then_some(n % 2));
    let extra = |bit: u8| extras >> bit & 1 == 1;
    let square = |cell: Cell| match noise[cell] {
        n if n > 150 || cell.row() == 0 || cell.column() == 0 => {
            let clue =
                |next| noise.get(next).filter(|&&n| n <= 150).map(|&n| u64::from(n % 45) + 1);
            Square::Black {
                down: clue(Cell::new(cell.row() + 1, cell.column())).filter(|_| cell.column() > 0),
                across: clue(Cell::new(cell.row(), cell.column() + 1)).filter(|_| cell.row() > 0),
            }
        }
        n => Square::White((extra(0) && n < 9).then_some(u64::from(n) + 1)),
    };
    let board = SumBoard::new(Grid::from_fn(noise.size(), square));
    match kind {
        Kind::Nonogram => {
            let colours = [2, 2, 4, 64][usize::from(extras >> 1 & 3)];
            let palette =
                [Colour::WHITE].into_iter().chain((0..colours - 1).map(|n| Colour([n; 3])));
            let drawn = Nonogram::from_picture(noise.map(|n| n % colours), palette.collect());
            Puzzle::Nonogram(if extra(0) { Nonogram { givens, ..drawn } } else { drawn })
        }
        Kind::Runs => {
            let drawn = Runs::from_picture(noise.map(|n| n % 2));
            Puzzle::Runs(if extra(0) { Runs { givens, ..drawn } } else { drawn })
        }
        Kind::Binary => Puzzle::Binary(Binary { givens, distinct_lines: Some(extra(0)) }),
        Kind::Kakuro => Puzzle::Kakuro(board),
        Kind::XorKakuro => Puzzle::XorKakuro(board),
        Kind::Tour => {
            let ends = if extra(0) { Ends::Open } else { Ends::Closed };
            Puzzle::Tour(Tour { holes: noise.map(|&n| n > 200), ends })
        }
    }
}

fn noise() -> impl Strategy<Value = Grid<u8>> {
    let sides = prop_oneof![(1..9_usize, 1..9_usize), (1..20_usize).prop_map(|side| (side, side))];
    sides.prop_flat_map(|(width, height)| {
        let size = Size::new(width, height).unwrap();
        prop::collection::vec(any::<u8>(), size.area()).prop_map(move |n| Grid::from_items(size, n))
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_is_written_reads_back(noise in noise(), extras: u8) {
        for &format in Format::ALL.iter().filter(|format| format.can_read()) {
            for &kind in format.kinds() {
                let document = Document::new(puzzle(kind, &noise, extras));
                let Ok(bytes) = format::write(std::slice::from_ref(&document), format) else {
                    prop_assert_ne!(format, Format::Grid);
                    continue;
                };
                let text = String::from_utf8_lossy(&bytes);
                let name = format!("a.{}", format.extensions().first().unwrap_or(&"txt"));
                let outright = ReadOptions { format: Some(format), ..ReadOptions::default() };
                let found = ReadOptions { name: Some(name.into()), ..of_kind(kind) };
                let mut expected = meaning(document.puzzle);
                // Its loss is told.
                if let (Puzzle::Binary(binary), Format::JankoBinairo) = (&mut expected, format) {
                    binary.distinct_lines = Some(false);
                }
                for options in [outright, found] {
                    match format::read(&bytes, &options) {
                        Ok(back) => prop_assert_eq!(&meaning(back[0].puzzle.clone()), &expected, "{}\n{}", format, text),
                        Err(error) => prop_assert!(
                            options.format.is_none() && !error.remedies().is_empty(),
                            "{format}: {error}\n{text}"
                        ),
                    }
                }
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn a_set_reads_back_by_its_content_or_the_writer_says_so(noise in noise(), extras: u8, count in 1..10_u8) {
        for &format in Format::ALL.iter().filter(|format| format.can_read()) {
            let kind = format.kinds()[usize::from(extras) % format.kinds().len()];
            let nth = |n: u8| Document::new(puzzle(kind, &noise.map(|it| it.wrapping_mul(2 * n + 1)), extras));
            let all = Vec::from_iter((0..count).map(nth));
            let written = [&all[..], &all[..1]].into_iter().find_map(|it| Some((it, format::write(it, format).ok()?)));
            let Some((documents, bytes)) = written else { continue };
            let name = format.extensions().first().map(|extension| format!("a.{extension}").into());
            let back = format::read(&bytes, &ReadOptions { name, ..ReadOptions::default() });
            let meanings = |all: &[Document]| Vec::from_iter(all.iter().map(|it| meaning(it.puzzle.clone())));
            if back.is_ok_and(|back| meanings(&back) == meanings(documents)) {
                continue;
            }
            // Only a format with neither a mark nor an extension has an excuse.
            let notes = format::losses(documents, format, &bytes);
            let is_told = notes.iter().any(|it| it.remedy().is_some() || it.message().contains("rule"));
            prop_assert!(is_told && format.extensions().is_empty(), "{}\n{}", format, String::from_utf8_lossy(&bytes));
        }
    }
}

#[test]
fn every_writer_takes_a_plain_puzzle() {
    let documents: Vec<_> = samples().into_iter().map(|s| Document::new(s.puzzle)).collect();
    for &format in Format::ALL.iter().filter(|format| format.can_write()) {
        assert!(documents.chunks(1).any(|one| format::write(one, format).is_ok()), "{format}");
        assert_eq!(Format::from_name(format.name()), Some(format));
    }
}

#[test]
fn a_refusal_names_what_would_be_lost() {
    for (name, format, lost) in [
        ("samples/colours/puzzle.grid", Format::Mk, "more than one colour"),
        ("samples/flag/puzzle.grid", Format::Tournament, "not square"),
        ("version-1/nonogram.grid", Format::Xml, "given cells"),
        ("version-1/binary.grid", Format::Binary, "lines may repeat"),
        ("version-1/tour.grid", Format::Ural1519, "ends"),
        ("version-1/tour.grid", Format::Non, "tour puzzles"),
    ] {
        let error = format::write(&[one(&fixture(name))], format).unwrap_err();
        assert!(error.to_string().contains(lost), "{error}");
    }
}

#[test]
fn what_could_pass_for_another_puzzle_does_not() {
    let finished = vec![one("0110\n1001\n0101\n1010\n"); 8];
    assert_eq!(read(&written(&finished, Format::OneLine)).unwrap(), finished);
    let across = [one("gridwright 1\nkind kakuro\nsize 3x2\nboard\n\\ \\ \\\n\\10 . .\n")];
    assert_eq!(read(&written(&across, Format::JankoKakuro)).unwrap(), across);
    for huge in
        ["kind kakuro\nsize 2x1\nboard\n\\300 .", "kind runs\nsize 1x1\nrows 300\ncolumns 1"]
    {
        let error =
            format::write(&[one(&format!("gridwright 1\n{huge}"))], Format::Wire).unwrap_err();
        assert!(error.to_string().contains("so large a clue"), "{error}");
    }
}
