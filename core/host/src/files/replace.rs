//! Replacing a file's content, and nothing else about it.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};

use super::draft::DraftFile;
use crate::format::printable;

/// Replaces a file in one step: after any failure the old file is still whole.
///
/// The file keeps its permissions and its extended attributes, which on Linux include access lists,
/// and a symbolic link keeps pointing at it. One that has other names, or attributes that cannot be
/// copied, is overwritten in place once a whole draft is on the disk. A device or a pipe is written
/// directly, and a path such as `/dev/stdout` is appended to. The error's message names the path.
/// See [`load`](super::load) for an example.
pub fn write_atomically(path: impl AsRef<Path>, bytes: &[u8]) -> io::Result<()> {
    let path = path.as_ref();
    replace(path, |file| file.write_all(bytes)).map_err(|error| {
        let path = path.to_string_lossy();
        io::Error::new(error.kind(), format!("cannot write {}: {error}", printable(&path)))
    })
}

fn replace(path: &Path, fill: impl Fn(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    // What such a path leads to was opened by someone else, who chose whether to keep its content.
    if let Some(open) = links_from(path).find(|link| is_open_file(link)) {
        return match open.file_name().and_then(|number| number.to_str()) {
            Some("1") => fill(&mut io::stdout()).and_then(|()| io::stdout().flush()),
            Some("2") => fill(&mut io::stderr()),
            _ => fill(&mut OpenOptions::new().append(true).open(open)?),
        };
    }
    // Renaming needs no right to the file itself, so ask for that right first.
    let old = match OpenOptions::new().write(true).open(path) {
        Ok(mut file) if !file.metadata()?.is_file() => return fill(&mut file),
        Ok(file) => Some(file),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = links_from(path).last().unwrap_or_default();
    let mut draft = DraftFile::beside(&target)?;
    let can_stand_in = old.as_ref().map_or(Ok(true), |old| inherit(&draft.file, old))?;
    fill(&mut draft.file)?;
    draft.file.sync_all()?;
    let draft = draft.named()?;
    let Some(mut old) = old.filter(|_| !can_stand_in) else {
        return draft.persist(target).map_err(|failure| failure.error);
    };
    let mut overwrite = || {
        fill(&mut old)?;
        let end = old.stream_position()?;
        old.set_len(end)?;
        old.sync_all()
    };
    overwrite().or_else(|error| {
        let kept = draft.keep()?;
        let kept = kept.to_string_lossy();
        let message = format!("{error}; the new content is in {}", printable(&kept));
        Err(io::Error::new(error.kind(), message))
    })
}

/// The path, and each link on the way to its file, even if no file is there yet.
fn links_from(path: &Path) -> impl Iterator<Item = PathBuf> {
    const LONGEST_CHAIN: usize = 64;
    let next = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), next).take(LONGEST_CHAIN)
}

/// Whether the path names one of this process's file descriptors.
fn is_open_file(path: &Path) -> bool {
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    folder.is_some() && folder == fs::canonicalize("/dev/fd").ok()
}

/// Gives the draft all that it can of the old file's. False if it cannot take that file's place.
fn inherit(draft: &File, old: &File) -> io::Result<bool> {
    let can_stand_in = inherit_identity(draft, old)?;
    let permissions = old.metadata()?.permissions();
    if draft.metadata()?.permissions() != permissions {
        draft.set_permissions(permissions)?;
    }
    Ok(can_stand_in)
}

#[cfg(unix)]
fn inherit_identity(draft: &File, old: &File) -> io::Result<bool> {
    use std::os::unix::fs::{MetadataExt, fchown};
    use xattr::FileExt;

    let about = old.metadata()?;
    // Only a privileged user may give a file away; anyone else keeps what they can.
    let _ = fchown(draft, Some(about.uid()), Some(about.gid()))
        .or_else(|_| fchown(draft, None, Some(about.gid())));
    // The draft's own attributes count too, as its folder may have given it an access list.
    let mut names = [old, draft].into_iter().filter_map(|file| file.list_xattr().ok()).flatten();
    let copy = |name: &std::ffi::OsStr| match (old.get_xattr(name)?, draft.get_xattr(name)?) {
        (wanted, held) if wanted == held => Ok(()),
        (Some(value), _) => draft.set_xattr(name, &value),
        (None, _) => draft.remove_xattr(name),
    };
    Ok(names.all(|name| copy(&name).is_ok()) && about.nlink() == 1)
}

#[cfg(not(unix))]
fn inherit_identity(_draft: &File, _old: &File) -> io::Result<bool> {
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn old_file() -> (tempfile::TempDir, PathBuf) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("puzzle.grid");
        write_atomically(&path, b"old").unwrap();
        (folder, path)
    }

    #[test]
    fn a_write_that_fails_half_way_leaves_the_old_file_and_no_draft() {
        let (folder, path) = old_file();
        let fill_the_disk = |file: &mut dyn Write| {
            file.write_all(b"ne")?;
            Err(ErrorKind::StorageFull.into())
        };
        assert_eq!(replace(&path, fill_the_disk).unwrap_err().kind(), ErrorKind::StorageFull);
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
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

    #[cfg(unix)]
    #[test]
    fn a_file_with_two_names_stays_one_file() {
        let (folder, path) = old_file();
        let twin = folder.path().join("twin");
        fs::hard_link(&path, &twin).unwrap();
        for content in ["longer than it was", "short"] {
            write_atomically(&path, content.as_bytes()).unwrap();
            assert_eq!(fs::read_to_string(&twin).unwrap(), content);
            assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
        }
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn attributes_and_access_lists_are_neither_lost_nor_gained() {
        // The kernel's form of an access list in which user 1234 may read.
        let entries = [(1, 6, -1), (2, 4, 1234), (4, 4, -1), (0x10, 4, -1), (0x20, 0, -1_i32)];
        let words = entries.into_iter().flat_map(|(tag, rights, who)| [rights << 16 | tag, who]);
        let list = Vec::from_iter([2].into_iter().chain(words).flat_map(i32::to_le_bytes));
        let access = "system.posix_acl_access";
        for (name, value) in [("user.xdg.tags", &b"evening"[..]), (access, &list)] {
            let (_folder, path) = old_file();
            // A file system that cannot hold the attribute has none to lose.
            let held = xattr::set(&path, name, value).ok().map(|()| value.to_vec());
            write_atomically(&path, b"new").unwrap();
            assert_eq!(xattr::get(&path, name).ok().flatten(), held);
        }
        let (folder, path) = old_file();
        let _ = xattr::set(folder.path(), "system.posix_acl_default", &list);
        write_atomically(&path, b"new").unwrap();
        assert_eq!(xattr::get(&path, access).ok().flatten(), None);
    }

    #[cfg(unix)]
    #[test]
    fn an_open_file_is_added_to() {
        use std::os::fd::AsRawFd;
        let (_folder, path) = old_file();
        let log = OpenOptions::new().append(true).open(&path).unwrap();
        write_atomically(format!("/dev/fd/{}", log.as_raw_fd()), b", new").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"old, new");
    }
}
