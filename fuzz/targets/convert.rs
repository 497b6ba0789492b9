//! Whatever is read can be saved as `.grid` and comes back the same. Any other writer refuses it,
//! or writes what its own reader takes for a board of that family and size.

#![no_main]

use gridwright_host::format::{self, Format};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(document) = gridwright_fuzz::small_document(bytes) else { return };
    let puzzle = &document.puzzle;
    for &format in Format::ALL {
        let written = format::write(std::slice::from_ref(&document), format);
        assert!(written.is_ok() || format != Format::Grid, "{written:?}");
        let (Ok(written), true) = (written, format.can_read()) else { continue };
        // It reads the file by its content too.
        format::losses(std::slice::from_ref(&document), format, &written);
        let read = gridwright_fuzz::read(&written, format);
        let back = read.unwrap_or_else(|error| panic!("{format}: {error}")).remove(0);
        assert_eq!(
            (back.puzzle.kind(), back.puzzle.size()),
            (puzzle.kind(), puzzle.size()),
            "{format}"
        );
        if format == Format::Grid {
            assert_eq!((&back.puzzle, &back.progress), (puzzle, &document.progress));
            assert_eq!(format::write(&[back], format), Ok(written));
        }
    }
});
