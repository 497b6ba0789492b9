//! Reading files within the size limit, and replacing them without ever leaving half a file.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use crate::document::Document;
use crate::format::{self, MAX_FILE_BYTES, ReadError, ReadOptions, printable};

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

/// Replaces a file in one step: after any failure the old file is still whole.
///
/// The file keeps its permissions, and a symbolic link keeps pointing at it. A device or a pipe is
/// written directly. The error's message names the path. See [`load`] for an example.
pub fn write_atomically(path: impl AsRef<Path>, bytes: &[u8]) -> io::Result<()> {
    let path = path.as_ref();
    replace(path, |file| file.write_all(bytes)).map_err(|error| {
        let path = path.to_string_lossy();
        io::Error::new(error.kind(), format!("cannot write {}: {error}", printable(&path)))
    })
}

fn replace(path: &Path, fill: impl FnOnce(&mut File) -> io::Result<()>) -> io::Result<()> {
    // Renaming needs no right to the file itself, so ask for that right first.
    let old = match OpenOptions::new().write(true).open(path) {
        Ok(mut file) if !file.metadata()?.is_file() => return fill(&mut file),
        Ok(file) => Some(file.metadata()?),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = follow_links(path);
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
    // Made by `File` itself, so that a new file gets the user's usual permissions.
    let mut draft = tempfile::Builder::new()
        .prefix(".gridwright-")
        .make_in(folder.unwrap_or(Path::new(".")), |draft| File::create_new(draft))
        .map_err(|error| match error.kind() {
            // The file itself may well be writable.
            kind @ ErrorKind::PermissionDenied => {
                io::Error::new(kind, format!("no file can be made in its folder: {error}"))
            }
            _ => error,
        })?;
    if let Some(old) = old {
        inherit(draft.as_file(), &old)?;
    }
    fill(draft.as_file_mut())?;
    draft.as_file().sync_all()?;
    draft.persist(target).map(drop).map_err(|failure| failure.error)
}

/// Where a chain of links ends, even if no file is there yet.
fn follow_links(path: &Path) -> PathBuf {
    const LONGEST_CHAIN: usize = 64;
    let next = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), next);
    chain.take(LONGEST_CHAIN).last().unwrap_or_default()
}

fn inherit(draft: &File, old: &Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only a privileged user may give a file away; anyone else keeps what they can.
        let _ = fchown(draft, Some(old.uid()), Some(old.gid()))
            .or_else(|_| fchown(draft, None, Some(old.gid())));
    }
    if draft.metadata()?.permissions() == old.permissions() {
        return Ok(());
    }
    draft.set_permissions(old.permissions())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_that_fails_half_way_leaves_the_old_file_and_no_draft() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("puzzle.grid");
        write_atomically(&path, b"old").unwrap();
        let fill_the_disk = |file: &mut File| {
            file.write_all(b"ne")?;
            Err(ErrorKind::StorageFull.into())
        };
        assert_eq!(replace(&path, fill_the_disk).unwrap_err().kind(), ErrorKind::StorageFull);
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }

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

    #[cfg(unix)]
    #[test]
    fn links_and_permissions_survive() {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let folder = tempfile::tempdir().unwrap();
        let (link, real) = (folder.path().join("link"), folder.path().join("real"));
        symlink("real", &link).unwrap();
        write_atomically(&link, b"first").unwrap();
        fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
        write_atomically(&link, b"second").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&real).unwrap(), b"second");
        assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o640);
    }
}
