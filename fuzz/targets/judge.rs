//! Every contest gives a whole answer or blames the input. A judge has no time limit, so the
//! contests that search get only small boards.

#![no_main]

use gridwright_host::format::Format;
use gridwright_host::judge::{Contest, Error};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for &contest in Contest::ALL.iter().filter(|&&contest| is_quick(contest, bytes)) {
        let mut answer = Vec::new();
        match contest.answer(bytes, &mut answer) {
            Ok(()) => assert!(answer.last().is_none_or(|&last| last == b'\n')),
            Err(Error::Read(error)) => assert!(!error.to_string().contains(char::is_control)),
            Err(error) => panic!("{}: {error}", contest.name()),
        }
    }
});

fn is_quick(contest: Contest, bytes: &[u8]) -> bool {
    const LONGEST_SIDE: usize = 8;
    let sides = |format| {
        let documents = gridwright_fuzz::read(bytes, format).unwrap_or_default();
        let sizes = documents.into_iter().map(|document| document.puzzle.size());
        sizes.flat_map(|size| [size.width(), size.height()])
    };
    match contest {
        Contest::Cf534f => sides(Format::Cf534f).all(|side| side <= LONGEST_SIDE),
        Contest::P10419 => sides(Format::P10419).all(|side| side <= LONGEST_SIDE),
        Contest::Ural1519 => sides(Format::Ural1519).all(|side| side <= LONGEST_SIDE),
        // With one digit in all, the side is at most 9.
        Contest::Betsy => {
            bytes.is_ascii() && bytes.iter().filter(|byte| byte.is_ascii_digit()).count() <= 1
        }
        _ => true,
    }
}
