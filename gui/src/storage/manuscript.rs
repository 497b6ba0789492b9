//! A book that is yet to be written to a file.

use std::error::Error;
use std::sync::Arc;

use gridwright_host::book::{Book, BookOptions, Entry};

#[derive(Clone)]
pub(crate) struct Manuscript {
    pub(crate) entries: Arc<[Entry]>,
    pub(crate) options: BookOptions,
}

impl Manuscript {
    pub(crate) fn encode(&self) -> Result<Vec<u8>, Box<dyn Error>> {
        Ok(Book::new(&self.entries, &self.options)?.to_pdf()?)
    }
}
