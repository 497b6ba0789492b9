//! A file that is being written, and that an interruption must not leave behind.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::Duration;

use tempfile::{Builder, TempPath};

const PREFIX: &str = ".gridwright-";
const SUFFIX: &str = ".draft";

/// Nobody is still writing a draft that has not changed for this long.
const ABANDONED_AFTER: Duration = Duration::from_secs(3600);

pub(super) struct DraftFile {
    pub(super) file: File,
    folder: PathBuf,
    /// Where the system allows it, a draft has no name until it is whole, and ends with its process.
    name: Option<TempPath>,
}

impl DraftFile {
    /// An empty draft in the folder of `target`, with the user's usual permissions.
    pub(super) fn beside(target: &Path) -> io::Result<Self> {
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
        let folder = folder.unwrap_or(Path::new(".")).to_owned();
        if let Some(file) = nameless::create(&folder) {
            return Ok(Self { file, folder, name: None });
        }
        remove_abandoned(&folder);
        let (file, name) = with_new_name(&folder, |name| File::create_new(name))?;
        Ok(Self { file, folder, name: Some(name) })
    }

    /// The draft's path. Dropping that removes it.
    pub(super) fn named(self) -> io::Result<TempPath> {
        let link = || with_new_name(&self.folder, |name| nameless::link(&self.file, name));
        self.name.map_or_else(|| link().map(|((), name)| name), Ok)
    }
}

fn with_new_name<T>(
    folder: &Path,
    make: impl FnMut(&Path) -> io::Result<T>,
) -> io::Result<(T, TempPath)> {
    let made = Builder::new().prefix(PREFIX).suffix(SUFFIX).make_in(folder, make);
    made.map(|made| made.into_parts()).map_err(|error| match error.kind() {
        // The file itself may well be writable.
        kind @ ErrorKind::PermissionDenied => {
            io::Error::new(kind, format!("no file can be made in its folder: {error}"))
        }
        _ => error,
    })
}

fn remove_abandoned(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let name = entry.file_name();
        let is_draft =
            name.to_str().is_some_and(|name| name.starts_with(PREFIX) && name.ends_with(SUFFIX));
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if is_draft && age() > Some(ABANDONED_AFTER) {
            let _ = fs::remove_file(entry.path());
        }
    }
}

#[cfg(target_os = "linux")]
mod nameless {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};

    use super::{File, Path, io};

    /// The only way to reach a file that has no name.
    const OPEN_FILES: &str = "/proc/self/fd";

    pub(super) fn create(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = open(folder, flags, Mode::from_raw_mode(0o666)).ok()?;
        Path::new(OPEN_FILES).exists().then(|| file.into())
    }

    pub(super) fn link(file: &File, name: &Path) -> io::Result<()> {
        let file = format!("{OPEN_FILES}/{}", file.as_raw_fd());
        Ok(linkat(CWD, file, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod nameless {
    use super::{ErrorKind, File, Path, io};

    pub(super) fn create(_folder: &Path) -> Option<File> {
        None
    }

    pub(super) fn link(_file: &File, _name: &Path) -> io::Result<()> {
        Err(ErrorKind::Unsupported.into())
    }
}

#[cfg(test)]
mod tests {
    use std::time::SystemTime;

    use super::*;

    #[test]
    fn a_draft_that_is_never_cleaned_up_does_not_stay() {
        let folder = tempfile::tempdir().unwrap();
        let draft = DraftFile::beside(&folder.path().join("puzzle.grid")).unwrap();
        draft.file.set_modified(SystemTime::now() - 2 * ABANDONED_AFTER).unwrap();
        // As when the process is killed.
        std::mem::forget(draft.name);
        drop(draft.file);
        remove_abandoned(folder.path());
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    }

    #[test]
    fn only_old_drafts_are_removed() {
        let folder = tempfile::tempdir().unwrap();
        let files = [(".gridwright-a.draft", 2), (".gridwright-b.draft", 0), ("my.draft", 2)];
        for (name, age) in files {
            let file = File::create(folder.path().join(name)).unwrap();
            file.set_modified(SystemTime::now() - age * ABANDONED_AFTER).unwrap();
        }
        remove_abandoned(folder.path());
        assert_eq!(files.map(|(name, _)| folder.path().join(name).exists()), [false, true, true]);
    }
}
