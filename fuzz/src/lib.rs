//! What the fuzz targets share.

use gridwright_host::document::Document;
use gridwright_host::format::{self, ReadOptions};

/// The first puzzle in some bytes, if it is small enough to work on many times a second.
pub fn small_document(bytes: &[u8]) -> Option<Document> {
    const MOST_CELLS: usize = 400;
    let document = format::read(bytes, &ReadOptions::default()).ok()?.into_iter().next()?;
    (document.puzzle.size().area() <= MOST_CELLS).then_some(document)
}
