//! Every parser, and detection with each `--kind` and extension: no panic, no malformed document,
//! and no control character in a message. The length of the input chooses the options, so that the
//! seeds are plain files.

#![no_main]

use gridwright_host::document::Kind;
use gridwright_host::format::{self, Format, ReadOptions};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = ReadOptions::default();
    check(bytes, &options);
    let format = Format::ALL[bytes.len() % Format::ALL.len()];
    options.kind = Kind::ALL.get(bytes.len() % (Kind::ALL.len() + 1)).copied();
    options.name = format.extensions().first().map(|extension| format!("a.{extension}").into());
    check(bytes, &options);
    for &format in Format::ALL {
        options.format = Some(format);
        check(bytes, &options);
    }
});

fn check(bytes: &[u8], options: &ReadOptions) {
    let puzzles = format::read_all(bytes, options).map_or_else(|e| vec![Err(e)], |all| all.puzzles);
    assert!(!puzzles.is_empty());
    for puzzle in puzzles {
        match puzzle {
            Ok(found) => {
                found.document.validate().unwrap();
                assert!(!found.notes.iter().any(|note| note.message().contains(char::is_control)));
            }
            Err(error) => assert!(!error.to_string().contains(char::is_control)),
        }
    }
}
