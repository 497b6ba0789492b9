//! Reading files within the size limit, and replacing them without ever leaving half a file.

mod draft;
mod replace;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::document::Document;
use crate::format::{self, MAX_FILE_BYTES, ReadError, ReadOptions};
pub use replace::write_atomically;

/// Every puzzle in a file. Its path takes the place of [`ReadOptions::name`].
///
/// ```
/// use gridwright_host::{files, format::ReadOptions};
///
/// let folder = tempfile::tempdir()?;
/// let path = folder.path().join("empty.grid");
/// files::write_atomically(&path, b"gridwright 1\nkind tour\nsize 4x4\n")?;
/// assert_eq!(files::load(&path, &ReadOptions::default())?.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn load(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Vec<Document>, ReadError> {
    let path = path.as_ref();
    let options = ReadOptions { name: Some(path.to_owned()), ..options.clone() };
    format::read(&read_bytes(path)?, &options)
}

/// The content of a file, unless it is longer than [`format::read`] takes.
pub fn read_bytes(path: impl AsRef<Path>) -> Result<Vec<u8>, ReadError> {
    let read = || {
        let file = File::open(&path)?;
        let length = usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX);
        read_limited(file, length)
    };
    read().map_err(|error| error.in_file(Some(path.as_ref())))
}

/// All that a stream holds, unless that is more than [`format::read`] takes.
pub fn read_stream(stream: impl Read) -> Result<Vec<u8>, ReadError> {
    read_limited(stream, 0)
}

fn read_limited(stream: impl Read, expected: usize) -> Result<Vec<u8>, ReadError> {
    format::check_length(expected)?;
    let mut bytes = Vec::with_capacity(expected + 1);
    stream.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    format::check_length(bytes.len())?;
    Ok(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_name_the_path() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("missing/puzzle.grid");
        assert!(write_atomically(&path, b"").unwrap_err().to_string().contains("puzzle.grid"));
        assert!(read_bytes(&path).unwrap_err().to_string().contains("puzzle.grid"));
    }

    #[test]
    fn a_file_over_the_limit_is_refused_unread() {
        let file = tempfile::NamedTempFile::new().unwrap();
        file.as_file().set_len(MAX_FILE_BYTES as u64 + 1).unwrap();
        assert!(read_bytes(file.path()).unwrap_err().message().contains("256 MiB"));
    }
}
